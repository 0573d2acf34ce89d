package org.fahan.bench;

import com.sun.javafx.tk.RenderJob;
import com.sun.javafx.tk.Toolkit;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import org.fahan.study.Page;
import org.fahan.study.Settings;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.study.scenario.Scenario;
import org.fahan.ui.Driver;
import org.fahan.ui.pages.ChartCard;
import org.fahan.ui.state.Frame;

/**
 * From a slider's move to the pixels, in the real window at 1280×720. It needs a display of that
 * size. It uses only what release 1.1.0 has, so that the same file measures both. Arguments choose
 * among its parts: visits, work, stalls, moves, stage and pages.
 */
public final class WindowBench {
  private static final int WARM_UP = 60;
  private static final int MOVES = 120;

  private final Driver app;
  private final Random random = new Random(1);
  private volatile CompletableFuture<Long> rendered = new CompletableFuture<>();
  private Predicate<Frame> awaited = frame -> false;
  private boolean due;

  private WindowBench(Driver app) {
    this.app = app;
    app.act(
        () -> {
          app.desk
              .presenter()
              .frame()
              .subscribe(
                  (before, frame) -> {
                    if (awaited.test(frame)) {
                      awaited = later -> false;
                      due = true;
                      Platform.requestNextPulse();
                    }
                  });
          app.stage.getScene().addPostLayoutPulseListener(this::afterLayout);
        });
  }

  /** The renderer works in order, so a job queued after this pulse runs once its pixels are out. */
  private void afterLayout() {
    if (due && app.window.cards().stream().noneMatch(ChartCard::isPainting)) {
      due = false;
      Platform.runLater(
          () ->
              Toolkit.getToolkit()
                  .addRenderJob(new RenderJob(() -> rendered.complete(System.nanoTime()))));
    }
  }

  public static void main(String[] args) throws Exception {
    Studies studies = Studies.builtIn();
    try (Driver app = new Driver(studies, Files.createTempDirectory("fahan-bench"))) {
      app.resize(1280, 720);
      WindowBench bench = new WindowBench(app);
      List<String> parts =
          List.of(
              args.length > 0
                  ? args
                  : new String[] {"visits", "work", "stalls", "moves", "stage", "pages"});
      if (parts.contains("visits")) {
        // As long as it takes to read the first screen.
        app.sleep(10_000);
        bench.visit("herds");
        bench.visit("kinship");
      }
      if (parts.contains("work")) {
        bench.work();
      }
      if (parts.contains("stalls")) {
        bench.stalls("herds", "runs=20000", "years=1000");
        bench.stalls("kinship", "runs=400");
      }
      System.out.println(
          "Milliseconds from a move to its picture: median, 95th percentile; and with a result"
              + " pinned");
      if (parts.contains("moves")) {
        bench.drag("lineage", "overview", "pX", 2 * MOVES, 2 * MOVES);
        bench.drag("herds", "overview", "calving", WARM_UP, WARM_UP);
        bench.drag("kinship", "overview", "e0", WARM_UP, WARM_UP);
      }
      if (parts.contains("stage")) {
        bench.onTheStage();
      }
      if (parts.contains("pages")) {
        bench.pages(studies);
      }
    }
    System.exit(0);
  }

  private void onTheStage() {
    app.show("lineage", "overview");
    app.type(KeyCode.F5);
    app.await(app.stage::isFullScreen);
    System.out.println("On the stage:");
    drag("lineage", "overview", "pX", 2 * MOVES, 2 * MOVES);
    app.type(KeyCode.F5);
  }

  private void pages(Studies studies) {
    for (String model : List.of("lineage", "age-sets")) {
      for (Page page : studies.find(model).pages()) {
        if (!page.isCommon()) {
          drag(model, page.id(), "pX", WARM_UP, MOVES);
        }
      }
    }
  }

  /** The processor time that one move of a drag takes, on the threads that do a frame's work. */
  private void work() {
    app.show("lineage", "overview");
    Slider slider = (Slider) app.node(".side-panel #pX");
    app.act(app.desk.drag()::begin);
    IntStream.range(0, 2 * MOVES).forEach(i -> move(slider, i));
    Map<String, Long> before = busyTimes();
    IntStream.range(0, 2 * MOVES).forEach(i -> move(slider, i));
    Map<String, Double> spent = new TreeMap<>();
    busyTimes()
        .forEach(
            (name, nanos) ->
                spent.put(name, (nanos - before.getOrDefault(name, 0L)) / 2e6 / MOVES));
    System.out.printf(
        Locale.ROOT,
        "Work in a frame of a drag: %.1f ms;",
        spent.values().stream().mapToDouble(each -> each).sum());
    spent.forEach((name, millis) -> System.out.printf(Locale.ROOT, " %s %.1f", name, millis));
    System.out.println();
    app.act(
        () -> {
          app.desk.drag().end();
          app.desk.workspace().undo();
        });
  }

  private static Map<String, Long> busyTimes() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(
            thread -> thread.getName().matches("JavaFX App.*|Quantum.*|fahan-(job|compose|paint)"))
        .collect(
            Collectors.groupingBy(
                Thread::getName,
                Collectors.summingLong(
                    thread ->
                        ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId()))));
  }

  private void drag(String model, String page, String id, int warmUp, int moves) {
    app.show(model, page);
    Slider slider = (Slider) app.node(".side-panel #" + id);
    StringBuilder figures = new StringBuilder();
    for (int pinned = 0; pinned < 2; pinned++) {
      app.act(app.desk.drag()::begin);
      double[] times =
          IntStream.range(0, warmUp + moves).mapToDouble(i -> move(slider, i)).toArray();
      Arrays.sort(times, warmUp, times.length);
      figures.append(
          String.format(
              Locale.ROOT,
              "%7.1f%7.1f   ",
              times[warmUp + moves / 2],
              times[warmUp + (int) Math.ceil(0.95 * moves) - 1]));
      app.act(
          () -> {
            app.desk.drag().end();
            app.desk.workspace().undo();
            app.desk.workspace().togglePin();
          });
      app.settle();
    }
    System.out.printf(Locale.ROOT, "%-26s%s%n", model + " " + page, figures);
  }

  private double move(Slider slider, int step) {
    // A hand does not move in step with the screen's pulse.
    app.sleep(random.nextInt(17));
    rendered = new CompletableFuture<>();
    long start = System.nanoTime();
    app.act(
        () -> {
          awaited = Frame::isDrawn;
          double share = 0.025 + 0.05 * Math.abs(step % 38 - 19);
          slider.adjustValue(slider.getMin() + share * (slider.getMax() - slider.getMin()));
        });
    return (rendered.orTimeout(20, TimeUnit.SECONDS).join() - start) / 1e6;
  }

  private void visit(String model) {
    Study<?> study = app.desk.workspace().studies().find(model);
    rendered = new CompletableFuture<>();
    long start = System.nanoTime();
    app.act(
        () -> {
          awaited = Frame::isDrawn;
          app.desk.workspace().show(study, study.pages().get(0));
        });
    long first = rendered.join() - start;
    app.settle();
    System.out.printf(
        Locale.ROOT,
        "First visit to %s: a picture in %.0f ms, all runs in %.0f ms%n",
        model,
        first / 1e6,
        (System.nanoTime() - start) / 1e6);
  }

  private void stalls(String model, String... settings) {
    app.show(model, "overview");
    app.set(settings);
    StringBuilder figures = new StringBuilder();
    for (int run = 0; run < 10; run++) {
      long seed = run + 2L;
      app.act(
          () ->
              app.desk.workspace().change(app.desk.workspace().study(), now -> now.withSeed(seed)));
      long longest = 0;
      long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(4);
      while (System.nanoTime() < end && app.get(() -> app.desk.presenter().busy().get())) {
        // A probe that never rested would itself take one of the cores.
        app.sleep(2);
        long asked = System.nanoTime();
        longest = Math.max(longest, app.get(System::nanoTime) - asked);
      }
      figures.append(String.format(Locale.ROOT, " %.0f", longest / 1e6));
    }
    System.out.println(
        "Longest stall of the window's thread in each of ten runs of " + model + ", ms:" + figures);
    app.act(
        () ->
            app.desk
                .workspace()
                .open(Scenario.of(app.desk.workspace().study(), Settings.DEFAULTS)));
  }
}
