package org.fahan.model.kinship.expected;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.rng.UniformRandomProvider;
import org.assertj.core.data.Offset;
import org.fahan.model.RandomStreams;
import org.fahan.model.kinship.Fertility;
import org.fahan.model.kinship.Indepth;
import org.fahan.model.kinship.LifeTable;
import org.fahan.model.kinship.PublishedFertility;
import org.fahan.model.kinship.Sex;
import org.fahan.text.Ids;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExpectedKinTest {
  private static final Path TOYS = Path.of("src/test/resources/kinship/demokin");
  private static final double GIRLS = 1 / 2.04;
  private static final Offset<Double> EXACT = within(1e-12);

  private static List<Map<String, String>> rows(Path folder, String name) throws IOException {
    try (CSVParser parser =
        CSVParser.parse(
            Files.readString(folder.resolve(name + ".csv")),
            CSVFormat.DEFAULT.builder().setHeader().get())) {
      return parser.stream().map(CSVRecord::toMap).toList();
    }
  }

  private static double[] column(List<Map<String, String>> rows, String name) {
    return rows.stream().mapToDouble(row -> Double.parseDouble(row.get(name))).toArray();
  }

  private static AgeSchedule rates(Path folder, String name) throws IOException {
    List<Map<String, String>> input = rows(folder, name + "-input");
    return new AgeSchedule(
        column(input, "px"), Arrays.stream(column(input, "fx")).map(fx -> fx * GIRLS).toArray());
  }

  private static Kin kin(Map<String, String> row) {
    return Ids.find("kin", row.get("kin"), List.of(Kin.values()), Kin::code);
  }

  private static void checkAgainstDemoKin(ExpectedKin ours, Path folder, String name)
      throws IOException {
    List<Map<String, String>> living = rows(folder, name + "-living");
    for (Kin kin : Kin.values()) {
      assertThat(
              IntStream.range(0, living.size()).mapToDouble(age -> ours.living(kin, age)).toArray())
          .as(kin.code())
          .containsExactly(column(living, kin.code()), EXACT);
    }
    for (Map<String, String> row : rows(folder, name + "-summary")) {
      List<Kin> kinds = List.of(kin(row));
      int age = Integer.parseInt(row.get("age_focal"));
      if (Double.parseDouble(row.get("count_living")) > 0) {
        assertThat(ours.meanAge(kinds, age))
            .isCloseTo(Double.parseDouble(row.get("mean_age")), EXACT);
        // DemoKin takes the root of a difference of squares, which loses digits near zero.
        double spread = Double.parseDouble(row.get("sd_age").replace("NaN", "0"));
        assertThat(Math.pow(ours.ageSpread(kinds, age), 2))
            .isCloseTo(spread * spread, within(1e-10));
      }
      if (!row.get("count_cum_dead").equals("NA")) {
        assertThat(ours.lost(kinds)[age + 1])
            .isCloseTo(Double.parseDouble(row.get("count_cum_dead")), EXACT);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"toy", "toy-open"})
  void itGivesDemoKinsFigures(String name) throws IOException {
    AgeSchedule rates = rates(TOYS, name);
    ExpectedKin ours = ExpectedKin.of(rates);
    assertThat(Math.exp(rates.growth())).isCloseTo(1.05481214449302, EXACT);
    assertThat(rates.agesOfMothers())
        .containsExactly(column(rows(TOYS, name + "-pi"), "pi"), EXACT);
    checkAgainstDemoKin(ours, TOYS, name);
    for (Map<String, String> row : rows(TOYS, name + "-full")) {
      assertThat(
              ours.living(
                  kin(row),
                  Integer.parseInt(row.get("age_focal")),
                  Integer.parseInt(row.get("age_kin"))))
          .isCloseTo(Double.parseDouble(row.get("living")), EXACT);
    }
  }

  @Test
  void itGivesDemoKinsFiguresForSwedenFromALifeTable() throws IOException {
    String samples = System.getProperty("fahan.samples", "");
    assumeFalse(samples.isEmpty(), "no folder of samples");
    Path folder = Path.of(samples, "kin");
    List<Map<String, String>> input = rows(folder, "sweden-2015-input");
    LifeTable women =
        new LifeTable(
            Sex.FEMALE,
            IntStream.rangeClosed(0, 100).toArray(),
            Arrays.stream(column(input, "px")).limit(100).map(px -> 1 - px).toArray(),
            0.5);
    AgeSchedule rates =
        AgeSchedule.of(
            women,
            new Fertility(IntStream.rangeClosed(0, 101).toArray(), column(input, "fx")),
            GIRLS);
    assertThat(Math.exp(rates.growth())).isCloseTo(0.996647343336869, EXACT);
    checkAgainstDemoKin(ExpectedKin.of(rates), folder, "sweden-2015");
  }

  @Test
  void aMotherIsEitherAliveOrLostAtAnyRates() {
    UniformRandomProvider random = RandomStreams.forRun(3, 0);
    for (int trial = 0; trial < 20; trial++) {
      Indepth pattern = Indepth.values()[random.nextInt(7)];
      ExpectedKin kin =
          ExpectedKin.of(
              AgeSchedule.of(
                  pattern.of(Sex.FEMALE).at(random.nextDouble(25, 75)),
                  PublishedFertility.ACHE.women().times(random.nextDouble(0.01, 2.5)),
                  0.49));
      double[] lost = kin.lost(List.of(Kin.MOTHER));
      for (int age = 0; age <= 100; age++) {
        assertThat(kin.living(Kin.MOTHER, age) + lost[age]).isCloseTo(1, EXACT);
      }
    }
  }

  @Test
  void ratesAtWhichNobodyBearsADaughterAreKnown() {
    assertThat(new AgeSchedule(new double[] {0, 1, 0}, new double[] {0, 1, 0}).reproduces())
        .isFalse();
    assertThat(new AgeSchedule(new double[] {0.1, 1, 0}, new double[] {0, 1, 0}).reproduces())
        .isTrue();
  }
}
