package org.fahan.study;

/** One setting. Its control, flag, validation, scenario field and sweep axis all come from here. */
public sealed interface Parameter<T> permits Quantity, Choice, FileParameter {
  Description description();

  T defaultValue();

  /** The value that a user typed; throws {@link BadInput} naming it and what is allowed. */
  T parse(String typed);

  /** The value as it is typed. */
  String text(T value);

  /** The value as people read it. */
  default String shown(T value) {
    return text(value);
  }

  /** What may be typed, in words. */
  String allowed();

  default String id() {
    return description().id();
  }
}
