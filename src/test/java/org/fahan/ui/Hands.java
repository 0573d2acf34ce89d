package org.fahan.ui;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Labeled;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Slider;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.TitledPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.controlsfx.control.CheckComboBox;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;
import org.fahan.text.Numbers;
import org.fahan.ui.widgets.ParameterControl;
import org.fahan.ui.widgets.Widgets;

/** The window's controls as a user finds them, and a real click or key for each kind. */
final class Hands {
  private final Driver app;

  Hands(Driver app) {
    this.app = app;
  }

  /** An open menu or dialog hides what is behind it. Call on the window's thread. */
  Map<String, Node> controls() {
    Map<String, Node> found = new LinkedHashMap<>();
    windows().stream().reduce((under, over) -> over).stream()
        .flatMap(window -> shown(window.getScene().getRoot()))
        .filter(Hands::isControl)
        .forEach(node -> found.putIfAbsent(name(node), node));
    return found;
  }

  private static List<Window> windows() {
    return Window.getWindows().stream()
        .filter(window -> window instanceof Stage || window instanceof ContextMenu)
        .toList();
  }

  static Stream<Node> shown(Node node) {
    if (!node.isVisible()) {
      return Stream.empty();
    }
    boolean whole =
        node instanceof TextInputControl
            || node instanceof ComboBox<?>
            || !(node instanceof Parent);
    return Stream.concat(
        Stream.of(node),
        whole
            ? Stream.empty()
            : ((Parent) node).getChildrenUnmodifiable().stream().flatMap(Hands::shown));
  }

  private static Optional<MenuItem> item(Node node) {
    return Optional.ofNullable((MenuItem) node.getProperties().get(MenuItem.class));
  }

  private static boolean isControl(Node node) {
    boolean chosen =
        node instanceof ToggleButton toggle
            && toggle.isSelected()
            && (toggle.getToggleGroup() != null || node.getStyleClass().contains("tab-button"));
    return !node.isDisabled()
        && !chosen
        && (node instanceof ButtonBase
            || node instanceof Slider
            || node instanceof TitledPane
            || node instanceof TextInputControl
            || node instanceof ComboBox<?> box && box.getItems().size() > 1
            || item(node)
                .filter(item -> !item.isDisable() && !(item instanceof SeparatorMenuItem))
                .isPresent());
  }

  private static boolean inParameter(Node node) {
    return Stream.iterate(node, Objects::nonNull, Node::getParent)
        .anyMatch(ParameterControl.class::isInstance);
  }

  /** Fills in what the open dialog leaves empty, and gives the button that sends it off. */
  Optional<Node> completeForm() {
    return windows().stream()
        .filter(window -> window != app.stage && window.getScene().getRoot() instanceof DialogPane)
        .findFirst()
        .flatMap(
            dialog -> {
              Parent form = dialog.getScene().getRoot();
              shown(form)
                  .forEach(
                      node -> {
                        if (node instanceof TextInputControl field && field.getText().isEmpty()) {
                          field.setText("Some words");
                        }
                      });
              return shown(form)
                  .filter(node -> node instanceof Button button && button.isDefaultButton())
                  .findFirst();
            });
  }

  private String name(Node node) {
    if (item(node).isPresent()) {
      MenuItem item = item(node).get();
      return item instanceof CheckMenuItem
              && item.getAccelerator() == null
              && !item.getText().matches("Motion|Lock.*")
          ? "tick"
          : item.getId() != null
              ? item.getId()
                  .replaceFirst("^preset-.*", "preset " + app.desk.workspace().study().id())
              : "item " + item.getText().replaceFirst("^(Show:|/).*", "$1");
    }
    if (inParameter(node) && node.getId() != null && !(node instanceof Button)) {
      return "parameter " + app.desk.workspace().study().id() + " " + node.getId();
    }
    String words =
        node instanceof Labeled labeled && !labeled.getText().isEmpty()
            ? labeled.getText()
            : node.getAccessibleText();
    String name =
        node.getId() == null || node.getId().equals("lesson-next")
            ? String.valueOf(words)
            : node.getId();
    String dialog =
        node.getScene().getWindow() instanceof Stage stage && stage != app.stage
            ? stage.getTitle() + ": "
            : "";
    return dialog
        + (node instanceof RadioButton && dialog.isEmpty()
            ? "choice"
            : name.endsWith(".fahan")
                ? "recent file"
                : name.replaceFirst(".*-play$", "slider-play")
                    .replaceFirst("^(Export, copy|Let |Figure|Remove figure|web-slider).*", "$1"));
  }

  void work(Node node) {
    if (node instanceof Slider slider) {
      press(
          node,
          app.get(() -> slider.getValue() + slider.getBlockIncrement() > slider.getMax())
              ? KeyCode.LEFT
              : KeyCode.RIGHT);
    } else if (node.getParent() instanceof CheckComboBox<?>) {
      app.click(node);
      app.click(app.lookup(".check-box-list-cell .check-box").query());
      app.type(KeyCode.ESCAPE);
    } else if (node instanceof ComboBox<?> box) {
      boolean first = app.get(() -> box.getSelectionModel().getSelectedIndex() <= 0);
      // The last of a short list may bring more controls, as a size of one's own does.
      int presses = first && box.getItems().size() == 4 && !inParameter(box) ? 3 : 1;
      IntStream.range(0, presses).forEach(i -> press(node, first ? KeyCode.DOWN : KeyCode.UP));
    } else if (node instanceof TextInputControl field) {
      app.act(
          () -> {
            field.requestFocus();
            field.selectAll();
          });
      app.targetWindow(field).write(app.get(() -> otherValue(field)), 0);
      app.type(KeyCode.TAB);
    } else {
      app.act(
          () ->
              Stream.iterate(node, Objects::nonNull, Node::getParent)
                  .filter(ScrollPane.class::isInstance)
                  .findFirst()
                  .ifPresent(
                      pane -> {
                        Widgets.reveal((ScrollPane) pane, node);
                        ((ScrollPane) pane).layout();
                      }));
      app.click(node instanceof TitledPane ? app.get(() -> node.lookup(".title")) : node);
    }
  }

  private void press(Node node, KeyCode key) {
    app.act(node::requestFocus);
    app.type(key);
  }

  private String otherValue(TextInputControl field) {
    Settings settings = app.desk.workspace().settings();
    return inParameter(field)
            && app.desk.workspace().study().parameter(field.getId().replace("-field", ""))
                instanceof Quantity quantity
        ? Numbers.exact(
            quantity
                .typed()
                .clamp(
                    settings.get(quantity) == quantity.slider().min()
                        ? quantity.slider().min() + quantity.step()
                        : quantity.slider().min()))
        : "7";
  }

  /**
   * All that can be read or seen, but not a control's own tick or text. Call on the window's
   * thread.
   */
  List<Object> seen(Node but) {
    return windows().stream()
        .flatMap(window -> shown(window.getScene().getRoot()))
        .filter(node -> node != but)
        .<Object>map(
            node ->
                node instanceof Text text
                    ? text.getText()
                    : node instanceof ImageView view
                            && view.getImage() != null
                            && view.getAccessibleText() != null
                        ? pixels(view.getImage())
                        : node instanceof TextInputControl field
                            ? field.getText()
                            : node.isDisabled())
        .toList();
  }

  private static int pixels(Image image) {
    int width = (int) image.getWidth();
    int[] all = new int[width * (int) image.getHeight()];
    image
        .getPixelReader()
        .getPixels(
            0, 0, width, all.length / width, PixelFormat.getIntArgbInstance(), all, 0, width);
    return Arrays.hashCode(all);
  }
}
