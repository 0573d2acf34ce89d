package org.fahan.study.matrix;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.fahan.chart.Anchor;
import org.fahan.chart.Axis;
import org.fahan.chart.Chart;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.Marker;
import org.fahan.chart.Pen;
import org.fahan.chart.TableChart;
import org.fahan.chart.TableChart.Entry;
import org.fahan.chart.XyChart;
import org.fahan.model.matrix.Vectors;
import org.fahan.study.ChartSpec;
import org.fahan.study.Measure;
import org.fahan.study.Page;
import org.fahan.study.Reading;
import org.fahan.text.Format;
import org.fahan.text.Numbers;

/** The roots on the complex plane, and the numbers that describe the long run. */
final class RootsPage {
  private static final String TITLE = "The roots of the matrix";
  private static final String NUMBERS = "The long run in numbers";
  private static final int CIRCLE_POINTS = 96;

  static final Page PAGE =
      Page.of(
              "roots",
              "Roots",
              ChartSpec.of("roots", TITLE, MatrixRun.MAIN, (run, settings) -> roots(run)),
              ChartSpec.of(
                  "long-run",
                  NUMBERS,
                  MatrixRun.MAIN,
                  (run, settings) ->
                      numbers(
                          NUMBERS,
                          "",
                          run,
                          List.of(
                              MatrixMeasures.LAMBDA,
                              MatrixMeasures.NET_REPRODUCTION,
                              MatrixMeasures.GENERATION_YEARS,
                              MatrixMeasures.AGE_GAP,
                              MatrixMeasures.DAMPING,
                              MatrixMeasures.DISTANCE))))
          .under(Page.Depth.MATHEMATICS);

  private RootsPage() {}

  private static Chart roots(MatrixRun run) {
    List<Complex> roots = run.analysis().spectrum().roots();
    Pen axis = Pen.thin(Ink.MUTED).faded(0.5);
    double turn = 2 * Math.PI / CIRCLE_POINTS;
    List<Layer> layers =
        new ArrayList<>(
            List.of(
                new Layer.Rule("", true, 0, axis),
                new Layer.Rule("", false, 0, axis),
                new Layer.Line(
                    "",
                    Vectors.of(CIRCLE_POINTS + 1, i -> Math.cos(i * turn)),
                    Vectors.of(CIRCLE_POINTS + 1, i -> Math.sin(i * turn)),
                    Pen.of(Ink.MUTED).wide(1.5)),
                Layer.Points.at("Largest root λ", run.lambda(), 0, Ink.PURPLE, Marker.DOT)
                    .sized(17),
                new Layer.Callout(
                    "unit circle: no steady growth", 0, 1, Anchor.BOTTOM, Ink.MUTED)));
    if (roots.size() > 1) {
      layers.add(
          new Layer.Points(
                  "Other roots",
                  Vectors.of(roots.size() - 1, i -> roots.get(i + 1).getReal()),
                  Vectors.of(roots.size() - 1, i -> roots.get(i + 1).getImaginary()),
                  Ink.TEXT,
                  Marker.CROSS)
              .sized(roots.size() > 30 ? 6 : 11));
    }
    for (Complex root : roots.stream().distinct().toList()) {
      int times = Collections.frequency(roots, root);
      boolean first = root.equals(roots.get(0));
      String text =
          (first ? "λ = " + Numbers.fixed(run.lambda(), 3) + (times > 1 ? ", " : "") : "")
              + (times > 1 ? times + " times" : "");
      if (!text.isEmpty()) {
        layers.add(
            new Layer.Callout(
                text,
                root.getReal(),
                root.getImaginary(),
                first ? Anchor.BOTTOM_LEFT : Anchor.TOP_RIGHT,
                first ? Ink.PURPLE : Ink.MUTED));
      }
    }
    return XyChart.of(
            TITLE,
            Axis.of("Real part").including(-1.1, 1.6),
            Axis.of("Imaginary part").including(-1.2, 1.2),
            layers)
        .withEqualScales()
        .withNote("The nearer the other roots come to λ in size, the longer waves last.");
  }

  /** Measures in a table, each with its reason if it has no value. */
  static Chart numbers(
      String title, String note, MatrixRun run, List<Measure<MatrixRun>> measures) {
    return new TableChart(
        title,
        note,
        List.of("Measure", "Value"),
        measures.stream()
            .map(
                measure ->
                    List.of(
                        Entry.of(measure.name()),
                        entry(measure.read().apply(run), measure.format())))
            .toList());
  }

  static Entry entry(Reading reading, Format format) {
    return reading instanceof Reading.Undefined missing
        ? Entry.muted(
            (Numbers.NOT_DEFINED + ": " + missing.reason())
                .replaceAll("(.{1,26})( |$)", "$1\n")
                .strip())
        : Entry.strong(reading.shown(format), Ink.TEXT);
  }
}
