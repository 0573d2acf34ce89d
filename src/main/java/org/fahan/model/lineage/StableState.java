package org.fahan.model.lineage;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * Where the projection ends up, read from a very high power of its matrix. Squaring a non-negative
 * matrix subtracts nothing, so it stays accurate where eigenvector solvers do not: at repeated
 * roots and in reducible matrices.
 */
public final class StableState {
  static final String EXTINCT = "no daughters are left after a few fahans";

  /** 2⁶⁰ fahans separate any two roots that differ at all. */
  private static final int SQUARINGS = 60;

  /** At a repeated root, shares converge as 1/n while rounding errors grow as n. */
  private static final int SQUARINGS_IF_REPEATED = 42;

  private static final int SQUARINGS_IF_START_MATTERS = 24;
  private static final double SAME_SHARES = 1e-6;
  private static final double VANISHED = 1e-9;

  private final Characteristic f;
  private final RealMatrix matrix;

  public StableState(Characteristic f) {
    this.f = f;
    matrix = Matrices.projection(f.rates());
  }

  /** The single stable distribution, if there is one. The six groups sum to 1. */
  public Outcome<Daughters> shares() {
    RealMatrix power = power(matrix, squarings());
    return limit(power, Daughters.EQUAL)
        .flatMap(
            shares ->
                hasRankOne(power)
                    ? Outcome.of(shares)
                    : Outcome.none("the lines do not mix, so their shares depend on the start"));
  }

  /** The single stable distribution or, failing that, the limit of the shares from this start. */
  public Outcome<Daughters> sharesFrom(Daughters start) {
    Outcome<Daughters> single = shares();
    return single.optional().isPresent() || !f.isRepeated()
        ? single
        : limit(power(matrix, SQUARINGS_IF_START_MATTERS), start);
  }

  /**
   * What a daughter of each group adds to later fahans in the long run, relative to one of X. The
   * daughters of X's young brides belong to the same fahan as their mothers, so X is valued for its
   * old brides alone.
   */
  public Outcome<Daughters> reproductiveValues() {
    if (f.rStar() == 0) {
      return Outcome.none(EXTINCT);
    }
    if (f.isRepeated()) {
      return Outcome.none(
          "r* is a repeated root, so no daughter has a fixed value relative to one of X");
    }
    // Adding r*·I keeps the eigenvectors and removes any periodicity.
    RealMatrix shift =
        MatrixUtils.createRealIdentityMatrix(Daughters.STATES).scalarMultiply(f.rStar());
    double[] values = power(matrix.add(shift), SQUARINGS).preMultiply(Daughters.EQUAL.states());
    double[] relative = Arrays.stream(values).map(value -> value / values[0]).toArray();
    return Arrays.stream(relative).allMatch(Double::isFinite)
        ? Outcome.of(Daughters.of(relative))
        : Outcome.none("X, the unit of value, adds nothing to later fahans in the long run");
  }

  /**
   * The long-run factor of growth of one line's daughters. It falls short of r* only if the line is
   * cut off from the groups that grow fastest.
   */
  public double growthOf(Line line) {
    LifeCycle cycle = LifeCycle.of(f.rates());
    Set<GenerationGroup> sources = EnumSet.copyOf(cycle.ancestors(line.earlyBorn()));
    sources.addAll(cycle.ancestors(line.lateBorn()));
    Rates rates = f.rates();
    if (rates.coupling() > 0) {
      return f.rStar();
    }
    double growth = 0;
    for (Line each : Line.values()) {
      GenerationGroup early = each.earlyBorn();
      GenerationGroup late = Line.ofSet(each.ordinal() - 1).lateBorn();
      // With the long cycle cut, all growth arises inside the subsystems or their two loops.
      if (sources.contains(early) && sources.contains(late)) {
        growth = Math.max(growth, f.factor(each).large());
      } else if (sources.contains(early)) {
        growth = Math.max(growth, rates.no() * (1 - rates.marryingYoung(early)));
      } else if (sources.contains(late)) {
        growth = Math.max(growth, rates.ny2() * rates.marryingYoung(late));
      }
    }
    return growth;
  }

  private int squarings() {
    return f.isRepeated() ? SQUARINGS_IF_REPEATED : SQUARINGS;
  }

  private Outcome<Daughters> limit(RealMatrix power, Daughters start) {
    Daughters far = Daughters.of(power.operate(start.states()));
    Daughters next = far.scaledTo(1).next(f.rates());
    if (f.rStar() == 0 || !(far.total() > 0 || far.previousZLate() > 0)) {
      return Outcome.none(EXTINCT);
    }
    if (!(far.distanceTo(next) < SAME_SHARES) || swings(power)) {
      return Outcome.none("the shares swing between two patterns and never settle");
    }
    double[] shares = far.scaledTo(1).states();
    if (f.isRepeated()) {
      Arrays.setAll(shares, i -> shares[i] < VANISHED ? 0 : shares[i]);
    }
    return Outcome.of(Daughters.of(shares).scaledTo(1));
  }

  /** With a simple r*, only a root at −r* can keep the power from having rank one. */
  private boolean swings(RealMatrix power) {
    return !f.isRepeated() && !hasRankOne(power);
  }

  /** Whether every column is a multiple of the sum of the columns. */
  private static boolean hasRankOne(RealMatrix power) {
    double[] ones = new double[Daughters.STATES];
    Arrays.fill(ones, 1);
    double[] rowSums = power.operate(ones);
    double total = Arrays.stream(rowSums).sum();
    RealMatrix rankOne =
        MatrixUtils.createColumnRealMatrix(rowSums)
            .multiply(MatrixUtils.createRowRealMatrix(power.preMultiply(ones)));
    return power.scalarMultiply(total).subtract(rankOne).getNorm() <= SAME_SHARES * total * total;
  }

  /** A multiple of the matrix to the power 2^squarings. */
  private static RealMatrix power(RealMatrix base, int squarings) {
    RealMatrix power = base;
    for (int i = 0; i < squarings && power.getNorm() >= Double.MIN_NORMAL; i++) {
      power = power.scalarMultiply(1 / power.getNorm());
      power = power.multiply(power);
    }
    return power;
  }
}
