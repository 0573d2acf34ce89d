package org.fahan.chart.paint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.fahan.chart.Anchor;
import org.fahan.chart.Type;
import org.fahan.chart.surface.Box;
import org.fahan.chart.surface.Surface;
import org.fahan.chart.surface.TextLine;
import org.fahan.chart.surface.Typeface;
import org.fahan.text.Markup;
import org.jspecify.annotations.Nullable;

/** Measures, wraps and sets text with sub- and superscripts. */
final class TextLayout {
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cntrl}\\ufffe\\uffff]");

  private static final int MOST_KEPT = 4000;

  /** The least size that can be read on a phone. */
  private static final int LEGIBLE = 11;

  private static volatile @Nullable TextLayout latest;

  private final Typeface typeface;
  private final Map<Key, List<TextLine>> kept = new HashMap<>();

  private record Key(String text, int size, boolean bold) {}

  private TextLayout(Typeface typeface) {
    this.typeface = typeface;
  }

  /** Shared from one painting to the next, which mostly has the same words. */
  static TextLayout of(Typeface typeface) {
    TextLayout layout = latest;
    if (layout == null || !layout.typeface.equals(typeface)) {
      layout = new TextLayout(typeface);
      latest = layout;
    }
    return layout;
  }

  private List<TextLine> lines(String text, Type type) {
    Key key = new Key(text, type.size(), type.bold());
    List<TextLine> lines;
    synchronized (kept) {
      lines = kept.get(key);
    }
    if (lines == null) {
      lines = Arrays.stream(text.split("\n", -1)).map(line -> line(line, type)).toList();
      synchronized (kept) {
        if (kept.size() == MOST_KEPT) {
          kept.clear();
        }
        kept.put(key, lines);
      }
    }
    return lines;
  }

  private TextLine line(String line, Type type) {
    List<TextLine.Run> runs = new ArrayList<>();
    double end = 0;
    double scriptStart = 0;
    Markup.Level before = Markup.Level.NORMAL;
    for (Markup.Run run : Markup.runs(CONTROL.matcher(line).replaceAll(" "))) {
      boolean script = run.level() != Markup.Level.NORMAL;
      int size =
          script
              ? Math.max(Math.round(type.size() * 0.78f), Math.min(type.size() - 1, LEGIBLE))
              : type.size();
      // A subscript that follows a superscript goes under it.
      double x =
          script && before != Markup.Level.NORMAL && before != run.level() ? scriptStart : end;
      double rise =
          switch (run.level()) {
            case NORMAL -> 0;
            case SUB -> -0.24;
            case SUPER -> 0.42;
          };
      double width = typeface.width(run.text(), size, type.bold());
      end = Math.max(end, x + width);
      runs.add(new TextLine.Run(run.text(), size, x, rise * type.size(), width));
      scriptStart = x;
      before = run.level();
    }
    return new TextLine(runs, type.bold(), end);
  }

  double width(String text, Type type) {
    double widest = 0;
    for (TextLine line : lines(text, type)) {
      widest = Math.max(widest, line.width());
    }
    return widest;
  }

  static double height(String text, Type type) {
    return text.isEmpty() ? 0 : text.split("\n", -1).length * type.lineHeight();
  }

  Box box(String text, double x, double y, Anchor anchor, Type type) {
    double width = width(text, type);
    double height = height(text, type);
    return new Box(x - anchor.across() * width, y - anchor.down() * height, width, height);
  }

  String wrap(String text, double width, Type type) {
    if (width(text, type) <= width) {
      return text;
    }
    List<String> lines = new ArrayList<>();
    double space = width(" ", type);
    for (String paragraph : text.split("\n", -1)) {
      StringBuilder line = new StringBuilder();
      double used = 0;
      // A subscript stays whole, and so do figures in brackets.
      for (String word : paragraph.split(" (?![^{]*}|[\\d.]+\\))", -1)) {
        double length = width(word, type);
        if (!line.isEmpty() && used + length > width) {
          lines.add(line.toString());
          line.setLength(0);
          used = 0;
        }
        line.append(line.isEmpty() ? "" : " ").append(word);
        used += length + space;
      }
      lines.add(line.toString());
    }
    return String.join("\n", lines);
  }

  void draw(
      Surface surface, String text, double x, double y, Anchor anchor, Type type, int colour) {
    double baseline = y - anchor.down() * height(text, type) + type.size() * 0.98;
    for (TextLine line : lines(text, type)) {
      surface.text(line, x, baseline, anchor.across(), colour);
      baseline += type.lineHeight();
    }
  }
}
