package org.fahan.explorer;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fahan.files.Json;
import org.fahan.study.FileParameter;
import org.fahan.study.Settings;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.study.scenario.Scenario;
import org.fahan.study.scenario.ScenarioJson;
import org.fahan.study.scenario.ScenarioWriter;

/**
 * Stores each study's settings and pins as a scenario of its own, and keeps the state before any
 * that drops typed work.
 */
final class StoredSettings {
  /** An edit that replaces more letters of a table than this is another table. */
  private static final int SMALL_EDIT = 40;

  private final Studies studies;
  private final Journal journal;
  private final Optional<Scenario> given;
  private final String scope;

  /** Those that hold something typed since they were last sealed. */
  private final Set<Subject> edited = new HashSet<>();

  /** Why the scenario changed. */
  enum Cause {
    /** Something was typed, dragged or pinned. */
    EDIT,
    /** Only the page, the time or a chart's view has changed. */
    LOOK,
    /** A preset, a file, Undo or a lesson has replaced what was there. */
    JUMP,
    RESTORING
  }

  StoredSettings(Studies studies, Journal journal, Optional<Scenario> given) {
    this.studies = studies;
    this.journal = journal;
    this.given = given;
    scope = given.map(each -> "-" + Subject.fingerprint(ScenarioWriter.json(each))).orElse("");
  }

  Subject subject(Subject.Kind kind, String id) {
    return new Subject(kind, id + scope);
  }

  /** The study that a subject of this explorer is about. */
  Optional<Study<?>> study(Subject subject) {
    return studies.entries().stream()
        .filter(entry -> subject(subject.kind(), entry.id()).equals(subject))
        .findFirst()
        .map(entry -> entry.study().get());
  }

  void changed(Scenario before, Scenario after, Cause cause, boolean inLesson) {
    if (cause == Cause.RESTORING || (inLesson && cause == Cause.LOOK)) {
      return;
    }
    for (Study<?> study :
        Stream.concat(before.all().keySet().stream(), after.all().keySet().stream())
            .distinct()
            .toList()) {
      if (before.settings(study).equals(after.settings(study))
          && before.viewing(study).equals(after.viewing(study))) {
        continue;
      }
      Subject subject = subject(inLesson ? Subject.Kind.TRIAL : Subject.Kind.SETTINGS, study.id());
      if ((cause == Cause.JUMP || dropsWork(study, before, after)) && edited.remove(subject)) {
        journal.seal(subject);
      }
      if (cause == Cause.EDIT) {
        edited.add(subject);
      }
      // A lesson can set its own scenes again.
      if (cause == Cause.EDIT || !inLesson) {
        put(subject, study, after);
      }
    }
  }

  void put(Subject subject, Study<?> study, Scenario whole) {
    journal.put(subject, () -> json(study, whole));
  }

  Json json(Study<?> study, Scenario whole) {
    Scenario alone =
        whole
            .showing(study, whole.study().equals(study) ? whole.page() : study.openingPage())
            .viewed(study, whole.viewing(study))
            .alone();
    return given
        .map(known -> ScenarioWriter.jsonBeside(alone, known))
        .orElseGet(() -> ScenarioWriter.json(alone));
  }

  Scenario read(Journal.State state, Json.Members json, Consumer<String> notices) {
    return ScenarioJson.read(
        state.name(),
        json,
        studies,
        study(state.subject())
            .flatMap(study -> given.map(known -> known.tables(study)))
            .orElse(Settings.DEFAULTS),
        notices);
  }

  Optional<Scenario> newest(Subject subject, Consumer<String> notices) {
    return journal.newest(subject, (state, json) -> read(state, json, notices), notices);
  }

  /**
   * Whether a pin or a table has gone, or several values at once, as a matrix's entries do with it.
   */
  private static boolean dropsWork(Study<?> study, Scenario before, Scenario after) {
    Settings old = before.settings(study);
    Settings now = after.settings(study);
    return after.viewing(study).pins().size() < before.viewing(study).pins().size()
        || old.allSet().stream().filter(each -> !now.isSet(each)).count() > 1
        || old.allSet().stream()
            .anyMatch(each -> each instanceof FileParameter<?> file && isReplaced(file, old, now));
  }

  private static <T> boolean isReplaced(FileParameter<T> file, Settings old, Settings now) {
    if (old.get(file).equals(now.get(file))) {
      return false;
    }
    String was = old.get(file).map(FileParameter.Imported::text).orElse("");
    String is = now.get(file).map(FileParameter.Imported::text).orElse("");
    int shorter = Math.min(was.length(), is.length());
    int head = 0;
    while (head < shorter && was.charAt(head) == is.charAt(head)) {
      head++;
    }
    int tail = 0;
    while (head + tail < shorter
        && was.charAt(was.length() - 1 - tail) == is.charAt(is.length() - 1 - tail)) {
      tail++;
    }
    return !old.text(file).equals(now.text(file))
        || was.length() - head - tail > Math.min(SMALL_EDIT, was.length() / 4);
  }

  boolean isOnTrial(Study<?> study) {
    return edited.contains(subject(Subject.Kind.TRIAL, study.id()));
  }

  void sealTrials() {
    List<Subject> trials =
        edited.stream().filter(subject -> subject.kind() == Subject.Kind.TRIAL).toList();
    trials.forEach(journal::seal);
    trials.forEach(edited::remove);
  }

  /** A page's handout is in the page. */
  void handoutChanged(Optional<Scenario> handout) {
    if (given.isEmpty()) {
      journal.put(
          subject(Subject.Kind.HANDOUT, ""),
          () -> handout.map(ScenarioWriter::json).orElseGet(Json::object));
    }
  }

  Optional<Scenario> handout() {
    return journal
        .newest(
            subject(Subject.Kind.HANDOUT, ""),
            (state, json) ->
                json.members().isEmpty()
                    ? Optional.<Scenario>empty()
                    : Optional.of(read(state, json, notice -> {})),
            notice -> {})
        .orElse(given);
  }
}
