package org.fahan.study.kinship;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.Marker;
import org.fahan.chart.Notice;
import org.fahan.chart.Pen;
import org.fahan.model.kinship.BySex;
import org.fahan.model.kinship.Sex;
import org.fahan.model.kinship.census.Counted;
import org.fahan.model.kinship.census.CousinRule;
import org.fahan.model.kinship.census.Estimate;
import org.fahan.model.kinship.census.Sampling;
import org.fahan.text.Internal;

/**
 * The names and colours that mean the same in every chart: blue for fathers, orange for mothers.
 */
@Internal
public final class KinshipStyle {
  static final BySex<Ink> INK = new BySex<>(Ink.BLUE, Ink.ORANGE);
  static final BySex<Marker> MARKER = new BySex<>(Marker.TRIANGLE, Marker.DOT);
  static final BySex<Pen> PEN =
      new BySex<>(Pen.of(Ink.BLUE), Pen.of(Ink.ORANGE).dashed(Pen.Dash.DASHED));
  public static final BySex<String> SIDE = new BySex<>("Paternal", "Maternal");
  static final BySex<String> LINES = new BySex<>("Patrilines", "Matrilines");
  static final BySex<String> PEOPLE = new BySex<>("Men", "Women");

  private KinshipStyle() {}

  static String name(CousinRule rule) {
    return switch (rule) {
      case LINEAL -> "Lineal";
      case PARALLEL -> "Parallel";
      case SIDE -> "Whole side";
    };
  }

  /** Words about cousins, without the term of art. */
  static String plainly(String words) {
    return words
        .replace("lineal cousins", "cousins in one's own line")
        .replace("Lineal cousins", "Cousins in one's own line");
  }

  /** As in "living lineal cousins". */
  public static String cousins(Sampling sampling) {
    String kind =
        sampling.rule() == CousinRule.SIDE
            ? "first cousins"
            : lower(name(sampling.rule())) + " cousins";
    return sampling.counted() == Counted.LIVING ? "living " + kind : kind + " ever born";
  }

  public static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  public static String capital(String text) {
    return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }

  static Notice notice(String title, String reason) {
    return new Notice(title, capital(reason) + ".");
  }

  /** One of a pair of bars at each position: solid on the left for men, hollow for women. */
  static Layer.Bars paired(
      String name, Sex sex, double[] positions, double spacing, double[] values) {
    Layer.Bars bars =
        Layer.Bars.of(name, beside(sex, positions, spacing), 0.4 * spacing, values, INK.of(sex));
    return sex == Sex.MALE ? bars : bars.outlined();
  }

  public static double[] beside(Sex sex, double[] positions, double spacing) {
    return Arrays.stream(positions)
        .map(at -> at + (sex == Sex.MALE ? -0.21 : 0.21) * spacing)
        .toArray();
  }

  /** The 95% intervals of some estimates. */
  public static Layer.Intervals intervals(
      String name, double[] positions, List<Estimate> estimates, Ink ink) {
    List<double[]> ends =
        estimates.stream().map(each -> new double[] {each.value(), each.margin()}).toList();
    return new Layer.Intervals(
        name,
        positions,
        ends.stream().mapToDouble(end -> Math.max(0, end[0] - end[1])).toArray(),
        ends.stream().mapToDouble(end -> end[0] + end[1]).toArray(),
        ink,
        false);
  }

  public static double[] values(List<Estimate> estimates) {
    return estimates.stream().mapToDouble(Estimate::value).toArray();
  }

  public static double[] each(int count, IntToDoubleFunction value) {
    return IntStream.range(0, count).mapToDouble(value).toArray();
  }
}
