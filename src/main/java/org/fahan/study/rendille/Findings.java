package org.fahan.study.rendille;

import java.math.BigDecimal;
import org.fahan.chart.Chart;
import org.fahan.study.ChartSpec;
import org.fahan.study.Evaluation;
import org.fahan.study.Paper.Finding;
import org.fahan.study.Paper.Verdict;
import org.fahan.study.Settings;
import org.fahan.study.Study;
import org.fahan.study.Work;
import org.fahan.text.Numbers;

/** Verdicts on what the Rendille papers print and claim. */
public final class Findings {
  private Findings() {}

  /** A statement in words, which our figures bear out or do not. */
  public static Finding claim(
      String what, String published, String ours, boolean holds, String reason) {
    return new Finding(
        what, published, ours, holds ? Verdict.AGREES : Verdict.NOT_REPRODUCED, reason);
  }

  /** It agrees if ours rounds to the printed figure, which may end in a per cent sign. */
  public static Finding figure(String what, String printed, double ours) {
    return figure(what, printed, ours, 0.5, "");
  }

  /** It agrees to within so many units of its last digit; {@code why} explains a difference. */
  public static Finding figure(String what, String printed, double ours, double units, String why) {
    double off = unitsOff(printed, ours);
    if (off <= 0.5) {
      return claim(
          what, printed, likePrinted(printed, ours), true, "Ours rounds to the printed figure.");
    }
    return claim(
        what,
        printed,
        likePrinted(printed, ours),
        off <= units,
        why.isEmpty() ? "Ours differs by more than rounding." : why);
  }

  /** A figure that is a misprint if it differs from ours and the evidence says why. */
  public static Finding suspect(
      String what, String printed, double ours, boolean evidence, String why) {
    return unitsOff(printed, ours) > 0.5 && evidence
        ? new Finding(what, printed, likePrinted(printed, ours), Verdict.MISPRINT, why)
        : figure(what, printed, ours);
  }

  /** The same finding, about a figure that the parameters were chosen to match. */
  public static Finding fitted(Finding finding, String reason) {
    return finding.verdict() == Verdict.AGREES
        ? new Finding(finding.what(), finding.published(), finding.ours(), Verdict.FITTED, reason)
        : finding;
  }

  /** How far ours lies from a printed figure, in units of its last digit. */
  public static double unitsOff(String printed, double ours) {
    BigDecimal figure = value(printed);
    return Math.abs(ours - figure.doubleValue()) * Math.pow(10, figure.scale());
  }

  public static BigDecimal value(String printed) {
    BigDecimal number = new BigDecimal(printed.replace("%", "").replace('−', '-'));
    return printed.endsWith("%") ? number.movePointLeft(2) : number;
  }

  /** With one digit more than the printed figure. */
  private static String likePrinted(String printed, double ours) {
    int decimals = value(printed).scale() + 1;
    return printed.endsWith("%")
        ? Numbers.percent(ours, decimals - 2)
        : Numbers.fixed(ours, decimals);
  }

  /** One of a study's charts, as the window shows it at these settings. */
  public static Chart chart(Study<?> study, ChartSpec<?> spec, Settings settings, Work<?> work) {
    return new Evaluation(study, settings, work.quiet()).chart(spec);
  }
}
