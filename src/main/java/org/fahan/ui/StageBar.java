package org.fahan.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import org.fahan.study.Group;
import org.fahan.study.Parameter;
import org.fahan.text.Markup;
import org.fahan.ui.pages.PageView;
import org.fahan.ui.state.Desk;
import org.fahan.ui.state.Workspace;
import org.fahan.ui.widgets.Widgets;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/**
 * The one row above the stage: tabs, pages, charts, lessons and sliders as menus, and the page's
 * controls.
 */
final class StageBar extends HBox {
  private final HBox controls = Widgets.growing(new HBox());

  StageBar(Desk desk, Menus.Parts parts, Runnable slidersChanged) {
    Workspace workspace = desk.workspace();
    getStyleClass().addAll("top-bar", "stage-bar");
    MenuButton place =
        menu(
            "stage-place",
            "",
            () -> {
              List<MenuItem> items = new ArrayList<>();
              for (int i = 0; i < parts.top().tabCount(); i++) {
                int tab = i;
                items.add(Widgets.item(parts.top().tabTitle(tab), () -> parts.top().show(tab)));
              }
              return items;
            });
    MenuButton page = menu("stage-page", "", () -> pages(workspace, parts.pages()));
    MenuButton lessons = menu("stage-lessons", "Lessons", () -> parts.lessonItems().get());
    MenuButton sliders =
        menu(
            "stage-sliders",
            "",
            () ->
                workspace.study().modelParameters(workspace.settings()).stream()
                    .filter(Parameter::canVary)
                    .<MenuItem>map(
                        each -> {
                          CheckMenuItem item =
                              new CheckMenuItem(
                                  Markup.plain(
                                      groupOf(workspace, each)
                                          + ": "
                                          + each.description().title()));
                          item.setSelected(
                              desk.preferences()
                                  .onStage(workspace.study(), workspace.settings())
                                  .contains(each));
                          item.setOnAction(
                              event -> {
                                desk.attempt(
                                    () ->
                                        desk.preferences()
                                            .toggleOnStage(
                                                workspace.study(), workspace.settings(), each));
                                slidersChanged.run();
                              });
                          return item;
                        })
                    .toList());
    sliders.setGraphic(new FontIcon(Feather.SLIDERS));
    Widgets.named(
        Widgets.styled(sliders, "icon", "no-arrow"), "Tick up to six sliders for the stage");
    workspace
        .scenarioProperty()
        .subscribe(
            scenario -> {
              place.setText(scenario.study().tab().title());
              page.setText(Markup.plain(scenario.page().title()));
            });
    Button leave =
        Widgets.icon(Feather.MINIMIZE, "Leave the stage (F5)", () -> parts.projector().set(false));
    leave.setId("leave-stage");
    controls.setMinWidth(0);
    controls.setAlignment(Pos.CENTER_LEFT);
    controls
        .getChildren()
        .subscribe(
            () -> controls.getChildren().forEach(strip -> HBox.setHgrow(strip, Priority.ALWAYS)));
    getChildren().addAll(place, page, controls, lessons, sliders, leave);
  }

  private static String groupOf(Workspace workspace, Parameter<?> parameter) {
    return workspace.study().groups().stream()
        .filter(
            group ->
                workspace.study().sliders(group, workspace.settings()).stream()
                    .anyMatch(each -> each.id().equals(parameter.id())))
        .map(Group::title)
        .findFirst()
        .orElse("");
  }

  /** Where the page's own controls go. */
  Pane controls() {
    return controls;
  }

  /** The charts of this page, and then the other pages. */
  private static List<MenuItem> pages(Workspace workspace, PageView view) {
    List<MenuItem> items = new ArrayList<>();
    if (workspace.page().charts().size() > 1) {
      workspace
          .page()
          .charts()
          .forEach(
              chart ->
                  items.add(
                      Widgets.item(
                          "Show: " + Markup.plain(chart.title()), () -> view.showOnStage(chart))));
      items.add(Widgets.item("Show all of this page", view::restore));
      items.add(new SeparatorMenuItem());
    }
    workspace
        .explorer()
        .pages()
        .stops()
        .forEach(
            stop ->
                items.add(
                    Widgets.item(
                        Markup.plain(stop.title()),
                        () -> workspace.show(stop.study(), stop.page()))));
    return items;
  }

  private static MenuButton menu(String id, String text, Supplier<List<MenuItem>> items) {
    return Widgets.styled(Widgets.menu(id, text, items), "flat");
  }
}
