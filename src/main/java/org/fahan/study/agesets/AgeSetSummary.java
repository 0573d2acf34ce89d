package org.fahan.study.agesets;

import java.util.ArrayList;
import java.util.List;
import org.fahan.model.agesets.Chronicle;
import org.fahan.model.agesets.Counterfactual;
import org.fahan.model.agesets.Custom;
import org.fahan.model.agesets.Past;
import org.fahan.study.Summary;
import org.fahan.study.rendille.Wording;

/** The headlines, sentence and warnings of the Age sets tab. */
final class AgeSetSummary {
  private AgeSetSummary() {}

  static Summary of(Counterfactual run) {
    List<Summary.Headline> headlines =
        List.of(
            Wording.growth("population, every 14 years", run.steady()),
            Wording.growth("without Sepaade", run.steadyWithout()),
            Summary.Headline.of(
                "wives per Teeria man, in the end", AgeSetMeasures.TEERIA_WIVES, run),
            Summary.Headline.of(
                "wives per man of line Z, in the end", AgeSetMeasures.Z_WIVES, run));
    return new Summary(headlines, sentence(run), warnings(run));
  }

  private static String sentence(Counterfactual run) {
    String effect = Wording.effectOnGrowth(run.steady(), run.steadyWithout());
    if (!run.hasCustom() || run.steady().rStar() == 0) {
      return effect + ".";
    }
    return run.society().custom().ends()
        ? effect + ", until it ends in " + Chronicle.endYear(run.society().custom().end()) + "."
        : effect + (YearChart.outlivesAbolition(run) ? ", had it lasted." : ".");
  }

  private static List<String> warnings(Counterfactual run) {
    List<String> warnings = new ArrayList<>();
    Custom custom = run.society().custom();
    Wording.brokenAssumptions(run.society().netRates(), List.of(AgeSetPresets.LEVEL_EFFECT))
        .ifPresent(warnings::add);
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
