package org.fahan.study.herds;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.fahan.text.Resources;

/**
 * A figure of the paper, as printed. Its sd, least and greatest are over runs, and may be empty.
 */
record Published(
    String id, boolean fitted, String printed, String sd, String min, String max, String remark) {
  /** The runs that survived in the paper, over which its tables are averaged. */
  private static final int SURVIVORS = 152;

  private static final double TOLERANCE = 0.1;
  private static final Map<String, Published> ALL = read();

  static Published of(String id) {
    return requireNonNull(ALL.get(id), id);
  }

  double value() {
    return Double.parseDouble(printed);
  }

  /** How far ours may be. It depends on the paper alone, so noise of ours never earns agreement. */
  double margin() {
    // Two independent means of that many runs differ by less than this 19 times in 20.
    double sampling =
        sd.isEmpty() ? 0 : Measures.Z * Double.parseDouble(sd) * Math.sqrt(2.0 / SURVIVORS);
    return Math.max(TOLERANCE * value(), sampling);
  }

  private static Map<String, Published> read() {
    CSVFormat format = CSVFormat.DEFAULT.builder().setCommentMarker('#').setHeader().get();
    try (CSVParser rows = CSVParser.parse(Resources.text("published/herds.csv"), format)) {
      Map<String, Published> all = new HashMap<>();
      for (CSVRecord row : rows) {
        all.put(
            row.get("id"),
            new Published(
                row.get("id"),
                row.get("use").equals("FITTED"),
                row.get("value"),
                row.get("sd"),
                row.get("min"),
                row.get("max"),
                row.get("remark")));
      }
      return Map.copyOf(all);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
