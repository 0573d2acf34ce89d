package org.fahan.ui;

import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import org.fahan.ui.state.Autosave;
import org.fahan.ui.state.Desk;

/**
 * Closes the window, but not while a file is being written or work cannot be stored, unless the
 * user says so.
 */
final class Quitting {
  private final Stage stage;
  private final Desk desk;
  private final Dialogs dialogs;
  private final Autosave autosave;

  Quitting(Stage stage, Desk desk, Dialogs dialogs, Autosave autosave) {
    this.autosave = autosave;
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
    Typing.finish(stage.getScene(), desk);
    autosave.flush().ifPresentOrElse(this::warn, this::quitOnceWritten);
  }

  private void warn(String failure) {
    ButtonType lose = new ButtonType("Quit and lose it", ButtonBar.ButtonData.LEFT);
    Alert alert =
        new Alert(
            Alert.AlertType.WARNING,
            failure,
            lose,
            new ButtonType("Stay", ButtonBar.ButtonData.CANCEL_CLOSE));
    alert.setTitle("Quit");
    alert.setHeaderText("Your work could not be stored");
    alert.getDialogPane().lookupButton(lose).setFocusTraversable(false);
    alert.getDialogPane().setMinHeight(Region.USE_PREF_SIZE);
    alert
        .resultProperty()
        .subscribe(
            pressed -> {
              if (lose.equals(pressed)) {
                Platform.runLater(this::quitOnceWritten);
              }
            });
    dialogs.show(alert);
  }

  private void quitOnceWritten() {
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
