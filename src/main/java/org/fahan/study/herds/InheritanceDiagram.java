package org.fahan.study.herds;

import java.util.List;
import org.fahan.chart.Anchor;
import org.fahan.chart.Chart;
import org.fahan.chart.Diagram;
import org.fahan.chart.Ink;
import org.fahan.chart.Pen;
import org.fahan.chart.Sketch;
import org.fahan.chart.Type;
import org.fahan.model.herds.Model;
import org.fahan.model.herds.Story;
import org.fahan.model.herds.Story.Life;
import org.fahan.study.ChartSpec;
import org.fahan.study.Computation;
import org.fahan.study.Settings;
import org.fahan.study.herds.WatchPlot.Spot;
import org.fahan.study.watch.Glyphs;
import org.fahan.text.Table;

/** The Start card's picture: the first herd of the default run, and the shares of its heirs. */
final class InheritanceDiagram {
  private static final String TITLE = "A herd is shared among sons";
  private static final double WIDTH = 240;
  private static final double HEIGHT = 230;
  private static final int UNIT = 10;

  /** Nobody lives longer than this after founding a household. */
  private static final int YEARS = 90;

  static final ChartSpec<Story> CHART =
      ChartSpec.of(
          "inheritance",
          TITLE,
          Computation.<Story>of(
                  (settings, work) ->
                      Story.of(
                          new Model(RulesReader.read(settings)),
                          settings.seed(),
                          1,
                          YEARS,
                          work.cancellation()))
              .narrowedBy(settings -> Settings.DEFAULTS),
          (story, settings) -> chart(story));

  private InheritanceDiagram() {}

  private static Chart chart(Story story) {
    Life father = story.life(1);
    List<Life> heirs = father.heirs().stream().map(story::life).toList();
    int herd = father.in(father.lastYear()).herd();
    return new Diagram(
            "", "", WIDTH, HEIGHT, sketch -> draw(sketch, herd, heirs), () -> table(herd, heirs))
        .described(
            "A father's "
                + herd
                + " cattle go to his "
                + heirs.size()
                + " sons. One figure stands for "
                + UNIT
                + " cattle.");
  }

  private static void draw(Sketch sketch, int herd, List<Life> heirs) {
    double k = Math.min(sketch.width() / WIDTH, sketch.height() / HEIGHT);
    double left = (sketch.width() - k * WIDTH) / 2;
    double top = (sketch.height() - k * HEIGHT) / 2;
    CattleFigures cattle = new CattleFigures(sketch, UNIT, 1);
    Pen grass = Pen.of(Ink.GREEN).faded(0.1);
    Type number = Type.LARGE.sized((int) (20 * k)).in(HerdCharts.CATTLE);

    sketch.fillBox(left, top, WIDTH * k, 102 * k, 9 * k, grass);
    Glyphs.dwelling(sketch, left + 28 * k, top + 44 * k, 31 * k, Pen.of(Ink.GOLD).faded(0.6));
    Glyphs.man(sketch, left + 62 * k, top + 44 * k, 39 * k, Pen.of(HerdCharts.PEOPLE));
    sketch.text(Integer.toString(herd), left + (WIDTH - 8) * k, top + 26 * k, Anchor.RIGHT, number);
    cattle.figures(
        herd,
        new WatchPlot.Pasture(left + 20 * k, top + 46 * k, 15 * k, 8, 3)::older,
        HerdCharts.CATTLE);

    double each = (WIDTH + 4) * k / heirs.size();
    for (int i = 0; i < heirs.size(); i++) {
      double x = left + i * each;
      double middle = x + each / 2 - 2 * k;
      int share = heirs.get(i).startingHerd();
      sketch.arrow(
          middle,
          top + 105 * k,
          middle,
          top + 115 * k,
          middle,
          top + 125 * k,
          Pen.of(Ink.MUTED).wide(2 * k));
      sketch.fillBox(x, top + 128 * k, each - 4 * k, 102 * k, 9 * k, grass);
      WatchPeople.figure(
          sketch,
          new Spot(x + 17 * k, top + 168 * k, 35 * k),
          true,
          true,
          Pen.of(HerdCharts.PEOPLE));
      cattle.figures(
          share,
          new WatchPlot.Pasture(x + 1.5 * k, top + 172 * k, 15 * k, 3, 3)::older,
          HerdCharts.CATTLE);
      sketch.text(Integer.toString(share), x + each - 11 * k, top + 152 * k, Anchor.RIGHT, number);
    }
  }

  private static Table table(int herd, List<Life> heirs) {
    Table.Builder table = Table.withColumns("Household", "Cattle").row(1, herd);
    heirs.forEach(heir -> table.row(heir.number(), heir.startingHerd()));
    return table.build();
  }
}
