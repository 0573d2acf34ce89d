package org.fahan.bench;

import com.sun.javafx.tk.RenderJob;
import com.sun.javafx.tk.Toolkit;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.control.Slider;
import org.fahan.study.Page;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.ui.Driver;
import org.fahan.ui.state.Frame;

/** From a slider's move to the pixels, in the real window at 1280×720. It needs a display. */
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
    if (due) {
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
      System.out.println(
          "Milliseconds from a move to its picture: median, 95th percentile; and with a result"
              + " pinned");
      for (String model : List.of("lineage", "age-sets", "calibration")) {
        for (Page page : studies.find(model).pages()) {
          if (!page.isCommon()) {
            bench.drag(
                model,
                page.id(),
                model.equals("calibration") ? "shareYoungX" : "pX",
                WARM_UP,
                MOVES,
                33);
          }
        }
      }
      System.out.println("With the type of projector mode:");
      app.act(() -> app.desk.preferences().textSize().set(1.3));
      bench.drag("lineage", "overview", "pX", WARM_UP, MOVES, 33);
      app.act(() -> app.desk.preferences().textSize().set(1));
      bench.visit("herds");
      bench.drag("herds", "overview", "calving", 5, 40, 150);
      bench.stall("herds", "runs=20000", "years=1000");
      bench.visit("kinship");
      bench.drag("kinship", "overview", "e0", 3, 20, 300);
      bench.stall("kinship", "runs=400");
    }
    System.exit(0);
  }

  private void drag(String model, String page, String id, int warmUp, int moves, int target) {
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
    System.out.printf(Locale.ROOT, "%-26s%starget %d%n", model + " " + page, figures, target);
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

  private void stall(String model, String... settings) {
    app.set(settings);
    long longest = 0;
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(8);
    while (System.nanoTime() < end && app.get(() -> app.desk.presenter().busy().get())) {
      long asked = System.nanoTime();
      longest = Math.max(longest, app.get(System::nanoTime) - asked);
    }
    System.out.printf(
        Locale.ROOT,
        "Longest stall of the window's thread while %s runs: %.1f ms, target 50%n",
        model,
        longest / 1e6);
    app.act(() -> app.desk.workspace().apply(app.desk.workspace().study().presets().get(0)));
  }
}
