package org.fahan.chart.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Paint;
import java.awt.geom.Rectangle2D;
import java.text.NumberFormat;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fahan.chart.Ink;
import org.fahan.chart.export.Drawing;
import org.fahan.chart.export.Size;
import org.fahan.chart.paint.Look;
import org.fahan.text.Numbers;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.labels.ItemLabelAnchor;
import org.jfree.chart.labels.ItemLabelPosition;
import org.jfree.chart.labels.StandardCategoryItemLabelGenerator;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.category.DefaultCategoryDataset;
import org.jfree.data.statistics.HistogramDataset;

/**
 * What a class predicted, drawn by JFreeChart: a bar for each choice, or a histogram of their
 * numbers.
 */
public final class AnswersChart implements Drawing {
  private static final int BINS = 24;
  private static final double SIDE = 420;
  private static final String STUDENTS = "Students";

  private final JFreeChart chart;
  private final String summary;

  /** The right number, which is NaN if there is none, and the tolerance. */
  public record Truth(double value, double within, String words) {}

  private AnswersChart(
      String title, String note, org.jfree.chart.plot.Plot plot, String summary, Look look) {
    chart = new JFreeChart(title, plot);
    this.summary = title + ". " + summary;
    new PlotStyle(look, 1).dress(chart, note, lettering());
  }

  /** {@code right} is −1 if no choice is. */
  public static AnswersChart ofChoices(
      List<String> choices, List<Integer> counts, int right, Look look) {
    DefaultCategoryDataset dataset = new DefaultCategoryDataset();
    IntStream.range(0, choices.size())
        .forEach(i -> dataset.addValue(counts.get(i), STUDENTS, choices.get(i)));
    int all = counts.stream().mapToInt(Integer::intValue).sum();
    BarRenderer bars = new Bars(right, look.colour(Ink.GREEN));
    CategoryAxis names = new CategoryAxis();
    names.setMaximumCategoryLabelLines(4);
    names.setMaximumCategoryLabelWidthRatio(0.42f);
    NumberAxis students = students();
    students.setRange(0, 1.15 * Math.max(1, Collections.max(counts)));
    CategoryPlot plot = new CategoryPlot(dataset, names, students, bars);
    plot.setOrientation(PlotOrientation.HORIZONTAL);
    plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
    AnswersChart made =
        new AnswersChart(
            "What " + Numbers.count(all, "student") + " chose",
            "",
            plot,
            IntStream.range(0, choices.size())
                .mapToObj(i -> choices.get(i) + ": " + counts.get(i))
                .collect(Collectors.joining("; ")),
            look);
    names.setTickLabelPaint(look.colour(Ink.TEXT));
    names.setTickLabelInsets(new RectangleInsets(0, 0, 0, 6));
    bars.setDefaultItemLabelFont(names.getTickLabelFont());
    bars.setDefaultItemLabelPaint(look.colour(Ink.TEXT));
    return made;
  }

  private static final class Bars extends BarRenderer {
    private static final long serialVersionUID = 1L;
    private final int right;
    private final Color green;

    Bars(int right, Color green) {
      this.right = right;
      this.green = green;
      setBarPainter(new StandardBarPainter());
      setShadowVisible(false);
      setMaximumBarWidth(0.2);
      setDefaultItemLabelGenerator(
          new StandardCategoryItemLabelGenerator(
              "{2}", NumberFormat.getIntegerInstance(Locale.ROOT)));
      setDefaultItemLabelsVisible(true);
      setDefaultPositiveItemLabelPosition(
          new ItemLabelPosition(ItemLabelAnchor.OUTSIDE3, TextAnchor.CENTER_LEFT));
    }

    @Override
    public Paint getItemPaint(int row, int column) {
      return column == right ? green : super.getItemPaint(row, column);
    }
  }

  private static NumberAxis students() {
    NumberAxis axis = new NumberAxis(STUDENTS);
    axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.ROOT));
    return axis;
  }

  /** A wild guess is counted in the note, so that it does not squeeze all others into one bar. */
  public static AnswersChart ofNumbers(String name, double[] numbers, Truth truth, Look look) {
    double[] sorted = Arrays.stream(numbers).sorted().toArray();
    double centre = Double.isFinite(truth.value()) ? truth.value() : sorted[sorted.length / 2];
    double[] distances =
        Arrays.stream(numbers).map(each -> Math.abs(each - centre)).sorted().toArray();
    double reach =
        Math.min(
            1e100,
            Math.max(
                Math.max(5 * distances[(distances.length - 1) / 2], 3 * truth.within()),
                2 * Math.abs(centre)));
    double[] shown =
        Arrays.stream(sorted).filter(each -> Math.abs(each - centre) <= reach).toArray();
    double low = Math.min(shown.length == 0 ? centre : shown[0], centre - truth.within());
    double high =
        Math.max(shown.length == 0 ? centre : shown[shown.length - 1], centre + truth.within());
    double margin = high > low ? (high - low) / BINS : Math.max(1, Math.abs(centre)) / 10;
    HistogramDataset dataset = new HistogramDataset();
    dataset.addSeries(STUDENTS, shown, BINS, low - margin, high + margin);
    XYBarRenderer bars = new XYBarRenderer(0.1);
    bars.setShadowVisible(false);
    bars.setBarPainter(new StandardXYBarPainter());
    XYPlot plot =
        new XYPlot(
            dataset,
            PlotAxes.of(name, DoubleStream.of(low - margin, high + margin), false),
            students(),
            bars);
    if (Double.isFinite(truth.value())) {
      Color green = look.colour(Ink.GREEN);
      IntervalMarker near =
          new IntervalMarker(centre - truth.within(), centre + truth.within(), green);
      near.setAlpha(0.2f);
      near.setOutlinePaint(null);
      plot.addDomainMarker(near, org.jfree.chart.ui.Layer.BACKGROUND);
      plot.addDomainMarker(
          new ValueMarker(centre, green, new BasicStroke((float) (2.5 * look.scale()))));
    }
    int far = numbers.length - shown.length;
    String note =
        truth.words() + (far == 0 ? "" : " Off the chart: " + Numbers.count(far, "answer") + ".");
    return new AnswersChart(
        "The numbers that " + Numbers.count(numbers.length, "student") + " gave",
        note,
        plot,
        name
            + ": from "
            + Numbers.significant(sorted[0], 3)
            + " to "
            + Numbers.significant(sorted[sorted.length - 1], 3)
            + ". "
            + note,
        look);
  }

  public JFreeChart chart() {
    return chart;
  }

  @Override
  public String title() {
    return chart.getTitle().getText();
  }

  @Override
  public String summary() {
    return summary;
  }

  @Override
  public String lettering() {
    return summary + STUDENTS + "0123456789.,−×…";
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
