package org.fahan.web.worker;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.fahan.chart.Chart;
import org.fahan.chart.export.Figure;
import org.fahan.chart.export.Size;
import org.fahan.chart.paint.SurfacePainter;
import org.fahan.chart.paint.View;
import org.fahan.chart.surface.Box;
import org.fahan.chart.surface.Typeface;
import org.fahan.files.Csv;
import org.fahan.files.Json;
import org.fahan.files.PlainJson;
import org.fahan.study.ChartSpec;
import org.fahan.study.Invitation;
import org.fahan.study.Page;
import org.fahan.study.Settings;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.study.TableSpec;
import org.fahan.study.Tables;
import org.fahan.study.scenario.Composition;
import org.fahan.study.scenario.Scenario;
import org.fahan.text.BadInput;
import org.fahan.text.Ids;
import org.fahan.text.Markup;
import org.fahan.text.Numbers;
import org.fahan.text.Table;
import org.fahan.web.wire.CarriedTypeface;
import org.fahan.web.wire.Contents;
import org.fahan.web.wire.Recording;
import org.fahan.web.wire.ScenarioPacker;

/** A worker: it answers one request of its page at a time, with any number of messages. */
public final class PageWorker {
  private static final int MOST_ROWS = 500;

  private final Studies studies;
  private final Outbox outbox;
  private final ScenarioPacker packer;
  private final Results results;
  private final SlicedMachine machine = new SlicedMachine();
  private final LessonWorker lessons;
  private final Typeface typeface = new CarriedTypeface();
  private final Map<ChartSpec<?>, PaintedChart> paintedCharts = new HashMap<>();

  public PageWorker(Studies studies, Outbox outbox) {
    this.studies = studies;
    this.outbox = outbox;
    packer = new ScenarioPacker(studies, Contents.carried(studies).scenario());
    results = new Results(outbox, machine);
    lessons = new LessonWorker(this, studies);
  }

  Outbox outbox() {
    return outbox;
  }

  Results results() {
    return results;
  }

  Typeface typeface() {
    return typeface;
  }

  PaintedChart paintedChart(ChartSpec<?> chart) {
    return paintedCharts.computeIfAbsent(chart, key -> new PaintedChart());
  }

  /**
   * Does a part of a request, which is to be made again until this is true. {@code first} begins
   * it.
   */
  public boolean slice(String text, boolean first) {
    if (first) {
      machine.forget();
    }
    machine.beginSlice();
    try {
      handle(text);
    } catch (SlicedMachine.Paused paused) {
      return false;
    }
    machine.forget();
    return true;
  }

  /** The last message is always "done", which has the answer or the reason that there is none. */
  public void handle(String text) {
    Json.Members done = Outbox.message("done");
    try {
      done = done.with("answer", answer(PlainJson.read(text)));
    } catch (BadInput refusal) {
      done = done.with("refusal", Markup.plain(refusal.getMessage()));
    } catch (RuntimeException fault) {
      done = done.with("fault", fault.toString());
    }
    outbox.send(done);
  }

  private Json answer(Json.Members request) {
    String kind = request.need("kind").text();
    return switch (kind) {
      case "warm" ->
          Json.array(
              request.find("model").stream().toList(),
              model -> new Json.Words(studies.find(model.text()).id()));
      case "show" ->
          Json.object().with("whole", new PageComposer(this, scenario(request), request).show());
      case "read" ->
          paintedChart(chart(studies.find(request.need("model").text()), request)).read(request);
      case "zoom" ->
          paintedChart(chart(studies.find(request.need("model").text()), request)).zoomed(request);
      case "cases" -> cases(request);
      case "table", "csv" -> table(request, kind.equals("csv"));
      case "figure" -> figure(request);
      case "card" -> card(request);
      case "act" -> act(request);
      default -> lessons.answer(kind, request.need("workbook").text());
    };
  }

  private Scenario scenario(Json.Members request) {
    return packer.unpack(request.need("scenario"));
  }

  private static ChartSpec<?> chart(Study<?> study, Json.Members request) {
    return Ids.find("chart", request.need("chart").text(), study.charts(), ChartSpec::id);
  }

  private <R> Table table(Scenario scenario, TableSpec<R> spec) {
    results.keepFor(scenario);
    return spec.make()
        .apply(
            results.compute(
                scenario.study(), spec.source(), scenario.settings(), false, soFar -> {}),
            scenario.settings());
  }

  private Json table(Json.Members request, boolean csv) {
    Scenario scenario = scenario(request);
    TableSpec<?> spec = Tables.find(scenario.study(), request.need("table").text());
    Table table = table(scenario, spec);
    if (csv) {
      return csv(table);
    }
    int rows = table.rows().size();
    return Json.object()
        .with(
            "count",
            rows > MOST_ROWS
                ? "The first "
                    + MOST_ROWS
                    + " of "
                    + Numbers.count(rows, "row")
                    + "; the CSV file has them all"
                : Numbers.count(rows, "row"))
        .with(
            "columns",
            Json.array(table.columns(), each -> new Json.Words(Markup.plain(spec.heading(each)))))
        .with(
            "rows",
            Json.array(
                table.rows().subList(0, Math.min(rows, MOST_ROWS)),
                row -> Json.array(row, cell -> new Json.Words(cell.shown()))));
  }

  private static Json csv(Table table) {
    StringBuilder text = new StringBuilder();
    try {
      Csv.write(table, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Json.Words(text.toString());
  }

  private Composition composition(Scenario scenario, Json.Members request) {
    Study<?> study = scenario.study();
    return new Composition(
        scenario,
        Optional.of(chart(study, request)),
        new Composition.Words(Optional.empty(), true, true),
        scenario.pinned().stream().map(pin -> results.evaluation(study, pin)).toList());
  }

  private Json cases(Json.Members request) {
    Scenario scenario = scenario(request);
    return csv(
        composition(scenario, request)
            .data(results.evaluation(scenario.study(), scenario.settings())));
  }

  private Json figure(Json.Members request) {
    Scenario scenario = scenario(request);
    Figure figure =
        composition(scenario, request)
            .still(results.evaluation(scenario.study(), scenario.settings()));
    send(figure, figure.usualSize());
    return new Json.Nothing();
  }

  /** Sends a figure for the page to make a picture of. */
  void send(Figure figure, Size size) {
    double zoom = figure.zoom(size);
    Recording drawing = new Recording(typeface, 1);
    drawing.place(0, 0, zoom);
    figure.paint(drawing, size.width() / zoom, size.height() / zoom);
    outbox.send(
        Outbox.message("figure").with("width", size.width()).with("height", size.height()),
        drawing);
  }

  /** A tab's picture on the Start screen. */
  private Json card(Json.Members request) {
    Study<?> study = studies.find(request.need("model").text());
    ChartSpec<?> spec =
        study.invitation().<ChartSpec<?>>map(Invitation::picture).orElse(study.charts().get(0));
    Chart chart = card(study, spec);
    PaintedChart.Screen screen = PaintedChart.Screen.of(request);
    Box place = new Box(0, 0, request.need("width").number(), request.need("height").number());
    Recording drawing = new Recording(typeface, screen.resolution());
    SurfacePainter.paint(drawing, place, chart, View.PLAIN, screen.look());
    outbox.send(
        Outbox.message("figure")
            .with("width", place.width())
            .with("height", place.height())
            .with("spoken", chart.summary()),
        drawing);
    return new Json.Nothing();
  }

  private <R> Chart card(Study<?> study, ChartSpec<R> spec) {
    return spec.draw()
        .apply(
            results.compute(study, spec.source(), Settings.DEFAULTS, false, soFar -> {}),
            Settings.DEFAULTS);
  }

  /** Where one of a page's buttons leads. {@code others} are the other studies as they stand. */
  private Json act(Json.Members request) {
    Scenario scenario = scenario(request);
    Page.Action<?> action = scenario.page().actions().get((int) request.need("index").number());
    Page.Move move =
        PageComposer.move(action, results.evaluation(scenario.study(), scenario.settings()))
            .orElseThrow(
                () -> new BadInput("“" + action.label() + "” does nothing at these settings."));
    Study<?> study = move.study();
    Settings before =
        request.need("others").items().stream()
            .map(packer::unpack)
            .filter(other -> other.study().equals(study))
            .map(other -> other.settings())
            .findFirst()
            .orElse(Settings.DEFAULTS);
    return packer.pack(
        Scenario.of(study, move.change().apply(before))
            .showing(
                study, study.equals(scenario.study()) ? scenario.page() : study.openingPage()));
  }
}
