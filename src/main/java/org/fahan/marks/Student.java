package org.fahan.marks;

import java.util.List;
import java.util.Optional;

/**
 * One student's work in one lesson. If she handed in several that differ, the most complete comes
 * first.
 */
public record Student(List<Script> scripts, List<String> remarks) {
  public Script script() {
    return scripts.get(0);
  }

  public String name() {
    return script().handIn().name();
  }

  public String id() {
    return script().handIn().studentId();
  }

  public Optional<Sender> sender() {
    return script().handIn().sender();
  }

  /** Enough to find her by, whatever she left blank. */
  public String label() {
    return (name().isEmpty() ? script().handIn().file() : name())
        + (id().isEmpty() ? "" : " (" + id() + ")");
  }

  public boolean isDoubled() {
    return scripts.size() > 1;
  }
}
