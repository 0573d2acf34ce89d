package org.fahan.text;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** One entry of a {@link Table}. */
public sealed interface Cell {
  /** A finite number. */
  record Figure(double value) implements Cell {}

  /** Words, which stay words in a spreadsheet. */
  record Words(String text) implements Cell {}

  /** Not defined: empty in CSV and null in JSON. */
  record Missing() implements Cell {}

  /** Numbers become figures; null, NaN, infinities and empty optionals are missing. */
  static Cell of(@Nullable Object value) {
    if (value instanceof Cell cell) {
      return cell;
    }
    if (value instanceof Number number) {
      return Double.isFinite(number.doubleValue())
          ? new Figure(number.doubleValue())
          : new Missing();
    }
    if (value instanceof OptionalDouble optional) {
      return of(optional.orElse(Double.NaN));
    }
    return value == null ? new Missing() : new Words(Markup.plain(value.toString()));
  }

  /** As people read it. */
  default String shown() {
    if (this instanceof Figure figure) {
      double value = figure.value();
      // Years and ids read badly with a thousands separator.
      return value == Math.rint(value) && Math.abs(value) < 1e4
          ? Numbers.exact(value)
          : Numbers.significant(value, 6);
    }
    return this instanceof Words words ? words.text() : "–";
  }
}
