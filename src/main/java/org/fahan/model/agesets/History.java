package org.fahan.model.agesets;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.fahan.model.lineage.Line;

/**
 * One run of the age-set model. Set t is initiated in period t and marries at its end. Ages are
 * periods of life, from 1 to 6. A share or ratio of nobody is NaN.
 */
public final class History {
  /** Animals that pass from the husband's line to the bride's father. */
  public static final double BRIDEWEALTH = 4;

  public static final int WARRIOR_AGE = 3;

  /** The last daughter of a set marries this many periods after her father. */
  private static final int LAST_WEDDING = 4;

  private final Society society;
  private final Survival survival;
  private final Births births;

  /** The women of one wedding who share a father's set and an age. */
  private record Brides(int fathers, double count) {}

  public History(Society society, Past past, int lastPeriod) {
    this.society = society;
    survival = society.survival();
    births = new Births(society, past, lastPeriod + LAST_WEDDING);
  }

  /** From the steady state without Sepaade or, where there is none, from equal cohorts. */
  public static History of(Society society, int lastPeriod) {
    return new History(society, Past.steady(society).orElse(Past.EQUAL_COHORTS), lastPeriod);
  }

  Births births() {
    return births;
  }

  public double earlyBorn(int period) {
    return births.early(period);
  }

  public double lateBorn(int period) {
    return births.late(period);
  }

  public double marryYoung(int period) {
    return births.young(period) * survival.to(2);
  }

  public double marryOld(int period) {
    return births.old(period) * survival.to(3);
  }

  public double women(int period, int age) {
    return births.girls(period - age + 1) * survival.to(age);
  }

  /** The males of one age. From initiation on, climbers count with the set that they joined. */
  public double men(int period, int age) {
    int born = period - age + 1;
    if (age < WARRIOR_AGE) {
      return society.sexRatio() * women(period, age);
    }
    double joined =
        births.girls(born) + society.climbing() * (births.late(born + 1) - births.late(born));
    return society.sexRatio() * (1 - society.emigration()) * joined * survival.to(age);
  }

  public double warriors(int period) {
    return men(period, WARRIOR_AGE);
  }

  /** R, the wives per man of a set. */
  public double polygyny(int set) {
    return perMan(marryYoung(set) + marryOld(set), set);
  }

  /** Everybody alive, each counted by year of birth, so that climbing changes nothing. */
  public double population(int period) {
    double people = 0;
    for (int age = 1; age <= Survival.PERIODS_OF_LIFE; age++) {
      double staying = age < WARRIOR_AGE ? 1 : 1 - society.emigration();
      people += women(period, age) * (1 + society.sexRatio() * staying);
    }
    return people;
  }

  /** The rate of growth of the population from the period before. */
  public double growth(int period) {
    return population(period) / population(period - 1) - 1;
  }

  /** The living wives of one line's men. */
  public double wives(Line line, int period) {
    double wives = 0;
    for (int since = 1; since <= 4; since++) {
      int set = period - since;
      if (Line.ofSet(set) == line) {
        wives += births.young(set) * survival.to(2 + since);
        wives += since < 4 ? births.old(set) * survival.to(3 + since) : 0;
      }
    }
    return wives;
  }

  /**
   * The same, averaged over this period and its two neighbours, in one of which the line marries.
   */
  public double meanWives(Line line, int period) {
    return (wives(line, period - 1) + wives(line, period) + wives(line, period + 1)) / 3;
  }

  /** The elders are the three sets before the warriors, one from each line. */
  public double elderShare(Line line, int period) {
    double all = 0;
    double own = 0;
    for (int age = WARRIOR_AGE + 1; age <= Survival.PERIODS_OF_LIFE; age++) {
      all += men(period, age);
      own += Line.ofSet(period + WARRIOR_AGE - age) == line ? men(period, age) : 0;
    }
    return own / all;
  }

  /** The grown daughters of a line who spend this period unmarried, herding for their fathers. */
  public double heldBack(Line line, int period) {
    return count(oldBrides(period), fathers -> Line.ofSet(fathers) == line);
  }

  /** Those of the set's own line, while its men are warriors. */
  public double heldBackPerWarrior(int set) {
    return heldBack(Line.ofSet(set), set) / warriors(set);
  }

  /**
   * Animals received for a line's daughters at this period's weddings, less those paid for brides.
   */
  public double netBridewealth(Line line, int period) {
    List<Brides> brides = brides(period);
    return BRIDEWEALTH
        * (Line.ofSet(period) == line
            ? 0 - count(brides, fathers -> Line.ofSet(fathers) != line)
            : count(brides, fathers -> Line.ofSet(fathers) == line));
  }

  /** Over the life of one man of a set: the animals for his daughters, less those for his wives. */
  public double lifetimeBridewealth(int set) {
    double daughters = 0;
    for (int period = set + 2; period <= set + LAST_WEDDING; period++) {
      daughters += count(brides(period), fathers -> fathers == set);
    }
    return BRIDEWEALTH * (perMan(daughters, set) - polygyny(set));
  }

  /** The daughters of this set and the next two. */
  public Sample sample(int firstSet) {
    return births.sample(firstSet);
  }

  private double perMan(double count, int set) {
    return warriors(set) > 0 ? count / warriors(set) : Double.NaN;
  }

  private List<Brides> oldBrides(int t) {
    return List.of(
        new Brides(t - 3, (1 - births.earlyShare(t - 2)) * births.early(t - 2) * survival.to(3)),
        new Brides(t - 4, (1 - births.lateShare()) * births.late(t - 2) * survival.to(3)));
  }

  /** The paper's Table 2. */
  private List<Brides> brides(int t) {
    List<Brides> brides = new ArrayList<>(oldBrides(t));
    brides.add(new Brides(t - 2, births.earlyShare(t - 1) * births.early(t - 1) * survival.to(2)));
    brides.add(new Brides(t - 3, births.lateShare() * births.late(t - 1) * survival.to(2)));
    return brides;
  }

  private static double count(List<Brides> brides, IntPredicate fathers) {
    double count = 0;
    for (Brides each : brides) {
      count += fathers.test(each.fathers()) ? each.count() : 0;
    }
    return count;
  }
}
