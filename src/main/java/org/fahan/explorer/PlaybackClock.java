package org.fahan.explorer;

import java.util.Optional;
import java.util.OptionalDouble;
import org.fahan.study.Playback;
import org.fahan.study.Quantity;

/**
 * Plays the page on show through time. A front calls {@link #tick} once the last moment has been
 * drawn, and gives the range that the result on show allows.
 */
public final class PlaybackClock {
  /** A slow frame slows the play rather than skip what happened. */
  private static final double LONGEST_FRAME = 0.1;

  private final Explorer explorer;

  /** Where a step ends; infinite in play, and empty in a pause. */
  private OptionalDouble until = OptionalDouble.empty();

  /** The time before it is rounded to the control's step, and as it was last shown. */
  private double exact;

  private double shown = Double.NaN;

  PlaybackClock(Explorer explorer) {
    this.explorer = explorer;
  }

  public boolean isPlaying() {
    return until.isPresent();
  }

  private boolean isStepping() {
    return Double.isFinite(until.orElse(Double.NaN));
  }

  private Optional<Playback> playback() {
    return explorer.scenario().page().playback();
  }

  private double now(Quantity.Range range) {
    return range.clamp(explorer.settings().get(playback().orElseThrow().time()));
  }

  /** Plays on, from the start if it is at the end; or pauses. */
  public void toggle(Quantity.Range range) {
    if (isPlaying() && !isStepping()) {
      rest(now(range), range);
    } else if (playback().isPresent()) {
      if (now(range) >= range.max()) {
        seek(range.min(), range);
      }
      start(Double.POSITIVE_INFINITY);
    }
  }

  public void pause() {
    if (isPlaying()) {
      until = OptionalDouble.empty();
      explorer.changed();
    }
  }

  /** With motion, a step forward is played, so that the class sees what happens in it. */
  public void step(int strides, Quantity.Range range, boolean motion) {
    playback()
        .ifPresent(
            playback -> {
              boolean played = strides > 0 && motion && !isStepping();
              double target = playback.stepped(now(range), strides, range);
              pause();
              if (played) {
                start(target);
              } else {
                seek(target, range);
              }
            });
  }

  /**
   * Pauses at the nearest still. Between two, a scene's counts and its sums are of different
   * moments.
   */
  public void rest(double time, Quantity.Range range) {
    pause();
    playback()
        .ifPresent(
            playback ->
                seek(
                    range.min()
                        + Math.round((time - range.min()) / playback.stride()) * playback.stride(),
                    range));
  }

  private void seek(double time, Quantity.Range range) {
    playback()
        .map(Playback::time)
        .ifPresent(
            control ->
                explorer.seek(control, control.typed().clamp(range.clamp(control.onStep(time)))));
  }

  private void start(double end) {
    until = OptionalDouble.of(end);
    shown = Double.NaN;
    explorer.changed();
  }

  /** Without motion it goes from still to still. */
  public void tick(double seconds, double speed, Quantity.Range range, boolean motion) {
    if (!isPlaying()) {
      return;
    }
    Playback playback = playback().orElseThrow();
    double now = now(range);
    double end = Math.min(until.getAsDouble(), range.max());
    exact =
        Math.min(
            end,
            (now == shown ? exact : now)
                + Math.min(LONGEST_FRAME, seconds)
                    * speed
                    * playback.stride()
                    / playback.secondsPerStride());
    double still = playback.stepped(now, 1, range);
    seek(motion ? exact : exact >= still ? still : now, range);
    shown = now(range);
    if (exact >= end) {
      pause();
    }
  }
}
