package org.fahan.explorer;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fahan.files.Json;
import org.fahan.text.BadInput;

/**
 * The states of each subject, as records named {@code KIND.ID.TIME.WRITER}. A writer replaces only
 * its own last record, and only once the next is stored, so no window, crash or full disk can erase
 * what is there. What has not been written yet is read as if it had been. Any thread may read and
 * flush.
 */
public final class Journal {
  /** How many states of one subject are kept. */
  public static final int MOST_STATES = 30;

  /** However large they are. */
  private static final int LEAST_STATES = 2;

  private static final Pattern NAME =
      Pattern.compile("([a-z]+)\\.([\\w-]*)\\.(\\d{1,15})\\.(\\w+)");
  private static final Comparator<State> NEWEST_FIRST =
      Comparator.comparingLong(State::time).thenComparing(State::writer).reversed();

  private final LongSupplier clock;
  private final String writer;
  private final Object flushing = new Object();
  private final Map<Subject, Run> runs = new HashMap<>();
  private final Map<Run, Unwritten> unwritten = new LinkedHashMap<>();
  private Storage storage = Storage.NONE;
  private long latest;

  /** One stored state. */
  record State(Subject subject, long time, String writer) {
    String name() {
      return subject.kind().word() + "." + subject.id() + "." + time + "." + writer;
    }

    static Optional<State> named(String name) {
      Matcher parts = NAME.matcher(name);
      return Arrays.stream(Subject.Kind.values())
          .filter(kind -> parts.matches() && kind.word().equals(parts.group(1)))
          .findFirst()
          .map(
              kind ->
                  new State(
                      new Subject(kind, parts.group(2)),
                      Long.parseLong(parts.group(3)),
                      parts.group(4)));
    }
  }

  /** A run of states, each of which takes the place of the one before. */
  private static final class Run {
    private Optional<State> written = Optional.empty();
  }

  private record Unwritten(State state, Supplier<Json> json) {}

  /** {@code clock} gives milliseconds, and {@code seed} tells this writer from any other. */
  public Journal(LongSupplier clock, long seed) {
    this.clock = clock;
    writer = Long.toString(seed >>> 24, Character.MAX_RADIX);
  }

  public Journal() {
    this(System::currentTimeMillis, new Random().nextLong());
  }

  synchronized void open(Storage other) {
    storage = other;
  }

  public synchronized Storage storage() {
    return storage;
  }

  String writer() {
    return writer;
  }

  /** Later than any state seen so far, even if the clock has been set back. */
  synchronized long now() {
    latest = Math.max(latest + 1, clock.getAsLong());
    return latest;
  }

  /** The newest state of a subject. {@code json} is called later, perhaps on another thread. */
  synchronized long put(Subject subject, Supplier<Json> json) {
    State state = new State(subject, now(), writer);
    unwritten.put(runs.computeIfAbsent(subject, each -> new Run()), new Unwritten(state, json));
    return state.time();
  }

  /** A state from another source, which replaces none. */
  synchronized void add(State state, Supplier<Json> json) {
    latest = Math.max(latest, state.time());
    unwritten.put(new Run(), new Unwritten(state, json));
  }

  /** What was last put stays, as an earlier state. */
  synchronized void seal(Subject subject) {
    runs.remove(subject);
    List<Run> waiting =
        unwritten.entrySet().stream()
            .filter(each -> each.getValue().state().subject().equals(subject))
            .map(Map.Entry::getKey)
            .toList();
    waiting.subList(0, Math.max(0, waiting.size() - MOST_STATES)).forEach(unwritten::remove);
  }

  /** Newest first. */
  synchronized List<State> states() {
    Set<State> all = new HashSet<>();
    storage.sizes().keySet().forEach(name -> State.named(name).ifPresent(all::add));
    unwritten.forEach(
        (run, next) -> {
          run.written.ifPresent(all::remove);
          all.add(next.state());
        });
    all.forEach(state -> latest = Math.max(latest, state.time()));
    return all.stream().sorted(NEWEST_FIRST).toList();
  }

  List<State> states(Subject subject) {
    return states().stream().filter(state -> state.subject().equals(subject)).toList();
  }

  /** Empty if its writer has replaced it since. */
  Optional<Json.Members> read(State state) {
    return waiting().values().stream()
        .filter(each -> each.state().equals(state))
        .findFirst()
        .map(each -> (Json.Members) each.json().get())
        .or(() -> storage().read(state.name()));
  }

  /** The newest state that can be read. One that cannot is told of, and left as it is. */
  <T> Optional<T> newest(
      Subject subject, BiFunction<State, Json.Members, T> reading, Consumer<String> notices) {
    Set<State> tried = new HashSet<>();
    while (true) {
      Optional<State> next =
          states(subject).stream().filter(state -> !tried.contains(state)).findFirst();
      if (next.isEmpty()) {
        return Optional.empty();
      }
      tried.add(next.get());
      try {
        Optional<T> found = read(next.get()).map(json -> reading.apply(next.get(), json));
        if (found.isPresent()) {
          return found;
        }
      } catch (BadInput refusal) {
        notices.accept(
            "Some stored work cannot be read, and is left as it is. " + refusal.getMessage());
      }
    }
  }

  private synchronized Map<Run, Unwritten> waiting() {
    return new LinkedHashMap<>(unwritten);
  }

  /**
   * Writes all that waits. Gives the cause if something typed could not be; that is tried again
   * next time.
   */
  public Optional<String> flush() {
    synchronized (flushing) {
      Map<Run, Unwritten> waiting = waiting();
      Optional<String> failure = Optional.empty();
      for (Map.Entry<Run, Unwritten> each : waiting.entrySet()) {
        State state = each.getValue().state();
        try {
          storage().write(state.name(), each.getValue().json().get());
          replaced(each.getKey(), each.getValue());
        } catch (BadInput refusal) {
          failure = state.subject().kind().isTyped() ? Optional.of(refusal.getMessage()) : failure;
        }
      }
      if (!waiting.isEmpty()) {
        prune();
      }
      return failure;
    }
  }

  private synchronized void replaced(Run run, Unwritten next) {
    run.written.ifPresent(before -> storage.remove(before.name()));
    run.written = Optional.of(next.state());
    unwritten.remove(run, next);
  }

  private void prune() {
    Map<String, Long> sizes = storage().sizes();
    Map<Subject, Integer> counts = new HashMap<>();
    long size = 0;
    for (State state :
        sizes.keySet().stream()
            .flatMap(name -> State.named(name).stream())
            .sorted(NEWEST_FIRST)
            .toList()) {
      int place = counts.merge(state.subject(), 1, Integer::sum);
      long its = sizes.getOrDefault(state.name(), 0L);
      if (place > LEAST_STATES
          && (place > MOST_STATES
              || !state.subject().kind().isTyped()
              || size + its > storage().room())) {
        storage().remove(state.name());
      } else {
        size += its;
      }
    }
  }
}
