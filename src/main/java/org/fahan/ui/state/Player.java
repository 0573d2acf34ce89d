package org.fahan.ui.state;

import java.util.Optional;
import javafx.animation.AnimationTimer;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.fahan.study.Quantity;
import org.fahan.study.Study;
import org.fahan.study.scenario.Scenario;
import org.fahan.text.Internal;

/** Moves one slider through its range, as one drag, at a pace that the charts can follow. */
public final class Player {
  private static final int MOST_STEPS = 120;
  private static final long SECOND = 1_000_000_000;

  private final Workspace workspace;
  private final Presenter presenter;
  private final Drag drag;
  private final Clock clock;
  private final ReadOnlyObjectWrapper<Optional<Quantity>> playing =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private Optional<AnimationTimer> timer = Optional.empty();
  private Optional<Scenario> pausedAt = Optional.empty();

  public Player(Workspace workspace, Presenter presenter, Drag drag) {
    this.workspace = workspace;
    this.presenter = presenter;
    this.drag = drag;
    clock = new Clock(workspace, presenter);
    workspace.dragging().addListener((value, before, now) -> halt());
  }

  /** What plays a page through time. */
  @Internal
  public Clock clock() {
    return clock;
  }

  public ReadOnlyObjectProperty<Optional<Quantity>> playing() {
    return playing.getReadOnlyProperty();
  }

  /** Plays from the start of the range, or goes on after a pause; or pauses. */
  public void toggle(Study<?> study, Quantity quantity, Quantity.Range range) {
    boolean again = playing.get().equals(Optional.of(quantity));
    drag.end();
    if (again) {
      pausedAt = Optional.of(workspace.scenario());
      return;
    }
    boolean control = !study.isModelParameter(quantity);
    double value = workspace.scenario().settings(study).get(quantity);
    boolean resumes =
        (control || pausedAt.equals(Optional.of(workspace.scenario()))) && value < range.max();
    double steps = Math.max(1, Math.ceil((range.max() - range.min()) / quantity.step()));
    double stride = Math.ceil(steps / MOST_STEPS) * quantity.step();
    // A page's own control tells a story, which needs more time than a curve that bends.
    long pause =
        (long) Math.min(0.9 * SECOND, (control ? 16 : 6) * SECOND / Math.min(steps, MOST_STEPS));
    drag.begin();
    playing.set(Optional.of(quantity));
    timer =
        Optional.of(
            new Steps(
                study, quantity, range, resumes ? value + stride : range.min(), stride, pause));
    timer.get().start();
  }

  public void pause() {
    if (playing.get().isPresent()) {
      drag.end();
    }
  }

  /** Pauses a slider that plays, and the page's time too. */
  @Internal
  public void pauseAll() {
    pause();
    clock.pause();
  }

  private void halt() {
    timer.ifPresent(AnimationTimer::stop);
    timer = Optional.empty();
    playing.set(Optional.empty());
  }

  private final class Steps extends AnimationTimer {
    private final Study<?> study;
    private final Quantity quantity;
    private final Quantity.Range range;
    private final double stride;
    private final long pause;
    private double next;
    private long last = System.nanoTime() - 2 * SECOND;

    Steps(
        Study<?> study,
        Quantity quantity,
        Quantity.Range range,
        double first,
        double stride,
        long pause) {
      this.study = study;
      this.quantity = quantity;
      this.range = range;
      this.stride = stride;
      this.pause = pause;
      next = first;
    }

    @Override
    public void handle(long pulse) {
      long waited = System.nanoTime() - last;
      Frame frame = presenter.frame().get();
      boolean shown = frame.complete() && frame.scenario().equals(workspace.scenario());
      if (waited > (shown ? pause : SECOND)) {
        last += waited;
        double value = range.clamp(quantity.onStep(next));
        next += stride;
        workspace.change(study, settings -> settings.with(quantity, value));
        if (value >= range.max()) {
          drag.end();
        }
      }
    }
  }
}
