package org.fahan.ui.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import org.fahan.chart.Chart;
import org.fahan.chart.Viewport;
import org.fahan.chart.XyChart;
import org.fahan.study.ChartSpec;
import org.fahan.text.Markup;
import org.fahan.ui.widgets.Widgets;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A chart's buttons, menu and keys. The way home shows only once the reader has left it. */
final class ChartTools extends HBox {
  private static final double STEP = 0.1;
  private static final double ZOOM = 1.25;

  private final ChartSpec<?> spec;
  private final ChartCard.Host host;
  private final ChartViewing viewing;
  private final Runnable resize;
  private final ToggleButton log = Widgets.named(new ToggleButton("log"), "Logarithmic scale");
  private final FontIcon sizeIcon = new FontIcon(Feather.MAXIMIZE_2);
  private final FontIcon homeIcon = new FontIcon(Feather.HOME);
  private final Button home;
  private final MenuButton more;
  private List<String> labels = List.of();

  ChartTools(
      ChartSpec<?> spec,
      ChartCard.Host host,
      ChartViewing viewing,
      Runnable resize,
      Consumer<Boolean> setLog) {
    this.spec = spec;
    this.host = host;
    this.viewing = viewing;
    this.resize = resize;
    getStyleClass().add("tools");
    Widgets.show(Widgets.styled(log, "log"), false);
    log.setFocusTraversable(false);
    log.setOnAction(event -> setLog.accept(log.isSelected()));
    home = button(homeIcon, "Fit the axes to the data again", viewing::home, "home-axes");
    Widgets.show(home, false);
    more = new MenuButton("", new FontIcon(Feather.MORE_VERTICAL));
    Widgets.named(
        Widgets.styled(more, "flat", "icon", "no-arrow"),
        "Export, copy, read or zoom " + Markup.plain(spec.title()));
    more.getItems().setAll(items());
    more.setOnShowing(event -> more.getItems().setAll(items()));
    getChildren()
        .addAll(
            home, log, button(sizeIcon, "Enlarge or restore this chart", resize, "enlarge"), more);
    setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
  }

  private static Button button(FontIcon icon, String name, Runnable action, String style) {
    Button button = Widgets.icon(Feather.HOME, name, action);
    button.setGraphic(icon);
    button.setFocusTraversable(false);
    return Widgets.styled(button, style);
  }

  private List<MenuItem> items() {
    List<MenuItem> items = new ArrayList<>();
    items.add(Widgets.item("Export this chart…", () -> host.export(spec)));
    items.add(Widgets.item("Copy this chart", () -> host.copy(spec)));
    items.add(Widgets.item("Show its data", () -> host.showData(spec)));
    items.add(Widgets.item("Plot it yourself", () -> host.plot(spec)));
    if (viewing.hasAxes()) {
      items.add(new SeparatorMenuItem());
      items.add(Widgets.item("Zoom in (wheel or +)", () -> zoom(1 / ZOOM / ZOOM)));
      items.add(Widgets.item("Zoom out (wheel or −)", () -> zoom(ZOOM * ZOOM)));
      items.add(check("Lock the axes (K)", viewing.viewport().locked(), viewing::toggleLock));
    }
    if (!labels.isEmpty()) {
      Menu shown = new Menu("Show");
      for (String label : labels) {
        shown
            .getItems()
            .add(
                check(
                    Markup.plain(label),
                    !viewing.viewport().hidden().contains(label),
                    () -> viewing.toggle(label)));
      }
      items.add(shown);
    }
    return items;
  }

  private static MenuItem check(String text, boolean selected, Runnable action) {
    CheckMenuItem item = new CheckMenuItem(text);
    item.setMnemonicParsing(false);
    item.setSelected(selected);
    item.setOnAction(event -> action.run());
    return item;
  }

  void showMenu() {
    more.show();
  }

  void setEnlarged(boolean enlarged) {
    sizeIcon.setIconCode(enlarged ? Feather.MINIMIZE_2 : Feather.MAXIMIZE_2);
  }

  void setLabels(List<String> shown) {
    labels = shown;
  }

  void show(Chart chart, Optional<Boolean> chosenLog) {
    Viewport viewport = viewing.viewport();
    Widgets.show(log, chart instanceof XyChart xy && xy.offersLog());
    log.setSelected(chosenLog.orElse(chart instanceof XyChart xy && xy.logByDefault()));
    Widgets.show(home, chart instanceof XyChart && (viewport.hasRanges() || viewport.locked()));
    homeIcon.setIconCode(viewport.locked() ? Feather.LOCK : Feather.HOME);
  }

  /** A key while the card, or one of these buttons, has the focus. */
  void press(KeyEvent event, boolean onCard) {
    if (event.isShortcutDown() || event.isAltDown()) {
      if (event.getCode() == KeyCode.C && event.isShortcutDown() && !event.isShiftDown()) {
        host.copy(spec);
      }
    } else if (event.getCode() == KeyCode.ENTER && onCard) {
      resize.run();
    } else if (event.getCode() == KeyCode.L && log.isVisible()) {
      log.fire();
    } else if (onCard
        && viewing.hasAxes()
        && (event.isShiftDown() || !event.getCode().isArrowKey())
        && navigate(event.getCode())) {
      event.consume();
    }
  }

  private boolean navigate(KeyCode key) {
    switch (key) {
      case PLUS, ADD, EQUALS -> zoom(1 / ZOOM);
      case MINUS, SUBTRACT -> zoom(ZOOM);
      case LEFT -> pan(-STEP, 0);
      case RIGHT -> pan(STEP, 0);
      case UP -> pan(0, STEP);
      case DOWN -> pan(0, -STEP);
      case HOME, DIGIT0, NUMPAD0 -> viewing.home();
      case K -> viewing.toggleLock();
      default -> {
        return false;
      }
    }
    return true;
  }

  private void zoom(double factor) {
    viewing.move(axes -> axes.zoomed(factor, factor, 0.5, 0.5));
    viewing.finishSoon();
  }

  private void pan(double across, double up) {
    viewing.move(axes -> axes.panned(across, up));
    viewing.finishSoon();
  }
}
