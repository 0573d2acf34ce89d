package org.fahan.study.calibration;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fahan.model.agesets.Survey;
import org.fahan.model.agesets.SurveyFit;
import org.fahan.model.lineage.Rates;
import org.fahan.study.Computation;
import org.fahan.study.Description;
import org.fahan.study.Group;
import org.fahan.study.Parameter;
import org.fahan.study.Provenance;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;
import org.fahan.study.rendille.RateParameters;
import org.fahan.study.rendille.Roth;
import org.fahan.text.Internal;

/** The figures of a survey. */
@Internal
public final class CalibrationParameters {
  static final String SOURCE = "Roth's survey, in Engineer, Roth and Welling (2005), section 5.1";

  static final Quantity SHARE_YOUNG =
      share(
          Description.of(
                  "shareYoung",
                  "Surveyed others",
                  "The share of the surveyed daughters of Y and Z men who married young.")
              .symbol("P"),
          Roth.SHARE_YOUNG);
  static final Quantity SHARE_YOUNG_X =
      share(
          Description.of(
                  "shareYoungX",
                  "Surveyed Teeria",
                  "The share of the surveyed Teeria daughters who married young, late-born ones"
                      + " included.")
              .symbol("P_{X}"),
          Roth.SHARE_YOUNG_X);
  static final Quantity NRR =
      rate(
          Description.of(
                  "nrr",
                  "Per other woman",
                  "The net reproductive rate of the daughters of Y and Z men.")
              .symbol("NRR"),
          Roth.NRR);
  static final Quantity NRR_X =
      rate(
          Description.of(
                  "nrrX",
                  "Per Teeria woman",
                  "The net reproductive rate of the Teeria's daughters.")
              .symbol("NRR_{X}"),
          Roth.NRR_X);
  public static final Quantity P_PRIME =
      Quantity.real(
              Description.of(
                      "pPrime",
                      "Late-born marrying young",
                      "Type 'fit' to solve for p′ from the target NSR. A number replaces the"
                          + " target.")
                  .symbol("p′"),
              0,
              1,
              0.005,
              0.945)
          .startingAtWord("fit");
  public static final Quantity TARGET_NSR =
      Quantity.real(
          Description.of(
                  "targetNsr",
                  "Others per Teeria daughter",
                  "The survey's ratio of other daughters to Teeria daughters. Roth counted 107 to"
                      + " 101.")
              .symbol("NSR")
              .from(Provenance.PAPER, SOURCE)
              .onlyWhen(settings -> settings.isWord(P_PRIME)),
          0,
          5,
          0.005,
          Roth.NSR);
  public static final Quantity FIRST_SET =
      Quantity.whole(
              Description.of(
                      "firstSet",
                      "First sampled set",
                      "The survey counts the daughters of this age set and the next two. Sets 7,"
                          + " 10, 13 … keep the paper's order Y, Z, X.")
                  .from(
                      Provenance.FITTED,
                      "the paper says set 10, but its table reproduces with set 7"),
              1,
              25,
              1,
              Roth.FIRST_SET)
          .typedRange(1, 100);

  static final List<Group> GROUPS =
      List.of(
          Group.of("Survey: who married young", SHARE_YOUNG, SHARE_YOUNG_X),
          Group.of("Survey: daughters reared", NRR, NRR_X),
          Group.of("Survey: the sample", TARGET_NSR, P_PRIME, FIRST_SET));

  /** The rates that match these sliders. */
  public static final Computation<SurveyFit> FIT =
      Computation.of((settings, work) -> fit(settings));

  private CalibrationParameters() {}

  private static Quantity share(Description description, double defaultValue) {
    return Quantity.real(description.from(Provenance.PAPER, SOURCE), 0, 1, 0.002, defaultValue);
  }

  private static Quantity rate(Description description, double defaultValue) {
    return Quantity.real(
        description.unit("daughters").from(Provenance.PAPER, SOURCE), 0, 5, 0.01, defaultValue);
  }

  static Survey survey(Settings settings) {
    return new Survey(
        settings.get(NRR),
        settings.get(NRR_X),
        settings.get(SHARE_YOUNG),
        settings.get(SHARE_YOUNG_X),
        settings.count(FIRST_SET));
  }

  private static SurveyFit fit(Settings settings) {
    return settings.isWord(P_PRIME)
        ? SurveyFit.toNsr(survey(settings), settings.get(TARGET_NSR))
        : SurveyFit.atPPrime(survey(settings), settings.get(P_PRIME));
  }

  /** The rates in the headlines, if the models' sliders reach them. */
  static Optional<Rates> usable(SurveyFit fit) {
    return fit.nearestRates()
        .optional()
        .filter(rates -> Math.max(rates.ny1(), rates.no()) <= RateParameters.NY1.typed().max());
  }

  /**
   * The way out of a survey that no rates match: another P_X if that is enough, and otherwise
   * Roth's survey.
   */
  static Settings matchable(SurveyFit fit, Settings settings) {
    OptionalDouble youngX =
        fit.targeted()
            ? fit.shareYoungXFor(settings.get(TARGET_NSR))
            : fit.shareYoungXAt(settings.get(P_PRIME));
    return youngX.isPresent()
        ? settings.with(SHARE_YOUNG_X, youngX.getAsDouble())
        : settings.without(
            GROUPS.stream()
                .flatMap(group -> group.parameters().stream())
                .toArray(Parameter<?>[]::new));
  }
}
