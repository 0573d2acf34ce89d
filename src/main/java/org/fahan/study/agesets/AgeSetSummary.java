package org.fahan.study.agesets;

import java.util.ArrayList;
import java.util.List;
import org.fahan.model.agesets.Counterfactual;
import org.fahan.model.agesets.Custom;
import org.fahan.model.agesets.Past;
import org.fahan.study.Measure;
import org.fahan.study.Summary;
import org.fahan.study.rendille.Wording;

/** The headlines, sentence and warnings of the Age sets tab. */
final class AgeSetSummary {
  private AgeSetSummary() {}

  static Summary of(Counterfactual run) {
    List<Summary.Headline> headlines =
        List.of(
            Summary.Headline.of(
                "growth" + beside(AgeSetMeasures.GROWTH_WITHOUT, run), AgeSetMeasures.GROWTH, run),
            Summary.Headline.of(
                "NSR" + beside(AgeSetMeasures.NSR_WITHOUT, run), AgeSetMeasures.NSR, run),
            Summary.Headline.of("of the size without Sepaade", AgeSetMeasures.LEVEL, run),
            Summary.Headline.of("of daughters are Teeria", AgeSetMeasures.TEERIA_SHARE, run));
    return new Summary(headlines, sentence(run), warnings(run));
  }

  private static String beside(Measure<Counterfactual> without, Counterfactual run) {
    return without.read().apply(run).number().isPresent()
        ? " (" + AgeSetMeasures.shown(without, run) + " without)"
        : "";
  }

  private static String sentence(Counterfactual run) {
    String effect = Wording.effectOnGrowth(run.steady(), run.steadyWithout());
    if (!run.hasCustom() || run.steady().rStar() == 0) {
      return effect + ".";
    }
    return run.society().custom().ends()
        ? effect
            + " while it lasts; after "
            + YearChart.endYear(run.society().custom())
            + " the old trend returns."
        : effect + ". NSR counts other daughters per Teeria daughter.";
  }

  private static List<String> warnings(Counterfactual run) {
    List<String> warnings = new ArrayList<>();
    Custom custom = run.society().custom();
    Wording.brokenAssumptions(run.society().netRates()).ifPresent(warnings::add);
    if (custom.end() <= custom.start()) {
      warnings.add("Sepaade ends before it begins, so it delays no marriage in this run.");
    } else if (custom.start() > run.periods()) {
      warnings.add("Sepaade begins after the run has ended.");
    }
    if (Past.steady(run.society()).isEmpty()) {
      warnings.add(
          "Without Sepaade these rates have no positive steady state, so the run starts from equal"
              + " cohorts.");
    }
    return warnings;
  }
}
