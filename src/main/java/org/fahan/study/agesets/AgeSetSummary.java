package org.fahan.study.agesets;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.fahan.model.agesets.Chronicle;
import org.fahan.model.agesets.Counterfactual;
import org.fahan.model.agesets.Custom;
import org.fahan.model.agesets.Past;
import org.fahan.model.lineage.Characteristic;
import org.fahan.model.lineage.Line;
import org.fahan.study.Reading;
import org.fahan.study.Summary;
import org.fahan.study.rendille.Wording;
import org.fahan.text.Format;

/** The headlines, sentence and warnings of the Age sets tab. */
final class AgeSetSummary {
  private AgeSetSummary() {}

  static Summary of(Counterfactual run) {
    List<Summary.Headline> headlines =
        List.of(
            wives("wives per Teeria man", Line.X, run),
            wives("wives per man of line Z", Line.Z, run),
            Wording.growth(
                endsInTime(run) ? "every 14 years, under Sepaade" : "population, every 14 years",
                steady(run)));
    return new Summary(headlines, gain(run) + sentence(run), warnings(run));
  }

  /** A custom that ends before it begins has no effect. */
  private static Characteristic steady(Counterfactual run) {
    return run.hasCustom() ? run.steady() : run.steadyWithout();
  }

  private static boolean endsInTime(Counterfactual run) {
    return run.hasCustom()
        && run.society().custom().ends()
        && run.society().custom().end() <= run.periods();
  }

  /** The line's last set to marry under the custom. */
  private static int lastSet(Line line, Counterfactual run) {
    return line.latestSet(
        endsInTime(run) ? Math.max(2, run.society().custom().end() - 1) : run.periods());
  }

  private static Summary.Headline wives(String label, Line line, Counterfactual run) {
    return Summary.Headline.of(
        label + (endsInTime(run) ? ", under Sepaade" : ", in the end"),
        Reading.of(run.with().polygyny(lastSet(line, run))),
        Format.fixed(2));
  }

  private static String gain(Counterfactual run) {
    ToDoubleFunction<Line> gained =
        line ->
            run.with().polygyny(lastSet(line, run)) - run.without().polygyny(lastSet(line, run));
    return gained.applyAsDouble(Line.X) > 0.005 && gained.applyAsDouble(Line.Z) < -0.005
        ? "Teeria men gain wives, and the men of Z lose them. "
        : "";
  }

  private static String sentence(Counterfactual run) {
    String effect = Wording.effectOnGrowth(steady(run), run.steadyWithout());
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
