package org.fahan.chart.paint;

import java.awt.Font;
import java.util.List;

/** A canvas that takes a line of text whole, so that it stays one piece in whatever font. */
public interface LineSetter {
  /** A run of a line: its place from the line's start and above its baseline, and its width. */
  record Piece(String text, Font font, double x, double rise, double width) {}

  /** {@code across} is the share of the line that lies left of {@code x}. */
  void setLine(List<Piece> pieces, double x, double baseline, double across);
}
