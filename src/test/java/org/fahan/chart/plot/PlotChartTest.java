package org.fahan.chart.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.util.List;
import org.fahan.Small;
import org.fahan.chart.Plot;
import org.fahan.chart.paint.Look;
import org.fahan.study.ChartSpec;
import org.fahan.study.Evaluation;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.study.Work;
import org.fahan.text.BadInput;
import org.fahan.text.Cell;
import org.fahan.text.Ids;
import org.fahan.text.Table;
import org.jfree.chart.axis.ValueAxis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlotChartTest {
  private static PlotChart painted(Plot plot, Table table) {
    PlotChart chart = new PlotChart(plot, table, column -> column, Look.PRINT);
    chart.paint(new BufferedImage(600, 400, BufferedImage.TYPE_INT_RGB).createGraphics(), 600, 400);
    return chart;
  }

  private static Plot plot(Plot.Kind kind, boolean log) {
    return new Plot("", kind, "x", List.of("y"), "", log);
  }

  @ParameterizedTest
  @CsvSource({
    "1,1",
    "1e9,1e9",
    "1e-12,1e-12",
    "1e240,1e240",
    "1e-240,1e240",
    "0.3,0.30000000000000004"
  })
  void theAxisHoldsValuesOfAnySize(double low, double high) {
    Table table = Table.withColumns("x", "y").row(1, low).row(2, high).build();
    for (Plot.Kind kind : List.of(Plot.Kind.LINES, Plot.Kind.SCATTER, Plot.Kind.BOXES)) {
      for (boolean log : List.of(false, true)) {
        List<ValueAxis> axes = painted(plot(kind, log), table).axes();
        assertThat(axes.get(axes.size() - 1).getLowerBound()).isLessThanOrEqualTo(low);
        assertThat(axes.get(axes.size() - 1).getUpperBound())
            .isGreaterThanOrEqualTo(high)
            .isFinite();
      }
    }
  }

  @Test
  void kinshipsBarsArePlottedWhereTheyCount() {
    Study<?> study = Studies.builtIn().find("kinship");
    Evaluation result = new Evaluation(study, Small.settings(study), Work.unattended(1));
    Table means = result.chart(Ids.find("chart", "means", study.charts(), ChartSpec::id)).data();
    assertThat(painted(Plot.of("").chosen(means), means).summary())
        .contains("Living kin per ego against Cousins", "2 series");
    List<List<Cell>> cousins =
        result.chart(Ids.find("chart", "cousins", study.charts(), ChartSpec::id)).data().rows();
    for (int i = 0; i < cousins.size(); i++) {
      assertThat(Plot.number(cousins.get(i).get(1))).isEqualTo(i % (cousins.size() / 2));
    }
  }

  @Test
  void valuesPastAnyAxisAreRefusedByName() {
    Table table = Table.withColumns("x", "y").row(1, 0).row(2, 1.7e308).build();
    assertThatThrownBy(() -> painted(plot(Plot.Kind.LINES, false), table))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("“y” has values too large");
  }

  @Test
  void anEmptyColumnIsRefusedAndNeverTheFirstGuess() {
    Table table =
        Table.withColumns("x", "y", "z").row(Double.NaN, 1, 5).row(Double.NaN, 2, 3).build();
    assertThatThrownBy(() -> painted(plot(Plot.Kind.SCATTER, false), table))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("no values");
    assertThat(painted(Plot.of("").chosen(table), table).title()).isEqualTo("z against y");
  }
}
