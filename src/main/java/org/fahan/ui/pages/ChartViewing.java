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
import org.fahan.chart.paint.Trails;
import org.fahan.chart.paint.View;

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
  private Optional<View.Hold> axes = Optional.empty();
  private Optional<View.Hold> origin = Optional.empty();
  private Optional<ShownAxes> shown = Optional.empty();
  private Trails trails = Trails.NONE;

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
    return axes;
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

  /** The settings have jumped, so that the old axes mean nothing, unless they are locked. */
  void jumped() {
    if (!viewport.locked()) {
      forgetAxes();
    }
  }

  void forgetAxes() {
    axes = Optional.empty();
    origin = Optional.empty();
  }

  View view(Chart chart, Comparison comparison, boolean dragging, boolean playing, double corner) {
    boolean firm = dragging || viewport.locked();
    // A slider that is played from an extreme holds the first ordinary axes that it comes to.
    boolean passing =
        playing && !viewport.locked() && axes.filter(View.Hold::isExtreme).isPresent();
    origin = firm ? origin.or(() -> passing ? Optional.empty() : axes) : Optional.empty();
    trails = (dragging ? trails : Trails.NONE).then(chart);
    return new View(
        viewport,
        comparison,
        axes.map(hold -> origin.map(hold::since).orElse(hold)),
        corner,
        trails);
  }

  void painted(Painted painted) {
    axes = painted.axes().or(() -> axes);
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
    // A lock that arrives without ranges keeps the axes that are there.
    if (!next.equals(viewport.withLock(true))) {
      forgetAxes();
    }
    viewport = next;
  }
}
