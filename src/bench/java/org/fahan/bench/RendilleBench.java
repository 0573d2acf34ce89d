package org.fahan.bench;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.fahan.study.ChartSpec;
import org.fahan.study.Evaluation;
import org.fahan.study.Page;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.study.Work;
import org.fahan.text.Ids;

/** The Rendille studies' CPU time, on one thread and without painting, beside its targets. */
public final class RendilleBench {
  private static final int FRAMES = 200;
  private static final double PERCENTILE = 0.95;

  /** The computing's part of the 33 ms from slider to picture. */
  private static final double FRAME_MS = 5;

  private RendilleBench() {}

  public static void main(String[] args) {
    Studies studies = Studies.builtIn();
    Study<?> lineage = studies.find("lineage");
    Study<?> calibration = studies.find("calibration");
    report("200×200 map of r*, first time", chartMs(lineage, "map"), 100);
    report("region chart, first time", chartMs(calibration, "region"), 1000);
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
