package org.fahan.model.lineage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The six groups of one fahan, and the previous fahan's Z′, who marry last. The seventh state makes
 * the paper's second-order system first-order without dividing by any rate.
 */
public record Daughters(
    double x, double xLate, double y, double yLate, double z, double zLate, double previousZLate) {
  public static final int STATES = 7;

  /** Six equal groups, one daughter in all. */
  public static final Daughters EQUAL = new Daughters(1, 1, 1, 1, 1, 1, 1).scaledTo(1);

  static Daughters of(double[] states) {
    return new Daughters(
        states[0], states[1], states[2], states[3], states[4], states[5], states[6]);
  }

  double[] states() {
    return new double[] {x, xLate, y, yLate, z, zLate, previousZLate};
  }

  /** The maternal equations. */
  public Daughters next(Rates r) {
    double youngBridesOfX = r.qX() * xLate + r.pY() * y;
    double oldBridesOfX = (1 - r.qZ()) * previousZLate + (1 - r.pX()) * x;
    double nextX = r.ny1() * youngBridesOfX + r.no() * oldBridesOfX;

    double youngBridesOfY = r.qY() * yLate + r.pZ() * z;
    double oldBridesOfY = (1 - r.qX()) * xLate + (1 - r.pY()) * y;

    // Z men marry last in the fahan, when the X men's first daughters are already grown.
    double youngBridesOfZ = r.qZ() * zLate + r.pX() * nextX;
    double oldBridesOfZ = (1 - r.qY()) * yLate + (1 - r.pZ()) * z;

    return new Daughters(
        nextX,
        r.ny2() * youngBridesOfX,
        r.ny1() * youngBridesOfY + r.no() * oldBridesOfY,
        r.ny2() * youngBridesOfY,
        r.ny1() * youngBridesOfZ + r.no() * oldBridesOfZ,
        r.ny2() * youngBridesOfZ,
        zLate);
  }

  /** This fahan and those that follow it. */
  public List<Daughters> project(Rates rates, int fahans) {
    return Stream.iterate(this, each -> each.next(rates)).limit(fahans + 1L).toList();
  }

  public double in(GenerationGroup group) {
    return states()[group.ordinal()];
  }

  public double in(Line line) {
    return in(line.earlyBorn()) + in(line.lateBorn());
  }

  public double total() {
    return x + xLate + y + yLate + z + zLate;
  }

  /** In the same proportions, with this many in the six groups. */
  public Daughters scaledTo(double size) {
    double total = total();
    double[] states = states();
    Arrays.setAll(states, i -> states[i] / total * size);
    return of(states);
  }

  /** Keyfitz's Δ: the share of daughters who would have to change group to match the other. */
  public double distanceTo(Daughters other) {
    double sum = 0;
    for (GenerationGroup group : GenerationGroup.ALL) {
      sum += Math.abs(in(group) / total() - other.in(group) / other.total());
    }
    return sum / 2;
  }
}
