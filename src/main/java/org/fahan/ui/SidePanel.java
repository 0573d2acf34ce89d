package org.fahan.ui;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TitledPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.fahan.study.Group;
import org.fahan.study.Parameter;
import org.fahan.study.ParameterHelp;
import org.fahan.study.Settings;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.text.Markup;
import org.fahan.ui.state.Desk;
import org.fahan.ui.widgets.ControlList;
import org.fahan.ui.widgets.ParameterControl;
import org.fahan.ui.widgets.RichText;
import org.fahan.ui.widgets.SeedControl;
import org.fahan.ui.widgets.Widgets;

/**
 * The sliders of the study on show, under their headings: all of them, or the few that a class
 * needs.
 */
final class SidePanel extends VBox {
  private final Desk desk;
  private final ReadOnlyBooleanProperty projector;
  private final Map<Key, Sliders> built = new HashMap<>();
  private final Node seed;

  /** Every pane stays in the scene, so that a change of tab needs no new styling. */
  private final StackPane panes = Widgets.growing(new StackPane());

  private enum Mode {
    CLASS,
    FULL,
    STAGE
  }

  private record Key(Study<?> study, Mode mode) {}

  private record Sliders(ScrollPane pane, List<Consumer<Settings>> parts) {}

  SidePanel(Desk desk, ReadOnlyBooleanProperty projector, Node stageActions) {
    this.desk = desk;
    this.projector = projector;
    getStyleClass().add("side-panel");
    panes.setMinHeight(0);
    panes.setPrefSize(0, 0);
    seed = new VBox(new SeedControl(desk));
    getChildren().addAll(stageActions, panes, seed);
    projector.subscribe(on -> Widgets.show(stageActions, on));
    Stream.of(desk.workspace().scenarioProperty(), desk.preferences().everything(), projector)
        .forEach(each -> each.subscribe((before, now) -> follow()));
    follow();
  }

  private Mode mode() {
    return projector.get()
        ? Mode.STAGE
        : desk.preferences().everything().get() ? Mode.FULL : Mode.CLASS;
  }

  void follow() {
    Sliders sliders = sliders(desk.workspace().study());
    List.copyOf(sliders.parts()).forEach(part -> part.accept(desk.workspace().settings()));
    Widgets.show(seed, mode() == Mode.FULL);
    if (!sliders.pane().isVisible()) {
      panes.getChildren().forEach(pane -> Widgets.show(pane, pane.equals(sliders.pane())));
      // Studies share ids, and a look-up takes the first.
      sliders.pane().toBack();
    }
  }

  /** Builds a study's sliders out of sight, ahead of its first visit. */
  void prepare(Study<?> study) {
    sliders(study);
  }

  private Sliders sliders(Study<?> study) {
    return built.computeIfAbsent(
        new Key(study, mode()),
        key -> {
          VBox column = Widgets.styled(new VBox(), "column");
          Sliders made = new Sliders(Widgets.scrolling(column), new ArrayList<>());
          fill(column, key, made);
          Widgets.show(made.pane(), false);
          panes.getChildren().add(made.pane());
          return made;
        });
  }

  private void fill(VBox column, Key key, Sliders sliders) {
    Study<?> study = key.study();
    if (!ParameterHelp.guest(study).isEmpty()) {
      column.getChildren().add(new RichText(ParameterHelp.guest(study), "guest"));
    }
    if (key.mode() == Mode.FULL) {
      addAll(column, study, sliders, settings -> List.of());
      return;
    }
    Function<Settings, List<Parameter<?>>> front =
        settings ->
            key.mode() == Mode.STAGE
                ? desk.preferences().onStage(study, settings)
                : study.front(settings);
    for (Group group : study.groups()) {
      column
          .getChildren()
          .add(
              section(
                  study,
                  group,
                  sliders,
                  true,
                  settings ->
                      study.sliders(group, settings).stream()
                          .filter(among(front.apply(settings)))
                          .toList()));
    }
    RichText marks = new RichText("", "caption", "marks");
    marks.setId("marks");
    add(
        sliders,
        study,
        settings -> marks.set(ParameterHelp.marks(front.apply(settings), settings)));
    column.getChildren().add(marks);
    if (key.mode() == Mode.CLASS) {
      column
          .getChildren()
          .add(
              folded(
                  "More settings",
                  more -> {
                    addAll(more, study, sliders, front);
                    more.getChildren().add(new SeedControl(desk));
                  }));
    }
  }

  private static Predicate<Parameter<?>> among(List<Parameter<?>> some) {
    return parameter -> some.stream().anyMatch(each -> each.id().equals(parameter.id()));
  }

  private void addAll(
      VBox column, Study<?> study, Sliders sliders, Function<Settings, List<Parameter<?>>> except) {
    desk.workspace().studies().sameSociety(study).stream()
        .findFirst()
        .ifPresent(other -> column.getChildren().add(link(other)));
    for (Group group : study.groups()) {
      Supplier<Node> section =
          () ->
              section(
                  study,
                  group,
                  sliders,
                  false,
                  settings ->
                      study.sliders(group, settings).stream()
                          .filter(among(except.apply(settings)).negate())
                          .toList());
      column
          .getChildren()
          .add(
              group.advanced()
                  ? folded(group.title(), place -> place.getChildren().add(section.get()))
                  : section.get());
    }
  }

  /** A group's heading and sliders, out of sight while it has none. */
  private Node section(
      Study<?> study,
      Group group,
      Sliders sliders,
      boolean simple,
      Function<Settings, List<Parameter<?>>> parameters) {
    VBox members = Widgets.styled(new VBox(), "members");
    VBox section = Widgets.styled(new VBox(members), "section");
    if (simple || !group.advanced()) {
      section.getChildren().add(0, new RichText(group.title(), "group-title"));
    }
    ControlList controls = new ControlList(desk, study, members, false, parameters);
    add(
        sliders,
        study,
        settings -> {
          controls
              .show(settings)
              .ifPresent(added -> Platform.runLater(() -> reveal(sliders.pane(), added)));
          if (simple) {
            controls.all().forEach(ParameterControl::simplify);
          }
          Widgets.show(section, !controls.all().isEmpty());
        });
    return section;
  }

  private void add(Sliders sliders, Study<?> study, Consumer<Settings> part) {
    part.accept(desk.workspace().scenario().settings(study));
    sliders.parts().add(part);
  }

  /** Filled when it is first opened, which shortens the start. */
  private static TitledPane folded(String title, Consumer<VBox> fill) {
    VBox content = Widgets.styled(new VBox(), "members");
    TitledPane folded = new TitledPane(Markup.plain(title), content);
    folded.setExpanded(false);
    folded.setAnimated(false);
    folded
        .expandedProperty()
        .subscribe(
            (before, now) -> {
              if (content.getChildren().isEmpty()) {
                fill.accept(content);
              }
            });
    return folded;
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
