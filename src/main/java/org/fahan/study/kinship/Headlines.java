package org.fahan.study.kinship;

import java.util.ArrayList;
import java.util.List;
import org.fahan.model.kinship.Simulator;
import org.fahan.model.kinship.census.Census;
import org.fahan.study.Reading;
import org.fahan.study.Settings;
import org.fahan.study.Summary;
import org.fahan.text.Format;
import org.fahan.text.Numbers;

/** The numbers, the sentence and the warnings above the charts. */
final class Headlines {
  private Headlines() {}

  static Summary of(Outcome outcome, Settings settings) {
    boolean polygyny = outcome.demography().polygynous().value() > 0;
    return new Summary(
        List.of(
            Summary.Headline.of("paternal cousins", Measures.PATERNAL, outcome),
            Summary.Headline.of("maternal cousins", Measures.MATERNAL, outcome),
            Summary.Headline.of("paternal ÷ maternal", Measures.RATIO, outcome),
            Summary.Headline.of("growth a year", Measures.GROWTH, outcome)),
        sentence(outcome)
            + (polygyny
                ? " "
                    + Measures.POLYGYNOUS.read().apply(outcome).shown(Format.percent(0))
                    + " of husbands have several wives."
                : ""),
        warnings(outcome, settings));
  }

  private static String sentence(Outcome outcome) {
    Reading reading = Measures.RATIO.read().apply(outcome);
    if (reading instanceof Reading.Undefined undefined) {
      return "The sides cannot be compared: " + undefined.reason() + ".";
    }
    Reading.Value ratio = (Reading.Value) reading;
    String cousins = Look.cousins(outcome.sampling());
    if (outcome.census().kin().egos() < 2) {
      return "One ego is too few to compare the two sides' " + cousins + ".";
    }
    String interval =
        " (ratio " + Numbers.fixed(ratio.low(), 2) + " to " + Numbers.fixed(ratio.high(), 2) + ").";
    if (ratio.low() <= 1 && ratio.high() >= 1) {
      return "Neither side has more " + cousins + ", beyond chance" + interval;
    }
    return "The father's side has "
        + Numbers.percent(Math.abs(ratio.value() - 1), 0)
        + (ratio.value() > 1 ? " more " : " fewer ")
        + cousins
        + " than the mother's"
        + interval;
  }

  private static List<String> warnings(Outcome outcome, Settings settings) {
    List<String> warnings = new ArrayList<>();
    Census census = outcome.census();
    String ofRuns = " of " + Numbers.count(census.runs(), "run");
    if (census.outgrown() > 0) {
      int mostLiving = Simulator.mostLiving(settings.count(Inputs.FOUNDERS));
      warnings.add(
          Numbers.fixed(census.outgrown(), 0)
              + ofRuns
              + " outgrew the limit of "
              + (mostLiving < Simulator.MOST_LIVES
                  ? Numbers.fixed(mostLiving, 0) + " people alive or "
                  : "")
              + Numbers.fixed(Simulator.MOST_LIVES, 0)
              + " lives, and stopped early; kin are counted there.");
    }
    outcome
        .plan()
        .ifPresent(
            plan -> {
              if (census.diedOut() > 0) {
                warnings.add(
                    Numbers.fixed(census.diedOut(), 0) + ofRuns + " died out, leaving no egos.");
              }
              addForPlan(warnings, plan, settings);
            });
    return List.copyOf(warnings);
  }

  private static void addForPlan(List<String> warnings, Plan plan, Settings settings) {
    if (settings.get(Inputs.STANDARDISE) && plan.factor().isEmpty()) {
      warnings.add("No woman marries at a fertile age, so fertility cannot be standardised.");
    }
    if (plan.society().outpacesSpacing()) {
      warnings.add(
          "The time between births is too long for the fertility asked of wives, so they bear fewer"
              + " children.");
    }
    if (settings.content(Inputs.LIFE_TABLE).filter(file -> !file.bothSexes()).isPresent()) {
      warnings.add("The life table has one schedule, which is used for both sexes.");
    }
    if (settings.isSet(Inputs.UNIONS)) {
      warnings.add("The SOCSIM unions are ignored until their population is given too.");
    }
  }
}
