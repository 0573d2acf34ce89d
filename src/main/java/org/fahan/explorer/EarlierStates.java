package org.fahan.explorer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.fahan.study.FileParameter;
import org.fahan.study.Parameter;
import org.fahan.study.Playback;
import org.fahan.study.Preset;
import org.fahan.study.Settings;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.study.TextParameter;
import org.fahan.study.lesson.Answer;
import org.fahan.study.lesson.LessonDraft;
import org.fahan.study.lesson.Workbook;
import org.fahan.study.scenario.Scenario;
import org.fahan.text.BadInput;
import org.fahan.text.Markup;
import org.fahan.text.Numbers;

/** Reads the stored states that hold someone's work, and puts each into a few words. */
record EarlierStates(Studies studies, Journal journal, StoredSettings settings) {
  private static final int MOST_NAMED = 4;
  private static final int MOST_LETTERS = 60;

  /** Any time before this stands for an unknown one. */
  private static final long EARLIEST = 1_000_000;

  /** Each once, and without those that are in use. */
  List<EarlierState> besides(Scenario shown, Optional<Workbook> open) {
    Set<Object> seen = new HashSet<>();
    shown
        .all()
        .keySet()
        .forEach(study -> seen.add(essence(shown.showing(study, study.openingPage()))));
    open.ifPresent(book -> seen.add(essence(book)));
    List<EarlierState> all = new ArrayList<>();
    for (Journal.State state : journal.states()) {
      attempt(() -> read(state, seen).ifPresent(all::add));
    }
    journal.storage().older().stream()
        .filter(older -> older.kind() == Storage.Older.Kind.HAND_IN)
        .forEach(
            older ->
                attempt(
                    () -> {
                      Workbook book = Workbook.read(older.name(), older.json().get(), studies);
                      all.add(
                          new EarlierState(
                              older.time(),
                              "Handed in: " + Markup.plain(book.lesson().title()),
                              details(book),
                              new EarlierState.HandIn(book)));
                    }));
    return all.stream().sorted(Comparator.comparingLong(EarlierState::time).reversed()).toList();
  }

  private static void attempt(Runnable reading) {
    try {
      reading.run();
    } catch (BadInput refusal) {
      // What cannot be read cannot be offered. It was told of when it was the newest.
    }
  }

  private Optional<EarlierState> read(Journal.State state, Set<Object> seen) {
    long time = state.time() < EARLIEST ? 0 : state.time();
    Subject subject = state.subject();
    return switch (subject.kind()) {
      case SETTINGS, TRIAL ->
          settings
              .study(subject)
              .flatMap(study -> journal.read(state))
              .map(json -> settings.read(state, json, notice -> {}))
              .filter(scenario -> holdsWork(scenario) && seen.add(essence(scenario)))
              .map(
                  scenario ->
                      new EarlierState(
                          time,
                          scenario.study().title()
                              + (subject.kind() == Subject.Kind.TRIAL ? ", during a lesson" : ""),
                          details(scenario),
                          new EarlierState.Case(scenario)));
      case ANSWERS ->
          journal
              .read(state)
              .map(json -> Workbook.read(state.name(), json, studies))
              .filter(book -> book.isBegun() && seen.add(essence(book)))
              .map(
                  book ->
                      new EarlierState(
                          time,
                          "Lesson: " + Markup.plain(book.lesson().title()),
                          details(book),
                          new EarlierState.Answers(subject.id(), book)));
      // The hand-in itself may have been replaced by a later one.
      case NOTES ->
          journal
              .read(state)
              .map(json -> Workbook.read(state.name(), json, studies))
              .filter(
                  book ->
                      book.answers().stream().anyMatch(Answer::isBegun) && seen.add(essence(book)))
              .map(
                  book ->
                      new EarlierState(
                          time,
                          "Your notes on a hand-in: " + Markup.plain(book.lesson().title()),
                          details(book),
                          new EarlierState.HandIn(book)));
      case DRAFT ->
          journal
              .read(state)
              .map(json -> new LessonDraft(json.need("text").text(), studies))
              .filter(draft -> seen.add(draft.text()))
              .map(
                  draft ->
                      new EarlierState(
                          time,
                          "A lesson you were writing: "
                              + (draft.title().isEmpty()
                                  ? "no title"
                                  : Markup.plain(draft.title())),
                          Numbers.count(draft.size(), "step"),
                          new EarlierState.Draft(draft.text())));
      case MARKS, HANDOUT, PLACE -> Optional.empty();
    };
  }

  /** The settings, but not the moment that a page had been played to. */
  private static Settings timeless(Scenario scenario) {
    return scenario
        .settings()
        .without(
            scenario.study().pages().stream()
                .flatMap(page -> page.playback().stream())
                .map(Playback::time)
                .toArray(Parameter<?>[]::new));
  }

  static boolean holdsWork(Scenario scenario) {
    return !scenario.viewing().pins().isEmpty()
        || scenario.study().presets().stream()
            .noneMatch(preset -> preset.settings().equals(timeless(scenario)));
  }

  private static Object essence(Scenario scenario) {
    return List.of(scenario.study(), timeless(scenario), scenario.viewing().pins());
  }

  private static Object essence(Workbook book) {
    return List.of(book.lesson().text(), book.signature(), book.answers());
  }

  static String details(Scenario scenario) {
    Study<?> study = scenario.study();
    Settings now = timeless(scenario);
    Optional<Preset> preset = study.nearestPreset(now);
    Settings base = preset.map(Preset::settings).orElse(Settings.DEFAULTS);
    List<Parameter<?>> changed =
        Stream.concat(now.allSet().stream(), base.allSet().stream())
            .distinct()
            .filter(
                each ->
                    !base.withCopy(each, now).equals(base)
                        && !(each instanceof TextParameter text && !text.hasControl()))
            .sorted(Comparator.comparing(each -> !(each instanceof FileParameter<?>)))
            .toList();
    List<String> parts = new ArrayList<>(preset.map(Preset::name).stream().toList());
    changed.stream()
        .limit(MOST_NAMED)
        .forEach(
            each ->
                parts.add(
                    each instanceof FileParameter<?> && now.isSet(each)
                        ? now.shown(each)
                        : each.at(now).description().name() + " " + now.shown(each)));
    if (changed.size() > MOST_NAMED) {
      parts.add(changed.size() - MOST_NAMED + " more");
    }
    if (now.seed() != base.seed()) {
      parts.add("seed " + now.seed());
    }
    if (!scenario.viewing().pins().isEmpty()) {
      parts.add(Numbers.count(scenario.viewing().pins().size(), "pin"));
    }
    return Markup.plain(String.join("; ", parts));
  }

  private static String details(Workbook book) {
    List<String> parts =
        new ArrayList<>(
            List.of(
                book.student().strip(),
                book.answers().stream().filter(Answer::isBegun).count()
                    + " of "
                    + Numbers.count(book.answers().size(), "step")
                    + " begun"));
    book.answers().stream()
        .flatMap(answer -> Stream.of(answer.reason(), answer.notes()))
        .filter(text -> !text.isBlank())
        .reduce((first, last) -> last)
        .map(text -> text.strip().replaceAll("\\s+", " "))
        .ifPresent(
            text ->
                parts.add(
                    "“"
                        + (text.length() > MOST_LETTERS
                            ? text.substring(0, MOST_LETTERS) + "…"
                            : text)
                        + "”"));
    parts.remove("");
    return String.join("; ", parts);
  }
}
