package org.fahan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fahan.chart.Plot;
import org.fahan.model.lineage.Matrices;
import org.fahan.model.lineage.Rates;
import org.fahan.study.Evaluation;
import org.fahan.study.Grid;
import org.fahan.study.Settings;
import org.fahan.study.Study;
import org.fahan.study.Tables;
import org.fahan.study.Work;
import org.fahan.study.matrix.MatrixStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NamedRatesTest {
  private static final Study<?> STUDY = Shell.STUDIES.find("matrix");
  private static final String RATES = "s = 0.7\ng <- 0.25 # Growing up\nf = 3/2\nstay = s*(1-g)\n";
  private static final String CELLS = "stage,Young,Adult\nYoung,stay,f\nAdult,s*g,0.8\n";

  @TempDir Path folder;

  private Shell run(String text, String more) throws IOException {
    return Shell.run(
        Shell.STUDIES,
        "run matrix --format json --set matrix="
            + Files.writeString(folder.resolve("m.txt"), text)
            + more);
  }

  /** The larger root of the two-stage matrix above. */
  private static double lambda(double s, double g, double f) {
    double stay = s * (1 - g);
    return (stay + 0.8 + Math.sqrt((stay - 0.8) * (stay - 0.8) + 4 * f * s * g)) / 2;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        RATES + CELLS,
        CELLS + "\n" + RATES,
        RATES + "stay f\ns*g 0.8\n",
        "s = 0,7;;\ng = 0,25;;\nf = 1,5;;\n;Young;Adult\nYoung;s * (1 - g);f\nAdult;s*g;0,8\n",
        RATES + "A <- matrix(c(stay, f,\n s*g, 0.8), nrow=2,\n byrow = TRUE)\neigen(A)\n",
        RATES
            + "A <- matrix(0, 2, 2)\n"
            + "A[1,1] <- s*(1-g); A[1,2] <- f\n"
            + "A[2,1] <- s*g\n"
            + "A[2,2] <- 0.8\n",
        RATES + "U <- rbind(c(stay, 0), c(s*g, 0.8))\nF <- rbind(c(0, f), c(0, 0))\nA <- U + F\n",
        "s = 0.7; g = 0.25; f = 1.5;\nA = [s*(1-g) f; s*g 0.8];\n"
      })
  void eachRateHasItsSlopeAndItsSteadyValue(String text) throws IOException {
    JsonNode json = run(text, " rate_f=2").succeeded().json();
    assertThat(json.at("/measures/lambda").asDouble())
        .isCloseTo(lambda(0.7, 0.25, 2), within(1e-12));
    JsonNode rates = json.at("/tables/rates");
    assertThat(rates.findValuesAsText("rate")).containsExactly("s", "g", "f");
    double slope = (lambda(0.7, 0.250001, 2) - lambda(0.7, 0.249999, 2)) / 2e-6;
    assertThat(rates.at("/1/sensitivity").asDouble()).isCloseTo(slope, within(1e-7));
    assertThat(rates.at("/1/elasticity").asDouble())
        .isCloseTo(slope * 0.25 / lambda(0.7, 0.25, 2), within(1e-7));
    assertThat(lambda(rates.at("/0/needed").asDouble(), 0.25, 2)).isCloseTo(1, within(1e-10));
    assertThat(lambda(0.7, rates.at("/1/needed").asDouble(), 2)).isCloseTo(1, within(1e-10));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      value = {
        "s*gg@uses 'gg', which has no value",
        "s*(1-g@leaves a bracket open",
        "system(s)@runs no function",
        "2s@has no sign",
        "s/(g-0.25)@divides by 0",
        "g-s@is negative",
        "s*@lacks a number",
        "a@defined by each other"
      })
  void aBadFormulaIsRefusedWithItsCellAndCause(String formula, String cause) throws IOException {
    assertThat(run(RATES + "a = b\nb = a\n" + CELLS.replace("s*g", formula), "").err())
        .contains("line 9: row 2, column 1", cause);
  }

  @Test
  void whatIsNotARateOrNotUsedIsSaid() throws IOException {
    assertThat(run(RATES + CELLS, " rate_stay=1").err())
        .contains("derived", "rate_s, rate_g, rate_f");
    assertThat(run(RATES + CELLS, " rate_g=2").err()).contains("row 1, column 1", "is negative");
    assertThat(run("h = 0.2\n" + RATES + CELLS, "").out())
        .contains("Not used, since no entry needs it: 'h = 0.2'");
  }

  @Test
  void theTurtlesSurvivalsGiveThePublishedEntriesAndRanking() throws IOException {
    JsonNode json = Shell.ok("run matrix --preset loggerhead-survivals --format json").json();
    JsonNode published = Shell.ok("run matrix --format json").json().at("/tables/entries");
    for (int i = 0; i < published.size(); i++) {
      assertThat(json.at("/tables/entries/" + i + "/value").asDouble())
          .isCloseTo(published.get(i).get("value").asDouble(), within(1.5e-4));
    }
    assertThat(
            IntStream.range(1, 4)
                .mapToDouble(i -> json.at("/tables/rates/" + i + "/needed").asDouble())
                .toArray())
        .containsExactly(new double[] {0.9065, 0.7659, 0.8773}, within(1e-4));
  }

  @Test
  void aHerdCanSpareItsGrowth() throws IOException {
    double free =
        Shell.ok("run matrix --preset cows --format json").json().at("/measures/lambda").asDouble();
    assertThat(
            Shell.ok("run matrix --preset herd-with-offtake --format json")
                .json()
                .at("/tables/rates/0/needed")
                .asDouble())
        .isCloseTo(1 - 1 / free, within(1e-10));
  }

  @Test
  void theRendillesFormulasAreTheMaternalEquations() {
    Random random = new Random(1);
    for (int i = 0; i < 20; i++) {
      double[] r = random.doubles(9).toArray();
      Rates rates =
          i % 2 == 0
              ? Rates.of(r[0], r[1], r[2], r[3], r[4], r[5])
              : new Rates(r[0], r[1], r[2], r[3], r[4], r[5], r[6], r[7], r[8]);
      Settings settings = MatrixStudy.opening(rates.withPX(0.5)).change().apply(Settings.DEFAULTS);
      double[] entries = entries(STUDY.assign(settings, "rate_pX=" + r[0]));
      assertThat(entries)
          .containsExactly(
              Arrays.stream(Matrices.projection(rates).getData())
                  .flatMapToDouble(Arrays::stream)
                  .toArray(),
              within(1e-14));
    }
  }

  private static double[] entries(Settings settings) {
    return new Evaluation(STUDY, settings, Work.unattended(1))
        .table(Tables.of(STUDY).get("entries")).rows().stream()
            .mapToDouble(row -> Plot.number(row.get(2)))
            .toArray();
  }

  @Test
  void theEditorTakesFormulasAndKeepsThemThroughOtherEdits() throws IOException {
    Grid grid = STUDY.page("matrix").grid().orElseThrow();
    Settings settings =
        grid.typed(
            STUDY.assign(Settings.DEFAULTS, "population=three-clans"),
            new Grid.Spot(1, 0),
            "n*(1-home); n=1.1; home=0.2");
    settings = grid.typed(STUDY.assign(settings, "rate_home=0.5"), new Grid.Spot(0, 0), "n*home/2");
    settings = grid.removed(grid.added(grid.renamed(settings, 0, "n"), 0), 0);
    assertThat(entries(settings)).startsWith(new double[] {0.275, 0, 1.1, 0.55}, within(1e-14));
    assertThat(grid.sheet(settings).cells().apply(new Grid.Spot(0, 0)).exact())
        .isEqualTo("n*home/2");
    assertThat(run(grid.text(settings), "").json().at("/tables/rates").findValuesAsText("value"))
        .containsExactly("1.1", "0.5");
    Settings edited = settings;
    assertThatThrownBy(() -> grid.typed(edited, new Grid.Spot(2, 2), "n*x"))
        .hasMessageContainingAll("Row 3, column 3", "n*x; x = 0.5");
  }

  @Test
  void theRiskOfExtinctionIsSweptAgainstARate() throws IOException {
    // The numbers double or halve, and fall below 30 only by halving twice; at half the rate, by
    // one bad year.
    Path file =
        Files.writeString(
            folder.resolve("m.csv"),
            "s = 1\nmatrix,weight,stage,All\ngood,3,All,2*s\nbad,1,All,s/2\n");
    List<String> lines =
        Shell.ok("sweep matrix --vary rate_s=1,0.5 --set steps=2 threshold=30 matrix=" + file)
            .out()
            .lines()
            .toList();
    int column = List.of(lines.get(0).split(",")).indexOf("extinctionRisk");
    assertThat(
            lines.stream()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[column]))
                .toArray())
        .containsExactly(new double[] {1.0 / 16, 7.0 / 16}, within(0.015));
  }
}
