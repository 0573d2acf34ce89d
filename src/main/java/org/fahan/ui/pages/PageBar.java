package org.fahan.ui.pages;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.css.PseudoClass;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import org.fahan.chart.paint.Fonts;
import org.fahan.study.Page;
import org.fahan.study.TabPages;
import org.fahan.study.TabPages.Stop;
import org.fahan.text.Markup;
import org.fahan.text.Numbers;
import org.fahan.ui.state.Desk;
import org.fahan.ui.state.Preferences;
import org.fahan.ui.state.Workspace;
import org.fahan.ui.widgets.Widgets;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/**
 * The pages of the tab on show: the first few as tabs, and the others in menus. The class view has
 * one menu, and so has the full view where there is no room for more.
 */
final class PageBar extends HBox {
  private static final double LEAST_FONT = 10.5;

  private final Desk desk;
  private final Workspace workspace;
  private final ToggleGroup group = new ToggleGroup();
  private final Map<String, MenuButton> menus = new LinkedHashMap<>();
  private TabPages pages = new TabPages(List.of());
  private List<Stop> tabs = List.of();
  private List<Object> built = List.of();

  PageBar(Desk desk) {
    this.desk = desk;
    workspace = desk.workspace();
    getStyleClass().add("page-bar");
    setMinWidth(0);
    group
        .selectedToggleProperty()
        .subscribe(
            (before, now) -> {
              if (now != null) {
                go(tabs.get(group.getToggles().indexOf(now)));
              }
            });
    Stream.of(workspace.changes(), desk.look(), desk.preferences().everything())
        .forEach(each -> each.subscribe((before, now) -> follow()));
    widthProperty().subscribe((before, now) -> Platform.runLater(this::follow));
    follow();
  }

  private Stop shown() {
    return pages.find(workspace.study(), workspace.page());
  }

  private void go(Stop stop) {
    if (!stop.study().equals(workspace.study()) || !stop.page().equals(workspace.page())) {
      workspace.show(stop.study(), stop.page());
    }
  }

  void turn(int steps) {
    go(
        pages
            .stops()
            .get(Math.floorMod(pages.stops().indexOf(shown()) + steps, pages.stops().size())));
  }

  private void follow() {
    pages =
        TabPages.of(workspace.studies(), workspace.study(), workspace.page(), workspace.settings());
    List<Object> state =
        List.of(pages, shown(), desk.showsEverything(), getWidth(), desk.look().get());
    if (state.equals(built)) {
      return;
    }
    built = state;
    double usual = 1.04 * Preferences.FONT * desk.look().get().scale();
    boolean spread = desk.showsEverything() && (getWidth() == 0 || usual * ems(true) <= getWidth());
    arrange(spread);
    // Smaller type, and never a second row, which would take its height from the charts.
    double size =
        getWidth() == 0 ? usual : Math.min(usual, Math.max(LEAST_FONT, getWidth() / ems(spread)));
    setStyle("-fx-font-size: " + Numbers.exact(Math.floor(2 * size) / 2) + "px;");
  }

  /** A menu that holds the page on show bears its name. */
  private String label(String menu, boolean spread) {
    return shown().menu(spread).equals(menu) ? Markup.plain(shown().title()) : menu;
  }

  private double ems(boolean spread) {
    List<String> names =
        pages.stops().stream()
            .map(
                stop ->
                    stop.menu(spread).isEmpty()
                        ? stop.title() + "   "
                        : label(stop.menu(spread), spread) + "       ")
            .distinct()
            .toList();
    Text text = new Text(String.join("", names));
    text.setFont(Font.font(Fonts.FAMILY, 100));
    return text.getLayoutBounds().getWidth() / 100 + 0.7 * names.size() + 2;
  }

  private void arrange(boolean spread) {
    List<Stop> inView = pages.stops().stream().filter(stop -> stop.menu(spread).isEmpty()).toList();
    List<String> names =
        pages.stops().stream()
            .map(stop -> stop.menu(spread))
            .filter(name -> !name.isEmpty())
            .distinct()
            .toList();
    // What stays the same is left alone, since it may have the focus.
    if (!inView.equals(tabs) || !names.equals(List.copyOf(menus.keySet()))) {
      tabs = inView;
      List<ToggleButton> buttons = tabs.stream().map(this::button).toList();
      int front = (int) tabs.stream().filter(Stop::isInFront).count();
      group.getToggles().setAll(buttons);
      menus.clear();
      names.forEach(name -> menus.put(name, menu(name, spread)));
      getChildren().setAll(buttons.subList(0, front));
      getChildren().add(Widgets.growing(new Region()));
      getChildren().addAll(menus.values());
      getChildren().addAll(buttons.subList(front, buttons.size()));
    }
    menus.forEach(
        (name, menu) -> {
          menu.setText(label(name, spread));
          menu.pseudoClassStateChanged(
              PseudoClass.getPseudoClass("selected"), shown().menu(spread).equals(name));
        });
    group.selectToggle(
        tabs.contains(shown()) ? group.getToggles().get(tabs.indexOf(shown())) : null);
  }

  private MenuButton menu(String name, boolean spread) {
    Supplier<List<Stop>> held =
        () -> pages.stops().stream().filter(stop -> stop.menu(spread).equals(name)).toList();
    MenuButton menu = Widgets.styled(new MenuButton(), "flat");
    menu.setId(
        "pages-" + (spread ? held.get().get(0).depth().name().toLowerCase(Locale.ROOT) : "more"));
    menu.setMinWidth(USE_PREF_SIZE);
    return Widgets.filling(
        menu,
        () -> {
          List<MenuItem> items = new ArrayList<>();
          for (Stop stop : held.get()) {
            MenuItem item =
                Widgets.item(
                    Markup.plain(
                        stop.title()
                            + (!spread && stop.depth() == Page.Depth.CHECK
                                ? " (" + stop.paper() + ")"
                                : "")),
                    () -> go(stop));
            item.setId("page-" + stop.page().id());
            items.add(item);
          }
          if (!spread && !workspace.explorer().lessons().isOpen()) {
            BooleanProperty everything = desk.preferences().everything();
            items.add(new SeparatorMenuItem());
            items.add(
                Widgets.item(
                    everything.get() ? "Back to the class view" : "Show everything",
                    () -> everything.set(!everything.get())));
          }
          return items;
        });
  }

  private ToggleButton button(Stop stop) {
    ToggleButton button = Widgets.tab(Markup.plain(stop.page().title()));
    button.setId("page-" + stop.page().id());
    button.setGraphic(stop.isAbout() ? new FontIcon(Feather.INFO) : null);
    // With a menu's page on show no tab is chosen, and Tab must still reach them.
    button
        .focusTraversableProperty()
        .bind(button.selectedProperty().or(group.selectedToggleProperty().isNull()));
    return button;
  }
}
