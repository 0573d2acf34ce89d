package org.fahan.bench;

import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.Parent;
import org.fahan.chart.Plot;
import org.fahan.study.Studies;
import org.fahan.ui.Driver;
import org.jfree.chart.fx.ChartViewer;

/**
 * The time to draw a plot of 50,000 rows again, as a zoom or the crosshair needs, rendering
 * included.
 */
public final class PlotBench {
  private PlotBench() {}

  public static void main(String[] args) throws Exception {
    try (Driver app = new Driver(Studies.builtIn(), Files.createTempDirectory("fahan-plot"))) {
      app.resize(1280, 720);
      for (Plot.Kind kind : Plot.Kind.values()) {
        app.show("kinship", "data");
        app.set("egos=1250");
        app.act(
            () ->
                app.desk
                    .workspace()
                    .explorer()
                    .view(
                        app.desk.workspace().study(),
                        viewing ->
                            viewing.plotting(
                                Optional.of(
                                    new Plot(
                                        "egos",
                                        kind,
                                        kind == Plot.Kind.BOXES ? "run" : "id",
                                        List.of("sidePaternalBorn"),
                                        "",
                                        false)))));
        app.settle();
        ChartViewer viewer =
            (ChartViewer) ((Parent) app.node("#plot-viewer")).getChildrenUnmodifiable().get(0);
        double[] millis =
            IntStream.range(0, 60)
                .mapToDouble(
                    i ->
                        app.get(
                            () -> {
                              long start = System.nanoTime();
                              viewer.getCanvas().draw();
                              viewer.snapshot(null, null);
                              return (System.nanoTime() - start) / 1e6;
                            }))
                .skip(20)
                .sorted()
                .toArray();
        System.out.printf(
            Locale.ROOT,
            "%s median %.0f ms, worst %.0f ms%n",
            app.get(() -> app.stage.getScene().lookup("#plot-viewer").getAccessibleText()),
            millis[20],
            millis[39]);
      }
    }
    System.exit(0);
  }
}
