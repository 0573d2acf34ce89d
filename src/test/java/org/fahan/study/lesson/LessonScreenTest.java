package org.fahan.study.lesson;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fahan.chart.export.Figure;
import org.fahan.chart.export.FigureFormat;
import org.fahan.chart.export.Size;
import org.fahan.chart.paint.View;
import org.fahan.study.ChartSpec;
import org.fahan.study.Evaluation;
import org.fahan.study.Studies;
import org.fahan.study.Work;
import org.fahan.text.Markup;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A number in an explanation is on the screen beside it, digit for digit, or its sentence says
 * where else it is from. The screen is the step's own words and sliders, its charts, and the
 * headlines and sentence at its goal, beside the headlines from before.
 */
@Tag("slow")
class LessonScreenTest {
  private static final Pattern NUMBER = Pattern.compile("(?<![\\p{L}\\d])\\d+(?:[.,]\\d+)*%?");
  private static final Pattern ELSEWHERE =
      Pattern.compile("(?i)not shown|not on this (page|screen)|the paper|the authors|\\bpage\\b");

  static Stream<String> lessons() {
    return Lessons.ids().stream()
        .filter(id -> id.matches(System.getProperty("fahan.lesson", ".*")));
  }

  @ParameterizedTest
  @MethodSource("lessons")
  void everyNumberInAnExplanationCanBeSeen(String id) throws IOException {
    List<String> unseen = new ArrayList<>();
    for (Lesson.Step step : Lessons.builtIn(id, Studies.builtIn()).steps()) {
      Teller teller = new Teller(step, Work.unattended(2));
      Set<String> seen = numbers(screen(step) + " " + teller.tell(step.scene()));
      for (String sentence : Markup.plain(teller.tell(step.explanation())).split("(?<=[.?!]) +")) {
        if (!ELSEWHERE.matcher(sentence).find()) {
          numbers(sentence).stream()
              .filter(number -> !seen.contains(number))
              .forEach(number -> unseen.add(number + " in step “" + step.title() + "”"));
        }
      }
    }
    assertThat(unseen).isEmpty();
  }

  private static Set<String> numbers(String text) {
    return NUMBER
        .matcher(Markup.plain(text))
        .results()
        .map(MatchResult::group)
        .collect(Collectors.toSet());
  }

  private static String screen(Lesson.Step step) throws IOException {
    Evaluation before = new Evaluation(step.study(), step.start(), Work.unattended(2));
    Evaluation now = before.at(step.goal().orElse(step.start()));
    List<String> texts =
        new ArrayList<>(
            List.of(step.title(), step.question(), step.task(), now.summary().sentence()));
    before.summary().headlines().forEach(headline -> texts.add(headline.text()));
    now.summary()
        .headlines()
        .forEach(headline -> texts.add(headline.text() + " " + headline.label()));
    Stream.concat(step.sliders().stream(), step.page().controls().stream())
        .forEach(each -> texts.add(now.settings().shown(each)));
    for (ChartSpec<?> chart : step.page().charts()) {
      ByteArrayOutputStream svg = new ByteArrayOutputStream();
      FigureFormat.SVG.write(Figure.of(now.chart(chart), View.PLAIN), Size.CHART, "", svg);
      Pattern.compile("(?s)<text[^>]*>(.*?)</text>")
          .matcher(svg.toString(UTF_8))
          .results()
          .forEach(text -> texts.add(text.group(1).replaceAll("<[^>]*>", "")));
    }
    return String.join(" ", texts);
  }
}
