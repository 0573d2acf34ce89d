package org.fahan.chart.paint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fahan.chart.paint.Recording.chart;
import static org.fahan.chart.paint.Recording.line;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.fahan.chart.Axis;
import org.fahan.chart.Chart;
import org.fahan.chart.Comparison;
import org.fahan.chart.Comparison.Layout;
import org.fahan.chart.Diagram;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.Notice;
import org.fahan.chart.Pen;
import org.fahan.chart.Viewport;
import org.fahan.chart.XyChart;
import org.fahan.chart.surface.Box;
import org.junit.jupiter.api.Test;

class ComparingTest {
  private static XyChart society(double end) {
    return chart(
        Axis.of("People"),
        line("X", Ink.ORANGE, 0, end),
        line("Y", Ink.BLUE, 0, end / 2),
        line("Z", Ink.GREEN, 0, end / 4));
  }

  private static View view(Layout layout, String name, Chart... pinned) {
    List<Comparison.Pin> pins =
        IntStream.range(0, pinned.length)
            .mapToObj(i -> new Comparison.Pin(name + i, pinned[i]))
            .toList();
    return View.PLAIN.comparing(new Comparison(pins, "Now", layout));
  }

  private static int colour(int pin) {
    return Look.PRINT.argb(Comparison.pen(pin));
  }

  @Test
  void byDefaultEachCaseHasOneTellingLine() {
    DoubleFunction<XyChart> totalled =
        end ->
            society(end)
                .comparedBy((Layer.Line) line("All", Ink.BLUE, 0, 2 * end))
                .withNote("Of three lines.");
    Recording seen =
        new Recording(
            totalled.apply(100),
            view(Layout.OVERLAID, "case ", totalled.apply(200), totalled.apply(250)));
    assertThat(seen.curves).hasSize(3);
    assertThat(seen.words())
        .contains("All", "case 0", "case 1", "Now")
        .doesNotContain("X", "Of three lines.");
    assertThat(seen.axes().y().high()).isEqualTo(500);
    assertThat(new Recording(society(100), view(Layout.OVERLAID, "case ", society(200))).words())
        .contains("X")
        .doesNotContain("Y");
  }

  @Test
  void eachSeriesCanHaveAPlotInWhichEveryLineIsANamedCase() {
    Recording seen =
        new Recording(
            society(100),
            view(
                Layout.EVERY_LINE,
                "case ",
                society(200),
                society(300),
                society(400),
                society(500)));
    assertThat(seen.words()).containsOnlyOnce("X", "Y", "Z");
    assertThat(seen.written("Now")).hasSize(3);
    for (int pin = 0; pin < 4; pin++) {
      assertThat(seen.written("case " + pin))
          .extracting(Recording.Written::colour)
          .containsExactly(colour(pin), colour(pin), colour(pin));
    }
    assertThat(seen.curves).hasSize(15);
    assertThat(seen.curves.subList(0, 5))
        .extracting(Recording.Stroked::colour)
        .doesNotHaveDuplicates();
    assertThat(seen.axes().y().high()).isEqualTo(500);
  }

  @Test
  void aLongNameBecomesALetterWithAKey() {
    String name = "many daughters and few old brides ";
    Recording seen = new Recording(society(100), view(Layout.EVERY_LINE, name, society(200)));
    assertThat(seen.written("A")).hasSize(3);
    assertThat(seen.words()).contains("A: " + name + 0);
  }

  @Test
  void aPinThatChangesNothingLeavesTheChartAsItIs() {
    assertThat(new Recording(society(100), view(Layout.OVERLAID, "case ", society(100))).texts)
        .isEqualTo(new Recording(society(100), View.PLAIN).texts);
  }

  @Test
  void aCaseOrASeriesCanBeHidden() {
    View view = view(Layout.EVERY_LINE, "case ", society(200), society(500));
    Recording seen =
        new Recording(society(100), view.through(Viewport.HOME.toggled("case 1").toggled("Z")));
    assertThat(seen.curves).hasSize(4);
    assertThat(seen.axes().y().high()).isEqualTo(200);
    assertThat(seen.painted.labels()).contains("case 1", "Z");
  }

  @Test
  void sideBySideTheCasesShareTheirAxes() {
    Recording seen = new Recording(society(100), view(Layout.SIDE_BY_SIDE, "case ", society(400)));
    Box pinned = seen.curves.get(0).outline().bounds();
    Box now = seen.curves.get(3).outline().bounds();
    assertThat(now.x()).isGreaterThan(pinned.right());
    assertThat(now.bottom()).isEqualTo(pinned.bottom());
    assertThat(pinned.height()).isCloseTo(4 * now.height(), within(1e-9));
    assertThat(seen.words()).containsOnlyOnce("case 0", "Now", "X", "People");
  }

  @Test
  void aFixedEndDoesNotCutOffAPin() {
    Layer line = line("X", Ink.BLUE, 0, 5);
    View view = view(Layout.SIDE_BY_SIDE, "case ", chart(Axis.of("People").to(90), line));
    assertThat(new Recording(chart(Axis.of("People").to(10), line), view).axes().y().high())
        .isEqualTo(90);
  }

  @Test
  void sideBySideNamesEveryCaseOfAnyKindOfChartOrSaysThatThereIsNoRoom() {
    Chart notice = new Notice("Title", "None");
    Chart drawing =
        new Diagram(
            "Title",
            "",
            300,
            200,
            sketch -> sketch.line(0, 0, 9, 9, Pen.of(Ink.BLUE)),
            notice::data);
    for (Chart now : List.of(society(1), notice, drawing)) {
      for (double side : new double[] {30, 200, 900}) {
        Recording seen =
            new Recording(
                now,
                view(Layout.SIDE_BY_SIDE, "c", society(2), notice, drawing, society(0)),
                2 * side,
                side,
                0);
        assertThat(seen.words())
            .contains(
                side > 500
                    ? new String[] {"c0", "c1", "c2", "c3", "Now", "None"}
                    : new String[] {"There is no room here to compare in panels."});
      }
    }
  }
}
