package org.fahan.chart.paint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.fahan.chart.Anchor;
import org.fahan.chart.Ink;
import org.fahan.chart.Pen;
import org.fahan.chart.TableChart;
import org.fahan.chart.Type;
import org.fahan.chart.surface.Box;

/** Sets a table as large as its room allows, with words to the left and figures to the right. */
final class TablePainter {
  private static final double GAP = 16;
  private static final double PADDING = 6;
  private static final double LARGEST = 1.12;

  private final SurfaceSketch sketch;

  TablePainter(SurfaceSketch sketch) {
    this.sketch = sketch;
  }

  void paint(TableChart table, Box room) {
    List<List<TableChart.Entry>> rows = new ArrayList<>();
    rows.add(
        table.header().stream().map(text -> TableChart.Entry.strong(text, Ink.MUTED)).toList());
    rows.addAll(table.rows());
    // Wrapping long entries may leave the type larger than shrinking the whole table would.
    List<List<TableChart.Entry>> best =
        DoubleStream.of(1e4, 320, 220, 150, 100, 70)
            .mapToObj(width -> wrapped(rows, width))
            .max(Comparator.comparingDouble(each -> zoom(each, room)))
            .orElseThrow();
    sketch.within(room, zoom(best, room), inner -> new TablePainter(inner).set(best));
  }

  private List<List<TableChart.Entry>> wrapped(List<List<TableChart.Entry>> rows, double width) {
    return rows.stream()
        .map(
            row ->
                row.stream()
                    .map(
                        e ->
                            new TableChart.Entry(
                                sketch.wrap(e.text(), width, type(e)), e.ink(), e.bold()))
                    .toList())
        .toList();
  }

  private double zoom(List<List<TableChart.Entry>> rows, Box room) {
    double width = Arrays.stream(widths(rows)).map(each -> each + GAP).sum();
    double height = rows.stream().mapToDouble(TablePainter::height).sum();
    return Math.min(LARGEST, Math.min(room.width() / width, room.height() / height));
  }

  private SurfaceSketch set(List<List<TableChart.Entry>> rows) {
    double[] widths = widths(rows);
    double gap = Math.min(90, (sketch.width() - Arrays.stream(widths).sum()) / widths.length);
    double width = Arrays.stream(widths).sum() + gap * widths.length;
    double left = (sketch.width() - width) / 2;
    double spare = sketch.height() - rows.stream().mapToDouble(TablePainter::height).sum();
    double y = 0;
    for (int r = 0; r < rows.size(); r++) {
      double height = height(rows.get(r)) + Math.min(14, spare / rows.size());
      double x = left + GAP / 2;
      for (int c = 0; c < widths.length; c++) {
        TableChart.Entry entry = rows.get(r).get(c);
        boolean words = c == 0 || isWords(rows, c);
        sketch.text(
            entry.text(),
            words ? x : x + widths[c],
            y + height / 2,
            words ? Anchor.LEFT : Anchor.RIGHT,
            type(entry));
        x += widths[c] + (gap * widths.length - GAP) / Math.max(1, widths.length - 1);
      }
      y += height;
      sketch.line(left, y, left + width, y, Pen.thin(r == 0 ? Ink.MUTED : Ink.FAINT).wide(1));
    }
    return sketch;
  }

  private static boolean isWords(List<List<TableChart.Entry>> rows, int column) {
    return rows.stream()
        .skip(1)
        .map(row -> row.get(column).text())
        .allMatch(text -> text.isEmpty() || Character.isLetter(text.charAt(0)));
  }

  private double[] widths(List<List<TableChart.Entry>> rows) {
    double[] widths = new double[rows.get(0).size()];
    for (List<TableChart.Entry> row : rows) {
      Arrays.setAll(
          widths, c -> Math.max(widths[c], sketch.textWidth(row.get(c).text(), type(row.get(c)))));
    }
    return widths;
  }

  private static double height(List<TableChart.Entry> row) {
    return PADDING
        + row.stream()
            .mapToDouble(entry -> TextLayout.height(entry.text(), Type.NORMAL))
            .max()
            .orElse(0);
  }

  private static Type type(TableChart.Entry entry) {
    return (entry.bold() ? Type.STRONG : Type.NORMAL).in(entry.ink());
  }
}
