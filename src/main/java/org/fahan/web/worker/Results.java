package org.fahan.web.worker;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.fahan.model.Cancellation;
import org.fahan.study.Computation;
import org.fahan.study.Evaluation;
import org.fahan.study.Settings;
import org.fahan.study.Study;
import org.fahan.study.Work;
import org.fahan.study.scenario.Scenario;

/** What one worker has computed. A result is kept for as long as the settings fit it. */
final class Results {
  private static final long FIRST_PICTURE_MILLIS = 45;
  private static final long NEXT_PICTURE_MILLIS = 150;
  private static final long PROGRESS_MILLIS = 70;

  private final Map<Key, Object> finished = new HashMap<>();
  private final Outbox outbox;
  private final SlicedMachine machine;
  private long nextProgress;

  private record Key(Study<?> study, Computation<?> source, Settings inputs) {
    static Key of(Study<?> study, Computation<?> source, Settings settings) {
      return new Key(study, source, source.inputs(study, settings));
    }
  }

  Results(Outbox outbox, SlicedMachine machine) {
    this.machine = machine;
    this.outbox = outbox;
  }

  /** Forgets whatever of this study fits neither its settings nor a pin. */
  void keepFor(Scenario scenario) {
    List<Settings> cases = new ArrayList<>(scenario.pinned());
    cases.add(scenario.settings());
    finished
        .keySet()
        .removeIf(
            key ->
                key.study().equals(scenario.study())
                    && cases.stream()
                        .noneMatch(each -> key.equals(Key.of(key.study(), key.source(), each))));
  }

  @SuppressWarnings("unchecked") // A result is filed under its own computation.
  <R> Optional<R> known(Study<?> study, Computation<R> source, Settings settings) {
    return Optional.ofNullable((R) finished.get(Key.of(study, source, settings)));
  }

  /**
   * Hands partial results to {@code soFar} as it goes. A brief computation ends after the first
   * with a {@link CancellationException}, since a worker cannot hear that the slider has moved on.
   */
  <R> R compute(
      Study<?> study, Computation<R> source, Settings settings, boolean brief, Consumer<R> soFar) {
    Optional<R> known = known(study, source, settings);
    if (known.isPresent()) {
      return known.get();
    }
    long[] nextPicture = {System.currentTimeMillis() + FIRST_PICTURE_MILLIS};
    Key key = Key.of(study, source, settings);
    R result =
        source.compute(
            key.inputs(),
            work(
                partial -> {
                  long start = System.currentTimeMillis();
                  if (start >= nextPicture[0] && !machine.isReplaying()) {
                    soFar.accept(partial.get());
                    if (brief) {
                      throw new CancellationException();
                    }
                    // Painting must stay a small part of the work, however large the ensemble
                    // grows.
                    nextPicture[0] =
                        start
                            + Math.max(
                                NEXT_PICTURE_MILLIS, 6 * (System.currentTimeMillis() - start));
                  }
                }));
    finished.put(key, result);
    return result;
  }

  /** An evaluation that starts from what is known. */
  Evaluation evaluation(Study<?> study, Settings settings) {
    Evaluation evaluation = new Evaluation(study, settings, work());
    finished.keySet().forEach(key -> remember(evaluation, key.source()));
    return evaluation;
  }

  private <R> void remember(Evaluation evaluation, Computation<R> source) {
    known(evaluation.study(), source, evaluation.settings())
        .ifPresent(result -> evaluation.remember(source, result));
  }

  Work<Void> work() {
    return work(partial -> {});
  }

  private <R> Work<R> work(Consumer<Supplier<R>> partials) {
    nextProgress = System.currentTimeMillis() + PROGRESS_MILLIS;
    return new Work<>(machine, 1, Cancellation.NEVER, this::report, partials);
  }

  private void report(Work.Progress progress) {
    if (System.currentTimeMillis() >= nextProgress && !machine.isReplaying()) {
      nextProgress = System.currentTimeMillis() + PROGRESS_MILLIS;
      outbox.send(
          Outbox.message("progress").with("text", progress.text()).with("share", progress.share()));
    }
  }
}
