package org.fahan.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fahan.text.Ids;
import org.fahan.text.Internal;
import org.jspecify.annotations.Nullable;

/** One of a few named values; a choice between false and true is shown as a switch. */
public final class Choice<T> implements Parameter<T> {
  private final Description description;
  private final List<Option<T>> options;
  private final T defaultValue;
  private final @Nullable More<T> more;

  /**
   * Options beyond those declared, too many to list: by id, by value, and those to offer at some
   * settings.
   */
  record More<T>(
      Function<String, Optional<T>> byId,
      Function<T, Option<T>> option,
      Function<Settings, List<Option<T>>> offered) {}

  /** The id is typed, and the name is shown. */
  public record Option<T>(String id, String name, T value) {}

  public Choice(Description description, List<Option<T>> options, T defaultValue) {
    this(description, options, defaultValue, null);
  }

  /** Choices with more options and one description are one parameter. */
  Choice(Description description, List<Option<T>> options, T defaultValue, @Nullable More<T> more) {
    this.more = more;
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

  /** Any text, empty by default. Its list has the texts that the other settings offer. */
  @Internal
  public static Choice<String> open(
      Description description, Function<Settings, List<String>> offered) {
    Function<String, Option<String>> option =
        text -> new Option<>(text, text.isEmpty() ? "Not chosen" : text.replace(";", ", "), text);
    return new Choice<>(
        description,
        List.of(option.apply("")),
        "",
        new More<>(
            Optional::of,
            option,
            settings ->
                Stream.concat(Stream.of(""), offered.apply(settings).stream())
                    .map(option)
                    .toList()));
  }

  /** An open choice has no list of its own to step through. */
  @Override
  public boolean canVary() {
    return !isOpen();
  }

  private boolean isOpen() {
    return more != null && "".equals(defaultValue);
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
    return options.stream()
        .filter(each -> each.value().equals(value))
        .findFirst()
        .or(() -> Optional.ofNullable(more).map(others -> others.option().apply(value)))
        .orElseThrow();
  }

  @Override
  public Choice<T> at(Settings settings) {
    if (more == null) {
      return this;
    }
    List<Option<T>> offered = new ArrayList<>(more.offered().apply(settings));
    T now = settings.get(this);
    if (offered.stream().noneMatch(each -> each.value().equals(now))) {
      offered.add(option(now));
    }
    return new Choice<>(description, offered, defaultValue, more);
  }

  @Override
  public List<?> controlKey() {
    return options.stream().map(Option::name).toList();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (more != null
            && other instanceof Choice<?> that
            && description.equals(that.description));
  }

  @Override
  public int hashCode() {
    return id().hashCode();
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
    Optional<T> beyond = more == null ? Optional.empty() : more.byId().apply(id.strip());
    return beyond.isPresent() ? beyond.get() : Ids.find(id(), id, options, Option::id).value();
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
    return isOpen()
        ? "values from the file, with ';' between them"
        : options.stream().map(Option::id).collect(Collectors.joining(", "));
  }
}
