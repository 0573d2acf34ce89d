package org.fahan.study.rendille.watch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fahan.chart.Axis;
import org.fahan.chart.Chart;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.Notice;
import org.fahan.chart.Pen;
import org.fahan.chart.XyChart;
import org.fahan.model.lineage.Line;
import org.fahan.model.lineage.Sisters;
import org.fahan.model.lineage.Weddings;
import org.fahan.study.rendille.LineStyle;
import org.fahan.study.rendille.Series;
import org.fahan.study.rendille.Spot;
import org.fahan.study.watch.Glyphs;

/** The brides of each wedding so far. The axes are those of the whole run, so they hold still. */
final class BridesChart {
  static final String TITLE = "Brides at each wedding";

  /** A run that grows by more than this factor starts on a log scale. */
  private static final double LINEAR_GROWTH = 50;

  private static final int MOST_MARKED_WEDDINGS = 60;
  private static final Pen WITHOUT = Pen.of(Ink.MUTED).wide(1.8).dashed(Pen.Dash.DOTTED);

  private final Now now;
  private final CampStory story;

  /** The run's first wedding, and the last that is over. */
  private final int first;

  private final int reached;

  private BridesChart(Now now) {
    this.now = now;
    story = now.story();
    int opening = now.weddings().first() / 2;
    first =
        now.weddings().stage(Sisters.marrying(opening).get(0), 2 * opening).isPresent()
            ? opening
            : opening + 1;
    reached =
        Weddings.isWedding(now.moment()) && now.progress() < Now.ARRIVED
            ? now.set() - 1
            : now.set();
  }

  static Chart of(Now now) {
    return new BridesChart(now).chart();
  }

  private Chart chart() {
    Weddings weddings = now.weddings();
    double[] all = Series.upTo(weddings.last() / 2 - first, i -> weddings.brides(first + i));
    double most = Arrays.stream(all).max().orElseThrow();
    if (most == 0) {
      return new Notice(TITLE, "Nobody marries, because there are no daughters.");
    }
    double least = Arrays.stream(all).limit(3).filter(brides -> brides > 0).min().orElse(most);
    double top = 1.25 * most;

    List<Layer> layers = new ArrayList<>(story.spans(now.year()));
    layers.add(new Layer.Rule("", true, now.year(), Pen.thin(Ink.TEXT).faded(0.5)));
    boolean compared = !weddings.rates().equals(story.without().rates());
    if (compared) {
      layers.add(without(top));
    }
    for (Line line : Line.values()) {
      layers.addAll(line(line));
    }
    Axis years = Axis.of("Year").whole().range(story.years().min(), story.years().max());
    Axis brides =
        Axis.of("Brides, by husband's line")
            .from(0)
            .including(least, top)
            .scale(
                most > LINEAR_GROWTH * least ? Axis.Scale.LOG_OR_LINEAR : Axis.Scale.LINEAR_OR_LOG);
    return XyChart.of(TITLE, years, brides, layers)
        .withNote(
            reached < first
                ? "The first wedding is still to come."
                : "Every 14 years the men of one line marry.");
  }

  /**
   * The lines are alike without the custom, so one curve serves. It stops where it leaves the
   * chart.
   */
  private Layer without(double top) {
    int last = first - 1;
    while (last < reached && story.without().brides(last + 1) <= top) {
      last++;
    }
    return new Layer.Line(
            "Without Sepaade",
            Series.upTo(last - first, i -> story.weddingYear(first + i)),
            Series.upTo(last - first, i -> story.without().brides(first + i)),
            WITHOUT)
        .inLegend();
  }

  private List<Layer> line(Line line) {
    int start = line.latestSet(first + 2);
    int count = Math.floorDiv(reached - start, 3) + 1;
    double[] years = Series.upTo(count - 1, i -> story.weddingYear(start + 3 * i));
    double[] brides = Series.upTo(count - 1, i -> now.weddings().brides(start + 3 * i));
    List<Layer> layers =
        new ArrayList<>(
            List.of(
                new Layer.Line(LineStyle.name(line), years, brides, LineStyle.pen(line))
                    .inLegend()));
    if (now.weddings().last() / 2 - first <= MOST_MARKED_WEDDINGS) {
      layers.add(
          new Layer.Points("", years, brides, LineStyle.ink(line), LineStyle.marker(line))
              .sized(8)
              .unlabelled());
    }
    if (count > 0 && reached < now.set() && Line.ofSet(now.set()) == line) {
      // The curve reaches for its next point while the brides walk.
      Spot from = new Spot(years[count - 1], brides[count - 1]);
      Spot tip =
          from.between(
              new Spot(now.year(), now.weddings().brides(now.set())),
              Glyphs.eased(now.progress(), 0, Now.ARRIVED));
      layers.add(
          new Layer.Line(
                  "",
                  new double[] {from.x(), tip.x()},
                  new double[] {from.y(), tip.y()},
                  LineStyle.pen(line))
              .unlabelled());
    }
    return layers;
  }
}
