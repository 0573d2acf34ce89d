package org.fahan.chart.paint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fahan.Contrast;
import org.fahan.chart.Axis;
import org.fahan.chart.Chart;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.Pen;
import org.fahan.chart.Pick;
import org.fahan.chart.TableChart;
import org.fahan.chart.XyChart;
import org.fahan.chart.surface.Outline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PaintingTest {
  private static XyChart line(Axis y, double... ys) {
    double[] xs = IntStream.range(0, ys.length).asDoubleStream().toArray();
    return XyChart.of(
        "Title",
        Axis.of("Year").whole(),
        y,
        List.of(new Layer.Line("Cattle", xs, ys, Pen.of(Ink.BLUE))));
  }

  private static View.Hold axes(Chart chart, View view) {
    return ChartPainter.measure(chart, view).axes().orElseThrow();
  }

  private static View holding(View.Hold axes, boolean firm) {
    return View.PLAIN.holding(Optional.of(axes.firm(firm)));
  }

  @Test
  void axesHoldStillInADragUnlessTheDataLeaveThem() {
    Axis y = Axis.of("Head").from(0);
    View.Hold first = axes(line(y, 1, 95), View.PLAIN);
    assertThat(first.y().high()).isEqualTo(100);
    assertThat(axes(line(y, 1, 3), holding(first, true))).isEqualTo(first);
    assertThat(axes(line(y, 1, 70), holding(first, false))).isEqualTo(first);
    assertThat(axes(line(y, 1, 3), holding(first, false)).y().high()).isEqualTo(3);
    assertThat(axes(line(y, 1, 120), holding(first, true)).y().high()).isGreaterThan(120);
  }

  @Test
  void aGhostWidensTheAxesOnlyOfTheSameChart() {
    View pinned = View.PLAIN.withGhost(Optional.of(line(Axis.of("Head"), 0, 500)));
    assertThat(axes(line(Axis.of("Head"), 0, 10), pinned).y().high()).isEqualTo(500);
    assertThat(axes(line(Axis.of("People"), 0, 10), pinned).y().high()).isEqualTo(10);
  }

  @Test
  void awkwardDataGetAUsableAxis() {
    double[] awkward = {
      0, -1, 5, Double.NaN, Double.POSITIVE_INFINITY, 1e308, -1e308, 1e-320, 5 + 1e-14
    };
    for (Axis.Scale scale : List.of(Axis.Scale.LINEAR, Axis.Scale.LOG)) {
      for (double a : awkward) {
        for (double b : awkward) {
          for (Axis y : List.of(Axis.of("y"), Axis.of("y").from(0), Axis.of("y").percent().to(1))) {
            Limits limits = axes(line(y.scale(scale), a, b), View.PLAIN).y();
            assertThat(limits.length()).as("%s %s %s", y, a, b).isFinite().isGreaterThan(1e-6);
          }
        }
      }
    }
  }

  @Test
  void ticksAreRoundAndYearsHaveNoSeparator() {
    AxisScale years = new AxisScale(Axis.of("").whole(), new Limits("", false, 1825, 2000), 0, 200);
    assertThat(years.ticks(50))
        .extracting(AxisScale.Tick::text)
        .containsExactly("1850", "1900", "1950", "2000");
    AxisScale powers = new AxisScale(Axis.of(""), new Limits("", true, 0, 60), 0, 150);
    assertThat(powers.ticks(40))
        .extracting(AxisScale.Tick::text)
        .containsExactly("1", "10²⁰", "10⁴⁰", "10⁶⁰");
  }

  @Test
  void thinningKeepsASpike() {
    double[] xs = IntStream.range(0, 100_000).asDoubleStream().toArray();
    double[] ys = new double[xs.length];
    ys[54_321] = 1;
    PlotArea plane =
        new PlotArea(
            new AxisScale(Axis.of(""), new Limits("", false, 0, 1e5), 0, 400),
            new AxisScale(Axis.of(""), new Limits("", false, 0, 1), 300, 0));
    Outline curve = plane.curve(xs, ys, 1);
    assertThat(curve.size()).isLessThan(1700);
    assertThat(curve.bounds().height()).isEqualTo(300);
  }

  @Test
  void theComplexPlaneHasEqualScales() {
    Painted painted = ChartPainter.measure(line(Axis.of("y"), -1, 3).withEqualScales(), View.PLAIN);
    Pick a = painted.pickAt(200, 150).orElseThrow();
    Pick b = painted.pickAt(260, 210).orElseThrow();
    assertThat(b.x() - a.x()).isPositive().isCloseTo(a.y() - b.y(), within(1e-12));
  }

  @Test
  void hoveringReadsTheNearestPoint() {
    Painted painted = ChartPainter.measure(line(Axis.of("Head"), 0, 50, 100), View.PLAIN);
    Painted.Tip tip = painted.tipAt(315, 185).orElseThrow();
    assertThat(tip.text()).isEqualTo("Cattle\nYear: 1\nHead: 50");
    assertThat(painted.pickAt(tip.x(), tip.y()).orElseThrow().y()).isCloseTo(50, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void everyInkMeetsWcagAa(boolean dark) {
    for (Ink ink : EnumSet.complementOf(EnumSet.of(Ink.FAINT, Ink.PAPER))) {
      assertThat(Contrast.between(ink.rgb(dark), Ink.PAPER.rgb(dark)))
          .as(ink.name())
          .isGreaterThanOrEqualTo(4.5);
    }
  }

  @Test
  void aNarrowTableKeepsFiguresInBracketsTogether() {
    String cell = "1.89 (0.06; 0.07)";
    TableChart table =
        new TableChart("T", "", List.of("a", "b", "c"), List.of(TableChart.row(cell, cell, cell)));
    assertThat(new Recording(table, View.PLAIN, 340, 300, 0).words())
        .contains("1.89", "(0.06; 0.07)");
  }
}
