package org.fahan.study.lineage;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.fahan.model.lineage.BreakEven;
import org.fahan.model.lineage.Characteristic;
import org.fahan.model.lineage.Line;
import org.fahan.model.lineage.Outcome;
import org.fahan.model.lineage.Trend;
import org.fahan.study.Measure;
import org.fahan.study.Reading;
import org.fahan.study.Summary;
import org.fahan.study.rendille.Wording;
import org.fahan.text.Format;
import org.fahan.text.Numbers;

/** The lineage model's numbers, and the summary above its charts. */
final class LineageMeasures {
  static final Measure<Analysis> R_STAR =
      new Measure<>(
          "rStar", "Growth factor per fahan r*", Format.fixed(3), a -> Reading.of(a.f().rStar()));
  static final Measure<Analysis> GROWTH =
      new Measure<>(
          "growthPerPeriod",
          "Growth per 14 years",
          Wording.GROWTH,
          a -> Reading.of(a.f().growthPerPeriod()));
  static final Measure<Analysis> TEERIA_SHARE =
      measure(
          "teeriaShare",
          "Teeria share of daughters",
          Format.percent(0),
          a -> a.stableShares().map(shares -> shares.in(Line.X)));

  static final List<Measure<Analysis>> ALL =
      List.of(
          R_STAR,
          GROWTH,
          new Measure<>(
              "growthPerYear",
              "Growth per year",
              Format.signedPercent(2),
              a -> Reading.of(Math.pow(a.f().rStar(), 1.0 / 42) - 1)),
          new Measure<>("f1", "f(1)", Format.significant(3), a -> Reading.of(a.f().at(1) + 0.0)),
          measure(
              "dampingRatio", "Damping ratio", Format.fixed(2), a -> a.spectrum().dampingRatio()),
          new Measure<>(
              "secondModulus",
              "Size of the second root",
              Format.fixed(3),
              a -> Reading.of(a.spectrum().secondModulus())),
          measure(
              "fahansToConverge",
              "Fahans to shrink a disturbance tenfold",
              Format.fixed(1),
              a -> a.spectrum().fahansToShrinkTenfold()),
          TEERIA_SHARE,
          measure("breakEvenPX", "Break-even p_{X}", Format.fixed(3), a -> BreakEven.of(a.rates())),
          measure("ratioXY", "Ratio X/Y", Format.fixed(2), a -> Conjecture.X_TO_Y.value(a.f())),
          measure("ratioXZ", "Ratio X/Z", Format.fixed(2), a -> Conjecture.X_TO_Z.value(a.f())),
          measure(
              "slopeRStar",
              "Slope of r* in p_{X}",
              Format.fixed(2),
              a -> Conjecture.GROWTH.slope(a.f())),
          measure(
              "slopeXY",
              "Slope of X/Y in p_{X}",
              Format.fixed(2),
              a -> Conjecture.X_TO_Y.slope(a.f())),
          measure(
              "slopeXZ",
              "Slope of X/Z in p_{X}",
              Format.fixed(2),
              a -> Conjecture.X_TO_Z.slope(a.f())),
          new Measure<>(
              "finalDaughters",
              "Daughters in the last fahan",
              Format.significant(3),
              a -> Reading.of(a.projection().get(a.fahans()).total())),
          measure(
              "finalGrowth",
              "Growth factor in the last fahan",
              Format.fixed(3),
              LineageMeasures::finalGrowth),
          new Measure<>(
              "peakFahan",
              "Fahan with the most daughters",
              Format.fixed(0),
              a -> Reading.of(a.peakFahan())));

  private LineageMeasures() {}

  private static Measure<Analysis> measure(
      String id, String name, Format format, Function<Analysis, Outcome<Double>> read) {
    return new Measure<>(id, name, format, read.andThen(Wording::reading));
  }

  private static Outcome<Double> finalGrowth(Analysis a) {
    double before = a.projection().get(a.fahans() - 1).total();
    return before > 0
        ? Outcome.of(a.projection().get(a.fahans()).total() / before)
        : Outcome.none("there are no daughters in the fahan before");
  }

  static Summary summary(Analysis a) {
    List<Summary.Headline> headlines =
        List.of(
            Summary.Headline.of("r* per fahan (42 years)", R_STAR, a),
            Summary.Headline.of("per 14 years", GROWTH, a),
            Summary.Headline.of("of daughters are Teeria", TEERIA_SHARE, a),
            Summary.Headline.word(
                "in the long run; f(1) " + signOfF1(a.f()) + " 0", word(a.f().trend())));
    return new Summary(
        headlines, Wording.effectOnGrowth(a.f(), a.withoutSepaade()) + "." + aside(a), warnings(a));
  }

  static String word(Trend trend) {
    return switch (trend) {
      case GROWING -> "Growing";
      case STEADY -> "Steady";
      case DECLINING -> "Declining";
    };
  }

  static String signOfF1(Characteristic f) {
    return switch (Trend.byLemma(f)) {
      case GROWING -> "<";
      case STEADY -> "=";
      case DECLINING -> ">";
    };
  }

  private static String aside(Analysis a) {
    return a.stableShares()
        .either(
            shares -> shares.in(Line.X) == 1 ? " In the end all daughters are Teeria." : "",
            reason ->
                a.f().rStar() == 0 ? "" : " There is no stable Teeria share: " + reason + ".");
  }

  private static List<String> warnings(Analysis a) {
    List<String> warnings = new ArrayList<>();
    Wording.brokenAssumptions(a.rates()).ifPresent(warnings::add);
    if (Trend.byLemma(a.f()) != a.f().trend()) {
      warnings.add(
          "The paper's Lemma fails here: f(1) "
              + signOfF1(a.f())
              + " 0, yet r* is "
              + Numbers.significant(a.f().rStar(), 4)
              + ".");
    }
    a.whyEqualStart()
        .ifPresent(
            reason ->
                warnings.add(
                    "The projection starts from equal groups: without Sepaade " + reason + "."));
    if (a.projection().get(0).total() == 0) {
      warnings.add("The six starting numbers are all 0, so the projection is empty.");
    }
    return warnings;
  }
}
