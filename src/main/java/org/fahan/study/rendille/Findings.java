package org.fahan.study.rendille;

import java.math.BigDecimal;
import java.util.Map;
import org.fahan.chart.Chart;
import org.fahan.study.ChartSpec;
import org.fahan.study.Evaluation;
import org.fahan.study.Paper.Finding;
import org.fahan.study.Paper.Verdict;
import org.fahan.study.Settings;
import org.fahan.study.Study;
import org.fahan.study.Work;
import org.fahan.study.audit.Published;
import org.fahan.study.audit.RendilleFindings;

/** Verdicts on figures given in code. It stays for programs written against release 1.0.0. */
public final class Findings {
  private Findings() {}

  /** A statement in words, which our figures bear out or do not. */
  public static Finding claim(
      String what, String published, String ours, boolean holds, String reason) {
    return RendilleFindings.statement(row(what, published, reason), ours, holds);
  }

  /** It agrees if ours rounds to the printed figure, which may end in a per cent sign. */
  public static Finding figure(String what, String printed, double ours) {
    return figure(what, printed, ours, 0.5, "");
  }

  /** It is close to within so many units of its last digit; {@code why} explains a difference. */
  public static Finding figure(String what, String printed, double ours, double units, String why) {
    String close = BigDecimal.valueOf(units).multiply(value(printed).ulp()).toPlainString();
    return RendilleFindings.figure(
        RendilleFindings.with(row(what, printed, why), "close", close), ours);
  }

  /** A figure that is a misprint if it differs from ours and the evidence says why. */
  public static Finding suspect(
      String what, String printed, double ours, boolean evidence, String why) {
    return RendilleFindings.suspect(row(what, printed, why), ours, evidence);
  }

  /** The same finding, about a figure that the parameters were chosen to match. */
  public static Finding fitted(Finding finding, String reason) {
    return finding.verdict() == Verdict.AGREES || finding.verdict() == Verdict.CLOSE
        ? new Finding(finding.what(), finding.published(), finding.ours(), Verdict.FITTED, reason)
        : finding;
  }

  /** How far ours lies from a printed figure, in units of its last digit. */
  public static double unitsOff(String printed, double ours) {
    BigDecimal figure = value(printed);
    return Math.abs(ours - figure.doubleValue()) * Math.pow(10, figure.scale());
  }

  public static BigDecimal value(String printed) {
    return Published.decimal(printed);
  }

  private static Published row(String what, String printed, String remark) {
    return new Published(Map.of("what", what, "value", printed, "remark", remark));
  }

  /** One of a study's charts, as the window shows it at these settings. */
  public static Chart chart(Study<?> study, ChartSpec<?> spec, Settings settings, Work<?> work) {
    return new Evaluation(study, settings, work.quiet()).chart(spec);
  }
}
