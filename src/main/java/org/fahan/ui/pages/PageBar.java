package org.fahan.ui.pages;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.FlowPane;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import org.fahan.chart.paint.Fonts;
import org.fahan.chart.paint.Look;
import org.fahan.study.Page;
import org.fahan.study.Study;
import org.fahan.text.Markup;
import org.fahan.text.Numbers;
import org.fahan.ui.state.Preferences;
import org.fahan.ui.state.Workspace;
import org.fahan.ui.widgets.Widgets;

/** The pages of the tab on show. Sweep, Data and About are those of the study in the side panel. */
final class PageBar extends FlowPane {
  private static final double LEAST_FONT = 12;

  private final Workspace workspace;
  private final ObservableValue<Look> look;
  private final ToggleGroup group = new ToggleGroup();
  private List<Stop> stops = List.of();

  private record Stop(Study<?> study, Page page) {}

  PageBar(Workspace workspace, ObservableValue<Look> look) {
    this.workspace = workspace;
    this.look = look;
    getStyleClass().add("page-bar");
    group
        .selectedToggleProperty()
        .addListener(
            (value, before, now) -> {
              if (now != null && !stops.get(group.getToggles().indexOf(now)).equals(shown())) {
                go(group.getToggles().indexOf(now));
              }
            });
    workspace.scenarioProperty().subscribe(scenario -> follow());
    look.subscribe(each -> fit());
    widthProperty().subscribe(width -> Platform.runLater(this::fit));
  }

  /** Smaller type before a second row, which would take its height from the charts. */
  private void fit() {
    Text names = new Text(String.join("", titles(stops)));
    names.setFont(Font.font(Fonts.FAMILY, 100));
    double ems = names.getLayoutBounds().getWidth() / 100 + 1.2 * stops.size();
    double size =
        Math.min(
            Preferences.FONT * look.getValue().scale(),
            getWidth() == 0 ? Preferences.FONT : Math.max(LEAST_FONT, getWidth() / ems));
    setStyle("-fx-font-size: " + Numbers.exact(Math.floor(2 * size) / 2) + "px;");
  }

  private Stop shown() {
    return new Stop(workspace.study(), workspace.page());
  }

  private void go(int index) {
    workspace.show(stops.get(index).study(), stops.get(index).page());
  }

  void turn(int pages) {
    go(Math.floorMod(stops.indexOf(shown()) + pages, stops.size()));
  }

  private List<Stop> stops() {
    Study<?> study = workspace.study();
    List<Stop> all = new ArrayList<>();
    for (Study<?> each : workspace.studies().inTab(study.tab())) {
      each.pages().stream()
          .filter(page -> !page.isCommon())
          .forEach(page -> all.add(new Stop(each, page)));
    }
    Set<String> common = new HashSet<>();
    for (Study<?> each : List.of(study, study.tab())) {
      each.pages().stream()
          .filter(page -> page.isCommon() && common.add(page.id()))
          .forEach(page -> all.add(new Stop(each, page)));
    }
    return all;
  }

  private void follow() {
    List<Stop> next = stops();
    boolean renamed = !titles(next).equals(titles(stops));
    stops = next;
    if (renamed) {
      List<ToggleButton> buttons = stops.stream().map(PageBar::button).toList();
      group.getToggles().setAll(buttons);
      getChildren().setAll(buttons);
      fit();
    }
    group.selectToggle(group.getToggles().get(stops.indexOf(shown())));
  }

  private static List<String> titles(List<Stop> stops) {
    return stops.stream().map(stop -> stop.page().title()).toList();
  }

  private static ToggleButton button(Stop stop) {
    ToggleButton button = Widgets.tab(Markup.plain(stop.page().title()));
    button.setId("page-" + stop.page().id());
    return button;
  }
}
