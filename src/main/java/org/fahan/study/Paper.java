package org.fahan.study;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.fahan.chart.Chart;
import org.fahan.text.Internal;

/** A paper, cited with all its authors, and how to recompute what it published. */
public record Paper(String citation, Function<Work<?>, List<Section>> reproduce) {
  /** As in "Kang and Engineer 2006", from a citation that starts "AUTHORS (YEAR)". */
  @Internal
  public String shortly() {
    int open = citation.indexOf(" (");
    int close = citation.indexOf(')');
    if (open < 0 || close < open) {
      return "the paper";
    }
    List<String> surnames =
        Arrays.stream(citation.substring(0, open).split(", and |, | and ", -1))
            .map(name -> name.substring(name.lastIndexOf(' ') + 1))
            .toList();
    return (surnames.size() > 2 ? surnames.get(0) + " and others" : String.join(" and ", surnames))
        + " "
        + citation.substring(open + 2, close);
  }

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
