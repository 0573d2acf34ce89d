package org.fahan.bench;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.fahan.chart.paint.ChartPainter;
import org.fahan.chart.paint.Look;
import org.fahan.chart.paint.View;
import org.fahan.study.ChartSpec;
import org.fahan.study.Evaluation;
import org.fahan.study.Page;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.study.Work;
import org.fahan.text.Ids;

/**
 * The Rendille studies' CPU time, on one thread and, but for Watch, without painting, beside its
 * targets.
 */
public final class RendilleBench {
  private static final int FRAMES = 200;
  private static final double PERCENTILE = 0.95;

  /** The computing's part of the 33 ms from slider to picture. */
  private static final double FRAME_MS = 5;

  private static final double WATCH_MS = 1000.0 / 30;

  private RendilleBench() {}

  public static void main(String[] args) {
    Studies studies = Studies.builtIn();
    Study<?> lineage = studies.find("lineage");
    Study<?> calibration = studies.find("calibration");
    report("200×200 map of r*, first time", chartMs(lineage, "map"), 100);
    report("region chart, first time", chartMs(calibration, "region"), 1000);
    long start = cpuTime();
    new Evaluation(lineage, lineage.assign(Settings.DEFAULTS, "surveyError=on"), Work.unattended(1))
        .summary();
    report("1,000 surveys drawn again, first time", (cpuTime() - start) / 1e6, 2000);
    for (Study<?> study : List.of(lineage, studies.find("age-sets"), calibration)) {
      Quantity slider = (Quantity) study.parameter(study == calibration ? "shareYoungX" : "pX");
      for (Page page : study.pages()) {
        if (!page.charts().isEmpty() && !page.id().equals("sweep")) {
          report(
              study.id() + " " + page.id() + ", dragging " + slider.id(),
              dragMs(study, page, slider),
              FRAME_MS);
        }
      }
    }
    for (Study<?> study : List.of(lineage, studies.find("age-sets"))) {
      report(study.id() + " watch, a frame painted at 980×430", watchMs(study), WATCH_MS);
    }
    // These sliders recompute the map and the region.
    report(
        "lineage maps, dragging no",
        dragMs(lineage, lineage.page("maps"), (Quantity) lineage.parameter("no")),
        100);
    report(
        "calibration, dragging nrr",
        dragMs(
            calibration, calibration.page("calibration"), (Quantity) calibration.parameter("nrr")),
        1000);
  }

  private static double chartMs(Study<?> study, String id) {
    Evaluation evaluation = new Evaluation(study, Settings.DEFAULTS, Work.unattended(1));
    long start = cpuTime();
    evaluation.chart(Ids.find("chart", id, study.charts(), ChartSpec::id));
    return (cpuTime() - start) / 1e6;
  }

  /** The 95th percentile of the second of two drags across the slider. */
  private static double dragMs(Study<?> study, Page page, Quantity slider) {
    Evaluation evaluation = new Evaluation(study, Settings.DEFAULTS, Work.unattended(1));
    double[] times = new double[FRAMES];
    for (int frame = 0; frame < 2 * FRAMES; frame++) {
      double value = slider.slider().max() * (frame % FRAMES) / (FRAMES - 1);
      long start = cpuTime();
      evaluation = evaluation.at(Settings.DEFAULTS.with(slider, value));
      evaluation.summary();
      page.charts().forEach(evaluation::chart);
      times[frame % FRAMES] = (cpuTime() - start) / 1e6;
    }
    Arrays.sort(times);
    return times[(int) (PERCENTILE * FRAMES)];
  }

  /**
   * The 95th percentile of the second of two plays, in software, from the page's opening moment.
   */
  private static double watchMs(Study<?> study) {
    Page page = study.page(Page.WATCH);
    Quantity time = page.playback().orElseThrow().time();
    Evaluation evaluation = new Evaluation(study, Settings.DEFAULTS, Work.unattended(1));
    Graphics2D g =
        ChartPainter.smooth(
            new BufferedImage(980, 430, BufferedImage.TYPE_INT_RGB).createGraphics());
    double[] times = new double[FRAMES];
    for (int frame = 0; frame < 2 * FRAMES; frame++) {
      long start = cpuTime();
      evaluation =
          evaluation.at(Settings.DEFAULTS.with(time, time.defaultValue() + 0.5 * (frame % FRAMES)));
      evaluation.summary();
      g.clearRect(0, 0, 980, 430);
      for (int i = 0; i < 2; i++) {
        ChartPainter.paint(
            g,
            new Rectangle2D.Double(590 * i, 0, 590 - 200 * i, 430),
            evaluation.chart(page.charts().get(i)),
            View.PLAIN,
            Look.PRINT);
      }
      times[frame % FRAMES] = (cpuTime() - start) / 1e6;
    }
    g.dispose();
    Arrays.sort(times);
    return times[(int) (PERCENTILE * FRAMES)];
  }

  /** Other programs on the machine do not count against it. */
  private static long cpuTime() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }

  private static void report(String what, double ms, double target) {
    System.out.printf(
        Locale.ROOT,
        "%-48s %8.2f ms   target %5.0f ms   %s%n",
        what,
        ms,
        target,
        ms <= target ? "met" : "MISSED");
  }
}
