package org.fahan.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.fahan.chart.Comparison;
import org.fahan.chart.export.Figure;
import org.fahan.chart.export.Medium;
import org.fahan.chart.export.Size;
import org.fahan.files.AtomicFile;
import org.fahan.files.Csv;
import org.fahan.files.TextFiles;
import org.fahan.study.ChartSpec;
import org.fahan.study.Evaluation;
import org.fahan.study.Page;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.study.Work;
import org.fahan.study.scenario.Animation;
import org.fahan.study.scenario.Composition;
import org.fahan.study.scenario.Figures;
import org.fahan.study.scenario.Scenario;
import org.fahan.study.scenario.ScenarioReader;
import org.fahan.study.scenario.Viewing;
import org.fahan.text.BadInput;
import org.fahan.text.Ids;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A chart or a whole page as a figure, an animation or data. */
abstract class FigureCommand implements Task {
  @Mixin private ModelOptions options = new ModelOptions();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description = "A .png, .svg or .pdf; a .csv for a chart's data; a .gif with --animate.")
  private String output = "";

  @Option(
      names = "--size",
      paramLabel = "WxH",
      description =
          "In pixels: 1600x1000 for a chart, 2400x1500 for a page. Or slide, handout or column.")
  private @Nullable String size;

  @Option(names = "--dpi", paramLabel = "N", description = "Pixels to the inch in print; 300.")
  private String dpi = "300";

  @Option(names = "--caption", description = "Write the settings and seed under the figure.")
  private boolean caption;

  @Option(names = "--scale", paramLabel = "linear|log", description = "Where a chart offers both.")
  private @Nullable String scale;

  @Option(
      names = "--pin",
      paramLabel = "FILE",
      description = "Compare with this scenario; up to four times.")
  private List<String> pins = new ArrayList<>();

  @Option(names = "--side-by-side", description = "Give each pinned case a panel of its own.")
  private boolean sideBySide;

  @Option(
      names = "--every-line",
      description = "Compare each line in a panel, not one line for each case.")
  private boolean everyLine;

  @Option(names = "--title", paramLabel = "TEXT", description = "A title of your own.")
  private @Nullable String title;

  @Option(names = "--source", description = "Name the model's paper under the figure.")
  private boolean source;

  @Option(
      names = "--animate",
      paramLabel = "ID",
      description = "The slider that a .gif moves through its range.")
  private @Nullable String animate;

  @Option(names = "--from", paramLabel = "VALUE", description = "Where the animation starts.")
  private String from = "";

  @Option(names = "--to", paramLabel = "VALUE", description = "Where it ends.")
  private String to = "";

  @Option(
      names = "--seconds",
      paramLabel = "N",
      description = "How long each new caption of Watch stays; 4.")
  private String seconds = "";

  /** The page that the figure reopens on, and the chart to draw unless it is all of them. */
  record Subject(Page page, Optional<ChartSpec<?>> chart) {}

  abstract Subject subject(Study<?> study);

  @Override
  public void run(Studies studies, Terminal terminal) throws IOException {
    Study<?> study = options.study(studies);
    Subject subject = subject(study);
    Path file = TextFiles.path(output);
    String name = TextFiles.name(file);
    String kind =
        Ids.find(
            "file ending",
            name.substring(Math.max(0, name.lastIndexOf('.'))),
            subject.chart().isPresent()
                ? List.of(".png", ".svg", ".pdf", ".gif", ".csv")
                : List.of(".png", ".svg", ".pdf", ".gif"),
            each -> each);
    if (kind.equals(".gif") != (animate != null)) {
      throw new BadInput("An animation needs both --animate ID and an output that ends in .gif.");
    }
    if (animate == null && !(from + to + seconds).isEmpty()) {
      throw new BadInput("--from, --to and --seconds need --animate.");
    }
    Size pixels = size(size, dpi, subject.chart().isPresent() ? 1 : subject.page().charts().size());
    AtomicFile.checkWritable(file);
    options.checkOutputs(studies, Optional.of(file), pins);
    Work<Void> work = options.work(terminal);
    Scenario scenario =
        viewed(options.scenario(studies, terminal).showing(study, subject.page()), studies);
    Evaluation evaluation =
        new Evaluation(study, scenario.settings(), animate == null ? work : work.quiet());
    options.warnOfIdleSettings(study, scenario.settings(), terminal);
    Composition composition =
        new Composition(
            scenario,
            subject.chart(),
            new Composition.Words(Optional.ofNullable(title), caption, source),
            scenario.pinned().stream().map(evaluation::at).toList());
    if (animate != null) {
      if (!(study.existing(study.parameter(animate), evaluation.settings())
              instanceof Quantity quantity)
          || !quantity.hasSlider()) {
        throw new BadInput(BadInput.quote(animate) + " has no slider, so it cannot be animated.");
      }
      if (!quantity.description().applies().test(evaluation.settings())) {
        terminal.warn(quantity.id() + " has no effect at these settings, so the frames are alike.");
      }
      Animation.typed(quantity, from, to, seconds)
          .write(
              evaluation,
              subject.page(),
              composition::figure,
              Objects.requireNonNullElse(title, ""),
              work,
              file)
          .warning()
          .ifPresent(terminal::warn);
    } else if (kind.equals(".csv")) {
      Csv.save(evaluation.chart(subject.chart().orElseThrow()).data(), file);
    } else {
      Figure figure = composition.still(evaluation);
      Figures.write(figure, pixels, scenario, file);
      figure.warning().ifPresent(terminal::warn);
    }
    options.saveIfAsked(studies, scenario);
  }

  static Size size(@Nullable String size, String dpi, int charts) {
    if (size != null && size.strip().matches("\\p{L}+")) {
      return Ids.find("size", size, List.of(Medium.values()), Medium::id).size(charts);
    }
    return Size.parse(size == null ? (charts == 1 ? Size.CHART : Size.PAGE).text() : size, dpi);
  }

  /** Flags win over the pins and scales that the scenario has. */
  private Scenario viewed(Scenario scenario, Studies studies) {
    Study<?> study = scenario.study();
    Viewing viewing =
        sideBySide
            ? scenario.viewing().laidOut(Comparison.Layout.SIDE_BY_SIDE)
            : everyLine
                ? scenario.viewing().laidOut(Comparison.Layout.EVERY_LINE)
                : scenario.viewing();
    if (scale != null) {
      Optional<Boolean> log =
          Optional.of(
              Ids.find("scale", scale, List.of("linear", "log"), each -> each).equals("log"));
      for (ChartSpec<?> chart : scenario.page().charts()) {
        viewing = viewing.with(chart, viewing.of(chart).withLog(log));
      }
    }
    if (!pins.isEmpty()) {
      viewing =
          viewing.withPins(
              pins.stream()
                  .map(TextFiles::path)
                  .map(
                      file ->
                          new Viewing.Pin(
                              TextFiles.name(file).replaceFirst("(?<=.)\\.[^.]*$", ""),
                              study.withoutControls(
                                  ScenarioReader.over(Settings.DEFAULTS, study, file, studies))))
                  .toList());
    }
    return viewing.equals(scenario.viewing()) ? scenario : scenario.viewed(study, viewing);
  }

  /** One chart. */
  @Command(name = "chart", description = "Export one chart.")
  static final class OfChart extends FigureCommand {
    @Parameters(index = "1", paramLabel = "CHART", description = "A chart from 'fahan list MODEL'.")
    private String chart = "";

    @Override
    Subject subject(Study<?> study) {
      ChartSpec<?> spec = Ids.find("chart", chart, study.charts(), ChartSpec::id);
      return new Subject(study.pageOf(spec), Optional.of(spec));
    }
  }

  /** Every chart of a page. */
  @Command(name = "page", description = "Export a page of charts as one figure.")
  static final class OfPage extends FigureCommand {
    @Parameters(index = "1", paramLabel = "PAGE", description = "A page from 'fahan list MODEL'.")
    private String id = "";

    @Override
    Subject subject(Study<?> study) {
      Page page = study.page(id);
      if (page.charts().isEmpty()) {
        throw new BadInput("The page '" + page.id() + "' has no charts.");
      }
      return new Subject(page, Optional.empty());
    }
  }
}
