package org.fahan.model.matrix;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.fahan.model.Cancellation;
import org.fahan.text.BadInput;

/** What each named rate does to λ of the mean matrix. */
public final class RateEffects {
  private static final int HALVINGS = 60;
  private static final int MOST_SEARCHED_FINELY = 40;

  private final Recipe recipe;
  private final List<Matrix> years;
  private final Odds odds;
  private final double[] values;
  private final LongRun longRun;

  /** How the population fares at some rates. */
  private enum Fate {
    IMPOSSIBLE,
    SHRINKS,
    LASTS
  }

  public RateEffects(
      Recipe recipe, List<Matrix> years, Odds odds, double[] values, LongRun longRun) {
    this.recipe = recipe;
    this.years = years;
    this.odds = odds;
    this.values = values.clone();
    this.longRun = longRun;
  }

  public double value(int rate) {
    return values[rate];
  }

  /** By the chain rule, through every entry that the rate is in. */
  public Result<Double> sensitivity(int rate) {
    Matrix slopes = odds.mean(recipe.slopes(longRun.matrix().size(), values, rate));
    return longRun
        .sensitivities()
        .map(
            all ->
                slopes.arrows().stream()
                    .mapToDouble(place -> all.at(place) * slopes.at(place))
                    .sum());
  }

  public Result<Double> elasticity(int rate) {
    return sensitivity(rate).map(slope -> slope * values[rate] / longRun.lambda() + 0.0);
  }

  /** Empty if an entry would be negative. */
  public Optional<Matrix> at(int rate, double value) {
    double[] other = values.clone();
    other[rate] = value;
    try {
      return Optional.of(odds.mean(recipe.filled(years, other)));
    } catch (BadInput impossible) {
      return Optional.empty();
    }
  }

  private Fate fate(int rate, double value) {
    return at(rate, value)
        .map(matrix -> Resolvent.of(matrix, 1).isPresent() ? Fate.SHRINKS : Fate.LASTS)
        .orElse(Fate.IMPOSSIBLE);
  }

  /**
   * The nearest value of this rate alone at which λ = 1. λ need not rise with it, so the search
   * goes outward both ways, in widening strides.
   */
  public OptionalDouble needed(int rate) {
    double now = values[rate];
    if (Steadying.isSteady(longRun.lambda())) {
      return OptionalDouble.of(now);
    }
    double widening = longRun.matrix().size() > MOST_SEARCHED_FINELY ? 8 : 1.1;
    double scale = now == 0 ? 1 : Math.abs(now);
    double near = 0;
    for (double far = scale / 100;
        near < Matrix.LARGEST_ENTRY;
        near = far, far *= far < 100 * scale ? widening : 8) {
      OptionalDouble below = crossing(rate, now - near, now - far);
      OptionalDouble above = crossing(rate, now + near, now + far);
      if (below.isPresent() || above.isPresent()) {
        return above.isEmpty()
                || (below.isPresent() && now - below.getAsDouble() < above.getAsDouble() - now)
            ? below
            : above;
      }
    }
    return OptionalDouble.empty();
  }

  /** Where the fate changes between two values, if that is because λ is 1 there. */
  private OptionalDouble crossing(int rate, double from, double to) {
    Fate first = fate(rate, from);
    if (first == fate(rate, to)) {
      return OptionalDouble.empty();
    }
    double same = from;
    double other = to;
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (same + other) / 2;
      if (fate(rate, middle) == first) {
        same = middle;
      } else {
        other = middle;
      }
    }
    return DoubleStream.of(same, other)
        .filter(
            value ->
                at(rate, value)
                    .filter(
                        matrix ->
                            Math.abs(new Structure(matrix, Cancellation.NEVER).lambda() - 1) < 1e-7)
                    .isPresent())
        .findFirst();
  }
}
