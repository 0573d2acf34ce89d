package org.fahan.ui.widgets;

import javafx.animation.PauseTransition;
import javafx.geometry.Bounds;
import javafx.scene.AccessibleRole;
import javafx.scene.Group;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.util.Duration;
import org.controlsfx.control.PopOver;
import org.fahan.text.Glossary;
import org.jspecify.annotations.Nullable;

/** The dotted line under a term of art. Hover, focus or a tap opens its meaning. */
final class TermMark extends Region {
  private static @Nullable PopOver open;

  private final PauseTransition hover = new PauseTransition(Duration.millis(350));
  private Glossary.Term term;

  TermMark(Glossary.Term first, boolean focusable) {
    term = first;
    getStyleClass().add("term");
    setManaged(false);
    setPickOnBounds(true);
    setFocusTraversable(focusable);
    setAccessibleRole(AccessibleRole.TEXT);
    set(first);
    hover.setOnFinished(event -> explain());
    setOnMouseEntered(event -> hover.playFromStart());
    // Otherwise a slider's own help would open over the meaning.
    setOnMouseMoved(MouseEvent::consume);
    setOnMouseExited(event -> close());
    setOnMousePressed(event -> explain());
    focusedProperty()
        .subscribe(
            (before, focused) -> {
              if (focused) {
                explain();
              } else {
                close();
              }
            });
    sceneProperty().subscribe((before, scene) -> close());
  }

  static boolean isExplaining() {
    return open != null && open.isShowing();
  }

  void set(Glossary.Term other) {
    term = other;
    setAccessibleText(term.name() + ": " + term.meaning());
  }

  private void explain() {
    close();
    if (getScene() == null || !getScene().getWindow().isShowing()) {
      return;
    }
    PopOver over =
        new PopOver(
            new Group(new RichText("**" + term.name() + "**\n" + term.meaning(), "meaning")));
    over.getRoot().getStylesheets().setAll(getScene().getStylesheets());
    over.getRoot().setStyle(getScene().getRoot().getStyle());
    Bounds place = localToScene(getLayoutBounds());
    boolean low = place.getMinY() > 0.7 * getScene().getHeight();
    boolean right = place.getMinX() > 0.7 * getScene().getWidth();
    over.setArrowLocation(
        PopOver.ArrowLocation.valueOf((low ? "BOTTOM_" : "TOP_") + (right ? "RIGHT" : "LEFT")));
    over.setDetachable(false);
    over.setAnimated(false);
    over.setArrowSize(7);
    over.setConsumeAutoHidingEvents(false);
    over.show(this, -3);
    open = over;
  }

  private void close() {
    hover.stop();
    if (open != null) {
      open.hide(Duration.ZERO);
      open = null;
    }
  }
}
