package org.fahan.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.fahan.chart.Ink;
import org.fahan.study.Evaluation;
import org.fahan.study.Playback;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.study.lesson.Answer;
import org.fahan.study.lesson.Lesson;
import org.fahan.study.lesson.Lessons;
import org.fahan.study.lesson.Sheets;
import org.fahan.study.lesson.Teller;
import org.fahan.study.lesson.Workbook;
import org.fahan.study.scenario.Scenario;
import org.fahan.study.scenario.ScenarioReader;
import org.fahan.text.Markup;
import org.fahan.web.wire.Contents;
import org.junit.jupiter.api.Test;

/** The page as a student uses it. */
class ReaderTest extends InBrowser {
  private static final Study<?> LINEAGE = STUDIES.find("lineage");
  private static final String ARROW_RIGHT = "\ue014";

  private static String picture(String selector) {
    return browser
        .run("return document.querySelector(arguments[0] + ' canvas').toDataURL()", selector)
        .asText();
  }

  private static Settings slid(Study<?> study, Settings before, String id) {
    return study.assign(before, id + "=" + browser.value("input[type=range][name=" + id + "]"));
  }

  @Test
  void aDragMovesTheChartsAndItsLinkReopensThem() {
    browser.open(explorer, "");
    assertThat(browser.text(".start-card h3").lines())
        .hasSize((int) STUDIES.entries().stream().filter(Studies.Entry::isTab).count());
    browser.click("#explore-lineage");
    browser.click("#page-lineage-overview");
    String before = picture("#chart-populations");
    browser.drag("[name=pX]", "mouse", 0.33, 0.7);
    Settings moved = slid(LINEAGE, Settings.DEFAULTS, "pX");
    assertThat((Double) moved.get(LINEAGE.parameter("pX"))).isBetween(0.65, 0.78);
    assertThat(browser.text("#sentence")).isEqualTo(sentence(LINEAGE, moved));
    assertThat(picture("#chart-populations")).isNotEqualTo(before);

    browser.click("#pin");
    browser.type("[name=pX]", ARROW_RIGHT);
    Settings stepped = slid(LINEAGE, moved, "pX");
    assertThat(stepped).isNotEqualTo(moved);
    String headlines = browser.text("#headlines");
    browser.until(
        "the address",
        () ->
            address()
                .startsWith(
                    "model=lineage&page=overview&pX="
                        + stepped.text(LINEAGE.parameter("pX"))
                        + "&pin="));
    browser.open(explorer, address());
    assertThat(browser.text("#headlines")).isEqualTo(headlines).contains("Now");
    assertThat(browser.text("#sentence")).isEqualTo(sentence(LINEAGE, stepped));
  }

  @Test
  void theNewestSettingsWinOverAnEnsembleThatIsStillRunning() {
    Study<?> herds = STUDIES.find("herds");
    browser.visit(explorer.toUri() + "#model=herds&page=overview&runs=100000");
    browser.until(
        "a partial picture", () -> browser.has("#progress") && browser.has(".card:not(.stale)"));
    browser.run(
        "const runs = document.querySelector('[name=runs]'); runs.value = runs.min;"
            + " runs.dispatchEvent(new Event('input'))");
    browser.settle();
    Quantity first =
        (Quantity)
            herds.modelParameters().stream()
                .filter(Quantity.class::isInstance)
                .findFirst()
                .orElseThrow();
    browser.drag("[name=" + first.id() + "]", "mouse", 0.2, 0.6);
    assertThat(browser.text("#sentence"))
        .isEqualTo(
            sentence(herds, slid(herds, slid(herds, Settings.DEFAULTS, "runs"), first.id())));
    assertThat(browser.has(".stale")).isFalse();
  }

  @Test
  void aBadAddressGetsAMessageAndTheDefault() {
    browser.open(explorer, "model=lineage&page=nowhere&pX=7&p=0.5&%3Cimg%20src=x%3E");
    assertThat(browser.text("#messages"))
        .contains(
            "Unknown page 'nowhere'", "pX: '7' is out of range", "Unknown parameter '<img src'");
    assertThat(browser.has("#messages img")).isFalse();
    assertThat(browser.text("#sentence"))
        .isEqualTo(sentence(LINEAGE, LINEAGE.assign(Settings.DEFAULTS, "p=0.5")));
  }

  @Test
  void watchPlaysAndStepsAndAMapSetsTheSliders() {
    browser.open(explorer, "model=lineage&page=watch");
    Playback playback = LINEAGE.page("watch").playback().orElseThrow();
    String time = "[name=" + playback.time().id() + "]";
    double start = Double.parseDouble(browser.value(time));
    String before = picture(".card");
    browser.click("#step-on");
    browser.until("the step's end", () -> browser.text("#play").equals("Play"));
    browser.settle();
    assertThat(Double.parseDouble(browser.value(time)))
        .isEqualTo(playback.stepped(start, 1, playback.time().slider()));
    assertThat(picture(".card")).isNotEqualTo(before);

    browser.click("#page-lineage-maps");
    browser.drag(".card canvas", "mouse", 0.4, 0.6);
    assertThat(browser.value("#preset")).isEmpty();
    browser.click("#reset");
    assertThat(browser.value("#preset")).isEqualTo(LINEAGE.presets().get(0).id());
  }

  @Test
  void aMatrixsEntriesHaveSlidersAndAPlaceInTheAddress() {
    Study<?> matrix = STUDIES.find("matrix");
    browser.open(explorer, "model=matrix&a2_1=0.5&a99_1=1");
    assertThat(browser.text("#messages")).contains("a99_1");
    assertThat(browser.text("#sentence"))
        .isEqualTo(sentence(matrix, matrix.assign(Settings.DEFAULTS, "a2_1=0.5")));
    browser.drag("[name=a2_1]", "mouse", 0.5, 0.15);
    Settings moved = slid(matrix, Settings.DEFAULTS, "a2_1");
    assertThat(browser.text("#sentence")).isEqualTo(sentence(matrix, moved));
    browser.until(
        "the address", () -> address().endsWith("&a2_1=" + moved.text(matrix.parameter("a2_1"))));
    assertThat(address()).doesNotContain("a2_1=0.5");
  }

  @Test
  void theDesktopOpensWhatThePageSaves() throws IOException {
    browser.open(explorer, "model=lineage&page=overview&pX=0.2&pin=pX%3D0.4");
    Settings shown = LINEAGE.assign(Settings.DEFAULTS, "pX=0.2");
    browser.click("#chart-populations .more");
    assertThat(browser.text("#description")).contains("starts at");
    assertThat(browser.text("#sheet tbody tr").lines())
        .hasSameSizeAs(
            new Evaluation(LINEAGE, shown, WORK)
                .chart(LINEAGE.page("overview").charts().get(0))
                .data()
                .rows());
    Path image = browser.download("#save-image", "lineage-populations.png");
    BufferedImage pixels = ImageIO.read(image.toFile());
    assertThat(pixels.getWidth()).isEqualTo(1600);
    assertThat(pixels.getRGB(0, 0, 1600, 1000, null, 0, 1600))
        .contains(0xff000000 | Ink.BLUE.rgb(false));
    browser.click("#sheet-close");
    browser.click("#menu");
    for (Path file : List.of(image, browser.download("#save-scenario", "lineage.fahan"))) {
      Scenario opened = ScenarioReader.open(file, STUDIES);
      assertThat(opened.settings()).isEqualTo(shown);
      assertThat(opened.pinned()).containsExactly(LINEAGE.assign(Settings.DEFAULTS, "pX=0.4"));
    }
  }

  @Test
  void everyLessonOpensAndALinkPastItsEndGivesNoAnswerAway() {
    browser.open(explorer, "");
    for (String id : Lessons.ids()) {
      Lesson lesson = Lessons.builtIn(id, STUDIES);
      browser.run(
          "location.hash = arguments[0]", "lesson=" + id + "&step=" + (lesson.steps().size() + 1));
      browser.until(
          id,
          () ->
              browser.text("#lesson .eyebrow").equals(Markup.plain(lesson.title()))
                  || browser.has(".message"));
      assertThat(browser.text("#messages")).isEmpty();
    }
    browser.until("the marks", () -> !browser.text(".recap p").isBlank());
    assertThat(browser.text(".recap p").lines()).containsOnly("This step was not finished.");
  }

  @Test
  void aLessonIsFinishedAcrossAReloadAndHandedIn() {
    Lesson lesson = Lessons.builtIn("sepaade", STUDIES);
    Path page = page("lesson", Contents.of("", lesson));
    browser.open(page, "");
    for (Lesson.Step step : lesson.steps()) {
      assertThat(browser.text("#lesson h2")).isEqualTo(Markup.plain(step.title()));
      if (!step.choices().isEmpty()) {
        browser.click("#lesson-next");
        assertThat(browser.text("#lesson-missing")).containsIgnoringCase("choose");
        browser.click(".choice:nth-child(" + (Math.max(0, step.answer()) + 1) + ") input");
      }
      step.estimate().ifPresent(estimate -> browser.type("#lesson-number", "4"));
      if (!step.reason().isEmpty()) {
        browser.type("#lesson-reason", "<b>They wait.");
      }
      while (!browser.has("#lesson-explanation")) {
        if (browser.has("#lesson-show")) {
          browser.click("#lesson-show");
        }
        browser.click("#lesson-next");
      }
      assertThat(browser.text("#lesson-explanation"))
          .isEqualTo(Markup.plain(new Teller(step, WORK).explain().text()).replace("**", ""));
      browser.click("#lesson-next");
      if (step.equals(lesson.steps().get(0))) {
        browser.open(page, "");
      }
    }
    browser.type("#lesson-student", "Student One");
    assertThat(browser.text(".recap")).contains("You predicted well.");
    String name = Contents.of("", lesson).fileName() + "-student-one.html";
    String handedIn = Browser.read(browser.download("#lesson-hand-in", name));
    assertThat(handedIn)
        .contains("src=\"data:image/png;base64,")
        .doesNotContain("figure:0", "<b>They");
    Workbook book = Sheets.workbook(name, handedIn, STUDIES);
    assertThat(book.student()).isEqualTo("Student One");
    assertThat(book.isFinished()).isTrue();
    assertThat(book.answers()).allMatch(answer -> answer.phase() == Answer.Phase.EXPLAINED);
  }

  @Test
  void progressThatTheLastReleaseStoredIsCarriedOver() {
    browser.open(explorer, "");
    browser.run(
        "localStorage.clear(); Object.assign(localStorage, JSON.parse(arguments[0]))",
        Browser.read(Path.of("src/test/resources/format-2/browser-storage.json")));
    browser.open(explorer, "lesson=sepaade");
    assertThat(browser.text("#lesson-verdict"))
        .isEqualTo("You predicted well. The model gives 1.33.");
    assertThat(browser.value("#lesson-notes")).isEqualTo("Why was 1.4 wrong?");
    browser.run("localStorage.clear()");
  }
}
