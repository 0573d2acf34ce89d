package org.fahan.ui;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TitledPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.fahan.study.Group;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.text.Markup;
import org.fahan.ui.state.Desk;
import org.fahan.ui.widgets.ParameterControl;
import org.fahan.ui.widgets.RichText;
import org.fahan.ui.widgets.SeedControl;
import org.fahan.ui.widgets.Widgets;

/** The sliders of the study on show, under their headings, and its seed. */
final class SidePanel extends VBox {
  private final Desk desk;
  private final Map<Study<?>, Sliders> built = new HashMap<>();

  private record Sliders(ScrollPane pane, List<ParameterControl> controls) {}

  SidePanel(Desk desk) {
    this.desk = desk;
    getStyleClass().add("side-panel");
    getChildren().addAll(new Region(), new SeedControl(desk));
    desk.workspace()
        .scenarioProperty()
        .subscribe(
            scenario -> {
              Sliders sliders = built.computeIfAbsent(scenario.study(), this::build);
              sliders.controls().forEach(control -> control.show(scenario.settings()));
              if (!getChildren().get(0).equals(sliders.pane())) {
                getChildren().set(0, sliders.pane());
              }
            });
  }

  private Sliders build(Study<?> study) {
    VBox column = Widgets.styled(new VBox(), "column");
    List<ParameterControl> controls = new ArrayList<>();
    for (Group group : study.groups()) {
      VBox members = Widgets.styled(new VBox(), "members");
      Runnable fill =
          () ->
              group.parameters().stream()
                  .map(each -> ParameterControl.of(desk, study, each, false))
                  .forEach(
                      control -> {
                        controls.add(control);
                        members.getChildren().add(control);
                      });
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
    return new Sliders(Widgets.scrolling(column), controls);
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
    box.setOnAction(event -> desk.workspace().link(box.isSelected()));
    return box;
  }
}
