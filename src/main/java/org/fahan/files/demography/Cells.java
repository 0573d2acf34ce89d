package org.fahan.files.demography;

import java.util.regex.Pattern;

/** The marks that sources put in cells. */
final class Cells {
  private static final Pattern MISSING =
      Pattern.compile("(?i)|#?n/?a|nan|null|inf|[.…]+|[-‐‑‒–—―]+|:( [a-z]{1,3})?");
  private static final Pattern FIGURE =
      Pattern.compile("'?[-+−]?[\\d.,'’ ]*\\d\\.?([eE][-+]?\\d+)?( ?[%‰]| [a-z]{1,3})?");
  private static final Pattern TOTAL = Pattern.compile("(" + Words.known("total") + ")( .*)?");

  private Cells() {}

  static boolean isMissing(String cell) {
    return (cell.isEmpty() || !Character.isDigit(cell.charAt(0)))
        && MISSING.matcher(cell).matches();
  }

  static boolean isFigure(String cell) {
    return FIGURE.matcher(unbracketed(cell)).matches();
  }

  /** Survey reports put a rate that rests on few women in brackets. */
  private static String unbracketed(String cell) {
    return cell.startsWith("[") || cell.startsWith("(")
        ? cell.replaceFirst("^[\\[(](\\d[\\d.]*)[\\])]$", "$1")
        : cell;
  }

  /** Eurostat writes a letter after a figure that is estimated or provisional. */
  static String withoutFlag(String cell) {
    return cell.indexOf(' ') < 0
        ? unbracketed(cell)
        : cell.replaceFirst("(?<=\\d) [b-fnprsuz]{1,3}$", "");
  }

  /** What stands in place of an age on a row of totals, or of people whose age is not known. */
  static boolean isTotal(String cell) {
    return TOTAL.matcher(String.join(" ", Words.of(cell))).matches();
  }
}
