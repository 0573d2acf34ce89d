package org.fahan.study.herds;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fahan.chart.Anchor;
import org.fahan.chart.Chart;
import org.fahan.chart.Diagram;
import org.fahan.chart.Ink;
import org.fahan.chart.Marker;
import org.fahan.chart.Pen;
import org.fahan.chart.Sketch;
import org.fahan.chart.Type;
import org.fahan.model.herds.Ending;
import org.fahan.model.herds.Story;
import org.fahan.model.herds.Story.Life;
import org.fahan.study.herds.TreeLayout.Branch;
import org.fahan.text.Numbers;

/** Draws a run's households as branches through time, each as thick as its herd. */
final class FamilyTreeDiagram {
  private static final double LEGEND = 26;
  private static final double LABEL = 16;
  private static final double AXIS = 24;
  private static final int CLOSE_UP_YEARS = 50;

  private final Sketch sketch;
  private final HouseholdMoment moment;
  private final TreeLayout layout;
  private final YearScale years;
  private final double middle;
  private final double markSize;
  private final Set<Integer> forefathers = new HashSet<>();

  private FamilyTreeDiagram(Sketch sketch, HouseholdMoment moment, boolean closeUp) {
    this.sketch = sketch;
    this.moment = moment;
    Story story = moment.story();
    Life root = story.life(closeUp ? Math.max(1, moment.life().parent()) : 1);
    int to =
        closeUp
            ? Math.min(story.lastYear(), moment.life().lastYear() + CLOSE_UP_YEARS)
            : story.lastYear();
    double height = sketch.height() - LEGEND - LABEL - AXIS - 4;
    layout =
        new TreeLayout(
            story,
            root,
            to,
            moment.hasCattle() ? Story.Year::herd : year -> year.members().size(),
            height);
    years = new YearScale(root.founded(), to, 10, sketch.width() - 34);
    middle = LEGEND + LABEL + height / 2;
    markSize = Math.max(3, Math.min(11, 75 / Math.sqrt(layout.branches().size())));
    for (int father = moment.life().parent(); father > 0; father = story.life(father).parent()) {
      forefathers.add(father);
    }
  }

  static Chart chart(HouseholdMoment moment, boolean closeUp) {
    Story story = moment.story();
    long living = story.count(Ending.LIVING);
    String fate =
        story.cutShort()
            ? "too large to draw past year " + story.lastYear()
            : story.outgrown()
                ? "outgrows the limit in year " + story.lastYear()
                : living == 0
                    ? "the family dies out in year " + story.lastYear()
                    : HerdPhrases.whole((double) living)
                        + " of "
                        + Numbers.count(story.lives().size(), "household")
                        + (living == 1 ? " remains" : " remain");
    return new Diagram(
            "Run " + story.number() + ": " + fate,
            "Each branch is a household, as thick as its "
                + (moment.hasCattle() ? "herd" : "family")
                + ".",
            480,
            300,
            sketch -> new FamilyTreeDiagram(sketch, moment, closeUp).draw(),
            () -> HerdTables.lives(story.lives()))
        .narrowing(280)
        .withHint("Pick one to see its life.");
  }

  private void draw() {
    double floor = sketch.height() - AXIS;
    for (int drought : moment.story().droughts()) {
      if (drought > years.from() && drought <= years.to()) {
        sketch.fillBox(
            years.x(drought - 1),
            LEGEND,
            Math.max(1, years.x(drought) - years.x(drought - 1)),
            floor - LEGEND,
            0,
            Pen.of(Ink.GOLD).faded(0.25));
      }
    }
    years.draw(sketch, floor);
    double now = years.x(moment.now().year());
    sketch.line(now, LEGEND, now, floor, Pen.thin(Ink.TEXT).dashed(Pen.Dash.DOTTED));
    layout.branches().forEach(this::ribbon);
    layout.branches().forEach(this::end);
    herdsAtTheEnd();
    layout.branches().stream().filter(this::isChosen).forEach(this::pointOut);
    legend();
  }

  private boolean isChosen(Branch branch) {
    return branch.life().number() == moment.life().number();
  }

  private void ribbon(Branch branch) {
    Life life = branch.life();
    int stride = (int) Math.max(1, 2 / (years.x(1) - years.x(0)));
    int points = (branch.years() + stride - 1) / stride + 1;
    double[] xs = new double[2 * points];
    double[] ys = new double[2 * points];
    for (int point = 0; point < points; point++) {
      int year = Math.min(branch.years(), point * stride);
      double half = Math.max(0.4, branch.thicknesses()[year] / 2);
      xs[point] = years.x(life.founded() + year);
      xs[xs.length - 1 - point] = xs[point];
      ys[point] = middle + branch.middles()[year] - half;
      ys[ys.length - 1 - point] = ys[point] + 2 * half;
    }
    boolean ofTheLine = isChosen(branch) || forefathers.contains(life.number());
    sketch.fillPolygon(
        xs,
        ys,
        Pen.of(ofTheLine ? Ink.BLUE : HerdCharts.CATTLE)
            .faded(isChosen(branch) ? 1 : ofTheLine ? 0.5 : 0.62));
    if (isChosen(branch)) {
      sketch.polyline(xs, ys, Pen.thin(Ink.TEXT));
    }
    String tip =
        "Household "
            + life.number()
            + ", years "
            + life.founded()
            + " to "
            + life.lastYear()
            + ": "
            + (moment.hasCattle()
                ? HerdPhrases.cattle(life.startingHerd())
                    + " to "
                    + life.in(life.lastYear()).herd()
                    + ", "
                : "")
            + HouseholdMoment.word(life.ending());
    for (int point = 0; point < points; point += 5) {
      int last = Math.min(points - 1, point + 5);
      double top = Math.min(ys[point], ys[last]) - 3;
      double bottom = Math.max(ys[ys.length - 1 - point], ys[ys.length - 1 - last]) + 3;
      sketch.clickable(
          xs[point] - 1, top, xs[last] - xs[point] + 4, bottom - top, tip, life.number());
    }
  }

  private void end(Branch branch) {
    if (branch.life().lastYear() <= years.to()) {
      mark(
          branch.life().ending(),
          years.x(branch.life().lastYear()),
          middle + branch.middles()[branch.years()],
          branch.thicknesses()[branch.years()],
          markSize);
    }
  }

  private void mark(Ending ending, double x, double y, double thickness, double size) {
    switch (ending) {
      case INHERITED ->
          sketch.line(x, y - thickness / 2, x, y + thickness / 2, Pen.of(Ink.TEXT).wide(size / 7));
      case NO_HEIR -> sketch.marker(x, y, size * 1.15, Marker.DIAMOND, Pen.of(Ink.PURPLE));
      case NO_CATTLE ->
          sketch.marker(x, y, size * 0.9, Marker.CROSS, Pen.of(Ink.TEXT).wide(size / 5));
      case LIVING -> {}
    }
  }

  /** The size of each living herd, wherever there is room to write it. */
  private void herdsAtTheEnd() {
    double above = Double.NEGATIVE_INFINITY;
    for (Branch branch : layout.branches()) {
      double y = middle + branch.middles()[branch.years()];
      double size = branch.thicknesses()[branch.years()] / layout.scale();
      if (branch.life().ending() == Ending.LIVING
          && branch.life().lastYear() == years.to()
          && y - above >= 13
          && size < 1e4
          && markSize > 5) {
        sketch.text(Long.toString(Math.round(size)), years.right() + 4, y, Anchor.LEFT, Type.SMALL);
        above = y;
      }
    }
  }

  private void pointOut(Branch branch) {
    int year = moment.now().year() - branch.life().founded();
    double x = years.x(moment.now().year());
    double y = middle + branch.middles()[year];
    if (year < branch.years() || branch.life().ending() == Ending.LIVING) {
      sketch.marker(x, y, 11, Marker.DOT, Pen.of(Ink.PAPER));
      sketch.marker(x, y, 11, Marker.RING, Pen.of(Ink.TEXT).wide(2));
    }
    String name = "Household " + branch.life().number();
    Type type = Type.STRONG.in(Ink.BLUE).onPlate();
    double half = sketch.textWidth(name, type) / 2 + 4;
    sketch.text(name, Math.max(half, Math.min(sketch.width() - half, x)), LEGEND, Anchor.TOP, type);
  }

  private void legend() {
    double y = LEGEND / 2 - 2;
    double amount = Math.ceil(YearScale.roundUp(6 / layout.scale()));
    double thickness = Math.min(LEGEND - 4, amount * layout.scale());
    sketch.fillBox(10, y - thickness / 2, 16, thickness, 0, Pen.of(HerdCharts.CATTLE).faded(0.62));
    double x =
        label(
            HerdPhrases.whole(amount)
                + (moment.hasCattle() ? " cattle" : amount == 1 ? " person" : " people"),
            30,
            y);
    for (Ending ending : List.of(Ending.INHERITED, Ending.NO_HEIR, Ending.NO_CATTLE)) {
      if (moment.hasCattle() || ending != Ending.NO_CATTLE) {
        mark(ending, x + 4, y, 14, 11);
        x =
            label(
                ending == Ending.INHERITED ? "sons inherit" : HouseholdMoment.word(ending),
                x + 14,
                y);
      }
    }
    if (!moment.story().droughts().isEmpty() && x + 60 < sketch.width()) {
      sketch.fillBox(x, y - 8, 6, 16, 0, Pen.of(Ink.GOLD).faded(0.35));
      label("drought", x + 12, y);
    }
  }

  /** Returns where the next entry starts. */
  private double label(String text, double x, double y) {
    sketch.text(text, x, y, Anchor.LEFT, Type.NORMAL);
    return x + sketch.textWidth(text, Type.NORMAL) + 16;
  }
}
