package org.fahan.study.lineage;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.fahan.model.agesets.Resurvey;
import org.fahan.model.lineage.BreakEven;
import org.fahan.model.lineage.Conjecture;
import org.fahan.model.lineage.Line;
import org.fahan.model.lineage.Outcome;
import org.fahan.model.lineage.Projection;
import org.fahan.study.Measure;
import org.fahan.study.Reading;
import org.fahan.study.rendille.Wording;
import org.fahan.text.Format;

/** The lineage model's numbers. */
final class LineageMeasures {
  static final Measure<Projection> R_STAR =
      new Measure<>(
              "rStar",
              "Growth factor per fahan r*",
              Format.fixed(3),
              (Projection run) -> Reading.of(run.f().rStar()))
          .noGrowthAt(1);
  private static final Measure<Projection> GROWTH =
      new Measure<>(
              "growthPerPeriod",
              "Growth per 14 years",
              Wording.GROWTH,
              (Projection run) -> Reading.of(run.f().growthPerPeriod()))
          .noGrowthAt(0);
  static final Measure<Projection> TEERIA_SHARE =
      measure(
          "teeriaShare",
          "Teeria share of daughters",
          Format.percent(0),
          run -> run.stableShares().map(shares -> shares.in(Line.X)));

  static final List<Measure<Projection>> ALL =
      List.of(
          R_STAR,
          GROWTH,
          new Measure<>(
                  "growthPerYear",
                  "Growth per year",
                  Format.signedPercent(2),
                  (Projection run) -> Reading.of(run.f().growthPerYear()))
              .noGrowthAt(0),
          new Measure<>(
              "f1", "f(1)", Format.significant(3), run -> Reading.of(run.f().at(1) + 0.0)),
          measure(
              "dampingRatio",
              "Damping ratio",
              Format.fixed(2),
              run -> run.spectrum().dampingRatio()),
          new Measure<>(
              "secondModulus",
              "Size of the second root",
              Format.fixed(3),
              run -> Reading.of(run.spectrum().secondModulus())),
          measure(
              "fahansToConverge",
              "Fahans to shrink a disturbance tenfold",
              Format.significant(2),
              run -> run.spectrum().fahansToShrinkTenfold()),
          TEERIA_SHARE,
          measure(
              "breakEvenPX", "Break-even p_{X}", Format.fixed(3), run -> BreakEven.of(run.rates())),
          measure("ratioXY", "Ratio X/Y", Format.fixed(3), run -> Conjecture.X_TO_Y.value(run.f())),
          measure("ratioXZ", "Ratio X/Z", Format.fixed(3), run -> Conjecture.X_TO_Z.value(run.f())),
          measure(
              "slopeRStar",
              "Slope of r* in p_{X}",
              Format.significant(3),
              run -> Conjecture.GROWTH.slope(run.f())),
          measure(
              "slopeXY",
              "Slope of X/Y in p_{X}",
              Format.significant(3),
              run -> Conjecture.X_TO_Y.slope(run.f())),
          measure(
              "slopeXZ",
              "Slope of X/Z in p_{X}",
              Format.significant(3),
              run -> Conjecture.X_TO_Z.slope(run.f())),
          new Measure<>(
              "finalDaughters",
              "Daughters in the last fahan",
              Format.significant(3),
              run -> Reading.of(run.total(run.fahans()))),
          measure(
                  "finalGrowth",
                  "Growth factor in the last fahan",
                  Format.fixed(3),
                  Projection::finalGrowth)
              .noGrowthAt(1),
          new Measure<>(
              "peakFahan",
              "Fahan with the most daughters",
              Format.fixed(0),
              run -> Reading.of(run.peakFahan())),
          ofSurveys(
              "surveyGrowthLow",
              "Least growth that the survey allows",
              Wording.GROWTH,
              surveys -> surveys.spread(Resurvey::growth).low()),
          ofSurveys(
              "surveyGrowthHigh",
              "Most growth that the survey allows",
              Wording.GROWTH,
              surveys -> surveys.spread(Resurvey::growth).high()),
          ofSurveys(
              "surveysShrinking",
              "Surveys that show a decline",
              Format.percent(0),
              Resurvey::shareShrinking));

  private LineageMeasures() {}

  private static Measure<Projection> ofSurveys(
      String id, String name, Format format, ToDoubleFunction<Resurvey> read) {
    return new Measure<>(
        id,
        name,
        format,
        run ->
            SurveyDoubt.of(run)
                .map(surveys -> Reading.of(read.applyAsDouble(surveys)))
                .orElse(
                    new Reading.Undefined("it needs 'How sure is the survey?' (surveyError=on)")));
  }

  private static Measure<Projection> measure(
      String id, String name, Format format, Function<Projection, Outcome<Double>> read) {
    return new Measure<>(id, name, format, read.andThen(Wording::reading));
  }
}
