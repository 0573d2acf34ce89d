package org.fahan.ui;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.embed.swing.SwingFXUtils;
import javafx.scene.control.MenuItem;
import javafx.scene.image.Image;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.fahan.chart.export.Drawing;
import org.fahan.chart.export.Figure;
import org.fahan.chart.export.Size;
import org.fahan.files.AtomicFile;
import org.fahan.files.Csv;
import org.fahan.study.ChartSpec;
import org.fahan.study.Evaluation;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.study.Work;
import org.fahan.study.lesson.Lesson;
import org.fahan.study.scenario.Composition;
import org.fahan.study.scenario.Figures;
import org.fahan.study.scenario.Scenario;
import org.fahan.text.BadInput;
import org.fahan.ui.state.Desk;
import org.fahan.ui.widgets.Widgets;
import org.fahan.web.WebPage;

/**
 * Figures, animations and data of what is on show. Each is of the finished result, never a part.
 */
final class Exports {
  private final Desk desk;
  private final Dialogs dialogs;
  private Supplier<Optional<Lesson>> openLesson = Optional::empty;
  private Supplier<Optional<Drawing>> shownPlot = Optional::empty;

  Exports(Desk desk, Dialogs dialogs) {
    this.desk = desk;
    this.dialogs = dialogs;
  }

  /**
   * Tells which lesson is open, so that a teacher's own can go into a web page, and which plot is
   * on show.
   */
  void follow(Supplier<Optional<Lesson>> lesson, Supplier<Optional<Drawing>> plot) {
    shownPlot = plot;
    openLesson = lesson;
  }

  List<MenuItem> items(Study<?> study) {
    List<MenuItem> items = new ArrayList<>();
    items.add(
        Widgets.item(
            "Figure: PNG, SVG or PDF…", () -> ask(Optional.empty(), ExportDialog.Kind.PNG)));
    items.add(Widgets.item("Copy the page as a picture", () -> copy(Optional.empty())));
    items.add(Widgets.item("Animation: GIF…", () -> ask(Optional.empty(), ExportDialog.Kind.GIF)));
    items.add(
        Widgets.item("A chart's data: CSV…", () -> ask(Optional.empty(), ExportDialog.Kind.CSV)));
    items.add(Widgets.item("Web page, with working sliders…", () -> askWebPage(false)));
    items.add(Widgets.item("For a course system: a lesson as SCORM…", () -> askWebPage(true)));
    study
        .bundles()
        .forEach(
            bundle ->
                items.add(
                    Widgets.item(
                        bundle.title() + "…",
                        () -> new BundleExport(desk, dialogs, bundle).start())));
    return items;
  }

  /** An empty chart stands for the whole page. */
  void ask(Optional<ChartSpec<?>> chart, ExportDialog.Kind kind) {
    desk.attempt(
        () -> {
          Optional<Drawing> plot =
              kind == ExportDialog.Kind.PNG ? shownPlot.get() : Optional.empty();
          if (plot.isPresent()) {
            save(plot.get());
            return;
          }
          checkCharts();
          desk.player().pauseAll();
          dialogs.show(new ExportDialog(desk, chart, kind, this::preview, this::write));
        });
  }

  /** A plot of the reader's own. The file's ending chooses the format. */
  void save(Drawing plot) {
    Scenario scenario = desk.workspace().scenario();
    desk.attempt(
        () ->
            desk.files()
                .toSave(
                    "Export the plot",
                    scenario.study().id() + "-plot",
                    List.of("png", "svg", "pdf"))
                .ifPresent(
                    file ->
                        write(
                            file,
                            (target, work) -> {
                              Figures.save(plot, Size.CHART, scenario, target);
                              return plot.warning();
                            })));
  }

  /** The writing gives a warning, if there is one. */
  private void write(Path file, BiFunction<Path, Work<?>, Optional<String>> writing) {
    desk.errands()
        .write(
            work -> {
              AtomicFile.checkWritable(file);
              return writing.apply(file, work);
            },
            warning ->
                warning.ifPresentOrElse(
                    text -> desk.refuse("Saved " + file + ". " + text),
                    () -> desk.tell("Saved " + file)));
  }

  private void askWebPage(boolean course) {
    desk.player().pauseAll();
    Studies studies = desk.workspace().studies();
    desk.attempt(
        () ->
            dialogs.show(
                new WebDialog(
                    desk,
                    openLesson.get(),
                    course,
                    contents ->
                        desk.save(
                            "Export a web page",
                            contents.fileName(),
                            List.of(course ? "zip" : "html"),
                            (file, work) -> WebPage.write(contents, studies, work, file)))));
  }

  private void checkCharts() {
    if (desk.workspace().page().charts().isEmpty()) {
      throw new BadInput(
          shownPlot.get().isPresent()
              ? "Your own plot exports as a figure, and its table by Save as CSV."
              : "This page has no charts to export. Choose a page that has.");
    }
  }

  void copy(Optional<ChartSpec<?>> chart) {
    desk.attempt(
        () -> {
          checkCharts();
          Function<Work<?>, Figure> figure =
              figure(
                  chart,
                  new Composition.Words(
                      Optional.empty(), desk.preferences().caption().get(), false));
          desk.errands()
              .run(
                  work -> {
                    Figure made = figure.apply(work);
                    return picture(made.image(made.usualSize()));
                  },
                  image -> {
                    Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.IMAGE, image));
                    desk.tell("Copied. Paste it into a slide or a document.");
                  });
        });
  }

  private static Image picture(BufferedImage image) {
    return SwingFXUtils.toFXImage(image, null);
  }

  private void preview(ExportDialog.Request request, Size size, Consumer<Image> shown) {
    Function<Work<?>, Figure> figure = figure(request.chart(), request.words());
    if (!desk.presenter().busy().get() && !desk.presenter().stopped().get()) {
      desk.errands().run(work -> picture(figure.apply(work).image(size)), shown);
    }
  }

  private Function<Work<?>, Figure> figure(Optional<ChartSpec<?>> chart, Composition.Words words) {
    Function<Work<?>, Evaluation> now = desk.presenter().evaluation(desk.workspace().settings());
    Function<Work<?>, Composition> framing = framing(chart, words);
    return work -> framing.apply(work).still(now.apply(work));
  }

  /** Notes now how the charts are seen, so that any thread can make the figure later. */
  private Function<Work<?>, Composition> framing(
      Optional<ChartSpec<?>> chart, Composition.Words words) {
    Scenario scenario = desk.viewed();
    List<Function<Work<?>, Evaluation>> pins =
        scenario.pinned().stream().map(desk.presenter()::evaluation).toList();
    return work ->
        new Composition(scenario, chart, words, pins.stream().map(pin -> pin.apply(work)).toList());
  }

  private void write(ExportDialog.Request request) {
    Scenario scenario = desk.viewed();
    Function<Work<?>, Evaluation> now = desk.presenter().evaluation(scenario.settings());
    Function<Work<?>, Composition> framing = framing(request.chart(), request.words());
    desk.files()
        .toSave(
            "Export",
            scenario.study().id()
                + "-"
                + request.chart().map(ChartSpec::id).orElse(scenario.page().id()),
            List.of(request.kind().name().toLowerCase(Locale.ROOT)))
        .ifPresent(
            target ->
                write(
                    target,
                    (file, work) ->
                        switch (request.kind()) {
                          case CSV -> {
                            Csv.save(framing.apply(work).data(now.apply(work)), file);
                            yield Optional.empty();
                          }
                          case GIF ->
                              request
                                  .animation()
                                  .orElseThrow()
                                  .write(
                                      now.apply(work.quiet()),
                                      scenario.page(),
                                      framing.apply(work)::figure,
                                      request.words().title().orElse(""),
                                      work,
                                      file)
                                  .warning();
                          case PNG, SVG, PDF -> {
                            Figure figure = framing.apply(work).still(now.apply(work));
                            Figures.write(figure, request.size(), scenario, file);
                            yield figure.warning();
                          }
                        }));
  }
}
