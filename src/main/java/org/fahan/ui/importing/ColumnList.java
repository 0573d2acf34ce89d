package org.fahan.ui.importing;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.fahan.files.demography.InterpretedTable;
import org.fahan.files.demography.TableChoice;
import org.fahan.study.TableImport;
import org.fahan.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/** Which column is what, with a list beside each to correct it, and questions about them all. */
final class ColumnList extends VBox {
  private static final String AS_SHOWN = "as the table shows";
  private static final List<String> UNITS =
      List.of(AS_SHOWN, "per 1", "per 100", "per 1000", "per 100000");

  private final Consumer<String> correct;
  private final ComboBox<String> measure =
      Widgets.choices("The figures are", InterpretedTable.MEASURES, InterpretedTable::title);
  private final ComboBox<String> unit = Widgets.choices("Unit of the rates", UNITS, each -> each);
  private final TextField total = Widgets.skinned(new TextField());
  private final ListView<InterpretedTable.Column> list = new ListView<>();
  private final Label title = Widgets.styled(new Label("Columns"), "part");
  private List<String> items = List.of();
  private boolean showing;

  ColumnList(Consumer<String> correct) {
    this.correct = correct;
    getStyleClass().add("columns");
    measure.setOnAction(event -> replace(InterpretedTable.MEASURES::contains, measure.getValue()));
    unit.setOnAction(event -> replace(UNITS::contains, unit.getValue().replace(AS_SHOWN, "")));
    measure.setPromptText("Choose one");
    total.setAccessibleText("Total fertility");
    total.setPromptText("children per woman");
    total
        .textProperty()
        .addListener(
            (value, before, now) ->
                replace(ColumnList::isTotal, now.isBlank() ? "" : "tfr=" + now.replace(";", "")));
    list.setCellFactory(view -> new ColumnCell());
    list.setAccessibleText("Columns");
    list.setFocusTraversable(false);
    getChildren()
        .addAll(
            question(measure, "measure"),
            question(total, "total"),
            title,
            Widgets.growing(list),
            question(unit, "unit"));
  }

  private static HBox question(Control answer, String id) {
    Label name = new Label(answer.getAccessibleText());
    name.setLabelFor(answer);
    name.setMinWidth(USE_PREF_SIZE);
    answer.setId("import-" + id);
    answer.setMaxWidth(Double.MAX_VALUE);
    return Widgets.styled(new HBox(name, Widgets.growing(answer)), "row");
  }

  private static boolean isTotal(String item) {
    return item.startsWith("tfr=");
  }

  void show(TableImport.Preview preview, String corrections) {
    showing = true;
    items = TableChoice.split(corrections);
    List<InterpretedTable.Column> columns = preview.understanding().columns();
    if (!list.getItems().equals(columns)) {
      list.getItems().setAll(columns);
    }
    list.refresh();
    measure.setValue(
        items.stream().filter(InterpretedTable.MEASURES::contains).findFirst().orElse(null));
    unit.setValue(items.stream().filter(UNITS::contains).findFirst().orElse(AS_SHOWN));
    Optional<String> stated = items.stream().filter(ColumnList::isTotal).findFirst();
    if (!total.isFocused()) {
      total.setText(stated.map(item -> item.substring("tfr=".length())).orElse(""));
    }
    Widgets.show(
        measure.getParent(),
        measure.getValue() != null
            || columns.stream().anyMatch(each -> each.role().equals(InterpretedTable.UNNAMED)));
    Widgets.show(
        total.getParent(),
        stated.isPresent() || preview.problem().filter(text -> text.contains("tfr=")).isPresent());
    // A stored part of a file has no columns left to correct.
    Stream.of(title, list, unit.getParent())
        .forEach(each -> Widgets.show(each, !columns.isEmpty()));
    showing = false;
  }

  private void replace(Predicate<String> old, String item) {
    if (!showing) {
      items = Stream.concat(items.stream().filter(old.negate()), Stream.of(item)).toList();
      correct.accept(TableChoice.join(items.stream()));
    }
  }

  private final class ColumnCell extends ListCell<InterpretedTable.Column> {
    ColumnCell() {
      // So that a long name is cut, and the list never scrolls sideways.
      setPrefWidth(0);
    }

    @Override
    protected void updateItem(InterpretedTable.@Nullable Column column, boolean empty) {
      super.updateItem(column, empty);
      setGraphic(column == null || empty ? null : row(column));
    }

    private HBox row(InterpretedTable.Column column) {
      Label name = new Label(column.name());
      Label example = Widgets.styled(new Label(column.example()), "example");
      name.setMnemonicParsing(false);
      example.setMnemonicParsing(false);
      name.setTooltip(new Tooltip(column.name()));
      VBox words = Widgets.growing(new VBox(name, example));
      words.setMinWidth(0);
      words.setPrefWidth(0);
      ComboBox<String> role =
          Widgets.styled(
              Widgets.choices(column.name() + " holds", column.roles(), InterpretedTable::title),
              "role");
      ComboBox<String> sex =
          Widgets.styled(
              Widgets.choices(column.name() + " is for", InterpretedTable.SEXES, each -> each),
              "sex");
      role.setId("import-role-" + (getIndex() + 1));
      role.setValue(column.role().isEmpty() ? null : column.role());
      sex.setValue(column.sex().orElse(null));
      Widgets.show(sex, column.sex().isPresent());
      Predicate<String> same =
          item ->
              item.toLowerCase(Locale.ROOT).startsWith(column.key().toLowerCase(Locale.ROOT) + "=");
      role.setOnAction(
          event ->
              replace(
                  same,
                  column.key()
                      + "="
                      + role.getValue()
                      + column
                          .sex()
                          .filter(one -> !one.equals("both"))
                          .map(one -> " " + one)
                          .orElse("")));
      sex.setOnAction(
          event -> replace(same, column.key() + "=" + role.getValue() + " " + sex.getValue()));
      return Widgets.styled(new HBox(words, sex, role), "row");
    }
  }
}
