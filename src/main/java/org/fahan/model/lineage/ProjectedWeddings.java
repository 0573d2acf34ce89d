package org.fahan.model.lineage;

import java.util.List;
import java.util.Optional;
import org.fahan.text.Internal;

/**
 * A projection, wedding by wedding: fahan n holds the daughters of sets 3n to 3n + 2. It opens with
 * fahan 0 already born, so the first wedding is that of set 3. {@code usualP} is p_X without
 * Sepaade.
 */
@Internal
public record ProjectedWeddings(List<Daughters> fahans, Rates rates, double usualP)
    implements Weddings {
  private static final int FIRST_WEDDING = 3;

  public static ProjectedWeddings with(Projection run) {
    return new ProjectedWeddings(run.daughters(), run.rates(), run.withoutSepaade().rates().pX());
  }

  public static ProjectedWeddings without(Projection run) {
    Rates rates = run.withoutSepaade().rates();
    return new ProjectedWeddings(run.daughtersWithout(), rates, rates.pX());
  }

  @Override
  public int first() {
    return 2 * (FIRST_WEDDING - 1);
  }

  @Override
  public int last() {
    return 2 * (3 * fahans.size() - 1);
  }

  @Override
  public double count(Sisters sisters, int age) {
    if (sisters.husbands() < FIRST_WEDDING) {
      return 0;
    }
    double born =
        sisters.fathers() < 0
            ? fahans.get(0).previousZLate()
            : fahans.get(sisters.fathers() / 3).in(sisters.group());
    double young = rates.marryingYoung(sisters.group());
    return born * (sisters.young() ? young : 1 - young);
  }

  @Override
  public boolean holdsBack(int fathers) {
    return Line.ofSet(fathers) == Line.X && rates.pX() < usualP;
  }

  /** Those who marry old in the first wedding take their places after the opening moment. */
  @Override
  public Optional<Stage> stage(Sisters sisters, int moment) {
    if (sisters.husbands() < FIRST_WEDDING) {
      return Optional.empty();
    }
    boolean unmoved = moment == first() || Weddings.period(moment) < sisters.born();
    return sisters.fathers() < FIRST_WEDDING && unmoved
        ? Optional.of(Stage.DAUGHTER)
        : Weddings.super.stage(sisters, moment);
  }
}
