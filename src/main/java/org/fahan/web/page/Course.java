package org.fahan.web.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.fahan.chart.Viewport;
import org.fahan.study.ChartSpec;
import org.fahan.study.lesson.Answer;
import org.fahan.study.lesson.Lesson;
import org.fahan.study.lesson.Revision;
import org.fahan.study.lesson.Workbook;
import org.fahan.study.scenario.Scenario;
import org.fahan.text.BadInput;
import org.fahan.web.wire.PlainJson;

/** A student's way through a lesson in a page. Leaving it brings back the settings from before. */
final class Course {
  private final Session session;
  private final Shelf shelf;
  private final String id;
  private final Scenario before;
  private Workbook book;
  private boolean warned;

  /** Goes on where this lesson was left. */
  Course(Session session, Shelf shelf, String id, Lesson lesson) {
    this.session = session;
    this.shelf = shelf;
    this.id = id;
    before = session.scenario();
    book = Workbook.blank(lesson);
    String kept = shelf.recall(name());
    if (!kept.isEmpty()) {
      try {
        Workbook read = Workbook.read("Your earlier work", PlainJson.read(kept), session.studies());
        book = read.lesson().text().equals(lesson.text()) ? read : book;
      } catch (BadInput refusal) {
        shelf.keep(name() + "-damaged", kept);
        session.tell(
            "Your earlier answers could not be read, so the lesson starts afresh. "
                + refusal.getMessage());
      }
    }
    if (kept.isEmpty()) {
      findEarlier(lesson).ifPresent(found -> book = Revision.carry(found, lesson));
    }
    go(book.step());
  }

  private Optional<Workbook> findEarlier(Lesson lesson) {
    for (String name : shelf.names()) {
      try {
        if (name.matches("fahan-lesson-[0-9a-f]+")) {
          Workbook found =
              Workbook.read(name, PlainJson.read(shelf.recall(name)), session.studies());
          if (Revision.sameLesson(found.lesson(), lesson)) {
            return Optional.of(found);
          }
        }
      } catch (BadInput refusal) {
        // It is told of when its own lesson is opened.
      }
    }
    return Optional.empty();
  }

  private String name() {
    return "fahan-lesson-" + Integer.toHexString(book.lesson().text().hashCode());
  }

  String id() {
    return id;
  }

  Workbook book() {
    return book;
  }

  Lesson.Step step() {
    return book.lesson().steps().get(book.step());
  }

  void leave() {
    session.restore(before);
    session.setHandout(session.contents().scenario());
  }

  void keep(Workbook changed) {
    book = changed;
    if (!shelf.keep(name(), PlainJson.write(book.json())) && !warned) {
      warned = true;
      session.tell(
          "This browser keeps nothing for the page. Save your work at the end of the lesson, before"
              + " you close it.");
    }
  }

  void answer(UnaryOperator<Answer> change) {
    keep(book.with(change.apply(book.answer())));
  }

  void go(int to) {
    keep(book.at(to));
    if (book.isFinished()) {
      // The recap stands beside the last step's charts.
      Lesson.Step last = book.lesson().steps().get(to - 1);
      stage(last, Answer.Phase.EXPLAINED);
      return;
    }
    if (book.answer().phase() == Answer.Phase.PREDICT && !step().asks() && step().offersTrying()) {
      answer(given -> given.at(Answer.Phase.TRY));
    }
    stage(step(), book.answer().phase());
  }

  /** The step's start, pinned as "Before" once sliders move; and at last its goal. */
  private void stage(Lesson.Step step, Answer.Phase phase) {
    Scenario start = phase == Answer.Phase.PREDICT ? step.opening() : step.beside(step.start());
    for (ChartSpec<?> chart : step.page().charts()) {
      start = start.viewed(step.study(), start.viewing().with(chart, Viewport.HOME.withLock(true)));
    }
    session.setHandout(start);
    session.open(
        phase == Answer.Phase.EXPLAINED
            ? start.with(step.study(), step.goal().orElse(step.start()))
            : start);
  }

  boolean canAdvance() {
    return !book.isFinished()
        && (book.answer().phase() != Answer.Phase.PREDICT || book.answer().completes(step()));
  }

  void advance() {
    Answer.Phase phase = book.answer().phase();
    if (phase == Answer.Phase.EXPLAINED) {
      go(book.step() + 1);
      return;
    }
    if (phase == Answer.Phase.TRY && book.answer().figures().isEmpty()) {
      keepFigure();
    }
    answer(
        given ->
            given.at(
                phase == Answer.Phase.PREDICT && step().offersTrying()
                    ? Answer.Phase.TRY
                    : Answer.Phase.EXPLAINED));
    stage(step(), book.answer().phase());
  }

  void keepFigure() {
    answer(
        given ->
            given.keeping(
                Stream.concat(given.figures().stream(), Stream.of(session.scenario().alone()))
                    .distinct()
                    .toList()));
  }

  void dropFigure(int index) {
    List<Scenario> rest = new ArrayList<>(book.answer().figures());
    rest.remove(index);
    answer(given -> given.keeping(rest));
  }

  void showGoal() {
    session.open(
        Scenario.of(step().study(), step().goal().orElse(step().start()))
            .showing(step().study(), step().page()));
  }

  void startAgain() {
    book = Workbook.blank(book.lesson());
    go(0);
  }
}
