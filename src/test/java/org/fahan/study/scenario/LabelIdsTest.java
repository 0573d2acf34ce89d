package org.fahan.study.scenario;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.fahan.Small;
import org.fahan.chart.Layer;
import org.fahan.chart.XyChart;
import org.fahan.study.ChartSpec;
import org.fahan.study.Evaluation;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.study.Work;
import org.fahan.text.Ids;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A hidden line or a zoomed axis that 1.1.0 stored still names one of its chart's. */
class LabelIdsTest {
  private static final Studies STUDIES = Studies.builtIn();

  @Test
  @Tag("slow")
  void everyLabelOfTheLastReleaseIsTheIdOfOneNow() throws IOException {
    Map<Study<?>, Evaluation> results = new HashMap<>();
    SoftAssertions softly = new SoftAssertions();
    for (String line : Files.readAllLines(Path.of("src/test/resources/api/1.1.0-labels.txt"))) {
      List<String> cells = List.of(line.split("\t"));
      Study<?> study = STUDIES.find(cells.get(0));
      XyChart chart =
          (XyChart)
              results
                  .computeIfAbsent(
                      study,
                      each -> new Evaluation(study, Small.settings(study), Work.unattended(2)))
                  .chart(Ids.find("chart", cells.get(1), study.charts(), ChartSpec::id));
      softly
          .assertThat(
              Stream.concat(
                      Stream.of(chart.x().label(), chart.y().label()),
                      chart.layers().stream().map(Layer::name))
                  .map(LabelIds.of(study, cells.get(1))::id))
          .as("%s/%s; list a reworded label in labels.txt", cells.get(0), cells.get(1))
          .containsAll(cells.subList(2, cells.size()));
    }
    softly.assertAll();
  }
}
