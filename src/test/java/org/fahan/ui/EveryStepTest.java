package org.fahan.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.concurrent.TimeoutException;
import javafx.scene.control.RadioButton;
import org.fahan.study.Studies;
import org.fahan.study.lesson.Lessons;
import org.fahan.study.lesson.Pupil;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("window")
class EveryStepTest {
  private static final Studies STUDIES = Studies.builtIn();

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void eachStepIsMarkedByItsKey(boolean right) throws TimeoutException {
    try (Driver app = new Driver(STUDIES, folder)) {
      for (String id : Pupil.lessons()) {
        app.act(() -> app.window.open(Path.of("resources/lessons", id + ".lesson")));
        app.await(
            () ->
                app.desk
                    .workspace()
                    .explorer()
                    .lessons()
                    .workbook()
                    .filter(book -> !book.isFinished())
                    .isPresent());
        for (Pupil.Turn turn : Pupil.turns(Lessons.builtIn(id, STUDIES), right)) {
          Hands hands = new Hands(app);
          hands.work(
              app.get(
                  () ->
                      Hands.shown(app.stage.getScene().lookup(".lesson"))
                          .filter(RadioButton.class::isInstance)
                          .toList()
                          .get(turn.choice())));
          if (!turn.number().isEmpty()) {
            app.clickOn("#lesson-number").write(turn.number());
          }
          if (turn.reason()) {
            hands.work(app.node("#lesson-reason"));
          }
          while (app.node(".explanation") == null) {
            app.click(app.node("#lesson-next"));
          }
          app.await(() -> app.stage.getScene().lookup(".explanation .question") != null);
          assertThat(app.words(".explanation .question")).as(id).startsWith(turn.verdict());
          app.click(app.node("#lesson-next"));
        }
      }
    }
  }
}
