package org.fahan.study.herds;

import java.util.ArrayList;
import java.util.List;
import org.fahan.model.herds.Ensemble;
import org.fahan.model.herds.Rules.Variant;
import org.fahan.study.Measure;
import org.fahan.study.Summary;
import org.fahan.study.Summary.Headline;
import org.fahan.text.Numbers;

/** The numbers, sentence and warnings above the charts. */
final class HerdSummary {
  private HerdSummary() {}

  static Summary of(Ensemble ensemble) {
    Variant variant = ensemble.rules().variant();
    List<Headline> headlines = new ArrayList<>();
    headlines.add(
        Headline.of(
            variant.hasPeople() ? "of all the families survive" : "of runs survive",
            HerdMeasures.SURVIVAL,
            ensemble));
    boolean medianOutgrew = ensemble.outgrown() > 0;
    if (!variant.hasCattle()) {
      headlines.add(
          size(
              "people in a typical survivor", HerdMeasures.MEDIAN_PEOPLE, ensemble, medianOutgrew));
    }
    if (variant.hasCattle()) {
      headlines.add(
          size(
              variant.hasPeople() ? "cattle in a typical survivor" : "cattle in a typical run",
              HerdMeasures.MEDIAN_CATTLE,
              ensemble,
              medianOutgrew));
      headlines.add(
          Headline.of("cattle growth a year, in survivors", HerdMeasures.CATTLE_GROWTH, ensemble));
    } else {
      headlines.add(Headline.of("people's growth a year", HerdMeasures.PEOPLE_GROWTH, ensemble));
    }
    return new Summary(List.copyOf(headlines), sentence(ensemble), warnings(ensemble));
  }

  private static Headline size(
      String label, Measure<Ensemble> measure, Ensemble ensemble, boolean atLeast) {
    Headline plain = Headline.of(label, measure, ensemble);
    return atLeast
        ? new Headline(label, "≥ " + plain.text(), plain.reading(), plain.format())
        : plain;
  }

  private static String sentence(Ensemble ensemble) {
    int lost = ensemble.runs() - ensemble.survivors().size();
    boolean families = ensemble.rules().variant().hasPeople();
    String within = " within " + Numbers.count(ensemble.years(), "year");
    if (ensemble.survivors().isEmpty()) {
      return "Every run dies out" + within + ". " + HerdPhrases.TRY_SURVIVING;
    }
    String all =
        !families
            ? Numbers.count(ensemble.runs(), "run")
            : ensemble.runs() == 1
                ? "1 simulated family (run)"
                : HerdPhrases.whole(ensemble.runs()) + " simulated families (runs)";
    String deaths =
        "Of "
            + all
            + ", "
            + (lost == 0 ? "none" : HerdPhrases.whole(lost))
            + (lost <= 1 ? " dies out" : " die out");
    if (2 * ensemble.outgrown() > ensemble.survivors().size()) {
      return deaths
          + within
          + "; "
          + HerdPhrases.whole(ensemble.outgrown())
          + (ensemble.outgrown() == 1
              ? " grows past the limit and is stopped."
              : " grow past the limit and are stopped.");
    }
    String where =
        lost == 0
            ? "; "
            : ensemble.survivors().size() == 1 ? "; in the one left, " : "; in the rest, ";
    return deaths
        + where
        + switch (ensemble.rules().variant()) {
          case COUPLED ->
              "cattle change by "
                  + shown(HerdMeasures.CATTLE_GROWTH, ensemble)
                  + " a year, against "
                  + shown(HerdMeasures.FREE_GROWTH, ensemble)
                  + " if left alone.";
          case HERDS_ONLY ->
              "left alone, cattle change by "
                  + shown(HerdMeasures.CATTLE_GROWTH, ensemble)
                  + " a year over these "
                  + Numbers.count(ensemble.years(), "year")
                  + ", and by "
                  + shown(HerdMeasures.FREE_GROWTH, ensemble)
                  + " in the long run.";
          case HOUSEHOLDS_ONLY ->
              "with no herd to lose, people change by "
                  + shown(HerdMeasures.PEOPLE_GROWTH, ensemble)
                  + " a year.";
        };
  }

  private static String shown(Measure<Ensemble> measure, Ensemble ensemble) {
    return measure.read().apply(ensemble).shown(measure.format());
  }

  private static List<String> warnings(Ensemble ensemble) {
    return ensemble.outgrown() == 0
        ? List.of()
        : List.of(
            HerdPhrases.whole(ensemble.outgrown())
                + " of "
                + Numbers.count(ensemble.runs(), "run")
                + " outgrew the limit of "
                + HerdPhrases.LIMITS
                + ". They count as surviving, at the size where they stopped, so totals are lower"
                + " bounds.");
  }
}
