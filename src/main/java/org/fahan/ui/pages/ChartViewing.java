package org.fahan.ui.pages;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.animation.PauseTransition;
import javafx.util.Duration;
import org.fahan.chart.Chart;
import org.fahan.chart.Comparison;
import org.fahan.chart.Viewport;
import org.fahan.chart.paint.Painted;
import org.fahan.chart.paint.ShownAxes;
import org.fahan.chart.paint.View;
import org.fahan.explorer.HeldAxes;

/** How one card's chart is seen from picture to picture: its viewport, held axes and trails. */
final class ChartViewing {
  private final Supplier<Viewport> stored;
  private final Consumer<Viewport> store;
  private final Runnable repaint;

  /** A wheel or a key has no end to its gesture but a pause. */
  private final PauseTransition rest = new PauseTransition(Duration.millis(250));

  private Viewport viewport = Viewport.HOME;
  private Viewport lastStored = Viewport.HOME;
  private Viewport lastTold = Viewport.HOME;
  private final HeldAxes held = new HeldAxes();
  private Optional<ShownAxes> shown = Optional.empty();

  ChartViewing(Supplier<Viewport> stored, Consumer<Viewport> store, Runnable repaint) {
    this.stored = stored;
    this.store = store;
    this.repaint = repaint;
    rest.setOnFinished(event -> finish());
  }

  Viewport viewport() {
    return viewport;
  }

  Optional<View.Hold> axes() {
    return held.axes();
  }

  boolean hasAxes() {
    return shown.isPresent();
  }

  /** Takes up the stored viewport if something else has changed it, as Undo or a file does. */
  void follow() {
    Viewport now = stored.get();
    if (!now.equals(lastStored)) {
      lastStored = now;
      if (!now.equals(lastTold)) {
        rest.stop();
        lastTold = now;
        set(now);
      }
    }
  }

  void jumped() {
    held.jumped(viewport);
  }

  View view(Chart chart, Comparison comparison, HeldAxes.Motion motion, double corner) {
    return held.view(chart, viewport, comparison, motion, corner);
  }

  void painted(Painted painted) {
    held.painted(painted);
    shown = painted.shownAxes();
  }

  /** A step of a zoom or a pan. */
  void move(UnaryOperator<ShownAxes> step) {
    shown.ifPresent(
        before -> {
          ShownAxes after = step.apply(before);
          if (!after.equals(before)) {
            shown = Optional.of(after);
            viewport = after.into(viewport);
            repaint.run();
          }
        });
  }

  void finishSoon() {
    rest.playFromStart();
  }

  void finish() {
    rest.stop();
    if (!viewport.equals(lastTold)) {
      lastTold = viewport;
      store.accept(viewport);
    }
  }

  /** Fits the axes to the data, and lets them follow the sliders again. */
  void home() {
    change(viewport.fitted().withLock(false));
  }

  void toggleLock() {
    if (viewport.locked()) {
      home();
    } else {
      shown.ifPresent(now -> change(now.into(viewport).withLock(true)));
    }
  }

  void toggle(String label) {
    change(viewport.toggled(label));
  }

  void setLog(boolean log) {
    change(viewport.fitted().withLog(Optional.of(log)));
  }

  private void change(Viewport next) {
    set(next);
    finish();
    repaint.run();
  }

  private void set(Viewport next) {
    held.viewed(viewport, next);
    viewport = next;
  }
}
