package org.fahan.chart.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.fahan.text.Cell;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnitSource;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.axis.TickUnitSource;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.data.Range;

/** JFreeChart's axes, with numbers as Fahan writes them in any locale. */
final class PlotAxes {
  private PlotAxes() {}

  static ValueAxis of(String label, DoubleStream values, boolean log) {
    double[] finite = values.filter(Double::isFinite).toArray();
    DoubleSummaryStatistics range = Arrays.stream(finite).summaryStatistics();
    if (log) {
      LogAxis axis = new LogAxis(label);
      axis.setNumberFormatOverride(new Figures(3));
      axis.setSmallestValue(Double.MIN_NORMAL);
      axis.setAutoRangeMinimumSize(Math.max(Double.MIN_NORMAL, range.getMin() / 100));
      axis.setStandardTickUnits(new NumberTickUnitSource(range.getMax() > 100 * range.getMin()));
      // Whole powers of ten would leave a zoomed axis with one tick, or none.
      axis.addChangeListener(
          event -> {
            TickUnitSource units =
                new NumberTickUnitSource(axis.getUpperBound() > 100 * axis.getLowerBound());
            if (!units.equals(axis.getStandardTickUnits())) {
              axis.setStandardTickUnits(units);
            }
          });
      return axis;
    }
    NumberAxis axis =
        new Floored(label, range.getMin() >= 0 ? -0.03 * range.getMax() : Double.NEGATIVE_INFINITY);
    axis.setAutoRangeIncludesZero(false);
    axis.setAutoRangeStickyZero(false);
    // A flat series would get an axis a hundred millionth long.
    axis.setAutoRangeMinimumSize(
        range.getMax() > range.getMin()
            ? Double.MIN_NORMAL
            : Math.max(1, Math.abs(range.getMax()) / 5));
    axis.setNumberFormatOverride(new Figures(6));
    axis.setStandardTickUnits(
        new NumberTickUnitSource(Arrays.stream(finite).allMatch(each -> each == Math.rint(each))));
    return axis;
  }

  static ValueAxis named(String label, List<String> categories) {
    SymbolAxis axis = new SymbolAxis(label, categories.toArray(String[]::new));
    axis.setGridBandsVisible(false);
    axis.setVerticalTickLabels(categories.stream().mapToInt(String::length).sum() > 80);
    return axis;
  }

  /** No zoom leads far below zero where nothing is negative. */
  private static final class Floored extends NumberAxis {
    private static final long serialVersionUID = 1L;
    private final double floor;

    Floored(String label, double floor) {
      super(label);
      this.floor = floor;
    }

    @Override
    public void setRange(Range range, boolean turnOffAutoRange, boolean notify) {
      boolean sunk = turnOffAutoRange && range.getLowerBound() < floor;
      super.setRange(
          sunk ? Range.shift(range, floor - range.getLowerBound(), true) : range,
          turnOffAutoRange,
          notify);
    }
  }

  private static final class Figures extends NumberFormat {
    private static final long serialVersionUID = 1L;
    private final int digits;

    Figures(int digits) {
      this.digits = digits;
    }

    @Override
    @SuppressWarnings("JdkObsolete") // NumberFormat asks for it.
    public StringBuffer format(double number, StringBuffer text, FieldPosition position) {
      double rounded =
          Double.isFinite(number)
              ? new BigDecimal(number).round(new MathContext(digits)).doubleValue()
              : number;
      return text.append(Cell.of(rounded).shown());
    }

    @Override
    public StringBuffer format(long number, StringBuffer text, FieldPosition position) {
      return format((double) number, text, position);
    }

    @Override
    public Number parse(String text, ParsePosition position) {
      throw new UnsupportedOperationException();
    }
  }
}
