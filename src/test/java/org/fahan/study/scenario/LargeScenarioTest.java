package org.fahan.study.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.fahan.Logistic;
import org.fahan.chart.Notice;
import org.fahan.chart.export.Figure;
import org.fahan.chart.export.Size;
import org.fahan.chart.paint.View;
import org.fahan.files.TextFiles;
import org.fahan.study.Computation;
import org.fahan.study.Description;
import org.fahan.study.FileParameter;
import org.fahan.study.Group;
import org.fahan.study.Measure;
import org.fahan.study.Reading;
import org.fahan.study.Settings;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.study.Summary;
import org.fahan.text.Format;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class LargeScenarioTest {
  @ParameterizedTest
  @ValueSource(strings = {"big.fahan", "big.png", "big.svg", "big.pdf"})
  void anImportThatSwellsWhenSavedOpensAgain(String name, @TempDir Path folder) {
    FileParameter<Integer> people =
        new FileParameter<>(
            Description.of("people", "", ""),
            TextFiles.MOST_MEGABYTES,
            (file, text) -> text.length());
    Study<Double> study =
        Study.<Double>builder(
                "big",
                "Big",
                "",
                Computation.of((settings, work) -> 1.0),
                (one, settings) -> new Summary(List.of(), "", List.of()))
            .groups(List.of(Group.of("", Logistic.RATE, people)))
            .measures(List.of(new Measure<>("one", "", Format.fixed(0), Reading::of)))
            .build();
    // Each letter takes six in JSON, so this is past the 90 MB that a scenario could once have.
    Scenario scenario =
        Scenario.of(study, Settings.DEFAULTS.withFile(people, "people.opop", "é".repeat(16 << 20)));
    Path file = folder.resolve(name);
    if (name.endsWith(".fahan")) {
      ScenarioWriter.save(scenario, file);
    } else {
      Figures.write(
          Figure.of(new Notice("", ""), View.PLAIN), new Size(200, 200, 96), scenario, file);
    }
    assertThat(ScenarioReader.open(file, new Studies(List.of(study))).equals(scenario)).isTrue();
  }
}
