package org.fahan.text;

/** How a number is shown to people. */
public record Format(Style style, int digits) {
  /** The ways of showing a number. */
  public enum Style {
    FIXED,
    SIGNIFICANT,
    PERCENT,
    SIGNED_PERCENT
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
