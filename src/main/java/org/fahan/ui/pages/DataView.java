package org.fahan.ui.pages;

import java.util.ArrayList;
import java.util.List;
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
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.fahan.files.Csv;
import org.fahan.study.ChartSpec;
import org.fahan.study.Evaluation;
import org.fahan.study.Study;
import org.fahan.study.TableSpec;
import org.fahan.study.Work;
import org.fahan.text.Cell;
import org.fahan.text.Markup;
import org.fahan.text.Numbers;
import org.fahan.text.Table;
import org.fahan.ui.state.Desk;
import org.fahan.ui.state.Frame;
import org.fahan.ui.widgets.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** A study's tables, and the data behind each of its charts, to read or to save as CSV. */
final class DataView extends VBox {
  private final Desk desk;
  private final Study<?> study;
  private final ComboBox<TableSpec<?>> choice;
  private final TableView<List<Cell>> view = new TableView<>();
  private final Label count = new Label();
  private List<String> columns = List.of();

  DataView(Desk desk, Study<?> study) {
    this.desk = desk;
    this.study = study;
    List<TableSpec<?>> tables = new ArrayList<>(study.tables());
    study.charts().forEach(chart -> tables.add(chart.data()));
    choice = Widgets.choices("Table", tables, TableSpec::title);
    choice.setId("table");
    choice
        .valueProperty()
        .addListener(
            (value, before, now) -> {
              view.setItems(FXCollections.emptyObservableList());
              count.setText("");
              desk.presenter().table().set(Optional.of(now));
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
            Widgets.styled(new HBox(choice, save, count), "row", "strip"),
            Widgets.growing(Widgets.styled(view, "dense", "striped")));
    choice.getSelectionModel().selectFirst();
  }

  void choose(ChartSpec<?> chart) {
    choice.getSelectionModel().select(study.tables().size() + study.charts().indexOf(chart));
    view.requestFocus();
  }

  void show(Frame frame) {
    view.setOpacity(frame.table().isPresent() ? 1 : 0.5);
    frame.table().ifPresent(this::show);
  }

  private void show(Table table) {
    List<String> headings =
        table.columns().stream().map(choice.getValue()::heading).map(Markup::plain).toList();
    if (!headings.equals(columns)) {
      columns = headings;
      view.setItems(FXCollections.emptyObservableList());
      view.getColumns()
          .setAll(IntStream.range(0, columns.size()).mapToObj(i -> column(table, i)).toList());
    }
    view.setItems(FXCollections.observableList(table.rows()));
    count.setText(
        Numbers.fixed(table.rows().size(), 0) + (table.rows().size() == 1 ? " row" : " rows"));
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
    TableSpec<?> spec = choice.getValue();
    Function<Work<?>, Evaluation> evaluation =
        desk.presenter().evaluation(desk.workspace().settings());
    desk.save(
        "Save the table",
        study.id() + "-" + spec.id(),
        List.of("csv"),
        (file, work) -> Csv.save(evaluation.apply(work).table(spec), file));
  }
}
