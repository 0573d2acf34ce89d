package org.fahan.study;

import java.util.List;
import java.util.function.Function;
import org.fahan.chart.Chart;

/** A paper, cited with all its authors, and how to recompute what it published. */
public record Paper(String citation, Function<Work<?>, List<Section>> reproduce) {
  /** One table, figure or topic of the paper. */
  public record Section(String title, List<Finding> findings, List<Chart> charts) {}

  /** A published figure as printed, beside ours. The verdict is computed from the two. */
  public record Finding(
      String what, String published, String ours, Verdict verdict, String reason) {}

  /** How our figure stands to the published one. */
  public enum Verdict {
    AGREES("agrees"),
    FITTED("fitted"),
    MISPRINT("misprint"),
    NOT_REPRODUCED("not reproduced"),
    CLOSE("close"),
    SAME_DIRECTION("same direction");

    /** From the best to the worst, as the report's legend has them. */
    public static List<Verdict> inOrder() {
      return List.of(AGREES, CLOSE, SAME_DIRECTION, FITTED, MISPRINT, NOT_REPRODUCED);
    }

    private final String word;

    Verdict(String word) {
      this.word = word;
    }

    public String word() {
      return word;
    }
  }
}
