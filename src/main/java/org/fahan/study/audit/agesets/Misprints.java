package org.fahan.study.audit.agesets;

import static org.fahan.study.audit.RendilleFindings.roundsTo;
import static org.fahan.study.audit.RendilleFindings.suspect;

import java.util.List;
import org.fahan.chart.TableChart;
import org.fahan.model.agesets.Survey;
import org.fahan.study.ChartSpec;
import org.fahan.study.Computation;
import org.fahan.study.Paper.Finding;
import org.fahan.study.Settings;
import org.fahan.study.audit.Published;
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
                  "The desktop app’s report on the papers gives the evidence.",
                  List.of("Figure", "Printed", "Ours"),
                  findings.stream()
                      .map(
                          each ->
                              TableChart.row(
                                  each.what().replace(": ", ":\n"), each.published(), each.ours()))
                      .toList()));

  private final Published.Figures paper = Published.read(AgeSetPaper.FIGURES);

  private List<Finding> all() {
    return List.of(repeatedPX(), strictestNy1());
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
}
