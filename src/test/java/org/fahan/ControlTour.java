package org.fahan;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds every control of a front, and works each. A control that another brings into view, as a
 * menu does its items, is reached by way of that one. So a new control is tested without being
 * named anywhere.
 */
public final class ControlTour {
  private final Front front;
  private final Set<String> seen = new LinkedHashSet<>();
  private final List<String> dead = new ArrayList<>();

  /** The window or the page, as a user's hands and eyes meet it. */
  public interface Front {
    /** Names of the controls that can be worked now. Those that share a name count as one. */
    List<String> controls();

    /** Works it with a real click or key, and says whether that had its effect. */
    boolean work(String control);

    /** Works it, only to get at what it brings into view. */
    default void pass(String control) {
      work(control);
    }

    /** Sends off the form that is open, and gives what came of it. Empty if none is open. */
    default Optional<String> submit() {
      return Optional.empty();
    }
  }

  public ControlTour(Front front) {
    this.front = front;
  }

  /** {@code arrive} puts the front in the same state each time. */
  public void from(Runnable arrive) {
    arrive.run();
    visit(arrive, List.of());
  }

  private void visit(Runnable arrive, List<String> path) {
    List<String> here = front.controls();
    boolean away = false;
    for (String control : here.stream().filter(seen::add).toList()) {
      boolean fresh = away;
      if (away) {
        retrace(arrive, path);
      }
      boolean worked = works(control);
      Optional<String> written = worked ? Optional.empty() : front.submit();
      if (written.isPresent()) {
        // A field of a form has its effect in the file that the form writes.
        retrace(arrive, path);
        worked = !front.submit().equals(written);
      } else if (!worked && !fresh) {
        // Its neighbour may have left it nothing to do.
        retrace(arrive, path);
        worked = works(control);
      }
      if (!worked) {
        dead.add(path + " " + control);
      }
      away = !front.controls().equals(here);
      if (away) {
        visit(arrive, Stream.concat(path.stream(), Stream.of(control)).toList());
      }
    }
  }

  private boolean works(String control) {
    return front.controls().contains(control) && front.work(control);
  }

  private void retrace(Runnable arrive, List<String> path) {
    arrive.run();
    for (String control : path) {
      if (front.controls().contains(control)) {
        front.pass(control);
      }
    }
  }

  public Set<String> worked() {
    return seen;
  }

  /** The controls that did nothing, or could not be reached again, each after the way to it. */
  public List<String> dead() {
    return dead;
  }
}
