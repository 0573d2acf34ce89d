package org.fahan.ui.state;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.fahan.chart.paint.Look;
import org.fahan.files.AtomicFile;
import org.fahan.study.Studies;
import org.fahan.study.Work;
import org.fahan.text.BadInput;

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
    return new Desk(
        workspace,
        presenter,
        drag,
        new Player(workspace, presenter, drag),
        new Errands(text -> message.set(Optional.of(new Message(text, true))), faults),
        new Preferences(),
        new SimpleObjectProperty<>(Look.PRINT),
        message,
        files);
  }

  public void tell(String text) {
    message.set(Optional.of(new Message(text, false)));
  }

  /** Does something that may be refused, and says why if it is. */
  public void attempt(Runnable action) {
    try {
      action.run();
    } catch (BadInput e) {
      message.set(Optional.of(new Message(e.getMessage(), true)));
    }
  }

  public void stop() {
    player.pause();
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
