package org.fahan.study;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fahan.text.BadInput;
import org.fahan.text.Numbers;

/** Reads what a user gives to {@code --vary}. */
final class DimensionReader {
  private DimensionReader() {}

  static Dimension read(Study<?> study, String text) {
    String[] sides = text.split("=", 2);
    Parameter<?> parameter =
        sides[0].strip().equalsIgnoreCase("seed")
            ? Dimension.Seeds.SEED
            : study.parameter(sides[0]);
    if (!parameter.canVary()) {
      String kind = parameter instanceof FileParameter<?> ? "a file" : "text";
      throw new BadInput(parameter.id() + " is " + kind + ", so it cannot be varied.");
    }
    String[] parts = sides.length == 2 ? sides[1].split(":", -1) : new String[0];
    if (parts.length == 1) {
      return list(parameter, Arrays.stream(parts[0].split(",", -1)));
    }
    if (parts.length != 3) {
      throw new BadInput(
          BadInput.quote(text)
              + " is neither a range nor a list. Write ID=FROM:TO:COUNT or ID=A,B.");
    }
    int count =
        Quantity.whole(
                Description.of("COUNT of " + parameter.id(), "", ""), 1, Sweep.MOST_POINTS, 1, 1)
            .parse(parts[2])
            .intValue();
    if (parameter.equals(Dimension.Seeds.SEED)) {
      return seeds(Settings.parseSeed(parts[0]), Settings.parseSeed(parts[1]), count);
    }
    Quantity quantity =
        parameter instanceof Quantity number
            ? number
            : Quantity.whole(parameter.description(), 0, Sweep.MOST_POINTS, 1, 0);
    double from = quantity.parse(parts[0]);
    double to = quantity.parse(parts[1]);
    if (from == Quantity.WORD || to == Quantity.WORD) {
      throw new BadInput(BadInput.quote(text) + ": both ends of a range must be numbers.");
    }
    double distinct = quantity.isWhole() || from == to ? Math.abs(to - from) + 1 : count;
    Dimension.Range range =
        new Dimension.Range(quantity, from, to, (int) Math.min(count, distinct));
    // Some choices are numbered.
    return parameter instanceof Choice<?> choice
        ? Dimension.Options.of(choice, Arrays.stream(range.positions()).mapToObj(Numbers::exact))
        : range;
  }

  private static Dimension list(Parameter<?> parameter, Stream<String> items) {
    if (parameter.equals(Dimension.Seeds.SEED)) {
      return new Dimension.Seeds(items.map(Settings::parseSeed).distinct().toList());
    }
    return parameter instanceof Quantity quantity
        ? new Dimension.Values(quantity, items.map(quantity::parse).distinct().toList())
        : Dimension.Options.of((Choice<?>) parameter, items);
  }

  private static Dimension seeds(long from, long to, int count) {
    BigDecimal span = BigDecimal.valueOf(to).subtract(BigDecimal.valueOf(from));
    BigDecimal steps = BigDecimal.valueOf(Math.max(1, count - 1));
    return new Dimension.Seeds(
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    from
                        + span.multiply(BigDecimal.valueOf(i))
                            .divide(steps, 0, RoundingMode.HALF_UP)
                            .longValue())
            .distinct()
            .toList());
  }
}
