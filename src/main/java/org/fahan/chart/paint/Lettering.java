package org.fahan.chart.paint;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.fahan.chart.Anchor;
import org.fahan.chart.Type;
import org.fahan.chart.paint.LineSetter.Piece;
import org.fahan.text.Markup;

/** Measures, wraps and sets text with sub- and superscripts. */
final class Lettering {
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cntrl}\\ufffe\\uffff]");

  private Lettering() {}

  private static List<Piece> pieces(String line, Type type) {
    List<Piece> pieces = new ArrayList<>();
    double end = 0;
    double scriptStart = 0;
    Markup.Level before = Markup.Level.NORMAL;
    for (Markup.Run run : Markup.runs(CONTROL.matcher(line).replaceAll(" "))) {
      boolean script = run.level() != Markup.Level.NORMAL;
      Font font =
          Fonts.of(run.text(), script ? Math.round(type.size() * 0.78f) : type.size(), type.bold());
      // A subscript that follows a superscript goes under it.
      double x =
          script && before != Markup.Level.NORMAL && before != run.level() ? scriptStart : end;
      double rise =
          switch (run.level()) {
            case NORMAL -> 0;
            case SUB -> -0.24;
            case SUPER -> 0.42;
          };
      double width = Fonts.width(run.text(), font);
      end = Math.max(end, x + width);
      pieces.add(new Piece(run.text(), font, x, rise * type.size(), width));
      scriptStart = x;
      before = run.level();
    }
    return pieces;
  }

  static double width(String text, Type type) {
    double widest = 0;
    for (String line : text.split("\n", -1)) {
      widest = Math.max(widest, width(pieces(line, type)));
    }
    return widest;
  }

  private static double width(List<Piece> pieces) {
    double end = 0;
    for (Piece piece : pieces) {
      end = Math.max(end, piece.x() + piece.width());
    }
    return end;
  }

  static double height(String text, Type type) {
    return text.isEmpty() ? 0 : text.split("\n", -1).length * type.lineHeight();
  }

  static Rectangle2D box(String text, double x, double y, Anchor anchor, Type type) {
    double width = width(text, type);
    double height = height(text, type);
    return new Rectangle2D.Double(
        x - anchor.across() * width, y - anchor.down() * height, width, height);
  }

  static String wrap(String text, double width, Type type) {
    if (width(text, type) <= width) {
      return text;
    }
    List<String> lines = new ArrayList<>();
    double space = width(" ", type);
    for (String paragraph : text.split("\n", -1)) {
      StringBuilder line = new StringBuilder();
      double used = 0;
      for (String word : paragraph.split(" (?![^{]*})", -1)) {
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

  static void draw(Graphics2D g, String text, double x, double y, Anchor anchor, Type type) {
    double baseline = y - anchor.down() * height(text, type) + type.size() * 0.98;
    for (String line : text.split("\n", -1)) {
      List<Piece> pieces = pieces(line, type);
      if (g instanceof LineSetter setter) {
        setter.setLine(pieces, x, baseline, anchor.across());
      } else {
        double left = x - anchor.across() * width(pieces);
        for (Piece piece : pieces) {
          if (!piece.text().isBlank()) {
            g.setFont(piece.font());
            g.drawString(
                piece.text(), (float) (left + piece.x()), (float) (baseline - piece.rise()));
          }
        }
      }
      baseline += type.lineHeight();
    }
  }
}
