package org.fahan.ui.state;

import java.util.Optional;
import javafx.animation.AnimationTimer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import org.fahan.explorer.PlaybackClock;
import org.fahan.study.Playback;
import org.fahan.study.Quantity;
import org.fahan.text.Internal;

/**
 * Drives the {@link PlaybackClock} from the window's pulses. It is apart from {@link Drag}, so that
 * a slider can be moved during play.
 */
@Internal
public final class Clock {
  private final Workspace workspace;
  private final Presenter presenter;
  private final ReadOnlyBooleanWrapper playing = new ReadOnlyBooleanWrapper();
  private final DoubleProperty speed = new SimpleDoubleProperty(1);
  private final BooleanProperty motion = new SimpleBooleanProperty(true);
  private final AnimationTimer timer =
      new AnimationTimer() {
        @Override
        public void handle(long pulse) {
          tick();
        }
      };
  private long last;

  private final PlaybackClock clock;

  Clock(Workspace workspace, Presenter presenter) {
    this.workspace = workspace;
    this.presenter = presenter;
    clock = workspace.explorer().clock();
    workspace.changes().subscribe((before, now) -> playing.set(clock.isPlaying()));
    playing.subscribe(
        (before, on) -> {
          last = System.nanoTime();
          if (on) {
            timer.start();
          } else {
            timer.stop();
          }
        });
  }

  public ReadOnlyBooleanProperty playing() {
    return playing.getReadOnlyProperty();
  }

  public DoubleProperty speed() {
    return speed;
  }

  BooleanProperty motion() {
    return motion;
  }

  public void toggle() {
    range().ifPresent(clock::toggle);
  }

  public void pause() {
    clock.pause();
  }

  public void step(int strides) {
    range().ifPresent(range -> clock.step(strides, range, motion.get()));
  }

  /** Whether the page plays, and has time left in that direction. */
  public boolean canStep(int strides) {
    return range()
        .filter(
            range -> {
              double now =
                  workspace.settings().get(workspace.page().playback().orElseThrow().time());
              return strides > 0 ? now < range.max() : now > range.min();
            })
        .isPresent();
  }

  public void seek(double time) {
    range().ifPresent(range -> clock.rest(time, range));
  }

  private Optional<Quantity.Range> range() {
    return workspace
        .page()
        .playback()
        .map(Playback::time)
        .map(time -> presenter.frame().get().extents().getOrDefault(time, time.slider()));
  }

  private void tick() {
    Frame frame = presenter.frame().get();
    if (frame.scenario().equals(workspace.scenario()) && frame.isDrawn()) {
      double seconds = (System.nanoTime() - last) / 1e9;
      last = System.nanoTime();
      range().ifPresent(range -> clock.tick(seconds, speed.get(), range, motion.get()));
    }
  }
}
