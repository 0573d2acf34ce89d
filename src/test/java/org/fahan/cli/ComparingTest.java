package org.fahan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fahan.chart.Viewport;
import org.fahan.study.lesson.Answer;
import org.fahan.study.lesson.Sheets;
import org.fahan.study.lesson.Workbook;
import org.fahan.study.scenario.Scenario;
import org.fahan.study.scenario.ScenarioReader;
import org.fahan.study.scenario.Viewing;
import org.fahan.text.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Pins, views, titles and worksheets from the command line. */
class ComparingTest {
  private static final Path HANDOUT = Path.of("src/test/resources/format-2/scenario.fahan");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"png", "svg", "pdf"})
  void pinsAndViewsComeBackFromAFigure(String ending) {
    Path figure = folder.resolve("figure." + ending);
    Shell.ok("page lineage overview --size 600x400 --scenario", HANDOUT, "-o", figure);
    Scenario back = ScenarioReader.open(figure, Shell.STUDIES);
    assertThat(back).isEqualTo(ScenarioReader.open(HANDOUT, Shell.STUDIES));
    assertThat(back.viewing().pins())
        .extracting(pin -> pin.settings().toString())
        .containsExactly(" seed=1", "no=0.4 pX=0.1 seed=1");
    assertThat(back.viewing().charts().get("populations"))
        .isEqualTo(Viewport.HOME.withLog(Optional.of(false)).withLock(true).toggled("Y"));
    assertThat(back.viewing().charts().get("roots").x())
        .contains(new Viewport.Range("Real part", -0.5, 0.5));
  }

  @Test
  void pinsAreNamedForTheirFilesAndATitleStaysText() throws IOException {
    Shell.ok("run lineage --set pX=0.1 --save", folder.resolve("strict.fahan"));
    Shell.ok("run lineage --set pX=0.8 --save", folder.resolve("lax.fahan"));
    Path figure = folder.resolve("figure.svg");
    Shell.ok(
        "chart lineage populations --source --size slide --pin",
        folder.resolve("strict.fahan"),
        "--pin",
        folder.resolve("lax.fahan"),
        "--title",
        "A <b> & c",
        "-o",
        figure);
    assertThat(Files.readString(figure))
        .contains("A &lt;b&gt; &amp; c", "Ming Kang")
        .doesNotContain("<b>");
    assertThat(ScenarioReader.open(figure, Shell.STUDIES).viewing().pins())
        .extracting(Viewing.Pin::name)
        .containsExactly("strict", "lax");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'pins': {}|pins must be a list",
        "'pins': [{}, {}, {}, {}, {}]|4 pins at most",
        "'pins': [{'nmae': 'a'}]|Did you mean 'name'?",
        "'sideBySide': 3|Allowed: true, false"
      })
  void aMistakeInAViewIsNamedWithItsLine(String part, String cause) {
    assertThatThrownBy(
            () ->
                ScenarioReader.read("s.json", "{'model': 'lineage',\n" + part + "}", Shell.STUDIES))
        .isInstanceOf(BadInput.class)
        .hasMessageContainingAll("s.json, line 2", cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{'root': {}}|Did you mean 'roots'?",
        "{'roots': {'x': {'axis': '', 'from': 2, 'to': 1}}}|from a lower number",
        "{'roots': {'x': {'from': 2}}}|is missing"
      })
  void aMistakeInOneChartsViewCostsOnlyThatView(String charts, String cause) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("s.json"),
            "{'model': 'lineage', 'parameters': {'pX': 0.5},\n'charts': " + charts + "}");
    List<String> notices = new ArrayList<>();
    assertThat(ScenarioReader.open(file, Shell.STUDIES, notices::add).settings())
        .hasToString("pX=0.5 seed=1");
    assertThat(notices).singleElement().asString().contains("s.json, line 2", cause);
  }

  @Test
  void aCaptionListsAsChangesOnlyWhatChanged() {
    assertThat(Shell.ok("run lineage --set no=1").out())
        .contains("with changes: no = 1. Unchanged: pX = 0.3125;");
  }

  @Test
  void aWorksheetHidesWhatItsKeyShows() throws IOException {
    Path lesson =
        Files.writeString(
            folder.resolve("l.lesson"),
            Files.readString(Path.of("src/test/resources/format-2/lesson.lesson"))
                + "choice: <img src=x>\nanswer: Right & proper\n");
    Path page = folder.resolve("page.html");
    Shell.ok("lesson", lesson, "-o", page);
    assertThat(Files.readString(page))
        .contains(
            "A number {and a reason}",
            "☐ A. &lt;img src=x&gt;",
            "☐ B. Right &amp; proper",
            "Why that much?")
        .doesNotContain("4.2%", "☒", "It falls");
    Shell.ok("lesson --answers", lesson, "-o", page);
    assertThat(Files.readString(page))
        .contains(
            "☒ B. Right &amp; proper", "+4.2%, give or take 0.5 points", "It falls to +4.2%.");
    assertThat(Shell.run(Shell.STUDIES, "lesson", lesson, "-o", lesson).err())
        .contains("the lesson itself");
  }

  @Test
  void whatFormatTwoStoredOpensWhole() throws IOException {
    Scenario scenario = ScenarioReader.open(HANDOUT, Shell.STUDIES);
    for (String figure : List.of("figure.png", "figure.svg", "figure.pdf")) {
      assertThat(ScenarioReader.open(HANDOUT.resolveSibling(figure), Shell.STUDIES))
          .isEqualTo(scenario);
    }
    Workbook fromABrowser =
        Sheets.workbook(
            "",
            Files.readString(HANDOUT.resolveSibling("handed-in-from-a-browser.html")),
            Shell.STUDIES);
    assertThat(fromABrowser.student()).isEqualTo("Student 7");
    assertThat(fromABrowser.answers().get(0))
        .extracting(Answer::number, Answer::reason, Answer::notes)
        .containsExactly("4.5", "Fewer daughters.", "From a phone.");
    Workbook book =
        Sheets.workbook(
            "", Files.readString(HANDOUT.resolveSibling("handed-in.html")), Shell.STUDIES);
    assertThat(book.student()).isEqualTo("A student");
    assertThat(book.answers())
        .containsExactly(
            new Answer(
                -1,
                "4",
                "Fewer daughters",
                Answer.Phase.EXPLAINED,
                "It fell.",
                List.of(scenario),
                ""));
  }
}
