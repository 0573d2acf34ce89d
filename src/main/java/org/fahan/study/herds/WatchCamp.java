package org.fahan.study.herds;

import java.util.List;
import java.util.function.Function;
import org.fahan.chart.Anchor;
import org.fahan.chart.Ink;
import org.fahan.chart.Pen;
import org.fahan.chart.Sketch;
import org.fahan.chart.Type;
import org.fahan.model.herds.Ending;
import org.fahan.model.herds.Ensemble;
import org.fahan.model.herds.Story;
import org.fahan.model.herds.Story.Life;
import org.fahan.study.herds.WatchPlot.Box;
import org.fahan.study.herds.WatchPlot.Pasture;
import org.fahan.study.herds.WatchPlot.Spot;
import org.fahan.study.herds.WatchedRun.Still;
import org.fahan.study.watch.Glyphs;

/** The households of the scene, each on its own plot, as they move from one still to the next. */
final class WatchCamp {
  private static final double CORNER = 10;

  private final Sketch sketch;
  private final WatchMoment moment;
  private final WatchedRun run;
  private final double scale;
  private final double moved;
  private final WatchLayout before;
  private final WatchLayout after;

  WatchCamp(Sketch sketch, WatchMoment moment, Box room, double scale) {
    this.sketch = sketch;
    this.moment = moment;
    this.scale = scale;
    run = moment.run();
    moved = moment.moved();
    before = WatchLayout.of(run, moment.before(), room, scale);
    after = WatchLayout.of(run, moment.after(), room, scale);
  }

  void draw() {
    Still present = moment.present();
    for (Life life : moment.before().shown()) {
      if (moment.hasTurned()
          && moved < 1
          && !after.has(life.number())
          && life.ending() != Ending.INHERITED) {
        ground(before.plot(life.number()).box(), Ink.MUTED, 1 - moved);
      }
    }
    present.shown().forEach(this::plot);
    if (present.others().households() > 0) {
      others(present);
    }
    if (run.hasCattle()) {
      present.shown().forEach(this::cattle);
    }
    WatchPeople people = new WatchPeople(sketch, moment);
    moment.before().shown().forEach(life -> people.remember(life, before.plot(life.number())));
    if (moment.hasTurned()) {
      present.shown().forEach(life -> people.move(life, after.plot(life.number())));
      people.farewell();
    } else {
      present.shown().forEach(people::stand);
    }
    present.shown().forEach(this::labels);
  }

  private boolean isNew(Life life) {
    return life.founded() == moment.year() && life.parent() > 0;
  }

  private WatchPlot origin(Life life) {
    return before.plot(isNew(life) ? life.parent() : life.number());
  }

  private Spot spot(Life life, Function<WatchPlot, Spot> place) {
    return place.apply(origin(life)).towards(place.apply(after.plot(life.number())), moved);
  }

  /** An heir's plot starts as his strip of his father's. */
  private Box box(Life life) {
    Box start = origin(life).box();
    if (isNew(life)) {
      List<Integer> brothers = run.story().life(life.parent()).heirs();
      start = start.strip(brothers.indexOf(life.number()), brothers.size());
    }
    return start.towards(after.plot(life.number()).box(), moved);
  }

  private boolean isHeir(Life life) {
    return life.parent() > 0 && moment.year() - life.founded() < WatchPage.LINGERING;
  }

  private boolean isClient(Life life) {
    return HouseholdMoment.patron(life, moment.year()) > 0;
  }

  private void ground(Box box, Ink ink, double opacity) {
    sketch.fillBox(
        box.x(),
        box.y(),
        box.width(),
        box.height(),
        CORNER,
        Pen.of(ink).faded((ink == Ink.GOLD ? 0.24 : 0.09) * opacity));
  }

  private void plot(Life life) {
    Box box = box(life);
    boolean left = moment.hasLeft(life);
    Ink land = isClient(life) ? Ink.PURPLE : Ink.GREEN;
    ground(box, left ? Ink.MUTED : moment.after().entry().drought() ? Ink.GOLD : land, 1);
    if (left || isHeir(life)) {
      Pen edge =
          left ? Pen.thin(Ink.MUTED).dashed(Pen.Dash.DASHED) : Pen.of(HerdCharts.PEOPLE).wide(1.8);
      sketch.box(box.x(), box.y(), box.width(), box.height(), CORNER, edge);
    }
    if (run.hasPeople()) {
      Spot home =
          isNew(life)
              ? after.plot(life.number()).in(box).dwelling().scaled(moved)
              : spot(life, WatchPlot::dwelling);
      Glyphs.dwelling(
          sketch,
          home.x(),
          home.y(),
          home.height(),
          Pen.of(left ? Ink.MUTED : Ink.GOLD).faded(left ? 0.25 : 0.6));
    }
    sketch.hover(box.x(), box.y(), box.width(), box.height(), WatchCaption.household(moment, life));
  }

  private void cattle(Life life) {
    WatchPlot to = after.plot(life.number());
    HerdYear year = moment.herd(life);
    int unit = moment.present().unit();
    if (moment.hasLeft(life) || isNew(life)) {
      Pasture old = origin(life).pasture();
      Pasture next = to.pasture();
      int first =
          isNew(life)
              ? (life.number() - run.story().life(life.parent()).heirs().get(0))
                  * life.startingHerd()
                  / unit
              : 0;
      boolean left = moment.hasLeft(life);
      new CattleFigures(sketch, unit, left ? 0.45 : 1)
          .figures(
              year.size(),
              i -> old.older(first + i).towards(next.older(i), moved),
              left ? Ink.MUTED : HerdCharts.CATTLE);
      return;
    }
    new CattleFigures(sketch, unit, 1).herd(year, origin(life), to, moved);
    double hired =
        (year.last().paid() > 0 ? 1 - year.calved() : 0)
            + (year.now().paid() > 0 ? year.calved() : 0);
    if (hired > 0) {
      WatchPeople.figure(
          sketch,
          spot(life, WatchPlot::herder),
          true,
          true,
          Pen.of(CattleFigures.PAID).faded(Math.min(1, hired)));
    }
  }

  private void labels(Life life) {
    // Plots that part or change rows pass over others, where labels could not be read.
    boolean travels = isNew(life) || origin(life).box().y() != after.plot(life.number()).box().y();
    if (travels && moment.hasTurned() && moved < 0.9) {
      return;
    }
    Box box = box(life);
    boolean left = moment.hasLeft(life);
    HerdYear year = moment.herd(life);
    Type small = type(box.width() > 250 * scale ? 14 : 12);
    Type strong = type(box.width() > 250 * scale ? 16 : 13);
    int people = life.in(moment.present().entry().year()).remaining().size();
    String figure =
        left
            ? ""
            : isClient(life) && year.head() == 0
                ? "client"
                : run.hasCattle() ? herd(year) : HerdPhrases.people(people);
    double top = box.y() + 11 * scale;
    sketch.text(
        figure,
        box.right() - 7,
        top,
        Anchor.RIGHT,
        strong.in(run.hasCattle() ? HerdCharts.CATTLE : HerdCharts.PEOPLE));
    double room = box.width() - sketch.textWidth(figure, strong) - 20;
    String name =
        names(life).stream()
            .filter(each -> sketch.textWidth(each, small) <= room)
            .findFirst()
            .orElse("");
    sketch.text(
        name,
        box.x() + 7,
        top,
        Anchor.LEFT,
        small.in(left ? Ink.TEXT : isHeir(life) ? HerdCharts.PEOPLE : Ink.MUTED));
    if (people > WatchPeople.MOST && !left) {
      Spot home = spot(life, WatchPlot::dwelling);
      sketch.text(
          "+" + HerdPhrases.whole(people - WatchPeople.MOST),
          home.x(),
          home.y(),
          Anchor.BOTTOM,
          small.in(HerdCharts.PEOPLE).onPlate());
    }
    if (left || life.founded() >= moment.year()) {
      return;
    }
    Story.Year told = year.told();
    if (told.sold() > 0) {
      sketch.text(
          "sold",
          box.right() - 6,
          box.bottom() - 2,
          Anchor.BOTTOM_RIGHT,
          small.in(CattleFigures.SOLD));
    }
    if (told.paid() > 0 || told.ties().earned() > 0) {
      sketch.text(
          told.paid() == 0
              ? "earned " + told.ties().earned()
              : told.ties().hiredFrom() > 0 ? "paid No. " + told.ties().hiredFrom() : "paid",
          box.right() - 6,
          spot(life, WatchPlot::herder).y() + 1,
          Anchor.TOP_RIGHT,
          small.in(CattleFigures.PAID));
    }
  }

  /** A herd that has shrunk since it hired its herder also shows the size that needed him. */
  private String herd(HerdYear year) {
    Story.Year told = year.told();
    boolean shrunk = told.paid() > 0 && year.head() <= run.rules().labour().threshold();
    return HerdPhrases.cattle(year.head())
        + (shrunk ? ", peak " + HerdPhrases.whole(told.peak()) : "");
  }

  /** From the longest to the shortest. */
  private List<String> names(Life life) {
    String name = run.name(life);
    String number = "No. " + life.number();
    if (moment.hasLeft(life)) {
      String why = run.hasPeople() ? "left: " + HouseholdMoment.word(life.ending()) : "died out";
      return List.of(name + " " + why, number + " " + why, why);
    }
    int patron = HouseholdMoment.patron(life, moment.year());
    if (patron > 0 || isHeir(life)) {
      String origin =
          patron > 0
              ? "client of " + patron
              : life.adoptedFrom() > 0
                  ? "adopted by " + life.parent()
                  : (run.hasPeople() ? "son of " : "half of ") + life.parent();
      return List.of(
          name + ", " + origin,
          number + ", " + origin,
          Character.toUpperCase(origin.charAt(0)) + origin.substring(1),
          number,
          Integer.toString(life.number()));
    }
    return List.of(name, number, Integer.toString(life.number()));
  }

  private void others(Still still) {
    Box box =
        moment.before().others().households() > 0
            ? before.last().box().towards(after.last().box(), moved)
            : after.last().box();
    List<Life> all = still.entry().households();
    Ensemble.Totals rest = moment.totals(all.subList(still.shown().size(), all.size()));
    sketch.box(box.x(), box.y(), box.width(), box.height(), CORNER, Pen.thin(Ink.MUTED));
    String text =
        "and "
            + HerdPhrases.whole(rest.households())
            + " more, with"
            + (run.hasPeople() ? "\n" + HerdPhrases.people((int) rest.people()) : "")
            + (run.hasCattle() ? "\n" + HerdPhrases.cattle((int) rest.cattle()) : "");
    sketch.text(
        text, box.x() + box.width() / 2, box.y() + box.height() / 2, Anchor.CENTRE, type(12));
  }

  private Type type(int size) {
    return Type.STRONG.sized((int) Math.round(size * scale));
  }
}
