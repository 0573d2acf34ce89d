package org.fahan.explorer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fahan.study.Study;
import org.fahan.study.scenario.Scenario;

/**
 * The way back through changes of settings, and forth again. How charts are looked at stays as it
 * is.
 */
final class History {
  private static final int MOST_UNDONE = 200;

  private final List<Step> past = new ArrayList<>();
  private final List<Step> future = new ArrayList<>();

  /** A place to go back to, and the studies whose pins were replaced on leaving it. */
  private record Step(Scenario scenario, List<Study<?>> repinned) {}

  /** Notes the way back, if there is any to go. */
  void remember(Scenario before, Scenario after) {
    List<Study<?>> repinned =
        after.viewings().keySet().stream()
            .filter(study -> !after.viewing(study).pins().equals(before.viewing(study).pins()))
            .toList();
    if (!repinned.isEmpty()
        || Stream.concat(before.all().keySet().stream(), after.all().keySet().stream())
            .anyMatch(study -> !before.settings(study).equals(after.settings(study)))) {
      past.add(new Step(before, repinned));
      past.subList(0, Math.max(0, past.size() - MOST_UNDONE)).clear();
      future.clear();
    }
  }

  boolean canUndo() {
    return !past.isEmpty();
  }

  boolean canRedo() {
    return !future.isEmpty();
  }

  Optional<Scenario> undo(Scenario now) {
    return travel(past, future, now);
  }

  Optional<Scenario> redo(Scenario now) {
    return travel(future, past, now);
  }

  private static Optional<Scenario> travel(List<Step> from, List<Step> to, Scenario now) {
    if (from.isEmpty()) {
      return Optional.empty();
    }
    Step step = from.remove(from.size() - 1);
    Scenario then = step.scenario();
    // Both directions show the page on which the change was made.
    to.add(new Step(now.showing(then.study(), then.page()), step.repinned()));
    Scenario back = new Scenario(then.study(), then.page(), then.all());
    for (Study<?> study : now.viewings().keySet()) {
      back = back.viewed(study, now.viewing(study));
    }
    for (Study<?> study : step.repinned()) {
      back = back.viewed(study, then.viewing(study));
    }
    return Optional.of(back);
  }
}
