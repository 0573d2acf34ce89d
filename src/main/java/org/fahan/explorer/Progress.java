package org.fahan.explorer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.fahan.files.Json;
import org.fahan.study.Studies;
import org.fahan.study.lesson.Answer;
import org.fahan.study.lesson.Workbook;
import org.fahan.text.BadInput;

/**
 * One student's work in one lesson, kept in step with any other window or tab that has it open too.
 */
final class Progress {
  /** In a record, the time of the newest state of others that went into it. */
  private static final String FOLLOWS = "follows";

  private final Journal journal;
  private final Subject subject;
  private final Studies studies;
  private final Set<Journal.State> seen = new HashSet<>();
  private Workbook book;
  private long follows;
  private long lastChange;

  /** Goes on from {@code book}, whatever is stored of the subject so far. */
  Progress(Journal journal, Subject subject, Workbook book, Studies studies) {
    this.journal = journal;
    this.subject = subject;
    this.book = book;
    this.studies = studies;
    List<Journal.State> states = journal.states(subject);
    // Another's state may lack something that this writer's last one has.
    if (!states.isEmpty() && !states.get(0).writer().equals(journal.writer())) {
      journal.seal(subject);
    }
    seen.addAll(states);
    follows = seen.stream().mapToLong(Journal.State::time).max().orElse(0);
  }

  Subject subject() {
    return subject;
  }

  Workbook book() {
    return book;
  }

  void set(Workbook changed) {
    if (!changed.equals(book)) {
      book = changed;
      store();
    }
  }

  void store() {
    Workbook now = book;
    long after = follows;
    lastChange =
        journal.put(
            subject, () -> now.json().with(FOLLOWS, new Json.Literal(Long.toString(after))));
  }

  /** Takes up what was done elsewhere, and says whether that changed anything. */
  boolean catchUp() {
    Workbook before = book;
    List<Journal.State> states = new ArrayList<>(journal.states(subject));
    Collections.reverse(states);
    for (Journal.State state : states) {
      try {
        if (!state.writer().equals(journal.writer()) && seen.add(state)) {
          journal.read(state).ifPresent(json -> takeUp(state, json));
        }
      } catch (BadInput refusal) {
        // It stays where it is, for a release that can read it.
      }
    }
    return !book.equals(before);
  }

  private void takeUp(Journal.State state, Json.Members json) {
    if (!json.need("lesson").text().equals(book.lesson().text())) {
      return;
    }
    Workbook theirs = Workbook.read(state.name(), json, studies);
    boolean newer = state.time() > Math.max(lastChange, follows);
    boolean knewMine = json.find(FOLLOWS).map(Json.Member::number).orElse(0.0) >= lastChange;
    Workbook merged = !newer ? filled(book, theirs) : knewMine ? theirs : filled(theirs, book);
    if (!holds(merged, book)) {
      journal.seal(subject);
    }
    follows = Math.max(follows, state.time());
    book =
        new Workbook(
            book.lesson(), merged.student(), merged.studentId(), book.step(), merged.answers());
    if (!merged.answers().equals(theirs.answers())
        || !merged.signature().equals(theirs.signature())) {
      store();
    }
  }

  /** The newer work, with what it leaves blank taken from the older. */
  private static Workbook filled(Workbook newer, Workbook older) {
    return new Workbook(
        newer.lesson(),
        either(newer.student(), older.student()),
        either(newer.studentId(), older.studentId()),
        newer.step(),
        IntStream.range(0, newer.answers().size())
            .mapToObj(i -> filled(newer.answers().get(i), older.answers().get(i)))
            .toList());
  }

  private static Answer filled(Answer newer, Answer older) {
    return new Answer(
        newer.choice() < 0 ? older.choice() : newer.choice(),
        either(newer.number(), older.number()),
        either(newer.reason(), older.reason()),
        newer.phase().compareTo(older.phase()) < 0 ? older.phase() : newer.phase(),
        either(newer.notes(), older.notes()),
        newer.figures().isEmpty() ? older.figures() : newer.figures(),
        newer.revised());
  }

  private static String either(String first, String second) {
    return first.isEmpty() ? second : first;
  }

  /** Whether all that was given in one workbook is still there in the other. */
  private static boolean holds(Workbook whole, Workbook part) {
    return whole.student().contains(part.student())
        && whole.studentId().contains(part.studentId())
        && IntStream.range(0, part.answers().size())
            .allMatch(
                i -> {
                  Answer is = whole.answers().get(i);
                  Answer was = part.answers().get(i);
                  return (was.choice() < 0 || was.choice() == is.choice())
                      && is.number().contains(was.number())
                      && is.reason().contains(was.reason())
                      && is.notes().contains(was.notes())
                      && is.figures().containsAll(was.figures());
                });
  }
}
