package org.fahan.study.kinship;

import org.fahan.chart.Ink;
import org.fahan.model.kinship.expected.AgeSchedule;
import org.fahan.model.kinship.expected.Kin;
import org.fahan.model.kinship.expected.KinGroup;
import org.fahan.study.Choice;
import org.fahan.study.Description;
import org.fahan.text.Internal;
import org.fahan.text.Numbers;

/** What the kin of the matrix model are called, and the choice among them. */
@Internal
public final class KinNames {
  /** What every chart of these kin must say. */
  public static final String WOMEN_ONLY = "Women only, linked through women";

  public static final Choice<KinGroup> CHOICE =
      Choice.of(
          Description.of(
              "kin",
              "Relatives",
              "The kind of relative that the charts show. Aunts are the mother's sisters, and"
                  + " cousins their daughters."),
          KinGroup.SISTERS,
          KinNames::of);

  private KinNames() {}

  public static String of(KinGroup group) {
    return KinshipStyle.capital(KinshipStyle.lower(group.name()).replace('_', '-'));
  }

  public static String of(Kin kin) {
    return kin.group().kinds().size() == 1
        ? of(kin.group())
        : KinshipStyle.capital(KinshipStyle.lower(kin.name()).replace('_', ' '));
  }

  /** One colour for the generations above ego's, one for her own and one for those below. */
  public static Ink ink(KinGroup group) {
    return group.generation() > 0 ? Ink.PURPLE : group.generation() == 0 ? Ink.ORANGE : Ink.GOLD;
  }

  /** The formula's page and the simulation's use different rates, so each chart states its own. */
  public static String rates(AgeSchedule women) {
    return "Women bear "
        + Numbers.fixed(women.daughtersInALifetime(), 1)
        + " daughters and live "
        + Numbers.fixed(women.lifeExpectancy(), 0)
        + " years.";
  }
}
