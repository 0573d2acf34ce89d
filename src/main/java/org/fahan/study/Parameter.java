package org.fahan.study;

import java.util.List;
import org.fahan.text.Internal;

/** One setting. Its control, flag, validation, scenario field and sweep axis all come from here. */
public sealed interface Parameter<T> permits Quantity, Choice, FileParameter, TextParameter {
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

  /** Whether its values can be stepped through, as those of files and free text cannot. */
  @Internal
  default boolean canVary() {
    return this instanceof Quantity || this instanceof Choice<?>;
  }

  /**
   * The same parameter as its control shows it at these settings, where its name, range or options
   * depend on them.
   */
  @Internal
  default Parameter<T> at(Settings settings) {
    return this;
  }

  /** Of the result of {@link #at}: while this stays equal, so does the control. */
  @Internal
  default List<?> controlKey() {
    return List.of(id());
  }

  default String id() {
    return description().id();
  }
}
