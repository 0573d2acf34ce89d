package org.fahan.study;

import org.fahan.text.BadInput;
import org.fahan.text.Internal;
import org.fahan.text.Numbers;

/** A line of text, empty by default, whose meaning depends on a file: a country in it, say. */
@Internal
public final class TextParameter implements Parameter<String> {
  private static final int LONGEST = 2000;

  private final Description description;
  private final String allowed;
  private final boolean hasControl;

  /** {@code allowed} says in words what may be typed. Whoever uses the text checks it. */
  public TextParameter(Description description, String allowed) {
    this(description, allowed, true);
  }

  private TextParameter(Description description, String allowed, boolean hasControl) {
    this.description = description;
    this.allowed = allowed;
    this.hasControl = hasControl;
  }

  /** For text that a dialog writes, so that the side panel needs no field for it. */
  public TextParameter withoutControl() {
    return new TextParameter(description, allowed, false);
  }

  public boolean hasControl() {
    return hasControl;
  }

  @Override
  public Description description() {
    return description;
  }

  @Override
  public String defaultValue() {
    return "";
  }

  @Override
  public String parse(String typed) {
    if (typed.length() > LONGEST || typed.strip().chars().anyMatch(c -> c < ' ')) {
      throw new BadInput(
          id()
              + ": "
              + BadInput.quote(typed)
              + " is not allowed. Allowed: one line of up to "
              + Numbers.fixed(LONGEST, 0)
              + " characters.");
    }
    return typed.strip();
  }

  @Override
  public String text(String value) {
    return value;
  }

  @Override
  public String allowed() {
    return allowed;
  }
}
