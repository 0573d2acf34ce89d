package org.fahan.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import javafx.scene.text.Text;
import org.fahan.study.Studies;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("window")
class DarkThemeTest {
  @TempDir Path folder;

  @Test
  void fieldsThatComeAfterTheThemeHaveLightText() throws Exception {
    try (Driver app = new Driver(Studies.builtIn(), folder, false)) {
      app.act(() -> app.desk.preferences().dark().set(true));
      for (String model : List.of("herds", "kinship", "matrix")) {
        app.sleep(100);
        app.show(model, "watch");
        assertLight(app, model);
      }
      app.type(KeyCode.F5);
      app.settle();
      assertLight(app, "the stage");
    }
  }

  private static void assertLight(Driver app, String place) {
    assertThat(
            app.get(
                () ->
                    Hands.shown(app.stage.getScene().getRoot())
                        .filter(TextField.class::isInstance)
                        .flatMap(field -> field.lookupAll("Text").stream())
                        .map(text -> ((Color) ((Text) text).getFill()).getBrightness())
                        .toList()))
        .as(place)
        .isNotEmpty()
        .allMatch(brightness -> brightness > 0.4);
  }
}
