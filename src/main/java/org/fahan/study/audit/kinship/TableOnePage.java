package org.fahan.study.audit.kinship;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fahan.chart.Arrangement;
import org.fahan.chart.Axis;
import org.fahan.chart.Chart;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.TableChart;
import org.fahan.chart.XyChart;
import org.fahan.model.kinship.Indepth;
import org.fahan.model.kinship.Sex;
import org.fahan.model.kinship.census.Estimate;
import org.fahan.model.kinship.census.Sampled;
import org.fahan.model.kinship.experiment.FourCases;
import org.fahan.model.kinship.experiment.FourCases.Case;
import org.fahan.model.kinship.experiment.FourCases.Row;
import org.fahan.study.ChartSpec;
import org.fahan.study.Computation;
import org.fahan.study.Page;
import org.fahan.study.Settings;
import org.fahan.study.TableSpec;
import org.fahan.study.Work;
import org.fahan.study.audit.Published;
import org.fahan.study.kinship.KinshipComputations;
import org.fahan.study.kinship.KinshipParameters;
import org.fahan.study.kinship.KinshipPresets;
import org.fahan.study.kinship.KinshipStyle;
import org.fahan.study.vital.PopulationFiles;
import org.fahan.study.vital.VitalTables;
import org.fahan.text.Numbers;
import org.fahan.text.Table;

/** The paper's Table 1, beside the same four cases at the current settings. */
public final class TableOnePage {
  private static final String TABLE_TITLE = "The paper's Table 1, and ours";
  private static final String RATIOS_TITLE = "Paternal ÷ maternal cousins";

  private static final Computation<List<Row>> ROWS =
      Computation.of(TableOnePage::rows)
          .narrowedBy(
              settings ->
                  VitalTables.withoutLifeTable(settings)
                      .without(
                          KinshipParameters.MARRIAGE,
                          VitalTables.PATTERN,
                          PopulationFiles.POPULATION,
                          PopulationFiles.UNIONS))
          .slow();

  private static final ChartSpec<List<Row>> TABLE =
      ChartSpec.of("table-1", TABLE_TITLE, ROWS, (rows, settings) -> table(rows));
  private static final ChartSpec<List<Row>> RATIOS =
      ChartSpec.of(
          "table-1-ratios", RATIOS_TITLE, ROWS, (rows, settings) -> ratios(rows, settings));
  public static final TableSpec<List<Row>> DATA =
      TableSpec.of("table-1", TABLE_TITLE, ROWS, (rows, settings) -> data(rows))
          .headed(
              "marriage",
              "Marriage",
              "pattern",
              "Pattern of deaths",
              "side",
              "Side",
              "published",
              "Cousins in the paper",
              "publishedSe",
              "The paper's standard error",
              "ours",
              "Our cousins",
              "seOverEgos",
              "Standard error over egos",
              "seBetweenRuns",
              "Standard error between runs");

  public static final Page PAGE =
      Page.of("paper", "The paper", TABLE, RATIOS)
          .arranged(Arrangement.LEAD_LEFT)
          .under(Page.Depth.CHECK);

  private TableOnePage() {}

  static List<Row> rows(Settings settings, Work<List<Row>> work) {
    work.progress(0, FourCases.CASES.size(), "cases");
    return FourCases.run(
        KinshipComputations.polygynousDesign(settings),
        VitalTables.lifeExpectancy(settings),
        KinshipComputations.sampling(settings),
        work.quiet().runner(),
        soFar -> {
          work.progress(soFar.size(), FourCases.CASES.size(), "cases");
          work.partial(() -> soFar);
        });
  }

  static String name(Case of, String separator) {
    return KinshipParameters.MARRIAGE.shown(marriage(of))
        + ","
        + separator
        + (of.pattern() == Indepth.ONE ? "malaria" : "no malaria");
  }

  private static KinshipParameters.Marriage marriage(Case of) {
    return of.polygyny()
        ? KinshipParameters.Marriage.POLYGYNY
        : KinshipParameters.Marriage.MONOGAMY;
  }

  static Chart table(List<Row> rows) {
    List<List<TableChart.Entry>> cells = new ArrayList<>();
    for (Row row : rows) {
      Sampled ours = row.ours().cousins();
      List<TableChart.Entry> paper =
          new ArrayList<>(
              List.of(
                  TableChart.Entry.strong(name(row.of(), " "), Ink.TEXT),
                  TableChart.Entry.muted("paper")));
      List<TableChart.Entry> own = new ArrayList<>(TableChart.row("", "ours"));
      for (Sex side : Sex.values()) {
        paper.add(
            TableChart.Entry.muted(PrintedFigures.shown(PrintedFigures.cousins(row.of(), side))));
        own.add(TableChart.Entry.of(shown(ours, side)));
      }
      paper.add(TableChart.Entry.muted(Numbers.fixed(PrintedFigures.ratio(row.of()).value(), 2)));
      own.add(TableChart.Entry.strong(figure(ours.best().ratio().value()), Ink.TEXT));
      cells.addAll(List.of(paper, own));
    }
    return new TableChart(
        TABLE_TITLE,
        "Ours: patterns 1 and 2, "
            + KinshipStyle.cousins(rows.get(0).ours().sampling())
            + " (standard error over egos; between runs)",
        List.of("Case", "From", "Paternal", "Maternal", "Ratio"),
        cells);
  }

  static String shown(Sampled ours, Sex side) {
    return figure(ours.best().mean().of(side).value())
        + " ("
        + figure(ours.overEgos().mean().of(side).standardError())
        + "; "
        + figure(ours.betweenRuns().mean().of(side).standardError())
        + ")";
  }

  private static String figure(double value) {
    return Double.isFinite(value) ? Numbers.fixed(value, 2) : "–";
  }

  static Chart ratios(List<Row> rows, Settings settings) {
    double[] all = KinshipStyle.each(FourCases.CASES.size(), place -> place);
    double[] done = Arrays.copyOf(all, rows.size());
    List<Estimate> ours = rows.stream().map(row -> row.ours().cousins().best().ratio()).toList();
    double[] beside = KinshipStyle.beside(Sex.MALE, done, 1);
    Layer.Intervals ends = KinshipStyle.intervals("Ours, 95% interval", beside, ours, Ink.TEXT);
    return XyChart.of(
            RATIOS_TITLE,
            Axis.of("Ratio").from(0),
            Axis.categories("", FourCases.CASES.stream().map(each -> name(each, "\n")).toList()),
            List.of(
                Layer.Bars.of("Ours", beside, 0.4, KinshipStyle.values(ours), Ink.GREEN).sideways(),
                Layer.Bars.of(
                        "The paper",
                        KinshipStyle.beside(Sex.FEMALE, all, 1),
                        0.4,
                        FourCases.CASES.stream()
                            .mapToDouble(each -> PrintedFigures.ratio(each).value())
                            .toArray(),
                        Ink.MUTED)
                    .sideways()
                    .outlined(),
                new Layer.Intervals(ends.name(), beside, ends.lows(), ends.highs(), Ink.TEXT, true),
                Layer.Rule.atX("Equal", 1)))
        .withNote(tuning(settings));
  }

  /** Growth and the age gap are the two things that the fitted reading changes. */
  private static String tuning(Settings settings) {
    if (!settings.get(KinshipParameters.STANDARDISE)
        && settings
            .get(KinshipParameters.AGE_GAP)
            .equals(KinshipPresets.TABLE_ONE_FITTED.get(KinshipParameters.AGE_GAP))) {
      return "The age gap is fitted to the paper's ratios";
    }
    return settings.isSet(KinshipParameters.AGE_GAP)
            || settings.isSet(KinshipParameters.STANDARDISE)
        ? "At your settings"
        : "Nothing is tuned toward the paper";
  }

  private static Table data(List<Row> rows) {
    Table.Builder table =
        Table.withColumns(
            "marriage",
            "pattern",
            "side",
            "published",
            "publishedSe",
            "ours",
            "seOverEgos",
            "seBetweenRuns");
    for (Row row : rows) {
      Sampled ours = row.ours().cousins();
      for (Sex side : Sex.values()) {
        Published printed = PrintedFigures.cousins(row.of(), side);
        table.row(
            KinshipParameters.MARRIAGE.text(marriage(row.of())),
            row.of().pattern().number(),
            KinshipStyle.lower(KinshipStyle.SIDE.of(side)),
            printed.value(),
            printed.number("se"),
            ours.best().mean().of(side).value(),
            ours.overEgos().mean().of(side).standardError(),
            ours.betweenRuns().mean().of(side).standardError());
      }
    }
    return table.build();
  }
}
