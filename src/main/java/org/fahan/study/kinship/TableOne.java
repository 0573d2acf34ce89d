package org.fahan.study.kinship;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fahan.chart.Axis;
import org.fahan.chart.Chart;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.TableChart;
import org.fahan.chart.XyChart;
import org.fahan.model.kinship.BySex;
import org.fahan.model.kinship.Sex;
import org.fahan.model.kinship.census.Estimate;
import org.fahan.model.kinship.census.Sampled;
import org.fahan.study.ChartSpec;
import org.fahan.study.Computation;
import org.fahan.study.Settings;
import org.fahan.study.TableSpec;
import org.fahan.study.Work;
import org.fahan.text.Numbers;
import org.fahan.text.Table;

/** The paper's Table 1, beside the same four cases at the current settings. */
final class TableOne {
  private static final String TABLE_TITLE = "The paper's Table 1, and ours";
  private static final String RATIOS_TITLE = "Paternal ÷ maternal cousins";

  /** A mean and its standard error, as printed. */
  record Printed(String mean, String error) {
    double value() {
      return Double.parseDouble(mean);
    }

    double standardError() {
      return Double.parseDouble(error);
    }

    String shown() {
      return mean + " (" + error + ")";
    }
  }

  /** One pair of cells. */
  record Case(Inputs.Marriage marriage, Indepth pattern, BySex<Printed> printed) {
    String name(String separator) {
      return Inputs.MARRIAGE.shown(marriage)
          + ","
          + separator
          + (pattern == Indepth.ONE ? "malaria" : "no malaria");
    }

    double ratio() {
      return printed.male().value() / printed.female().value();
    }

    /** As if the two means were independent; the paper does not give their covariance. */
    double ratioError() {
      return ratio()
          * Math.hypot(
              printed.male().standardError() / printed.male().value(),
              printed.female().standardError() / printed.female().value());
    }
  }

  /** A case, and what we get for it. */
  record Row(Case published, Outcome ours) {}

  static final List<Case> CASES =
      List.of(
          published(Inputs.Marriage.MONOGAMY, Indepth.ONE, "15.1", "0.54", "11.12", "0.38"),
          published(Inputs.Marriage.MONOGAMY, Indepth.TWO, "6.78", "0.29", "5.9", "0.25"),
          published(Inputs.Marriage.POLYGYNY, Indepth.ONE, "6.22", "0.31", "2.2", "0.13"),
          published(Inputs.Marriage.POLYGYNY, Indepth.TWO, "2.52", "0.15", "0.86", "0.08"));

  private static final Computation<List<Row>> ROWS =
      Computation.of(TableOne::rows)
          .narrowedBy(
              settings ->
                  settings.without(
                      Inputs.MARRIAGE,
                      Inputs.PATTERN,
                      Inputs.LIFE_TABLE,
                      Inputs.POPULATION,
                      Inputs.UNIONS))
          .slow();

  static final ChartSpec<List<Row>> TABLE =
      ChartSpec.of("table-1", TABLE_TITLE, ROWS, (rows, settings) -> table(rows));
  static final ChartSpec<List<Row>> RATIOS =
      ChartSpec.of("table-1-ratios", RATIOS_TITLE, ROWS, (rows, settings) -> ratios(rows));
  static final TableSpec<List<Row>> DATA =
      TableSpec.of("table-1", TABLE_TITLE, ROWS, (rows, settings) -> data(rows));

  private TableOne() {}

  private static Case published(Inputs.Marriage marriage, Indepth pattern, String... figures) {
    return new Case(
        marriage,
        pattern,
        new BySex<>(new Printed(figures[0], figures[1]), new Printed(figures[2], figures[3])));
  }

  static List<Row> rows(Settings settings, Work<List<Row>> work) {
    List<Row> rows = new ArrayList<>();
    for (Case each : CASES) {
      work.progress(rows.size(), CASES.size(), "cases");
      rows.add(
          new Row(
              each,
              Outcome.of(
                  settings
                      .with(Inputs.MARRIAGE, each.marriage())
                      .with(Inputs.PATTERN, each.pattern()),
                  work.quiet())));
      work.partial(() -> List.copyOf(rows));
    }
    return List.copyOf(rows);
  }

  static Chart table(List<Row> rows) {
    List<List<TableChart.Entry>> cells = new ArrayList<>();
    for (Row row : rows) {
      Sampled ours = row.ours().cousins();
      List<TableChart.Entry> paper =
          new ArrayList<>(
              List.of(
                  TableChart.Entry.strong(row.published().name(" "), Ink.TEXT),
                  TableChart.Entry.muted("paper")));
      List<TableChart.Entry> own = new ArrayList<>(TableChart.row("", "ours"));
      for (Sex side : Sex.values()) {
        paper.add(TableChart.Entry.muted(row.published().printed().of(side).shown()));
        own.add(TableChart.Entry.of(shown(ours, side)));
      }
      paper.add(TableChart.Entry.muted(Numbers.fixed(row.published().ratio(), 2)));
      own.add(TableChart.Entry.strong(figure(ours.best().ratio().value()), Ink.TEXT));
      cells.addAll(List.of(paper, own));
    }
    return new TableChart(
        TABLE_TITLE,
        "Ours: patterns 1 and 2, "
            + Look.cousins(rows.get(0).ours().sampling())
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

  static Chart ratios(List<Row> rows) {
    double[] all = Look.each(CASES.size(), place -> place);
    double[] done = Arrays.copyOf(all, rows.size());
    List<Estimate> ours = rows.stream().map(row -> row.ours().cousins().best().ratio()).toList();
    double[] beside = Look.beside(Sex.MALE, done, 1);
    Layer.Intervals ends = Look.intervals("Ours, 95% interval", beside, ours, Ink.TEXT);
    return XyChart.of(
            RATIOS_TITLE,
            Axis.of("Ratio").from(0),
            Axis.categories("", CASES.stream().map(each -> each.name("\n")).toList()),
            List.of(
                Layer.Bars.of("Ours", beside, 0.4, Look.values(ours), Ink.GREEN).sideways(),
                Layer.Bars.of(
                        "The paper",
                        Look.beside(Sex.FEMALE, all, 1),
                        0.4,
                        CASES.stream().mapToDouble(Case::ratio).toArray(),
                        Ink.MUTED)
                    .sideways()
                    .outlined(),
                new Layer.Intervals(ends.name(), beside, ends.lows(), ends.highs(), Ink.TEXT, true),
                Layer.Rule.atX("Equal", 1)))
        .withNote("Nothing is tuned toward the paper");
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
        Printed printed = row.published().printed().of(side);
        table.row(
            Inputs.MARRIAGE.text(row.published().marriage()),
            row.published().pattern().number(),
            Look.lower(Look.SIDE.of(side)),
            printed.value(),
            printed.standardError(),
            ours.best().mean().of(side).value(),
            ours.overEgos().mean().of(side).standardError(),
            ours.betweenRuns().mean().of(side).standardError());
      }
    }
    return table.build();
  }
}
