package org.fahan.chart;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.fahan.text.Numbers;
import org.fahan.text.Table;

/** A table set as a figure and scaled to fit: about ten rows still read well on a projector. */
public record TableChart(String title, String note, List<String> header, List<List<Entry>> rows)
    implements Chart {
  /** Text already formatted; a line break in it is kept. */
  public record Entry(String text, Ink ink, boolean bold) {
    public static Entry of(String text) {
      return new Entry(text, Ink.TEXT, false);
    }

    public static Entry muted(String text) {
      return new Entry(text, Ink.MUTED, false);
    }

    public static Entry strong(String text, Ink ink) {
      return new Entry(text, ink, true);
    }
  }

  /** A row of plain entries. */
  public static List<Entry> row(String... texts) {
    return Arrays.stream(texts).map(Entry::of).toList();
  }

  @Override
  public Table data() {
    Table.Builder table = new Table.Builder(header);
    rows.forEach(row -> table.row(row.stream().map(entry -> value(entry.text())).toArray()));
    return table.build();
  }

  /** A plain number goes to a spreadsheet as a number. */
  private static Object value(String text) {
    OptionalDouble number =
        Numbers.parse(
            text.matches(".\\d{0,3}(,\\d{3})+(\\.\\d+)?")
                ? text.replace(",", "")
                : text.replace(',', ';'));
    return number.isPresent() ? number : text;
  }
}
