package org.fahan.ui.pages;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.fahan.chart.Plot;
import org.fahan.chart.export.Drawing;
import org.fahan.chart.paint.Look;
import org.fahan.chart.plot.PlotChart;
import org.fahan.study.Study;
import org.fahan.text.BadInput;
import org.fahan.text.Markup;
import org.fahan.text.Table;
import org.fahan.ui.state.Desk;
import org.fahan.ui.widgets.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** The reader's own plot of a table, under the lists that say which column goes where. */
final class PlotView extends VBox {
  private final Desk desk;
  private final Study<?> study;
  private final ComboBox<Plot.Kind> kind =
      Widgets.choices("Kind of plot", List.of(Plot.Kind.values()), Plot.Kind::title);
  private final ComboBox<String> across =
      Widgets.choices("Along the bottom", List.of(), this::named);
  private final ComboBox<String> group =
      Widgets.choices(
          "Grouped by",
          List.of(),
          column -> column.isEmpty() ? "no groups" : "by " + named(column));
  private final MenuButton up = new MenuButton();
  private final Label against = new Label("against");
  private final ToggleButton log = Widgets.named(new ToggleButton("log"), "Logarithmic scale");
  private final Button export;
  private final PlotViewer viewer;
  private Plot plot = Plot.of("");
  private Table table = new Table(List.of(), List.of());
  private UnaryOperator<String> heading = column -> column;
  private boolean following;

  PlotView(Desk desk, Study<?> study, Consumer<Drawing> exporting) {
    this.desk = desk;
    this.study = study;
    viewer = Widgets.growing(new PlotViewer(desk));
    export =
        Widgets.button(
            "Export…", Feather.IMAGE, () -> desk.attempt(() -> printed().ifPresent(exporting)));
    Map.of("kind", kind, "x", across, "y", up, "group", group, "log", log, "export", export)
        .forEach((id, control) -> control.setId("plot-" + id));
    Stream.of(kind, against, log).forEach(each -> each.setMinWidth(USE_PREF_SIZE));
    Stream.of(kind, across, group)
        .forEach(list -> list.valueProperty().subscribe((before, now) -> store(plot.ys())));
    log.setOnAction(event -> store(plot.ys()));
    up.setAccessibleText("Up the side");
    up.setMnemonicParsing(false);
    Widgets.filling(
        up,
        () ->
            table.columns().stream()
                .filter(column -> Plot.isNumeric(table, column))
                .map(this::tick)
                .toList());
    getStyleClass().add("data");
    getChildren()
        .addAll(
            Widgets.styled(
                new HBox(
                    kind, up, against, across, group, log, Widgets.growing(new Region()), export),
                "row",
                "plot-bar"),
            viewer);
  }

  Optional<Drawing> printed() {
    return viewer
        .shown()
        .map(
            seen -> {
              PlotChart printed = new PlotChart(plot, table, heading, Look.PRINT);
              printed.follow(seen, false);
              return printed;
            });
  }

  private String named(String column) {
    return Markup.plain(heading.apply(column));
  }

  private MenuItem tick(String column) {
    CheckMenuItem item = new CheckMenuItem(named(column));
    item.setMnemonicParsing(false);
    item.setSelected(plot.ys().contains(column));
    item.setOnAction(
        event ->
            store(
                table.columns().stream()
                    .filter(each -> each.equals(column) != plot.ys().contains(each))
                    .toList()));
    return item;
  }

  private void store(List<String> ys) {
    if (!following) {
      Plot next =
          new Plot(
              plot.table(),
              kind.getValue(),
              across.getValue(),
              ys,
              group.getValue(),
              log.isSelected());
      desk.workspace().explorer().view(study, viewing -> viewing.plotting(Optional.of(next)));
    }
  }

  void show(Plot stored, Table rows, UnaryOperator<String> headings) {
    heading = headings;
    // A first guess stays while the sliders change the rows.
    plot =
        stored.x().isEmpty()
                && stored.table().equals(plot.table())
                && rows.columns().equals(table.columns())
            ? plot
            : stored.chosen(rows);
    table = rows;
    following = true;
    if (!across.getItems().equals(rows.columns())) {
      across.getItems().setAll(rows.columns());
      group.getItems().setAll(Stream.concat(Stream.of(""), rows.columns().stream()).toList());
    }
    kind.setValue(plot.kind());
    across.setValue(plot.x());
    group.setValue(plot.group());
    log.setSelected(plot.log());
    up.setText(
        plot.ys().isEmpty()
            ? "Choose a column"
            : plot.ys().stream().map(this::named).collect(Collectors.joining(", ")));
    boolean counted = plot.kind() == Plot.Kind.HISTOGRAM;
    Stream.of(up, log).forEach(each -> Widgets.show(each, !counted));
    against.setText(counted ? "of" : plot.kind() == Plot.Kind.BOXES ? "for each" : "against");
    following = false;
    try {
      viewer.show(new PlotChart(plot, rows, headings, desk.look().get()));
    } catch (BadInput refusal) {
      viewer.refuse(refusal.getMessage());
    }
    export.setDisable(viewer.shown().isEmpty());
  }
}
