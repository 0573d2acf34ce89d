package org.fahan.files.demography;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fahan.model.kinship.Ages;
import org.fahan.model.kinship.LifeTable;
import org.fahan.model.kinship.Sex;

/** Turns one sex's qx, px, lx, Lx or mx into a life table, and closes it. */
record LifeTableColumn(Schedule schedule, Optional<Sex> sex, Series series) {
  /** A table that stops earlier has been cut short. */
  private static final int EARLIEST_END = 50;

  /** Below this age, a death rate above 1 is a rate per thousand. */
  private static final int OLD_AGE = 80;

  /** Roughly how fast life expectancy falls in old age: it halves in twelve years. */
  private static final double YEARLY_FALL = 0.06;

  LifeTable read(Kind kind) {
    if (series.age(0) != 0) {
      throw series.refusal(
          0, "the table starts at age " + series.age(0) + ". A life table must start at 0.");
    }
    if (kind == Kind.LX) {
      return fromSurvivors();
    }
    if (kind == Kind.YEARS_LIVED && isPowerOfTen(series.survivors()[0])) {
      // Only survivors start with a round number, whatever the capital of their name.
      return fromSurvivors();
    }
    series.checkGroups();
    return switch (kind) {
      case QX -> fromChances();
      case PX -> fromSurvival();
      case YEARS_LIVED -> fromYearsLived();
      default -> fromRates();
    };
  }

  private static boolean isPowerOfTen(double value) {
    return value > 0 && value == StrictMath.pow(10, Math.rint(StrictMath.log10(value)));
  }

  /** The last chance holds for ever, as in DemoKin and other matrix models. */
  private LifeTable fromSurvival() {
    double per = series.per().orElse(1);
    double[] nqx = new double[series.filled()];
    for (int row = 0; ; row++) {
      nqx[row] = 1 - series.number(row) / per;
      if (nqx[row] < 0) {
        throw series.impossible(row, "is a chance above 1.");
      }
      if (nqx[row] == 1) {
        if (IntStream.range(row, nqx.length).anyMatch(later -> series.number(later) > 0)
            && series.age(row) < OLD_AGE) {
          throw series.impossible(row, "leaves nobody alive, but the table goes on.");
        }
        return close(Arrays.copyOf(nqx, row), true);
      }
      if (row == nqx.length - 1) {
        double yearsLeft = (series.end(row) - series.age(row)) * (1 / nqx[row] - 0.5);
        return series.age(row) + yearsLeft <= Ages.MOST_YEARS
            ? table(Arrays.copyOf(nqx, row), yearsLeft)
            : close(nqx, false);
      }
    }
  }

  /**
   * Survivors lie between the yearly means of the groups on either side. The last group is closed
   * so that life expectancy is the sum of Lx over the radix, which is taken to be a power of ten.
   */
  private LifeTable fromYearsLived() {
    double[] lived = Arrays.stream(series.counts()).takeWhile(years -> years > 0).toArray();
    int last = lived.length - 1;
    if (last < 3) {
      throw series.impossible(0, "starts too few years lived to make a life table.");
    }
    double radix = StrictMath.pow(10, Math.ceil(StrictMath.log10(lived[0] / width(0))));
    if (lived[0] / width(0) < 0.6 * radix) {
      throw series.impossible(
          0,
          "is not the years lived by 1, 1,000 or 100,000 newborns."
              + schedule
                  .subject()
                  .adviseColumns('"' + series.name() + "=lx\" if it counts survivors"));
    }
    IntToDoubleFunction mean = row -> lived[row] / width(row) / radix;
    double[] lx = new double[lived.length];
    lx[0] = 1;
    for (int row = 1; row <= last; row++) {
      if (row < last && mean.applyAsDouble(row) > 1.0001 * mean.applyAsDouble(row - 1)) {
        throw series.impossible(
            row, "is more years lived, for each year of age, than in the group before.");
      }
      double before = mean.applyAsDouble(row - 1);
      double share =
          LifeTable.yearsLivedByTheDying(conventions(), series.age(row - 1), width(row - 1))
              / width(row - 1);
      double alive =
          row == last
              ? before * before / lx[row - 1]
              : series.age(row - 1) < 5 && share < 0.5
                  ? Math.max(mean.applyAsDouble(row), (before - share * lx[row - 1]) / (1 - share))
                  : (before + mean.applyAsDouble(row)) / 2;
      lx[row] = Math.min(lx[row - 1], alive);
    }
    double[] nqx =
        IntStream.range(0, last)
            .mapToDouble(row -> Math.min(Math.nextDown(1.0), 1 - lx[row + 1] / lx[row]))
            .toArray();
    return table(nqx, Math.min(EARLIEST_END, lived[last] / radix / lx[last]));
  }

  private int width(int row) {
    return series.end(row) - series.age(row);
  }

  /** A table that ends with everyone's death shows its unit there. */
  private double unitOfChances() {
    double last = series.number(series.filled() - 1);
    return series.per().orElse(last > 10 && isPowerOfTen(last) ? last : 1);
  }

  private LifeTable fromChances() {
    double per = unitOfChances();
    double[] nqx =
        IntStream.range(0, series.filled()).mapToDouble(row -> series.number(row) / per).toArray();
    int last = nqx.length;
    for (int row = 0; row < nqx.length; row++) {
      if (nqx[row] > 1) {
        throw series.impossible(
            row,
            "is a chance above 1."
                + schedule.subject().adviseColumns("\"per 1000\" if that is the unit"));
      }
      if (row > last && nqx[row] > 0 && nqx[row] < 1) {
        throw series.impossible(last, "leaves nobody alive, but the table goes on.");
      }
      last = nqx[row] == 1 ? Math.min(last, row) : last;
    }
    return close(Arrays.copyOf(nqx, last), last < nqx.length);
  }

  private LifeTable fromSurvivors() {
    double[] lx = series.survivors();
    for (int row = 1; row < lx.length; row++) {
      if (lx[row] > lx[row - 1]) {
        throw series.impossible(row, "is more survivors than at the age before.");
      }
    }
    if (lx[0] == 0) {
      throw series.impossible(0, "leaves nobody to be born.");
    }
    int last = (int) Arrays.stream(lx).filter(alive -> alive > 0).count() - 1;
    return close(
        IntStream.range(0, last)
            .mapToDouble(row -> Math.min(Math.nextDown(1.0), 1 - lx[row + 1] / lx[row]))
            .toArray(),
        last + 1 < lx.length);
  }

  /** nqx = n·m / (1 + (n − a)·m). The last rate, or one too high for that, holds for ever. */
  private LifeTable fromRates() {
    double per = series.per().orElse(1);
    double[] rates =
        IntStream.range(0, series.filled()).mapToDouble(row -> series.number(row) / per).toArray();
    double[] nqx = new double[rates.length];
    for (int row = 0; ; row++) {
      if (rates[row] > 1 && series.age(row) < OLD_AGE) {
        throw series.impossible(
            row,
            "is too high for a yearly rate."
                + schedule.subject().adviseColumns("\"per 1000\" if that is the unit"));
      }
      int width = series.end(row) - series.age(row);
      double lived = LifeTable.yearsLivedByTheDying(conventions(), series.age(row), width);
      nqx[row] = width * rates[row] / (1 + (width - lived) * rates[row]);
      if (row == rates.length - 1 || !(nqx[row] < 1)) {
        // A low rate in a last, closed group says nothing of the ages beyond it.
        double yearsLeft = 1 / rates[row];
        return series.age(row) + yearsLeft <= Ages.MOST_YEARS || !(nqx[row] < 1)
            ? table(Arrays.copyOf(nqx, row), yearsLeft)
            : close(Arrays.copyOf(nqx, row + 1), false);
      }
    }
  }

  /** Closes the table with its own ex or mx if it has them, and otherwise as INDEPTH does. */
  private LifeTable close(double[] nqx, boolean allDieInNextGroup) {
    int next = nqx.length;
    int age = next == 0 ? 0 : series.end(next - 1);
    OptionalDouble given = beside(Kind.EX, age);
    if (given.isEmpty() && allDieInNextGroup) {
      given = beside(Kind.MX, age).stream().map(rate -> 1 / rate).findFirst();
    }
    boolean withinAYear =
        allDieInNextGroup
            && series.end(next) == age + 1
            && !series.entries().get(next).age().open();
    double usual =
        LifeTable.YEARS_AT_CLOSING_AGE * Math.exp(YEARLY_FALL * (LifeTable.CLOSING_AGE - age));
    return table(
        nqx,
        given.stream()
            .filter(years -> years < EARLIEST_END)
            .findFirst()
            .orElse(withinAYear ? 0.5 : usual));
  }

  private OptionalDouble beside(Kind kind, int age) {
    return schedule.helper(kind, sex).stream()
        .flatMapToDouble(
            other -> other.positiveAt(age).stream().map(value -> value / other.per().orElse(1)))
        .findFirst();
  }

  private LifeTable table(double[] nqx, double yearsLeft) {
    int[] ages =
        IntStream.rangeClosed(0, nqx.length)
            .map(row -> row == 0 ? 0 : series.end(row - 1))
            .toArray();
    if (ages[nqx.length] < EARLIEST_END) {
      throw series.refusal(
          Math.min(nqx.length, series.filled() - 1),
          "the table ends at age "
              + ages[nqx.length]
              + ". It must go on to "
              + EARLIEST_END
              + " at least.");
    }
    return new LifeTable(conventions(), ages, nqx, Math.max(1.0 / Ages.YEAR, yearsLeft));
  }

  private Sex conventions() {
    return sex.orElse(Sex.FEMALE);
  }
}
