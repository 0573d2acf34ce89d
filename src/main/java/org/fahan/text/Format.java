package org.fahan.text;

/** How a number is shown to people. */
public record Format(Style style, int digits) {
  /** The ways of showing a number. */
  public enum Style {
    FIXED,
    SIGNIFICANT,
    PERCENT,
    SIGNED_PERCENT,
    /** Fixed, with more decimals where a factor of growth would otherwise read as 1. */
    FACTOR
  }

  public static Format fixed(int decimals) {
    return new Format(Style.FIXED, decimals);
  }

  public static Format significant(int digits) {
    return new Format(Style.SIGNIFICANT, digits);
  }

  public static Format percent(int decimals) {
    return new Format(Style.PERCENT, decimals);
  }

  /** A rate of growth: "+4.2%". */
  public static Format signedPercent(int decimals) {
    return new Format(Style.SIGNED_PERCENT, decimals);
  }

  public boolean isPercent() {
    return style == Style.PERCENT || style == Style.SIGNED_PERCENT;
  }

  public String apply(double value) {
    return switch (style) {
      case FIXED -> Numbers.fixed(value, digits);
      case FACTOR -> {
        double off = Math.abs(value - 1);
        yield Numbers.fixed(
            value,
            off > 1e-9 && off < 0.5 * Math.pow(10, -digits)
                ? 1 - (int) Math.floor(Math.log10(off))
                : digits);
      }
      case SIGNIFICANT -> Numbers.significant(value, digits);
      case PERCENT -> Numbers.percent(value, digits);
      case SIGNED_PERCENT -> signed(Numbers.rounded(value, digits));
    };
  }

  /** A difference between two such numbers; that of two percentages is in points. */
  public String change(double difference) {
    return isPercent()
        ? signed(Numbers.fixed(100 * difference, digits)) + " points"
        : signed(apply(difference));
  }

  private static String signed(String number) {
    return number.matches("\\d.*") && number.matches(".*[1-9].*") ? "+" + number : number;
  }
}
