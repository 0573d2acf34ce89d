package org.fahan.model.lineage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fahan.text.Internal;

/**
 * A run of either Rendille model, woman by woman, as a series of moments. Moment 2t is the wedding
 * of set t, and moment 2t + 1 holds the births of the 14 years that follow it.
 */
@Internal
public interface Weddings {
  /** Where a woman stands in life. */
  enum Stage {
    DAUGHTER,
    /** Her age mates have married, and she marries the next set. */
    WAITING,
    MARRIED
  }

  /** Sisters at one moment; {@code age} is their period of life, from 1. */
  record Women(Sisters sisters, Stage stage, int age, double count) {
    /** The line that they live with: their father's, and then their husband's. */
    public Line home() {
      return stage == Stage.MARRIED ? Line.ofSet(sisters.husbands()) : sisters.line();
    }
  }

  int first();

  int last();

  /** The rates that the sliders give. */
  Rates rates();

  /** How many of them are alive in a period of life, counted from 1. */
  double count(Sisters sisters, int age);

  /** Whether Sepaade makes more of this set's early-born daughters wait than would otherwise. */
  boolean holdsBack(int fathers);

  /** Empty before they are born, and once their husbands' line has married again. */
  default Optional<Stage> stage(Sisters sisters, int moment) {
    int wedding = 2 * sisters.husbands();
    if (period(moment) < sisters.born() || moment >= wedding + 6) {
      return Optional.empty();
    }
    if (moment >= wedding) {
      return Optional.of(Stage.MARRIED);
    }
    return Optional.of(!sisters.young() && moment >= wedding - 2 ? Stage.WAITING : Stage.DAUGHTER);
  }

  static boolean isWedding(int moment) {
    return moment % 2 == 0;
  }

  /** A wedding ends its period. */
  static int period(int moment) {
    return Math.floorDiv(moment + 1, 2);
  }

  /** Every unmarried daughter, and the wives of each line's latest set. */
  default List<Women> census(int moment) {
    List<Women> census = new ArrayList<>();
    int period = period(moment);
    for (int husbands = period - 3; husbands <= period + 4; husbands++) {
      for (Sisters sisters : Sisters.marrying(husbands)) {
        int age = Math.max(1, period - sisters.born() + 1);
        stage(sisters, moment)
            .ifPresent(stage -> census.add(new Women(sisters, stage, age, count(sisters, age))));
      }
    }
    return census;
  }

  default double count(Line home, Stage stage, int moment) {
    return census(moment).stream()
        .filter(women -> women.home() == home && women.stage() == stage)
        .mapToDouble(Women::count)
        .sum();
  }

  /** Those who live to their wedding. */
  default double brides(Sisters sisters) {
    return count(sisters, sisters.young() ? 2 : 3);
  }

  default double brides(int husbands) {
    double brides = 0;
    for (Sisters sisters : Sisters.marrying(husbands)) {
      brides += brides(sisters);
    }
    return brides;
  }

  /** A set's early- or late-born daughters, at birth. */
  default double daughters(int fathers, boolean late) {
    return count(new Sisters(fathers, late, true), 1) + count(new Sisters(fathers, late, false), 1);
  }
}
