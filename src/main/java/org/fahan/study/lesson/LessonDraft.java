package org.fahan.study.lesson;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fahan.study.ChartSpec;
import org.fahan.study.Measure;
import org.fahan.study.Parameter;
import org.fahan.study.Settings;
import org.fahan.study.Studies;
import org.fahan.study.scenario.Scenario;
import org.fahan.text.BadInput;
import org.fahan.text.Internal;
import org.fahan.text.Numbers;

/**
 * A lesson as a teacher writes it, which may be unfinished. Whatever she types stays text, except a
 * measure's id in braces in the scene or the explanation. Steps count from 0.
 */
@Internal
public record LessonDraft(String text, Studies studies) {
  public static final int MOST_CHOICES = LessonReader.MOST_CHOICES;
  private static final String NAME = "The lesson";
  private static final Pattern LOCATED = Pattern.compile("(?s)" + NAME + ", line (\\d+): (.*)");
  private static final String WITHIN = "(?i)\\s+within(\\s+|$)";

  /** The parts of a step that are only words. */
  public enum Field {
    TITLE("step"),
    SCENE("scene"),
    QUESTION("question"),
    REASON("reason"),
    TASK("try"),
    EXPLANATION("explain");

    private final String key;

    Field(String key) {
      this.key = key;
    }
  }

  /** Ids, of lessons and of steps, let students' answers outlive any rewording. */
  public static LessonDraft blank(String id, Scenario start, Studies studies) {
    return new LessonDraft("format: 3\ntitle:\nid: " + id + "\n", studies).added(0, id, start);
  }

  /** A lesson of her own, which students' work in the original is not taken for. */
  public LessonDraft copied(String id) {
    return of(source().with(0, "id", id));
  }

  private LessonSource source() {
    return new LessonSource(text);
  }

  private Entries entries(int step) {
    return source().part(step + 1);
  }

  private LessonDraft of(LessonSource changed) {
    return changed.text().equals(text)
        ? this
        : new LessonDraft(changed.versioned().text(), studies);
  }

  /** Throws {@link BadInput} with the step that is at fault. */
  public Lesson lesson() {
    if (title().isEmpty()) {
      throw new BadInput("Give the lesson a title.");
    }
    if (text.getBytes(UTF_8).length > Lessons.MOST_MEGABYTES << 20) {
      throw new BadInput(
          "With its tables the lesson is larger than the limit of "
              + Lessons.MOST_MEGABYTES
              + " MB.");
    }
    try {
      return LessonReader.read(NAME, text, studies);
    } catch (BadInput refusal) {
      Matcher located = LOCATED.matcher(refusal.getMessage());
      if (!located.matches()) {
        throw refusal;
      }
      int line = Integer.parseInt(located.group(1));
      long step = source().parts().stream().skip(1).filter(part -> part.line() <= line).count();
      throw new BadInput((step == 0 ? "" : "Step " + step + ": ") + located.group(2));
    }
  }

  /** A step without the entries that she may be in the middle of typing. */
  public Lesson.Step outline(int step) {
    List<Entries> parts =
        source().with(0, "title", NAME).parts().stream()
            .map(part -> part.without("minutes", "scene", "explain", "claim", "number"))
            .toList();
    return LessonReader.read(NAME, text, parts, studies).steps().get(step);
  }

  public int size() {
    return source().parts().size() - 1;
  }

  public String title() {
    return source().part(0).text("title");
  }

  public LessonDraft titled(String title) {
    return of(known(0, "title").with(0, "title", oneLine(title)));
  }

  /** What has no id goes by its title, so it takes the old title as its id. */
  private LessonSource known(int part, String title) {
    Entries entries = source().part(part);
    return entries.text("id").isEmpty() ? source().with(part, "id", entries.text(title)) : source();
  }

  public String words(int step, Field field) {
    String words = entries(step).text(field.key);
    return field == Field.REASON && words.isEmpty() && !entries(step).all(field.key).isEmpty()
        ? LessonReader.USUAL_REASON
        : words.replace("\\{", "{");
  }

  public LessonDraft with(int step, Field field, String typed) {
    List<? extends Measure<?>> figures =
        field == Field.SCENE || field == Field.EXPLANATION
            ? outline(step).study().measures()
            : List.of();
    return of(
        (field == Field.TITLE ? known(step + 1, field.key) : source())
            .with(step + 1, field.key, escaped(typed, figures)));
  }

  static String oneLine(String typed) {
    return typed.replaceAll("[\\s\\p{Cntrl}\u00a0\u0085\u2028\u2029]+", " ").strip();
  }

  private static String escaped(String typed, List<? extends Measure<?>> figures) {
    return LessonReader.FIGURE
        .matcher(oneLine(typed))
        .replaceAll(
            braces -> {
              String id = braces.group(1).strip().split("(?i) with ", 2)[0];
              boolean computed = figures.stream().anyMatch(each -> each.id().equalsIgnoreCase(id));
              return Matcher.quoteReplacement((computed ? "" : "\\") + braces.group());
            });
  }

  /** Empty choices are left out. {@code right} is −1 if none is the right one. */
  public LessonDraft withChoices(int step, List<String> choices, int right) {
    return of(
        source()
            .with(
                step + 1,
                entries(step).all("choice", "answer"),
                "choice",
                IntStream.range(0, choices.size())
                    .filter(i -> !oneLine(choices.get(i)).isEmpty())
                    .mapToObj(
                        i ->
                            (i == right ? "answer: " : "choice: ")
                                + escaped(choices.get(i), List.of()))
                    .toList()));
  }

  /** One to a line. */
  public String claims(int step) {
    return String.join("\n", entries(step).each("claim", claim -> claim));
  }

  public LessonDraft withClaims(int step, String claims) {
    return of(
        source()
            .with(
                step + 1,
                entries(step).all("claim"),
                "claim",
                Arrays.stream(claims.split("\n", -1))
                    .map(LessonDraft::oneLine)
                    .filter(claim -> !claim.isEmpty())
                    .map(claim -> "claim: " + claim)
                    .toList()));
  }

  /** The figure of the number to predict, as it is written. */
  private String figure(int step) {
    return entries(step).text("number").split(WITHIN, 2)[0];
  }

  public Optional<Measure<?>> measure(int step) {
    String id = figure(step).split("\\s", 2)[0];
    return outline(step).study().measures().stream()
        .filter(each -> each.id().equalsIgnoreCase(id))
        .<Measure<?>>map(each -> each)
        .findFirst();
  }

  /** It is asked for at the goal, if there is one, and has no tolerance yet. */
  public LessonDraft asking(int step, Optional<Measure<?>> measure) {
    String where = outline(step).goal().isPresent() ? " with goal" : "";
    return of(source().with(step + 1, "number", measure.map(each -> each.id() + where).orElse("")));
  }

  /** As it is typed: in points, if the measure is a percentage. */
  public String tolerance(int step) {
    String[] sides = entries(step).text("number").split(WITHIN, 2);
    String written = sides.length < 2 ? "" : sides[1];
    OptionalDouble share = Numbers.parse(written);
    return isPercent(step) && share.isPresent()
        ? Numbers.exact(Math.round(1e12 * share.getAsDouble()) / 1e10)
        : written.replaceFirst("\\s*%$", "");
  }

  private boolean isPercent(int step) {
    return measure(step).filter(each -> each.format().isPercent()).isPresent();
  }

  public LessonDraft within(int step, String typed) {
    String bare = oneLine(typed).replaceFirst("^±\\s*", "");
    String tolerance = isPercent(step) ? bare.replaceFirst("\\s*%?$", "%") : bare;
    return figure(step).isEmpty()
        ? this
        : of(
            source()
                .with(
                    step + 1,
                    "number",
                    figure(step) + (bare.isEmpty() ? "" : " within " + tolerance)));
  }

  public LessonDraft withSliders(int step, List<Parameter<?>> sliders) {
    return of(
        source()
            .with(
                step + 1,
                "sliders",
                sliders.stream().map(Parameter::id).collect(Collectors.joining(" "))));
  }

  public LessonDraft withChart(int step, Optional<ChartSpec<?>> chart) {
    return of(
        source()
            .with(step + 1, "page", outline(step).page().id())
            .with(step + 1, "chart", chart.map(ChartSpec::id).orElse("")));
  }

  public LessonDraft withGlimpse(int step, Lesson.Glimpse glimpse) {
    return of(source().with(step + 1, "show", glimpse.word()));
  }

  /** What belongs to another page, or another model, goes. */
  public LessonDraft startingAt(int step, Scenario start) {
    Lesson.Step before = outline(step);
    boolean sameModel = before.study().equals(start.study());
    LessonSource source = modelled();
    for (String key :
        sameModel ? List.<String>of() : List.of("sliders", "number", "goal", "claim")) {
      source = source.with(step + 1, key, "");
    }
    for (String key :
        sameModel && before.page().equals(start.page())
            ? List.<String>of()
            : List.of("chart", "focus", "show")) {
      source = source.with(step + 1, key, "");
    }
    return placed(source, step, start);
  }

  private LessonDraft placed(LessonSource source, int step, Scenario start) {
    return readable(
        new StepSettings(
                source
                    .with(step + 1, "model", start.study().id())
                    .with(step + 1, "page", start.page().id()),
                step + 1,
                start.study())
            .start(start.settings()),
        step);
  }

  /** Settings are refused at once if they cannot be read back, since the editor shows them. */
  private LessonDraft readable(LessonSource source, int step) {
    LessonDraft changed = of(source);
    changed.outline(step);
    return changed;
  }

  /** The sliders that lead there are offered. At the step's start, it has no goal. */
  public LessonDraft aimingAt(int step, Settings goal) {
    Lesson.Step before = outline(step);
    LessonDraft aimed =
        readable(
            new StepSettings(source(), step + 1, before.study()).goal(before.start(), goal), step);
    Stream<Parameter<?>> moved =
        before.study().differences(before.start(), goal).stream().filter(Parameter::canVary);
    aimed =
        aimed.withSliders(
            step, Stream.concat(before.sliders().stream(), moved).distinct().toList());
    return figure(step).matches("(?i)\\S+( with goal)?")
        ? aimed.asking(step, measure(step)).within(step, tolerance(step))
        : aimed;
  }

  /** With its model in each step, since a step without one takes that of the step before. */
  private LessonSource modelled() {
    LessonSource source = source();
    for (int part = 2; part <= size(); part++) {
      if (source.part(part).text("model").isEmpty()) {
        source = source.with(part, "model", source.part(part - 1).text("model"));
      }
    }
    return source;
  }

  private LessonSource roomy() {
    if (size() >= LessonReader.MOST_STEPS) {
      throw new BadInput("A lesson has " + LessonReader.MOST_STEPS + " steps at most.");
    }
    return modelled();
  }

  public LessonDraft added(int step, String id, Scenario start) {
    return placed(
        roomy().rearranged(parts -> parts.add(step + 1, "step:\nid: " + id)), step, start);
  }

  /** The copy comes after it. */
  public LessonDraft doubled(int step, String id) {
    return of(
        roomy()
            .rearranged(parts -> parts.add(step + 2, parts.get(step + 1)))
            .with(step + 2, "id", id));
  }

  public LessonDraft moved(int from, int to) {
    return of(modelled().rearranged(parts -> parts.add(to + 1, parts.remove(from + 1))));
  }

  public LessonDraft without(int step) {
    if (size() == 1) {
      throw new BadInput("A lesson needs at least one step.");
    }
    return of(StepSettings.tidied(modelled().rearranged(parts -> parts.remove(step + 1))));
  }
}
