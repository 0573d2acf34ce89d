package org.fahan.explorer;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fahan.files.Json;
import org.fahan.study.Playback;
import org.fahan.study.Settings;
import org.fahan.study.lesson.Lesson;
import org.fahan.study.lesson.LessonDraft;
import org.fahan.study.scenario.Scenario;
import org.fahan.text.BadInput;

/**
 * The lesson that a teacher is writing, with Undo. It is stored as she types, until she saves it to
 * a file.
 */
public final class Writing {
  private static final int MOST_UNDONE = 200;

  private final Explorer explorer;
  private final Journal journal;
  private final Deque<State> done = new ArrayDeque<>();
  private final Deque<State> undone = new ArrayDeque<>();
  private Optional<State> state = Optional.empty();
  private Subject subject = new Subject(Subject.Kind.DRAFT, "");
  private String file = "";
  private String saved = "";
  private Optional<Object> typingIn = Optional.empty();
  private Optional<End> setting = Optional.empty();
  private int turns;
  private int calls;

  private record State(LessonDraft draft, int step) {}

  /** The two ends of a step, each of which she sets with the explorer's own controls. */
  public enum End {
    START,
    GOAL
  }

  Writing(Explorer explorer, Journal journal) {
    this.explorer = explorer;
    this.journal = journal;
  }

  public LessonDraft draft() {
    return state.orElseThrow().draft();
  }

  public int step() {
    return state.orElseThrow().step();
  }

  /** Counts the changes after which the fields must be filled anew. */
  public int turns() {
    return turns;
  }

  /** Counts the times that the editor was called into view. */
  public int calls() {
    return calls;
  }

  /** Empty until it has one. */
  public String file() {
    return file;
  }

  /** The text that its file had when it was last read or written. */
  public String saved() {
    return saved;
  }

  /** Shows the lesson that was last being written, or else a new one. */
  public void resume() {
    if (!recall()) {
      begin();
    }
    show();
  }

  private boolean recall() {
    if (state.isEmpty()) {
      journal.states().stream()
          .map(Journal.State::subject)
          .filter(each -> each.kind() == Subject.Kind.DRAFT)
          .findFirst()
          .ifPresent(
              newest ->
                  journal.newest(newest, (stored, json) -> takeUp(newest, json), explorer::tell));
    }
    return state.isPresent();
  }

  private LessonDraft takeUp(Subject stored, Json.Members json) {
    LessonDraft draft = new LessonDraft(json.need("text").text(), explorer.studies());
    draft.outline(0);
    take(draft, json.need("file").text(), json.need("saved").text());
    subject = stored;
    return draft;
  }

  private void take(LessonDraft draft, String itsFile, String itsText) {
    state = Optional.of(new State(draft, 0));
    subject = new Subject(Subject.Kind.DRAFT, id());
    file = itsFile;
    saved = itsText;
    done.clear();
    undone.clear();
    typingIn = Optional.empty();
    turns++;
  }

  private String id() {
    return Long.toString(journal.now(), Character.MAX_RADIX) + journal.writer();
  }

  private void show() {
    explorer.lessons().close();
    leave();
    calls++;
    explorer.changed();
  }

  private void replace(LessonDraft draft, String itsFile) {
    if (recall() && !draft().text().equals(saved) && !journal.states(subject).isEmpty()) {
      explorer.tell("The lesson that you had not saved is kept under File ▸ Earlier work.");
    }
    take(draft, itsFile, itsFile.isEmpty() ? "" : draft.text());
    show();
  }

  /** Its first step is what the explorer shows. */
  public void begin() {
    replace(LessonDraft.blank(id(), explorer.scenario(), explorer.studies()), "");
  }

  /** Goes on with her unsaved changes, if they were made to this very text. */
  public void open(String text, String itsFile) {
    if (recall()
        && (draft().text().equals(text) || (saved.equals(text) && file.equals(itsFile)))
        && (itsFile.isEmpty() || itsFile.equals(file))) {
      show();
    } else {
      replace(new LessonDraft(text, explorer.studies()), itsFile);
    }
  }

  public void copy(Lesson lesson) {
    replace(new LessonDraft(lesson.text(), explorer.studies()).copied(id()), "");
  }

  public void savedAs(String itsFile, String text) {
    file = itsFile;
    saved = text;
    store();
  }

  private void store() {
    Json json = Json.object().with("text", draft().text()).with("file", file).with("saved", saved);
    journal.put(subject, () -> json);
    explorer.changed();
  }

  public void select(int step) {
    if (step != step()) {
      state = Optional.of(new State(draft(), step));
      typingIn = Optional.empty();
      turns++;
      explorer.changed();
    }
  }

  /** A change that its field shows already. A run of them in one field is one to Undo. */
  public void type(Object field, UnaryOperator<LessonDraft> change) {
    LessonDraft next = change.apply(draft());
    if (!next.equals(draft())) {
      if (!typingIn.equals(Optional.of(field))) {
        remember();
      }
      typingIn = Optional.of(field);
      state = Optional.of(new State(next, step()));
      store();
    }
  }

  private void remember() {
    done.push(state.orElseThrow());
    if (done.size() > MOST_UNDONE) {
      done.removeLast();
    }
    undone.clear();
  }

  private void change(LessonDraft next, int step) {
    if (!next.equals(draft())) {
      remember();
      go(new State(next, step));
    }
  }

  private void go(State next) {
    // Undo does not outlast the window, so what a deletion or an Undo takes away is kept.
    if (next.draft().size() < draft().size()) {
      journal.seal(subject);
    }
    state = Optional.of(next);
    typingIn = Optional.empty();
    turns++;
    store();
  }

  public boolean canUndo() {
    return !done.isEmpty();
  }

  public boolean canRedo() {
    return !undone.isEmpty();
  }

  public void undo() {
    if (canUndo()) {
      undone.push(state.orElseThrow());
      go(done.pop());
    }
  }

  public void redo() {
    if (canRedo()) {
      done.push(state.orElseThrow());
      go(undone.pop());
    }
  }

  /** Adds what the explorer shows as the last step. */
  public void addShown() {
    Scenario shown = explorer.scenario();
    if (recall()) {
      change(draft().added(draft().size(), id(), shown), draft().size());
      show();
    } else {
      begin();
    }
  }

  /** The new step starts as the present one does. */
  public void add() {
    change(draft().added(step() + 1, id(), draft().outline(step()).opening()), step() + 1);
  }

  public void duplicate() {
    change(draft().doubled(step(), id()), step() + 1);
  }

  public void move(int places) {
    int to = Math.max(0, Math.min(draft().size() - 1, step() + places));
    if (to != step()) {
      change(draft().moved(step(), to), to);
    }
  }

  public void delete() {
    change(draft().without(step()), Math.min(step(), draft().size() - 2));
  }

  public void dropGoal() {
    change(draft().aimingAt(step(), draft().outline(step()).start()), step());
  }

  public Optional<End> setting() {
    return setting;
  }

  /** Shows that end of the step in the explorer, and sets her own settings aside. */
  public void set(End end) {
    Lesson.Step step = draft().outline(step());
    setting = Optional.of(end);
    explorer.stage(
        step.opening(),
        step.opening()
            .with(step.study(), end == End.GOAL ? step.goal().orElse(step.start()) : step.start()));
  }

  /** Takes what the explorer shows as the end that was being set. */
  public void use() {
    Lesson.Step step = draft().outline(step());
    Scenario shown = explorer.scenario();
    if (setting.orElseThrow() == End.START) {
      change(draft().startingAt(step(), shown), step());
    } else if (!shown.study().equals(step.study())) {
      throw new BadInput(
          "The goal must be in the model that the step starts in, " + step.study().title() + ".");
    } else if (shown.settings().seed() != step.start().seed()) {
      throw new BadInput("A step keeps one seed. Set it back to " + step.start().seed() + ".");
    } else {
      change(draft().aimingAt(step(), shown.settings()), step());
    }
    show();
  }

  /** Ends the setting of a start or a goal, and changes neither. */
  void leave() {
    if (setting.isPresent()) {
      setting = Optional.empty();
      explorer.leaveStage();
    }
  }

  /** Where the step starts, in plain words. */
  public String start() {
    Scenario start = draft().outline(step()).opening();
    String moment =
        start.page().playback().map(Playback::time).stream()
            .map(time -> "; " + time.description().name() + " " + start.settings().shown(time))
            .collect(Collectors.joining());
    return start.study().title()
        + " ▸ "
        + start.page().title()
        + ": "
        + EarlierStates.details(start)
        + moment;
  }

  /** What the goal changes, in plain words; empty if there is none. */
  public String goal() {
    Lesson.Step step = draft().outline(step());
    Settings from = step.start();
    Settings to = step.goal().orElse(from);
    return Stream.concat(from.allSet().stream(), to.allSet().stream())
        .distinct()
        .filter(each -> !from.withCopy(each, to).equals(from))
        .map(
            each ->
                each.at(to).description().title()
                    + " from "
                    + from.shown(each)
                    + " to "
                    + to.shown(each))
        .collect(Collectors.joining("; "));
  }
}
