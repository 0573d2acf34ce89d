package org.fahan.ui;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import org.fahan.ui.state.Desk;

/** Text that is being typed into a field or a cell, and that counts only once it is left. */
final class Typing {
  private Typing() {}

  /** Has it taken now. False if it was refused, and then the reason is on show. */
  static boolean finish(Scene scene, Desk desk) {
    Optional<Desk.Message> before = desk.message().get();
    if (!(scene.getFocusOwner() instanceof TextField field)) {
      return true;
    }
    desk.message().set(Optional.empty());
    int caret = field.getCaretPosition();
    // A cell's field is gone once it is left, and then its table has the focus.
    Node table =
        Stream.<Node>iterate(field, Objects::nonNull, Node::getParent)
            .filter(TableView.class::isInstance)
            .findFirst()
            .orElse(field);
    scene.getRoot().requestFocus();
    table.requestFocus();
    field.positionCaret(caret);
    boolean taken = desk.message().get().filter(Desk.Message::refusal).isEmpty();
    if (taken) {
      desk.message().set(before);
    }
    return taken;
  }
}
