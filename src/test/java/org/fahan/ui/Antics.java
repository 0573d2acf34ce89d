package org.fahan.ui;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.event.ActionEvent;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckBox;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ComboBox;
import javafx.scene.control.DialogPane;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.TitledPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import org.fahan.chart.Plot;
import org.fahan.study.Page;
import org.fahan.study.Study;
import org.fahan.study.Tables;
import org.fahan.study.lesson.Lessons;
import org.fahan.ui.pages.ChartCard;
import org.fahan.ui.state.Desk;
import org.fahan.ui.state.Preferences;

/** One random thing that a rough user might do, on the window's thread. */
record Antics(Driver app, Random random, Path folder) {
  private static final List<String> WORDS =
      List.of("", "1", "0,5", "-1", "=A1", "<b>Łódź</b>", "r_{", "**A longer line of words.");

  /** Back to the plain window. */
  void calm() {
    any("#lesson-close", Button.class, Button::fire);
    if (app.stage.isFullScreen()) {
      menu("Stage");
    }
    dialogs().forEach(pane -> pane.getScene().getWindow().hide());
    any(
        "#editor-use",
        Button.class,
        use -> {
          if (use.getParent().isVisible()) {
            use.fire();
          }
        });
    // Leaves the editor or the marks.
    menu(app.desk.workspace().studies().all().get(0).title());
    if (app.stage.getScene().lookup("#start") instanceof Region start && start.isVisible()) {
      any(".top-bar > .tab-button", ToggleButton.class, ToggleButton::fire);
    }
  }

  private void menu(String name) {
    ((MenuBar) app.stage.getScene().lookup(".menu-bar"))
        .getMenus().stream()
            .flatMap(menu -> menu.getItems().stream())
            .filter(item -> item.getText() != null && item.getText().startsWith(name))
            .filter(item -> !item.isDisable())
            .findFirst()
            .ifPresent(
                item -> {
                  if (item instanceof CheckMenuItem check) {
                    check.setSelected(!check.isSelected());
                  } else {
                    item.fire();
                  }
                });
  }

  private static List<DialogPane> dialogs() {
    return javafx.stage.Window.getWindows().stream()
        .map(window -> window.getScene().getRoot())
        .filter(DialogPane.class::isInstance)
        .map(DialogPane.class::cast)
        .toList();
  }

  /** The editor saves a lesson where it came from. */
  private Path copy(Path file) {
    try {
      return Files.copy(
          file, folder.resolve(file.getFileName()), StandardCopyOption.REPLACE_EXISTING);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void learn() {
    if (app.stage.getScene().lookup("#lesson-next") == null) {
      app.window.open(copy(Path.of("resources/lessons", any(Lessons.ids()) + Lessons.EXTENSION)));
    } else if (random.nextBoolean()) {
      key(
          app.stage.getScene().getRoot(),
          random.nextInt(4) == 0 ? KeyCode.PAGE_UP : KeyCode.PAGE_DOWN);
    } else {
      any(".lesson .button", Button.class, Button::fire);
    }
  }

  /** One step of an import: a file is opened, or its dialog is answered at random. */
  private void importTable() {
    if (dialogs().isEmpty()) {
      Study<?> study = app.desk.workspace().studies().find("expected-kin");
      app.desk.workspace().show(study, study.pages().get(0));
      app.stage
          .getScene()
          .getRoot()
          .lookupAll(".side-panel .titled-pane")
          .forEach(pane -> ((TitledPane) pane).setExpanded(true));
      app.chosen =
          Path.of(
              "src/test/resources/tables",
              any(List.of("hmd-two-years.txt", "life.csv", "workbook.xlsx", "hfd-two-years.txt")));
      any("#lifeTable", Button.class, Button::fire);
    }
    for (DialogPane pane : dialogs()) {
      for (Node node : pane.lookupAll(".combo-box")) {
        ComboBox<?> box = (ComboBox<?>) node;
        if (box.getValue() == null && !box.getItems().isEmpty()) {
          box.getSelectionModel().select(random.nextInt(box.getItems().size()));
        }
      }
      if (pane.lookup(random.nextInt(4) == 0 ? "#import-cancel" : "#import-use")
          instanceof Button answer) {
        answer.fire();
      }
    }
  }

  private void editMatrix() {
    Study<?> study = app.desk.workspace().studies().find("matrix");
    app.desk.workspace().show(study, study.page("matrix"));
    Clipboard.getSystemClipboard()
        .setContent(
            Map.of(
                DataFormat.PLAIN_TEXT,
                any(
                    List.of(
                        "0\t2\n0.5\t0",
                        "0\t0\n0\t0",
                        "1",
                        "x\t-1",
                        "0\t1\t5\n.3\t0\t0\n0\t.5\t.9"))));
    any(
        any(List.of("#grid-paste", "#grid-add", "#grid-remove", "#grid-mark")),
        ButtonBase.class,
        ButtonBase::fire);
  }

  /** The editor, or a button of it; among them Preview and those that lead to the sliders. */
  private void write() {
    menu(any(List.of("Write a lesson", "Add this view as a step", "Edit this lesson")));
    for (int presses = random.nextInt(4); presses > 0; presses--) {
      any(".editor .text-input", TextInputControl.class, field -> field.setText(any(WORDS)));
      any(".editor .button", Button.class, Button::fire);
    }
  }

  private void mark() {
    app.window.openAll(
        Stream.of("handed-in.html", "handed-in-from-a-browser.html", "lesson.lesson")
            .map(name -> copy(Path.of("src/test/resources/format-2", name)))
            .toList());
    any("#marks-screen .text-input", TextInputControl.class, field -> field.setText(any(WORDS)));
    any("#marks-screen .button", Button.class, Button::fire);
  }

  private void plot() {
    app.desk
        .workspace()
        .explorer()
        .view(
            app.desk.workspace().study(),
            viewing ->
                viewing.plotting(
                    Optional.of(
                        Plot.of(
                            Tables.OF_CHART + any(app.desk.workspace().study().charts()).id()))));
    app.desk.workspace().show(app.desk.workspace().study(), Page.DATA);
  }

  private void lookUp() {
    menu(any(List.of("Find a chart", "Earlier work")));
    for (DialogPane pane : dialogs()) {
      if (pane.lookup(".list-view") instanceof ListView<?> list && !list.getItems().isEmpty()) {
        list.getSelectionModel().select(random.nextInt(list.getItems().size()));
      }
    }
    confirm();
  }

  private static void key(Node target, KeyCode key) {
    target.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", key, false, false, false, false));
  }

  void anything() {
    Desk desk = app.desk;
    switch (random.nextInt(39)) {
      case 0, 1, 2, 3, 4 -> any(".slider", Slider.class, this::drag);
      case 5 -> any(".top-bar > .tab-button", ToggleButton.class, ToggleButton::fire);
      case 6, 7 -> any(".page-bar > .tab-button", ToggleButton.class, ToggleButton::fire);
      case 8 ->
          any(".page-bar > .menu-button", MenuButton.class, menu -> any(menu.getItems()).fire());
      case 9 -> any("#presets", MenuButton.class, presets -> any(items(presets)).fire());
      case 10 -> any("#pin", Button.class, Button::fire);
      case 11 ->
          any(List.<Runnable>of(
                  desk.workspace()::undo, desk.workspace()::undo, desk.workspace()::redo))
              .run();
      case 12 -> desk.stop();
      case 13 ->
          any(
              ".combo-box",
              ComboBox.class,
              box -> box.getSelectionModel().select(random.nextInt(box.getItems().size())));
      case 14 -> any(".entry", TextField.class, this::type);
      case 15 ->
          any(
              random.nextBoolean() ? ".parameter .button" : ".page-body .button",
              Button.class,
              Button::fire);
      case 16 -> any(".chart-card", ChartCard.class, this::poke);
      case 17 ->
          any(".titled-pane", TitledPane.class, pane -> pane.setExpanded(!pane.isExpanded()));
      case 18 -> any(List.<Runnable>of(this::resize, this::resize, this::restyle)).run();
      case 19, 20 -> any(".play-bar .button", Button.class, Button::fire);
      case 21, 22 ->
          any(
              ".chart-card",
              ChartCard.class,
              card ->
                  key(
                      card,
                      any(
                          List.of(
                              KeyCode.PLUS,
                              KeyCode.PLUS,
                              KeyCode.MINUS,
                              KeyCode.LEFT,
                              KeyCode.UP,
                              KeyCode.K,
                              KeyCode.L,
                              KeyCode.HOME))));
      case 23 -> any(".pin-row .button", Button.class, Button::fire);
      case 24 -> any(".check-box", CheckBox.class, CheckBox::fire);
      case 25, 26, 27 -> learn();
      case 28 -> menu(any(List.of("Stage", "Start screen", "Motion", "Reset", "Show everything")));
      case 29 -> importTable();
      case 30, 31 -> editMatrix();
      case 32, 33 -> write();
      case 34 -> mark();
      case 35 -> plot();
      case 36 -> lookUp();
      case 37 ->
          any(".lesson .text-input", TextInputControl.class, field -> field.setText(any(WORDS)));
      default -> export();
    }
  }

  private static List<MenuItem> items(MenuButton menu) {
    menu.show();
    menu.hide();
    return menu.getItems();
  }

  private <T> T any(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }

  private <T extends Node> void any(String selector, Class<T> type, Consumer<T> action) {
    app.stage.getScene().getRoot().applyCss();
    List<T> nodes =
        app.stage.getScene().getRoot().lookupAll(selector).stream()
            .filter(node -> type.isInstance(node) && !node.isDisabled())
            .sorted(Comparator.comparing(node -> node.getId() + node.getAccessibleText()))
            .map(type::cast)
            .toList();
    if (!nodes.isEmpty()) {
      action.accept(any(nodes));
    }
  }

  private void drag(Slider slider) {
    app.desk.drag().begin();
    for (int moves = random.nextInt(5); moves >= 0; moves--) {
      slider.adjustValue(
          slider.getMin()
              + (1.4 * random.nextDouble() - 0.2) * (slider.getMax() - slider.getMin()));
    }
    if (random.nextInt(4) > 0) {
      app.desk.drag().end();
    }
  }

  private void type(TextField field) {
    field.setText(any(List.of("0", "1", "0,5", "7", "-1", "NaN", "", "never", "1e300")));
    field.fireEvent(new ActionEvent());
  }

  private void poke(ChartCard card) {
    Node surface = card.getChildren().get(0);
    Point2D at =
        surface.localToScene(
            random.nextDouble() * card.getWidth(), random.nextDouble() * card.getHeight());
    for (var kind :
        List.of(MouseEvent.MOUSE_MOVED, MouseEvent.MOUSE_PRESSED, MouseEvent.MOUSE_RELEASED)) {
      surface.fireEvent(
          new MouseEvent(
              kind,
              at.getX(),
              at.getY(),
              0,
              0,
              MouseButton.PRIMARY,
              1,
              false,
              false,
              false,
              false,
              true,
              false,
              false,
              true,
              false,
              true,
              null));
    }
  }

  private void resize() {
    app.stage.setWidth(900 + random.nextInt(700));
    app.stage.setHeight(600 + random.nextInt(400));
  }

  private void restyle() {
    app.desk.preferences().dark().set(random.nextBoolean());
    app.desk.preferences().textSize().set(any(Preferences.TEXT_SIZES));
  }

  private void export() {
    any(
        "#export",
        MenuButton.class,
        menu ->
            any(items(menu).stream().filter(item -> !item.getText().startsWith("SOCSIM")).toList())
                .fire());
    confirm();
  }

  private static void confirm() {
    dialogs().stream()
        .filter(pane -> pane.lookup("#import-use") == null)
        .forEach(pane -> ((Button) pane.lookupButton(pane.getButtonTypes().get(0))).fire());
  }
}
