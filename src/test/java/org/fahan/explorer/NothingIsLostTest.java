package org.fahan.explorer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fahan.chart.Comparison;
import org.fahan.files.Json;
import org.fahan.files.PlainJson;
import org.fahan.study.FileParameter;
import org.fahan.study.Settings;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.study.lesson.Answer;
import org.fahan.study.lesson.Lesson;
import org.fahan.study.lesson.LessonReader;
import org.fahan.study.lesson.Workbook;
import org.fahan.study.scenario.Scenario;
import org.fahan.study.scenario.ScenarioWriter;
import org.fahan.study.scenario.Viewing;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Whatever a person typed, Fahan can give back. Two explorers share one disk, and each thing typed
 * is a word of its own, which must be on show or under Earlier work after every action.
 */
class NothingIsLostTest {
  private static final Studies STUDIES = Studies.builtIn();
  private static final Study<?> LINEAGE = STUDIES.find("lineage");
  private static final Study<?> MATRIX = STUDIES.find("matrix");
  private static final int ACTIONS = 70;
  private static final String HERS = "another student's words";

  private final Disk disk = new Disk();
  private final List<String> done = new ArrayList<>();
  private final Explorer[] explorers = new Explorer[2];

  /** What each explorer has taken and not yet reported as stored, and what has been. */
  private final List<Set<String>> unstored = List.of(new HashSet<>(), new HashSet<>());

  private final Set<String> stored = new HashSet<>();
  private final List<String> steps =
      new ArrayList<>(
          List.of(
              step("Growth", "What happens to growth?"),
              step("Shares", "Which line is largest?"),
              step("Roots", "Where does r* lie?")));
  private Random random;
  private int words;

  private static String step(String title, String question) {
    return "step: "
        + title
        + "\nmodel: lineage\nsliders: pX\nquestion: "
        + question
        + "\nchoice: One\nanswer: Other\nreason:\n";
  }

  private Lesson lesson() {
    return LessonReader.read("l", "format: 2\ntitle: Lines\n" + String.join("", steps), STUDIES);
  }

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("fahan.soak", 40));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void whateverWasTypedCanBeGivenBack(int seed) {
    random = new Random(seed * 7919L);
    Arrays.setAll(explorers, i -> disk.start(STUDIES));
    int who = 0;
    for (int i = 0; i < ACTIONS; i++) {
      who = random.nextInt(4) == 0 ? 1 - who : who;
      List<Map.Entry<String, Runnable>> possible = new ArrayList<>(accidents(who).entrySet());
      possible.addAll(settings(who).entrySet());
      for (int more = 0; more < 2; more++) {
        possible.addAll(lessons(who).entrySet());
      }
      Map.Entry<String, Runnable> action = possible.get(random.nextInt(possible.size()));
      done.add(who + " " + action.getKey());
      action.getValue().run();
      if (random.nextInt(3) > 0) {
        flush(who);
      }
      for (int each = 0; each < 2; each++) {
        assertThat(
                Stream.concat(stored.stream(), unstored.get(each).stream())
                    .filter(Predicate.not(canGiveBack(explorers[each])::contains)))
            .as("lost after %s", done)
            .isEmpty();
      }
      assertThat(disk.files.values()).noneMatch(text -> text.contains(HERS));
    }
    assertThat(words).isPositive();
  }

  private static String canGiveBack(Explorer explorer) {
    List<Json> all = new ArrayList<>(List.of(ScenarioWriter.json(explorer.scenario())));
    explorer.lessons().workbook().ifPresent(book -> all.add(book.json()));
    for (EarlierState state : explorer.work().earlier().get()) {
      all.add(
          state.content() instanceof EarlierState.Case found
              ? ScenarioWriter.json(found.scenario())
              : ((EarlierState.Answers) state.content()).book().json());
    }
    return PlainJson.write(new Json.Items(all));
  }

  private void flush(int who) {
    if (explorers[who].work().journal().flush().isEmpty()) {
      stored.addAll(unstored.get(who));
      unstored.get(who).clear();
    }
  }

  private String word(int who) {
    String word = "0." + (10_001 + 10 * words++);
    unstored.get(who).add(word);
    return word;
  }

  private Map<String, Runnable> accidents(int who) {
    Map<String, Runnable> all = new LinkedHashMap<>();
    all.put(
        "crash",
        () -> {
          unstored.get(who).clear();
          explorers[who] = disk.start(STUDIES);
        });
    all.put(
        "disk",
        () -> {
          double share = List.of(0.0, 0.0, 0.5, 1.0).get(random.nextInt(4));
          disk.fails = () -> random.nextDouble() < share;
        });
    all.put("reorder", () -> Collections.shuffle(steps, random));
    all.put("reword", () -> steps.set(0, steps.get(0).replace("?", " now?")));
    all.put(
        "replace a step",
        () -> steps.set(0, step("Camels " + done.size(), "How many, " + random.nextLong() + "?")));
    return all;
  }

  private Map<String, Runnable> settings(int who) {
    Explorer explorer = explorers[who];
    Map<String, Runnable> all = new LinkedHashMap<>();
    all.put(
        "type a rate",
        () -> {
          // Typing over a value is the one way to be rid of it.
          String before = explorer.scenario().settings(LINEAGE).text(LINEAGE.parameter("pX"));
          Stream.concat(Stream.of(stored), unstored.stream()).forEach(owed -> owed.remove(before));
          explorer.showTab(LINEAGE);
          explorer.change(LINEAGE, settings -> LINEAGE.assign(settings, "pX=" + word(who)));
        });
    all.put(
        "type a matrix",
        () -> {
          explorer.showTab(MATRIX);
          explorer.change(
              MATRIX,
              settings ->
                  settings.withFile(
                      (FileParameter<?>) MATRIX.parameter("matrix"),
                      "m" + words,
                      "0,2\n0.5," + word(who)));
        });
    if (explorer.scenario().viewing().pins().size() < Comparison.MOST_PINS) {
      all.put(
          "name a pin",
          () ->
              explorer.view(
                  explorer.study(),
                  viewing -> viewing.plus(new Viewing.Pin(word(who), explorer.settings()))));
    }
    all.put("unpin", () -> explorer.view(explorer.study(), viewing -> viewing.withPins(List.of())));
    all.put("preset", () -> explorer.choose(explorer.study().presets().get(random.nextInt(3))));
    all.put("reset", explorer::reset);
    all.put("undo", explorer::undo);
    all.put("redo", explorer::redo);
    all.put(
        "open",
        () ->
            explorer.openHandout(
                Scenario.of(LINEAGE, Settings.DEFAULTS)
                    .viewed(LINEAGE, Viewing.PLAIN)
                    .viewed(MATRIX, Viewing.PLAIN)));
    all.put(
        "bring back",
        () ->
            explorer.work().earlier().get().stream()
                .skip(random.nextInt(4))
                .findFirst()
                .ifPresent(explorer.work()::bringBack));
    return all;
  }

  private Map<String, Runnable> lessons(int who) {
    Explorer explorer = explorers[who];
    LessonFlow flow = explorer.lessons();
    Map<String, Runnable> all = new LinkedHashMap<>();
    all.put("lesson", () -> flow.start(lesson()));
    if (!flow.isOpen()) {
      all.put(
          "hand-in", () -> flow.review(Workbook.blank(lesson()).with(Answer.BLANK.noting(HERS))));
      all.put("lesson too", () -> flow.start(lesson()));
      return all;
    }
    all.put("close", flow::close);
    all.put("again", flow::startAgain);
    all.put("back", flow::back);
    all.put("next", () -> flow.advance(explorer.scenario()));
    if (flow.isHandIn()) {
      return all;
    }

    all.put("sign", () -> flow.sign(caughtUp(flow).student() + " " + word(who)));
    if (!flow.book().isFinished()) {
      all.put("note", () -> flow.note(caughtUp(flow).answer().notes() + " " + word(who)));
      all.put(
          "reason",
          () -> {
            if (caughtUp(flow).answer().phase() == Answer.Phase.PREDICT) {
              flow.reason(flow.book().answer().reason() + " " + word(who));
            }
          });
    }
    return all;
  }

  /** As a window does when it gets the focus. */
  private static Workbook caughtUp(LessonFlow flow) {
    flow.catchUp();
    return flow.book();
  }
}
