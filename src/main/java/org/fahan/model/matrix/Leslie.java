package org.fahan.model.matrix;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.IntStream;
import org.fahan.model.herds.CattleClass;
import org.fahan.model.herds.Rules;
import org.fahan.model.kinship.Fertility;
import org.fahan.model.kinship.LifeTable;

/** Matrices of females by age. */
public final class Leslie {
  /** The years in an age class, and in a step, of {@link #ofWomen}. */
  public static final int YEARS = 5;

  private static final int SLICES = 120;
  private static final int FIRST_HEIFER = 2;
  private static final int FIRST_CALVING = 4;
  private static final int LAST_CALVING = 11;

  /** When the population is counted. */
  public enum Census {
    BEFORE,
    AFTER
  }

  private Leslie() {}

  /**
   * From survivors lx, with l0 = 1, and daughters mx, at ages 0, 1, … steps up to the last with
   * anyone alive. Counted before breeding the classes are the ages from 1; counted after it, those
   * from 0 that have a breeding season ahead.
   */
  public static Matrix ofLifeTable(List<Double> lx, List<Double> mx, Census census) {
    int first = census == Census.BEFORE ? 1 : 0;
    return Matrix.of(
        lx.size() - 1,
        (row, column) -> {
          int age = first + column;
          if (row == 0) {
            return census == Census.BEFORE
                ? lx.get(1) * mx.get(age)
                : lx.get(age + 1) / lx.get(age) * mx.get(age + 1);
          }
          return row == column + 1 ? lx.get(age + 1) / lx.get(age) : 0;
        });
  }

  /** Births come all year round. The classes end with the last age of childbearing. */
  public static Matrix ofWomen(LifeTable women, Fertility fertility, double shareOfGirls) {
    int[] ages = fertility.ages();
    int end =
        IntStream.range(0, ages[ages.length - 1])
            .filter(age -> fertility.rate(age) > 0)
            .max()
            .orElse(0);
    int n = end / YEARS + 1;
    double[] lived = new double[n + 1];
    double[] daughters = new double[n + 1];
    for (int slice = 0; slice < lived.length * SLICES; slice++) {
      double age = (slice + 0.5) * YEARS / SLICES;
      double years = women.survival(age) * YEARS / SLICES;
      lived[slice / SLICES] += years;
      daughters[slice / SLICES] += years * fertility.rate((int) age) * shareOfGirls;
    }
    return Matrix.of(
        n,
        (row, column) -> {
          if (lived[column] == 0) {
            return 0;
          }
          if (row == 0) {
            return lived[0] * (daughters[column] + daughters[column + 1]) / (2 * lived[column]);
          }
          return row == column + 1 ? lived[row] / lived[column] : 0;
        });
  }

  /**
   * A herd from which nothing is sold, counted after the year's deaths, up to the last age with a
   * calving ahead.
   */
  public static Matrix ofCows(Rules.Cattle cattle) {
    return Matrix.of(
        LAST_CALVING,
        (age, before) -> {
          CattleClass kind =
              age < FIRST_HEIFER
                  ? CattleClass.FEMALE_CALF
                  : age < FIRST_CALVING ? CattleClass.HEIFER : CattleClass.COW;
          double survives = 1 - requireNonNull(cattle.mortality().get(kind));
          if (age == 0) {
            return before + 1 >= FIRST_CALVING ? survives * cattle.calving() / 2 : 0;
          }
          return age == before + 1 ? survives : 0;
        });
  }
}
