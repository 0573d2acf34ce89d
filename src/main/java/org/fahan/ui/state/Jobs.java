package org.fahan.ui.state;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fahan.study.Computation;
import org.fahan.study.Daemons;
import org.fahan.study.Settings;
import org.fahan.study.Study;

/** The computations that the window wants. One that is no longer wanted is cancelled at once. */
final class Jobs {
  private static final ExecutorService POOL = Daemons.modelPool("fahan-job");

  private final Map<Key, Job<?>> jobs = new HashMap<>();
  private final Map<Computation<?>, CompletableFuture<?>> lanes = new HashMap<>();
  private final Runnable changed;
  private final Consumer<Throwable> faults;

  /** A computation and all that its result depends on. */
  record Key(Study<?> study, Computation<?> computation, Settings inputs) {
    static Key of(Study<?> study, Computation<?> computation, Settings settings) {
      return new Key(study, computation, computation.inputs(study, settings));
    }

    boolean fits(Settings settings) {
      return equals(of(study, computation, settings));
    }
  }

  /** {@code changed} is called on a background thread. */
  Jobs(Runnable changed, Consumer<Throwable> faults) {
    this.changed = changed;
    this.faults = faults;
  }

  /** Starts what is missing, and drops the rest except finished results that are worth keeping. */
  void want(List<Key> wanted, Predicate<Key> worthKeeping, boolean dragged) {
    for (Key key : List.copyOf(jobs.keySet())) {
      Job<?> job = requireNonNull(jobs.get(key));
      if (!wanted.contains(key) && !(job.isFinished() && worthKeeping.test(key))) {
        job.stop();
        jobs.remove(key);
      }
    }
    // The present case is wanted first, and does not wait behind pins that are still to be
    // computed.
    Set<Computation<?>> seen = new HashSet<>();
    for (Key key : wanted) {
      if (seen.add(key.computation()) && !jobs.containsKey(key)) {
        jobs.entrySet().stream()
            .filter(
                each ->
                    each.getKey().computation().equals(key.computation())
                        && each.getValue().isRunning())
            .map(Map.Entry::getKey)
            .toList()
            .forEach(pin -> requireNonNull(jobs.remove(pin)).stop());
      }
    }
    wanted.forEach(key -> jobs.computeIfAbsent(key, missing -> start(missing, dragged)));
  }

  /** A job waits for the one before it to let go, so that two never hold their memory at once. */
  private Job<?> start(Key key, boolean dragged) {
    Job<?> job = new Job<>(key.computation(), key.inputs());
    CompletableFuture<?> before =
        lanes.getOrDefault(key.computation(), CompletableFuture.completedFuture(true));
    lanes.put(
        key.computation(),
        before.thenRunAsync(
            () -> RightOfWay.during(() -> job.run(dragged, changed, faults)), POOL));
    return job;
  }

  @SuppressWarnings("unchecked") // A key's job runs that key's computation.
  <R> Optional<Job<R>> find(Study<?> study, Computation<R> computation, Settings settings) {
    return Optional.ofNullable((Job<R>) jobs.get(Key.of(study, computation, settings)));
  }

  <R> void offer(Study<?> study, Computation<R> computation, Settings settings, R result) {
    jobs.computeIfAbsent(
        Key.of(study, computation, settings),
        key -> Job.finished(computation, key.inputs(), result));
  }

  Stream<Job<?>> all() {
    return jobs.values().stream();
  }

  void forgetStopped() {
    jobs.values().removeIf(Job::isStopped);
  }
}
