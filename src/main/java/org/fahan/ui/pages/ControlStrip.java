package org.fahan.ui.pages;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.geometry.HPos;
import javafx.geometry.Orientation;
import javafx.geometry.VPos;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import org.fahan.study.Page;
import org.fahan.study.Parameter;
import org.fahan.study.Settings;
import org.fahan.study.Study;
import org.fahan.study.scenario.Scenario;
import org.fahan.text.Markup;
import org.fahan.ui.state.Desk;
import org.fahan.ui.state.Frame;
import org.fahan.ui.state.Workspace;
import org.fahan.ui.widgets.ControlList;
import org.fahan.ui.widgets.ParameterControl;
import org.fahan.ui.widgets.Widgets;

/** A page's own controls and buttons, above its charts. */
final class ControlStrip extends HBox {
  private final Optional<PlayBar> play;
  private final ControlList controls;
  private final Map<Page.Action<?>, Button> buttons = new LinkedHashMap<>();
  private Map<Page.Action<?>, Page.Move> moves = Map.of();

  ControlStrip(Desk desk, Study<?> study, Page page) {
    getStyleClass().add("row");
    play = page.playback().map(playback -> Widgets.growing(new PlayBar(desk, playback)));
    List<Parameter<?>> parameters =
        page.controls().stream()
            .filter(
                each -> page.playback().filter(playback -> playback.time().equals(each)).isEmpty())
            .toList();
    for (Page.Action<?> action : page.actions()) {
      Button button =
          Widgets.button(
              Markup.plain(action.label()),
              () ->
                  Optional.ofNullable(moves.get(action))
                      .ifPresent(move -> desk.attempt(() -> make(move, desk.workspace()))));
      buttons.put(action, Widgets.styled(button, "accent", "small"));
    }
    // Beside a play bar the controls keep to one row; alone, they may wrap.
    Pane strip =
        Widgets.styled(
            play.isPresent() ? Widgets.styled(new HBox(), "row") : Widgets.growing(new FlowPane()),
            "strip");
    controls =
        new ControlList(
            desk,
            study,
            strip,
            true,
            settings -> parameters.stream().<Parameter<?>>map(each -> each.at(settings)).toList());
    controls.show(desk.workspace().scenario().settings(study));
    strip.getChildren().addAll(buttons.values());
    play.ifPresent(getChildren()::add);
    if (!strip.getChildren().isEmpty()) {
      getChildren().add(strip);
    }
    Widgets.show(this, !getChildren().isEmpty());
  }

  /** Whether the other controls must go under the play bar, as with larger text. */
  private boolean wraps(double width) {
    return getChildren().size() == 2 && width >= 0 && width < super.computeMinWidth(-1);
  }

  @Override
  public Orientation getContentBias() {
    return Orientation.HORIZONTAL;
  }

  @Override
  protected double computeMinWidth(double height) {
    return getChildren().stream().mapToDouble(each -> each.minWidth(-1)).max().orElse(0);
  }

  @Override
  protected double computePrefHeight(double width) {
    return (wraps(width) ? 2 : 1) * super.computePrefHeight(width);
  }

  @Override
  protected void layoutChildren() {
    if (!wraps(getWidth())) {
      super.layoutChildren();
      return;
    }
    for (int i = 0; i < 2; i++) {
      layoutInArea(
          getChildren().get(i),
          0,
          i * getHeight() / 2,
          getWidth(),
          getHeight() / 2,
          0,
          HPos.LEFT,
          VPos.CENTER);
    }
  }

  private static void make(Page.Move move, Workspace workspace) {
    Study<?> study = move.study();
    Page page =
        study.equals(workspace.study())
            ? workspace.page()
            : study.pages().stream()
                .filter(each -> each.grid().isPresent())
                .findFirst()
                .orElse(study.openingPage());
    workspace.open(
        Scenario.of(study, move.change().apply(workspace.scenario().settings(study)))
            .showing(study, page));
  }

  void show(Settings settings) {
    controls.show(settings);
    for (ParameterControl control : controls.all()) {
      Widgets.show(control, !control.isDisable());
    }
  }

  void show(Frame frame) {
    moves = frame.moves();
    play.ifPresent(bar -> bar.show(frame));
    controls.all().forEach(control -> control.limit(frame));
    if (frame.complete()) {
      buttons.forEach((action, button) -> button.setDisable(!moves.containsKey(action)));
    }
  }
}
