package org.fahan.files.tabular;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.fahan.text.Numbers;

/**
 * What a spreadsheet's number format makes of a cell's number. The numbered formats are those of
 * ECMA-376, part 1, 18.8.30.
 */
enum CellFormat {
  PLAIN,
  PERCENT,
  DAY_AND_MONTH,
  MONTH_AND_YEAR,
  DATE;

  private static final int LAST_DAY = 2_958_465;

  static CellFormat of(String id, Map<String, String> codes) {
    String built =
        switch (id) {
          case "9", "10" -> "%";
          case "14", "15", "22" -> "dmy";
          case "16" -> "dm";
          case "17" -> "my";
          default -> "";
        };
    // Words in quotation marks, escaped signs and colours are only shown.
    String code =
        codes
            .getOrDefault(id, built)
            .replaceAll("\"[^\"]*\"|[\\\\_*].|\\[[^\\]]*]", "")
            .toLowerCase(Locale.ROOT);
    if (code.contains("%")) {
      return PERCENT;
    }
    return code.contains("d")
        ? (code.contains("y") ? DATE : DAY_AND_MONTH)
        : code.contains("y") ? (code.contains("m") ? MONTH_AND_YEAR : DATE) : PLAIN;
  }

  /** With all its digits, as a text file of the sheet would have it. */
  String shown(String stored, boolean from1904) {
    OptionalDouble number = this == PLAIN ? OptionalDouble.empty() : Numbers.parse(stored);
    if (number.isEmpty()) {
      return stored;
    }
    if (this == PERCENT) {
      return BigDecimal.valueOf(number.getAsDouble()).movePointRight(2).toPlainString() + "%";
    }
    // An age or a rate in a column that was formatted as dates is still itself.
    if (number.getAsDouble() < 3000 || number.getAsDouble() > LAST_DAY) {
      return stored;
    }
    LocalDate day =
        (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30))
            .plusDays((long) number.getAsDouble());
    return day.format(
        DateTimeFormatter.ofPattern(
            this == DATE ? "d-MMM-yyyy" : this == DAY_AND_MONTH ? "d-MMM" : "MMM-yy",
            Locale.ENGLISH));
  }
}
