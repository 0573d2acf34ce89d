package org.fahan.chart.surface;

import java.util.List;

/** One line of text, laid out as runs: a subscript or superscript is a run of its own. */
public record TextLine(List<Run> runs, boolean bold, double width) {
  /** A run's place from the line's start and above its baseline, and its width. */
  public record Run(String text, int size, double x, double rise, double width) {}
}
