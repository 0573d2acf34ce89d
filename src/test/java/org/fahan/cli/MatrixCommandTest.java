package org.fahan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fahan.model.matrix.Samples;
import org.fahan.model.matrix.Vectors;
import org.fahan.text.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The matrix model from the command line, against R where R is right and exact values where it is
 * not.
 */
class MatrixCommandTest {
  /** Each measure, its key among R's values, and its key in the independent check. */
  private static final List<List<String>> MEASURES =
      Stream.of(
              "lambda popbio.lambda lambda",
              "dampingRatio popdemo.dr dampingRatio",
              "netReproduction popbio.net.reproductive.rate R0",
              "generationTime popbio.generation.time generationTimeR0",
              "parentsAge Rage.gen_time.age_diff generationTimeAgeDifference",
              "reactivity popdemo.reac.upper reactivity",
              "firstStepAttenuation popdemo.reac.lower firstStepAttenuation",
              "inertiaUpper popdemo.inertia.upper inertiaUpper",
              "inertiaLower popdemo.inertia.lower inertiaLower",
              "maxAmplification popdemo.maxamp maxAmplification",
              "maxAttenuation popdemo.maxatt maxAttenuation",
              "kreissUpper popdemo.Kreiss.upper kreissUpper",
              "kreissLower popdemo.Kreiss.lower kreissLower",
              "keyfitzDelta popdemo.KeyfitzD.uniform keyfitzUniform")
          .map(line -> List.of(line.split(" ")))
          .toList();

  @TempDir Path folder;

  static List<String> samples() {
    return Samples.names();
  }

  private static String list(JsonNode numbers) {
    return Arrays.stream(Samples.numbers(numbers))
        .mapToObj(Numbers::exact)
        .collect(Collectors.joining(","));
  }

  private static JsonNode run(String name) throws IOException {
    JsonNode sample = Samples.of(name);
    return Shell.ok(
            "run matrix --format json --set start=equal steps=20",
            "matrix=" + Samples.FOLDER.resolve(name + ".csv"),
            "births="
                + list(sample.get("fertilityRows"))
                + ":"
                + list(sample.get("fertilityColumns")))
        .json();
  }

  private static double[] column(JsonNode run, String table, String column) {
    JsonNode rows = run.get("tables").get(table);
    return Vectors.of(rows.size(), i -> rows.get(i).get(column).asDouble(Double.NaN));
  }

  private static void agree(String what, double[] ours, JsonNode theirs) {
    double[] expected = Samples.numbers(theirs);
    assertThat(ours)
        .as(what)
        .containsExactly(
            expected, within(1e-9 * Arrays.stream(expected).map(Math::abs).max().orElseThrow()));
  }

  @ParameterizedTest
  @MethodSource("samples")
  void agreesWithTheReference(String name) throws IOException {
    JsonNode run = run(name);
    JsonNode sample = Samples.of(name);
    JsonNode exact = sample.get("independent");
    JsonNode r = sample.get("values");
    boolean published = sample.get("kind").asText().equals("published");
    for (List<String> keys : MEASURES) {
      JsonNode ours = run.get("measures").get(keys.get(0));
      JsonNode check =
          exact.path(keys.get(2)).has("value")
              ? exact.path(keys.get(2)).get("value")
              : exact.path(keys.get(2));
      JsonNode theirs =
          r.path(keys.get(1)).isObject()
              ? r.get(keys.get(1)).elements().next()
              : r.path(keys.get(1));
      if (check.isNumber()) {
        agree(keys.get(0), new double[] {ours.asDouble(Double.NaN)}, check);
      } else if (!check.isMissingNode()) {
        assertThat(ours.isNull()).as(keys.get(0)).isTrue();
      }
      if (published
          && theirs.isNumber()
          && !sample.get("relativeDisagreementOver1e-9").has(keys.get(1))) {
        agree(keys.get(1), new double[] {ours.asDouble(Double.NaN)}, theirs);
      }
    }
    if (exact.has("sensitivity")) {
      agree("w", column(run, "stable", "share"), exact.get("stableStage"));
      agree("v", column(run, "stable", "reproductiveValue"), exact.get("reproductiveValueDotW1"));
      agree("sensitivity", column(run, "entries", "sensitivity"), exact.get("sensitivity"));
      agree("elasticity", column(run, "entries", "elasticity"), exact.get("elasticity"));
    }
    if (r.path("popbio.lifeExpectancy").path(0).isNumber()) {
      agree(
          "life expectancy",
          column(run, "stable", "lifeExpectancy"),
          r.get("popbio.lifeExpectancy"));
    }
    agree(
        "projection",
        Vectors.over(column(run, "totals", "total"), 100),
        r.get("popbio.pop.projection.uniform").get("totals"));
    double[] re =
        exact.has("eigenvalues")
            ? Samples.numbers(exact.get("eigenvalues"))
            : Samples.numbers(r.get("base.eigenvalues").get("re"));
    double[] im =
        exact.has("eigenvalues")
            ? new double[re.length]
            : Samples.numbers(r.get("base.eigenvalues").get("im"));
    assertThat(Arrays.stream(column(run, "roots", "re")).sorted().toArray())
        .containsExactly(Arrays.stream(re).sorted().toArray(), within(1e-9));
    assertThat(Arrays.stream(column(run, "roots", "im")).sorted().toArray())
        .containsExactly(Arrays.stream(im).sorted().toArray(), within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "killer-whale, reducible, '', ''",
    "awkward-reducible, outlast the rest, parentsAge, ''",
    "awkward-imprimitive, multiple of 3 steps, inertiaUpper inertiaLower, ''",
    "awkward-repeated-root, depend on the start, parentsAge keyfitzDelta, share reproductiveValue"
        + " sensitivity elasticity",
    "awkward-repeated-defective, defective, parentsAge inertiaUpper maxAmplification kreissUpper,"
        + " reproductiveValue sensitivity elasticity",
    "awkward-nilpotent, after 3 steps, dampingRatio generationTime generationYears parentsAge"
        + " reactivity firstStepAttenuation inertiaUpper inertiaLower maxAmplification"
        + " maxAttenuation kreissUpper kreissLower keyfitzDelta, share reproductiveValue"
        + " sensitivity elasticity"
  })
  void saysWhatIsSpecialAndLeavesOutOnlyWhatDoesNotExist(
      String name, String said, String measures, String columns) throws IOException {
    JsonNode run = run(name);
    assertThat(run.get("summary").asText()).contains(said);
    assertThat(String.join(" ", empty(run.get("measures"))))
        .isEqualTo(
            (measures
                    + " stochasticLogGrowth tuljapurkar extinctionRisk"
                    + (name.contains("nilpotent") ? " intrinsicRate" : ""))
                .strip());
    assertThat(
            String.join(
                " ",
                Stream.concat(
                        empty(run.at("/tables/stable/0")).stream(),
                        empty(run.at("/tables/entries/0")).stream())
                    .toList()))
        .isEqualTo(columns);
  }

  private static List<String> empty(JsonNode object) {
    List<String> names = new ArrayList<>();
    object.fieldNames().forEachRemaining(names::add);
    return names.stream().filter(name -> object.get(name).isNull()).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "loggerhead, loggerhead",
    "usa-1966, human-usa-1966",
    "killer-whale, killer-whale",
    "desert-tortoise, desert-tortoise",
    "teasel, teasel"
  })
  void aPresetIsItsPublishedMatrix(String preset, String sample) throws IOException {
    JsonNode run = Shell.ok("run matrix --format json --preset " + preset).json();
    assertThat(column(run, "entries", "value"))
        .containsExactly(Samples.numbers(Samples.of(sample).get("A")));
    assertThat(run.at("/measures/netReproduction"))
        .isEqualTo(run(sample).at("/measures/netReproduction"));
    assertThat(run.at("/parameters/stepYears").asDouble())
        .isEqualTo(Samples.of(sample).get("stepYears").asDouble());
  }

  @ParameterizedTest
  @CsvSource({"polar-bear, polarBear", "hudsonia, hudsonia"})
  void severalMatricesAreWrittenAndReadBack(String preset, String set) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("years.csv"),
            Shell.ok("run matrix --table matrix --preset " + preset).out());
    JsonNode measures =
        Shell.ok("run matrix --format json --set", "matrix=" + file).json().get("measures");
    JsonNode expected = Samples.REFERENCE.get("stochastic").get(set);
    assertThat(measures.get("lambda").asDouble())
        .isCloseTo(expected.get("lambdaOfMean").asDouble(), within(1e-12));
    assertThat(measures.get("tuljapurkar").asDouble())
        .isCloseTo(expected.at("/independent/tuljapurkarDivisorN").asDouble(), within(1e-12));
  }

  @Test
  void anEntryIsSetSweptAnimatedAndSavedLikeAnyParameter() throws IOException {
    String file = "matrix=" + Samples.FOLDER.resolve("layouts/r-write-csv.csv");
    Path saved = folder.resolve("s.json");
    // 0.2 × 1.5 = 1 − 0.7
    JsonNode run =
        Shell.ok("run matrix --format json --set a2_1=0.2", file, "--save", saved).json();
    assertThat(run.at("/measures/lambda").asDouble()).isCloseTo(1, within(1e-14));
    assertThat(run.at("/parameters/a2_1").asDouble()).isEqualTo(0.2);
    assertThat(run.get("warnings").toString()).contains("proposed", "1:2");
    assertThat(Shell.ok("run matrix --format json --scenario", saved).json()).isEqualTo(run);
    assertThat(Shell.ok("sweep matrix --vary a2_1=0,0.4 --vary A2_2=0.7:0.7:1 --set", file).out())
        .startsWith("a2_1,a2_2,lambda")
        .containsPattern("\n0,0.7,0.7,")
        .containsPattern("\n0.4,0.7,1.(2|19999)");
    Shell.ok(
        "chart matrix sweep --set sweepX=a3_3 sweepY=a1_7 sweepPoints=3 -o",
        folder.resolve("map.svg"));
    assertThat(Files.readString(folder.resolve("map.svg")))
        .contains("Large juveniles: survive and stay", "Mature breeders: births");
    Shell.ok(
        "chart matrix life-cycle --set a2_2=0.5 --pin", saved, "-o", folder.resolve("pinned.svg"));
    assertThat(
            Shell.ok("run matrix --format json --scenario", folder.resolve("pinned.svg"))
                .json()
                .at("/parameters/a2_2")
                .asDouble())
        .isEqualTo(0.5);
    assertThat(Shell.run(Shell.STUDIES, "sweep matrix --vary a9_9=0,1").code()).isEqualTo(2);
    assertThat(
            Shell.run(
                    Shell.STUDIES, "chart matrix roots --animate a9_9 -o", folder.resolve("a.gif"))
                .err())
        .contains("a9_9 is outside the matrix");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a8_1=0.1|a8_1 is outside the matrix: Loggerhead turtle has 7 stages",
        "a0_1=1|count from 1",
        "a2_1=-0.1|a2_1: '-0.1' is out of range",
        "a21=1|Did you mean 'a2_1'",
        "births=1:2-8|'2-8' is outside the matrix",
        "births=1|ROWS:COLUMNS",
        "births=1:4-2|runs backwards",
        "startNumbers=1;2|2 numbers for 7 stages"
      })
  void aMistakeIsRefusedWithItsCause(String assignment, String cause) {
    Shell shell = Shell.run(Shell.STUDIES, "run matrix --set " + assignment);
    assertThat(shell.code()).isEqualTo(2);
    assertThat(shell.err()).contains(cause);
  }

  @Test
  void survivalAboveOneIsAWarning() throws IOException {
    assertThat(
            Shell.ok("run matrix --format json --set a3_3=0.99").json().get("warnings").toString())
        .contains("Survival is above 1", "Large juveniles", "1.0047");
    assertThat(Shell.ok("run matrix --format json").json().get("warnings")).isEmpty();
  }
}
