package org.fahan.study.audit.herds;

import java.util.List;
import org.fahan.model.herds.Coupling;
import org.fahan.model.herds.Ensemble;
import org.fahan.study.Paper.Verdict;
import org.fahan.study.Settings;
import org.fahan.study.TableSpec;
import org.fahan.study.audit.Published;
import org.fahan.study.herds.HerdComputations;
import org.fahan.study.herds.HerdPhrases;
import org.fahan.study.herds.HerdPresets;
import org.fahan.text.Numbers;
import org.fahan.text.Table;

/** The paper's figures beside ours, for the Data page and the command line. */
final class AuditTables {
  private static final String[] HEADINGS = {
    "id",
    "Name in scripts",
    "what",
    "Figure",
    "published",
    "Paper",
    "publishedSd",
    "Paper's sd",
    "publishedMin",
    "Paper's least",
    "publishedMax",
    "Paper's greatest",
    "ours",
    "Ours",
    "sd",
    "Our sd",
    "min",
    "Our least",
    "max",
    "Our greatest",
    "use",
    "Fitted or held out",
    "verdict",
    "A miss, or at least close",
    "reportVerdict",
    "Verdict"
  };

  static final TableSpec<Ensemble> FIGURES =
      TableSpec.of(
              "paper",
              "The paper's tables beside ours",
              HerdComputations.MAIN,
              (ensemble, settings) ->
                  comparisons(PaperTable.all(ensemble), TablesPage.comparable(ensemble), settings))
          .headed(HEADINGS);

  static final TableSpec<Coupling> COUPLING =
      TableSpec.of(
              "coupling",
              "Coupled against decoupled",
              CouplingPage.COUPLING,
              (coupling, settings) -> contrasts(coupling))
          .headed(
              "total",
              "Total",
              "coupled",
              "Mean, coupled",
              "decoupled",
              "Mean, uncoupled",
              "ratio",
              "Uncoupled ÷ coupled",
              "publishedRatio",
              "The paper's ratio",
              "u",
              "Mann-Whitney U",
              "p",
              "Its p value",
              "outgrown",
              "Runs past the limit");

  static final TableSpec<Coupling> COUPLING_FIGURES =
      TableSpec.of(
              "coupling-paper",
              "The paper's decoupled runs beside ours",
              CouplingPage.COUPLING,
              (coupling, settings) ->
                  comparisons(
                      CouplingFigures.of(coupling),
                      coupling.coupled().years() == HerdPresets.COMPARED_YEARS,
                      settings))
          .headed(HEADINGS);

  private AuditTables() {}

  private static Table comparisons(List<ComparedFigure> rows, boolean judged, Settings settings) {
    Table.Builder table =
        Table.withColumns(
            "id",
            "what",
            "published",
            "publishedSd",
            "publishedMin",
            "publishedMax",
            "ours",
            "sd",
            "min",
            "max",
            "use",
            "verdict",
            "reportVerdict");
    for (ComparedFigure row : rows) {
      Published paper = row.published();
      table.row(
          paper.id(),
          row.what(),
          paper.value(),
          Numbers.parse(paper.cell("sd")),
          Numbers.parse(paper.cell("min")),
          Numbers.parse(paper.cell("max")),
          row.ours(),
          row.sd(),
          row.min(),
          row.max(),
          TablesPage.use(row, settings),
          // Scripts of 1.0.0 read these two words, in which "close" is all that is not a miss.
          judged ? (row.misses() ? "miss" : "close") : null,
          judged ? verdict(row, settings).word() : null);
    }
    return table.build();
  }

  /** The refit holds nothing out, so nothing that it matches is a test. */
  private static Verdict verdict(ComparedFigure row, Settings settings) {
    return HerdPresets.isRefit(settings) && !row.misses() ? Verdict.FITTED : row.verdict();
  }

  private static Table contrasts(Coupling coupling) {
    Table.Builder table =
        Table.withColumns(
            "total", "coupled", "decoupled", "ratio", "publishedRatio", "u", "p", "outgrown");
    for (Coupling.Contrast each : coupling.contrasts()) {
      table.row(
          HerdPhrases.title(each.total()),
          each.coupled(),
          each.decoupled(),
          each.ratio(),
          CouplingFigures.claim(each.total()).cell("brief"),
          each.u(),
          each.p(),
          coupling.outgrown(each.total()));
    }
    return table.build();
  }
}
