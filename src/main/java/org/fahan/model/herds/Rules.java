package org.fahan.model.herds;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.fahan.text.Internal;

/** Every parameter of the model. Chances are for one year, and ages are in years. */
public record Rules(
    Variant variant,
    Start start,
    Cattle cattle,
    People people,
    Food food,
    Labour labour,
    Splitting splitting,
    Extensions extensions) {

  /** The coupled model, or one of the paper's two decoupled ones. */
  public enum Variant {
    COUPLED,
    HOUSEHOLDS_ONLY,
    HERDS_ONLY;

    public boolean hasCattle() {
      return this != HOUSEHOLDS_ONLY;
    }

    public boolean hasPeople() {
      return this != HERDS_ONLY;
    }
  }

  /** One childless couple and their herd. */
  public record Start(int herd, double femaleShare, int husbandAge, int wifeAge) {}

  /** A cow's chance of calving, and each class's chance of dying. */
  public record Cattle(double calving, Map<CattleClass, Double> mortality) {
    /** The yearly growth of a large herd from which nothing is sold: Euler and Lotka's equation. */
    public double freeGrowth() {
      double[] daughters = new double[CattleClass.COW.oldest + 1];
      double alive = 1;
      for (CattleClass kind :
          List.of(CattleClass.FEMALE_CALF, CattleClass.HEIFER, CattleClass.COW)) {
        for (int age = kind.youngest; age <= kind.oldest; age++) {
          daughters[age] = kind == CattleClass.COW ? alive * calving / 2 : 0;
          alive *= 1 - requireNonNull(mortality.get(kind));
        }
      }
      daughters[0] = -1;
      // The polynomial's one positive root is the inverse of the yearly factor.
      return 1 / new BrentSolver(1e-12).solve(1000, new PolynomialFunction(daughters), 0, 100) - 1;
    }
  }

  /** Marriage, birth and death. A son of {@code heirAge} can herd and inherit. */
  public record People(Marriage marriage, Births births, Mortality mortality, int heirAge) {
    public boolean canInherit(Member member) {
      return member.kin() == Member.Kin.SON && member.age() >= heirAge;
    }
  }

  /** Men marry between two ages, and daughters from one. */
  public record Marriage(
      double sonChance,
      int firstAge,
      int lastAge,
      boolean widowersRemarry,
      int brideAge,
      double daughterChance,
      int daughterAge) {}

  /** A birth in year t allows the next in year t + {@code gap}. */
  public record Births(double chance, int gap, int lastAge) {}

  /** Three rates for children and a Gompertz-Makeham curve for adults, all times a multiplier. */
  public record Mortality(
      double infant, double child, double youth, double adult, double atSixty, double multiplier) {
    static final int OLDEST = 90;
    private static final double AGEING = 0.08;

    /** The chance of dying at this age. */
    public double at(int age) {
      if (age >= OLDEST) {
        return 1;
      }
      double grown = adult + atSixty * StrictMath.exp(AGEING * (age - 60));
      return Math.min(
          1, multiplier * (age == 0 ? infant : age < 5 ? child : age < 15 ? youth : grown));
    }
  }

  /** Litres a day, kcal a litre, kcal of grain for a kcal of animal, and live weights in kg. */
  public record Food(
      double milkPerCow,
      double milkEnergy,
      double termsOfTrade,
      double needMultiplier,
      Map<CattleClass, Double> weight) {}

  /** A herd above {@code threshold} with no son to herd it costs {@code cost} animals a year. */
  public record Labour(int threshold, double cost, Wage wage, Payment payment) {}

  /** The paper's wage is flat; the scaled one is paid for each full threshold of animals. */
  public enum Wage {
    FLAT,
    SCALED
  }

  /** Which animals a herder is paid in. The paper does not say. */
  public enum Payment {
    HEIFERS,
    BULLS
  }

  /** A feral herd may split when above one size, and always does from another. */
  public record Splitting(int above, int always, double chance) {}

  /** Our additions to the paper. The poverty line is in cattle per person. */
  public record Extensions(
      Inheritance inheritance, Drought drought, Lending lending, double povertyLine, Help help) {
    public Extensions(
        Inheritance inheritance, Drought drought, Lending lending, double povertyLine) {
      this(inheritance, drought, lending, povertyLine, Help.NONE);
    }
  }

  /** What households do for each other. A client with {@code setUpHerd} animals sets up again. */
  @Internal
  public record Help(Herders herders, boolean adoption, Leavers leavers, int setUpHerd) {
    public static final Help NONE = new Help(Herders.OUTSIDERS, false, Leavers.LEAVE, 20);

    public boolean isAny() {
      return herders == Herders.KIN || adoption || leavers == Leavers.CLIENTS;
    }
  }

  /** Who is hired to herd. */
  @Internal
  public enum Herders {
    OUTSIDERS,
    KIN
  }

  /** What becomes of a household without cattle. */
  @Internal
  public enum Leavers {
    LEAVE,
    CLIENTS
  }

  /** Who inherits. */
  public enum Inheritance {
    EQUAL,
    PRIMOGENITURE
  }

  /**
   * In a drought year each animal of every herd has the further chance {@code severity} of dying.
   */
  public record Drought(double chance, double severity) {}

  /** Loans of some cows for some years, by households that keep at least {@code lenderHerd}. */
  public record Lending(int cows, int years, int lenderHerd) {}
}
