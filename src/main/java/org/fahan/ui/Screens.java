package org.fahan.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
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
  private final Region blank = Widgets.styled(new Region(), "blank");
  private final HBox middle;
  private final ScrollPane pages;
  private final StackPane teacher = Widgets.growing(new StackPane());
  private final Node menus;
  private final StatusLine status;
  private Optional<ScrollPane> start = Optional.empty();
  private Optional<StageBar> staging = Optional.empty();

  Screens(Desk desk, Menus menus, Menus.Parts parts, Supplier<StartScreen> makeStart) {
    this.desk = desk;
    this.menus = menus;
    this.parts = parts;
    this.makeStart = makeStart;
    sliders = new SidePanel(desk, parts.projector(), new CaseActions(desk, "stage-", true));
    status = new StatusLine(desk);
    side.setMinHeight(0);
    // It scrolls only where larger text, or a small screen, leaves the charts too little room.
    pages = Widgets.scrolling(parts.pages());
    pages.setFitToHeight(true);
    pages.setMinSize(0, 0);
    pages.setPrefSize(0, 0);
    middle = Widgets.growing(new HBox(side, pages));
    blank.setId("blank");
    blank.setManaged(false);
    blank.setVisible(false);
    blank.setOnMousePressed(event -> blank.setVisible(false));
    layoutBoundsProperty().subscribe(bounds -> blank.resize(bounds.getWidth(), bounds.getHeight()));
    middle.setMinHeight(0);
    // It takes what is left, so what it holds need not be measured.
    middle.setPrefHeight(0);
    side.getStyleClass().add("side");
    getChildren()
        .addAll(
            menus,
            parts.teaching().bar(),
            parts.top(),
            teacher,
            middle,
            new Steady(status, desk.workspace().dragging()),
            blank);
    teacher.setMinSize(0, 0);
    teacher.setPrefHeight(0);
    Stream.of(
            parts.home(),
            parts.projector(),
            parts.lessons().visibleProperty(),
            parts.lessons().alone(),
            parts.teaching().screen())
        .forEach(each -> each.subscribe((before, now) -> arrange()));
    addEventFilter(KeyEvent.KEY_PRESSED, this::click);
    // The control that had the focus may be gone, and a term would take it and open its meaning.
    parts.projector().subscribe((before, now) -> requestFocus());
    arrange();
  }

  private void arrange() {
    boolean home = parts.home().get();
    boolean aside = parts.teaching().screen().get().isPresent();
    boolean stage = parts.projector().get() && !home && !aside;
    boolean teaching = parts.lessons().isVisible();
    if (home && start.isEmpty()) {
      start = Optional.of(Widgets.scrolling(makeStart.get()));
      start.get().setFitToHeight(true);
      getChildren().add(getChildren().indexOf(middle), start.get());
    }
    if (stage && staging.isEmpty()) {
      staging = Optional.of(new StageBar(desk, parts, sliders::follow));
      getChildren().add(1, staging.get());
    }
    start.ifPresent(screen -> Widgets.show(screen, home));
    staging.ifPresent(bar -> Widgets.show(bar, stage));
    Widgets.show(menus, !parts.projector().get());
    Widgets.show(parts.top(), !stage && !aside);
    Widgets.show(middle, !home && !aside);
    Widgets.show(teacher, aside);
    teacher.getChildren().setAll(parts.teaching().screen().get().stream().toList());
    Widgets.show(pages, !parts.lessons().alone().get());
    HBox.setHgrow(side, parts.lessons().alone().get() ? Priority.ALWAYS : Priority.NEVER);
    status.setBrief(stage || home || aside);
    status.setAside(aside);
    parts.pages().stage(staging.filter(each -> stage).map(StageBar::controls));
    side.getChildren().setAll(teaching ? parts.lessons() : sliders);
    pseudoClassStateChanged(PseudoClass.getPseudoClass("staged"), stage);
  }

  /**
   * A clicker sends Page Down and Page Up, and B or a full stop to blank the screen. Any key brings
   * it back.
   */
  private void click(KeyEvent event) {
    if (blank.isVisible()
        || (parts.projector().get()
            && Set.of(KeyCode.B, KeyCode.PERIOD).contains(event.getCode())
            && !event.isShortcutDown()
            && !(event.getTarget() instanceof TextInputControl))) {
      desk.player().pauseAll();
      blank.setVisible(!blank.isVisible());
      event.consume();
      return;
    }
    int steps =
        event.getCode() == KeyCode.PAGE_DOWN ? 1 : event.getCode() == KeyCode.PAGE_UP ? -1 : 0;
    boolean teaching = parts.lessons().isVisible();
    if (steps == 0
        || event.isShortcutDown()
        || !middle.isVisible()
        || !(teaching || parts.projector().get())) {
      return;
    }
    event.consume();
    if (teaching) {
      parts.lessons().click(steps);
    } else {
      new Clicker(desk, parts.pages()).click(steps);
    }
  }

  void prepare(Study<?> study) {
    sliders.prepare(study);
  }

  void nextRegion() {
    List<Node> regions = new ArrayList<>(List.of(parts.top(), side, teacher));
    start.ifPresent(regions::add);
    staging.ifPresent(regions::add);
    regions.addAll(parts.pages().regions());

    Regions.next(regions);
  }
}
