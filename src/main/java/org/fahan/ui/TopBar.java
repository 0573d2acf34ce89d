package org.fahan.ui;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.text.Markup;
import org.fahan.ui.state.Desk;
import org.fahan.ui.state.Preferences;
import org.fahan.ui.state.Workspace;
import org.fahan.ui.widgets.Widgets;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The tabs, and what acts on the study on show: preset, reset, pin and export. */
final class TopBar extends HBox {
  /**
   * In less room than this, the buttons keep only their icons, so that a preset's name stays whole.
   */
  private static final double ROOMY_EMS = 75;

  private final Workspace workspace;
  private final BooleanProperty home;
  private final ToggleGroup tabs = new ToggleGroup();
  private final List<Studies.Entry> hosts;

  TopBar(Desk desk, Exports exports, BooleanProperty home) {
    workspace = desk.workspace();
    this.home = home;
    hosts = workspace.studies().entries().stream().filter(Studies.Entry::isTab).toList();
    getStyleClass().add("top-bar");
    Button start = Widgets.icon(Feather.HOME, "Start screen", () -> home.set(true));
    start.setId("home");
    getChildren().add(start);
    for (Studies.Entry study : hosts) {
      ToggleButton tab = Widgets.tab(study.title());
      tab.setId("tab-" + study.id());
      Widgets.tip(tab, () -> Markup.plain(study.description()));
      tab.setToggleGroup(tabs);
      tab.focusTraversableProperty().bind(tab.selectedProperty().or(home));
      getChildren().add(tab);
    }
    tabs.selectedToggleProperty()
        .addListener((value, before, now) -> show(tabs.getToggles().indexOf(now)));

    MenuButton export = new MenuButton("Export", new FontIcon(Feather.DOWNLOAD));
    export.setId("export");
    export.setMinWidth(USE_PREF_SIZE);
    HBox actions = new CaseActions(desk, "", false);
    actions.getChildren().add(export);
    actions.visibleProperty().bind(home.not());
    getChildren().addAll(Widgets.growing(new Region()), actions);
    home.subscribe((before, now) -> follow());
    Stream.of(widthProperty(), desk.look())
        .forEach(
            each ->
                each.subscribe(
                    (before, now) ->
                        pseudoClassStateChanged(
                            PseudoClass.getPseudoClass("tight"),
                            getWidth()
                                < ROOMY_EMS * Preferences.FONT * desk.look().get().scale())));

    Widgets.filling(export, () -> exports.items(workspace.study()));
    workspace.scenarioProperty().subscribe(scenario -> follow());
  }

  int tabCount() {
    return hosts.size();
  }

  String tabTitle(int tab) {
    return hosts.get(tab).title();
  }

  void show(int tab) {
    if (tab >= 0 && !hosts.get(tab).id().equals(workspace.study().tab().id())) {
      workspace.explorer().showTab(hosts.get(tab).study().get());
    }
    home.set(home.get() && tab < 0);
  }

  private void follow() {
    Study<?> study = workspace.study();
    tabs.selectToggle(
        home.get()
            ? null
            : tabs.getToggles()
                .get(hosts.stream().map(Studies.Entry::id).toList().indexOf(study.tab().id())));
  }
}
