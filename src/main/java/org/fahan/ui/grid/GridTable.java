package org.fahan.ui.grid;

import impl.org.controlsfx.tableview2.TableView2Skin;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.css.PseudoClass;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.Skin;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TextField;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.controlsfx.control.tableview2.TableView2;
import org.fahan.study.Grid;
import org.fahan.study.Grid.Spot;
import org.fahan.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/**
 * The cells of a grid, which take typing as a spreadsheet's do. Column −1 holds the names, and
 * stays in view.
 */
final class GridTable extends TableView2<Integer> {
  private static final PseudoClass MARKED = PseudoClass.getPseudoClass("marked");
  private static final double NAME_EMS = 10;
  private static final double LEAST_EMS = 4.1;
  private static final double MOST_EMS = 9;

  private final Grid.Nouns nouns;
  private final BiConsumer<Spot, String> typed;
  private final Consumer<Spot> clicked;
  private final ObjectProperty<Grid.Sheet> sheet =
      new SimpleObjectProperty<>(
          new Grid.Sheet(List.of(), spot -> new Grid.Content("", "", false), ""));
  private final Label ruler = new Label();
  private String firstKeys = "";
  private Spot anchor = new Spot(0, 0);

  GridTable(Grid.Nouns nouns, BiConsumer<Spot, String> typed, Consumer<Spot> clicked) {
    this.nouns = nouns;
    this.typed = typed;
    this.clicked = clicked;
    setId("grid");
    setAccessibleText(
        "Grid of " + nouns.line() + "s. Type to change a cell, or press Space for its slider.");
    setEditable(true);
    setMinSize(0, 0);
    setColumnFixingEnabled(true);
    getColumns().add(column(-1));
    getFixedColumns().add(getColumns().get(0));
    getSelectionModel().setCellSelectionEnabled(true);
    getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
    addEventHandler(KeyEvent.KEY_TYPED, this::startTyping);
    // Unlike a plain table, this one has no keys of its own, and takes no focus from a click.
    addEventHandler(KeyEvent.KEY_PRESSED, this::move);
    addEventFilter(
        MouseEvent.MOUSE_RELEASED,
        event -> {
          if (!isTyping()) {
            requestFocus();
          }
        });
    widthProperty().subscribe(width -> fit());
    ruler.fontProperty().subscribe(font -> fit());
  }

  /**
   * ControlsFX's rows ignore the text's size. A new fixed height would end the typing in a cell.
   */
  @Override
  protected Skin<?> createDefaultSkin() {
    return new TableView2Skin<>(this) {
      @Override
      public double getRowHeight(int row) {
        return Math.max(super.getRowHeight(row), Math.ceil(1.7 * ruler.getFont().getSize()));
      }
    };
  }

  void show(Grid.Sheet next) {
    List<String> before = sheet.get().names();
    int size = next.names().size();
    if (before.size() != size) {
      edit(-1, null);
      getSelectionModel().clearSelection();

      getItems().clear();
    }
    sheet.set(next);
    if (before.size() != size) {
      getColumns().remove(Math.min(size, before.size()) + 1, getColumns().size());
      getColumns().addAll(IntStream.range(before.size(), size).mapToObj(this::column).toList());
      getItems().setAll(IntStream.range(0, size).boxed().toList());
    }
    if (!before.equals(next.names())) {
      fit();
    }
  }

  private TableColumn<Integer, Integer> column(int index) {
    TableColumn<Integer, Integer> column =
        new TableColumn<>(index < 0 ? nouns.corner() : Integer.toString(index + 1));
    column.setGraphic(index < 0 ? ruler : null);
    column.setSortable(false);
    column.setReorderable(false);
    column.setCellValueFactory(row -> new ReadOnlyObjectWrapper<>(row.getValue()));
    column.setCellFactory(unused -> new Field(index));
    return column;
  }

  /** The columns share the width, down to what a number needs. */
  private void fit() {
    double em = ruler.getFont().getSize();
    double names =
        Math.min(
                NAME_EMS,
                Math.max(
                    6.5,
                    2
                        + 0.53
                            * sheet.get().names().stream()
                                .mapToInt(String::length)
                                .max()
                                .orElse(0)))
            * em;
    int size = getColumns().size() - 1;
    for (int i = 0; i <= size; i++) {
      getColumns()
          .get(i)
          .setPrefWidth(
              Math.floor(
                  i == 0
                      ? names
                      : Math.max(
                          LEAST_EMS * em,
                          Math.min(MOST_EMS * em, (getWidth() - names - 6) / size))));
    }
  }

  List<Spot> selected() {
    return getSelectionModel().getSelectedCells().stream()
        .filter(cell -> cell.getRow() >= 0 && cell.getColumn() >= 0)
        .map(cell -> new Spot(cell.getRow(), cell.getColumn() - 1))
        .toList();
  }

  void select(Spot spot) {
    if (spot.row() < getItems().size()) {
      getSelectionModel().clearAndSelect(spot.row(), getColumns().get(spot.column() + 1));
      requestFocus();
      reveal(spot);
    }
  }

  private void reveal(Spot spot) {
    if (lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
      flow.scrollTo(spot.row());
    }
    double before =
        getColumns().subList(1, Math.max(1, spot.column() + 1)).stream()
            .mapToDouble(TableColumn::getWidth)
            .sum();
    double through =
        before + getColumns().get(0).getWidth() + getColumns().get(spot.column() + 1).getWidth();
    for (Node node : lookupAll(".scroll-bar")) {
      if (node instanceof ScrollBar bar
          && bar.getOrientation() == Orientation.HORIZONTAL
          && bar.isVisible()
          && spot.column() >= 0) {
        bar.setValue(
            Math.max(
                0,
                Math.min(
                    Math.min(before, bar.getMax()),
                    Math.max(bar.getValue(), through - bar.getWidth() + 2))));
      }
    }
  }

  boolean isTyping() {
    return getEditingCell() != null;
  }

  String exact(Spot spot) {
    return spot.column() < 0
        ? sheet.get().names().get(spot.row())
        : sheet.get().cells().apply(spot).exact();
  }

  /** The arrows move, and with Shift select a block. Enter and F2 open the cell. */
  private void move(KeyEvent event) {
    if (isTyping() || event.isShortcutDown() || event.isAltDown()) {
      return;
    }
    int last = getItems().size() - 1;
    Spot from =
        selected().isEmpty()
            ? new Spot(0, -1)
            : new Spot(
                Math.max(0, getFocusModel().getFocusedCell().getRow()),
                Math.max(0, getFocusModel().getFocusedCell().getColumn()) - 1);
    Spot to =
        switch (event.getCode()) {
          case UP, KP_UP -> new Spot(Math.max(0, from.row() - 1), from.column());
          case DOWN, KP_DOWN -> new Spot(Math.min(last, from.row() + 1), from.column());
          case LEFT, KP_LEFT -> new Spot(from.row(), Math.max(-1, from.column() - 1));
          case RIGHT, KP_RIGHT -> new Spot(from.row(), Math.min(last, from.column() + 1));
          case HOME -> new Spot(from.row(), -1);
          case END -> new Spot(from.row(), last);
          case ENTER, F2 -> from;
          default -> null;
        };
    if (to == null) {
      return;
    }
    event.consume();
    anchor = selected().size() > 1 ? anchor : from;
    select(to);
    if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.F2) {
      edit(to.row(), getColumns().get(to.column() + 1));
    } else if (event.isShiftDown()) {
      getSelectionModel()
          .selectRange(
              anchor.row(),
              getColumns().get(anchor.column() + 1),
              to.row(),
              getColumns().get(to.column() + 1));
      getFocusModel().focus(to.row(), getColumns().get(to.column() + 1));
    }
  }

  private void startTyping(KeyEvent event) {
    String keys = event.getCharacter();
    if (!isTyping()
        && !event.isShortcutDown()
        && !keys.isBlank()
        && !Character.isISOControl(keys.charAt(0))) {
      selected().stream()
          .findFirst()
          .ifPresent(
              spot -> {
                firstKeys = keys;
                edit(spot.row(), getColumns().get(spot.column() + 1));
                event.consume();
              });
    }
  }

  /**
   * What is typed is taken on Enter, Tab, an arrow up or down, or a click elsewhere. Only Escape
   * drops it.
   */
  private final class Field extends TableCell<Integer, Integer> {
    private final int column;
    private final InvalidationListener following = changed -> paint();
    private @Nullable TextField input;

    Field(int column) {
      this.column = column;
      getStyleClass().add(column < 0 ? "name" : "number");
      sheet.addListener(new WeakInvalidationListener(following));
      setOnMouseClicked(
          event -> {
            if (column >= 0
                && isOnSheet()
                && event.getButton() == MouseButton.PRIMARY
                && !event.isShiftDown()
                && !event.isShortcutDown()) {
              clicked.accept(spot());
            }
          });
    }

    private Spot spot() {
      return new Spot(getIndex(), column);
    }

    private boolean isOnSheet() {
      return getIndex() >= 0 && Math.max(getIndex(), column) < sheet.get().names().size();
    }

    @Override
    protected void updateItem(@Nullable Integer row, boolean empty) {
      super.updateItem(row, empty);
      paint();
    }

    private void paint() {
      Grid.Content content =
          !isOnSheet()
              ? new Grid.Content("", "", false)
              : column < 0
                  ? new Grid.Content((getIndex() + 1) + "  " + exact(spot()), "", false)
                  : sheet.get().cells().apply(spot());
      setText(content.shown());
      setId(isOnSheet() ? "cell-" + (getIndex() + 1) + "-" + (column + 1) : null);
      pseudoClassStateChanged(MARKED, content.marked());
      // The mark is told by more than its colour.
      setAccessibleText(content.marked() ? content.exact() + ", " + nouns.mark() : null);
    }

    @Override
    public void startEdit() {
      super.startEdit();
      if (!isEditing() || input != null || !isOnSheet()) {
        return;
      }
      Spot spot = spot();
      TextField field =
          Widgets.skinned(new TextField(firstKeys.isEmpty() ? exact(spot) : firstKeys));
      input = field;
      field.setUserData(spot);
      field.setAccessibleText(
          column < 0 ? "Name" : "Row " + (spot.row() + 1) + ", column " + (column + 1));
      field.addEventFilter(KeyEvent.KEY_PRESSED, event -> leave(event, spot));
      setGraphic(field);
      setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
      applyCss();
      field.requestFocus();
      if (firstKeys.isEmpty()) {
        field.selectAll();
      } else {
        field.end();
      }
      firstKeys = "";
      field
          .focusedProperty()
          .subscribe(
              (before, focused) -> {
                if (!focused && field.equals(input)) {
                  cancelEdit();
                }
              });
    }

    private void leave(KeyEvent event, Spot from) {
      int last = getItems().size() - 1;
      int way = event.isShiftDown() ? -1 : 1;
      Spot to =
          switch (event.getCode()) {
            case ENTER, DOWN -> new Spot(Math.min(last, from.row() + 1), column);
            case UP -> new Spot(Math.max(0, from.row() - 1), column);
            case TAB -> new Spot(from.row(), Math.max(-1, Math.min(last, column + way)));
            case ESCAPE -> from;
            default -> null;
          };
      if (to != null) {
        event.consume();
        input = event.getCode() == KeyCode.ESCAPE ? null : input;
        cancelEdit();
        select(to);
      }
    }

    @Override
    public void cancelEdit() {
      TextField field = input;
      input = null;
      super.cancelEdit();
      setGraphic(null);
      setContentDisplay(ContentDisplay.LEFT);
      if (field != null
          && field.getUserData() instanceof Spot spot
          && Math.max(spot.row(), column) < sheet.get().names().size()
          && !field.getText().equals(exact(spot))) {
        typed.accept(spot, field.getText());
      }
    }
  }
}
