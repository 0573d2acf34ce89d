package org.fahan.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Reads and writes numbers the same way in every locale. */
public final class Numbers {
  public static final String NOT_DEFINED = "not defined";

  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
  private static final int LONGEST_NUMBER = 100;

  /** Less than this is an error of rounding, and no event. */
  private static final double DUST = 1e-9;

  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  private Numbers() {}

  /** A finite number with a decimal point or comma, in any script's digits; empty otherwise. */
  public static OptionalDouble parse(String text) {
    StringBuilder ascii = new StringBuilder();
    for (char c : text.replace('\u00a0', ' ').strip().toCharArray()) {
      switch (c) {
        case ',', '\u066b' -> ascii.append('.');
        case '−' -> ascii.append('-');
        default -> ascii.append(Character.isDigit(c) ? (char) ('0' + Character.digit(c, 10)) : c);
      }
    }
    if (ascii.length() > LONGEST_NUMBER || !DECIMAL.matcher(ascii).matches()) {
      return OptionalDouble.empty();
    }
    double value = Double.parseDouble(ascii.toString());
    return Double.isFinite(value) ? OptionalDouble.of(value + 0.0) : OptionalDouble.empty();
  }

  /** A finite number for programs: it reads back as the same double, and 12.0 is "12". */
  public static String exact(double value) {
    double size = Math.abs(value);
    return size != 0 && (size < 1e-7 || size >= 1e15)
        ? Double.toString(value)
        : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** For people: this many decimals, grouped thousands and a true minus sign. */
  public static String fixed(double value, int decimals) {
    if (!Double.isFinite(value)) {
      return NOT_DEFINED;
    }
    if (Math.abs(value) >= 1e9) {
      return scientific(value, 3);
    }
    return grouped(BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP));
  }

  /** For people: at most this many significant digits, with a power of ten when far from 1. */
  public static String significant(double value, int digits) {
    if (!Double.isFinite(value)) {
      return NOT_DEFINED;
    }
    double size = Math.abs(value);
    if (size != 0 && (size < 1e-4 || size >= 1e7)) {
      return scientific(value, digits);
    }
    if (size >= Math.pow(10, digits)) {
      return fixed(value, 0);
    }
    // Not by a MathContext: in a web page, that keeps a digit too many of some numbers.
    int decimals = digits - 1 - (size == 0 ? 0 : (int) Math.floor(Math.log10(size)));
    return grouped(
        BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).stripTrailingZeros());
  }

  /**
   * A fraction as a percentage: 0.042 is "4.2%". A share that is neither none nor all gets up to
   * two more decimals rather than look so: 1 in 300 is never "0%".
   */
  public static String percent(double fraction, int decimals) {
    if (fraction > DUST && fraction < 1 - DUST) {
      for (int shown = decimals; shown <= decimals + 2; shown++) {
        String text = rounded(fraction, shown);
        if (!text.equals(rounded(0, shown)) && !text.equals(rounded(1, shown))) {
          return text;
        }
      }
      double least = Math.pow(10, -decimals - 4.0);
      return fraction < 0.5
          ? "<" + rounded(least, decimals + 2)
          : ">" + rounded(1 - least, decimals + 2);
    }
    return rounded(fraction, decimals);
  }

  /** A fraction as a percentage with just these decimals, as a rate of growth is shown. */
  static String rounded(double fraction, int decimals) {
    return Double.isFinite(100 * fraction) ? fixed(100 * fraction, decimals) + "%" : NOT_DEFINED;
  }

  /** Ten to this power, as in "10⁶⁰". */
  public static String powerOfTen(int exponent) {
    StringBuilder text = new StringBuilder("10");
    for (char c : Integer.toString(exponent).toCharArray()) {
      text.append(c == '-' ? '⁻' : SUPERSCRIPTS.charAt(c - '0'));
    }
    return text.toString();
  }

  private static String scientific(double value, int digits) {
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(digits));
    int exponent = rounded.precision() - rounded.scale() - 1;
    return grouped(rounded.scaleByPowerOfTen(-exponent).stripTrailingZeros())
        + "×"
        + powerOfTen(exponent);
  }

  private static String grouped(BigDecimal value) {
    StringBuilder text = new StringBuilder(value.abs().toPlainString());
    int point = text.indexOf(".");
    for (int at = (point < 0 ? text.length() : point) - 3; at > 0; at -= 3) {
      text.insert(at, ',');
    }
    return (value.signum() < 0 ? "−" : "") + text;
  }

  /** As in "1 run" and "2,000 egos". */
  public static String count(long number, String noun) {
    return fixed((double) number, 0) + " " + noun + (number == 1 ? "" : "s");
  }

  /** As in "every year" and "every 1.5 years", for a number that is already written. */
  @Internal
  public static String every(String number, String noun) {
    return "every " + (number.equals("1") ? noun : number + " " + noun + "s");
  }
}
