package org.fahan.model.agesets;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.fahan.model.Runner;
import org.fahan.model.lineage.Outcome;
import org.fahan.model.lineage.Rates;
import org.fahan.text.Internal;

/**
 * At one P, the surveys for which some p′ between P and 1 gives the target NSR. It may be empty.
 */
public record RegionSlice(double shareYoung, List<Match> matches) {
  private static final int P_PRIMES = 3;
  private static final int P_X_INTERVALS = 16;

  /** A value of P_X that meets the target, and the rates with which it does. */
  public record Match(double shareYoungX, Rates rates) {}

  /** Solves for P_X at p′ = P, at p′ = 1 and halfway; the slice spans those solutions. */
  public static RegionSlice of(Survey survey, double shareYoung, double target) {
    // Past this P_X, old brides would rear a negative number of daughters.
    double limit = Math.min(1, shareYoung * survey.nrrX() / survey.nrr());
    double from = survey.nrrX() <= survey.nrr() ? 0 : limit;
    double to = survey.nrrX() <= survey.nrr() ? limit : 1;
    List<Match> matches = new ArrayList<>();
    for (int i = 0; i < P_PRIMES && from < to; i++) {
      double pPrime = 1 - (1 - shareYoung) * i / (P_PRIMES - 1);
      DoubleFunction<Outcome<Calibration>> calibrate =
          youngX -> Calibration.atPPrime(survey.withShares(shareYoung, youngX), pPrime);
      Scan.of(youngX -> calibrate.apply(youngX).orNaN(Calibration::nsr), from, to, P_X_INTERVALS)
          .solve(target)
          .ifPresent(
              youngX ->
                  calibrate
                      .apply(youngX)
                      .optional()
                      .ifPresent(found -> matches.add(new Match(youngX, found.rates()))));
    }
    return new RegionSlice(shareYoung, List.copyOf(matches));
  }

  /** NaN if the slice is empty. */
  public double least(ToDoubleFunction<Match> value) {
    return matches.stream().mapToDouble(value).min().orElse(Double.NaN);
  }

  public double greatest(ToDoubleFunction<Match> value) {
    return matches.stream().mapToDouble(value).max().orElse(Double.NaN);
  }

  /** A slice at each of these values of P. */
  @Internal
  public static List<RegionSlice> across(
      Survey survey, double[] sharesYoung, double target, Runner runner) {
    List<RegionSlice> slices = new ArrayList<>();
    runner.runs(sharesYoung.length, "slices", i -> of(survey, sharesYoung[i], target), slices::add);
    return List.copyOf(slices);
  }
}
