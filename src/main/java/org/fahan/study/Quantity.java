package org.fahan.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.fahan.text.BadInput;
import org.fahan.text.Internal;
import org.fahan.text.Numbers;
import org.jspecify.annotations.Nullable;

/** A number with a slider. Typed values are never snapped to its step. */
public final class Quantity implements Parameter<Double> {
  /** The value while the quantity is set to its word, such as "never" or "all". */
  public static final double WORD = Double.POSITIVE_INFINITY;

  private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

  private final Description description;
  private final Range slider;
  private final Range typed;
  private final double step;
  private final double defaultValue;
  private final boolean whole;
  private final String word;
  private final @Nullable Quantity leader;
  private final @Nullable Alias alias;
  private final @Nullable Function<Settings, Fit> fit;

  /**
   * What other settings make of a derived quantity: its description, its slider, and its value
   * until it is set.
   */
  @Internal
  public record Fit(Description description, Range slider, double step, double value) {}

  /** Another scale on which people read and type the number, as a period is read as a year. */
  private record Alias(DoubleUnaryOperator shown, DoubleUnaryOperator stored) {}

  /** From {@code min} to {@code max}, both included. */
  public record Range(double min, double max) {
    public double clamp(double value) {
      return Math.max(min, Math.min(max, value));
    }
  }

  private Quantity(
      Description description,
      Range slider,
      Range typed,
      double step,
      double defaultValue,
      boolean whole,
      String word,
      @Nullable Quantity leader,
      @Nullable Alias alias) {
    this(description, slider, typed, step, defaultValue, whole, word, leader, alias, null);
  }

  private Quantity(
      Description description,
      Range slider,
      Range typed,
      double step,
      double defaultValue,
      boolean whole,
      String word,
      @Nullable Quantity leader,
      @Nullable Alias alias,
      @Nullable Function<Settings, Fit> fit) {
    this.fit = fit;
    this.alias = alias;
    this.description = description;
    this.slider = slider;
    this.typed = typed;
    this.step = step;
    this.defaultValue = defaultValue;
    this.whole = whole;
    this.word = word;
    this.leader = leader;
  }

  public static Quantity real(
      Description description, double min, double max, double step, double defaultValue) {
    Range range = new Range(min, max);
    return new Quantity(description, range, range, step, defaultValue, false, "", null, null);
  }

  public static Quantity whole(
      Description description, int min, int max, int step, int defaultValue) {
    Range range = new Range(min, max);
    return new Quantity(description, range, range, step, defaultValue, true, "", null, null);
  }

  /** A quantity with the range of another, and its value too until it is set. */
  public static Quantity following(Description description, Quantity leader) {
    return new Quantity(
        description,
        leader.slider,
        leader.typed,
        leader.step,
        leader.defaultValue,
        leader.whole,
        leader.word,
        leader,
        leader.alias);
  }

  /**
   * A quantity that takes its value from the other settings until it is set; {@code plain}
   * describes it apart from any. Derived quantities with one id are one parameter. The methods that
   * refine a quantity do not apply to them.
   */
  @Internal
  public static Quantity derived(Fit plain, Range typed, Function<Settings, Fit> fit) {
    return new Quantity(
        plain.description(),
        plain.slider(),
        typed,
        plain.step(),
        plain.value(),
        false,
        "",
        null,
        null,
        fit);
  }

  @Override
  public Quantity at(Settings settings) {
    return fit == null ? this : derived(fit.apply(settings), typed, fit);
  }

  @Override
  public List<?> controlKey() {
    return List.of(description.title(), slider, defaultValue);
  }

  /** Whether it takes its value from other settings until it is set. */
  @Internal
  public boolean follows() {
    return leader != null || fit != null;
  }

  /** Its value while it is not set. */
  double unset(Settings settings) {
    return fit != null
        ? fit.apply(settings).value()
        : leader != null ? settings.get(leader) : defaultValue;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (fit != null
            && other instanceof Quantity that
            && that.fit != null
            && id().equals(that.id()));
  }

  @Override
  public int hashCode() {
    return id().hashCode();
  }

  /** Lets values be typed past the slider's ends. */
  public Quantity typedRange(double min, double max) {
    return new Quantity(
        description, slider, new Range(min, max), step, defaultValue, whole, word, leader, alias);
  }

  /** Also accepts this word, which reads as {@link #WORD}. */
  public Quantity orWord(String text) {
    return new Quantity(description, slider, typed, step, defaultValue, whole, text, leader, alias);
  }

  /** Also accepts this word, and starts at it. */
  public Quantity startingAtWord(String text) {
    return new Quantity(description, slider, typed, step, WORD, whole, text, leader, alias);
  }

  /**
   * Shows the number on another scale, on which it may be typed too. Files and scripts keep the
   * number itself, so the two scales must not overlap.
   */
  public Quantity shownAs(DoubleUnaryOperator shown, DoubleUnaryOperator stored) {
    return new Quantity(
        description,
        slider,
        typed,
        step,
        defaultValue,
        whole,
        word,
        leader,
        new Alias(shown, stored));
  }

  @Override
  public Description description() {
    return description;
  }

  @Override
  public Double defaultValue() {
    return defaultValue;
  }

  public Range slider() {
    return slider;
  }

  /** Without a slider, it is a field alone. */
  public boolean hasSlider() {
    return slider.max() > slider.min();
  }

  public Range typed() {
    return typed;
  }

  public double step() {
    return step;
  }

  public boolean isWhole() {
    return whole;
  }

  /** Empty if it takes numbers only. */
  public String word() {
    return word;
  }

  public Optional<Quantity> leader() {
    return Optional.ofNullable(leader);
  }

  /** The slider position nearest to a value: 0.31, never 0.3099999. */
  public double snap(double value) {
    return slider.clamp(onStep(slider.clamp(value)));
  }

  /** The multiple of the step that is nearest to a value. */
  public double onStep(double value) {
    return BigDecimal.valueOf(step)
        .multiply(BigDecimal.valueOf(Math.round(value / step)))
        .doubleValue();
  }

  @Override
  public Double parse(String text) {
    if (!word.isEmpty() && word.equalsIgnoreCase(text.strip())) {
      return WORD;
    }
    if (whole && GROUPED.matcher(text.strip()).matches()) {
      throw refusal(text, "could mean thousands or decimals; leave the separator out");
    }
    double value = number(text.strip()).orElseThrow(() -> refusal(text, "is not a number"));
    return checked(
        alias == null || typed.clamp(value) == value ? value : alias.stored().applyAsDouble(value),
        text);
  }

  /**
   * Whatever the window shows can be typed: a number with its unit, and a share as a percentage.
   */
  private OptionalDouble number(String text) {
    String unit = description.unit();
    if (!unit.isEmpty() && text.endsWith(unit)) {
      return Numbers.parse(text.substring(0, text.length() - unit.length()));
    }
    if (!text.endsWith("%")) {
      return Numbers.parse(text);
    }
    OptionalDouble percentage = Numbers.parse(text.substring(0, text.length() - 1));
    if (percentage.isEmpty() || unit.startsWith("%")) {
      return percentage;
    }
    boolean share = !whole && slider.min() >= -1 && slider.max() <= 1;
    return share
        ? OptionalDouble.of(
            BigDecimal.valueOf(percentage.getAsDouble()).movePointLeft(2).doubleValue())
        : OptionalDouble.empty();
  }

  double checked(double value, String text) {
    if (value == WORD && !word.isEmpty()) {
      return value;
    }
    if (!(value >= typed.min() && value <= typed.max())) {
      throw refusal(text, "is out of range");
    }
    if (whole && value != Math.rint(value)) {
      throw refusal(text, "is not a whole number");
    }
    return value + 0.0;
  }

  private BadInput refusal(String text, String cause) {
    return new BadInput(
        id() + ": " + BadInput.quote(text) + " " + cause + ". Allowed: " + allowed() + ".");
  }

  @Override
  public String text(Double value) {
    return value == WORD ? word : Numbers.exact(value);
  }

  @Override
  public String shown(Double value) {
    if (alias != null && value != WORD) {
      return Numbers.exact(alias.shown().applyAsDouble(value));
    }
    return value == WORD || whole
        ? text(value)
        : Numbers.exact(
            new BigDecimal(value).round(new MathContext(fit == null ? 6 : 5)).doubleValue());
  }

  @Override
  public String allowed() {
    return (whole ? "a whole number" : "a number")
        + " from "
        + Numbers.exact(typed.min())
        + " to "
        + Numbers.exact(typed.max())
        + (alias == null ? "" : ", or from " + shown(typed.min()) + " to " + shown(typed.max()))
        + (word.isEmpty() ? "" : ", or '" + word + "'");
  }
}
