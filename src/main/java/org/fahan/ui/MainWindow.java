package org.fahan.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Rectangle2D;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.MenuItem;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.fahan.chart.Comparison;
import org.fahan.chart.Plot;
import org.fahan.chart.Viewport;
import org.fahan.chart.export.Drawing;
import org.fahan.explorer.Explorer;
import org.fahan.files.TextFiles;
import org.fahan.study.ChartSpec;
import org.fahan.study.Page;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.study.Tables;
import org.fahan.study.lesson.Lessons;
import org.fahan.text.Internal;
import org.fahan.text.Markup;
import org.fahan.text.Resources;
import org.fahan.ui.lessons.LessonPanel;
import org.fahan.ui.pages.ChartCard;
import org.fahan.ui.pages.PageView;
import org.fahan.ui.state.Autosave;
import org.fahan.ui.state.Desk;
import org.fahan.ui.state.FilePicker;
import org.fahan.ui.state.Frame;
import org.fahan.ui.state.Memory;
import org.fahan.ui.state.Preferences;
import org.fahan.ui.widgets.FileDrops;
import org.fahan.ui.widgets.Widgets;

/** Puts the window together. */
public final class MainWindow {

  private final BooleanProperty projector = new SimpleBooleanProperty();
  private final Stage stage;

  private final Desk desk;
  private final Exports exports;
  private final PageView pages;
  private final Explorer explorer;
  private final LessonPanel lessons;
  private final Documents documents;
  private final BooleanProperty home = new SimpleBooleanProperty();
  private final Screens screens;

  /** What the window needs from the machine that it runs on. */
  public record Surroundings(
      Memory memory, FilePicker files, Consumer<Path> browser, Consumer<Throwable> faults) {}

  public MainWindow(Stage stage, Studies studies, Surroundings surroundings) {
    this.stage = stage;
    Memory memory = surroundings.memory();
    desk = Desk.of(studies, surroundings.files(), surroundings.faults());
    explorer = desk.workspace().explorer();
    memory.restore(desk.workspace(), desk.preferences());
    Autosave autosave = new Autosave(desk, memory);
    desk.presenter().start();
    Appearance.load(desk.preferences());
    Dialogs dialogs = new Dialogs(stage);
    exports = new Exports(desk, dialogs);
    pages = new PageView(desk, new CardHost());
    lessons = new LessonPanel(desk, pages);
    exports.follow(lessons::lesson, pages::plot);
    lessons.staged().bind(projector);
    Teaching teaching = new Teaching(desk, dialogs, home, surroundings.browser());
    teaching.screen().subscribe(screen -> projector.set(projector.get() && screen.isEmpty()));
    documents = new Documents(desk, lessons, teaching);
    TopBar top = new TopBar(desk, exports, home);
    Menus.Parts parts =
        new Menus.Parts(
            documents,
            exports,
            top,
            pages,
            lessons,
            teaching,
            home,
            projector,
            this::lessonItems,
            this::nextRegion,
            new Quitting(stage, desk, dialogs, autosave)::quit,
            surroundings.browser());
    screens =
        new Screens(
            desk,
            new Menus(desk, dialogs, parts),
            parts,
            () ->
                new StartScreen(
                    desk,
                    new StartScreen.Doors(
                        this::explore,
                        explorer.lessons()::start,
                        documents::open,
                        documents::open)));
    // Whatever brings a model into view leaves the Start screen.
    desk.workspace().scenarioProperty().subscribe((before, now) -> home.set(false));
    desk.workspace().jumps().subscribe((before, now) -> home.set(false));
    home.subscribe(
        on -> {
          desk.player().pauseAll();
          if (on && explorer.lessons().isOpen()) {
            explorer.lessons().close();
            home.set(true);
          }
        });
    FileDrops.acceptAll(screens, documents::openAll);
    screens.setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.ESCAPE) {
            escape();
          }
        });
    dress(screens);
    remember(autosave);
    explorer.work().resumeLesson();
    Lull lull = new Lull(desk, stage.getScene());
    WarmUp.start(desk, lull, screens::prepare);
    Tidying.start(lull, stage);
    // Later, since a change of the settings clears a message, and more of them may follow.
    desk.workspace()
        .changes()
        .subscribe(
            count -> {
              if (explorer.hasNotices()) {
                Platform.runLater(this::tellNotices);
              }
            });
  }

  private void tellNotices() {
    if (explorer.hasNotices()) {
      desk.refuse(String.join(" ", explorer.takeNotices()));
    }
  }

  private void dress(Parent root) {
    Preferences preferences = desk.preferences();
    Rectangle2D place =
        Placement.on(
            Screen.getPrimary().getVisualBounds(),
            preferences.width().get(),
            preferences.height().get());
    Scene scene = new Scene(root, place.getWidth(), place.getHeight());
    Appearance.install(desk, stage, scene, projector);
    stage.setScene(scene);
    Placement.open(stage, place, preferences.maximized().get());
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
              explorer.lessons().catchUp();
              // The release of a key or button never arrives once another window has the focus.
              if (desk.player().playing().get().isEmpty()) {
                desk.drag().end();
              }
            });
  }

  private void remember(Autosave autosave) {
    autosave.start();
    stage.setOnHiding(
        event -> {
          desk.player().pauseAll();
          desk.presenter().stop();
          desk.errands().stopReading();
          desk.preferences().maximized().set(stage.isMaximized());
          if (!stage.isMaximized() && !stage.isFullScreen()) {
            desk.preferences().width().set(stage.getWidth());
            desk.preferences().height().set(stage.getHeight());
          }
          autosave.stop();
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

  void openAll(List<Path> files) {
    documents.openAll(files);
  }

  /** Shows the Start screen. */
  @Internal
  public void greet() {
    home.set(true);
  }

  private void explore(Study<?> study) {

    explorer.explore(study);
    home.set(false);
    if (desk.preferences().motion().get()) {
      desk.player().clock().toggle();
    }
  }

  private List<MenuItem> lessonItems() {
    return Lessons.ids().stream()
        .map(id -> Lessons.builtIn(id, desk.workspace().studies()))
        .map(
            lesson ->
                Widgets.item(
                    Markup.plain(lesson.title())
                        + lesson.minutes().stream()
                            .mapToObj(each -> " (" + each + " min)")
                            .findFirst()
                            .orElse(""),
                    () -> explorer.lessons().start(lesson)))
        .toList();
  }

  /** Backs out of one thing: the first of these that applies. */
  private void escape() {
    if (desk.message().get().isPresent()) {
      desk.message().set(Optional.empty());
    } else if (desk.presenter().busy().get()
        || desk.errands().busy().get()
        || desk.player().clock().playing().get()
        || desk.player().playing().get().isPresent()) {
      desk.stop();
    } else if (projector.get() || !pages.restore()) {
      projector.set(false);
    }
  }

  private void nextRegion() {
    screens.nextRegion();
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
    public Viewport viewport(ChartSpec<?> chart) {
      return desk.viewed().viewing().of(chart);
    }

    @Override
    public void viewed(Study<?> study, ChartSpec<?> chart, Viewport viewport) {
      explorer.view(study, viewing -> viewing.with(chart, viewport));
    }

    @Override
    public Comparison comparison(Frame.Picture picture) {
      return picture.comparison();
    }

    @Override
    public void plot(ChartSpec<?> chart) {
      Study<?> study = explorer.study();
      explorer.view(
          study, viewing -> viewing.plotting(Optional.of(Plot.of(Tables.OF_CHART + chart.id()))));
      explorer.show(study, Page.DATA);
    }

    @Override
    public void export(Drawing plot) {
      exports.save(plot);
    }

    @Override
    public void showData(ChartSpec<?> chart) {
      pages.showData(chart);
    }
  }
}
