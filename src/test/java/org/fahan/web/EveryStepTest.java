package org.fahan.web;

import static org.assertj.core.api.Assertions.assertThat;

import org.fahan.study.lesson.Lessons;
import org.fahan.study.lesson.Pupil;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EveryStepTest extends InBrowser {
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void eachStepIsMarkedByItsKey(boolean right) {

    for (String id : Pupil.lessons()) {
      browser.open(explorer, "lesson=" + id);
      for (Pupil.Turn turn : Pupil.turns(Lessons.builtIn(id, STUDIES), right)) {
        browser.tap("label.choice:nth-child(" + (turn.choice() + 1) + ") input");
        if (!turn.number().isEmpty()) {
          browser.press("#lesson-number", turn.number());
        }
        if (turn.reason()) {
          browser.press("#lesson-reason", "A reason.");
        }
        browser.next(() -> browser.tap("#lesson-next"));
        browser.until("the verdict", () -> !browser.text("#lesson-verdict").isEmpty());
        assertThat(browser.text("#lesson-verdict")).as(id).startsWith(turn.verdict());
        browser.tap("#lesson-next");
      }
    }
  }
}
