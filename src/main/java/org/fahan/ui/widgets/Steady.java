package org.fahan.ui.widgets;

import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;

/** Does not shrink during a drag, so that words which wrap and unwrap do not shake the charts. */
public final class Steady extends StackPane {
  private final ReadOnlyBooleanProperty dragging;

  public Steady(Node content, ReadOnlyBooleanProperty dragging) {
    super(content);
    this.dragging = dragging;
    setAlignment(Pos.TOP_LEFT);
    setMinHeight(USE_PREF_SIZE);
    setMinWidth(0);
    dragging.addListener((value, before, now) -> requestLayout());
  }

  @Override
  protected double computePrefHeight(double width) {
    return Math.max(
        super.computePrefHeight(width < 0 && getWidth() > 0 ? getWidth() : width),
        dragging.get() ? getHeight() : 0);
  }
}
