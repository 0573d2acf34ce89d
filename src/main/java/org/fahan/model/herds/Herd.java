package org.fahan.model.herds;

import static org.fahan.model.herds.CattleClass.BULL;
import static org.fahan.model.herds.CattleClass.BULLOCK;
import static org.fahan.model.herds.CattleClass.COHORTS;
import static org.fahan.model.herds.CattleClass.COW;
import static org.fahan.model.herds.CattleClass.FEMALE_CALF;
import static org.fahan.model.herds.CattleClass.HEIFER;
import static org.fahan.model.herds.CattleClass.MALE_CALF;
import static org.fahan.model.herds.CattleClass.OLD_COW;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Cattle as a count for each sex and age. One binomial draw for a cohort has the same distribution
 * as one draw for each of its animals.
 */
final class Herd {
  /** The animals that matter least to the herd's growth go first. */
  private static final CattleClass[] SALE_ORDER = {
    BULL, BULLOCK, OLD_COW, COW, HEIFER, MALE_CALF, FEMALE_CALF
  };

  /** In a founding herd, each cohort is this share of the one a year younger. */
  private static final double FOUNDING_TAPER = 0.88;

  private final int[] cohorts = new int[COHORTS];
  private int size;

  static Herd founding(Rules.Start start) {
    Herd herd = new Herd();
    int females = (int) Math.round(start.herd() * start.femaleShare());
    herd.stock(females, FEMALE_CALF.youngest, COW.oldest);
    herd.stock(start.herd() - females, MALE_CALF.youngest, BULL.oldest);
    return herd;
  }

  private void stock(int animals, int youngest, int oldest) {
    double whole = 1 - StrictMath.pow(FOUNDING_TAPER, oldest - youngest + 1);
    int placed = 0;
    for (int cohort = youngest; cohort <= oldest; cohort++) {
      double share = (1 - StrictMath.pow(FOUNDING_TAPER, cohort - youngest + 1)) / whole;
      add(cohort, (int) Math.round(animals * share) - placed);
      placed += cohorts[cohort];
    }
  }

  int size() {
    return size;
  }

  boolean isEmpty() {
    return size == 0;
  }

  int count(CattleClass kind) {
    int count = 0;
    for (int cohort = kind.youngest; cohort <= kind.oldest; cohort++) {
      count += cohorts[cohort];
    }
    return count;
  }

  /** The count of each cohort, for a projection that does not round. */
  double[] expected() {
    return Arrays.stream(cohorts).asDoubleStream().toArray();
  }

  /** The animals born this year. */
  int newborn() {
    return cohorts[FEMALE_CALF.youngest] + cohorts[MALE_CALF.youngest];
  }

  /** Every animal is a year older. Returns how many died of old age. */
  int age() {
    int tooOld = cohorts[OLD_COW.oldest] + cohorts[BULL.oldest];
    System.arraycopy(cohorts, 0, cohorts, 1, COHORTS - 1);
    cohorts[FEMALE_CALF.youngest] = 0;
    cohorts[MALE_CALF.youngest] = 0;
    size -= tooOld;
    return tooOld;
  }

  /** Returns the number of calves born. */
  int calve(Binomial calving, UniformRandomProvider random) {
    long bits = random.nextLong();
    int calves = calving.draw(count(COW), bits, random);
    int females = Model.EITHER_SEX.draw(calves, bits >>> Binomial.BITS, random);
    add(FEMALE_CALF.youngest, females);
    add(MALE_CALF.youngest, calves - females);
    return calves;
  }

  /** Each animal dies with the chance of its cohort. Returns how many did. */
  int die(Deaths deaths, UniformRandomProvider random) {
    int dead = deaths.strike(cohorts, random);
    size -= dead;
    return dead;
  }

  /** Sells animals until they have bought these kcal, or none is left. Returns how many. */
  int sell(double shortfall, double[] price) {
    int sold = 0;
    double lacking = shortfall;
    for (int i = 0; i < SALE_ORDER.length && lacking > 0; i++) {
      double each = price[SALE_ORDER[i].ordinal()];
      int taken = takeOldest(SALE_ORDER[i], (int) Math.ceil(lacking / each));
      lacking -= taken * each;
      sold += taken;
    }
    return sold;
  }

  /** Gives up animals of one class and, if those run out, others in order of sale. */
  int pay(int animals, CattleClass first) {
    int paid = takeOldest(first, animals);
    for (int i = 0; i < SALE_ORDER.length && paid < animals; i++) {
      paid += takeOldest(SALE_ORDER[i], animals - paid);
    }
    return paid;
  }

  /** Pays as {@link #pay} does, into another herd. */
  int payTo(Herd other, int animals, CattleClass first) {
    int[] before = cohorts.clone();
    int paid = pay(animals, first);
    for (int cohort = 0; cohort < COHORTS; cohort++) {
      other.add(cohort, before[cohort] - cohorts[cohort]);
    }
    return paid;
  }

  /** Moves up to this many cows to another herd, youngest first. Returns how many. */
  int sendCows(int cows, Herd other) {
    int sent = 0;
    for (int cohort = COW.youngest; cohort <= COW.oldest; cohort++) {
      int moved = Math.min(cohorts[cohort], cows - sent);
      add(cohort, -moved);
      other.add(cohort, moved);
      sent += moved;
    }
    return sent;
  }

  /** Equal shares of every cohort; what is left over is dealt round from a random heir. */
  Herd[] divide(int heirs, UniformRandomProvider random) {
    Herd[] shares = new Herd[heirs];
    Arrays.setAll(shares, heir -> new Herd());
    int next = random.nextInt(heirs);
    for (int cohort = 0; cohort < COHORTS; cohort++) {
      int each = cohorts[cohort] / heirs;
      for (Herd share : shares) {
        share.add(cohort, each);
      }
      for (int left = cohorts[cohort] - each * heirs; left > 0; left--) {
        shares[next].add(cohort, 1);
        next = next + 1 == heirs ? 0 : next + 1;
      }
    }
    return shares;
  }

  private int takeOldest(CattleClass kind, int wanted) {
    int taken = 0;
    for (int cohort = kind.oldest; cohort >= kind.youngest; cohort--) {
      int some = Math.min(cohorts[cohort], wanted - taken);
      cohorts[cohort] -= some;
      taken += some;
    }
    size -= taken;
    return taken;
  }

  private void add(int cohort, int animals) {
    cohorts[cohort] += animals;
    size += animals;
  }
}
