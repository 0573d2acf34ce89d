package org.fahan.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.fahan.study.Study;
import org.fahan.ui.state.Desk;
import org.fahan.ui.widgets.Steady;
import org.fahan.ui.widgets.Widgets;

/** What the window is laid out as: the Start screen, the explorer, or the stage. */
final class Screens extends VBox {
  private final Desk desk;
  private final Menus.Parts parts;
  private final Supplier<StartScreen> makeStart;
  private final SidePanel sliders;
  private final StackPane side = new StackPane();
  private final StackPane foot = new StackPane();
  private final HBox middle;
  private final Node menus;
  private final StatusLine status;
  private Optional<StartScreen> start = Optional.empty();
  private Optional<Staging> staging = Optional.empty();

  private record Staging(StageBar bar, StageFoot foot) {}

  Screens(Desk desk, Menus menus, Menus.Parts parts, Supplier<StartScreen> makeStart) {
    this.desk = desk;
    this.menus = menus;
    this.parts = parts;
    this.makeStart = makeStart;
    sliders = new SidePanel(desk);
    status = new StatusLine(desk);
    side.setMinHeight(0);
    foot.setMinHeight(USE_PREF_SIZE);
    middle = Widgets.growing(new HBox(side, Widgets.growing(parts.pages())));
    middle.setMinHeight(0);
    // It takes what is left, so what it holds need not be measured.
    middle.setPrefHeight(0);
    side.getStyleClass().add("side");
    getChildren()
        .addAll(menus, parts.top(), middle, foot, new Steady(status, desk.workspace().dragging()));
    Stream.of(parts.home(), parts.projector(), parts.lessons().visibleProperty())
        .forEach(each -> each.subscribe((before, now) -> arrange()));
    addEventFilter(KeyEvent.KEY_PRESSED, this::click);
    arrange();
  }

  private void arrange() {
    boolean home = parts.home().get();
    boolean stage = parts.projector().get() && !home;
    boolean teaching = parts.lessons().isVisible();
    if (home && start.isEmpty()) {
      start = Optional.of(Widgets.growing(makeStart.get()));
      getChildren().add(getChildren().indexOf(middle), start.get());
    }
    if (stage && staging.isEmpty()) {
      StageFoot sentence = new StageFoot(desk);
      staging = Optional.of(new Staging(new StageBar(desk, parts, sentence::build), sentence));
      getChildren().add(1, staging.get().bar());
    }
    start.ifPresent(screen -> Widgets.show(screen, home));
    staging.ifPresent(
        each -> {
          Widgets.show(each.bar(), stage);
          each.foot().setVisible(stage && !teaching);
        });
    Widgets.show(menus, !parts.projector().get());
    Widgets.show(parts.top(), !stage);
    Widgets.show(middle, !home);
    Widgets.show(side, !stage);
    Widgets.show(foot, stage);
    status.setBrief(stage || home);
    parts.pages().stage(staging.filter(each -> stage).map(each -> each.bar().controls()));
    parts.lessons().setAcross(stage);
    if (stage) {
      foot.getChildren().setAll(teaching ? parts.lessons() : staging.orElseThrow().foot());
    } else {
      side.getChildren().setAll(teaching ? parts.lessons() : sliders);
    }
    pseudoClassStateChanged(PseudoClass.getPseudoClass("staged"), stage);
  }

  /**
   * A clicker sends Page Down and Page Up. On the stage they step a lesson, else time, else pages.
   */
  private void click(KeyEvent event) {
    int steps =
        event.getCode() == KeyCode.PAGE_DOWN ? 1 : event.getCode() == KeyCode.PAGE_UP ? -1 : 0;
    boolean teaching = parts.lessons().isVisible();
    if (steps == 0
        || event.isShortcutDown()
        || parts.home().get()
        || !(teaching || parts.projector().get())) {
      return;
    }
    event.consume();
    if (teaching) {
      parts.lessons().click(steps);
    } else if (desk.workspace().page().playback().isPresent()) {
      desk.player().clock().step(steps);
    } else {
      parts.pages().turn(steps);
    }
  }

  void prepare(Study<?> study) {
    sliders.prepare(study);
  }

  void nextRegion() {
    List<Node> regions = new ArrayList<>(List.of(parts.top(), side));
    start.ifPresent(regions::add);
    staging.ifPresent(each -> regions.add(each.bar()));
    regions.addAll(parts.pages().regions());
    regions.add(foot);
    Regions.next(regions);
  }
}
