package org.fahan.model.herds;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.fahan.model.Cancellation;
import org.fahan.model.RandomStreams;
import org.fahan.model.herds.Rules.Variant;
import org.jspecify.annotations.Nullable;

/** One history, from a single household or herd. The seed and its number decide all of it. */
public final class Run {
  /** A run that passes any of these limits stops there, and counts as surviving. */
  public static final int MOST_HOUSEHOLDS = 10_000;

  public static final int MOST_PEOPLE = 200_000;
  public static final int MOST_CATTLE = 10_000_000;

  final Witness witness;
  private final Rules rules;
  private final UniformRandomProvider random;
  private final @Nullable Loans loans;
  private final @Nullable Neighbours neighbours;
  private final int[] endings = new int[Ending.values().length];
  private List<Unit> units = new ArrayList<>();
  private List<Unit> lastYears = new ArrayList<>();
  private int year;
  private boolean drought;
  private int people;
  private int cattle;
  private int everExisted;

  /** Runs are numbered from 1. */
  public Run(Model model, long seed, int number) {
    this(model, seed, number, Witness.NOBODY);
  }

  Run(Model model, long seed, int number, Witness witness) {
    this.witness = witness;
    rules = model.rules;
    random = RandomStreams.forRun(seed, number);
    loans = rules.extensions().lending().cows() > 0 ? new Loans(rules.extensions()) : null;
    Rules.Help help = rules.extensions().help();
    neighbours = help.isAny() && rules.variant() == Variant.COUPLED ? new Neighbours(help) : null;
    if (rules.variant() == Variant.HERDS_ONLY) {
      Herd herd = Herd.founding(rules.start());
      witness.strayed(herd, null, 0);
      keep(new FeralHerd(model, herd, RandomStreams.forRun(random.nextLong(), 1)));
    } else {
      Household first = Household.founding(model, random.nextLong());
      found(first, null);
      keep(first);
    }
  }

  /** Goes on to this year, unless it dies out or outgrows a limit first. */
  public Run until(int lastYear, Cancellation cancellation) {
    while (year < lastYear && goesOn()) {
      cancellation.check();
      liveYear();
    }
    return this;
  }

  private void liveYear() {
    year++;
    drought = random.nextDouble() < rules.extensions().drought().chance();
    if (loans != null) {
      loans.repayAndLend(livingHouseholds(), year);
    }
    List<Unit> living = units;
    units = lastYears;
    lastYears = living;
    units.clear();
    people = 0;
    cattle = 0;
    if (neighbours != null) {
      neighbours.liveYear(households(living), this);
      return;
    }
    for (int i = 0; i < living.size(); i++) {
      living.get(i).liveYear(this);
    }
  }

  public int year() {
    return year;
  }

  /** Households or, in the herds-only model, herds. */
  public int households() {
    return units.size();
  }

  public int people() {
    return people;
  }

  public int cattle() {
    return cattle;
  }

  public boolean survives() {
    return !units.isEmpty();
  }

  public boolean outgrown() {
    return units.size() > MOST_HOUSEHOLDS || people > MOST_PEOPLE || cattle > MOST_CATTLE;
  }

  boolean goesOn() {
    return survives() && !outgrown();
  }

  List<Unit> units() {
    return units;
  }

  List<Household> livingHouseholds() {
    return households(units);
  }

  private static List<Household> households(List<Unit> units) {
    List<Household> households = new ArrayList<>();
    for (Unit unit : units) {
      if (unit instanceof Household household) {
        households.add(household);
      }
    }
    return households;
  }

  int everExisted() {
    return everExisted;
  }

  int count(Ending ending) {
    return endings[ending.ordinal()];
  }

  boolean inDrought() {
    return drought;
  }

  /** The unit is there at the end of this year. */
  void keep(Unit unit) {
    units.add(unit);
    people += unit.people();
    cattle += unit.cattle();
  }

  void found(Household household, @Nullable Household parent) {
    everExisted++;
    if (neighbours != null) {
      neighbours.founded(household, parent);
    }
    witness.founded(household, parent);
  }

  void end(Household household, Ending ending) {
    household.ended = true;
    endings[ending.ordinal()]++;
    witness.ended(household, ending);
  }
}
