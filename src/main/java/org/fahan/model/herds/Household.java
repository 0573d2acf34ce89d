package org.fahan.model.herds;

import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.rng.UniformRandomProvider;
import org.fahan.model.RandomStreams;
import org.fahan.model.herds.Rules.Inheritance;
import org.fahan.model.herds.Rules.Payment;
import org.fahan.model.herds.Rules.Wage;
import org.jspecify.annotations.Nullable;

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

  // The latest year's dealings with neighbours. Guests are kcal a day, less those eaten elsewhere.
  int earned;
  int clients;
  @Nullable Household hiredFrom;
  private int sonsAway;
  private double guests;

  /** Kept only where there is adoption. */
  @Nullable Descent descent;

  /** Who feeds this household, if it is a client. */
  @Nullable Household patron;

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
    grow();
    if (mustHire()) {
      payWage(null); // 9
    }
    eatAndDie(run);
    if (family.managerDied()) {
      bequeath(run, heir -> heir.leaveIfWithoutCattle(run)); // 15 to 19
    } else {
      leaveIfWithoutCattle(run); // 19
    }
  }

  void grow() {
    died = herd.age(); // 1
    calves = herd.calve(model.calving, cattleRandom); // 2
    milk = calves * rules.food().milkPerCow() * rules.food().milkEnergy(); // 3

    family.age(); // 4
    family.menMarry(); // 5
    daughtersMarried = family.daughtersMarryOut(); // 6
    family.wivesGiveBirth(); // 7, 8

    peak = herd.size();
    paid = 0;
    earned = 0;
    clients = 0;
    sonsAway = 0;
    guests = 0;
    hiredFrom = null;
  }

  void eatAndDie(Run run) {
    need = family.dailyNeed() + guests; // 10
    double shortfall = DAYS * (need - milk); // 11
    sold = patron == null ? herd.sell(shortfall, model.price) : 0; // 12
    everPaid += paid;
    everSold += sold;
    run.witness.fed(this);

    died += herd.die(model.deaths, cattleRandom); // 13
    if (run.inDrought()) {
      died += herd.die(model.droughtDeaths, cattleRandom);
    }
    family.die(); // 14
    run.witness.lived(this);
  }

  boolean mustHire() {
    return peak > rules.labour().threshold() && !family.hasHerder();
  }

  boolean standsAlone() {
    return !ended && patron == null && !herd.isEmpty();
  }

  boolean canSpareAnHeir() {
    return !family.managerDied() && family.countGrownSons() > 1;
  }

  boolean hasSpareSon() {
    return family.countGrownSons() - sonsAway > (peak > rules.labour().threshold() ? 1 : 0);
  }

  /** The youngest grown son who is still at home goes. */
  void sendSonTo(Household employer) {
    List<Person> sons = family.grownSons();
    sonsAway++;
    double his = family.dailyNeed(sons.get(sons.size() - sonsAway));
    guests -= his;
    employer.guests += his;
    employer.payWage(this);
  }

  /** The patron finds what the client's own milk does not. */
  void eatAt(Household host) {
    host.clients++;
    host.guests += Math.max(0, family.dailyNeed() + guests - milk);
  }

  /** To the herder's household or, if he is an outsider, out of the run. */
  void payWage(@Nullable Household his) {
    Rules.Labour labour = rules.labour();
    int herders = labour.wage() == Wage.SCALED ? (peak - 1) / labour.threshold() : 1;
    double wage = herders * labour.cost();
    // A fraction of an animal is paid as that chance of a whole one.
    int animals = (int) (wage + cattleRandom.nextDouble());
    CattleClass kind = labour.payment() == Payment.HEIFERS ? CattleClass.HEIFER : CattleClass.BULL;
    hiredFrom = his;
    if (his == null) {
      paid = herd.pay(animals, kind);
    } else {
      paid = herd.payTo(his.herd, animals, kind);
      his.earned += paid;
    }
  }

  /**
   * The youngest grown son of that household leaves it with his own family, and takes this herd.
   */
  Household leaveToSonOf(Household kin, Run run) {
    run.end(this, Ending.INHERITED);
    List<Person> sons = kin.family.grownSons();
    long seed = family.nextSeed();
    HouseholdMembers own =
        kin.family.release(sons.get(sons.size() - 1), RandomStreams.forRun(seed, 0));
    Household heir = new Household(model, own, herd.divide(1, cattleRandom)[0], run.year(), seed);
    run.found(heir, this);
    run.witness.adopted(heir, kin);
    return heir;
  }

  void bequeath(Run run, Consumer<Household> heirsGo) {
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
      heir.patron = patron;
      heirsGo.accept(heir);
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
