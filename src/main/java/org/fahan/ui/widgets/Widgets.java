package org.fahan.ui.widgets;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.collections.FXCollections;
import javafx.css.PseudoClass;
import javafx.event.EventHandler;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.control.skin.TextAreaSkin;
import javafx.scene.control.skin.TextFieldSkin;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.fahan.text.Internal;
import org.fahan.text.Markup;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Small controls, each with the name that a screen reader says. */
public final class Widgets {
  private Widgets() {}

  public static Button button(String text, Runnable action) {
    Button button = new Button(text);
    button.setMnemonicParsing(false);
    button.setMinWidth(Region.USE_PREF_SIZE);
    button.setOnAction(event -> action.run());
    return button;
  }

  public static Button button(String text, Feather icon, Runnable action) {
    Button button = button(text, action);
    button.setGraphic(new FontIcon(icon));
    return button;
  }

  public static Button icon(Feather icon, String name, Runnable action) {
    return named(styled(button("", icon, action), "flat", "icon"), name);
  }

  public static <C extends Control> C named(C control, String name) {
    control.setAccessibleText(name);
    return tip(control, () -> name);
  }

  /** Each tooltip has a scene of its own, so it is made only when the pointer first comes. */
  @Internal
  public static <N extends Node> N tip(N node, Supplier<String> text) {
    onFirstHover(
        node,
        () -> {
          Tooltip tip = new Tooltip();
          tip.setOnShowing(event -> tip.setText(text.get()));
          Tooltip.install(node, tip);
        });
    return node;
  }

  /** A menu whose items are made each time that it opens. */
  @Internal
  public static MenuButton filling(MenuButton menu, Supplier<List<MenuItem>> items) {
    // A menu without items would never open.
    menu.getItems().setAll(new MenuItem());
    menu.setOnShowing(event -> menu.getItems().setAll(items.get()));
    return menu;
  }

  static void onFirstHover(Node node, Runnable action) {
    node.addEventHandler(
        MouseEvent.MOUSE_ENTERED,
        new EventHandler<>() {
          @Override
          public void handle(MouseEvent event) {
            node.removeEventHandler(MouseEvent.MOUSE_ENTERED, this);
            action.run();
          }
        });
  }

  public static <N extends Node> N styled(N node, String... styles) {
    node.getStyleClass().addAll(styles);
    return node;
  }

  public static <N extends Node> N growing(N node) {
    HBox.setHgrow(node, Priority.ALWAYS);
    VBox.setVgrow(node, Priority.ALWAYS);
    return node;
  }

  /** One of a row of tabs: a click on the chosen one leaves it chosen. */
  public static ToggleButton tab(String text) {
    ToggleButton tab =
        new ToggleButton(text) {
          @Override
          public void fire() {
            setSelected(true);
          }
        };
    tab.setMinWidth(Region.USE_PREF_SIZE);
    // Tab stops once in the row, and the arrow keys move along it.
    tab.focusTraversableProperty().bind(tab.selectedProperty());
    return styled(tab, "tab-button");
  }

  public static MenuItem item(String text, Runnable action) {
    MenuItem item = new MenuItem(text);
    item.setMnemonicParsing(false);
    item.setOnAction(event -> action.run());
    return item;
  }

  /** A box for a few lines of a user's own words. Tab leaves it, as it does any other control. */
  @Internal
  public static TextArea writing(String name, String text, int rows) {
    TextArea area = Widgets.skinned(new TextArea(text));
    area.setAccessibleText(name);
    area.setWrapText(true);
    area.setPrefRowCount(rows);
    area.setMinHeight(Region.USE_PREF_SIZE);
    area.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.TAB && !event.isControlDown()) {
            event.consume();
            area.fireEvent(
                new KeyEvent(
                    KeyEvent.KEY_PRESSED,
                    "",
                    "",
                    KeyCode.TAB,
                    event.isShiftDown(),
                    true,
                    false,
                    false));
          }
        });
    return area;
  }

  /** Takes the focus, and shows the ring that Tab would have given it. */
  @Internal
  public static void focus(Node node) {
    PseudoClass reached = PseudoClass.getPseudoClass("reached");
    node.requestFocus();
    node.pseudoClassStateChanged(reached, true);
    node.focusedProperty()
        .addListener(
            new InvalidationListener() {
              @Override
              public void invalidated(javafx.beans.Observable focused) {
                node.pseudoClassStateChanged(reached, false);
                focused.removeListener(this);
              }
            });
  }

  /** A control under its name. */
  @Internal
  public static VBox labelled(String name, Node control) {
    Label label = styled(new Label(name), "field-name");
    label.setLabelFor(control);
    label.setWrapText(true);
    label.setMinHeight(Region.USE_PREF_SIZE);
    control.setAccessibleText(name);
    return styled(new VBox(label, control), "labelled");
  }

  @Internal
  public static HBox row(Node... nodes) {
    return styled(new HBox(nodes), "row");
  }

  @Internal
  public static <N extends Node> N identified(N node, String id) {
    node.setId(id);
    return node;
  }

  /** Words of a user's own, which are shown as they were typed, with no markup. */
  @Internal
  public static Label typed(String text, String style) {
    Label label = styled(new Label(text), style);
    label.setWrapText(true);
    label.setMinHeight(Region.USE_PREF_SIZE);
    return label;
  }

  /** A menu that keeps its width, with items that are made each time that it opens. */
  @Internal
  public static MenuButton menu(String id, String text, Supplier<List<MenuItem>> items) {
    MenuButton menu = identified(new MenuButton(text), id);
    menu.setMinWidth(Region.USE_PREF_SIZE);
    menu.setMnemonicParsing(false);
    return filling(menu, items);
  }

  /** A hidden node takes no room. */
  public static void show(Node node, boolean shown) {
    node.setVisible(shown);
    node.setManaged(shown);
  }

  public static <T> ComboBox<T> choices(String name, List<T> items, Function<T, String> markup) {
    ComboBox<T> box = new ComboBox<>(FXCollections.observableArrayList(items));
    box.setAccessibleText(name);
    box.setVisibleRowCount(14);
    box.setCellFactory(list -> new MarkupCell<>(markup));
    box.setButtonCell(new MarkupCell<>(markup));
    return box;
  }

  /** A vertical scroll pane that brings the focused control into view. */
  public static ScrollPane scrolling(Region content) {
    ScrollPane pane = new ScrollPane(content);
    pane.setFitToWidth(true);
    // The skin caches its view as one picture, and would draw all of it again for each move of a
    // thumb.
    pane.skinProperty()
        .subscribe(
            (before, skin) -> pane.getChildrenUnmodifiable().forEach(part -> part.setCache(false)));
    pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    content.addEventFilter(
        KeyEvent.KEY_RELEASED,
        event -> {
          if (event.getCode() == KeyCode.TAB && event.getTarget() instanceof Node focused) {
            reveal(pane, focused);
          }
        });
    return growing(pane);
  }

  /** Whether the node is in a pane that has more than it can show. */
  @Internal
  public static boolean scrolls(Node node) {
    return Stream.iterate(node, Objects::nonNull, Node::getParent)
        .anyMatch(
            each ->
                each instanceof ScrollPane pane
                    && pane.getContent().getLayoutBounds().getHeight()
                        > pane.getViewportBounds().getHeight() + 1);
  }

  /** Scrolls as little as shows the node, or its top if it is too tall. */
  public static void reveal(ScrollPane pane, Node node) {
    Bounds place = pane.getContent().sceneToLocal(node.localToScene(node.getLayoutBounds()));
    double seen = pane.getViewportBounds().getHeight();
    double hidden = pane.getContent().getLayoutBounds().getHeight() - seen;
    if (hidden > 0) {
      double top =
          Math.min(
              place.getMinY() - 28,
              Math.max(pane.getVvalue() * hidden, place.getMaxY() + 12 - seen));
      pane.setVvalue(Math.max(0, Math.min(1, top / hidden)));
    }
  }

  private static final class MarkupCell<T> extends ListCell<T> {
    private final Function<T, String> markup;

    MarkupCell(Function<T, String> markup) {
      this.markup = markup;
    }

    @Override
    protected void updateItem(@Nullable T item, boolean empty) {
      super.updateItem(item, empty);
      String text = item == null || empty ? "" : markup.apply(item);
      boolean plain = text.equals(Markup.plain(text));
      setText(plain ? text : "");
      setGraphic(plain ? null : RichText.line(text));
      setAccessibleText(Markup.plain(text));
    }
  }

  /**
   * For every field of text. JavaFX may cache a field's style before it has a skin, and so without
   * its ink, which stays black in the dark theme (javafxports/openjdk-jfx issue 364).
   */
  @Internal
  public static <T extends TextInputControl> T skinned(T field) {
    field.setSkin(
        field instanceof TextArea area
            ? new TextAreaSkin(area)
            : new TextFieldSkin((TextField) field));
    return field;
  }
}
