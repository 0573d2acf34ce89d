package org.fahan.study;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fahan.text.BadInput;
import org.fahan.text.Internal;
import org.fahan.text.Numbers;
import org.jspecify.annotations.Nullable;

/** The value of every parameter, and the seed. Immutable; equal settings give equal results. */
public final class Settings {
  public static final Settings DEFAULTS = new Settings(Map.of(), 1);

  /** Only values that differ from their default, and followers that have been set. */
  private final Map<Parameter<?>, Object> values;

  private final long seed;

  private Settings(Map<Parameter<?>, Object> values, long seed) {
    this.values = values;
    this.seed = seed;
  }

  /** A seed as a user typed it. */
  public static long parseSeed(String typed) {
    try {
      return Long.parseLong(typed.strip().replaceFirst("\\.0$", ""));
    } catch (NumberFormatException e) {
      throw new BadInput(
          "seed: "
              + BadInput.quote(typed)
              + " is not allowed. Allowed: a whole number of up to 18 digits.");
    }
  }

  public long seed() {
    return seed;
  }

  @SuppressWarnings("unchecked") // with() stores only a T under a Parameter<T>.
  public <T> T get(Parameter<T> parameter) {
    Object value = values.get(parameter);
    if (value != null) {
      return (T) value;
    }
    return parameter instanceof Quantity quantity
        ? (T) Double.valueOf(quantity.unset(this))
        : parameter.defaultValue();
  }

  /** A whole quantity; its word reads as {@link Integer#MAX_VALUE}. */
  public int count(Quantity quantity) {
    return get(quantity).intValue();
  }

  public boolean isWord(Quantity quantity) {
    return get(quantity) == Quantity.WORD;
  }

  public <T> Optional<T> content(FileParameter<T> file) {
    return get(file).map(FileParameter.Imported::content);
  }

  /** Whether it differs from its default or, for a follower, has stopped following. */
  public boolean isSet(Parameter<?> parameter) {
    return values.containsKey(parameter);
  }

  /** Every parameter that {@link #isSet is set}, in the order of their ids. */
  @Internal
  public List<Parameter<?>> allSet() {
    return values.keySet().stream().sorted(Comparator.comparing(Parameter::id)).toList();
  }

  public boolean isFollowing(Parameter<?> parameter) {
    return follows(parameter) && !isSet(parameter);
  }

  public <T> String text(Parameter<T> parameter) {
    return parameter.text(get(parameter));
  }

  public <T> String shown(Parameter<T> parameter) {
    return parameter.shown(get(parameter));
  }

  /** Throws {@link BadInput} if the value is not allowed. */
  public Settings with(Quantity quantity, double value) {
    return store(
        quantity,
        quantity.checked(
            value, Double.isFinite(value) ? Numbers.exact(value) : Double.toString(value)));
  }

  public <T> Settings with(Choice<T> choice, T value) {
    return store(choice, choice.option(value).value());
  }

  public <T> Settings withFile(FileParameter<T> file, String name, String text) {
    return store(file, file.read(name, text));
  }

  public <T> Settings withTyped(Parameter<T> parameter, String typed) {
    return store(parameter, parameter.parse(typed));
  }

  /** With this parameter as it stands in other settings. */
  public <T> Settings withCopy(Parameter<T> parameter, Settings source) {
    return source.isSet(parameter) ? store(parameter, source.get(parameter)) : without(parameter);
  }

  public Settings withSeed(long other) {
    return new Settings(values, other);
  }

  /** With these parameters back at their defaults. */
  public Settings without(Parameter<?>... parameters) {
    Map<Parameter<?>, Object> rest = new HashMap<>(values);
    Arrays.stream(parameters).forEach(rest::remove);
    return new Settings(rest, seed);
  }

  private <T> Settings store(Parameter<T> parameter, T value) {
    if (!follows(parameter) && value.equals(parameter.defaultValue())) {
      return without(parameter);
    }
    Map<Parameter<?>, Object> more = new HashMap<>(values);
    more.put(parameter, value);
    return new Settings(more, seed);
  }

  private static boolean follows(Parameter<?> parameter) {
    return parameter instanceof Quantity quantity && quantity.follows();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Settings that && seed == that.seed && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return Objects.hash(values, seed);
  }

  @Override
  public String toString() {
    return values.keySet().stream()
        .map(each -> each.id() + "=" + text(each))
        .sorted()
        .collect(Collectors.joining(" ", "", " seed=" + seed));
  }
}
