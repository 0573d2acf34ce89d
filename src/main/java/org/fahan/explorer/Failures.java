package org.fahan.explorer;

import java.util.function.Consumer;
import org.fahan.text.BadInput;

/** Puts a failure into words for the user. */
public final class Failures {
  private Failures() {}

  /** A fault of Fahan's own is also passed to {@code faults}. */
  public static String explain(Throwable failure, Consumer<Throwable> faults) {
    if (failure instanceof BadInput mistake) {
      return mistake.getMessage();
    }
    if (failure instanceof OutOfMemoryError) {
      return "There is not enough memory for this. Ask for less.";
    }
    faults.accept(failure);
    return "Something went wrong inside Fahan.";
  }
}
