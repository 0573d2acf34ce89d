package org.fahan.ui.grid;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.fahan.files.AtomicFile;
import org.fahan.study.Grid;
import org.fahan.study.Grid.Spot;
import org.fahan.study.Settings;
import org.fahan.study.Study;
import org.fahan.text.BadInput;
import org.fahan.text.Resources;
import org.fahan.ui.state.Desk;
import org.fahan.ui.widgets.Widgets;

/**
 * A page's grid, with the buttons that reshape it. It holds nothing of its own: every edit is a
 * change of settings.
 */
public final class GridEditor extends VBox {
  private final Desk desk;
  private final Study<?> study;
  private final Grid grid;
  private final GridTable table;
  private final Label note = Widgets.styled(new Label(), "text-muted");
  private final FlowPane buttons = Widgets.styled(new FlowPane(), "grid-buttons");

  public GridEditor(Desk desk, Study<?> study, Grid grid) {
    this.desk = desk;
    this.study = study;
    this.grid = grid;
    table =
        Widgets.growing(
            new GridTable(
                grid.nouns(),
                this::typed,
                spot -> change(settings -> grid.chosen(settings, spot))));
    getStyleClass().add("grid-editor");
    getStylesheets().add(Resources.url("style/grid.css").toString());
    setMinSize(0, 0);
    // A little wider than the charts beside it.
    setPrefSize(70, 0);
    note.setId("grid-note");
    note.setWrapText(true);
    note.setMinHeight(USE_PREF_SIZE);
    buttons.setMinHeight(USE_PREF_SIZE);
    String line = grid.nouns().line();
    button("add", "Add " + line, "After the row that is selected, or at the end", this::add);
    button("remove", "Remove " + line, "The row that is selected, and its column", this::remove);
    button(
        "mark",
        "Mark " + grid.nouns().mark(),
        "Marks the selected cells, or unmarks them",
        this::mark);
    button("paste", "Paste", "Cells from the selected one on, or a whole new grid", this::paste);
    button("save", "Save CSV…", "With the names, at full precision", this::save);
    table.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
    getChildren().addAll(buttons, table, note);
  }

  private void button(String id, String text, String tip, Runnable action) {
    Button button = Widgets.styled(Widgets.button(text, action), "small");
    button.setId("grid-" + id);
    Widgets.tip(button, () -> tip);
    buttons.getChildren().add(button);
  }

  public void show(Settings settings) {
    try {
      Grid.Sheet sheet = grid.sheet(settings);
      table.show(sheet);
      table.setDisable(false);
      note.setText(sheet.note() + " Type over any number or name.");
    } catch (BadInput refusal) {
      table.setDisable(true);
      note.setText(refusal.getMessage());
    }
  }

  private void change(UnaryOperator<Settings> change) {
    desk.attempt(() -> desk.workspace().change(study, change));
  }

  /** Column −1 holds the names. */
  private void typed(Spot spot, String text) {
    change(
        settings ->
            spot.column() < 0
                ? grid.renamed(settings, spot.row(), text)
                : grid.typed(settings, spot, text));
  }

  private List<Spot> selectedCells() {
    return table.selected().stream().filter(spot -> spot.column() >= 0).toList();
  }

  private void pressed(KeyEvent event) {
    if (table.isTyping()) {
      return;
    }
    if (event.isShortcutDown() && event.getCode() == KeyCode.V) {
      paste();
    } else if (event.isShortcutDown() && event.getCode() == KeyCode.C) {
      copy();
    } else if (event.getCode() == KeyCode.DELETE || event.getCode() == KeyCode.BACK_SPACE) {
      clear();
    } else if (event.getCode() == KeyCode.SPACE) {
      selectedCells().stream()
          .findFirst()
          .ifPresent(spot -> change(settings -> grid.chosen(settings, spot)));
    } else {
      return;
    }
    event.consume();
  }

  private void add() {
    int line =
        table.selected().stream()
            .findFirst()
            .map(spot -> spot.row() + 1)
            .orElse(table.getItems().size());
    change(settings -> grid.added(settings, line));
    table.select(new Spot(line, -1));
  }

  private void remove() {
    table.selected().stream()
        .findFirst()
        .ifPresentOrElse(
            spot -> change(settings -> grid.removed(settings, spot.row())),
            () ->
                desk.refuse("Click the name of the " + grid.nouns().line() + " to remove first."));
  }

  private void mark() {
    List<Spot> spots = selectedCells();
    if (spots.isEmpty()) {
      desk.refuse("Select the cells to mark as " + grid.nouns().mark() + " first.");
      return;
    }
    change(
        settings -> {
          Grid.Sheet sheet = grid.sheet(settings);
          return grid.marked(
              settings,
              spots,
              !spots.stream().allMatch(spot -> sheet.cells().apply(spot).marked()));
        });
  }

  private Spot corner() {
    List<Spot> spots = selectedCells();
    return new Spot(
        spots.stream().mapToInt(Spot::row).min().orElse(0),
        spots.stream().mapToInt(Spot::column).min().orElse(0));
  }

  /** The smallest block that holds the selected cells, as a spreadsheet takes it. */
  private String block(BiFunction<Spot, Boolean, String> text) {
    Set<Spot> spots = Set.copyOf(selectedCells());
    Spot corner = corner();
    int bottom = spots.stream().mapToInt(Spot::row).max().orElse(-1);
    int right = spots.stream().mapToInt(Spot::column).max().orElse(-1);
    return IntStream.rangeClosed(corner.row(), bottom)
        .mapToObj(
            row ->
                IntStream.rangeClosed(corner.column(), right)
                    .mapToObj(column -> new Spot(row, column))
                    .map(spot -> text.apply(spot, spots.contains(spot)))
                    .collect(Collectors.joining("\t")))
        .collect(Collectors.joining("\n"));
  }

  private void copy() {
    ClipboardContent content = new ClipboardContent();
    content.putString(block((spot, selected) -> table.exact(spot)));
    Clipboard.getSystemClipboard().setContent(content);
  }

  private void clear() {
    if (!selectedCells().isEmpty()) {
      change(
          settings ->
              grid.pasted(
                  settings,
                  corner(),
                  block((spot, selected) -> selected ? "0" : table.exact(spot))));
    }
  }

  private void paste() {
    String text = Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
    change(settings -> grid.pasted(settings, corner(), text));
  }

  private void save() {
    Settings settings = desk.workspace().scenario().settings(study);
    desk.save(
        "Save as CSV",
        study.id(),
        List.of("csv"),
        (file, work) -> AtomicFile.writeText(file, out -> out.write(grid.text(settings))));
  }
}
