package org.fahan.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.util.List;
import org.fahan.study.Settings;
import org.fahan.study.Study;
import org.fahan.study.lesson.Sheets;
import org.fahan.study.lesson.Workbook;
import org.fahan.text.Glossary;
import org.fahan.text.Markup;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The page under a finger. */
class TouchTest extends InBrowser {
  private static final Study<?> LINEAGE = STUDIES.find("lineage");
  private Phone phone;

  @BeforeEach
  void holdAPhone() {
    assumeFalse(Browser.FIREFOX, "Only Chromium can be made a phone");
    phone = new Phone(browser, 390, 844);
  }

  private static int scrolled(String selector) {
    return browser.run("return document.querySelector(arguments[0]).scrollTop", selector).asInt();
  }

  private static String picture(String chart) {
    return browser
        .run(
            "return document.querySelector(arguments[0]).toDataURL()",
            "#chart-" + chart + " canvas")
        .asText();
  }

  @Test
  void aSwipeUpOverASliderScrollsAndOnlyItsThumbMovesIt() {
    browser.open(explorer, "model=lineage&page=overview");
    String usual = sentence(LINEAGE, Settings.DEFAULTS);
    phone.tap(phone.at("[name=pX]", 0.8, 0.5));
    phone.swipe(phone.at("[name=pX]", 0.8, 0.5), -60, 0);
    assertThat(browser.text("#sentence")).isEqualTo(usual);

    phone.swipe(phone.thumb("pX"), 100, 6);
    assertThat(Double.parseDouble(browser.value("[name=pX]"))).isBetween(0.55, 0.65);
    String moved =
        sentence(LINEAGE, LINEAGE.assign(Settings.DEFAULTS, "pX=" + browser.value("[name=pX]")));
    assertThat(browser.text("#sentence")).isEqualTo(moved);

    phone.swipe(phone.thumb("p"), 12, -90);
    assertThat(scrolled("#side-scroll")).isGreaterThan(30);
    assertThat(browser.text("#sentence")).isEqualTo(moved);
  }

  @Test
  void aSwipeOverAMapSetsNothingAndItsDotGoesUpWithTheFinger() {
    browser.screen(360, 640, false);
    browser.open(explorer, "model=lineage&page=maps");
    phone.swipe(phone.at("#chart-map .dot", 0.5, 0.5), 0, -30);
    assertThat(Double.parseDouble(browser.value("[name=ny1]"))).isGreaterThan(1.6);
    assertThat(scrolled("#stage")).isZero();

    String before = browser.text("#headlines");
    phone.swipe(phone.at("#chart-map", 0.7, 0.7), 5, -80);
    assertThat(scrolled("#stage")).isGreaterThan(20);
    assertThat(browser.text("#headlines")).isEqualTo(before);
  }

  @Test
  void aTapReadsAChartUntilItIsDismissedAndAPinchZoomsIt() {
    browser.open(explorer, "model=lineage&page=overview");
    phone.tap("#chart-populations");
    assertThat(browser.text(".tip")).contains("X (Teeria): ");
    phone.tap(".tip .close");
    assertThat(browser.has(".tip")).isFalse();

    String whole = picture("populations");
    phone.spread(phone.at("#chart-populations", 0.5, 0.5));
    assertThat(picture("populations")).isNotEqualTo(whole);
    phone.tap("#chart-populations .fit");
    assertThat(picture("populations")).isEqualTo(whole);

    phone.tap("#sentence .term");
    assertThat(browser.text("#bubble"))
        .isIn(Glossary.all().stream().map(term -> Markup.plain(term.meaning())).toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"model=herds&page=inequality&runs=4", "model=matrix&page=years&preset=polar-bear"})
  void aPagesOwnSlidersHaveATrack(String state) {
    browser.open(explorer, state);
    assertThat(phone.hidden("#strip .control:not(.idle) .track")).isEmpty();
    assertThat(
            browser
                .run(
                    "return Math.min(...[...document.querySelectorAll('#strip .control:not(.idle)"
                        + " .track')].map(each => each.clientWidth))")
                .asInt())
        .isGreaterThan(120);
    assertThat(browser.run("return document.documentElement.scrollWidth").asInt()).isEqualTo(390);
  }

  @Test
  void aDoubleTapOnTryItOnlyTries() {
    browser.open(explorer, "lesson=sepaade");
    phone.tap(".choice");
    double[] button = phone.at("#lesson-next", 0.5, 0.5);
    phone.tap(button);
    phone.tap(button);
    browser.settle();
    assertThat(List.of(browser.has("#lesson-task"), browser.has(".explanation")))
        .containsExactly(true, false);
  }

  @Test
  void workIsHandedInAsTextWhereNoFileCanBeSaved() {
    browser.open(explorer, "lesson=sepaade");
    phone.tap(".choice");
    browser.go("lesson=sepaade&step=6");
    browser.type("#lesson-student", "Student Two");
    phone.tap("#lesson-other");
    Workbook book =
        Sheets.workbook(
            "pasted", "Here is my work:\n" + browser.value("#work-text") + "\nThanks", STUDIES);
    assertThat(book.student()).isEqualTo("Student Two");
    assertThat(book.answers().get(0).choice()).isZero();
  }

  @Test
  void theThemeIsRememberedAndALinkToAFileWarns() {
    browser.open(explorer, "model=lineage");
    phone.tap("#menu");
    assertThat(browser.text("#link-warning")).contains("works nowhere else");
    browser.click("#theme option[value=dark]");
    browser.open(explorer, "model=lineage");
    assertThat(browser.has("html.dark")).isTrue();
  }

  @Test
  void aComparisonsCsvHasItsPinsAndLeavingALessonKeepsTheFocus() throws IOException {
    browser.open(explorer, "model=lineage&page=overview&pX=0.2&pin=pX%3D0.4");
    phone.tap("#chart-populations .more");
    assertThat(Browser.read(browser.download("#save-table", "lineage-chart-populations.csv")))
        .contains("0.4", "Now");

    browser.open(explorer, "lesson=sepaade");
    browser.type("#lesson-close", "\ue007");
    assertThat(
            browser
                .run(
                    "return document.activeElement.checkVisibility() && document.activeElement !=="
                        + " document.body")
                .asBoolean())
        .isTrue();
  }
}
