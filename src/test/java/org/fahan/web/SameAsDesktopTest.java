package org.fahan.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.assertj.core.api.SoftAssertions;
import org.fahan.Small;
import org.fahan.files.Csv;
import org.fahan.study.ChartSpec;
import org.fahan.study.Computation;
import org.fahan.study.Evaluation;
import org.fahan.study.Page;
import org.fahan.study.Preset;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;
import org.fahan.study.Study;
import org.fahan.study.TableSpec;
import org.fahan.study.Tables;
import org.fahan.study.Work;
import org.fahan.study.scenario.Scenario;
import org.fahan.text.BadInput;
import org.fahan.text.Numbers;
import org.fahan.web.wire.Contents;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The browser's numbers against the JVM's. {@code -Dfahan.thorough=true} adds the slow charts. */
class SameAsDesktopTest extends InBrowser {
  private static final double TOLERANCE = 1e-9;
  private static final String TABLES = "src/test/resources/tables";
  private static final String MATRICES = "src/test/resources/matrices/layouts";
  private static final boolean THOROUGH = Boolean.getBoolean("fahan.thorough");

  static List<Study<?>> studies() {
    return List.copyOf(STUDIES.all());
  }

  private static String state(Study<?> study, Settings settings) {
    return "model=" + study.id() + "&" + settings.toString().strip().replace(' ', '&');
  }

  @ParameterizedTest
  @MethodSource("studies")
  void everyMeasureIsTheDesktopsAtTheDefaults(Study<?> study) throws IOException {
    browser.open(explorer, "model=" + study.id() + "&page=data");
    SoftAssertions softly = new SoftAssertions();
    compare(
        softly,
        new Evaluation(study, Settings.DEFAULTS, Work.unattended(Work.allCores())),
        "measures");
    softly.assertAll();
    assertThat(browser.text("#sentence")).isEqualTo(sentence(study, Settings.DEFAULTS));
  }

  /** The tables hold each run's history, and the scenes' data each person's. */
  @ParameterizedTest
  @MethodSource("studies")
  void everyTableAndChartHasTheDesktopsDataForASeed(Study<?> study) throws IOException {
    Settings settings = Small.settings(study).withSeed(123_456_789_012_345_678L);
    for (Page page : study.pages()) {
      if (page.playback().isPresent()) {
        Quantity time = page.playback().get().time();
        settings =
            settings.with(time, time.snap(0.7 * time.slider().min() + 0.3 * time.slider().max()));
      }
    }
    browser.open(explorer, state(study, settings) + "&page=data");
    Evaluation desktop = new Evaluation(study, settings, Work.unattended(Work.allCores()));
    SoftAssertions softly = new SoftAssertions();
    for (Map.Entry<String, TableSpec<?>> table : Tables.of(study).entrySet()) {
      if (THOROUGH || !table.getValue().source().isSlow()) {
        compare(softly, desktop, table.getKey());
      }
    }
    for (Page page : study.pages()) {
      if (THOROUGH || page.sources().stream().noneMatch(Computation::isSlow)) {
        browser.go(state(study, settings) + "&page=" + page.id());
        softly.assertThat(browser.text("#messages")).as(page.id()).isEmpty();
        for (ChartSpec<?> chart : page.charts()) {
          softly
              .assertThat(
                  browser
                      .run(
                          "return document.querySelector(arguments[0]).getAttribute('aria-label')",
                          "#chart-" + chart.id() + " canvas")
                      .asText())
              .as(chart.id())
              .isEqualTo(desktop.chart(chart).summary());
        }
      }
    }
    for (Preset preset :
        study.presets().stream().filter(each -> THOROUGH || !study.isRandom()).toList()) {
      browser.go("model=" + study.id() + "&page=data&preset=" + preset.id());
      compare(softly, desktop.at(preset.settings()), "measures");
    }
    softly.assertAll();
  }

  @Test
  void anImportedTableGoesWithThePageAndIsReadAlike() throws IOException {
    Study<?> study = STUDIES.find("expected-kin");
    Settings settings =
        study.assign(Settings.DEFAULTS, "lifeTable=src/test/resources/seeded-1.0.0/life-table.csv");
    browser.open(
        page("table", new Contents("", Scenario.of(study, settings), new Contents.Explorer(false))),
        "");
    SoftAssertions softly = new SoftAssertions();
    compare(softly, new Evaluation(study, settings, WORK), "kin");
    softly.assertAll();
    assertThat(
            browser.run("return document.querySelector('#panel-lifeTable').textContent").asText())
        .isEqualTo("life-table.csv");
    assertThat(browser.text("#sentence"))
        .isEqualTo(sentence(study, settings))
        .isNotEqualTo(sentence(study, Settings.DEFAULTS));
  }

  /** The readers lean on regular expressions, which TeaVM has written afresh. */
  @Test
  void everyTableThatTheDesktopReadsAsItStandsIsReadAlike() throws IOException {
    List<Path> files = new ArrayList<>();
    String samples = System.getProperty("fahan.samples", "");
    for (String each :
        THOROUGH && !samples.isEmpty()
            ? List.of(TABLES, samples + "/downloads", MATRICES)
            : List.of(TABLES, MATRICES)) {
      try (Stream<Path> listed = Files.list(Path.of(each))) {
        files.addAll(listed.sorted().toList());
      }
    }
    SoftAssertions softly = new SoftAssertions();
    for (String target :
        List.of("expected-kin lifeTable", "expected-kin fertilityTable", "matrix matrix")) {
      Study<?> study = STUDIES.find(target.split(" ", -1)[0]);
      List<Settings> read =
          files.stream().flatMap(file -> imported(study, target.split(" ", -1)[1], file)).toList();

      for (Settings settings : read) {
        browser.open(
            page(
                "table",
                new Contents(
                    "",
                    Scenario.of(study, settings).showing(study, Page.DATA),
                    new Contents.Explorer(false))),
            "");
        assertThat(browser.has("#app")).as(settings + ": " + browser.text("#why")).isTrue();
        compare(softly, new Evaluation(study, settings, WORK), "measures");
      }
      softly.assertThat(read).as(target).isNotEmpty();
    }
    softly.assertAll();
  }

  private static Stream<Settings> imported(Study<?> study, String parameter, Path file) {
    try {
      Settings settings = study.assign(Settings.DEFAULTS, parameter + "=" + file);
      new Evaluation(study, settings, WORK).readings();
      return Stream.of(settings);
    } catch (BadInput refusal) {
      return Stream.empty();
    }
  }

  private static void compare(SoftAssertions softly, Evaluation desktop, String id)
      throws IOException {
    compare(browser, softly, desktop, id);
  }

  /** Each model's measures and tables for a few seeded runs, on a page that is open. */
  static void compareBriefly(Browser browser) throws IOException {
    SoftAssertions softly = new SoftAssertions();
    for (Study<?> study : studies()) {
      Settings settings = Small.settings(study).withSeed(123_456_789_012_345_678L);
      browser.go(state(study, settings) + "&page=data");
      Evaluation desktop = new Evaluation(study, settings, WORK);
      compare(browser, softly, desktop, "measures");
      for (TableSpec<?> table : study.tables()) {
        if (!table.source().isSlow()) {
          compare(browser, softly, desktop, table.id());
        }
      }
      softly.assertThat(browser.text("#sentence")).isEqualTo(sentence(study, settings));
      if (study.id().equals("kinship")) {
        // "All" is infinity, which must be cast to the largest whole number.
        Settings all = study.assign(settings, "egos=all");
        browser.go(state(study, all) + "&page=data");
        compare(browser, softly, desktop.at(all), "measures");
      }
    }
    softly.assertAll();
  }

  private static void compare(Browser browser, SoftAssertions softly, Evaluation desktop, String id)
      throws IOException {
    StringBuilder expected = new StringBuilder();
    Csv.write(desktop.table(Tables.find(desktop.study(), id)), expected);
    List<CSVRecord> theirs = rows(browser.run("return fahan.table(arguments[0])", id).asText());
    List<CSVRecord> ours = rows(expected.toString());
    String where = id + " at " + desktop.settings();
    softly.assertThat(theirs.size()).as(where + ": rows").isEqualTo(ours.size());
    IntStream.range(0, Math.min(ours.size(), theirs.size()))
        .filter(row -> !same(ours.get(row).toList(), theirs.get(row).toList()))
        .findFirst()
        .ifPresent(
            row ->
                softly.fail(
                    "%s, row %d: %s on the desktop, %s in the browser",
                    where, row, ours.get(row).toList(), theirs.get(row).toList()));
  }

  private static List<CSVRecord> rows(String csv) throws IOException {
    return CSVParser.parse(csv, CSVFormat.RFC4180).getRecords();
  }

  private static boolean same(List<String> ours, List<String> theirs) {
    return ours.size() == theirs.size()
        && IntStream.range(0, ours.size())
            .allMatch(
                i -> {
                  double a = Numbers.parse(ours.get(i)).orElse(Double.NaN);
                  double b = Numbers.parse(theirs.get(i)).orElse(Double.NaN);
                  return ours.get(i).equals(theirs.get(i))
                      || Math.abs(a - b) <= TOLERANCE * Math.max(1, Math.abs(a));
                });
  }
}
