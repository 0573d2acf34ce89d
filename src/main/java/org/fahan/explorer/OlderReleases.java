package org.fahan.explorer;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.fahan.files.Json;
import org.fahan.study.Settings;
import org.fahan.study.Study;
import org.fahan.study.lesson.Workbook;
import org.fahan.study.scenario.Scenario;
import org.fahan.study.scenario.ScenarioJson;
import org.fahan.study.scenario.Viewing;
import org.fahan.text.BadInput;

/**
 * Takes over what 1.0.0 and 1.1.0 stored, also where they could not read it themselves. A state
 * bears the fingerprint of its source as its writer, so each is taken once, and again if an older
 * release changes it.
 */
final class OlderReleases {
  private final Explorer explorer;
  private final Journal journal;
  private final StoredSettings settings;
  private final Set<String> writers;
  private final boolean first;
  private Optional<Scenario> shown = Optional.empty();
  private Optional<Subject> open = Optional.empty();
  private long time;

  OlderReleases(Explorer explorer, Journal journal, StoredSettings settings) {
    this.explorer = explorer;
    this.journal = journal;
    this.settings = settings;
    List<Journal.State> states = journal.states();
    writers = states.stream().map(Journal.State::writer).collect(Collectors.toSet());
    first = states.isEmpty();
  }

  void takeOver() {
    for (Storage.Older older : journal.storage().older()) {
      try {
        if (older.kind() != Storage.Older.Kind.HAND_IN) {
          takeOver(older, older.json().get());
        }
      } catch (BadInput refusal) {
        if (first) {
          explorer.tell(
              "Work that an earlier release stored cannot be read, and is left as it is. "
                  + refusal.getMessage());
        }
      }
    }
    if (first && (shown.isPresent() || open.isPresent())) {
      Json place = StoredWork.place(shown.orElse(explorer.scenario()), open);
      journal.put(settings.subject(Subject.Kind.PLACE, ""), () -> place);
    }
  }

  private void takeOver(Storage.Older older, Json.Members json) {
    String source =
        Subject.fingerprint(json) + (older.kind() == Storage.Older.Kind.PINS ? "p" : "");
    if (!writers.add(source)) {
      return;
    }
    // Pins are laid over the settings that were read just before.
    time = Math.max(older.kind() == Storage.Older.Kind.PINS ? time + 1 : 1, older.time());
    boolean taken =
        switch (older.kind()) {
          case PROGRESS, OPEN_PROGRESS -> takeProgress(older, json, source);
          case SETTINGS -> takeSettings(older, json, source);
          case PINS -> takePins(scenario(older, json), source);
          case HANDOUT -> first && add(settings.subject(Subject.Kind.HANDOUT, ""), source, json);
          case HAND_IN -> false;
        };
    if (taken && older.name().matches(".*(\\.unread|-damaged)")) {
      explorer.tell(
          "Work that an earlier release could not read has been recovered. What is not on show is"
              + " under Earlier work.");
    }
  }

  private boolean add(Subject subject, String source, Json json) {
    journal.add(new Journal.State(subject, time, source), () -> json);
    return true;
  }

  private Scenario scenario(Storage.Older older, Json.Members json) {
    return ScenarioJson.read(
        older.name(), json, explorer.studies(), Settings.DEFAULTS, notice -> {});
  }

  private boolean takeProgress(Storage.Older older, Json.Members json, String source) {
    Workbook book = Workbook.read(older.name(), json, explorer.studies());
    Subject subject = new Subject(Subject.Kind.ANSWERS, source);
    boolean isOpen = older.kind() == Storage.Older.Kind.OPEN_PROGRESS;
    if (isOpen && book.isBegun()) {
      open = Optional.of(subject);
    }
    // Work that was lost was begun again from nothing, and that blank must not hide it.
    return book.isBegun() && add(subject, source, book.json());
  }

  private boolean takeSettings(Storage.Older older, Json.Members json, String source) {
    Scenario whole = scenario(older, json);
    shown = Optional.of(whole);
    boolean taken = false;
    for (Study<?> study : whole.all().keySet()) {
      taken |= take(study, whole, source);
    }
    return taken;
  }

  /** Release 1.0.0 kept one pin for each study in a file of its own. */
  private boolean takePins(Scenario pins, String source) {
    pins.all()
        .forEach(
            (study, pinned) ->
                take(
                    study,
                    settings
                        .newest(settings.subject(Subject.Kind.SETTINGS, study.id()), notice -> {})
                        .orElse(explorer.scenario())
                        .viewed(
                            study,
                            Viewing.PLAIN.plus(new Viewing.Pin("", study.withoutControls(pinned)))),
                    source));
    return true;
  }

  /**
   * An older release writes every study each time, also those that it has only started afresh or
   * left as they were.
   */
  private boolean take(Study<?> study, Scenario whole, String source) {
    Subject subject = settings.subject(Subject.Kind.SETTINGS, study.id());
    Json.Members json =
        (Json.Members) settings.json(study, whole.showing(study, study.openingPage()));
    String content = Subject.fingerprint(json);
    return !(whole.settings(study).equals(Settings.DEFAULTS)
            && whole.viewing(study).equals(Viewing.PLAIN))
        && journal.states(subject).stream()
            .noneMatch(
                state -> journal.read(state).map(Subject::fingerprint).equals(Optional.of(content)))
        && add(subject, source, json);
  }
}
