package org.fahan.chart.paint;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.fahan.chart.Axis;
import org.fahan.text.Numbers;

/** An axis laid between two points of the picture, and its ticks. */
record AxisScale(Axis axis, Limits limits, double start, double end) {
  /** Java2D loses precision, and then time, on points farther off than this. */
  private static final double FAR = 1e7;

  record Tick(double at, String text) {}

  /** NaN if the value has no place on the axis. */
  double at(double value) {
    return place(Limits.position(value, limits.log()));
  }

  private double place(double position) {
    double at = start + (position - limits.low()) / limits.length() * (end - start);
    return Math.max(-FAR, Math.min(FAR, at));
  }

  /** As {@link #at}, but zero on a log scale is at its low end. */
  double reach(double value) {
    return limits.log() && value <= 0 ? start : at(value);
  }

  /** As {@link #reach}, but kept on the axis. */
  double clamped(double value) {
    double at = reach(value);
    return Math.max(Math.min(start, end), Math.min(Math.max(start, end), at));
  }

  boolean covers(double at) {
    return at >= Math.min(start, end) - 0.5 && at <= Math.max(start, end) + 0.5;
  }

  double value(double at) {
    double position = limits.low() + (at - start) / (end - start) * limits.length();
    return limits.log() ? Math.pow(10, position) : position;
  }

  double length() {
    return Math.abs(end - start);
  }

  /** Round values at least {@code spacing} apart. */
  List<Tick> ticks(double spacing) {
    double least = limits.length() * Math.min(0.4, spacing / length());
    if (!axis.categories().isEmpty()) {
      int every = (int) Math.max(1, Math.ceil(limits.length() * spacing / length()));
      return IntStream.range(0, axis.categories().size())
          .filter(i -> i % every == 0)
          .mapToObj(i -> new Tick(at(i), axis.categories().get(i)))
          .toList();
    }
    if (!limits.log()) {
      return evenTicks(limits.low(), limits.high(), least);
    }
    if (limits.length() < 0.9) {
      double high = Math.pow(10, limits.high());
      return evenTicks(Math.pow(10, limits.low()), high, high * (1 - Math.pow(10, -least)));
    }
    int step = (int) Limits.step(least, true);
    int[] multiples =
        least <= 0.31 ? new int[] {1, 2, 5} : least <= 0.48 ? new int[] {1, 3} : new int[] {1};
    boolean powers = limits.low() < -4.01 || limits.high() > 6.5;
    List<Tick> ticks = new ArrayList<>();
    for (int power = (int) Math.floor(limits.low() / step) * step;
        power <= limits.high() + 1e-9;
        power += step) {
      for (int multiple : multiples) {
        String text =
            powers && power != 0
                ? (multiple == 1 ? "" : multiple + "×") + Numbers.powerOfTen(power)
                : text(multiple * Math.pow(10, power), Math.pow(10, power));
        ticks.add(new Tick(place(power + Math.log10(multiple)), text));
      }
    }
    return ticks.stream().filter(tick -> covers(tick.at())).toList();
  }

  private List<Tick> evenTicks(double low, double high, double least) {
    double step = Limits.step(least, axis.ticks() == Axis.Ticks.WHOLE);
    return LongStream.rangeClosed(
            (long) Math.ceil(low / step - 1e-9), (long) Math.floor(high / step + 1e-9))
        .limit(100)
        .mapToObj(i -> new Tick(at(i * step), text(i * step * axis.wording().factor(), step)))
        .toList();
  }

  private String text(double value, double step) {
    return switch (axis.ticks()) {
      case PERCENT -> number(100 * value, 100 * step) + "%";
      case UNSIGNED_PERCENT -> number(100 * Math.abs(value), 100 * step) + "%";
      case WHOLE ->
          Math.abs(value) < 1e4 ? number(value, step).replace(",", "") : number(value, step);
      case NUMBER -> number(value, step);
    };
  }

  private static String number(double value, double step) {
    return step >= 2e6 || (step < 1e-5 && Math.abs(value) < 1e-3)
        ? Numbers.significant(value, 4)
        : Numbers.fixed(value, (int) Math.max(0, Math.ceil(-Math.log10(step) - 1e-9)));
  }
}
