package org.fahan.study.agesets;

import java.util.List;
import org.fahan.chart.TableChart;
import org.fahan.model.agesets.Calibration;
import org.fahan.model.agesets.Survey;
import org.fahan.model.lineage.Characteristic;
import org.fahan.model.lineage.Outcome;
import org.fahan.model.lineage.Rates;
import org.fahan.study.ChartSpec;
import org.fahan.study.Computation;
import org.fahan.study.Paper.Finding;
import org.fahan.study.Settings;
import org.fahan.study.rendille.Findings;
import org.fahan.study.rendille.RateParameters;
import org.fahan.study.rendille.Roth;

/** The paper's slips, each beside the value that its own model gives. */
public final class Errata {
  private static final String TITLE = "The paper's slips";
  private static final Rates STRICTEST = RateParameters.rates(RateParameters.STRICTEST.settings());

  static final ChartSpec<List<Finding>> CHART =
      ChartSpec.of(
          "errata",
          TITLE,
          Computation.<List<Finding>>of(
                  (settings, work) ->
                      List.of(
                          sampledSets(),
                          repeatedPX(),
                          strictestNy1(),
                          completeGrowth(),
                          strictestCompleteGrowth()))
              .narrowedBy(settings -> Settings.DEFAULTS),
          (findings, settings) ->
              new TableChart(
                  TITLE,
                  "Help ▸ Reproduce the papers gives the evidence.",
                  List.of("Figure", "Printed", "Ours"),
                  findings.stream()
                      .map(
                          each ->
                              TableChart.row(
                                  each.what().replace(": ", ":\n"), each.published(), each.ours()))
                      .toList()));

  private Errata() {}

  private static double nsr(int firstSet) {
    return Calibration.atPPrime(Roth.survey(0.89, 0.4, firstSet), 0.945).orNaN(Calibration::nsr);
  }

  public static Finding sampledSets() {
    return Findings.suspect(
        "Calibration: NSR of sets 10 to 12",
        "1.060",
        nsr(10),
        Findings.unitsOff("1.060", nsr(Roth.FIRST_SET)) <= 0.5,
        "The data section names sets 10 to 12, but the table reproduces with the daughters of sets"
            + " 7 to 9, who marry around periods 10 to 12.");
  }

  public static Finding repeatedPX() {
    Outcome<Calibration> row = Calibration.atPPrime(Roth.survey(0.9, 0.34, Roth.FIRST_SET), 0.9);
    return Findings.suspect(
        "Calibration: p_{X} at P = 0.9, P_{X} = 0.34",
        "0.315",
        row.orNaN(found -> found.rates().pX()),
        Findings.unitsOff("0.825", row.orNaN(Calibration::nsr)) <= 0.5,
        "It repeats the next row. The row's own NSR, 0.825, needs our value.");
  }

  static Finding strictestNy1() {
    Outcome<Survey.Fertility> fertility = Roth.survey(0.92, 0.34, Roth.FIRST_SET).fertility();
    return Findings.suspect(
        "Simulation 4: n^{y}_{1}",
        "1.477",
        fertility.orNaN(found -> found.ny() - found.no()),
        Findings.unitsOff("1.477", fertility.orNaN(Survey.Fertility::ny)) <= 0.5,
        "The printed figure is n^{y}, the sum of n^{y}_{1} and n^{y}_{2}. The simulation's results"
            + " need our value.");
  }

  static Finding completeGrowth() {
    return againstFormula(
        "Simulation 2: growth, in section 5.3",
        "−35.0%",
        RateParameters.rates(RateParameters.COMPLETE.settings()));
  }

  static Finding strictestCompleteGrowth() {
    return againstFormula("Simulation 4: growth if p_{X} = 0", "−23.9%", STRICTEST.withPX(0));
  }

  private static Finding againstFormula(String what, String printed, Rates rates) {
    double growth = new Characteristic(rates).growthPerPeriod();
    return Findings.suspect(
        what,
        printed,
        growth,
        Math.abs(growth - (Math.cbrt(rates.no()) - 1)) < 1e-10,
        "The paper's own formula, the cube root of n^{o} less 1, gives our value. A run approaches"
            + " it only slowly.");
  }
}
