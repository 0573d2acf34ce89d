package org.fahan.ui.pages;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.collections.FXCollections;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.fahan.chart.Plot;
import org.fahan.chart.export.Drawing;
import org.fahan.files.Csv;
import org.fahan.study.ChartSpec;
import org.fahan.study.Evaluation;
import org.fahan.study.Page;
import org.fahan.study.Parameter;
import org.fahan.study.Study;
import org.fahan.study.TableSpec;
import org.fahan.study.Tables;
import org.fahan.study.Work;
import org.fahan.study.scenario.Scenario;
import org.fahan.text.Cell;
import org.fahan.text.Markup;
import org.fahan.text.Numbers;
import org.fahan.text.Table;
import org.fahan.ui.state.Desk;
import org.fahan.ui.state.Frame;
import org.fahan.ui.widgets.Widgets;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A study's tables, and the data behind each of its charts, to read, to plot or to save. */
final class DataView extends VBox {
  private final Desk desk;
  private final Study<?> study;
  private final Map<String, TableSpec<?>> tables;
  private final ComboBox<String> choice;
  private final TableView<List<Cell>> view = new TableView<>();
  private final Label count = new Label();
  private final ToggleButton plotting =
      new ToggleButton("Plot it yourself", new FontIcon(Feather.TRENDING_UP));
  private final ControlStrip sweep;
  private final ChartCard.Host host;

  /** Made when it is first needed, since it loads JFreeChart. */
  private Optional<PlotView> plot = Optional.empty();

  private List<String> columns = List.of();

  DataView(Desk desk, Study<?> study, ChartCard.Host host) {
    this.host = host;
    this.desk = desk;
    this.study = study;
    tables = Tables.of(study);
    choice =
        Widgets.choices(
            "Table", List.copyOf(tables.keySet()), id -> requireNonNull(tables.get(id)).title());
    List<Parameter<?>> sweeping = study.page("sweep").controls();
    sweep =
        new ControlStrip(
            desk,
            study,
            Page.DATA.withControls(
                sweeping.subList(1, sweeping.size()).toArray(Parameter<?>[]::new)));
    plotting.setId("plot");
    plotting.setMinWidth(USE_PREF_SIZE);
    plotting.setOnAction(event -> plot(plotting.isSelected()));
    choice.setId("table");
    choice
        .valueProperty()
        .addListener(
            (value, before, now) -> {
              view.setItems(FXCollections.emptyObservableList());
              count.setText("");
              Widgets.show(sweep, now.equals(Tables.SWEEP));
              desk.presenter().table().set(Optional.of(spec()));
              if (desk.workspace()
                  .scenario()
                  .viewing(study)
                  .plot()
                  .filter(made -> !made.table().equals(now))
                  .isPresent()) {
                plot(true);
              }
            });
    view.setAccessibleText("The chosen table");
    view.setPlaceholder(new Label("No rows yet"));
    view.getSelectionModel().setCellSelectionEnabled(true);
    view.setColumnResizePolicy(TableView.UNCONSTRAINED_RESIZE_POLICY);
    Button save =
        Widgets.styled(Widgets.button("Save as CSV…", Feather.DOWNLOAD, this::save), "small");
    getStyleClass().add("data");
    getChildren()
        .addAll(
            Widgets.styled(new HBox(choice, plotting, save, count), "row"),
            sweep,
            Widgets.growing(Widgets.styled(view, "dense", "striped")));
    view.setPrefSize(0, 0);
    choice.setValue(
        desk.workspace()
            .scenario()
            .viewing(study)
            .plot()
            .map(Plot::table)
            .orElse(choice.getItems().get(0)));
    follow(desk.workspace().scenario());
  }

  Optional<Drawing> printed() {
    return plot.filter(PlotView::isVisible).flatMap(PlotView::printed);
  }

  private TableSpec<?> spec() {
    return requireNonNull(tables.get(choice.getValue()));
  }

  private void plot(boolean on) {
    desk.workspace()
        .explorer()
        .view(
            study,
            viewing ->
                viewing.plotting(Optional.of(Plot.of(choice.getValue())).filter(made -> on)));
  }

  void follow(Scenario scenario) {
    Optional<Plot> wanted = scenario.viewing(study).plot();
    wanted.ifPresent(made -> choice.setValue(made.table()));
    if (wanted.isPresent() && plot.isEmpty()) {
      plot = Optional.of(Widgets.growing(new PlotView(desk, study, host::export)));
      getChildren().add(plot.get());
    }
    plotting.setSelected(wanted.isPresent());
    Widgets.show(view, wanted.isEmpty());
    plot.ifPresent(each -> Widgets.show(each, wanted.isPresent()));
    sweep.show(scenario.settings(study));
  }

  void choose(ChartSpec<?> chart) {
    choice.setValue(Tables.OF_CHART + chart.id());
    view.requestFocus();
  }

  void show(Frame frame) {
    view.setOpacity(frame.table().isPresent() ? 1 : 0.5);
    frame
        .table()
        .ifPresent(
            table -> {
              count.setText(Numbers.count(table.rows().size(), "row"));
              frame
                  .scenario()
                  .viewing(study)
                  .plot()
                  .filter(made -> made.table().equals(choice.getValue()))
                  .ifPresentOrElse(
                      made -> plot.ifPresent(each -> each.show(made, table, spec()::heading)),
                      () -> show(table));
            });
  }

  private void show(Table table) {
    List<String> headings =
        table.columns().stream().map(spec()::heading).map(Markup::plain).toList();
    if (!headings.equals(columns)) {
      columns = headings;
      view.setItems(FXCollections.emptyObservableList());
      view.getColumns()
          .setAll(IntStream.range(0, columns.size()).mapToObj(i -> column(table, i)).toList());
    }
    view.setItems(FXCollections.observableList(table.rows()));
  }

  private TableColumn<List<Cell>, String> column(Table table, int index) {
    TableColumn<List<Cell>, String> column = new TableColumn<>(columns.get(index));
    List<Cell> first = table.rows().stream().limit(200).map(row -> row.get(index)).toList();
    int letters = first.stream().mapToInt(cell -> cell.shown().length()).max().orElse(0);
    column.setPrefWidth(
        desk.look().get().scale() * (30 + 8.2 * Math.max(letters, column.getText().length())));
    column.setSortable(false);
    column.setReorderable(false);
    column.setCellValueFactory(row -> new ReadOnlyStringWrapper(row.getValue().get(index).shown()));
    if (first.stream().noneMatch(Cell.Words.class::isInstance)) {
      column.getStyleClass().add("figures");
    }
    return column;
  }

  private void save() {
    TableSpec<?> spec = spec();
    Function<Work<?>, Evaluation> evaluation =
        desk.presenter().evaluation(desk.workspace().settings());
    desk.save(
        "Save the table",
        study.id() + "-" + spec.id(),
        List.of("csv"),
        (file, work) -> Csv.save(evaluation.apply(work).table(spec), file));
  }
}
