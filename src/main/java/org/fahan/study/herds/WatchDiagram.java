package org.fahan.study.herds;

import java.util.ArrayList;
import java.util.List;
import org.fahan.chart.Anchor;
import org.fahan.chart.Chart;
import org.fahan.chart.Diagram;
import org.fahan.chart.Ink;
import org.fahan.chart.Pen;
import org.fahan.chart.Sketch;
import org.fahan.chart.Type;
import org.fahan.model.herds.Annals;
import org.fahan.model.herds.Ending;
import org.fahan.model.herds.Ensemble;
import org.fahan.model.herds.Story;
import org.fahan.model.herds.Story.Life;
import org.fahan.study.herds.WatchPlot.Spot;
import org.fahan.study.watch.Glyphs;
import org.fahan.text.Numbers;
import org.fahan.text.Table;

/** The Watch scene: the date and a caption, the households under them, and a key. */
final class WatchDiagram {
  private static final double LEAST_WIDTH = 540;
  private static final double LEAST_HEIGHT = 380;
  private static final double MARGIN = 4;

  private final Sketch sketch;
  private final WatchMoment moment;
  private final WatchedRun run;
  private final boolean narrow;

  /** Type and figures grow with the room. */
  private final double scale;

  private WatchDiagram(Sketch sketch, WatchMoment moment) {
    this.sketch = sketch;
    this.moment = moment;
    run = moment.run();
    narrow = Diagram.isNarrow(sketch.width(), LEAST_WIDTH);
    scale = narrow ? 1 : Math.min(sketch.width() / LEAST_WIDTH, sketch.height() / LEAST_HEIGHT);
  }

  static Chart chart(WatchMoment moment) {
    WatchedRun run = moment.run();
    String title =
        (run.hasPeople()
                ? (run.design().runs() == 1
                        ? "A simulated Fulani family"
                        : "One of "
                            + HerdPhrases.whole(run.design().runs())
                            + " simulated Fulani families")
                    + ", Cameroon"
                : "Simulated cattle with no owners")
            + " (run "
            + run.story().number()
            + ")";
    return new Diagram(
            title,
            "",
            LEAST_WIDTH,
            LEAST_HEIGHT,
            sketch -> new WatchDiagram(sketch, moment).draw(),
            () -> table(moment))
        .narrowing(320)
        .described(
            "Year " + moment.year() + ": " + totals(moment) + ". " + WatchCaption.of(moment));
  }

  private static String totals(WatchMoment moment) {
    WatchedRun run = moment.run();
    Ensemble.Totals totals = moment.totals();
    return Numbers.count((long) totals.households(), run.noun())
        + (run.hasPeople() ? ", " + HerdPhrases.people((int) totals.people()) : "")
        + (run.hasCattle() ? ", " + HerdPhrases.cattle((int) totals.cattle()) : "");
  }

  private static Table table(WatchMoment moment) {
    Table.Builder table =
        Table.withColumns(
            "Year",
            moment.run().hasPeople() ? "Household" : "Herd",
            "People at the year's end",
            "Cattle at the year's end",
            "Calves born",
            "Cattle after calving",
            "Paid to a herder",
            "Sold for food",
            "Cattle that died");
    for (Life life : moment.after().entry().living()) {
      Story.Year now = life.in(moment.year());
      table.row(
          now.year(),
          life.number(),
          now.remaining().size(),
          now.herd(),
          now.calves(),
          now.peak(),
          now.paid(),
          now.sold(),
          now.died());
    }
    return table.build();
  }

  private void draw() {
    double width = sketch.width() - 2 * MARGIN;
    sketch.text(
        "Year " + moment.year(),
        MARGIN,
        14 * scale,
        Anchor.LEFT,
        type(Type.LARGE, narrow ? 16 : 24));
    sketch.text(
        totals(moment),
        MARGIN + width,
        15 * scale,
        Anchor.RIGHT,
        type(Type.LARGE, narrow ? 12 : 15));
    Type caption = type(Type.NORMAL, narrow ? 12 : 16);
    sketch.text(
        sketch.wrap(WatchCaption.of(moment), width, caption),
        MARGIN,
        50 * scale,
        Anchor.LEFT,
        caption);

    double top = 74 * scale;
    double bottom = sketch.height() - (run.hasCattle() && !narrow ? 46 : 26) * scale;
    new WatchCamp(sketch, moment, new WatchPlot.Box(MARGIN, top, width, bottom - top), scale)
        .draw();
    if (run.hasCattle() && moment.year() > 0 && !narrow) {
      ledger(bottom + 14 * scale);
    }
    key(sketch.height() - 10 * scale);
  }

  /** The year's account of all the herds, as a sum that can be checked. */
  private void ledger(double y) {
    Annals.Entry year = moment.after().entry();
    Annals.Ledger ledger = year.ledger();
    int lost =
        year.ended().stream()
            .filter(life -> life.ending() == Ending.NO_HEIR)
            .mapToInt(life -> life.in(year.year()).herd())
            .sum();
    List<Term> terms = new ArrayList<>();
    terms.add(
        new Term(
            HerdPhrases.cattle((int) moment.before().entry().totals().cattle()) + " last year",
            Ink.TEXT));
    term(terms, "+ ", ledger.calves(), " born", CattleFigures.CALVES);
    term(terms, "− ", ledger.sold(), " sold", CattleFigures.SOLD);
    term(terms, "− ", ledger.paid(), " paid", CattleFigures.PAID);
    term(terms, "− ", ledger.died(), " died", Ink.MUTED);
    term(terms, "− ", lost, " with no heir", Ink.MUTED);
    terms.add(new Term("= " + HerdPhrases.whole(year.totals().cattle()), Ink.TEXT));
    Type usual = type(Type.STRONG, 14);
    double gap = 5 * scale;
    double wide =
        terms.stream().mapToDouble(term -> sketch.textWidth(term.text(), usual) + gap).sum();
    Type type = usual.sized((int) (usual.size() * Math.min(1, 0.96 * sketch.width() / wide)));
    double x = MARGIN;
    for (Term term : terms) {
      sketch.text(term.text(), x, y, Anchor.LEFT, type.in(term.ink()));
      x += sketch.textWidth(term.text(), type) + gap;
    }
  }

  private record Term(String text, Ink ink) {}

  private static void term(List<Term> terms, String sign, int cattle, String fate, Ink ink) {
    if (cattle > 0) {
      terms.add(new Term(sign + HerdPhrases.whole(cattle) + fate, ink));
    }
  }

  private void key(double y) {
    double x = MARGIN;
    if (run.hasCattle()) {
      x =
          cow(
              "= " + HerdPhrases.whole(moment.present().unit()) + " cattle",
              x,
              y,
              HerdCharts.CATTLE);
      x = cow("live calves", x, y, CattleFigures.CALVES);
    }
    if (run.hasPeople()) {
      x = person("= 1 person", x, y, false, HerdCharts.PEOPLE);
      if (!narrow || !run.hasCattle()) {
        x =
            person(
                run.hasCattle() ? "herding son" : "son who can inherit",
                x,
                y,
                true,
                HerdCharts.PEOPLE);
      }
    }
    if (run.hasPeople() && run.hasCattle()) {
      person(
          narrow ? "hired" : "hired for herds over " + run.rules().labour().threshold(),
          x,
          y,
          true,
          CattleFigures.PAID);
    }
  }

  /** This and the next two return where the next entry starts. */
  private double cow(String text, double x, double y, Ink ink) {
    Glyphs.cow(sketch, x + 9 * scale, y + 6 * scale, 13 * scale, Pen.of(ink));
    return label(text, x + 22 * scale, y, ink);
  }

  private double person(String text, double x, double y, boolean herds, Ink ink) {
    WatchPeople.figure(
        sketch, new Spot(x + 5 * scale, y + 8 * scale, 17 * scale), herds, herds, Pen.of(ink));
    return label(text, x + 13 * scale, y, ink);
  }

  private double label(String text, double x, double y, Ink ink) {
    Type type = type(Type.NORMAL, 12).in(ink);
    sketch.text(text, x, y, Anchor.LEFT, type);
    return x + sketch.textWidth(text, type) + 7 * scale;
  }

  private Type type(Type type, int size) {
    return type.sized((int) (size * scale));
  }
}
