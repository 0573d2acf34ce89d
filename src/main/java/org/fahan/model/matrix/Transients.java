package org.fahan.model.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.fahan.model.Cancellation;
import org.fahan.model.matrix.Result.Gap;

/**
 * How far an unstable start can run above or below a stable one of the same size (Stott, Townley
 * and Hodgson 2011).
 */
public final class Transients {
  private static final int MOST_STEPS = 100_000;
  private static final int MOST_PRODUCTS = 100_000_000;
  private static final int STEPS_IF_UNBOUNDED = 2000;
  private static final double SETTLED = 1e-13;

  private final LongRun longRun;
  private final Sparse scaled;
  private final Bounds upper;
  private final Bounds lower;
  private final int searched;

  /**
   * An extreme, the stage to start from, and the step at which it comes; none if only in the limit.
   */
  public record Peak(double value, int stage, OptionalInt step) {}

  /** The indices on one side: after one step, in the long run, at the most, and Kreiss's bound. */
  public record Bounds(
      Result<Double> firstStep, Result<Double> inertia, Result<Peak> peak, Result<Double> kreiss) {}

  public Transients(LongRun longRun, Cancellation cancellation) {
    this.longRun = longRun;
    double lambda = longRun.lambda();
    scaled = new Sparse(longRun.matrix(), lambda);
    if (lambda == 0) {
      upper =
          new Bounds(
              Result.none(Gap.EXTINCT),
              Result.none(Gap.EXTINCT),
              Result.none(Gap.EXTINCT),
              Result.none(Gap.EXTINCT));
      lower = upper;
      searched = 0;
      return;
    }
    Extreme high = new Extreme(1);
    Extreme low = new Extreme(-1);
    searched = search(high, low, cancellation);
    Kreiss kreiss = new Kreiss(longRun, cancellation);
    upper = bounds(high, kreiss);
    lower = bounds(low, kreiss);
  }

  public Bounds upper() {
    return upper;
  }

  public Bounds lower() {
    return lower;
  }

  /** The steps that were searched for the peaks, if numbers had not settled by then. */
  public OptionalInt cutShortAt() {
    return searched > 0 ? OptionalInt.of(searched) : OptionalInt.empty();
  }

  /** For each step, the total from one in each stage, over λ to that power. */
  public List<double[]> envelope(int steps) {
    List<double[]> totals = new ArrayList<>();
    totals.add(Vectors.of(longRun.matrix().size(), stage -> 1));
    for (int step = 0; step < steps; step++) {
      totals.add(scaled.after(totals.get(step)));
    }
    return totals;
  }

  /** Returns 0 once the totals repeat, or else the steps that it took. */
  private int search(Extreme high, Extreme low, Cancellation cancellation) {
    double[] limits = longRun.limits();
    long period = longRun.structure().period();
    int most = Math.min(MOST_STEPS, MOST_PRODUCTS / scaled.arrows());
    int least = longRun.isBounded() ? 0 : STEPS_IF_UNBOUNDED;
    double[] totals = Vectors.of(limits.length, stage -> 1);
    double[] before = totals;
    for (int step = 1; step <= most; step++) {
      cancellation.check();
      totals = scaled.after(totals);
      high.see(totals, step);
      low.see(totals, step);
      if (step % period == 0) {
        if (step >= least && repeats(before, totals, limits, SETTLED * period)) {
          return 0;
        }
        before = totals;
      }
    }
    return most;
  }

  private static boolean repeats(double[] before, double[] now, double[] limits, double share) {
    for (int i = 0; i < now.length; i++) {
      if (Double.isFinite(limits[i])
          && Math.abs(now[i] - before[i]) > share * (limits[i] == 0 ? 1 : now[i])) {
        return false;
      }
    }
    return true;
  }

  private Bounds bounds(Extreme seen, Kreiss kreiss) {
    double[] first = envelope(1).get(1);
    Result<Double> firstStep = Result.of(first[seen.extreme(first)]);
    double[] limits = longRun.limits();
    int stage = seen.extreme(limits);
    double limit = limits[stage];
    if (Double.isInfinite(limit)) {
      return new Bounds(
          firstStep, Result.none(Gap.CHAINED), Result.none(Gap.CHAINED), Result.none(Gap.CHAINED));
    }
    Peak peak = seen.best;
    double beyond = seen.sign * (peak.value() - limit);
    // What is only approached creeps up to its limit, and rounding may carry it just past.
    if (beyond < 0 || (beyond <= 1e-10 * limit && peak.step().orElseThrow() > limits.length)) {
      peak = new Peak(limit, stage, OptionalInt.empty());
    }
    return new Bounds(
        firstStep,
        longRun.structure().period() > 1 && limit > 0 ? Result.none(Gap.WAVES) : Result.of(limit),
        Result.of(peak),
        Result.of(kreiss.bound(seen.sign, limit)));
  }

  /** The highest total so far or, with the sign −1, the lowest. */
  private static final class Extreme {
    private final int sign;
    private Peak best = new Peak(1, 0, OptionalInt.of(0));

    Extreme(int sign) {
      this.sign = sign;
    }

    int extreme(double[] totals) {
      int at = 0;
      for (int i = 1; i < totals.length; i++) {
        at = sign * totals[i] > sign * totals[at] ? i : at;
      }
      return at;
    }

    void see(double[] totals, int step) {
      int stage = extreme(totals);
      if (sign * (totals[stage] - best.value()) > Structure.SAME * best.value()) {
        best = new Peak(totals[stage], stage, OptionalInt.of(step));
      }
    }
  }
}
