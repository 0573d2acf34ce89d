package org.fahan.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.stage.Window;
import javax.management.JMException;
import javax.management.ObjectName;
import org.fahan.Small;
import org.fahan.chart.Chart;
import org.fahan.chart.Notice;
import org.fahan.study.Evaluation;
import org.fahan.study.Settings;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.study.Work;
import org.fahan.study.scenario.Scenario;
import org.fahan.text.BadInput;
import org.fahan.ui.pages.ChartCard;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Rough use of the real window. -Dfahan.soak=5000 makes it long. */
@Tag("window")
class SoakTest {
  private static final int ACTIONS = Integer.getInteger("fahan.soak", 240);
  private static final Studies STUDIES = Studies.builtIn();
  private final Random random = new Random(Long.getLong("fahan.soak.seed", 1));
  @TempDir Path folder;
  private Driver app;
  private int compared;
  private String histogram = "";

  @Test
  void nothingBreaksGoesStaleOrGrows() throws Exception {
    try (Driver driver = new Driver(STUDIES, folder)) {
      app = driver;
      app.act(
          () ->
              app.desk
                  .presenter()
                  .frame()
                  .addListener(
                      (value, before, frame) ->
                          assertThat(frame.scenario())
                              .as("a stale frame")
                              .isEqualTo(app.desk.workspace().scenario())));
      play(ACTIONS / 2);
      long[] halfway = footprint();

      play(ACTIONS / 2);
      printResident("at the end");
      if (ACTIONS >= 1000) {
        app.act(() -> app.desk.stop());
        app.sleep(20_000);
        printResident("after a rest");
      }
      long[] end = footprint();
      System.out.printf(
          "Soak: %d actions, %d charts compared; heap %d then %d MB; %d then %d threads%n",
          ACTIONS, compared, halfway[0] >> 20, end[0] >> 20, halfway[1], end[1]);
      assertThat(compared).isPositive();
      assertThat(end[0] - halfway[0])
          .as("growth of the heap, to%n%.1500s", histogram)
          .isLessThan(20 << 20);
      assertThat(live(name -> name.endsWith(".ChartCard"), 1))
          .as("cards in memory")
          .isBetween(1L, 12L);
      assertThat(end[1] - halfway[1]).as("growth in threads").isLessThan(8);
    }
  }

  /** Before any collection is forced. Only Linux tells. */
  private static void printResident(String when) throws IOException {
    Path status = Path.of("/proc/self/status");
    if (Files.exists(status)) {
      Files.readAllLines(status).stream()
          .filter(line -> line.matches("Vm(RSS|HWM).*"))
          .forEach(line -> System.out.println(line + " " + when));
    }
  }

  private long[] footprint() {
    app.act(() -> new Antics(app, random, folder).calm());
    app.resize(1280, 720);
    app.act(() -> app.desk.preferences().textSize().set(1));
    for (Study<?> study : STUDIES.all()) {
      app.act(
          () -> {
            app.desk.workspace().open(Scenario.of(study, Small.settings(study)));
            app.desk.workspace().pin(study, Optional.empty());
          });
      app.settle();
    }
    // Cancelled runs take a moment to let go.
    long heap = Long.MAX_VALUE;
    for (int i = 0; i < 6; i++) {

      // The renderer lets go of a texture in the frame after its picture was collected.
      app.act(() -> app.stage.getScene().snapshot(null));
      app.sleep(300);
      heap = Math.min(heap, liveBytes());
    }
    return new long[] {heap, ManagementFactory.getThreadMXBean().getThreadCount()};
  }

  /** Live bytes, arrays and all. */
  private long liveBytes() {
    try {
      histogram =
          (String)
              ManagementFactory.getPlatformMBeanServer()
                  .invoke(
                      new ObjectName("com.sun.management:type=DiagnosticCommand"),
                      "gcClassHistogram",
                      new Object[] {null},
                      new String[] {String[].class.getName()});
    } catch (JMException e) {
      throw new AssertionError(e);
    }
    return live(name -> true, 2);
  }

  /** Sums a column of the histogram over classes: 1 is instances, and 2 is bytes. */
  private long live(Predicate<String> classes, int column) {
    return histogram
        .lines()
        .map(line -> line.strip().split(" +"))
        .filter(row -> row[0].endsWith(":") && classes.test(row[3]))
        .mapToLong(row -> Long.parseLong(row[column]))
        .sum();
  }

  private static Set<String> styleClasses() {
    return Window.getWindows().stream()
        .flatMap(window -> window.getScene().getRoot().lookupAll("*").stream())
        .flatMap(node -> node.getStyleClass().stream())
        .collect(Collectors.toSet());
  }

  private void play(int actions) throws IOException {
    Set<String> unused =
        Files.readAllLines(Path.of("src/theme/unused.txt")).stream()
            .filter(line -> !line.startsWith("#"))
            .flatMap(line -> Stream.of(line.split(" ")))
            .collect(Collectors.toSet());
    footprint();
    for (int i = 1; i <= actions; i++) {
      app.act(new Antics(app, random, folder)::anything);
      app.sleep(random.nextInt(4) == 0 ? random.nextInt(80) : 0);
      assertThat(app.get(SoakTest::styleClasses))
          .as("src/theme/unused.txt")
          .noneMatch(unused::contains);
      if (i % 20 == 0) {
        compareWithAFreshRun();
      }
      assertThat(app.faults).as("after action %d", i).isEmpty();
    }
  }

  private void compareWithAFreshRun() {
    app.act(
        () -> {
          new Antics(app, random, folder).calm();
          app.desk.drag().end();
          app.desk.player().clock().pause();
          app.desk.errands().stop();
          app.desk.presenter().runAgain();
        });
    Scenario scenario = app.get(() -> app.desk.workspace().scenario());
    Study<?> study = scenario.study();
    if (study.isRandom()) {
      Settings small = Small.settings(study);
      app.act(
          () -> {
            app.desk.workspace().pin(study, Optional.empty());
            app.desk.workspace().show(study, study.pages().get(0));
            study.parameters().stream()
                .filter(small::isSet)
                .forEach(
                    each -> app.desk.workspace().change(study, now -> now.withCopy(each, small)));
          });
    }
    app.settle();
    Evaluation fresh =
        new Evaluation(study, app.get(() -> app.desk.workspace().settings()), Work.unattended(1));
    for (ChartCard card : app.get(app.window::cards)) {
      Chart expected;
      try {
        expected = fresh.chart(card.spec());
      } catch (BadInput refusal) {
        expected = new Notice("", refusal.getMessage());
      }
      assertThat(app.get(card::picture).orElseThrow().chart().data())
          .as("%s at %s", card.getId(), fresh.settings())
          .isEqualTo(expected.data());
      compared++;
    }
  }
}
