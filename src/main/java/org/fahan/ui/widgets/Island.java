package org.fahan.ui.widgets;

import java.util.stream.Stream;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;

/**
 * Holds a field that is measured again only when its text outgrows it. JavaFX would otherwise
 * measure the whole side panel again for each number that a drag writes there.
 */
final class Island extends Region {
  private static final int MOST_DIGITS = 14;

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
    field
        .textProperty()
        .subscribe(
            (before, now) -> {
              if (getWidth() > 0 && computePrefWidth(-1) > getWidth()) {
                requestLayout();
              }
            });
  }

  @Override
  protected double computePrefWidth(double height) {
    // No digit is wider than two thirds of an em.
    double digits = Math.min(MOST_DIGITS, field.getLength()) * 0.66 * field.getFont().getSize();
    return Math.max(
        field.prefWidth(height),
        Math.ceil(digits + field.getInsets().getLeft() + field.getInsets().getRight()));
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
