package org.fahan.explorer;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.fahan.files.Json;
import org.fahan.study.Study;
import org.fahan.study.lesson.Lesson;
import org.fahan.study.lesson.Lessons;
import org.fahan.study.lesson.Revision;
import org.fahan.study.lesson.Workbook;
import org.fahan.study.scenario.Scenario;
import org.fahan.text.BadInput;

/**
 * Finds what was stored: to resume at the start, to go on with a lesson, and to bring back an
 * earlier state.
 */
public final class StoredWork {
  private static final Subject MARKS = new Subject(Subject.Kind.MARKS, "");

  private final Explorer explorer;
  private final Journal journal;
  private final StoredSettings settings;
  private Optional<Json> place = Optional.empty();
  private boolean resumes;

  /** A student's work, and where it is stored. */
  record Found(Subject subject, Workbook book) {}

  StoredWork(Explorer explorer, Journal journal, StoredSettings settings) {
    this.explorer = explorer;
    this.journal = journal;
    this.settings = settings;
  }

  public Journal journal() {
    return journal;
  }

  /** Takes up every study's newest settings, and from now on stores here. */
  public void restore(Storage storage) {
    journal.open(storage);
    new OlderReleases(explorer, journal, settings).takeOver();
    Scenario whole = explorer.scenario();
    for (Subject subject : subjects(Subject.Kind.SETTINGS)) {
      Optional<Scenario> found =
          settings.study(subject).flatMap(study -> settings.newest(subject, explorer::tell));
      if (found.isPresent()) {
        whole =
            whole
                .with(found.get().study(), found.get().settings())
                .viewed(found.get().study(), found.get().viewing());
      }
    }
    explorer.restore(whole, settings.handout());
  }

  /** From now on stores here, beginning with all that there is. */
  public void storeIn(Storage storage) {
    if (!journal.storage().equals(storage)) {
      journal.open(storage);
      Scenario own = explorer.ownScenario();
      own.all()
          .keySet()
          .forEach(
              study ->
                  settings.put(settings.subject(Subject.Kind.SETTINGS, study.id()), study, own));
    }
    resumes = true;
    notePlace();
  }

  /** Those with the newest state first. */
  private List<Subject> subjects(Subject.Kind kind) {
    return journal.states().stream()
        .map(Journal.State::subject)
        .filter(subject -> subject.kind() == kind)
        .distinct()
        .toList();
  }

  /**
   * Goes to the page that was last open, and from now on notes it. A web page has its address for
   * that.
   */
  public void resumePage() {
    lastPlace()
        .ifPresent(
            json -> {
              try {
                Study<?> study = explorer.studies().find(json.need("model").text());
                explorer.show(study, study.page(json.need("page").text()));
              } catch (BadInput refusal) {
                // Another release's page: the first will do.
              }
            });
  }

  /** Opens the lesson that was open, as its sliders were left. */
  public void resumeLesson() {
    lastPlace()
        .ifPresent(
            json ->
                json.find("lesson")
                    .flatMap(id -> id.value().scalar())
                    .flatMap(id -> newest(new Subject(Subject.Kind.ANSWERS, id)))
                    .ifPresent(
                        found -> {
                          explorer
                              .lessons()
                              .resume(
                                  found.subject(),
                                  found.book(),
                                  Lessons.asNow(found.book().lesson(), explorer.studies()));
                          Study<?> study = explorer.study();
                          if (json.find("tried").isPresent()) {
                            settings
                                .newest(
                                    settings.subject(Subject.Kind.TRIAL, study.id()),
                                    explorer::tell)
                                .ifPresent(
                                    tried -> explorer.change(study, staged -> tried.settings()));
                          }
                        }));
    resumes = true;
    notePlace();
  }

  private Optional<Json.Members> lastPlace() {
    return journal.newest(
        settings.subject(Subject.Kind.PLACE, ""), (state, json) -> json, notice -> {});
  }

  static Json.Members place(Scenario shown, Optional<Subject> lesson) {
    Json.Members json =
        Json.object().with("model", shown.study().id()).with("page", shown.page().id());
    return lesson.map(open -> json.with("lesson", open.id())).orElse(json);
  }

  void notePlace() {
    if (!resumes) {
      return;
    }
    Optional<Subject> lesson = explorer.lessons().subject();
    Json.Members at = place(explorer.ownScenario(), lesson);
    Json now =
        lesson.isPresent() && settings.isOnTrial(explorer.lessons().step().study())
            ? at.with("tried", true)
            : at;
    if (!place.equals(Optional.of(now))) {
      place = Optional.of(now);
      journal.put(settings.subject(Subject.Kind.PLACE, ""), () -> now);
    }
  }

  private Optional<Found> newest(Subject subject) {
    return journal.newest(
        subject,
        (state, json) ->
            new Found(
                subject, Workbook.read(state.name(), json, explorer.studies(), explorer::tell)),
        explorer::tell);
  }

  /** The newest work in any wording of this lesson. */
  Optional<Found> progressIn(Lesson lesson) {
    for (Subject subject : subjects(Subject.Kind.ANSWERS)) {
      // Only a likely one is read whole, since that builds its studies.
      Optional<Found> found =
          journal
              .newest(subject, (state, json) -> json.need("lesson").text(), notice -> {})
              .filter(text -> Revision.maybeSame(text, lesson))
              .flatMap(text -> newest(subject))
              .filter(each -> Revision.sameLesson(each.book().lesson(), lesson));
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** The newest of any window, so that a change made to them keeps the others'. */
  public Optional<Json.Members> marks() {
    return journal.newest(MARKS, (state, json) -> json, explorer::tell);
  }

  public void keepMarks(Json.Members marks) {
    journal.put(MARKS, () -> marks);
  }

  /** Gives the reading of all earlier states, newest first, which any thread may do. */
  public Supplier<List<EarlierState>> earlier() {
    EarlierStates states = new EarlierStates(explorer.studies(), journal, settings);
    Scenario shown = explorer.scenario();
    Optional<Workbook> open = explorer.lessons().workbook();
    return () -> states.besides(shown, open);
  }

  /** What it replaces becomes an earlier state in its turn. */
  public void bringBack(EarlierState state) {
    if (state.content() instanceof EarlierState.Answers answers) {
      explorer
          .lessons()
          .bringBack(new Subject(Subject.Kind.ANSWERS, answers.sitting()), answers.book());
    } else if (state.content() instanceof EarlierState.HandIn handIn) {
      explorer.lessons().review(handIn.book());
    } else if (state.content() instanceof EarlierState.Draft draft) {
      explorer.writing().open(draft.text(), "");
    } else if (state.content() instanceof EarlierState.Case found) {
      explorer.lessons().close();
      explorer.open(found.scenario());
    }
  }
}
