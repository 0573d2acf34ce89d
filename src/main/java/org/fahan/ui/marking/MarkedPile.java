package org.fahan.ui.marking;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.fahan.explorer.StoredWork;
import org.fahan.files.AtomicFile;
import org.fahan.files.Csv;
import org.fahan.files.TextFiles;
import org.fahan.marks.Assignment;
import org.fahan.marks.ClassReport;
import org.fahan.marks.Gradebook;
import org.fahan.marks.HandIns;
import org.fahan.marks.MarkTable;
import org.fahan.marks.Marks;
import org.fahan.marks.Pile;
import org.fahan.marks.Student;
import org.fahan.study.Studies;
import org.fahan.study.Work;
import org.fahan.study.lesson.Lesson;
import org.fahan.study.lesson.Lessons;
import org.fahan.text.Table;
import org.fahan.ui.state.Desk;

/** The hand-ins that a teacher has given so far, marked; and the ways in and out for them. */
final class MarkedPile {
  private final Desk desk;
  private final StoredWork stored;
  private final ObjectProperty<State> state = new SimpleObjectProperty<>(State.EMPTY);
  private final Deque<BiFunction<State, Work<?>, State>> waiting = new ArrayDeque<>();
  private final ObjectProperty<List<String>> gradebook = new SimpleObjectProperty<>(List.of());
  private Marks marks = Marks.NONE;
  private boolean reading;

  record State(Pile pile, Optional<Lesson> hers, List<Assignment> assignments) {
    static final State EMPTY = new State(Pile.EMPTY, Optional.empty(), List.of());
  }

  MarkedPile(Desk desk) {
    this.desk = desk;
    stored = desk.workspace().explorer().work();
  }

  ObjectProperty<State> state() {
    return state;
  }

  /** What there is to say of the gradebook that was last filled. */
  ObjectProperty<List<String>> gradebook() {
    return gradebook;
  }

  Marks marks() {
    return marks;
  }

  /** Another window may have given marks too. */
  private Marks newestMarks() {
    marks = stored.marks().map(Marks::read).orElse(Marks.NONE);
    return marks;
  }

  void give(Assignment assignment, Student student, String mark, String comment) {
    marks = newestMarks().with(assignment, student, mark, comment);
    stored.keepMarks(marks.json());
  }

  /** A lesson among them is the one to mark by. */
  void add(List<Path> places) {
    Studies studies = desk.workspace().studies();
    read(
        (before, work) ->
            marked(
                before
                    .pile()
                    .plus(
                        HandIns.read(
                            places.stream().filter(each -> !Lessons.isLesson(each)).toList(),
                            studies,
                            work)),
                places.stream()
                    .filter(Lessons::isLesson)
                    .findFirst()
                    .map(file -> Lessons.open(file, studies))
                    .or(before::hers),
                work));
  }

  void paste(String text) {
    read(
        (before, work) ->
            marked(
                before.pile().plus(HandIns.pasted(text, desk.workspace().studies(), work)),
                before.hers(),
                work));
  }

  void clear() {
    read((before, work) -> State.EMPTY);
  }

  private State marked(Pile pile, Optional<Lesson> hers, Work<?> work) {
    return new State(pile, hers, Assignment.of(pile, hers, desk.workspace().studies(), work));
  }

  /** One after another, so that a second drop adds to the first. */
  private void read(BiFunction<State, Work<?>, State> change) {
    waiting.add(change);
    next();
  }

  private void next() {
    if (reading || waiting.isEmpty()) {
      return;
    }
    BiFunction<State, Work<?>, State> change = waiting.remove();
    State before = state.get();
    reading = true;
    desk.errands()
        .run(
            work -> {
              try {
                State after = change.apply(before, work);
                Platform.runLater(() -> arrived(after));
                return after;
              } finally {
                Platform.runLater(
                    () -> {
                      reading = false;
                      next();
                    });
              }
            },
            after -> {},
            () -> desk.tell("Stopped. Nothing was added."));
  }

  private void arrived(State after) {
    desk.attempt(this::newestMarks);
    gradebook.set(List.of());
    state.set(after);
  }

  void saveTable() {
    Table table = MarkTable.of(state.get().assignments(), newestMarks());
    desk.save("Save the marks", "marks", List.of("csv"), (file, work) -> Csv.save(table, file));
  }

  void saveReport(boolean names) {
    State now = state.get();
    Marks given = newestMarks();
    desk.save(
        "Save the report",
        "marks-report",
        List.of("html"),
        (file, work) -> {
          HandIns.spare(file);
          String html = ClassReport.of(now.assignments(), now.pile().strays(), given, names, work);
          AtomicFile.writeText(file, out -> out.write(html));
        });
  }

  /** {@code choosing} asks which of several columns it is to be, and goes on with the answer. */
  void fillGradebook(Assignment assignment, BiConsumer<List<String>, Consumer<String>> choosing) {
    desk.files()
        .toOpen("Open the gradebook from your course system", List.of("csv"))
        .ifPresent(
            file -> {
              Gradebook book = new Gradebook(file);
              Consumer<String> fill =
                  column -> desk.attempt(() -> fill(book, file, assignment, column));
              List<String> columns = book.columns(assignment);
              if (columns.size() == 1) {
                fill.accept(columns.get(0));
              } else {
                choosing.accept(columns, fill);
              }
            });
  }

  private void fill(Gradebook book, Path from, Assignment assignment, String column) {
    desk.files()
        .toSave(
            "Save the filled gradebook",
            TextFiles.name(from).replaceFirst("\\.[^.]*$", "") + "-filled",
            List.of("csv"))
        .ifPresent(
            file -> {
              Gradebook.Outcome outcome = book.fill(assignment, newestMarks(), column, file);
              gradebook.set(
                  Stream.concat(Stream.of(outcome.summary()), outcome.remarks().stream()).toList());
              desk.tell("Saved " + file + ". " + outcome.summary());
            });
  }
}
