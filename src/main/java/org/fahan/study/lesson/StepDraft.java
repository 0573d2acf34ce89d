package org.fahan.study.lesson;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fahan.study.ChartSpec;
import org.fahan.study.FileParameter;
import org.fahan.study.Measure;
import org.fahan.study.Parameter;
import org.fahan.study.Preset;
import org.fahan.study.Settings;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.study.scenario.Scenario;
import org.fahan.text.BadInput;
import org.fahan.text.Internal;
import org.fahan.text.Markup;

/**
 * A step as a teacher gives it in the window, and its text in a lesson file. Whatever she types
 * stays text, except a measure's id in braces in the scene or the explanation, which is computed.
 */
@Internal
public record StepDraft(
    Scenario start,
    Optional<Settings> goal,
    Optional<ChartSpec<?>> chart,
    List<Parameter<?>> sliders,
    Words words,
    Question question) {
  /** Any of these may be empty. */
  public record Words(String title, String scene, String task, String explanation) {}

  /**
   * {@code answer} is the index of the right choice, or −1; {@code number} is a measure to predict.
   */
  public record Question(
      String text, List<String> choices, int answer, Optional<Measure<?>> number, boolean reason) {}

  /** The text of a lesson with this step at its end. An empty lesson gets a head with the title. */
  public String appendedTo(String lesson, String title, Studies studies) {
    String head =
        lesson.isBlank()
            ? "format: " + LessonReader.FORMAT + "\ntitle: " + oneLine(title) + "\n"
            : lesson
                    .stripTrailing()
                    .replaceFirst("(?im)^format\\s*:\\s*1\\s*?$", "format: " + LessonReader.FORMAT)
                + "\n";
    if (lesson.isBlank() && title.isBlank()) {
      throw new BadInput("Give the new lesson a title.");
    }
    String whole = head + "\n" + text();
    LessonReader.read("The lesson", whole, studies);
    return whole;
  }

  private String text() {
    Study<?> study = start.study();
    Settings settings = start.settings();
    Preset preset =
        study.presets().stream()
            .min(
                Comparator.comparingInt(
                    each -> study.differences(each.settings(), settings).size()))
            .orElseThrow();
    // A follower can be set but not set back, so a preset that sets one is of no use here.
    Preset base =
        study.parameters().stream()
                .anyMatch(each -> preset.settings().isSet(each) && settings.isFollowing(each))
            ? study.presets().get(0)
            : preset;
    StringBuilder text = new StringBuilder("step: " + escaped(words.title(), false) + "\n");
    line(text, "model", study.id());
    line(text, "page", start.page().id());
    line(text, "chart", chart.map(ChartSpec::id).orElse(""));
    line(text, "preset", base.id());
    line(text, "set", assignments(base.settings(), settings));
    line(text, "seed", study.isRandom() ? Long.toString(settings.seed()) : "");
    line(text, "sliders", sliders.stream().map(Parameter::id).collect(Collectors.joining(" ")));
    line(text, "scene", escaped(words.scene(), true));
    line(text, "question", escaped(question.text(), false));
    for (int i = 0; i < question.choices().size(); i++) {
      line(
          text,
          i == question.answer() ? "answer" : "choice",
          escaped(question.choices().get(i), false));
    }
    String changes = goal.map(other -> assignments(settings, other)).orElse("");
    line(
        text,
        "number",
        question
            .number()
            .map(measure -> measure.id() + (changes.isEmpty() ? "" : " with goal"))
            .orElse(""));
    line(text, "reason", question.reason() ? "Why do you think so?" : "");
    line(text, "try", escaped(words.task(), false));
    line(text, "goal", changes);
    line(text, "explain", escaped(words.explanation(), true));
    return text.toString();
  }

  private String assignments(Settings from, Settings to) {
    List<String> all = new ArrayList<>();
    for (Parameter<?> each :
        Stream.concat(
                start.study().parameters().stream(), start.study().membersSet(from, to).stream())
            .toList()) {
      if (!from.withCopy(each, to).equals(from)) {
        if (each instanceof FileParameter<?> || to.text(each).matches("(?s).*\\s.*")) {
          throw new BadInput(
              "A lesson cannot hold your own "
                  + Markup.plain(each.description().name()).toLowerCase(Locale.ROOT)
                  + ". Remove it, or hand out a scenario instead.");
        }
        all.add(each.id() + "=" + to.text(each));
      }
    }
    return String.join(" ", all);
  }

  private static void line(StringBuilder text, String key, String value) {
    if (!value.isEmpty()) {
      text.append(key).append(": ").append(value).append('\n');
    }
  }

  private static String oneLine(String typed) {
    return typed.replaceAll("[\\s\\p{Cntrl}\u00a0]+", " ").strip();
  }

  private String escaped(String typed, boolean figures) {
    return LessonReader.FIGURE
        .matcher(oneLine(typed))
        .replaceAll(
            braces ->
                Matcher.quoteReplacement(
                    (figures && isFigure(braces.group(1)) ? "" : "\\") + braces.group()));
  }

  private boolean isFigure(String inside) {
    return start.study().measures().stream()
        .anyMatch(
            measure -> inside.equals(measure.id()) || inside.startsWith(measure.id() + " with "));
  }
}
