package org.fahan.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fahan.chart.Plot;
import org.fahan.chart.export.FigureFormat;
import org.fahan.chart.export.Size;
import org.fahan.chart.paint.Look;
import org.fahan.chart.plot.PlotChart;
import org.fahan.files.AtomicFile;
import org.fahan.files.TextFiles;
import org.fahan.study.Evaluation;
import org.fahan.study.Page;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.study.TableSpec;
import org.fahan.study.Tables;
import org.fahan.study.scenario.Figures;
import org.fahan.study.scenario.Scenario;
import org.fahan.text.BadInput;
import org.fahan.text.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Any columns of a table on any axes. Flags win over the plot that a scenario holds. */
@Command(name = "plot", description = "Plot columns of a table against each other.")
final class PlotCommand implements Task {
  @Mixin private ModelOptions options = new ModelOptions();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description = "A .png, .svg or .pdf.")
  private String output = "";

  @Option(
      names = "--table",
      paramLabel = "ID",
      description =
          "A table from 'fahan list MODEL', chart:ID for a chart's data, or sweep-measures.")
  private @Nullable String table;

  @Option(
      names = "--kind",
      paramLabel = "lines|scatter|histogram|boxes",
      description = "How the rows are drawn.")
  private @Nullable String kind;

  @Option(names = "--x", paramLabel = "COLUMN", description = "Along the bottom.")
  private @Nullable String x;

  @Option(names = "--y", paramLabel = "COLUMN", description = "Up the side; repeat it for more.")
  private List<String> ys = new ArrayList<>();

  @Option(
      names = "--group",
      paramLabel = "COLUMN",
      description = "A series for each of its values.")
  private @Nullable String group;

  @Option(names = "--log", description = "A log scale up the side.")
  private boolean log;

  @Option(
      names = "--size",
      paramLabel = "WxH",
      description = "In pixels; or slide, handout or column.")
  private @Nullable String size;

  @Option(names = "--dpi", paramLabel = "N", description = "Pixels to the inch in print; 300.")
  private String dpi = "300";

  @Override
  public void run(Studies studies, Terminal terminal) throws IOException {
    Study<?> study = options.study(studies);
    Path file = TextFiles.path(output);
    FigureFormat.of(file);
    Size pixels = FigureCommand.size(size, dpi, 1);
    AtomicFile.checkWritable(file);
    options.checkOutputs(studies, Optional.of(file), List.of());
    Scenario scenario = options.scenario(studies, terminal);
    Plot base =
        table != null
            ? Plot.of(Tables.id(study, table))
            : scenario
                .viewing()
                .plot()
                .orElseThrow(
                    () ->
                        new BadInput(
                            "Name a table with --table, or give a scenario that holds a plot."));
    TableSpec<?> spec = Tables.find(study, base.table());
    Table rows = new Evaluation(study, scenario.settings(), options.work(terminal)).table(spec);
    Plot usual = base.chosen(rows);
    Plot plot =
        new Plot(
            base.table(),
            kind == null ? usual.kind() : Plot.Kind.named(kind),
            x == null ? usual.x() : x,
            ys.isEmpty() ? usual.ys() : ys,
            group != null ? group : x != null && table != null ? "" : usual.group(),
            log || usual.log());
    PlotChart chart = new PlotChart(plot, rows, spec::heading, Look.PRINT);
    Scenario plotted =
        scenario
            .showing(study, Page.DATA)
            .viewed(study, scenario.viewing().plotting(Optional.of(plot)));
    Figures.save(chart, pixels, plotted, file);
    chart.warning().ifPresent(terminal::warn);
    options.saveIfAsked(studies, plotted);
  }
}
