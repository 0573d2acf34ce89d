package org.fahan.ui.widgets;

import java.util.Set;
import java.util.function.Consumer;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.fahan.ui.state.Desk;

/**
 * A field whose text is taken on Enter or on leaving it. If it is refused, the last value stays.
 */
final class EntryField extends TextField {
  private String shown = "";

  EntryField(String name, Desk desk, Consumer<String> take) {
    Widgets.skinned(this).getStyleClass().add("entry");
    setAccessibleText(name);
    setMinWidth(USE_PREF_SIZE);
    Runnable commit =
        () -> {
          String typed = getText();
          if (!typed.equals(shown)) {
            setText(shown);
            desk.attempt(() -> take.accept(typed));
          }
        };
    setOnAction(
        event -> {
          commit.run();
          selectAll();
        });
    focusedProperty().addListener((value, before, now) -> commit.run());
    setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.ESCAPE) {
            setText(shown);
          }
        });
    // The field's own undo would hide the window's whenever nothing is being typed.
    addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.isShortcutDown()
              && Set.of(KeyCode.Z, KeyCode.Y).contains(event.getCode())
              && getText().equals(shown)) {
            event.consume();
            getParent().fireEvent(event.copyFor(getParent(), getParent()));
          }
        });
  }

  void show(String value) {
    if (!value.equals(shown)) {
      shown = value;
      setText(value);
    }
  }
}
