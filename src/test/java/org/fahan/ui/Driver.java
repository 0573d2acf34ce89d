package org.fahan.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.BufferOverflowException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.study.lesson.Answer;
import org.fahan.ui.pages.ChartCard;
import org.fahan.ui.state.Desk;
import org.fahan.ui.state.FilePicker;
import org.fahan.ui.state.Frame;
import org.fahan.ui.state.Memory;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** The real window under TestFX, with a file chooser that answers at once. */
public final class Driver extends FxRobot implements AutoCloseable, FilePicker {
  public final List<Throwable> faults = new CopyOnWriteArrayList<>();
  public final Stage stage;
  public final MainWindow window;
  public final Desk desk;
  private static final int DOUBLE_CLICK_MILLIS = 520;
  private final Path folder;
  volatile Path chosen;

  /** How often a file chooser has been opened. */
  final AtomicInteger asked = new AtomicInteger();

  /** In the full view, where every control is at hand. */
  public Driver(Studies studies, Path folder) throws TimeoutException {
    this(studies, folder, true);
  }

  /** Without {@code everything}, in the view that the window chooses. */
  public Driver(Studies studies, Path folder, boolean everything) throws TimeoutException {
    this.folder = folder;
    FxToolkit.registerPrimaryStage();
    WaitForAsyncUtils.autoCheckException = false;
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, failure) -> {
          if (!isFromTheHeadlessScreen(failure)) {
            faults.add(failure);
          }
        });
    stage = get(Stage::new);
    window =
        get(
            () -> {
              Platform.setImplicitExit(false);
              MainWindow made =
                  new MainWindow(
                      stage,
                      studies,
                      new MainWindow.Surroundings(
                          new Memory(folder.resolve("home")), this, page -> {}, faults::add));
              if (everything) {
                made.desk().preferences().everything().set(true);
              }
              stage.show();
              stage.requestFocus();
              return made;
            });
    desk = window.desk();
    settle();
  }

  /** Monocle's frame buffer overflows for some places and sizes of a window. */
  private static boolean isFromTheHeadlessScreen(Throwable failure) {
    return failure instanceof BufferOverflowException
        && Stream.of(failure.getStackTrace())
            .anyMatch(frame -> frame.getClassName().endsWith(".monocle.Framebuffer"));
  }

  public <T> T get(Callable<T> reading) {
    FutureTask<T> task = new FutureTask<>(reading);
    Platform.runLater(task);
    try {
      return task.get(60, TimeUnit.SECONDS);
    } catch (InterruptedException | ExecutionException | TimeoutException e) {
      throw new AssertionError(e);
    }
  }

  public void act(Runnable action) {
    get(Executors.callable(action));
  }

  public void await(Callable<Boolean> condition) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(120);
    while (!get(condition)) {
      assertThat(System.nanoTime() - deadline).as("still waiting; faults: %s", faults).isNegative();
      WaitForAsyncUtils.sleep(3, TimeUnit.MILLISECONDS);
    }
  }

  /** Waits until all is computed, and painted. */
  public void settle() {
    await(
        () ->
            frame().complete()
                && frame().scenario().equals(desk.workspace().scenario())
                && !desk.presenter().busy().get()
                && !desk.errands().busy().get());
    await(
        () -> {
          stage.getScene().getRoot().applyCss();
          stage.getScene().getRoot().layout();
          return window.cards().stream().noneMatch(ChartCard::isPainting);
        });
  }

  public Frame frame() {
    return desk.presenter().frame().get();
  }

  public Node node(String selector) {
    return get(() -> stage.getScene().lookup(selector));
  }

  String words(String selector) {
    Node node = node(selector);
    return get(node::getAccessibleText);
  }

  String setting(String id) {
    return get(() -> desk.workspace().settings().text(desk.workspace().study().parameter(id)));
  }

  public void set(String... assignments) {
    for (String assignment : assignments) {
      act(
          () ->
              desk.workspace()
                  .change(
                      desk.workspace().study(),
                      settings -> desk.workspace().study().assign(settings, assignment)));
    }
  }

  public void show(String model, String page) {
    Study<?> study = desk.workspace().studies().find(model);
    act(() -> desk.workspace().show(study, study.page(page)));
    settle();
  }

  void enter(String id, String text) {
    TextField field = (TextField) node("#" + id + "-field");
    clickOn(field);
    act(() -> field.setText(text));
    type(KeyCode.ENTER);
  }

  /** Without the pointer's slow way there. */
  void click(Node node) {
    // The window takes a quick second click on Try it for half of a double click.
    if ("lesson-next".equals(node.getId())
        && get(() -> desk.workspace().explorer().lessons().phase() == Answer.Phase.TRY)) {
      sleep(DOUBLE_CLICK_MILLIS);
    }
    Point2D middle = get(() -> point(node).query());
    robotContext().getMouseRobot().move(middle);
    clickOn(MouseButton.PRIMARY);
  }

  /** Presses a lesson's button. */
  void next() {
    click(node("#lesson-next"));
    settle();
  }

  /** Types over a field's text. */
  void fill(String selector, String text) {
    Node field = node(selector);
    act(() -> ((TextInputControl) field).setText(text));
  }

  /** The text of a field or a label. */
  String text(String selector) {
    Node node = node(selector);
    return get(
        () ->
            node instanceof TextInputControl field ? field.getText() : ((Labeled) node).getText());
  }

  /** All that can be read under a node. */
  String reading(String selector) {
    Node node = node(selector);
    return get(
        () ->
            Hands.shown(node)
                .filter(Text.class::isInstance)
                .map(text -> ((Text) text).getText())
                .collect(Collectors.joining(" ")));
  }

  void open(Path file) {
    act(() -> window.open(file));
    settle();
    settle();
  }

  void shortcut(KeyCode key) {
    push(KeyCode.SHORTCUT, key);
  }

  Frame.Picture picture(String id) {
    return get(() -> card(id).picture().orElseThrow());
  }

  ChartCard card(String id) {
    return window.cards().stream()
        .filter(card -> card.spec().id().equals(id))
        .findFirst()
        .orElseThrow();
  }

  public void resize(double width, double height) {
    act(
        () -> {
          stage.setMinWidth(0);
          stage.setMinHeight(0);
          stage.setWidth(width);
          stage.setHeight(height);
        });
    await(() -> Math.abs(stage.getScene().getWidth() - width) < 20);
  }

  @Override
  public Optional<Path> toOpen(String title, List<String> extensions) {
    asked.incrementAndGet();
    return Optional.ofNullable(chosen);
  }

  @Override
  public Optional<Path> toSave(String title, String name, List<String> extensions) {
    asked.incrementAndGet();
    chosen = folder.resolve(name + "." + extensions.get(0));
    return Optional.of(chosen);
  }

  @Override
  public Optional<Path> folder(String title) {
    asked.incrementAndGet();
    return Optional.of(folder.resolve("bundle"));
  }

  @Override
  public void close() {
    release(new KeyCode[0]).release(new MouseButton[0]);
    act(() -> List.copyOf(Window.getWindows()).forEach(Window::hide));
    assertThat(faults).isEmpty();
  }

  /** The share of the window that its largest chart takes. */
  double chartShare() {
    return get(
        () ->
            window.cards().stream()
                    .filter(Node::isVisible)
                    .mapToDouble(card -> card.getWidth() * card.getHeight())
                    .max()
                    .orElse(0)
                / stage.getScene().getWidth()
                / stage.getScene().getHeight());
  }
}
