package org.fahan.ui.widgets;

import java.util.stream.Stream;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;

/**
 * Holds a field whose size does not depend on its text. JavaFX would otherwise measure the whole
 * side panel again for each number that a drag writes there.
 */
final class Island extends Region {
  private final TextField field;

  Island(TextField field) {
    this.field = field;
    field.setManaged(false);
    getChildren().add(field);
    setMinWidth(USE_PREF_SIZE);
    setMaxHeight(USE_PREF_SIZE);
    Stream.of(
            field.fontProperty(),
            field.insetsProperty(),
            field.prefWidthProperty(),
            field.skinProperty())
        .forEach(each -> each.subscribe((before, now) -> requestLayout()));
  }

  @Override
  protected double computePrefWidth(double height) {
    return field.prefWidth(height);
  }

  @Override
  protected double computePrefHeight(double width) {
    return field.prefHeight(width);
  }

  @Override
  protected void layoutChildren() {
    field.resize(getWidth(), getHeight());
  }
}
