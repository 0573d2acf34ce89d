package org.fahan.study;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fahan.text.Ids;

/** One of a few named values; a choice between false and true is shown as a switch. */
public final class Choice<T> implements Parameter<T> {
  private final Description description;
  private final List<Option<T>> options;
  private final T defaultValue;

  /** The id is typed, and the name is shown. */
  public record Option<T>(String id, String name, T value) {}

  public Choice(Description description, List<Option<T>> options, T defaultValue) {
    this.description = description;
    this.options = List.copyOf(options);
    this.defaultValue = defaultValue;
  }

  /** Every constant of an enum; HERDS_ONLY has the id "herds-only". */
  public static <E extends Enum<E>> Choice<E> of(
      Description description, E defaultValue, Function<E, String> name) {
    List<Option<E>> options =
        Arrays.stream(defaultValue.getDeclaringClass().getEnumConstants())
            .map(
                each ->
                    new Option<>(
                        each.name().toLowerCase(Locale.ROOT).replace('_', '-'),
                        name.apply(each),
                        each))
            .toList();
    return new Choice<>(description, options, defaultValue);
  }

  /** One of several parameters, as the axis of a map is. */
  public static <P extends Parameter<?>> Choice<P> among(
      Description description, List<P> parameters, P defaultValue) {
    return new Choice<>(
        description,
        parameters.stream()
            .map(each -> new Option<>(each.id(), each.description().title(), each))
            .toList(),
        defaultValue);
  }

  public static Choice<Boolean> toggle(Description description, boolean defaultValue) {
    return new Choice<>(
        description,
        List.of(new Option<>("false", "off", false), new Option<>("true", "on", true)),
        defaultValue);
  }

  public boolean isToggle() {
    return defaultValue instanceof Boolean;
  }

  public List<Option<T>> options() {
    return options;
  }

  public Option<T> option(T value) {
    return options.stream().filter(each -> each.value().equals(value)).findFirst().orElseThrow();
  }

  @Override
  public Description description() {
    return description;
  }

  @Override
  public T defaultValue() {
    return defaultValue;
  }

  @Override
  public T parse(String typed) {
    String id = typed;
    if (isToggle()) {
      id =
          switch (typed.strip().toLowerCase(Locale.ROOT)) {
            case "on", "yes", "1" -> "true";
            case "off", "no", "0" -> "false";
            default -> typed;
          };
    }
    return Ids.find(id(), id, options, Option::id).value();
  }

  @Override
  public String text(T value) {
    return option(value).id();
  }

  @Override
  public String shown(T value) {
    return option(value).name();
  }

  @Override
  public String allowed() {
    return options.stream().map(Option::id).collect(Collectors.joining(", "));
  }
}
