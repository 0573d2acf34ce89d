package org.fahan.ui;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TitledPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.fahan.study.Group;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.text.Markup;
import org.fahan.ui.state.Desk;
import org.fahan.ui.widgets.ControlList;
import org.fahan.ui.widgets.RichText;
import org.fahan.ui.widgets.SeedControl;
import org.fahan.ui.widgets.Widgets;

/** The sliders of the study on show, under their headings, and its seed. */
final class SidePanel extends VBox {
  private final Desk desk;
  private final Map<Study<?>, Sliders> built = new HashMap<>();

  /** Every pane stays in the scene, so that a change of tab needs no new styling. */
  private final StackPane panes = Widgets.growing(new StackPane());

  private record Sliders(ScrollPane pane, List<ControlList> groups) {}

  SidePanel(Desk desk) {
    this.desk = desk;
    getStyleClass().add("side-panel");
    panes.setMinHeight(0);
    panes.setPrefSize(0, 0);
    getChildren().addAll(panes, new SeedControl(desk));
    desk.workspace()
        .scenarioProperty()
        .subscribe(
            scenario -> {
              Sliders sliders = sliders(scenario.study());
              for (ControlList group : sliders.groups()) {
                group
                    .show(scenario.settings())
                    .ifPresent(added -> Platform.runLater(() -> reveal(sliders.pane(), added)));
              }
              if (!sliders.pane().isVisible()) {
                panes
                    .getChildren()
                    .forEach(pane -> Widgets.show(pane, pane.equals(sliders.pane())));
                // Studies share ids, and a look-up takes the first.
                sliders.pane().toBack();
              }
            });
  }

  /** Builds a study's sliders out of sight, ahead of its first visit. */
  void prepare(Study<?> study) {
    sliders(study);
  }

  private Sliders sliders(Study<?> study) {
    return built.computeIfAbsent(
        study,
        key -> {
          Sliders made = build(study);
          Widgets.show(made.pane(), false);
          panes.getChildren().add(made.pane());
          return made;
        });
  }

  private Sliders build(Study<?> study) {
    VBox column = Widgets.styled(new VBox(), "column");
    List<ControlList> groups = new ArrayList<>();
    for (Group group : study.groups()) {
      VBox members = Widgets.styled(new VBox(), "members");
      Runnable fill =
          () -> {
            ControlList controls =
                new ControlList(
                    desk, study, members, false, settings -> study.sliders(group, settings));
            controls.show(desk.workspace().scenario().settings(study));
            groups.add(controls);
          };
      if (group.advanced()) {
        TitledPane folded = new TitledPane(Markup.plain(group.title()), members);
        folded.setExpanded(false);
        folded.setAnimated(false);
        // Built when first opened, which shortens the start.
        folded
            .expandedProperty()
            .addListener(
                (value, before, now) -> {
                  if (members.getChildren().isEmpty()) {
                    fill.run();
                  }
                });
        column.getChildren().add(folded);
      } else {
        fill.run();
        column.getChildren().addAll(new RichText(group.title(), "group-title"), members);
      }
    }
    desk.workspace().studies().sameSociety(study).stream()
        .findFirst()
        .ifPresent(other -> column.getChildren().add(0, link(other)));
    return new Sliders(Widgets.scrolling(column), groups);
  }

  private static void reveal(ScrollPane pane, Node control) {
    if (control.getScene() != null) {
      pane.applyCss();
      pane.layout();
      Widgets.reveal(pane, control);
    }
  }

  private CheckBox link(Studies.Entry other) {
    CheckBox box = Widgets.styled(new CheckBox("Same rates in " + other.title()), "link");
    box.setId("link");
    box.setTooltip(
        new Tooltip(
            "Both tabs are about the "
                + other.society()
                + ". While this is ticked, their shared sliders move together."));
    desk.workspace().linked().subscribe(box::setSelected);
    box.setOnAction(event -> desk.workspace().explorer().link(box.isSelected()));
    return box;
  }
}
