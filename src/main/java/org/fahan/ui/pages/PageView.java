package org.fahan.ui.pages;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import org.fahan.chart.export.Drawing;
import org.fahan.study.ChartSpec;
import org.fahan.study.Page;
import org.fahan.study.Study;
import org.fahan.study.scenario.Scenario;
import org.fahan.text.Internal;
import org.fahan.text.Resources;
import org.fahan.ui.grid.GridEditor;
import org.fahan.ui.state.Desk;
import org.fahan.ui.state.Frame;
import org.fahan.ui.state.Workspace;
import org.fahan.ui.widgets.Steady;
import org.fahan.ui.widgets.Widgets;

/** Headlines, the row of pages, and the page on show. Only that page is built and kept current. */
public final class PageView extends VBox {
  private final Desk desk;
  private final ChartCard.Host host;
  private final Headlines headlines;

  private Optional<Pane> stageStrip = Optional.empty();
  private final PageBar bar;
  private final VBox body = Widgets.growing(Widgets.styled(new VBox(), "page-body"));
  private Shown shown;

  /** The chart that stands alone off the stage, if one does. */
  private Optional<ChartSpec<?>> offStage = Optional.empty();

  /**
   * While a student predicts, the charts that she may see; there are then no numbers or controls.
   */
  private Optional<List<ChartSpec<?>>> veil = Optional.empty();

  private final Node heading;

  private record Shown(
      Study<?> study,
      Page page,
      ControlStrip strip,
      ChartGrid grid,
      Optional<DataView> data,
      Optional<GridEditor> editor) {}

  public PageView(Desk desk, ChartCard.Host host) {
    this.desk = desk;
    this.host = host;
    headlines = new Headlines(desk);
    // An ensemble's sentence changes as its runs come in, as a drag's does.
    BooleanProperty changing = new SimpleBooleanProperty();
    changing.bind(desk.workspace().dragging().or(desk.presenter().busy()));
    heading = new Steady(headlines, changing);
    Workspace workspace = desk.workspace();
    bar = new PageBar(desk);
    bar.setMinHeight(USE_PREF_SIZE);

    getStyleClass().add("page-view");
    setMinWidth(0);
    getChildren().addAll(heading, bar, body);
    shown = build(workspace.study(), workspace.page());
    workspace.scenarioProperty().subscribe(this::follow);
    desk.presenter().frame().subscribe(this::show);
    desk.look()
        .subscribe(
            look -> {
              shown.grid().fit();
              shown.data().ifPresent(data -> data.show(desk.presenter().frame().get()));
              cards().forEach(ChartCard::repaint);
              headlines.show(desk.presenter().frame().get());
            });
    // The end of a drag frees the axes, but brings no new frame.
    workspace.dragging().subscribe(dragging -> cards().forEach(ChartCard::repaint));
  }

  public List<ChartCard> cards() {
    return shown.grid().cards();
  }

  /** The reader's own plot, as it would be printed. */
  @Internal
  public Optional<Drawing> plot() {
    return shown.data().flatMap(DataView::printed);
  }

  public void turn(int pages) {
    bar.turn(pages);
  }

  public void showData(ChartSpec<?> chart) {
    desk.workspace().explorer().view(shown.study(), viewing -> viewing.plotting(Optional.empty()));
    desk.workspace().show(shown.study(), Page.DATA);
    shown.data().ifPresent(data -> data.choose(chart));
  }

  /** Whether there was an enlarged chart to restore. */
  public boolean restore() {
    boolean enlarged = shown.grid().isEnlarged();
    shown.grid().enlarge(Optional.empty());
    return enlarged;
  }

  /** Builds the page on show anew, so that no chart keeps axes from before. */
  @Internal
  public void afresh() {
    shown = build(shown.study(), shown.page());
    shown.strip().show(desk.workspace().settings());
    catchUp();
  }

  /** A page that was left and came back at once gets an equal frame, which is not announced. */
  private void catchUp() {
    if (desk.presenter().frame().get().scenario().equals(desk.workspace().scenario())) {
      show(desk.presenter().frame().get());
    }
  }

  @Internal
  public void veil(Optional<List<ChartSpec<?>>> charts) {
    if (!veil.equals(charts)) {
      veil = charts;
      Widgets.show(heading, veil.isEmpty());
      Widgets.show(bar, veil.isEmpty() && stageStrip.isEmpty());
      afresh();
    }
  }

  /** Gives one chart of the page all the room, or with none shows them all. */
  @Internal
  public void enlarge(Optional<ChartSpec<?>> chart) {
    offStage = chart;
    shown.grid().enlarge(chart);
  }

  @Internal
  public Optional<ChartSpec<?>> enlarged() {
    return shown.grid().enlarged().get();
  }

  @Internal
  public void showOnStage(ChartSpec<?> chart) {
    shown.grid().enlarge(Optional.of(chart));
  }

  /**
   * On the stage there is one chart under the sentence, and the page's controls go in the given
   * place.
   */
  @Internal
  public void stage(Optional<Pane> controls) {
    if (controls.equals(stageStrip)) {
      return;
    }
    if (controls.isPresent()) {
      offStage = shown.grid().enlarged().get();
    } else {
      shown.grid().enlarge(offStage);
    }
    stageStrip = controls;
    headlines.setBrief(controls.isPresent());
    Widgets.show(bar, controls.isEmpty() && veil.isEmpty());
    placeStrip(shown);
  }

  private void placeStrip(Shown page) {
    page.grid().setStaged(stageStrip.isPresent());
    if (stageStrip.isEmpty()) {
      if (!body.getChildren().contains(page.strip())) {
        body.getChildren().add(0, page.strip());
      }
      return;
    }
    stageStrip.get().getChildren().setAll(page.strip());
    if (!page.grid().isEnlarged() && page.page().text().isEmpty()) {
      page.grid()
          .enlarge(
              page.editor().isPresent()
                  ? page.page().charts().stream().findFirst()
                  : page.grid().cards().stream().<ChartSpec<?>>map(ChartCard::spec).findFirst());
    }
  }

  /** The parts that F6 stops at, in order. */
  @Internal
  public List<Node> regions() {
    return List.of(bar, shown.strip(), body.getChildren().get(body.getChildren().size() - 1));
  }

  private Shown build(Study<?> study, Page whole) {
    Page page =
        veil.map(
                charts ->
                    Page.of(
                        whole.id(),
                        whole.title(),
                        charts.stream()
                            .filter(whole.charts()::contains)
                            .toArray(ChartSpec<?>[]::new)))
            .orElse(whole);
    offStage = Optional.empty();
    ControlStrip strip = new ControlStrip(desk, study, page);
    strip.setMinHeight(USE_PREF_SIZE);
    ChartGrid grid = Widgets.growing(new ChartGrid(desk, study, page.besideGrid(), host));
    Optional<GridEditor> editor =
        page.grid().map(cells -> Widgets.growing(new GridEditor(desk, study, cells)));
    Optional<DataView> data =
        page.equals(Page.DATA)
            ? Optional.of(Widgets.growing(new DataView(desk, study, host)))
            : Optional.empty();
    HBox row = Widgets.growing(Widgets.styled(new HBox(), "page-body"));

    data.ifPresent(row.getChildren()::add);
    editor.ifPresent(
        cells -> {
          row.getChildren().add(cells);
          grid.enlarged()
              .subscribe(
                  chart -> {
                    boolean alone = chart.equals(page.charts().stream().findFirst());
                    Widgets.show(cells, alone || chart.isEmpty());
                    Widgets.show(grid, !alone);
                  });
        });
    page.text()
        .map(resource -> AboutView.of(Resources.text(resource)))
        .ifPresent(
            text -> {
              row.getChildren().add(text);
              text.managedProperty().bind(text.visibleProperty());
              text.visibleProperty().bind(grid.enlarged().map(Optional::isEmpty));
            });
    if (!page.charts().isEmpty()) {
      row.getChildren().add(grid);
    }
    body.getChildren().setAll(row);
    Shown built = new Shown(study, whole, strip, grid, data, editor);
    placeStrip(built);
    return built;
  }

  private void follow(Scenario scenario) {
    boolean turned =
        !scenario.study().equals(shown.study()) || !scenario.page().equals(shown.page());
    if (turned) {
      shown = build(scenario.study(), scenario.page());
    }
    shown.strip().show(scenario.settings());
    shown.editor().ifPresent(editor -> editor.show(scenario.settings()));
    shown.data().ifPresent(data -> data.follow(scenario));
    if (turned) {
      catchUp();
    }
  }

  private void show(Frame frame) {
    headlines.show(frame);
    shown.strip().show(frame);
    cards().forEach(card -> card.show(frame));
    shown.data().ifPresent(data -> data.show(frame));
  }
}
