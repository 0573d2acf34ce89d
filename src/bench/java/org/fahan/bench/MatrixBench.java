package org.fahan.bench;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fahan.chart.paint.ChartPainter;
import org.fahan.chart.paint.Look;
import org.fahan.chart.paint.View;
import org.fahan.study.ChartSpec;
import org.fahan.study.Evaluation;
import org.fahan.study.FileParameter;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.study.Work;
import org.fahan.study.matrix.MatrixStudy;
import org.fahan.text.Numbers;

/**
 * The matrix study's CPU time on one thread: 200 stages from their text to every measure, and a
 * drag at 30 stages beside one in Lineages.
 */
public final class MatrixBench {
  private static final int FRAMES = 100;

  private MatrixBench() {}

  public static void main(String[] args) {
    Study<?> study = MatrixStudy.STUDY;
    for (boolean dense : List.of(true, false)) {
      String text = csv(200, dense);
      long start = cpuTime();
      Evaluation evaluation = new Evaluation(study, opened(text), Work.unattended(1));
      evaluation.summary();
      evaluation.readings();
      report("200 stages, " + (dense ? "full, cold" : "Leslie"), (cpuTime() - start) / 1e6, 2000);
    }
    Study<?> lineage = Studies.builtIn().find("lineage");
    report(
        "lineage overview, a frame of a drag",
        dragMs(lineage, Settings.DEFAULTS, "overview", "pX"),
        33);
    for (boolean dense : List.of(false, true)) {
      for (String page : List.of("watch", "overview", "matrix", "matters")) {
        report(
            "30 stages, " + (dense ? "full, " : "Leslie, ") + page,
            dragMs(study, opened(csv(30, dense)), page, "a2_1"),
            33);
      }
    }
  }

  private static Settings opened(String text) {
    return Settings.DEFAULTS.withFile(
        (FileParameter<?>) MatrixStudy.STUDY.parameter("matrix"), "bench.csv", text);
  }

  private static String csv(int n, boolean dense) {
    Random random = new Random(1);
    return IntStream.range(0, n)
        .mapToObj(
            row ->
                IntStream.range(0, n)
                    .mapToDouble(
                        column ->
                            row == 0 && 4 * column >= n
                                ? random.nextDouble()
                                : dense
                                    ? 1.5 * random.nextDouble() / n
                                    : row == column + 1 ? 0.97 : 0)
                    .mapToObj(Numbers::exact)
                    .collect(Collectors.joining(",")))
        .collect(Collectors.joining("\n"));
  }

  /** Computed and painted: the 95th percentile of the second of two drags. */
  private static double dragMs(Study<?> study, Settings settings, String page, String id) {
    Quantity slider = (Quantity) study.parameter(id).at(settings);
    List<ChartSpec<?>> charts = study.page(page).besideGrid().charts();
    Graphics2D g =
        ChartPainter.smooth(
            new BufferedImage(980, 470, BufferedImage.TYPE_INT_RGB).createGraphics());
    double[] times = new double[FRAMES];
    for (int frame = 0; frame < 2 * FRAMES; frame++) {
      long start = cpuTime();
      Evaluation evaluation =
          new Evaluation(
              study,
              settings.with(slider, slider.slider().max() * (frame % FRAMES) / (FRAMES - 1)),
              Work.unattended(1));
      evaluation.summary();
      for (int i = 0; i < charts.size(); i++) {
        Rectangle2D share = study.page(page).arrangement().place(i, Math.max(2, charts.size()));
        ChartPainter.paint(
            g,
            new Rectangle2D.Double(
                980 * share.getX(),
                470 * share.getY(),
                980 * share.getWidth(),
                470 * share.getHeight()),
            evaluation.chart(charts.get(i)),
            View.PLAIN,
            Look.PRINT);
      }
      times[frame % FRAMES] = (cpuTime() - start) / 1e6;
    }
    g.dispose();
    Arrays.sort(times);
    return times[(int) (0.95 * FRAMES)];
  }

  private static long cpuTime() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }

  private static void report(String what, double ms, double target) {
    System.out.printf(
        Locale.ROOT,
        "%-40s %8.1f ms   target %5.0f ms   %s%n",
        what,
        ms,
        target,
        ms <= target ? "met" : "MISSED");
  }
}
