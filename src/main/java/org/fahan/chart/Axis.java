package org.fahan.chart;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fahan.text.Cell;
import org.fahan.text.Internal;
import org.fahan.text.Numbers;

/**
 * An axis. Its range covers the data and {@code included}, is rounded outward, and holds still
 * during a drag; an end given by {@link #from} or {@link #to} is fixed instead.
 */
public record Axis(
    String label,
    Ticks ticks,
    Scale scale,
    OptionalDouble min,
    OptionalDouble max,
    List<Double> included,
    List<String> categories,
    Wording wording) {
  /**
   * What a reader sees: this label, and each value so many times as large. The data keep their own.
   */
  @Internal
  public record Wording(String label, double factor) {}

  public Axis(
      String label,
      Ticks ticks,
      Scale scale,
      OptionalDouble min,
      OptionalDouble max,
      List<Double> included,
      List<String> categories) {
    this(label, ticks, scale, min, max, included, categories, new Wording(label, 1));
  }

  /** How tick labels are written. */
  public enum Ticks {
    NUMBER,
    /** Whole numbers without a thousands separator: years, periods, counts. */
    WHOLE,
    /** Fractions shown as percentages. */
    PERCENT,
    /** Fractions shown as percentages without their sign, as in a population pyramid. */
    UNSIGNED_PERCENT
  }

  /** Whether the axis is logarithmic, and whether the reader may switch it. */
  public enum Scale {
    LINEAR,
    LINEAR_OR_LOG,
    LOG_OR_LINEAR,
    LOG
  }

  /** The label is in words, with its unit. */
  public static Axis of(String label) {
    return new Axis(
        label,
        Ticks.NUMBER,
        Scale.LINEAR,
        OptionalDouble.empty(),
        OptionalDouble.empty(),
        List.of(),
        List.of());
  }

  /** Names at positions 0, 1, 2 …, from the left or, on a vertical axis, from the top. */
  public static Axis categories(String label, List<String> names) {
    return new Axis(
        label,
        Ticks.WHOLE,
        Scale.LINEAR,
        OptionalDouble.of(-0.5),
        OptionalDouble.of(names.size() - 0.5),
        List.of(),
        List.copyOf(names));
  }

  public Axis ticks(Ticks other) {
    return new Axis(label, other, scale, min, max, included, categories, wording);
  }

  /**
   * Shown in other words or another unit, while scripts and stored views keep the label and the
   * values.
   */
  @Internal
  public Axis readAs(String other, double factor) {
    return new Axis(
        label, ticks, scale, min, max, included, categories, new Wording(other, factor));
  }

  public Axis whole() {
    return ticks(Ticks.WHOLE);
  }

  public Axis percent() {
    return ticks(Ticks.PERCENT);
  }

  public Axis scale(Scale other) {
    return new Axis(label, ticks, other, min, max, included, categories, wording);
  }

  /** Fixes the low end. A log scale ignores an end that is not positive. */
  public Axis from(double value) {
    return new Axis(
        label, ticks, scale, OptionalDouble.of(value), max, included, categories, wording);
  }

  public Axis to(double value) {
    return new Axis(
        label, ticks, scale, min, OptionalDouble.of(value), included, categories, wording);
  }

  /** With a high end that follows the data alone. */
  @Internal
  public Axis openAbove() {
    return new Axis(
        label, ticks, scale, min, OptionalDouble.empty(), List.of(), categories, wording);
  }

  public Axis range(double low, double high) {
    return from(low).to(high);
  }

  public Axis including(double... values) {
    return new Axis(
        label, ticks, scale, min, max, Arrays.stream(values).boxed().toList(), categories, wording);
  }

  public boolean switchable() {
    return scale == Scale.LINEAR_OR_LOG || scale == Scale.LOG_OR_LINEAR;
  }

  public boolean logByDefault() {
    return scale == Scale.LOG || scale == Scale.LOG_OR_LINEAR;
  }

  /** Whether it is logarithmic, given what the reader asked for, if anything. */
  public boolean isLog(Optional<Boolean> asked) {
    return switchable() ? asked.orElse(logByDefault()) : logByDefault();
  }

  /** A value on this axis as a reader sees it when hovering. */
  public String shown(double position) {
    double value = position * wording.factor();
    if (!categories.isEmpty()) {
      return categories.get((int) Math.max(0, Math.min(categories.size() - 1, Math.round(value))));
    }
    return switch (ticks) {
      case PERCENT -> Numbers.significant(100 * value, 3) + "%";
      case UNSIGNED_PERCENT -> Numbers.significant(100 * Math.abs(value), 3) + "%";
      case WHOLE ->
          value == Math.rint(value) ? Cell.of(value).shown() : Numbers.significant(value, 4);
      case NUMBER -> Numbers.significant(value, 4);
    };
  }
}
