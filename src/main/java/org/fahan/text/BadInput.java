package org.fahan.text;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;

/** The user's mistake. The message names the value, the cause and what is allowed. */
public final class BadInput extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int LONGEST_QUOTE = 60;

  public BadInput(String message) {
    super(message);
  }

  /** A mistake at a line of a file, counted from 1. */
  public static BadInput at(String file, long line, String cause) {
    return new BadInput(file + ", line " + line + ": " + cause);
  }

  /** Reads something at a line of a file, and adds that line to a refusal. */
  public static <T> T locating(String file, long line, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (BadInput e) {
      throw at(file, line, e.getMessage());
    }
  }

  /** The user's own text, in quotes, on one line and cut to a readable length. */
  public static String quote(String text) {
    String line = text.replaceAll("\\p{Cntrl}", " ");
    return "'"
        + (line.length() > LONGEST_QUOTE ? line.substring(0, LONGEST_QUOTE) + "…" : line)
        + "'";
  }

  @Override
  public String getMessage() {
    return requireNonNull(super.getMessage());
  }
}
