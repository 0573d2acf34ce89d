package org.fahan.ui.widgets;

import java.util.function.DoubleConsumer;
import javafx.scene.Node;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.fahan.study.Quantity;
import org.fahan.text.Markup;
import org.fahan.ui.state.Drag;

/** A quantity's slider, with a mark at its default. A word such as "never" lies past its end. */
final class MarkedSlider extends StackPane {
  private static final int BIG_STEP = 10;

  private final Slider slider = new Slider();
  private final Region mark = Widgets.styled(new Region(), "default-mark");
  private final Quantity quantity;
  private Quantity.Range range;
  private boolean following;

  MarkedSlider(Quantity quantity, Drag drag, Runnable grabbed, DoubleConsumer moved) {
    this.quantity = quantity;
    range = quantity.slider();
    slider.setId(quantity.id());
    slider.setBlockIncrement(quantity.step());
    slider.setAccessibleText(Markup.plain(quantity.description().axisLabel()));
    slider.setMinWidth(0);
    mark.setManaged(false);
    mark.setMouseTransparent(true);
    getChildren().addAll(mark, slider);
    limit(range);
    slider
        .valueProperty()
        .addListener(
            (value, before, now) -> {
              if (!following) {
                moved.accept(valueAt(now.doubleValue()));
              }
            });
    Runnable grab =
        () -> {
          grabbed.run();
          drag.begin();
        };
    slider.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> grab.run());
    slider.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> drag.end());
    slider.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (steps(event) != 0) {
            grab.run();
            slider.adjustValue(slider.getValue() + steps(event) * quantity.step());
            event.consume();
          }
        });
    slider.addEventFilter(
        KeyEvent.KEY_RELEASED,
        event -> {
          if (steps(event) != 0) {
            drag.end();
          }
        });
  }

  private static int steps(KeyEvent event) {
    return event.isShortcutDown()
        ? 0
        : switch (event.getCode()) {
          case LEFT, KP_LEFT, DOWN, KP_DOWN -> -1;
          case RIGHT, KP_RIGHT, UP, KP_UP -> 1;
          case PAGE_DOWN -> -BIG_STEP;
          case PAGE_UP -> BIG_STEP;
          default -> 0;
        };
  }

  Slider slider() {
    return slider;
  }

  Quantity.Range range() {
    return range;
  }

  private double valueAt(double position) {
    return position > (range.max() + slider.getMax()) / 2 && !quantity.word().isEmpty()
        ? Quantity.WORD
        : range.clamp(quantity.onStep(position));
  }

  void limit(Quantity.Range other) {
    range = other;
    following = true;
    slider.setMin(range.min());
    slider.setMax(range.max() + (quantity.word().isEmpty() ? 0 : quantity.step()));
    following = false;
    requestLayout();
  }

  /** The thumb is left to the hand that holds it. */
  void show(double value) {
    if (!slider.isValueChanging()) {
      following = true;
      slider.setValue(value == Quantity.WORD ? slider.getMax() : range.clamp(value));
      following = false;
    }
  }

  @Override
  protected void layoutChildren() {
    super.layoutChildren();
    Node thumb = slider.lookup(".thumb");
    double inset = thumb == null ? 0 : thumb.prefWidth(-1) / 2;
    double usual =
        quantity.defaultValue() == Quantity.WORD ? slider.getMax() : quantity.defaultValue();
    double share = (usual - slider.getMin()) / (slider.getMax() - slider.getMin());
    mark.setVisible(share >= 0 && share <= 1 && range.equals(quantity.slider()));
    if (mark.isVisible()) {
      mark.resizeRelocate(
          inset + share * (getWidth() - 2 * inset) - 1,
          getHeight() / 2 - inset - 2,
          2,
          2 * inset + 4);
    }
  }
}
