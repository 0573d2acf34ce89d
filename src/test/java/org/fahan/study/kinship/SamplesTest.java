package org.fahan.study.kinship;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.fahan.model.kinship.Sex;
import org.fahan.model.kinship.experiment.VitalRates;
import org.fahan.study.Evaluation;
import org.fahan.study.Settings;
import org.fahan.text.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Other programs' files, from the folder in the property {@code fahan.samples}. */
class SamplesTest {
  private static Path sample(String name) {
    String folder = System.getProperty("fahan.samples", "");
    assumeFalse(folder.isEmpty(), "no folder of samples");
    return Path.of(folder, name);
  }

  @Test
  void everyEgoOfASocsimRunHasTheKnownCousins() throws IOException {
    Evaluation evaluation =
        KinshipScript.of(
            KinshipScript.with(
                Settings.DEFAULTS,
                "population=" + sample("socsim/result.opop"),
                "unions=" + sample("socsim/result.omar")));
    Table ours = KinshipScript.table(evaluation, "egos");
    List<List<String>> known =
        Files.readAllLines(sample("socsim/kin_per_ego.csv")).stream()
            .map(line -> List.of(line.split(",", -1)))
            .toList();
    Function<String, List<Double>> column =
        name ->
            known.stream()
                .skip(1)
                .map(row -> Double.valueOf(row.get(known.get(0).indexOf(name))))
                .toList();
    assertThat(KinshipScript.column(ours, "id")).hasSize(658).isEqualTo(column.apply("pid"));
    for (String rule : List.of("lineal", "parallel", "side")) {
      for (String side : List.of("Paternal", "Maternal")) {
        for (String count : List.of("Living", "Born")) {
          assertThat(KinshipScript.column(ours, rule + side + count))
              .isEqualTo(
                  column.apply(
                      KinshipStyle.lower(rule + "_" + side.substring(0, 3) + "_" + count)));
        }
      }
    }
    assertThat(KinshipScript.measure(evaluation, "paternalCousins"))
        .isCloseTo(1.729483, within(1e-6));
    assertThat(KinshipScript.measure(evaluation, "maternalCousins"))
        .isCloseTo(1.781155, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"coale-demeny-west-11-qx.csv, 45.0, 42.1", "ache-single-years.csv, 37.1, 37.8"})
  void lifeTablesKeepTheirPrintedLifeExpectancy(String name, double women, double men) {
    VitalRates rates =
        KinshipComputations.rates(
            KinshipScript.with(Settings.DEFAULTS, "lifeTable=" + sample("life-tables/" + name)));
    assertThat(rates.table(Sex.FEMALE).lifeExpectancy()).isCloseTo(women, within(0.1));
    assertThat(rates.table(Sex.MALE).lifeExpectancy()).isCloseTo(men, within(0.1));
  }
}
