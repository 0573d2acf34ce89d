package org.fahan.ui.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.fahan.chart.Axis;
import org.fahan.chart.Chart;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.Pen;
import org.fahan.chart.XyChart;
import org.fahan.chart.paint.Look;
import org.fahan.chart.paint.SurfacePainter;
import org.fahan.chart.paint.View;
import org.fahan.chart.surface.Box;
import org.fahan.chart.surface.DisplayList;
import org.junit.jupiter.api.Test;

class ChartRasterTest {
  private static final int WIDTH = 510;
  private static final int HEIGHT = 360;
  private static final double SCALE = 1.5;

  private static int[] pixels(ChartRaster raster, Chart chart) {
    DisplayList picture = raster.blank();
    Box area = new Box(0, 0, WIDTH / SCALE, HEIGHT / SCALE);
    picture.fill(area, 0xffffffff);
    SurfacePainter.paint(picture, area, chart, View.PLAIN, Look.PRINT);
    raster.draw(picture);
    return raster.pixels();
  }

  @Test
  void aPictureOverItsUnderlayIsThePictureDrawnAfresh() {
    Random random = new Random(3);
    ChartRaster kept = new ChartRaster(WIDTH, HEIGHT, SCALE);
    double[] xs = {0, 1};
    double[] ends = {1, 2, 3};
    for (int frame = 0; frame < 60; frame++) {
      ends[Math.min(2, random.nextInt(6))] = random.nextInt(6);
      List<Layer> layers =
          List.of(
              new Layer.Band(
                  "Band", xs, new double[] {0, -1}, new double[] {0, ends[0]}, Ink.GREEN),
              new Layer.Line("One", xs, new double[] {0, ends[1]}, Pen.of(Ink.BLUE).faded(0.5)),
              new Layer.Line("Two", xs, new double[] {1, ends[2]}, Pen.of(Ink.ORANGE)));
      Chart chart =
          XyChart.of("Title", Axis.of("x"), Axis.of("y").range(0, frame < 40 ? 4 : 5), layers);
      assertThat(
              Arrays.mismatch(
                  pixels(kept, chart), pixels(new ChartRaster(WIDTH, HEIGHT, SCALE), chart)))
          .as("frame %d", frame)
          .isEqualTo(-1);
    }
  }
}
