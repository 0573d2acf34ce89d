package org.fahan.model.agesets;

import java.util.OptionalDouble;
import java.util.function.BiFunction;
import org.fahan.model.lineage.Outcome;
import org.fahan.model.lineage.Rates;

/** Rates at which the simulated sample matches a survey, and that sample's NSR (section 5.3). */
public record Calibration(Rates rates, double nsr) {
  private static final double MATCHED = 1e-12;
  private static final double STEP = 1e-7;
  private static final int MOST_STEPS = 30;
  private static final int P_PRIME_INTERVALS = 8;

  /** Finds p and p_X for a given p′. */
  public static Outcome<Calibration> atPPrime(Survey survey, double pPrime) {
    return survey
        .fertility()
        .flatMap(fertility -> solve(survey, (pX, p) -> fertility.rates(pX, p, pPrime)));
  }

  /** Also finds the p′ between P and 1 that gives this NSR; the lowest, if there are several. */
  public static Outcome<Calibration> atNsr(Survey survey, double target) {
    Scan scan =
        Scan.of(
            pPrime -> atPPrime(survey, pPrime).orNaN(Calibration::nsr),
            survey.shareYoung(),
            1,
            P_PRIME_INTERVALS);
    OptionalDouble pPrime = scan.solve(target);
    if (pPrime.isPresent()) {
      return atPPrime(survey, pPrime.getAsDouble());
    }
    return atPPrime(survey, survey.shareYoung())
        .flatMap(
            found ->
                Outcome.none(
                    "every p′ between P and 1 gives an NSR "
                        + (found.nsr() > target ? "above" : "below")
                        + " the target"));
  }

  /** Newton's method in (p_X, p), kept inside the unit square. */
  private static Outcome<Calibration> solve(
      Survey survey, BiFunction<Double, Double, Rates> rates) {
    double pX = survey.shareYoungX();
    double p = survey.shareYoung();
    double wantedPX = pX;
    double wantedP = p;
    for (int step = 0; step < MOST_STEPS; step++) {
      Sample here = survey.simulate(rates.apply(pX, p));
      double missX = here.shareYoungX() - survey.shareYoungX();
      double miss = here.shareYoung() - survey.shareYoung();
      if (Math.abs(missX) + Math.abs(miss) < MATCHED) {
        return Outcome.of(new Calibration(rates.apply(pX, p), here.nsr()));
      }
      double dPX = pX < 0.5 ? STEP : -STEP;
      double dP = p < 0.5 ? STEP : -STEP;
      Sample alongPX = survey.simulate(rates.apply(pX + dPX, p));
      Sample alongP = survey.simulate(rates.apply(pX, p + dP));
      double xByPX = (alongPX.shareYoungX() - here.shareYoungX()) / dPX;
      double xByP = (alongP.shareYoungX() - here.shareYoungX()) / dP;
      double byPX = (alongPX.shareYoung() - here.shareYoung()) / dPX;
      double byP = (alongP.shareYoung() - here.shareYoung()) / dP;
      double determinant = xByPX * byP - xByP * byPX;
      wantedPX = pX - (byP * missX - xByP * miss) / determinant;
      wantedP = p - (xByPX * miss - byPX * missX) / determinant;
      if (!Double.isFinite(wantedPX + wantedP)) {
        return Outcome.none("some of the sampled sets would have no daughters");
      }
      double moved = Math.abs(clamp(wantedPX) - pX) + Math.abs(clamp(wantedP) - p);
      if (moved < MATCHED / 100) {
        break;
      }
      pX = clamp(wantedPX);
      p = clamp(wantedP);
    }
    return Outcome.none(whyNot(wantedPX, wantedP));
  }

  private static String whyNot(double pX, double p) {
    if (pX != clamp(pX)) {
      return pX < 0
          ? "the Teeria's late-born daughters alone would make more young brides than P_{X} allows"
          : "P_{X} is out of reach even if every early-born Teeria daughter marries young";
    }
    if (p != clamp(p)) {
      return p < 0
          ? "the late-born daughters alone would make more young brides than P allows"
          : "P is out of reach at this p′ even if every early-born daughter marries young";
    }
    return "the search found no p and p_{X} that give these shares of young brides";
  }

  private static double clamp(double share) {
    return Math.max(0, Math.min(1, share));
  }
}
