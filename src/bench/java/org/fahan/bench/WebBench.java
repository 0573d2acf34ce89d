package org.fahan.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import org.fahan.study.Settings;
import org.fahan.study.Studies;
import org.fahan.study.Work;
import org.fahan.study.scenario.Scenario;
import org.fahan.web.Browser;
import org.fahan.web.WebPage;
import org.fahan.web.wire.Contents;

/** The web page in headless Chromium, from a file on disk, by the page's own clock. */
public final class WebBench {
  private static final int ROUNDS = 7;
  private static final int MOVES = 60;

  /** Gives a promise of the first frame after every chart on show has been given a new picture. */
  private static final String DRAWN =
      """
      window.drawn = () => new Promise(done => {
        const fresh = new Set(), context = CanvasRenderingContext2D.prototype, scale = context.scale;
        context.scale = function (x, y) {
          scale.call(this, x, y);
          fresh.add(this.canvas);
          const all = [...document.querySelectorAll('.card canvas')];
          if (!all.length || !all.every(each => fresh.has(each))) return;
          context.scale = scale;
          requestAnimationFrame(() => done(performance.now()));
        };
      });
      window.first = drawn();
      """;

  private static final String MOVE =
      """
      const slider = document.querySelector('[name=pX]'), next = drawn(), start = performance.now();
      slider.value = arguments[0];
      slider.dispatchEvent(new Event('input'));
      return next.then(end => end - start);\
      """;

  private static final String VISIT =
      """
      const next = drawn(), start = performance.now();
      location.hash = arguments[0];
      return next.then(end => end - start);\
      """;

  private WebBench() {}

  public static void main(String[] args) throws IOException {
    Studies studies = Studies.builtIn();
    Path folder = Files.createDirectories(Path.of("target", "web-bench")).toAbsolutePath();
    Path page = folder.resolve("explorer.html");
    WebPage.write(
        new Contents(
            "", Scenario.of(studies.all().get(0), Settings.DEFAULTS), new Contents.Explorer(true)),
        studies,
        Work.unattended(1),
        page);
    System.out.printf(Locale.ROOT, "The page: %.2f MB%n", Files.size(page) / 1e6);
    Map<String, List<Double>> times = new LinkedHashMap<>();
    BiConsumer<String, Double> note =
        (name, time) -> times.computeIfAbsent(name, key -> new ArrayList<>()).add(time);
    for (int round = 0; round < ROUNDS; round++) {
      // A new browser each time, so that no compiled code is left from the round before.
      try (Browser browser = new Browser(folder)) {
        browser.screen(1280, 720, false);
        browser.devtools("Page.addScriptToEvaluateOnNewDocument", Map.of("source", DRAWN));
        browser.open(page, "model=lineage&page=overview");
        note.accept(
            "From opening the file to the charts of Lineages",
            browser.run("return first").asDouble());
        for (int move = 0; move < MOVES; move++) {
          note.accept(
              "From a move of a slider to both charts",
              browser.run(MOVE, 0.2 + 0.01 * move).asDouble());
        }
        browser.run("document.querySelector('[name=pX]').dispatchEvent(new Event('change'))");
        for (String model : List.of("herds", "kinship")) {
          browser.settle();
          note.accept(
              "First picture of " + model + ", Overview",
              browser.run(VISIT, "model=" + model + "&page=overview").asDouble());
        }
      }
    }
    times.forEach(
        (name, all) -> {
          double[] sorted = all.stream().mapToDouble(each -> each).sorted().toArray();
          System.out.printf(
              Locale.ROOT,
              "%s: median %.0f ms, 95th percentile %.0f (%d times)%n",
              name,
              sorted[sorted.length / 2],
              sorted[(int) Math.ceil(0.95 * (sorted.length - 1))],
              sorted.length);
        });
  }
}
