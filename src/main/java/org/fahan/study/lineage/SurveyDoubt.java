package org.fahan.study.lineage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.Marker;
import org.fahan.model.agesets.Resurvey;
import org.fahan.model.lineage.Characteristic;
import org.fahan.model.lineage.Daughters;
import org.fahan.model.lineage.Line;
import org.fahan.model.lineage.Projection;
import org.fahan.model.statistics.Interval;
import org.fahan.study.Choice;
import org.fahan.study.Description;
import org.fahan.study.Provenance;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;
import org.fahan.study.Work;
import org.fahan.study.rendille.LineStyle;
import org.fahan.study.rendille.RateParameters;
import org.fahan.study.rendille.Roth;
import org.fahan.study.rendille.Series;
import org.fahan.study.rendille.SurveyError;
import org.fahan.study.rendille.Wording;
import org.fahan.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * How sure the survey is, as Overview shows it. The bands belong to Roth's survey, and stay where
 * they are when a rate moves, so that the user's society can be judged against them.
 */
final class SurveyDoubt {
  private static final int ROTHS_WOMEN = Roth.WOMEN + Roth.WOMEN_X;

  static final Choice<Boolean> SHOWN =
      Choice.toggle(
          Description.of(
                  "surveyError",
                  "How sure is the survey?",
                  "All six rates come from one survey of 208 women. Draw it again 1,000 times, and"
                      + " see what else it might have found.")
              .from(Provenance.EXTENSION, SurveyError.OURS),
          false);

  static final Quantity SURVEYED =
      Quantity.whole(
              Description.of(
                      "surveyed",
                      "Women surveyed",
                      "Roth asked 107 other women and 101 Teeria. Another number is split"
                          + " likewise.")
                  .onlyWhen(settings -> settings.get(SHOWN)),
              48,
              2000,
              8,
              ROTHS_WOMEN)
          .typedRange(10, 20_000);

  static final Choice<Resurvey.Sampling> SAMPLING =
      SurveyError.sampling(settings -> settings.get(SHOWN));

  /** The draws do not depend on the rates, so a drag finds them here. */
  private static volatile @Nullable Drawn last;

  private record Drawn(Resurvey.Design design, Resurvey resurvey) {}

  private SurveyDoubt() {}

  /** The projection and, if the switch is on, the surveys, which fill in as they are drawn. */
  static Projection around(Projection run, Settings settings, Work<Projection> work) {
    if (!settings.get(SHOWN)) {
      return run;
    }
    int women = (int) Math.round(settings.get(SURVEYED) * Roth.WOMEN / ROTHS_WOMEN);
    Resurvey.Design design =
        new Resurvey.Design(
            Roth.survey(Roth.SHARE_YOUNG, Roth.SHARE_YOUNG_X, Roth.FIRST_SET),
            women,
            settings.count(SURVEYED) - women,
            settings.get(SAMPLING),
            SurveyError.SURVEYS,
            settings.seed());
    Drawn drawn = last;
    if (drawn == null || !drawn.design().equals(design)) {
      drawn =
          new Drawn(
              design,
              design.run(
                  work.runner(), soFar -> work.partial(() -> run.among(soFar.get().draws()))));
      last = drawn;
    }
    return run.among(drawn.resurvey().draws());
  }

  /** Empty while the switch is off, or no survey has been calibrated. */
  static Optional<Resurvey> of(Projection run) {
    return Optional.of(new Resurvey(run.surveys())).filter(each -> !each.rates().isEmpty());
  }

  /** For each line, the middle 95% of the surveys' projections. */
  static List<Layer> bands(Resurvey resurvey, Projection run, Settings settings, double[] fahans) {
    List<List<Daughters>> all =
        resurvey.rates().stream()
            .map(
                rates ->
                    LineageParameters.start(settings, rates.withPX(rates.pY()))
                        .optional()
                        .orElse(Projection.EQUAL_START)
                        .project(rates, run.fahans()))
            .toList();
    List<Layer> bands = new ArrayList<>();
    for (Line line : Line.values()) {
      List<Interval> spread =
          IntStream.range(0, fahans.length)
              .mapToObj(n -> Interval.ofMiddle(Series.of(all, each -> each.get(n).in(line))))
              .toList();
      bands.add(
          new Layer.Band(
              line + ", 95%",
              fahans,
              Series.of(spread, Interval::low),
              Series.of(spread, Interval::high),
              LineStyle.ink(line)));
    }
    return bands;
  }

  /** Every r* is real, so the dots are scattered in height, by the golden ratio, to be seen. */
  static Layer cloud(Resurvey resurvey) {
    double[] roots = Series.of(resurvey.rates(), rates -> new Characteristic(rates).rStar());
    double[] heights = Series.upTo(roots.length - 1, i -> 0.4 * (i * 0.6180339887 % 1 - 0.5));
    return new Layer.Points("r* of each survey", roots, heights, Ink.PURPLE, Marker.DOT)
        .sized(4)
        .faded(0.3);
  }

  static String cloudNote(Resurvey resurvey) {
    int lost = resurvey.draws().size() - resurvey.rates().size();
    return Numbers.percent(resurvey.shareShrinking(), 0)
        + " of "
        + Numbers.count(resurvey.rates().size(), "survey")
        + " fall inside the circle"
        + (lost > 0 ? "; " + Numbers.fixed(lost, 0) + " more fit no rates" : "")
        + ". A dot's height means nothing.";
  }

  static String bandsNote(Resurvey resurvey, Projection run) {
    return hasMoved(run)
        ? "Lines: your rates. Bands: what the survey allows; they do not follow the sliders."
        : "Bands (ours): 95% of such surveys, with growth of "
            + range(resurvey.spread(Resurvey::growth))
            + ".";
  }

  static String sentence(Resurvey resurvey, Projection run) {
    Interval growth = resurvey.spread(Resurvey::growth);
    String range = range(growth);
    if (hasMoved(run)) {
      return "These rates are not the survey's. It allows growth of "
          + range
          + ", and yours, "
          + Wording.GROWTH.apply(run.f().growthPerPeriod())
          + (growth.holds(run.f().growthPerPeriod()) ? ", lies inside." : ", lies outside.");
    }
    Interval cost =
        resurvey.spread(rates -> Resurvey.growthWithout(rates) - Resurvey.growth(rates));
    double lost = 1 - resurvey.rates().size() / (double) resurvey.draws().size();
    // Where one survey in a hundred disagrees, the end of the 95% range is too near to lean on.
    boolean grows = resurvey.shareShrinking() < 0.01;
    return (cost.low() > 0 ? "Firm" : "Not firm")
        + ": Sepaade slows growth, by "
        + Numbers.fixed(100 * cost.low(), 0)
        + " to "
        + Numbers.fixed(100 * cost.high(), 0)
        + " points. "
        + (grows ? "Firm" : "Not firm")
        + ": that the people still grow ("
        + (grows ? range : Numbers.percent(resurvey.shareShrinking(), 0) + " of surveys say no")
        + ")."
        + (lost < 0.005 ? "" : " Left out: " + Numbers.percent(lost, 0) + " that no rates fit.");
  }

  private static String range(Interval growth) {
    return Wording.GROWTH.apply(growth.low()) + " to " + Wording.GROWTH.apply(growth.high());
  }

  private static boolean hasMoved(Projection run) {
    return !run.rates().equals(RateParameters.rates(Settings.DEFAULTS));
  }
}
