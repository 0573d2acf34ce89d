package org.fahan.study.matrix;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fahan.chart.Axis;
import org.fahan.chart.Chart;
import org.fahan.chart.Ink;
import org.fahan.chart.Notice;
import org.fahan.model.matrix.Place;
import org.fahan.model.matrix.Result;
import org.fahan.model.matrix.Vectors;
import org.fahan.study.Reading;
import org.fahan.text.Format;
import org.fahan.text.Numbers;

/** The words and colours that the tab's pages share. */
final class Phrases {
  static final String PICK = "Pick it for a slider.";
  static final Ink BIRTHS = Ink.ORANGE;
  static final Ink SURVIVAL = Ink.BLUE;

  private static final int LONGEST = 20;

  private Phrases() {}

  static String shortened(String name) {
    return name.length() > LONGEST ? name.substring(0, LONGEST - 1) + "…" : name;
  }

  static String entry(List<String> stages, Place place, boolean birth) {
    String from = shortened(stages.get(place.column()));
    if (birth && place.row() == 0 && stages.get(0).length() > 6) {
      return from + ": births";
    }
    return from
        + (place.row() == place.column() && !birth
            ? ": survive and stay"
            : " → " + shortened(stages.get(place.row())));
  }

  /** The next of 1, 2, 5, 10, 20 and so on. */
  static double roundedUp(double value) {
    int power = (int) Math.floor(Math.log10(value));
    return IntStream.of(1, 2, 5, 10, 20)
        .mapToDouble(digit -> BigDecimal.valueOf(digit).scaleByPowerOfTen(power).doubleValue())
        .filter(each -> each >= value)
        .findFirst()
        .orElse(value);
  }

  /** As many significant digits as tell two numbers apart, from 3 to 8. */
  static int digitsApart(double a, double b) {
    double gap = Math.abs(a - b);
    return gap < 1e-9 * Math.abs(a) || gap == 0
        ? 3
        : (int)
            Math.max(3, Math.min(8, 1.5 + Math.log10(Math.max(Math.abs(a), Math.abs(b)) / gap)));
  }

  static String change(double share) {
    return Format.signedPercent(Math.abs(share) < 0.01 ? 2 : Math.abs(share) < 0.1 ? 1 : 0)
        .apply(share);
  }

  /** As in "a year" or "every 5 years". */
  static String eachStep(Population population) {
    return population.stepYears() == 1
        ? "a year"
        : Numbers.every(Numbers.significant(population.stepYears(), 3), "year");
  }

  static Axis years(double last) {
    return Axis.of("Years").range(0, last);
  }

  static double[] times(Population population, int steps) {
    return Vectors.of(steps + 1, step -> step * population.stepYears());
  }

  /** A number of individuals, which in a projection need not be whole. */
  static String count(double number) {
    return number >= 10 && number < 1e7 ? Numbers.fixed(number, 0) : Numbers.significant(number, 2);
  }

  static Reading reading(Result<Double> result) {
    return result.value().map(Reading::of).orElse(new Reading.Undefined(result.gap().reason()));
  }

  static <T> Chart chart(String title, Result<T> result, Function<T, Chart> draw) {
    return result
        .value()
        .map(draw)
        .orElse(
            new Notice(
                title,
                "Not defined, because "
                    + result.gap().reason()
                    + ". Change an entry on the Matrix page, or press Reset."));
  }
}
