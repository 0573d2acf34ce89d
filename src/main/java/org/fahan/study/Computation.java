package org.fahan.study;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/**
 * Something computed from the settings, off the window's thread. It is handed only the settings it
 * depends on (the side panel's, the seed, and the page controls it {@link #reading reads}), and is
 * run again only when those change.
 */
public final class Computation<R> {
  private final BiFunction<Settings, Work<R>, R> body;
  private final List<Parameter<?>> controls;
  private final UnaryOperator<Settings> relevant;
  private final boolean slow;

  private Computation(
      BiFunction<Settings, Work<R>, R> body,
      List<Parameter<?>> controls,
      UnaryOperator<Settings> relevant,
      boolean slow) {
    this.body = body;
    this.controls = controls;
    this.relevant = relevant;
    this.slow = slow;
  }

  /** The result must be immutable. The body may throw {@link BadInput} to refuse the settings. */
  public static <R> Computation<R> of(BiFunction<Settings, Work<R>, R> body) {
    return new Computation<>(body, List.of(), UnaryOperator.identity(), false);
  }

  /** It also depends on these page controls. */
  public Computation<R> reading(Parameter<?>... pageControls) {
    return new Computation<>(body, List.of(pageControls), relevant, slow);
  }

  /** It depends only on what this leaves of the settings, as a map ignores its own two axes. */
  public Computation<R> narrowedBy(UnaryOperator<Settings> narrowing) {
    return new Computation<>(body, controls, narrowing, slow);
  }

  /** It takes seconds, so the window starts it only once a drag has ended. */
  public Computation<R> slow() {
    return new Computation<>(body, controls, relevant, true);
  }

  List<Parameter<?>> controls() {
    return controls;
  }

  public boolean isSlow() {
    return slow;
  }

  /** All of the settings that the result depends on. */
  public Settings inputs(Study<?> study, Settings settings) {
    Settings inputs = study.withoutControls(settings);
    for (Parameter<?> control : controls) {
      inputs = inputs.withCopy(control, settings);
    }
    return relevant.apply(inputs);
  }

  /** Computes from what {@link #inputs} gave. */
  public R compute(Settings inputs, Work<R> work) {
    return work.machine().computing(List.of(this, inputs), () -> body.apply(inputs, work));
  }
}
