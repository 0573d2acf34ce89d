package org.fahan.study.kinship;

import java.util.ArrayList;
import java.util.List;
import org.fahan.model.kinship.Simulator;
import org.fahan.model.kinship.census.Census;
import org.fahan.model.kinship.experiment.EnsembleCensus;
import org.fahan.model.kinship.experiment.StandardisedSociety;
import org.fahan.study.Reading;
import org.fahan.study.Settings;
import org.fahan.study.Summary;
import org.fahan.study.vital.PopulationFiles;
import org.fahan.study.vital.VitalTables;
import org.fahan.text.Format;
import org.fahan.text.Numbers;

/** The numbers, the sentence and the warnings above the charts. */
final class KinshipSummary {
  private KinshipSummary() {}

  static Summary of(EnsembleCensus result, Settings settings) {
    boolean polygyny = result.demography().polygynous().value() > 0;
    return new Summary(
        List.of(
            Summary.Headline.of("average cousins via father", KinshipMeasures.PATERNAL, result),
            Summary.Headline.of("average cousins via mother", KinshipMeasures.MATERNAL, result),
            Summary.Headline.of("father's ÷ mother's", KinshipMeasures.RATIO, result)),
        sentence(result)
            + (polygyny
                ? " "
                    + KinshipMeasures.POLYGYNOUS.read().apply(result).shown(Format.percent(0))
                    + " of husbands have several wives."
                : ""),
        warnings(result, settings));
  }

  private static String sentence(EnsembleCensus result) {
    Reading reading = KinshipMeasures.RATIO.read().apply(result);
    if (reading instanceof Reading.Undefined undefined) {
      return "The sides cannot be compared: " + undefined.reason() + ".";
    }
    Reading.Value ratio = (Reading.Value) reading;
    String cousins = KinshipStyle.plainly(KinshipStyle.cousins(result.sampling()));
    if (result.census().kin().egos() < 2) {
      return "One ego is too few to compare the two sides' " + cousins + ".";
    }
    String interval =
        " (ratio " + Numbers.fixed(ratio.low(), 2) + " to " + Numbers.fixed(ratio.high(), 2) + ").";
    if (ratio.low() <= 1 && ratio.high() >= 1) {
      return "On average, neither side has more " + cousins + ", beyond chance" + interval;
    }
    return "On average, the father's side has "
        + Numbers.percent(Math.abs(ratio.value() - 1), 0)
        + (ratio.value() > 1 ? " more " : " fewer ")
        + cousins
        + interval;
  }

  private static List<String> warnings(EnsembleCensus result, Settings settings) {
    List<String> warnings = new ArrayList<>();
    Census census = result.census();
    String ofRuns = " of " + Numbers.count(census.runs(), "run");
    if (census.outgrown() > 0) {
      int mostLiving = Simulator.mostLiving(settings.count(KinshipParameters.FOUNDERS));
      warnings.add(
          Numbers.fixed(census.outgrown(), 0)
              + ofRuns
              + " outgrew the limit of "
              + (mostLiving < Simulator.MOST_LIVES
                  ? Numbers.fixed(mostLiving, 0) + " people alive or "
                  : "")
              + Numbers.fixed(Simulator.MOST_LIVES, 0)
              + " lives, and stopped early; kin are counted there. Lower the years or the growth.");
    }
    result
        .simulated()
        .ifPresent(
            simulated -> {
              if (census.diedOut() > 0) {
                warnings.add(
                    Numbers.fixed(census.diedOut(), 0)
                        + ofRuns
                        + " died out, leaving no egos. More founders or more growth would help.");
              }
              addForSociety(warnings, simulated, settings);
            });
    return List.copyOf(warnings);
  }

  private static void addForSociety(
      List<String> warnings, StandardisedSociety simulated, Settings settings) {
    if (settings.get(KinshipParameters.STANDARDISE) && simulated.factor().isEmpty()) {
      warnings.add("No woman marries at a fertile age, so fertility cannot be standardised.");
    }
    if (simulated.society().outpacesSpacing()) {
      warnings.add(
          "The time between births is too long for the fertility asked of wives, so they bear fewer"
              + " children.");
    }
    warnings.addAll(VitalTables.warnings(settings));
    if (settings.isSet(PopulationFiles.UNIONS)) {
      warnings.add("The SOCSIM unions are ignored until their population is given too.");
    }
  }
}
