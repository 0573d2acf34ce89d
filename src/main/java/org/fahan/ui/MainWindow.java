package org.fahan.ui;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.fahan.files.TextFiles;
import org.fahan.study.ChartSpec;
import org.fahan.study.Daemons;
import org.fahan.study.Studies;
import org.fahan.text.Resources;
import org.fahan.ui.pages.ChartCard;
import org.fahan.ui.pages.PageView;
import org.fahan.ui.state.Desk;
import org.fahan.ui.state.FilePicker;
import org.fahan.ui.state.Memory;
import org.fahan.ui.state.Preferences;
import org.fahan.ui.widgets.FileDrops;
import org.fahan.ui.widgets.Steady;
import org.fahan.ui.widgets.Widgets;

/** Puts the window together. */
public final class MainWindow {
  private static final double LEAST_WIDTH = 900;
  private static final double LEAST_HEIGHT = 600;

  private final ExecutorService saver = Daemons.queue("fahan-save");
  private final BooleanProperty projector = new SimpleBooleanProperty();
  private final Stage stage;
  private final Memory memory;
  private final Desk desk;
  private final Exports exports;
  private final PageView pages;
  private final LessonPanel lessons;
  private final Documents documents;
  private final TopBar top;
  private final StackPane side;

  /** What the window needs from the machine that it runs on. */
  public record Surroundings(
      Memory memory, FilePicker files, Consumer<Path> browser, Consumer<Throwable> faults) {}

  public MainWindow(Stage stage, Studies studies, Surroundings surroundings) {
    this.stage = stage;
    memory = surroundings.memory();
    desk = Desk.of(studies, surroundings.files(), surroundings.faults());
    List<String> unread = memory.recall(desk.workspace(), desk.preferences());
    desk.presenter().start();
    Appearance.load(desk.preferences());
    Dialogs dialogs = new Dialogs(stage);
    exports = new Exports(desk, dialogs);
    pages = new PageView(desk, new CardHost());
    lessons = new LessonPanel(desk);
    documents = new Documents(desk, lessons);
    top = new TopBar(desk, exports, projector);
    SidePanel sliders = new SidePanel(desk);
    side = new StackPane(sliders, lessons);
    side.setMinHeight(0);
    lessons
        .visibleProperty()
        .subscribe(
            teaching -> {
              lessons.setManaged(teaching);
              Widgets.show(sliders, !teaching);
            });
    Menus menus =
        new Menus(
            desk,
            dialogs,
            new Menus.Parts(
                documents,
                exports,
                top,
                pages,
                lessons,
                projector,
                this::nextRegion,
                new Quitting(stage, desk, dialogs)::quit,
                surroundings.browser()));
    projector.subscribe(on -> Widgets.show(menus, !on));
    HBox middle = Widgets.growing(new HBox(side, Widgets.growing(new Banner(desk, pages))));
    middle.setMinHeight(0);
    VBox root =
        new VBox(menus, top, middle, new Steady(new StatusLine(desk), desk.workspace().dragging()));
    FileDrops.accept(root, documents::open);
    root.setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.ESCAPE) {
            escape();
          }
        });
    dress(root);
    remember();
    if (!unread.isEmpty()) {
      desk.message().set(Optional.of(new Desk.Message(String.join(" ", unread), true)));
    }
  }

  private void dress(Parent root) {
    Preferences preferences = desk.preferences();
    Rectangle2D screen = Screen.getPrimary().getVisualBounds();
    double width = Math.min(screen.getWidth(), Math.max(LEAST_WIDTH, preferences.width().get()));
    double height =
        Math.min(screen.getHeight(), Math.max(LEAST_HEIGHT, preferences.height().get()));
    Scene scene = new Scene(root, width, height);
    Appearance.install(desk, stage, scene, projector);
    stage.setScene(scene);

    stage.setWidth(width);
    stage.setHeight(height);
    // On GTK, JavaFX 21 may open a window at its least size (JDK-8316423), so that starts large.
    stage.setMinWidth(width);
    stage.setMinHeight(height);
    PauseTransition opening = new PauseTransition(Duration.seconds(1.5));
    opening.setOnFinished(
        event -> {
          stage.setMinWidth(Math.min(LEAST_WIDTH, width));
          stage.setMinHeight(Math.min(LEAST_HEIGHT, height));
        });
    stage.setOnShown(event -> opening.play());
    stage.setMaximized(preferences.maximized().get());
    stage.getIcons().add(new Image(Resources.url("icons/fahan.png").toString(), true));
    documents
        .saved()
        .subscribe(
            file ->
                stage.setTitle(
                    file.map(each -> TextFiles.name(each) + " – ").orElse("") + "Fahan"));
    stage
        .focusedProperty()
        .addListener(
            (value, before, focused) -> {
              // The release of a key or button never arrives once another window has the focus.
              if (desk.player().playing().get().isEmpty()) {
                desk.drag().end();
              }
            });
  }

  /** Soon after each change too, so that a crash or a flat battery loses nothing. */
  private void remember() {
    PauseTransition rest = new PauseTransition(Duration.seconds(3));
    rest.setOnFinished(
        event -> {
          if (!lessons.isVisible()) {
            saver.execute(memory.saving(desk.workspace(), desk.preferences()));
          }
        });
    desk.workspace().scenarioProperty().addListener((value, before, now) -> rest.playFromStart());
    stage.setOnHiding(
        event -> {
          lessons.close();
          rest.stop();
          desk.player().pause();
          desk.presenter().stop();
          desk.errands().stopReading();
          desk.preferences().maximized().set(stage.isMaximized());
          if (!stage.isMaximized() && !stage.isFullScreen()) {
            desk.preferences().width().set(stage.getWidth());
            desk.preferences().height().set(stage.getHeight());
          }
          CompletableFuture.runAsync(memory.saving(desk.workspace(), desk.preferences()), saver)
              .join();
        });
  }

  public Desk desk() {
    return desk;
  }

  public List<ChartCard> cards() {
    return pages.cards();
  }

  /** Opens a scenario, an exported figure or a lesson. */
  public void open(Path file) {
    documents.open(file);
  }

  /** Backs out of one thing: the first of these that applies. */
  private void escape() {
    if (desk.message().get().isPresent()) {
      desk.message().set(Optional.empty());
    } else if (desk.presenter().busy().get()
        || desk.errands().busy().get()
        || desk.player().playing().get().isPresent()) {
      desk.stop();
    } else if (!pages.restore()) {
      projector.set(false);
    }
  }

  private void nextRegion() {
    Node region = top.isFocusWithin() ? side : side.isFocusWithin() ? pages : top;
    Stream.of(
            ".slider",
            ".radio-button",
            ".chart-card",
            ".about-pane",
            ".table-view",
            ".toggle-button:selected",
            ".button")
        .flatMap(
            selector ->
                region.lookupAll(selector).stream()
                    .filter(MainWindow::isUsable)
                    .sorted(
                        Comparator.comparingDouble(
                            node ->
                                node.localToScene(0, 0).getY()
                                    + node.localToScene(0, 0).getX() / 1e4)))
        .findFirst()
        .ifPresent(Node::requestFocus);
  }

  private static boolean isUsable(Node node) {
    return !node.isDisabled()
        && Stream.iterate(node, Objects::nonNull, Node::getParent).allMatch(Node::isVisible);
  }

  private final class CardHost implements ChartCard.Host {
    @Override
    public void export(ChartSpec<?> chart) {
      exports.ask(Optional.of(chart), ExportDialog.Kind.PNG);
    }

    @Override
    public void copy(ChartSpec<?> chart) {
      exports.copy(Optional.of(chart));
    }

    @Override
    public void showData(ChartSpec<?> chart) {
      pages.showData(chart);
    }
  }
}
