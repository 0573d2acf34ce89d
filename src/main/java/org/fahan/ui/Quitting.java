package org.fahan.ui;

import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.stage.Stage;
import org.fahan.ui.state.Desk;

/** Closes the window, but not while a file is being written, unless the user says so. */
final class Quitting {
  private final Stage stage;
  private final Desk desk;
  private final Dialogs dialogs;

  Quitting(Stage stage, Desk desk, Dialogs dialogs) {
    this.stage = stage;
    this.desk = desk;
    this.dialogs = dialogs;
    stage.setOnCloseRequest(
        event -> {
          event.consume();
          quit();
        });
  }

  void quit() {
    if (!desk.errands().isWriting()) {
      stage.close();
      return;
    }
    ButtonType abandon = new ButtonType("Quit without it", ButtonBar.ButtonData.LEFT);
    ButtonType stay = new ButtonType("Stay", ButtonBar.ButtonData.CANCEL_CLOSE);
    Alert alert =
        new Alert(
            Alert.AlertType.INFORMATION,
            "Fahan will quit as soon as the file is complete.",
            abandon,
            stay);
    alert.setTitle("Quit");
    alert.setHeaderText("A file is still being saved");
    alert
        .resultProperty()
        .subscribe(
            pressed -> {
              if (abandon.equals(pressed)) {
                desk.errands().stop();
                Platform.runLater(stage::close);
              }
            });
    desk.message().set(Optional.empty());
    dialogs.show(alert);
    desk.errands()
        .afterWriting(
            () -> {
              boolean awaited = alert.isShowing();
              alert.close();
              // A failure stays on the screen, to be read.
              if (awaited && desk.message().get().filter(Desk.Message::refusal).isEmpty()) {
                stage.close();
              }
            });
  }
}
