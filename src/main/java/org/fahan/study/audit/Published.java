package org.fahan.study.audit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.fahan.study.Paper.Verdict;
import org.fahan.text.Resources;

/**
 * One row of a file in {@code resources/published}. The columns with a meaning here are {@code id};
 * {@code value}, as printed and perhaps with a per cent sign; {@code use}, which is FITTED if our
 * values were chosen to match it; and {@code close}, the tolerance of the verdict "close", either
 * in the value's own units or, with a per cent sign, as a share of the value.
 */
public record Published(Map<String, String> cells) {
  /** The rows of one file, in its order. */
  public record Figures(List<Published> rows) {
    public Published get(String id) {
      return rows.stream()
          .filter(row -> row.id().equals(id))
          .findFirst()
          .orElseThrow(() -> new NoSuchElementException(id));
    }
  }

  /** Reads a file such as "herds.csv", in which lines that start with # are comments. */
  public static Figures read(String file) {
    CSVFormat format = CSVFormat.DEFAULT.builder().setCommentMarker('#').setHeader().get();
    try (CSVParser parser = CSVParser.parse(Resources.text("published/" + file), format)) {
      List<Published> rows = new ArrayList<>();
      for (CSVRecord row : parser) {
        rows.add(new Published(row.toMap()));
      }
      return new Figures(List.copyOf(rows));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Empty where the file has no such column. */
  public String cell(String column) {
    return cells.getOrDefault(column, "");
  }

  public double number(String column) {
    return decimal(cell(column)).doubleValue();
  }

  public String id() {
    return cell("id");
  }

  public String printed() {
    return cell("value");
  }

  public double value() {
    return number("value");
  }

  public boolean isFitted() {
    return cell("use").equals("FITTED");
  }

  /** Half a unit of the last printed digit. */
  public double rounding() {
    return decimal(printed()).ulp().doubleValue() / 2;
  }

  /** How far ours may lie and still be close; 0 where the file gives no tolerance. */
  public double tolerance() {
    String close = cell("close");
    return close.isEmpty() ? 0 : number("close") * (close.endsWith("%") ? Math.abs(value()) : 1);
  }

  /**
   * The verdict of the report's legend on our figure. {@code sampling} is the 95% margin of the
   * difference between the two, and 0 where nothing is random.
   */
  public Verdict judge(double ours, double sampling) {
    double off = Math.abs(ours - value());
    boolean agrees = off <= rounding() + sampling;
    if (!agrees && !(off <= tolerance())) {
      return Verdict.NOT_REPRODUCED;
    }
    if (isFitted()) {
      return Verdict.FITTED;
    }
    return agrees ? Verdict.AGREES : Verdict.CLOSE;
  }

  /** A figure as printed, with its digits: "4.20%" is 0.0420. */
  public static BigDecimal decimal(String printed) {
    BigDecimal number = new BigDecimal(printed.replace("%", "").replace('−', '-'));
    return printed.endsWith("%") ? number.movePointLeft(2) : number;
  }
}
