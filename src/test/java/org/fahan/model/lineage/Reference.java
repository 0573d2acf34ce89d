package org.fahan.model.lineage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A row of one of the reference files in src/test/resources/rendille. */
public record Reference(CSVRecord row) {
  public static List<Reference> read(String name) {
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
    try (CSVParser parser =
        CSVParser.parse(Reference.class.getResource("/rendille/" + name), UTF_8, format)) {
      return parser.stream().map(Reference::new).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public boolean has(String column) {
    return !row.get(column).isEmpty();
  }

  public double get(String column) {
    return Double.parseDouble(row.get(column));
  }

  /** Fails unless the value rounds to the digits that are printed. */
  public void check(String column, double value) {
    double half = 0.5001 * Math.pow(10, -new BigDecimal(row.get(column)).scale());
    assertThat(value)
        .as("%s of %s", column, this)
        .isCloseTo(get(column), within(half + 1e-15 * Math.abs(value)));
  }

  @Override
  public String toString() {
    return "row " + row.getRecordNumber();
  }
}
