package org.fahan.study.audit.herds;

import org.apache.commons.math3.stat.descriptive.StatisticalSummary;
import org.fahan.model.statistics.Interval;
import org.fahan.study.Paper.Verdict;
import org.fahan.study.audit.Published;
import org.fahan.study.herds.HerdPhrases;
import org.fahan.text.Numbers;

/** One of our figures beside the published one. Whatever we lack is NaN. */
record ComparedFigure(
    String what, Published published, double ours, double sd, double min, double max) {
  static ComparedFigure of(String what, String id, double ours) {
    return new ComparedFigure(
        what, PublishedFigures.number(id), ours, Double.NaN, Double.NaN, Double.NaN);
  }

  static ComparedFigure of(String what, String id, StatisticalSummary overRuns) {
    return new ComparedFigure(
        what,
        PublishedFigures.number(id),
        overRuns.getMean(),
        overRuns.getN() > 1 ? overRuns.getStandardDeviation() : Double.NaN,
        overRuns.getMin(),
        overRuns.getMax());
  }

  /**
   * Two independent means of the paper's number of runs differ by less than this 19 times in 20. It
   * depends on the paper alone, so noise of ours never earns agreement.
   */
  double sampling() {
    return published.cell("sd").isEmpty()
        ? 0
        : Interval.Z * published.number("sd") * Math.sqrt(2 / published.number("runs"));
  }

  /** What rounding and sampling can explain. */
  double margin() {
    return published.rounding() + sampling();
  }

  boolean isWithinMargin() {
    return Math.abs(ours - published.value()) <= margin();
  }

  boolean misses() {
    return verdict() == Verdict.NOT_REPRODUCED;
  }

  Verdict verdict() {
    return published.judge(ours, sampling());
  }

  /** The mean, its sd in brackets and its range, as far as the paper prints them. */
  String publishedText() {
    return text(
        published.printed(), published.cell("sd"), published.cell("min"), published.cell("max"));
  }

  String ourText() {
    return Double.isNaN(ours) ? "–" : text(shown(ours), shown(sd), shown(min), shown(max));
  }

  private String text(String mean, String deviation, String least, String most) {
    String range = published.cell("min").isEmpty() ? "up to " + most : least + " to " + most;
    return mean
        + (published.cell("sd").isEmpty() || deviation.isEmpty() ? "" : " (" + deviation + ")")
        + (published.cell("max").isEmpty() ? "" : ", " + range);
  }

  static String shown(double value) {
    if (!Double.isFinite(value)) {
      return "";
    }
    if (value == Math.rint(value)) {
      return HerdPhrases.whole(value);
    }
    return Math.abs(value) < 0.1
        ? Numbers.significant(value, 2)
        : Numbers.fixed(value, Math.abs(value) < 10 ? 2 : Math.abs(value) < 100 ? 1 : 0);
  }
}
