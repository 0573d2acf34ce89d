package org.fahan.ui.state;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.fahan.chart.Viewport;
import org.fahan.chart.paint.Look;
import org.fahan.files.AtomicFile;
import org.fahan.study.ChartSpec;
import org.fahan.study.Studies;
import org.fahan.study.Work;
import org.fahan.study.scenario.Scenario;
import org.fahan.text.BadInput;
import org.fahan.text.Internal;

/** What every part of the window works with. */
public record Desk(
    Workspace workspace,
    Presenter presenter,
    Drag drag,
    Player player,
    Errands errands,
    Preferences preferences,
    ObjectProperty<Look> look,
    ObjectProperty<Optional<Desk.Message>> message,
    FilePicker files) {

  /** A line for the user: that something was done, or why it was refused. */
  public record Message(String text, boolean refusal) {}

  public static Desk of(Studies studies, FilePicker files, Consumer<Throwable> faults) {
    Workspace workspace = new Workspace(studies);
    Presenter presenter = new Presenter(workspace, faults);
    Drag drag = new Drag(workspace, presenter);
    ObjectProperty<Optional<Message>> message = new SimpleObjectProperty<>(Optional.empty());
    Preferences preferences = new Preferences();
    Player player = new Player(workspace, presenter, drag);
    player.clock().motion().bind(preferences.motion());
    return new Desk(
        workspace,
        presenter,
        drag,
        player,
        new Errands(text -> message.set(Optional.of(new Message(text, true))), faults),
        preferences,
        new SimpleObjectProperty<>(Look.PRINT),
        message,
        files);
  }

  /**
   * The scenario on show as it is seen: with the scales that release 1.0.0 kept among the settings.
   */
  @Internal
  public Scenario viewed() {
    Scenario scenario = workspace.scenario();
    for (ChartSpec<?> chart : scenario.page().charts()) {
      Optional<Boolean> log = preferences.logScale(scenario.study(), chart);
      Viewport view = scenario.viewing().of(chart);
      if (view.log().isEmpty() && log.isPresent()) {
        scenario =
            scenario.viewed(scenario.study(), scenario.viewing().with(chart, view.withLog(log)));
      }
    }
    return scenario;
  }

  /** A lesson is in the class view, whatever the user prefers. */
  @Internal
  public boolean showsEverything() {
    return preferences.everything().get() && !workspace.explorer().lessons().isOpen();
  }

  public void tell(String text) {
    message.set(Optional.of(new Message(text, false)));
  }

  @Internal
  public void refuse(String reason) {
    message.set(Optional.of(new Message(reason, true)));
  }

  /** Does something that may be refused, and says why if it is. */
  public void attempt(Runnable action) {
    try {
      action.run();
    } catch (BadInput e) {
      refuse(e.getMessage());
    }
  }

  public void stop() {
    player.pause();
    player.clock().pause();
    presenter.stop();
    errands.stop();
  }

  /** Asks for a file and writes it in the background. */
  public void save(
      String title, String name, List<String> extensions, BiConsumer<Path, Work<?>> writing) {
    attempt(
        () ->
            files
                .toSave(title, name, extensions)
                .ifPresent(file -> write(file, writing, () -> {})));
  }

  public void write(Path file, BiConsumer<Path, Work<?>> writing, Runnable then) {
    errands.write(
        work -> {
          AtomicFile.checkWritable(file);
          writing.accept(file, work);
          return file;
        },
        written -> {
          then.run();
          tell("Saved " + written);
        });
  }
}
