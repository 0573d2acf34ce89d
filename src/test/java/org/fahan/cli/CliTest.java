package org.fahan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.fahan.Small;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.study.scenario.Scenario;
import org.fahan.study.scenario.ScenarioWriter;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CliTest {
  @TempDir Path folder;

  @Test
  void runGivesTheDocumentedJson() throws IOException {
    JsonNode json = Shell.ok("run lineage --format json").json();
    assertThat(json.fieldNames())
        .toIterable()
        .contains("model", "seed", "parameters", "warnings", "measures", "tables");
    assertThat(json.at("/measures/rStar").asDouble()).isCloseTo(1.1317038058018, within(1e-12));
    assertThat(json.at("/parameters/pX").asDouble()).isEqualTo(0.3125);
    assertThat(json.at("/tables/roots")).hasSize(6);
    assertThat(Shell.ok("run lineage --table roots").out()).startsWith("re,im").hasLineCount(7);
  }

  @ParameterizedTest
  @CsvSource({
    "lineage,pX p pPrime no ny1 ny2,rStar growthPerPeriod f1 dampingRatio,populations roots,roots"
        + " projection stable elasticities",
    "age-sets,pX sepaadeStart sepaadeEnd,growthPerPeriod steadyNsr,wives,periods",
    "calibration,nrr nrrX shareYoung shareYoungX firstSet pPrime targetNsr,p pX pPrime ny1 no"
        + " nsr,region,published",
    "herds,runs years,survival meanHouseholds meanPeople meanCattle,trajectories survival,timeline",
    "kinship,pattern e0 fertility marriage ageGap founders years runs egos cousins count lifeTable"
        + " fertilityTable population,paternalCousins maternalCousins ratio egos everLived"
        + " growthPerYear e0Female e0Male,cousins,kin"
  })
  void theIdsThatScriptsRelyOnAreListed(
      String model, String parameters, String measures, String charts, String tables)
      throws IOException {
    JsonNode json = Shell.ok("list --format json", model).json();
    Map.of("parameters", parameters, "measures", measures, "charts", charts, "tables", tables)
        .forEach(
            (key, ids) ->
                assertThat(json.get(key).findValuesAsText("id"))
                    .contains(ids.split(" "))
                    .doesNotHaveDuplicates());
    assertThat(Shell.ok("list").out()).contains(model);
  }

  @Test
  void laterSourcesWin() throws IOException {
    Path scenario =
        Files.writeString(
            folder.resolve("s.json"),
            "{\"model\":\"lineage\",\"parameters\":{\"p\":0.7,\"no\":0.5}}");
    JsonNode parameters =
        Shell.ok(
                "run --set no=0,25 ny2=1 lineage --preset complete-sepaade --format json"
                    + " --scenario",
                scenario)
            .json()
            .get("parameters");
    assertThat(Stream.of("pX", "p", "no", "ny2").map(id -> parameters.get(id).asDouble()))
        .containsExactly(0.0, 0.7, 0.25, 1.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "svg", "PDF"})
  void aFigureGivesItsResultBack(String ending) {
    Path figure = folder.resolve("mon été." + ending);
    String settings = "--set runs=20 --set calving=0.7 --seed 5";
    Shell.ok("chart herds survival --caption --size 400x300 " + settings + " -o", figure);
    assertThat(Shell.ok("run herds --format json --scenario", figure))
        .isEqualTo(Shell.ok("run herds --format json " + settings));
  }

  @Test
  void shardsTogetherAreTheWholeSweep() {
    String sweep =
        "sweep herds --set runs=5 years=60 --vary calving=0.5:0.7:3 --vary startingHerd=20:60:3";
    List<String> whole = Shell.ok(sweep).out().lines().toList();
    List<String> rows = new ArrayList<>(whole.subList(0, 1));
    for (int shard = 1; shard <= 4; shard++) {
      List<String> part =
          Shell.ok(sweep + " --threads " + shard + " --shard " + shard + "/4")
              .out()
              .lines()
              .toList();
      assertThat(part.get(0)).isEqualTo(whole.get(0));
      rows.addAll(part.subList(1, part.size()));
    }
    assertThat(rows).hasSize(10).isEqualTo(whole);
    assertThat(rows.get(5)).startsWith("0.6,40,");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "run linage|Did you mean 'lineage'?",
        "rnu lineage|Did you mean 'run'?",
        "run|MODEL",
        "run lineage --set pX=2|pX: '2' is out of range. Allowed: a number from 0 to 1.",
        "run lineage --set pX=NaN|'NaN' is not a number",
        "run lineage --set pXx=1|Did you mean 'pX'?",
        "run lineage --set pX|Write ID=VALUE",
        "run lineage --set|Missing ID=VALUE",
        "run lineage --preset calibrate|Did you mean 'calibrated'?",
        "run lineage --tabel roots|Did you mean '--table'?",
        "run lineage --format xml|Allowed: text, json",
        "run lineage --threads 0|threads: '0' is out of range",
        "run lineage --seed x|seed: 'x'",
        "run lineage --scenario nowhere.json|no such file",
        "run lineage --socsim somewhere|not an option of the model 'lineage'",
        "run herds --set runs=1.5|not a whole number",
        "run herds --set runs=1000000000|out of range",
        "chart lineage root -o x.png|Did you mean 'roots'?",
        "chart lineage roots -o x.jpg|Allowed: .png, .svg, .pdf",
        "chart lineage roots -o x.png --size 99999x99999|size: '99999x99999' is not allowed",
        "chart lineage roots -o no/folder/x.png|its folder does not exist",
        "chart lineage roots -o x.gif|--animate",
        "sweep lineage --vary pX=0:1|ID=FROM:TO:COUNT",
        "sweep lineage --vary pX=0:1:2000 --vary p=0:1:2000|The limit is 1,000,000",
        "sweep lineage --vary pX=0:1:3 --shard 0/2|I from 1 to N"
      })
  void aMistakeGetsItsCauseAndCodeTwo(String line, String message) {
    Shell shell = Shell.run(Shell.STUDIES, line);
    assertThat(shell.err()).contains(message).hasLineCount(1);
    assertThat(shell.code()).isEqualTo(2);
    assertThat(shell.out()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
  @Tag("slow")
  void outputIgnoresTheLocale(String tag) throws IOException {
    List<String> expected = outputs();
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      assertThat(outputs()).isEqualTo(expected);
    } finally {
      Locale.setDefault(before);
    }
  }

  private List<String> outputs() throws IOException {
    List<String> outputs = new ArrayList<>();
    Path figure = folder.resolve("figure.svg");
    Studies studies = Studies.builtIn();
    for (Study<?> study : studies.all()) {
      Path scenario = folder.resolve("small.json");
      ScenarioWriter.save(Scenario.of(study, Small.settings(study)), scenario);
      outputs.add(
          Shell.run(studies, "list", study.id().toUpperCase(Locale.ROOT)).succeeded().out());
      outputs.add(
          Shell.run(studies, "run " + study.id() + " --format json --scenario", scenario)
              .succeeded()
              .out());
      Shell.run(
              studies,
              "page " + study.id() + " " + study.pages().get(0).id() + " --caption --scenario",
              scenario,
              "-o",
              figure)
          .succeeded();
      outputs.add(Files.readString(figure));
    }
    return outputs;
  }

  @Test
  void aSweepVariesChoicesByListOrByNumber() {
    String out =
        Shell.ok(
                "sweep kinship --set runs=1 founders=100 years=50 --vary pattern=1:7:2"
                    + " marriage=monogamy,polygyny")
            .out();
    assertThat(out.lines().map(line -> line.replaceFirst("([^,]*,[^,]*).*", "$1")))
        .containsExactly(
            "pattern,marriage", "1,monogamy", "1,polygyny", "7,monogamy", "7,polygyny");
  }

  @Test
  void aFileAloneOpensTheWindow() {
    assertThat(Shell.ok("class.fahan").out()).isEqualTo("window Optional[class.fahan]");
    assertThat(Shell.ok("--help").out()).contains("sweep", "reproduce");
    assertThat(Shell.ok("sweep --help").out()).contains("--shard");
  }

  @Test
  @Tag("slow")
  void reproduceWritesOneSelfContainedPage() throws IOException {
    Path report = folder.resolve("report.html");
    Shell.ok("reproduce -o", report);
    String html = Files.readString(report);
    Shell.STUDIES
        .all()
        .forEach(
            study ->
                study
                    .papers()
                    .forEach(paper -> assertThat(html).contains(paper.citation().substring(0, 8))));
    assertThat(html.replaceAll("src=\"data:[^\"]*\"", "CHART"))
        .contains(
            "CHART",
            "<td class=\"agrees\">",
            "<td class=\"fitted\">",
            "<td class=\"misprint\">",
            "<td class=\"not-reproduced\">")
        .doesNotContain("src=", "<script", "<link", "NaN", "_{");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "list",
        "list herds --format json",
        "run lineage --set pX=0.1 no=1 --set p=0.5 --preset strictest --seed 3 --seed 4 --threads 1"
            + " --format json",
        "run lineage --table roots",
        "run lineage --set pX",
        "run lineage --set pX=1 herds",
        "run linage --seed 1",
        "run lineage --table"
      })
  void thePlainReaderOfArgumentsAgreesWithTheFullOne(String line) {
    // An end of options changes nothing, but only the full parser knows it.
    Shell full =
        Shell.run(
            Shell.STUDIES,
            line.endsWith("--table")
                ? line.replace("run lineage", "run --seed 1 lineage")
                : line + " --");
    assertThat(Shell.run(Shell.STUDIES, line)).isEqualTo(full);
  }
}
