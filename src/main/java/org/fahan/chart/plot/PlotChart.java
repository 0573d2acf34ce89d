package org.fahan.chart.plot;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fahan.chart.Plot;
import org.fahan.chart.export.Drawing;
import org.fahan.chart.export.Size;
import org.fahan.chart.paint.Look;
import org.fahan.text.Cell;
import org.fahan.text.Markup;
import org.fahan.text.Numbers;
import org.fahan.text.Table;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.CategoryLabelPositions;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.category.BoxAndWhiskerRenderer;
import org.jfree.chart.renderer.xy.ClusteredXYBarRenderer;
import org.jfree.chart.renderer.xy.SamplingXYLineRenderer;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.statistics.BoxAndWhiskerCalculator;
import org.jfree.data.statistics.BoxAndWhiskerItem;
import org.jfree.data.statistics.DefaultBoxAndWhiskerCategoryDataset;
import org.jfree.data.statistics.HistogramDataset;
import org.jfree.data.xy.DefaultXYDataset;

/** A {@link Plot} of a table, made of JFreeChart's datasets, plots and renderers. */
public final class PlotChart implements Drawing {
  /** Past this, points have no tooltips of their own, and are thinned to the pixels. */
  private static final int MANY_POINTS = 3000;

  private static final int FEW_POINTS = 10;
  private static final int MOST_BINS = 40;
  private static final double SIDE = 570;

  private final Plot plot;
  private final PlotData data;
  private final String across;
  private final String up;
  private final JFreeChart chart;

  /**
   * Throws {@link BadInput} if the table has nothing that can be plotted so. {@code heading} names
   * a column.
   */
  public PlotChart(Plot plot, Table table, UnaryOperator<String> heading, Look look) {
    this.plot = plot;
    UnaryOperator<String> plain = column -> Markup.plain(heading.apply(column));
    data = PlotData.of(plot, table, plain);
    across = plain.apply(plot.x());
    up =
        plot.kind() == Plot.Kind.HISTOGRAM
            ? "Rows"
            : plot.ys().stream().map(plain).collect(Collectors.joining(", "));
    chart =
        new JFreeChart(
            title(),
            switch (plot.kind()) {
              case LINES, SCATTER -> points(look);
              case HISTOGRAM -> histogram();
              case BOXES -> boxes();
            });
    new PlotStyle(look, data.series().size()).dress(chart, note(), lettering());
  }

  public JFreeChart chart() {
    return chart;
  }

  /** The axes that a reader can zoom. */
  public List<ValueAxis> axes() {
    return chart.getPlot() instanceof XYPlot xy
        ? List.of(xy.getDomainAxis(), xy.getRangeAxis())
        : List.of(chart.getCategoryPlot().getRangeAxis());
  }

  /**
   * Keeps the zoom of an earlier chart of the same plot. If {@code held}, its other axes only grow.
   */
  public void follow(PlotChart before, boolean held) {
    for (int i = 0; i < axes().size() && plot.equals(before.plot); i++) {
      ValueAxis old = before.axes().get(i);
      ValueAxis axis = axes().get(i);
      if (!old.isAutoRange()) {
        axis.setRange(old.getRange());
      } else if (held) {
        axis.setRange(org.jfree.data.Range.combine(old.getRange(), axis.getRange()), false, false);
      }
    }
  }

  private String note() {
    return ((plot.kind() == Plot.Kind.BOXES
                ? "Median and quartiles; whiskers to the last value within 1.5 boxes. "
                : "")
            + (data.series().size() > PlotStyle.MOST_NAMED
                ? Numbers.fixed(data.series().size(), 0) + " series, too many to name. "
                : "")
            + (data.leftOut() > 0
                ? "The log scale leaves out "
                    + Numbers.count(data.leftOut(), "value")
                    + " of zero or less."
                : ""))
        .strip();
  }

  private ValueAxis side() {
    return PlotAxes.of(
        up + (plot.log() ? " (log scale)" : ""),
        data.series().stream().flatMapToDouble(each -> Arrays.stream(each.ys())),
        plot.log());
  }

  private ValueAxis bottom() {
    return data.categories().isEmpty()
        ? PlotAxes.of(
            across, data.series().stream().flatMapToDouble(each -> Arrays.stream(each.xs())), false)
        : PlotAxes.named(across, data.categories());
  }

  private XYPlot points(Look look) {
    DefaultXYDataset dataset = new DefaultXYDataset();
    boolean lines = plot.kind() == Plot.Kind.LINES;
    // A long line is thinned column by column of pixels, which needs its points in order.
    data.series().stream()
        .map(each -> lines && data.points() > MANY_POINTS ? each.sorted() : each)
        .forEach(each -> dataset.addSeries(each.name(), new double[][] {each.xs(), each.ys()}));
    XYItemRenderer renderer;
    if (data.points() > MANY_POINTS) {
      renderer = lines ? new SamplingXYLineRenderer() : new ThinnedDots();
    } else {
      XYLineAndShapeRenderer each = new XYLineAndShapeRenderer(lines, !lines);
      // Dashes look solid otherwise.
      each.setDrawSeriesLineAsPath(true);
      each.setDefaultEntityRadius((int) (6 * look.scale()));
      for (int i = 0; i < data.series().size(); i++) {
        if (isMarks(data.series().get(i).xs())) {
          each.setSeriesLinesVisible(i, false);
          each.setSeriesShapesVisible(i, true);
        }
      }
      each.setDefaultToolTipGenerator(
          (set, series, item) ->
              set.getSeriesKey(series)
                  + "\n"
                  + across
                  + ": "
                  + shownX(set.getXValue(series, item))
                  + "\n"
                  + up
                  + ": "
                  + Cell.of(set.getYValue(series, item)).shown());
      renderer = each;
    }
    return new XYPlot(dataset, bottom(), side(), renderer);
  }

  /** One point, or a few in no order, as where a chart marks events among its lines. */
  private static boolean isMarks(double[] xs) {
    return xs.length == 1
        || (xs.length <= FEW_POINTS
            && IntStream.range(1, xs.length).anyMatch(i -> xs[i] < xs[i - 1]));
  }

  public String shownX(double x) {
    return data.categories().isEmpty()
        ? Numbers.significant(x, 4)
        : data.categories()
            .get((int) Math.max(0, Math.min(data.categories().size() - 1, Math.round(x))));
  }

  private XYPlot histogram() {
    List<double[]> values =
        data.series().stream()
            .map(each -> Arrays.stream(each.ys()).filter(Double::isFinite).toArray())
            .toList();
    DoubleSummaryStatistics range =
        values.stream().flatMapToDouble(Arrays::stream).summaryStatistics();
    double length = range.getMax() - range.getMin();
    int bins = (int) Math.min(MOST_BINS, Math.ceil(Math.sqrt((double) range.getCount())));
    double width = length == 0 ? 1 : length / bins;
    double low = length == 0 ? range.getMin() - 0.5 : range.getMin();
    // Each bin of whole numbers must hold as many of them, or the bars would form a comb.
    if (values.stream().flatMapToDouble(Arrays::stream).allMatch(each -> each == Math.rint(each))) {
      width = Math.ceil((length + 1) / MOST_BINS);
      bins = (int) Math.ceil((length + 1) / width);
      low = range.getMin() - 0.5;
    }
    HistogramDataset dataset = new HistogramDataset();
    for (int i = 0; i < values.size(); i++) {
      dataset.addSeries(data.series().get(i).name(), values.get(i), bins, low, low + bins * width);
    }
    XYBarRenderer bars = new ClusteredXYBarRenderer(0.1, false);
    bars.setShadowVisible(false);
    bars.setBarPainter(new StandardXYBarPainter());
    bars.setDefaultToolTipGenerator(
        (set, series, item) ->
            set.getSeriesKey(series)
                + "\n"
                + shownX(dataset.getStartXValue(series, item))
                + " to "
                + shownX(dataset.getEndXValue(series, item))
                + ": "
                + Numbers.count((int) set.getYValue(series, item), "row"));
    NumberAxis counts =
        (NumberAxis) PlotAxes.of(up, DoubleStream.of(0, (double) range.getCount()), false);
    counts.setAutoRangeIncludesZero(true);
    counts.setAutoRangeStickyZero(true);
    return new XYPlot(dataset, bottom(), counts, bars);
  }

  private CategoryPlot boxes() {
    DefaultBoxAndWhiskerCategoryDataset dataset = new DefaultBoxAndWhiskerCategoryDataset();
    for (int place = 0; place < data.categories().size(); place++) {
      int at = place;
      for (PlotData.Series each : data.series()) {
        List<Double> values =
            IntStream.range(0, each.xs().length)
                .filter(i -> each.xs()[i] == at && Double.isFinite(each.ys()[i]))
                .mapToObj(i -> each.ys()[i])
                .toList();
        if (!values.isEmpty()) {
          BoxAndWhiskerItem box = BoxAndWhiskerCalculator.calculateBoxAndWhiskerStatistics(values);
          // JFreeChart would merge the outliers into a few large rings that stand for no one value.
          dataset.add(
              new BoxAndWhiskerItem(
                  box.getMean(),
                  box.getMedian(),
                  box.getQ1(),
                  box.getQ3(),
                  box.getMinRegularValue(),
                  box.getMaxRegularValue(),
                  box.getMinRegularValue(),
                  box.getMaxRegularValue(),
                  List.of()),
              each.name(),
              data.categories().get(at));
        }
      }
    }
    BoxAndWhiskerRenderer renderer = new BoxAndWhiskerRenderer();
    renderer.setMeanVisible(false);
    renderer.setFillBox(false);
    renderer.setMaximumBarWidth(0.08);
    renderer.setWhiskerWidth(0.5);
    renderer.setUseOutlinePaintForWhiskers(false);
    renderer.setDefaultToolTipGenerator(
        (set, row, column) ->
            set.getRowKey(row)
                + ", "
                + set.getColumnKey(column)
                + "\nMedian: "
                + Cell.of(dataset.getMedianValue(row, column)).shown()
                + "\nQuartiles: "
                + Cell.of(dataset.getQ1Value(row, column)).shown()
                + " and "
                + Cell.of(dataset.getQ3Value(row, column)).shown());
    CategoryAxis axis = new CategoryAxis(across);
    axis.setMaximumCategoryLabelLines(3);
    axis.setCategoryLabelPositions(
        data.categories().size() > 12
            ? CategoryLabelPositions.UP_90
            : CategoryLabelPositions.STANDARD);
    return new CategoryPlot(dataset, axis, side(), renderer);
  }

  @Override
  public String title() {
    return plot.kind() == Plot.Kind.HISTOGRAM
        ? "Histogram of " + across
        : up + (plot.kind() == Plot.Kind.BOXES ? " by " : " against ") + across;
  }

  @Override
  public String summary() {
    return (plot.kind().title()
            + ": "
            + title()
            + ". "
            + Numbers.count(data.points(), "row")
            + " in "
            + data.series().size()
            + " series. "
            + note())
        .strip();
  }

  @Override
  public String lettering() {
    return summary()
        + " (log scale) 0123456789.,−×–…⁰¹²³⁴⁵⁶⁷⁸⁹⁻"
        + String.join(" ", data.categories())
        + data.series().stream().map(PlotData.Series::name).collect(Collectors.joining(" "));
  }

  @Override
  public double zoom(Size size) {
    return size.zoom(SIDE);
  }

  @Override
  public void paint(Graphics2D g, double width, double height) {
    chart.draw(g, new Rectangle2D.Double(0, 0, width, height));
  }
}
