package org.fahan.study.audit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fahan.chart.Chart;
import org.fahan.study.ChartSpec;
import org.fahan.study.Evaluation;
import org.fahan.study.Paper.Finding;
import org.fahan.study.Paper.Verdict;
import org.fahan.study.Settings;
import org.fahan.study.Study;
import org.fahan.study.Work;
import org.fahan.text.Ids;
import org.fahan.text.Numbers;

/**
 * Findings on the two Rendille papers, from rows with the columns {@code what} and {@code remark}.
 * Nothing in their models is random, so no verdict allows for sampling error.
 */
public final class RendilleFindings {
  private RendilleFindings() {}

  /** A statement in words, which our figures bear out or do not. */
  public static Finding statement(Published row, String ours, boolean holds) {
    return finding(row, ours, holds ? Verdict.AGREES : Verdict.NOT_REPRODUCED, row.cell("remark"));
  }

  /** A printed figure; the row's remark explains a difference. */
  public static Finding figure(Published row, double ours) {
    Verdict verdict = row.judge(ours, 0);
    String reason =
        verdict == Verdict.AGREES
            ? distance(row, ours)
            : (distance(row, ours) + " " + row.cell("remark")).strip();
    return finding(row, likePrinted(row, ours), verdict, reason);
  }

  private static String distance(Published row, double ours) {
    if (roundsTo(row, ours)) {
      return "Ours rounds to the printed figure.";
    }
    if (row.tolerance() == 0) {
      return "Ours differs by more than rounding.";
    }
    String tolerance =
        row.printed().endsWith("%")
            ? Numbers.significant(100 * row.tolerance(), 3) + " points"
            : Numbers.significant(row.tolerance(), 3);
    return (Math.abs(ours - row.value()) <= row.tolerance()
            ? "Ours is within "
            : "Ours differs by more than ")
        + tolerance
        + ".";
  }

  /** A figure that is a misprint if it differs from ours and the evidence says why. */
  public static Finding suspect(Published row, double ours, boolean evidence) {
    return evidence && !roundsTo(row, ours)
        ? finding(row, likePrinted(row, ours), Verdict.MISPRINT, row.cell("remark"))
        : figure(with(row, "remark", ""), ours);
  }

  public static boolean roundsTo(Published row, double ours) {
    return Math.abs(ours - row.value()) <= row.rounding();
  }

  /** The row with one cell changed, as when a remark quotes one of our figures. */
  public static Published with(Published row, String column, String text) {
    Map<String, String> cells = new HashMap<>(row.cells());
    cells.put(column, text);
    return new Published(cells);
  }

  public static Finding finding(Published row, String ours, Verdict verdict, String reason) {
    return new Finding(row.cell("what"), row.printed(), ours, verdict, reason);
  }

  /** With one digit more than the printed figure. */
  private static String likePrinted(Published row, double ours) {
    int decimals = Published.decimal(row.printed()).scale() + 1;
    return row.printed().endsWith("%")
        ? Numbers.percent(ours, decimals - 2)
        : Numbers.fixed(ours, decimals);
  }

  /** Some of a study's charts, as the window shows them at these settings. */
  public static List<Chart> charts(Study<?> study, Settings settings, Work<?> work, String... ids) {
    Evaluation evaluation = new Evaluation(study, settings, work.quiet());
    return Arrays.stream(ids)
        .map(id -> evaluation.chart(Ids.find("chart", id, study.charts(), ChartSpec::id)))
        .toList();
  }
}
