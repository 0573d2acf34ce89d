package org.fahan.study.rendille;

import java.util.ArrayList;
import java.util.List;
import org.fahan.chart.Anchor;
import org.fahan.chart.Diagram;
import org.fahan.chart.Ink;
import org.fahan.chart.Sketch;
import org.fahan.chart.Type;
import org.fahan.text.Table;

/** A few paragraphs as a chart, set in the largest type that fits. */
public final class TextPanel {
  private static final int LARGEST = 16;
  private static final int SMALLEST = 10;
  private static final double MARGIN = 8;

  private final List<Paragraph> paragraphs = new ArrayList<>();

  private record Paragraph(String text, boolean bold, Ink ink, boolean centred) {
    Type type(int size) {
      return new Type(centred ? size + 2 : size, bold, ink, false);
    }
  }

  public TextPanel heading(String text) {
    paragraphs.add(new Paragraph(text, true, Ink.TEXT, false));
    return this;
  }

  public TextPanel text(String text) {
    paragraphs.add(new Paragraph(text, false, Ink.TEXT, false));
    return this;
  }

  /** A formula or a verdict, centred on its own line. */
  public TextPanel display(String text, Ink ink) {
    paragraphs.add(new Paragraph(text, true, ink, true));
    return this;
  }

  public Diagram titled(String title) {
    return new Diagram(title, "", 380, 300, this::draw, this::table).narrowing(300);
  }

  private Table table() {
    Table.Builder table = Table.withColumns("text");
    paragraphs.forEach(each -> table.row(each.text()));
    return table.build();
  }

  private void draw(Sketch sketch) {
    int size = LARGEST;
    while (size > SMALLEST && lay(sketch, size, 0, false) > sketch.height()) {
      size--;
    }
    double spare = Math.max(0, sketch.height() - lay(sketch, size, 0, false));
    lay(sketch, size, Math.min(size * 0.6, spare / (2 * paragraphs.size())), true);
  }

  /** Returns the height that the text takes. */
  private double lay(Sketch sketch, int size, double extraGap, boolean paint) {
    double y = 0;
    for (Paragraph paragraph : paragraphs) {
      Type type = paragraph.type(size);
      String wrapped = sketch.wrap(paragraph.text(), sketch.width() - 2 * MARGIN, type);
      y += (0.4 * size + extraGap) * (paragraph.bold() && !paragraph.centred() ? 2 : 1);
      if (paint) {
        sketch.text(
            wrapped,
            paragraph.centred() ? sketch.width() / 2 : MARGIN,
            y,
            paragraph.centred() ? Anchor.TOP : Anchor.TOP_LEFT,
            type);
      }
      y += wrapped.split("\n", -1).length * type.lineHeight();
    }
    return y;
  }
}
