package org.fahan.chart.paint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.fahan.chart.paint.Recording.chart;
import static org.fahan.chart.paint.Recording.line;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.fahan.chart.Axis;
import org.fahan.chart.Chart;
import org.fahan.chart.Formulas;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.Marker;
import org.fahan.chart.Pick;
import org.fahan.chart.Viewport;
import org.fahan.chart.XyChart;
import org.fahan.chart.surface.Box;
import org.fahan.chart.surface.Point;
import org.fahan.text.BadInput;
import org.fahan.text.Format;
import org.junit.jupiter.api.Test;

class ExploringTest {
  private static final Axis HEAD = Axis.of("Head");
  private static final Axis LOG = HEAD.scale(Axis.Scale.LOG_OR_LINEAR);
  private static final XyChart TWO =
      chart(
          HEAD,
          line("Cattle", Ink.ORANGE, 10, 400, 1000),
          line("Runs", Ink.ORANGE, 10, 300, 900).unlabelled(),
          line("People", Ink.BLUE, 4, 6, 20));

  private static View moved(Chart chart, View view, UnaryOperator<ShownAxes> step) {
    return view.through(
        step.apply(new Recording(chart, view).painted.shownAxes().orElseThrow())
            .into(view.viewport()));
  }

  private static XyChart plane(double... reals) {
    return XyChart.of(
            "Roots",
            Axis.of("Real").including(-1, 2),
            Axis.of("Imaginary").including(-1, 1),
            List.of(
                new Layer.Points("Roots", reals, new double[reals.length], Ink.TEXT, Marker.CROSS)))
        .withEqualScales();
  }

  @Test
  void zoomingKeepsThePointUnderThePointer() {
    View.Hold axes =
        new Recording(TWO, moved(TWO, View.PLAIN, now -> now.zoomed(0.5, 0.1, 0.5, 0.8))).axes();
    assertThat(new double[] {axes.x().low(), axes.x().high(), axes.y().low(), axes.y().high()})
        .containsExactly(new double[] {0.5, 1.5, 720, 820}, within(1e-9));
  }

  @Test
  void afterAnyMovesCountsStayAboveZeroAndThePlaneHasEqualScales() {
    Random random = new Random(7);
    XyChart roots = plane(0.1, 1.2);
    XyChart logged = chart(LOG, line("Cattle", Ink.BLUE, 1e-200, 1e200));
    for (XyChart chart : List.of(TWO, roots, logged)) {
      View view = View.PLAIN;
      for (int step = 0; step < 150; step++) {
        view =
            moved(
                chart,
                view,
                now ->
                    now.zoomed(
                            Math.exp(2 * random.nextGaussian()),
                            Math.exp(2 * random.nextGaussian()),
                            random.nextDouble(),
                            random.nextDouble())
                        .panned(random.nextGaussian(), random.nextGaussian()));
        Recording seen = new Recording(chart, view);
        Box plot = seen.painted.plotNear(0, 0).orElseThrow();
        Pick a = seen.painted.pickAt(plot.x(), plot.y() + 100).orElseThrow();
        Pick b = seen.painted.pickAt(plot.x() + 100, plot.y()).orElseThrow();
        if (chart.equalScales()) {
          assertThat(b.x() - a.x()).isCloseTo(b.y() - a.y(), withinPercentage(0.001));
        } else {
          assertThat(view.viewport().y().orElseThrow().low()).isNotNegative();
          assertThat(seen.axes().x().low()).isNotNegative();
        }
      }
    }
  }

  @Test
  void aRangeHoldsForOtherDataButNotForAnotherAxisOrScale() {
    View view =
        View.PLAIN.through(
            Viewport.HOME.withRanges(
                Optional.empty(), Optional.of(new Viewport.Range("Head", 0, 7))));
    Layer line = line("Cattle", Ink.BLUE, 1, 100);
    assertThat(new Recording(chart(HEAD, line), view).axes().y().high()).isEqualTo(7);
    assertThat(new Recording(chart(Axis.of("People"), line), view).axes().y().high())
        .isEqualTo(100);
    assertThat(new Recording(chart(LOG, line), view).axes().y().high()).isEqualTo(2);
    assertThatThrownBy(() -> new Viewport.Range("Head", 1, Double.NaN))
        .isInstanceOf(BadInput.class);
  }

  @Test
  void aHiddenLineTakesItsRunsAlongAndLeavesItsLabelOnScreenOnly() {
    View view = View.PLAIN.through(Viewport.HOME.toggled("Cattle"));
    Recording screen = new Recording(TWO, view);
    assertThat(screen.axes().y().high()).isEqualTo(20);
    assertThat(screen.curves).hasSize(1);
    Point label = screen.written("Cattle").get(0).at();
    assertThat(screen.painted.labelAt(label.x() + 5, label.y() - 4)).contains("Cattle");
    assertThat(new Recording(TWO, view, 600, 500, 0).words())
        .contains("People")
        .doesNotContain("Cattle");
    assertThat(view.viewport().toggled("Cattle")).isEqualTo(Viewport.HOME);
    assertThat(new Recording(TWO, view.through(view.viewport().toggled("People"))).words())
        .contains("Every series is hidden.");
  }

  @Test
  void theCrosshairReadsEveryLineAtTheNearestPoint() {
    Painted painted = new Recording(TWO, View.PLAIN).painted;
    Box plot = painted.plotNear(0, 0).orElseThrow();
    Crosshair crosshair = painted.crosshairAt(plot.centreX() + 30, plot.y() + 5).orElseThrow();
    assertThat(crosshair.text().replaceAll("\\.0+\\b", ""))
        .isEqualTo("Year: 1\nCattle: 400\nRuns: 300\nPeople: 6");
    assertThat(crosshair.x()).isCloseTo(plot.centreX(), within(1e-9));
  }

  @Test
  void aLogScaleWithNothingToShowSaysSo() {
    for (double first : new double[] {0, 30}) {
      XyChart dying = chart(LOG, line("Cattle", Ink.BLUE, first, 0, 0));
      Recording seen = new Recording(dying, View.PLAIN);
      assertThat(seen.curves).hasSize(1);
      assertThat(String.join(" ", seen.words())).contains("a log scale cannot show zero");
      View.Hold before =
          new Recording(chart(LOG, line("Cattle", Ink.BLUE, 30, 60, 90)), View.PLAIN).axes();
      Recording dragged =
          new Recording(dying, View.PLAIN.holding(Optional.of(before.since(before))));
      assertThat(dragged.axes().y().log()).isTrue();
      assertThat(dragged.words()).contains("A log scale cannot show zero.");
    }
  }

  @Test
  void anExtremeFrameDoesNotSetTheAxesForTheRest() {
    for (Axis y : List.of(LOG, HEAD.from(0))) {
      XyChart usual = chart(y, line("Cattle", Ink.BLUE, 30, 9000));
      View.Hold start = new Recording(usual, View.PLAIN).axes();
      View.Hold held = start;
      for (double end : new double[] {1e-8, 1e9, 8000}) {
        held =
            new Recording(
                    chart(y, line("Cattle", Ink.BLUE, 30, end)),
                    View.PLAIN.holding(Optional.of(held.since(start))))
                .axes();
        assertThat(held.y().low()).isGreaterThan(start.y().low() - start.y().length());
      }
      assertThat(held).isEqualTo(start);
      List<View.Hold> frames =
          DoubleStream.of(1e-8, 100, 200, 300, 400, 500, 600, 700, 1e9)
              .mapToObj(
                  end ->
                      new Recording(chart(y, line("Cattle", Ink.BLUE, 30, end)), View.PLAIN).axes())
              .toList();
      Limits common = CommonAxes.of(frames).orElseThrow().y();
      assertThat(common.value(common.high())).isBetween(700.0, 1000.0);
      assertThat(common.low()).isNotNegative();
    }
  }

  @Test
  void insetsTellCrowdedRootsApart() {
    assertThat(new Recording(plane(0, 0, 1), View.PLAIN).words())
        .noneMatch(word -> word.contains("closer"));
    Recording seen = new Recording(plane(0.0001, 0.0004, 0.03, 1), View.PLAIN);
    assertThat(seen.words()).filteredOn(word -> word.endsWith("× closer")).hasSize(2);
    List<Recording.Stroked> last = seen.curves.subList(seen.curves.size() - 2, seen.curves.size());
    Box one = last.get(0).outline().bounds();
    assertThat(one.intersects(last.get(1).outline().bounds())).isFalse();
    assertThat(seen.painted.tipAt(one.centreX(), one.centreY()).orElseThrow().text())
        .contains(Axis.of("").shown(0.0001));
  }

  @Test
  void aTrailFollowsItsRootWhateverTheOrderOfTheRoots() {
    XyChart end = plane(1.2, -0.3);
    Trails trails = Trails.NONE.then(plane(-0.5, 1)).then(plane(1.1, -0.4)).then(end);
    assertThat(trails.layers(end.layers()))
        .filteredOn(Layer.Line.class::isInstance)
        .extracting(layer -> ((Layer.Line) layer).xs())
        .containsExactlyInAnyOrder(new double[] {-0.5, -0.4, -0.3}, new double[] {1, 1.1, 1.2});
  }

  @Test
  void aMapNamesItsContourOnlyWhereItCrosses() {
    double[] ends = {0, 1};
    Layer.Heat map =
        new Layer.Heat(
            "r*",
            ends,
            ends,
            new double[][] {{0, 2}, {0, 2}},
            Format.fixed(1),
            OptionalDouble.empty());
    assertThat(new Recording(chart(HEAD, map.withContour("no growth", 1)), View.PLAIN).words())
        .contains("no growth");
    assertThat(new Recording(chart(HEAD, map.withContour("no growth", 3)), View.PLAIN).words())
        .doesNotContain("no growth");
  }

  @Test
  void aSurfaceWithoutLatexWritesEquationsPlainly() {
    Formulas formulas =
        new Formulas("Title", "", List.of(new Formulas.Equation("x^2", "x squared")));
    assertThat(new Recording(formulas, View.PLAIN).words()).contains("x squared");
  }
}
