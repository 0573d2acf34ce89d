package org.fahan.ui.state;

import javafx.animation.AnimationTimer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import org.fahan.study.Playback;
import org.fahan.study.Quantity;
import org.fahan.study.scenario.Scenario;
import org.fahan.text.Internal;

/**
 * Plays the page on show through time. It is apart from {@link Drag}, so that a slider can be moved
 * during play, and it moves on only once the last moment has been drawn.
 */
@Internal
public final class Clock {
  /** A slow frame slows the play rather than skip what happened. */
  private static final double LONGEST_FRAME = 0.1;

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

  /** The time before it is rounded to the control's step, and as it was last shown. */
  private double exact;

  private double shown = Double.NaN;

  /** Where a step ends; play goes on to the end of the range. */
  private double until;

  Clock(Workspace workspace, Presenter presenter) {
    this.workspace = workspace;
    this.presenter = presenter;
    workspace.scenarioProperty().map(Scenario::page).subscribe((before, now) -> pause());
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

  /** Plays on, from the start if it is at the end; or pauses. */
  public void toggle() {
    if (playing.get() && until == Double.POSITIVE_INFINITY) {
      pause();
      return;
    }
    workspace
        .page()
        .playback()
        .ifPresent(
            playback -> {
              if (now(playback) >= range(playback).max()) {
                seek(range(playback).min());
              }
              start(Double.POSITIVE_INFINITY);
            });
  }

  public void pause() {
    timer.stop();
    playing.set(false);
  }

  /** A step forward is played, so that the class sees what happens in it. */
  public void step(int strides) {
    workspace
        .page()
        .playback()
        .ifPresent(
            playback -> {
              boolean stepping = playing.get() && Double.isFinite(until);
              double target = playback.stepped(now(playback), strides, range(playback));
              pause();
              if (strides > 0 && motion.get() && !stepping) {
                start(target);
              } else {
                seek(target);
              }
            });
  }

  public void seek(double time) {
    workspace
        .page()
        .playback()
        .ifPresent(
            playback ->
                workspace.seek(
                    playback.time(), range(playback).clamp(playback.time().onStep(time))));
  }

  private double now(Playback playback) {
    return range(playback).clamp(workspace.settings().get(playback.time()));
  }

  private Quantity.Range range(Playback playback) {
    return presenter
        .frame()
        .get()
        .extents()
        .getOrDefault(playback.time(), playback.time().slider());
  }

  private void start(double end) {
    until = end;
    last = System.nanoTime();
    shown = Double.NaN;
    playing.set(true);
    timer.start();
  }

  private void tick() {
    Frame frame = presenter.frame().get();
    if (!frame.scenario().equals(workspace.scenario()) || !frame.isDrawn()) {
      return;
    }
    Playback playback = workspace.page().playback().orElseThrow();
    long clock = System.nanoTime();
    double seconds = Math.min(LONGEST_FRAME, (clock - last) / 1e9);
    last = clock;
    double now = now(playback);
    double end = Math.min(until, range(playback).max());
    exact =
        Math.min(
            end,
            (now == shown ? exact : now)
                + seconds * speed.get() * playback.stride() / playback.secondsPerStride());
    double still = playback.stepped(now, 1, range(playback));
    seek(motion.get() ? exact : exact >= still ? still : now);
    shown = now(playback);
    if (exact >= end) {
      pause();
    }
  }
}
