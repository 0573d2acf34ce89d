package org.fahan.model.herds;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.fahan.model.RandomStreams;
import org.fahan.model.herds.Rules.Inheritance;
import org.fahan.model.herds.Rules.Payment;
import org.fahan.model.herds.Rules.Wage;

/**
 * A family and its herd. Each has a random stream of its own, so a change to the cattle's rules
 * leaves the same people being born, marrying and dying.
 */
final class Household implements Unit {
  private static final int DAYS = 365;

  private final Model model;
  private final Rules rules;
  private final UniformRandomProvider cattleRandom;
  final HouseholdMembers family;
  final Herd herd;
  final int founded;
  final int startingHerd;
  final int startingAge;

  // The latest year; milk and need are in kcal a day.
  int daughtersMarried;
  int calves;
  int peak;
  int died;
  int paid;
  int sold;
  double milk;
  double need;

  // The manager's career so far, in animals.
  long everPaid;
  long everSold;
  int borrowed;

  boolean ended;

  private Household(Model model, HouseholdMembers family, Herd herd, int founded, long seed) {
    this.model = model;
    this.rules = model.rules;
    this.family = family;
    this.herd = herd;
    this.founded = founded;
    cattleRandom = RandomStreams.forRun(seed, 1);
    startingHerd = herd.size();
    startingAge = family.managerAge();
  }

  static Household founding(Model model, long seed) {
    Herd herd = model.rules.variant().hasCattle() ? Herd.founding(model.rules.start()) : new Herd();
    return new Household(
        model, HouseholdMembers.founding(model, RandomStreams.forRun(seed, 0)), herd, 0, seed);
  }

  /** The numbers are those of the paper's submodels. Without cattle, their steps do nothing. */
  @Override
  public void liveYear(Run run) {
    died = herd.age(); // 1
    calves = herd.calve(model.calving, cattleRandom); // 2
    milk = calves * rules.food().milkPerCow() * rules.food().milkEnergy(); // 3

    family.age(); // 4
    family.menMarry(); // 5
    daughtersMarried = family.daughtersMarryOut(); // 6
    family.wivesGiveBirth(); // 7, 8

    peak = herd.size();
    paid = payForLabour(); // 9
    need = family.dailyNeed(); // 10
    double shortfall = DAYS * (need - milk); // 11
    sold = herd.sell(shortfall, model.price); // 12
    everPaid += paid;
    everSold += sold;
    run.witness.fed(this);

    died += herd.die(model.deaths, cattleRandom); // 13
    if (run.inDrought()) {
      died += herd.die(model.droughtDeaths, cattleRandom);
    }
    family.die(); // 14
    run.witness.lived(this);

    if (family.managerDied()) {
      bequeath(run); // 15 to 18
    } else {
      leaveIfWithoutCattle(run); // 19
    }
  }

  private int payForLabour() {
    Rules.Labour labour = rules.labour();
    if (herd.size() <= labour.threshold() || family.hasHerder()) {
      return 0;
    }
    int herders = labour.wage() == Wage.SCALED ? (herd.size() - 1) / labour.threshold() : 1;
    double wage = herders * labour.cost();
    // A fraction of an animal is paid as that chance of a whole one.
    int animals = (int) (wage + cattleRandom.nextDouble());
    return herd.pay(
        animals, labour.payment() == Payment.HEIFERS ? CattleClass.HEIFER : CattleClass.BULL);
  }

  private void bequeath(Run run) {
    List<Person> sons = family.grownSons(); // 15
    if (sons.isEmpty()) {
      run.end(this, Ending.NO_HEIR);
      return;
    }
    run.end(this, Ending.INHERITED);
    int heirs = rules.extensions().inheritance() == Inheritance.PRIMOGENITURE ? 1 : sons.size();
    Herd[] shares = herd.divide(heirs, cattleRandom); // 16
    for (int i = 0; i < heirs; i++) {
      long seed = family.nextSeed();
      // 17, 18: whoever is in no heir's own family leaves.
      HouseholdMembers own = family.foundedBy(sons.get(i), RandomStreams.forRun(seed, 0));
      Household heir = new Household(model, own, shares[i], run.year(), seed);
      run.found(heir, this);
      heir.leaveIfWithoutCattle(run); // 19
    }
  }

  private void leaveIfWithoutCattle(Run run) {
    if (herd.isEmpty() && rules.variant().hasCattle()) {
      run.end(this, Ending.NO_CATTLE);
    } else {
      run.keep(this);
    }
  }

  @Override
  public int cattle() {
    return herd.size();
  }

  @Override
  public int people() {
    return family.size();
  }
}
