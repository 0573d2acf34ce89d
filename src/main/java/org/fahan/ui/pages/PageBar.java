package org.fahan.ui.pages;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.control.Labeled;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import org.fahan.chart.paint.Fonts;
import org.fahan.chart.paint.Look;
import org.fahan.study.Page;
import org.fahan.study.TabPages;
import org.fahan.study.TabPages.Stop;
import org.fahan.text.Markup;
import org.fahan.text.Numbers;
import org.fahan.ui.state.Preferences;
import org.fahan.ui.state.Workspace;
import org.fahan.ui.widgets.Widgets;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The pages of the tab on show: the first few as tabs, the deeper ones in menus, and About. */
final class PageBar extends HBox {
  private static final double LEAST_FONT = 10.5;

  private final Workspace workspace;
  private final ObservableValue<Look> look;
  private final ToggleGroup group = new ToggleGroup();
  private final Map<Page.Depth, MenuButton> menus = new EnumMap<>(Page.Depth.class);
  private TabPages pages = new TabPages(List.of());
  private List<Stop> tabs = List.of();

  PageBar(Workspace workspace, ObservableValue<Look> look) {
    this.workspace = workspace;
    this.look = look;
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
    workspace
        .scenarioProperty()
        .map(each -> List.of(each.study(), each.page()))
        .subscribe(place -> follow());
    look.subscribe(each -> fit());
    widthProperty().subscribe(width -> Platform.runLater(this::fit));
  }

  /** Smaller type, and never a second row, which would take its height from the charts. */
  private void fit() {
    Text names =
        new Text(
            getChildren().stream()
                .map(node -> node instanceof Labeled each ? each.getText() : "")
                .collect(Collectors.joining()));
    names.setFont(Font.font(Fonts.FAMILY, 100));
    double ems =
        names.getLayoutBounds().getWidth() / 100 + 1.5 * tabs.size() + 2.6 * menus.size() + 2.5;
    double usual = 1.04 * Preferences.FONT * look.getValue().scale();
    double size = getWidth() == 0 ? usual : Math.min(usual, Math.max(LEAST_FONT, getWidth() / ems));
    setStyle("-fx-font-size: " + Numbers.exact(Math.floor(2 * size) / 2) + "px;");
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
    TabPages next = TabPages.of(workspace.studies(), workspace.study());
    List<Stop> before = tabs;
    pages = next;
    tabs =
        Stream.concat(
                pages.at(Page.Depth.MAIN).stream(), pages.stops().stream().filter(Stop::isAbout))
            .toList();
    if (!tabs.equals(before)) {
      build();
    }
    Stop shown = shown();
    menus.forEach(
        (depth, menu) -> {
          boolean here = pages.at(depth).contains(shown);
          menu.getItems().setAll(pages.at(depth).stream().map(this::item).toList());
          menu.setText(depth.title() + (here ? ": " + Markup.plain(shown.page().title()) : ""));
          menu.pseudoClassStateChanged(PseudoClass.getPseudoClass("selected"), here);
        });
    group.selectToggle(tabs.contains(shown) ? group.getToggles().get(tabs.indexOf(shown)) : null);
    fit();
  }

  private void build() {
    List<ToggleButton> buttons = tabs.stream().map(this::button).toList();
    group.getToggles().setAll(buttons);
    int inView = pages.at(Page.Depth.MAIN).size();
    getChildren().setAll(buttons.subList(0, inView));
    getChildren().add(Widgets.growing(new Region()));
    menus.clear();
    for (Page.Depth depth : Page.Depth.values()) {
      if (depth != Page.Depth.MAIN && !pages.at(depth).isEmpty()) {
        MenuButton menu = Widgets.styled(new MenuButton(), "flat");
        menu.setId("pages-" + depth.name().toLowerCase(Locale.ROOT));
        menu.setMinWidth(USE_PREF_SIZE);
        menus.put(depth, menu);
        getChildren().add(menu);
      }
    }
    getChildren().addAll(buttons.subList(inView, buttons.size()));
  }

  private MenuItem item(Stop stop) {
    MenuItem item = Widgets.item(Markup.plain(stop.page().title()), () -> go(stop));
    item.setId("page-" + stop.page().id());
    return item;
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
