package org.fahan.study.herds;

import org.apache.commons.math3.stat.descriptive.StatisticalSummary;
import org.fahan.study.Paper.Verdict;
import org.fahan.text.Numbers;

/** One of our figures beside the published one. Whatever we lack is NaN. */
record Comparison(
    String what, Published published, double ours, double sd, double min, double max) {
  static Comparison of(String what, String id, double ours) {
    return new Comparison(what, Published.of(id), ours, Double.NaN, Double.NaN, Double.NaN);
  }

  static Comparison of(String what, String id, StatisticalSummary overRuns) {
    return new Comparison(
        what,
        Published.of(id),
        overRuns.getMean(),
        overRuns.getN() > 1 ? overRuns.getStandardDeviation() : Double.NaN,
        overRuns.getMin(),
        overRuns.getMax());
  }

  boolean misses() {
    return !(Math.abs(ours - published.value()) <= published.margin());
  }

  Verdict verdict() {
    return misses() ? Verdict.NOT_REPRODUCED : published.fitted() ? Verdict.FITTED : Verdict.AGREES;
  }

  /** The mean, its sd in brackets and its range, as far as the paper prints them. */
  String publishedText() {
    return text(published.printed(), published.sd(), published.min(), published.max());
  }

  String ourText() {
    return Double.isNaN(ours) ? "–" : text(shown(ours), shown(sd), shown(min), shown(max));
  }

  private String text(String mean, String deviation, String least, String most) {
    String range = published.min().isEmpty() ? "up to " + most : least + " to " + most;
    return mean
        + (published.sd().isEmpty() || deviation.isEmpty() ? "" : " (" + deviation + ")")
        + (published.max().isEmpty() ? "" : ", " + range);
  }

  static String shown(double value) {
    if (!Double.isFinite(value)) {
      return "";
    }
    if (value == Math.rint(value)) {
      return Words.whole(value);
    }
    return Math.abs(value) < 0.1
        ? Numbers.significant(value, 2)
        : Numbers.fixed(value, Math.abs(value) < 10 ? 2 : Math.abs(value) < 100 ? 1 : 0);
  }
}
