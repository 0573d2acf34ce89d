package org.fahan.study.audit.agesets;

import static org.fahan.study.audit.RendilleFindings.roundsTo;
import static org.fahan.study.audit.RendilleFindings.suspect;

import java.util.List;
import org.fahan.chart.TableChart;
import org.fahan.model.agesets.Calibration;
import org.fahan.model.agesets.Survey;
import org.fahan.model.lineage.Characteristic;
import org.fahan.model.lineage.Rates;
import org.fahan.study.ChartSpec;
import org.fahan.study.Computation;
import org.fahan.study.Paper.Finding;
import org.fahan.study.Preset;
import org.fahan.study.Settings;
import org.fahan.study.audit.Published;
import org.fahan.study.rendille.RateParameters;
import org.fahan.study.rendille.Roth;

/** The paper's slips, each beside the value that its own model gives. */
public final class Misprints {
  private static final String TITLE = "The paper's slips";

  static final ChartSpec<List<Finding>> CHART =
      ChartSpec.of(
          "errata",
          TITLE,
          Computation.<List<Finding>>of((settings, work) -> new Misprints().all())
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

  private final Published.Figures paper = Published.read(AgeSetPaper.FIGURES);

  private List<Finding> all() {
    return List.of(
        sampledSets(), repeatedPX(), strictestNy1(), completeGrowth(), strictestCompleteGrowth());
  }

  private static double nsr(int firstSet) {
    return Calibration.atPPrime(
            Roth.survey(Roth.SHARE_YOUNG, Roth.SHARE_YOUNG_X, firstSet),
            RateParameters.P_PRIME.defaultValue())
        .orNaN(Calibration::nsr);
  }

  public Finding sampledSets() {
    Published printed = paper.get("TABLE.SETS");
    return suspect(printed, nsr(10), roundsTo(printed, nsr(Roth.FIRST_SET)));
  }

  public Finding repeatedPX() {
    PublishedRow row =
        PublishedRow.all(Roth.FIRST_SET).stream()
            .filter(each -> each.survey().equals(Roth.survey(0.9, 0.34, Roth.FIRST_SET)))
            .findFirst()
            .orElseThrow();
    return suspect(
        paper.get("TABLE.REPEATED_PX"),
        row.ours().rates().pX(),
        roundsTo(row.figure("nsr"), row.ours().nsr()));
  }

  Finding strictestNy1() {
    Published printed = paper.get("SIMULATION_4.NY1");
    Survey.Fertility fertility = CalibrationAudit.strictest();
    return suspect(printed, fertility.ny1(), roundsTo(printed, fertility.ny()));
  }

  Finding completeGrowth() {
    return againstFormula("SIMULATION_2.GROWTH_AGAIN", RateParameters.COMPLETE);
  }

  Finding strictestCompleteGrowth() {
    return againstFormula("SIMULATION_4.COMPLETE", RateParameters.STRICTEST);
  }

  private Finding againstFormula(String id, Preset preset) {
    Published printed = paper.get(id);
    Rates rates = RateParameters.rates(preset.settings()).withPX(0);
    double growth = new Characteristic(rates).growthPerPeriod();
    return suspect(
        printed, growth, Math.abs(growth - (Math.cbrt(rates.no()) - 1)) < printed.number("margin"));
  }
}
