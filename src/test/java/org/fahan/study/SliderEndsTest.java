package org.fahan.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.fahan.Small;
import org.fahan.chart.Chart;
import org.fahan.chart.export.Figure;
import org.fahan.chart.export.FigureFormat;
import org.fahan.chart.export.Size;
import org.fahan.chart.paint.ChartPainter;
import org.fahan.chart.paint.View;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every chart of every model draws at each slider's two ends. Usually each takes one format in turn
 * and slow charts take a sample of the ends; -Dfahan.thorough=true takes them all.
 */
@Tag("slow")
class SliderEndsTest {
  private static final boolean THOROUGH = Boolean.getBoolean("fahan.thorough");
  private static final String ONE_OF_MANY =
      "(?<![\\d.,–])\\b1"
          + " (years|steps|fahans|periods|stages|runs|cattle|people|sons|daughters|households)\\b";
  private static final Size SIZE = new Size(240, 150, 96);

  static List<Study<?>> studies() {
    return Studies.builtIn().all();
  }

  @ParameterizedTest
  @MethodSource("studies")
  void everyChartDraws(Study<?> study) throws IOException {
    Evaluation start =
        new Evaluation(study, Small.settings(study), Work.unattended(Work.allCores()));
    List<Settings> ends = ends(study, start.settings());
    for (int i = 0; i < ends.size(); i++) {
      Evaluation evaluation = start.at(ends.get(i));
      checkWords(evaluation);
      for (int c = 0; c < study.charts().size(); c++) {
        ChartSpec<?> spec = study.charts().get(c);
        boolean costly =
            spec.source().isSlow() || (study.isRandom() && !spec.source().equals(study.main()));
        if (i == 0 || THOROUGH || !costly || i % 40 == 7) {
          check(spec, i == 0 ? start : evaluation, i == 0 || THOROUGH ? -1 : i + c);
        }
      }
    }
  }

  private static List<Settings> ends(Study<?> study, Settings start) {
    Set<Settings> ends = new LinkedHashSet<>(List.of(start));
    for (Parameter<?> parameter : study.parameters()) {
      if (parameter instanceof Quantity quantity && quantity.hasSlider()) {
        ends.add(start.with(quantity, quantity.slider().min()));
        ends.add(start.with(quantity, quantity.slider().max()));
      } else if (parameter instanceof Choice<?> choice && !choice.id().startsWith("sweep")) {
        choice.options().forEach(option -> ends.add(start.withTyped(choice, option.id())));
      }
    }
    return List.copyOf(ends);
  }

  private static void checkWords(Evaluation evaluation) {
    Summary summary = evaluation.summary();
    Stream<String> headlines =
        summary.headlines().stream().flatMap(each -> Stream.of(each.label(), each.text()));
    assertThat(summary.sentence()).as("%s", evaluation.settings()).isNotBlank();
    assertThat(summary.sentence() + summary.warnings() + headlines.toList())
        .doesNotContain("NaN", "Infinity", "null")
        .doesNotContainPattern(ONE_OF_MANY);
  }

  private static void check(ChartSpec<?> spec, Evaluation evaluation, int turn) throws IOException {
    String where = spec.id() + " at " + evaluation.settings();
    Chart chart = evaluation.chart(spec);
    assertThat(chart.data().columns()).as(where).isNotEmpty();
    assertThat(chart.summary())
        .as(where)
        .isNotBlank()
        .doesNotContain("NaN", "Infinity")
        .doesNotContainPattern(ONE_OF_MANY);
    ChartPainter.measure(chart, View.PLAIN.withLog(Optional.of(turn % 2 == 0)));
    for (FigureFormat format : FigureFormat.values()) {
      if (turn < 0 || turn % 12 == format.ordinal()) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        format.write(Figure.of(chart, View.PLAIN), SIZE, "{}", out);
        assertThat(FigureFormat.sniff(out.toByteArray())).as(where).contains(format);
        if (format == FigureFormat.SVG) {
          assertThat(out.toString(UTF_8).replaceAll("base64,[^)\"]*", ""))
              .as(where)
              .doesNotContain("NaN", "Infinity", "_{", "^{")
              .doesNotContainPattern(ONE_OF_MANY);
        }
      }
    }
  }
}
