package org.fahan.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import javafx.geometry.VerticalDirection;
import javafx.scene.Parent;
import javafx.scene.input.KeyCode;
import org.fahan.chart.Plot;
import org.fahan.study.Page;
import org.fahan.study.Studies;
import org.fahan.study.scenario.Scenario;
import org.fahan.study.scenario.ScenarioReader;
import org.fahan.text.Table;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.fx.ChartViewer;
import org.jfree.data.xy.XYDataset;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plot it yourself, by real clicks. */
@Tag("window")
class PlotTest {
  private static final Studies STUDIES = Studies.builtIn();

  @TempDir Path folder;
  private Driver app;

  @BeforeEach
  void open() throws TimeoutException {
    app = new Driver(STUDIES, folder);
    app.clickOn("#chart-roots .menu-button").clickOn("Plot it yourself");
    app.settle();
  }

  @AfterEach
  void close() {
    app.close();
  }

  private JFreeChart chart() {
    app.settle();
    return app.get(
        () ->
            ((ChartViewer)
                    ((Parent) app.stage.getScene().lookup("#plot-viewer"))
                        .getChildrenUnmodifiable()
                        .get(0))
                .getChart());
  }

  @Test
  void theToolbarsExportSavesThePlotOnShow() {
    app.clickOn("#export").clickOn("Figure: PNG, SVG or PDF…");
    app.settle();
    assertThat(ScenarioReader.open(app.chosen, STUDIES).viewing().plot()).isPresent();
  }

  @Test
  void aGridOfTwoParametersGivesACurveForEachValueOfTheSlower() {
    Table.Builder grid = Table.withColumns("slow", "fast", "measure");
    IntStream.range(0, 81).forEach(i -> grid.row(i / 9, i % 9, i));
    assertThat(Plot.of("t").chosen(grid.build()))
        .isEqualTo(new Plot("t", Plot.Kind.LINES, "fast", List.of("measure"), "slow", false));
  }

  @Test
  void itFollowsTheSlidersKeepsItsZoomAndIsSavedWithTheFigure() {
    assertThat(chart().getXYPlot().getDataset().getXValue(0, 0))
        .isCloseTo(1.1317038058018, within(1e-9));
    app.moveTo("#plot-viewer").scroll(2, VerticalDirection.UP);
    double low = chart().getXYPlot().getDomainAxis().getLowerBound();
    assertThat(chart().getXYPlot().getDomainAxis().isAutoRange()).isFalse();
    app.enter("pX", "0.88");
    assertThat(chart().getXYPlot().getDataset().getXValue(0, 0)).isCloseTo(1.577, within(1e-3));
    assertThat(chart().getXYPlot().getDomainAxis().getLowerBound()).isEqualTo(low);
    app.doubleClickOn("#plot-viewer");
    assertThat(chart().getXYPlot().getDomainAxis().isAutoRange()).isTrue();
    app.clickOn("#plot-export");
    app.settle();
    Scenario stored = ScenarioReader.open(app.chosen, STUDIES);
    assertThat(stored.viewing().plot().orElseThrow().table()).isEqualTo("chart:roots");
    assertThat(stored.page()).isEqualTo(Page.DATA);
  }

  @Test
  void aHistogramCountsEveryRowAndWordsAreRefusedByName() {
    app.clickOn("#plot-kind").clickOn("Histogram");
    XYDataset bins = chart().getXYPlot().getDataset();
    assertThat(
            IntStream.range(0, bins.getSeriesCount())
                .mapToDouble(
                    series ->
                        IntStream.range(0, bins.getItemCount(series))
                            .mapToDouble(bin -> bins.getYValue(series, bin))
                            .sum())
                .sum())
        .isEqualTo(6);
    app.clickOn("#plot-x").type(KeyCode.UP).type(KeyCode.ENTER);
    app.settle();
    assertThat(app.words("#plot-viewer")).contains("“series” holds words");
  }
}
