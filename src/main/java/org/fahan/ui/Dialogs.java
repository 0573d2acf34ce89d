package org.fahan.ui;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Map;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogEvent;
import javafx.scene.control.DialogPane;
import javafx.scene.control.ListView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import org.fahan.text.Resources;

/** Small windows over the main one, in its theme. None of them blocks the window's thread. */
final class Dialogs {
  private final Stage stage;
  private boolean faultShown;

  Dialogs(Stage stage) {
    this.stage = stage;
  }

  <D extends Dialog<?>> D dressed(D dialog) {
    if (stage.getScene() != null) {
      dialog.initOwner(stage);
      // A list would keep Esc for itself.
      dialog
          .getDialogPane()
          .addEventFilter(
              KeyEvent.KEY_PRESSED,
              event -> {
                if (event.getCode() == KeyCode.ESCAPE && event.getTarget() instanceof ListView<?>) {
                  dialog.close();
                }
              });
      // On GTK, JavaFX 21 may open a window at its least size (JDK-8316423).
      dialog.addEventHandler(
          DialogEvent.DIALOG_SHOWING,
          event -> {
            DialogPane pane = dialog.getDialogPane();
            if (dialog.isResizable() && pane.getScene().getWindow() instanceof Stage own) {
              pane.applyCss();
              own.setMinWidth(Math.min(stage.getWidth(), pane.prefWidth(-1)));
              own.setMinHeight(Math.min(stage.getHeight(), pane.prefHeight(pane.prefWidth(-1))));
            }
          });
      dialog.getDialogPane().setStyle(stage.getScene().getRoot().getStyle());
    }
    return dialog;
  }

  void show(Dialog<?> dialog) {
    dressed(dialog).show();
  }

  void inform(String title, Node content) {
    Dialog<ButtonType> dialog = new Dialog<>();
    dialog.setTitle(title);
    dialog.getDialogPane().setContent(content);
    dialog.getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
    show(dialog);
  }

  /** An error that nobody foresaw, from any thread: plain words, and details to copy. */
  void fault(Throwable failure) {
    StringWriter trace = new StringWriter();
    failure.printStackTrace(new PrintWriter(trace));
    String details =
        "Fahan "
            + Resources.version()
            + ", Java "
            + Runtime.version()
            + ", "
            + System.getProperty("os.name")
            + "\n"
            + trace;
    Platform.runLater(() -> showFault(details));
  }

  private void showFault(String details) {
    if (faultShown) {
      return;
    }
    faultShown = true;
    ButtonType copy = new ButtonType("Copy details", ButtonBar.ButtonData.LEFT);
    Alert alert =
        new Alert(
            Alert.AlertType.ERROR,
            "Your settings are safe, and you can go on. To report it, copy the details into your"
                + " message.",
            copy,
            ButtonType.CLOSE);
    alert.setTitle("Fahan");
    alert.setHeaderText("Something went wrong inside Fahan");
    alert
        .getDialogPane()
        .lookupButton(copy)
        .addEventFilter(
            ActionEvent.ACTION,
            event -> {
              Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, details));
              event.consume();
            });
    alert.setOnHidden(event -> faultShown = false);
    show(alert);
  }
}
