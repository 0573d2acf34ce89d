package org.fahan.study.agesets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fahan.chart.Axis;
import org.fahan.chart.Chart;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.Notice;
import org.fahan.chart.Pen;
import org.fahan.chart.Pick;
import org.fahan.chart.XyChart;
import org.fahan.model.agesets.Chronicle;
import org.fahan.model.agesets.Counterfactual;
import org.fahan.model.agesets.Custom;
import org.fahan.model.lineage.Line;
import org.fahan.study.Settings;
import org.fahan.study.rendille.LineStyle;
import org.fahan.study.rendille.Series;
import org.fahan.text.Numbers;

/** A chart over calendar years, with the custom's span shaded. */
final class YearChart {
  static final Pen WITHOUT = Pen.of(Ink.MUTED).wide(1.6).dashed(Pen.Dash.DOTTED);

  /** With more sets than this, markers would merge into a smear. */
  private static final int MOST_MARKED_PERIODS = 60;

  private final Counterfactual run;
  private final List<Layer> layers = new ArrayList<>();
  private boolean hasData;

  YearChart(Counterfactual run) {
    this.run = run;
    layers.addAll(spans(run, lastYear()));
  }

  /** Whether the custom holds in 1998, when it was really abolished, and goes on. */
  static boolean outlivesAbolition(Counterfactual run) {
    Custom custom = run.society().custom();
    return run.hasCustom()
        && Chronicle.opening(custom.start()) < Chronicle.ABOLITION_YEAR
        && custom.holdsIn(Chronicle.periodOf(Chronicle.ABOLITION_YEAR));
  }

  /** The custom's years up to this one. Those after the real abolition are shaded apart. */
  static List<Layer.Span> spans(Counterfactual run, double until) {
    Custom custom = run.society().custom();
    double start = Chronicle.opening(custom.start());
    double end = custom.ends() ? Math.min(Chronicle.endYear(custom.end()), until) : until;
    if (!run.hasCustom() || end <= start) {
      return List.of();
    }
    return outlivesAbolition(run) && end > Chronicle.ABOLITION_YEAR
        ? List.of(
            new Layer.Span("Sepaade", start, Chronicle.ABOLITION_YEAR, Ink.GOLD),
            new Layer.Span("if kept", Chronicle.ABOLITION_YEAR, end, Ink.MUTED))
        : List.of(new Layer.Span("Sepaade", start, end, Ink.GOLD));
  }

  /** "Set 6, Ilkibugu", or "Set 3" where no name is recorded. */
  static String setName(int set) {
    return "Set " + Numbers.fixed(set, 0) + Chronicle.name(set).map(name -> ", " + name).orElse("");
  }

  static String years(int period) {
    return Chronicle.opening(period) + "–" + Chronicle.opening(period + 1);
  }

  private int lastYear() {
    return Chronicle.opening(run.periods() + 1);
  }

  /** A value for every period, at the year in which it opens. */
  Layer.Line everyPeriod(String name, IntToDoubleFunction value, Pen pen) {
    return new Layer.Line(
        name,
        Series.upTo(run.periods(), Chronicle::opening),
        Series.upTo(run.periods(), value),
        pen);
  }

  /** A value for every set of each line, at the year of its wedding. */
  YearChart addBySet(IntToDoubleFunction value) {
    for (Line line : Line.values()) {
      int first = line.ordinal();
      int last = Math.floorDiv(run.periods() - first, 3);
      double[] years = Series.upTo(last, i -> Chronicle.weddingYear(first + 3 * i));
      double[] values = Series.upTo(last, i -> value.applyAsDouble(first + 3 * i));
      add(new Layer.Line(line.name(), years, values, LineStyle.pen(line)));
      if (run.periods() <= MOST_MARKED_PERIODS) {
        add(
            new Layer.Points("", years, values, LineStyle.ink(line), LineStyle.marker(line))
                .sized(7)
                .unlabelled());
      }
    }
    return this;
  }

  /** A constant to compare with, labelled at its end. */
  YearChart addLevel(String name, double value) {
    layers.add(everyPeriod(name, t -> value, Pen.thin(Ink.TEXT).dashed(Pen.Dash.DASHED)));
    return this;
  }

  YearChart add(Layer layer) {
    layers.add(layer);
    hasData |=
        layer instanceof Layer.Line line && Arrays.stream(line.ys()).anyMatch(Double::isFinite);
    return this;
  }

  /** The chart or, if no line has a value, a notice with this reason. */
  Chart chart(String title, String note, Axis y, String whyEmpty) {
    return hasData
        ? chart(title, note, y)
        : new Notice(title, "Not defined, because " + whyEmpty + ".");
  }

  /** For lines that count people. */
  Chart headcounts(String title, String note, Axis y) {
    OptionalInt last =
        IntStream.range(0, run.periods())
            .filter(t -> run.with().population(t) > 0 && run.with().population(run.periods()) == 0)
            .max();
    return chart(
        title,
        last.isPresent()
            ? "Nobody is left after " + Chronicle.opening(last.getAsInt() + 1) + "."
            : note,
        y);
  }

  XyChart chart(String title, String note, Axis y) {
    return XyChart.of(
            title, Axis.of("Year").whole().range(Chronicle.opening(0), lastYear()), y, layers)
        .withNote(note);
  }

  /** A click on a timeline shows that period. */
  static Settings showPeriod(Pick pick, Settings settings) {
    return settings.with(
        AgeSetParameters.PERIOD,
        Math.max(
            0, Math.min(settings.count(AgeSetParameters.PERIODS), Chronicle.periodOf(pick.x()))));
  }
}
