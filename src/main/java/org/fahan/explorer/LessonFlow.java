package org.fahan.explorer;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.fahan.chart.Viewport;
import org.fahan.study.ChartSpec;
import org.fahan.study.Settings;
import org.fahan.study.lesson.Answer;
import org.fahan.study.lesson.Lesson;
import org.fahan.study.lesson.Lessons;
import org.fahan.study.lesson.Revision;
import org.fahan.study.lesson.Workbook;
import org.fahan.study.scenario.Scenario;

/**
 * The way through a lesson, or through work that someone has handed in. Closing it brings back the
 * settings from before.
 */
public final class LessonFlow {

  private final Explorer explorer;
  private final Journal journal;

  /** One's own work; or beside a hand-in, one's notes on it. */
  private Optional<Progress> progress = Optional.empty();

  private Optional<Workbook> handIn = Optional.empty();
  private int turns;
  private int scenes;
  private boolean refused;
  private boolean preview;

  /** How many in the room chose each choice, by the step. */
  private final Map<Integer, int[]> hands = new HashMap<>();

  LessonFlow(Explorer explorer, Journal journal) {
    this.explorer = explorer;
    this.journal = journal;
  }

  /** The work on show, if a lesson is open. */
  public Optional<Workbook> workbook() {
    return handIn.or(() -> progress.map(Progress::book));
  }

  public boolean isOpen() {
    return progress.isPresent();
  }

  /** Someone else's work can be read and annotated, but not changed, and it is not stored. */
  public boolean isHandIn() {
    return handIn.isPresent();
  }

  /** Counts the changes after which a front builds the step's words and fields anew. */
  public int turns() {
    return turns;
  }

  /** Counts the steps shown; each fits its axes afresh. */
  public int scenes() {
    return scenes;
  }

  Optional<Subject> subject() {
    return progress.filter(each -> !isHandIn() && !preview).map(Progress::subject);
  }

  /** A teacher's try of the lesson that she is writing, of which nothing is stored. */
  public boolean isPreview() {
    return preview;
  }

  public void preview(Lesson lesson, int step) {
    open(
        new Progress(
            new Journal(),
            new Subject(Subject.Kind.ANSWERS, ""),
            Workbook.blank(lesson).at(step),
            explorer.studies()),
        Optional.empty(),
        true);
  }

  /** Whether the model's answer is hidden, but for the step's glimpse. */
  public boolean isVeiled() {
    return isOpen() && phase() == Answer.Phase.PREDICT && step().veils();
  }

  /** The one chart that may be seen while it is. */
  public Optional<ChartSpec<?>> glimpse() {
    return step().glimpse().chart().filter(chart -> !isAway());
  }

  /** The show of hands for each choice of this step. */
  public List<Integer> hands() {
    return Arrays.stream(counts()).boxed().toList();
  }

  public void countHands(int choice, int count) {
    counts()[choice] = count;
    explorer.changed();
  }

  private int[] counts() {
    return hands.computeIfAbsent(book().step(), step -> new int[step().choices().size()]);
  }

  public Workbook book() {
    return workbook().orElseThrow();
  }

  /** The recap stands beside the last step's charts. */
  public Lesson.Step step() {
    return book().lesson().steps().get(Math.min(book().step(), book().answers().size() - 1));
  }

  /** Goes on where this lesson was left, in whatever wording it had then. */
  public void start(Lesson lesson) {
    explorer
        .work()
        .progressIn(lesson)
        .ifPresentOrElse(
            found -> {
              resume(found.subject(), found.book(), lesson);
              if (book().isBegun()) {
                explorer.tell(
                    "This lesson goes on where it was left"
                        + (book().student().isBlank() ? "" : " by " + book().student().strip())
                        + ". If that was not your work, press Start again.");
                explorer.changed();
              }
            },
            () -> begin(Workbook.blank(lesson)));
  }

  /** Opens stored work, carried to this wording of its lesson. */
  void resume(Subject subject, Workbook stored, Lesson lesson) {
    Workbook carried = Revision.carry(stored, lesson);
    Progress next = new Progress(journal, subject, carried, explorer.studies());
    if (!stored.lesson().text().equals(lesson.text())) {
      journal.seal(subject);
      next.store();
      explorer.tell(Revision.notice(stored, carried));
    }
    open(next, Optional.empty(), false);
  }

  /** Makes an earlier state the newest again. */
  void bringBack(Subject subject, Workbook stored) {
    journal.seal(subject);
    resume(subject, stored, Lessons.asNow(stored.lesson(), explorer.studies()));
    progress.orElseThrow().store();
  }

  /** Goes on with work that was kept elsewhere, as by a course system. */
  public void begin(Workbook book) {
    Progress next =
        new Progress(
            journal,
            new Subject(Subject.Kind.ANSWERS, journal.now() + journal.writer()),
            book,
            explorer.studies());
    next.store();
    open(next, Optional.empty(), false);
  }

  /** Begins afresh, for another student perhaps. Nothing is erased. */
  public void startAgain() {
    if (preview) {
      preview(book().lesson(), 0);
    } else if (!isHandIn() && book().isBegun()) {
      explorer.tell("The work done so far is kept under Earlier work.");
      begin(Workbook.blank(book().lesson()));
    }
  }

  public void review(Workbook handedIn) {
    Workbook shown = Revision.carry(handedIn, Lessons.asNow(handedIn.lesson(), explorer.studies()));
    Subject subject = new Subject(Subject.Kind.NOTES, Subject.fingerprint(handedIn.at(0).json()));
    Workbook notes =
        journal
            .newest(
                subject,
                (state, json) -> Workbook.read(state.name(), json, explorer.studies()),
                explorer::tell)
            .map(found -> Revision.carry(found, shown.lesson()))
            .orElseGet(() -> Workbook.blank(shown.lesson()));
    open(new Progress(journal, subject, notes, explorer.studies()), Optional.of(shown), false);
  }

  /** Takes a hand-in as one's own, to go on with it. The notes made on it join its own. */
  public void adopt() {
    Workbook mine = book();
    for (int i = 0; i < mine.answers().size(); i++) {
      Answer answer = mine.answers().get(i);
      mine =
          mine.with(
              i,
              answer.noting(
                  (answer.notes() + "\n" + progress.orElseThrow().book().answers().get(i).notes())
                      .strip()));
    }
    begin(mine);
  }

  private void open(Progress next, Optional<Workbook> handedIn, boolean previewing) {
    explorer.writing().leave();
    preview = previewing;
    hands.clear();
    progress = Optional.of(next);
    handIn = handedIn;
    go(book().step());
  }

  public void close() {
    if (isOpen()) {
      progress = Optional.empty();
      handIn = Optional.empty();
      preview = false;
      turns++;
      explorer.leaveStage();
    }
  }

  /** Takes up what another window or tab has done in the lesson. */
  public void catchUp() {
    if (progress.filter(Progress::catchUp).isPresent()) {
      turns++;
      explorer.changed();
    }
  }

  private void keep(UnaryOperator<Workbook> change) {
    catchUp();
    progress.ifPresent(own -> own.set(change.apply(own.book())));
    explorer.changed();
  }

  private void answer(UnaryOperator<Answer> change) {
    if (!isHandIn() && !book().isFinished()) {
      keep(book -> book.with(change.apply(book.answer())));
    }
  }

  /** Once she has tried, her prediction stands. */
  private void predict(UnaryOperator<Answer> change) {
    answer(given -> given.phase() == Answer.Phase.PREDICT ? change.apply(given) : given);
  }

  public void choose(int choice) {
    predict(given -> given.predicting(choice, given.number(), given.reason()));
  }

  public void estimate(String number) {
    predict(given -> given.predicting(given.choice(), number, given.reason()));
  }

  public void reason(String reason) {
    predict(given -> given.predicting(given.choice(), given.number(), reason));
  }

  /** The reader's own notes on this step, whoever's work is on show. */
  public String notes() {
    return progress.orElseThrow().book().answers().get(book().step()).notes();
  }

  public void note(String notes) {
    int at = book().step();
    keep(book -> book.with(at, book.answers().get(at).noting(notes)));
  }

  public void sign(String name) {
    if (!isHandIn()) {
      keep(book -> book.by(name));
    }
  }

  public void signNumber(String number) {
    if (!isHandIn()) {
      keep(book -> book.numbered(number));
    }
  }

  /** Why the work cannot be handed in yet; else empty. */
  public String unsigned() {
    return book().student().isBlank()
        ? "Type your name first, so that your teacher knows whose work this is."
        : "";
  }

  public void keepFigure(Scenario shown) {
    answer(
        given ->
            given.keeping(
                Stream.concat(given.figures().stream(), Stream.of(shown.alone()))
                    .distinct()
                    .toList()));
  }

  public void dropFigure(Scenario figure) {
    answer(
        given ->
            given.keeping(given.figures().stream().filter(each -> !each.equals(figure)).toList()));
  }

  /** A hand-in shows each step whole. */
  public Answer.Phase phase() {
    return isHandIn() || book().isFinished() ? Answer.Phase.EXPLAINED : book().answer().phase();
  }

  public void back() {
    go(Math.max(0, book().step() - 1));
  }

  public void go(int to) {
    refused = false;
    catchUp();
    handIn = handIn.map(book -> book.at(to));
    if (!isHandIn()) {
      progress.ifPresent(own -> own.set(own.book().at(to)));
    }
    if (phase() == Answer.Phase.PREDICT && !step().asks() && step().offersTrying()) {
      answer(given -> given.at(Answer.Phase.TRY));
    }
    stage(phase() == Answer.Phase.EXPLAINED ? goal() : step().start());
    scenes++;
    turns++;
    explorer.changed();
  }

  private Settings goal() {
    return step().goal().orElse(step().start());
  }

  /** The step's start is pinned as "Before" once sliders move, and its axes hold still. */
  private void stage(Settings shown) {
    Lesson.Step step = step();
    Scenario start = phase() == Answer.Phase.PREDICT ? step.opening() : step.beside(step.start());
    for (ChartSpec<?> chart : step.page().charts()) {
      start = start.viewed(step.study(), start.viewing().with(chart, Viewport.HOME.withLock(true)));
    }
    explorer.stage(start, start.with(step.study(), shown));
  }

  /** What she has yet to give, once she has tried to go on without it; else empty. */
  public String missing() {
    return refused && phase() == Answer.Phase.PREDICT ? book().answer().missing(step()) : "";
  }

  /**
   * Goes on if she has given all that the step asks for. A clicker, which cannot answer, goes on
   * regardless.
   */
  public void answerAndAdvance(Scenario shown) {
    refused = true;
    if (missing().isEmpty()) {
      advance(shown);
    } else {
      explorer.changed();
    }
  }

  /** {@code shown} is the figure on the screen, which is kept if she has tried and kept none. */
  public void advance(Scenario shown) {

    Answer.Phase phase = phase();
    catchUp();
    if (book().isFinished() || phase != phase()) {
      go(book().step());
    } else if (phase == Answer.Phase.EXPLAINED) {
      go(book().step() + 1);
    } else {
      if (phase == Answer.Phase.TRY && book().answer().figures().isEmpty()) {
        keepFigure(shown);
      }
      boolean tries = phase == Answer.Phase.PREDICT && step().offersTrying();
      answer(given -> given.at(tries ? Answer.Phase.TRY : Answer.Phase.EXPLAINED));
      // At last the charts show what the explanation speaks of.
      stage(tries ? explorer.scenario().settings(step().study()) : goal());
      turns++;
      explorer.changed();
    }
  }

  public void showGoal() {
    explorer.open(Scenario.of(step().study(), goal()).showing(step().study(), step().page()));
  }

  public void showStep() {
    explorer.show(step().study(), step().page());
  }

  /** Whether the reader has gone to another page than the step's. */
  public boolean isAway() {
    return !explorer.study().equals(step().study())
        || !explorer.scenario().page().equals(step().page());
  }

  public String heading() {
    return !book().isFinished()
        ? step().title()
        : isHandIn() ? "What was handed in" : "What you found";
  }

  public String position() {
    return book().isFinished()
        ? "Finished"
        : "Step " + (book().step() + 1) + " of " + book().answers().size();
  }

  /** The words on the button that advances. */
  public String next() {
    return switch (phase()) {
      case PREDICT -> step().offersTrying() ? "Try it" : "Explain";
      case TRY -> "Explain";
      case EXPLAINED -> book().step() + 1 == book().answers().size() ? "Finish" : "Next";
    };
  }
}
