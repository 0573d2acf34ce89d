package org.fahan.model.agesets;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fahan.model.lineage.Outcome;
import org.fahan.model.lineage.Rates;
import org.fahan.text.Internal;

/**
 * A survey, and the rates that match it or the reason why none do. If it is {@code targeted}, p′
 * was solved for, and otherwise given. Where only the target is out of reach, {@code nearest} is
 * the calibration whose NSR comes closest to it; elsewhere it is the calibration itself.
 */
@Internal
public record SurveyFit(
    Survey survey,
    boolean targeted,
    Outcome<Calibration> calibration,
    Outcome<Calibration> nearest) {
  private static final int P_PRIME_INTERVALS = 8;

  /** The least and greatest NSR that a survey can give. */
  public record Reach(double least, double greatest) {}

  public static SurveyFit toNsr(Survey survey, double target) {
    Outcome<Calibration> exact = Calibration.atNsr(survey, target);
    Outcome<Calibration> nearest =
        exact
            .optional()
            .or(
                () ->
                    alongPPrime(survey)
                        .min(Comparator.comparingDouble(each -> Math.abs(each.nsr() - target))))
            .map(Outcome::of)
            .orElse(exact);
    return new SurveyFit(survey, true, exact, nearest);
  }

  public static SurveyFit atPPrime(Survey survey, double pPrime) {
    Outcome<Calibration> calibration = Calibration.atPPrime(survey, pPrime);
    return new SurveyFit(survey, false, calibration, calibration);
  }

  /** From p′ = P to p′ = 1, where the survey's shares can be matched. */
  private static Stream<Calibration> alongPPrime(Survey survey) {
    return IntStream.rangeClosed(0, P_PRIME_INTERVALS)
        .mapToObj(
            i ->
                Calibration.atPPrime(
                    survey,
                    i == 0
                        ? survey.shareYoung()
                        : 1
                            - (1 - survey.shareYoung())
                                * (P_PRIME_INTERVALS - i)
                                / P_PRIME_INTERVALS))
        .flatMap(each -> each.optional().stream())
        .filter(each -> Double.isFinite(each.nsr()));
  }

  public Outcome<Rates> rates() {
    return calibration.map(Calibration::rates);
  }

  public Outcome<Rates> nearestRates() {
    return nearest.map(Calibration::rates);
  }

  /** The NSR at another p′, with p and p_X fitted again; NaN if they cannot be. */
  public double nsrAt(double pPrime) {
    return Calibration.atPPrime(survey, pPrime).orNaN(Calibration::nsr);
  }

  /** Empty if no p′ from P to 1 matches the survey's shares. */
  public Optional<Reach> reach() {
    DoubleSummaryStatistics nsrs =
        alongPPrime(survey).mapToDouble(Calibration::nsr).summaryStatistics();
    return nsrs.getCount() == 0
        ? Optional.empty()
        : Optional.of(new Reach(nsrs.getMin(), nsrs.getMax()));
  }

  /** A P_X at which the rest of this survey meets the target: the middle of the region's slice. */
  public OptionalDouble shareYoungXFor(double target) {
    RegionSlice slice = RegionSlice.of(survey, survey.shareYoung(), target);
    double middle =
        (slice.least(RegionSlice.Match::shareYoungX)
                + slice.greatest(RegionSlice.Match::shareYoungX))
            / 2;
    return DoubleStream.of(Math.rint(1000 * middle) / 1000, middle)
        .filter(Double::isFinite)
        .filter(
            youngX ->
                Calibration.atNsr(survey.withShares(survey.shareYoung(), youngX), target)
                    .optional()
                    .isPresent())
        .findFirst();
  }

  /**
   * The P_X nearest to the survey's, in hundredths, at which the rest of it can be matched with
   * this p′.
   */
  public OptionalDouble shareYoungXAt(double pPrime) {
    return IntStream.rangeClosed(0, 100)
        .mapToObj(i -> i / 100.0)
        .sorted(Comparator.comparingDouble(youngX -> Math.abs(youngX - survey.shareYoungX())))
        .filter(
            youngX ->
                Calibration.atPPrime(survey.withShares(survey.shareYoung(), youngX), pPrime)
                    .optional()
                    .isPresent())
        .mapToDouble(youngX -> youngX)
        .findFirst();
  }
}
