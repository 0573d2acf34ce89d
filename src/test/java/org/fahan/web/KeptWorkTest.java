package org.fahan.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

/** The page loses nothing to a reload, Back, Reset, a second tab or a second student. */
class KeptWorkTest extends InBrowser {
  private static String hash() {
    return browser.run("return document.getElementById('app').dataset.address").asText();
  }

  private static void reload() {
    browser.until("the address", () -> address().equals(hash()));
    browser.post("/refresh", Map.of());
    browser.settle();
  }

  private static void enter(String id, String text) {
    browser.type("#panel-" + id + "-typed", Browser.ALL + text + Browser.TAB);
  }

  @Test
  void pinsAndSettingsOutlastAReloadBackAndReset() {
    browser.open(explorer, "model=lineage&page=overview");
    enter("pX", "0.2");
    browser.click("#pin");
    browser.click("#tab-matrix");
    browser.click("#panel summary");
    enter("steps", "17");
    reload();
    browser.post("/back", Map.of());
    browser.until("Back", () -> hash().startsWith("model=lineage&page=overview&pX=0.2&pin="));
    browser.click("#reset");
    assertThat(hash()).isEqualTo("model=lineage&page=overview&pin=pX%3D0.2");
    browser.click("#undo");
    assertThat(browser.value("#panel-pX-typed")).isEqualTo("0.2");
    browser.post("/forward", Map.of());
    browser.until("Forward", () -> hash().contains("steps=17"));
  }

  @Test
  void aNumberThatIsStillBeingTypedOutlastsLeavingThePage() {
    browser.open(explorer, "model=lineage&page=overview");
    browser.type("#panel-pX-typed", Browser.ALL + "0.3456");
    browser.open(explorer, "page=start");
    browser.click("#tab-lineage");
    assertThat(browser.value("#panel-pX-typed")).isEqualTo("0.3456");
  }

  @Test
  void aMatrixOpenedFromLineagesTravelsInTheLink() {
    browser.open(explorer, "model=lineage&page=flows&pX=0.2");
    browser.click("#strip > button");
    String sentence = browser.text("#sentence");
    String link = hash();
    browser.forget(explorer);
    browser.open(explorer, link);
    assertThat(browser.text("#sentence")).isEqualTo(sentence);
    assertThat(link).startsWith("model=matrix");
    assertThat(browser.text("#messages")).isEmpty();
  }

  @Test
  void aSecondStudentStartsCleanAndTheFirstGetsHerWorkBack() {
    browser.open(explorer, "lesson=sepaade&step=2");
    browser.type("#lesson-reason", "Her reason");
    browser.open(explorer, "lesson=sepaade");
    assertThat(browser.text("#messages")).contains("If that was not your work");
    browser.click("#lesson-again");
    assertThat(browser.text("#lesson-foot")).contains("Step 1 of 5");
    browser.click("#menu");
    browser.click("#sheet details:nth-of-type(2) summary");
    browser.until("the list", () -> browser.has("button.earlier"));
    browser.click("button.earlier");
    assertThat(browser.value("#lesson-reason")).isEqualTo("Her reason");
  }

  @Test
  void aClickInASecondTabErasesNothing() {
    browser.open(explorer, "lesson=sepaade&step=2");
    String first = browser.tab();
    browser.post(
        "/window", Map.of("handle", browser.post("/window/new", Map.of()).get("handle").asText()));
    browser.open(explorer, "lesson=sepaade&step=2");
    String second = browser.tab();
    browser.type("#lesson-reason", "In the second tab");
    browser.post("/window", Map.of("handle", first));
    browser.click("#lesson-back");
    browser.open(explorer, "lesson=sepaade&step=2");
    assertThat(browser.value("#lesson-reason")).isEqualTo("In the second tab");
    browser.post("/window", Map.of("handle", second));
    browser.visit("about:blank");
    browser.post("/window", Map.of("handle", first));
  }

  @Test
  void whereStorageIsRefusedTheReaderIsToldAndLeavingKeepsTheAnswers() {
    browser.open(explorer, "page=start");
    browser.run(
        "Storage.prototype.setItem = () => { throw new DOMException('', 'SecurityError'); }");
    browser.go("lesson=sepaade&step=2");
    browser.type("#lesson-reason", "Kept all the same");
    assertThat(browser.text("#messages")).contains("keeps nothing");
    browser.click("#lesson-close");
    browser.go("lesson=sepaade");
    assertThat(browser.value("#lesson-reason")).isEqualTo("Kept all the same");
  }

  @Test
  void aTableAskedForDuringALongRunHoldsNothingUp() {
    browser.visit(explorer.toUri() + "#model=kinship&page=overview&runs=1000");
    browser.until("the page", () -> browser.has(".more"));
    browser.tap(".more");
    browser.tap("#sheet-close");
    browser.tap("#reset");
    browser.click("#tab-lineage");
    assertThat(browser.text("#sentence")).contains("Sepaade");
  }
}
