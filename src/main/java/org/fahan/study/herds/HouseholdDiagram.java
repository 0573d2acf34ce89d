package org.fahan.study.herds;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fahan.chart.Anchor;
import org.fahan.chart.Chart;
import org.fahan.chart.Diagram;
import org.fahan.chart.Ink;
import org.fahan.chart.Pen;
import org.fahan.chart.Sketch;
import org.fahan.chart.Type;
import org.fahan.model.herds.Story.Life;
import org.fahan.model.herds.Story.Year;
import org.fahan.text.Numbers;

/** One household: its portrait in the chosen year, above four strips that span its life. */
final class HouseholdDiagram {
  private static final double LEFT = 8;
  private static final double CAPTION = 46;
  private static final double HEADING = 18;
  private static final double AXIS = 22;

  private final Sketch sketch;
  private final HouseholdMoment moment;
  private final Life life;
  private final YearScale years;
  private final double strip;

  /** The floor and the greatest value of the strip being drawn. */
  private double floor = HouseholdPortrait.HEIGHT + CAPTION;

  private double greatest = 1;

  private HouseholdDiagram(Sketch sketch, HouseholdMoment moment) {
    this.sketch = sketch;
    this.moment = moment;
    life = moment.life();
    years = new YearScale(life.founded(), life.lastYear(), LEFT, sketch.width() - 14);
    strip = (sketch.height() - floor - AXIS) / (moment.hasCattle() ? 4 : 1);
  }

  static Chart chart(HouseholdMoment moment) {
    return new Diagram(
        "Household " + moment.life().number() + " in year " + moment.now().year(),
        "",
        Diagram.NARROW_WIDTH,
        330,
        sketch -> new HouseholdDiagram(sketch, moment).draw(),
        () -> HerdTables.years(moment.life().years()));
  }

  private void draw() {
    double width = years.right() - LEFT;
    HouseholdPortrait.draw(sketch, moment, LEFT, 0, width);
    sketch.text(
        caption(width), LEFT, HouseholdPortrait.HEIGHT + 3 + CAPTION / 2, Anchor.LEFT, Type.NORMAL);
    double top = floor;
    Year now = moment.now();
    if (moment.hasCattle()) {
      String value =
          HerdPhrases.whole(now.herd())
              + " head, "
              + HerdPhrases.whole(now.peak())
              + " after calving";
      begin(Math.max(peak(Year::peak), 50), "Herd", HerdCharts.CATTLE, value);
      area(Year::herd, Year::peak, Pen.of(HerdCharts.CATTLE).faded(0.35));
      area(year -> 0, Year::herd, Pen.of(HerdCharts.CATTLE).faded(0.75));
      int threshold = moment.rules().labour().threshold();
      if (threshold < greatest) {
        sketch.line(
            LEFT,
            y(threshold),
            years.right(),
            y(threshold),
            Pen.thin(Ink.TEXT).dashed(Pen.Dash.DOTTED));
        key("Herd", value, "above the dots it needs a herder", "dots: needs a herder");
      }
    }
    ToDoubleFunction<Year> members = year -> year.members().size();
    String family =
        HerdPhrases.whole(now.members().size())
            + ", with "
            + Numbers.count(now.members().stream().filter(moment::isHeir).count(), "heir");
    begin(Math.max(peak(members), 6), "People", HerdCharts.PEOPLE, family);
    key("People", family, "dark: sons old enough");
    area(year -> 0, members, Pen.of(HerdCharts.PEOPLE).faded(0.75));
    area(
        year -> 0,
        year -> (double) year.members().stream().filter(moment::isHeir).count(),
        Pen.of(Ink.TEXT).faded(0.6));
    if (moment.hasCattle()) {
      food(now);
      sales(now);
    }
    years.draw(sketch, floor);
    double x = years.x(now.year());
    for (double bottom = floor; bottom > top + 1; bottom -= strip) {
      sketch.line(x, bottom - strip + HEADING, x, bottom, Pen.of(Ink.TEXT).wide(1.4));
    }
    for (Year year : life.years()) {
      double left = years.x(year.year() - 1);
      sketch.clickable(
          left, top, years.x(year.year()) - left, floor - top, tip(year), year.year() + 1);
    }
  }

  /** As much of the news as fits in two lines; the first sentence always does. */
  private String caption(double width) {
    List<String> news = moment.news();
    String both =
        sketch.wrap(
            String.join(" ", news.subList(0, Math.min(2, news.size()))), width, Type.NORMAL);
    return both.split("\n", -1).length <= 2 ? both : sketch.wrap(news.get(0), width, Type.NORMAL);
  }

  private void food(Year now) {
    begin(
        Math.max(peak(Year::need), peak(Year::milk)),
        "Milk against need",
        Ink.GREEN,
        HerdPhrases.whole(now.milk()) + " of " + HerdPhrases.whole(now.need()) + " kcal a day");
    area(year -> 0, Year::milk, Pen.of(Ink.GREEN).faded(0.75));
    area(year -> Math.min(year.milk(), year.need()), Year::need, Pen.of(Ink.MUTED).faded(0.22));
    int past = now.year() - life.founded();
    sketch.polyline(xs(0, past), ys(0, past, Year::need), Pen.of(Ink.TEXT).wide(1.4));
  }

  private void sales(Year now) {
    ToDoubleFunction<Year> both = year -> year.sold() + year.paid();
    begin(
        Math.max(peak(both), 4),
        "Sold for food",
        Ink.GOLD,
        now.sold() + " sold, " + now.paid() + " paid");
    sketch.text(
        "and wages",
        LEFT + sketch.textWidth("Sold for food ", Type.STRONG),
        floor - strip + HEADING,
        Anchor.BOTTOM_LEFT,
        Type.STRONG.in(Ink.PURPLE));
    area(year -> 0, Year::sold, Pen.of(Ink.GOLD).faded(0.6));
    area(Year::sold, both, Pen.of(Ink.PURPLE));
  }

  private void begin(double most, String title, Ink ink, String value) {
    sketch.text(title, LEFT, floor + HEADING, Anchor.BOTTOM_LEFT, Type.STRONG.in(ink));
    sketch.text(value, years.right(), floor + HEADING, Anchor.BOTTOM_RIGHT, Type.NORMAL);
    floor += strip;
    greatest = Math.max(1, most);
    sketch.line(LEFT, floor, years.right(), floor, Pen.thin(Ink.FAINT));
  }

  /** The first of these texts that fits between a strip's title and its value. */
  private void key(String title, String value, String... texts) {
    double left = LEFT + sketch.textWidth(title, Type.STRONG) + 8;
    double room = years.right() - sketch.textWidth(value, Type.NORMAL) - 6 - left;
    Arrays.stream(texts)
        .filter(text -> sketch.textWidth(text, Type.SMALL) <= room)
        .findFirst()
        .ifPresent(
            text ->
                sketch.text(text, left, floor - strip + HEADING, Anchor.BOTTOM_LEFT, Type.SMALL));
  }

  /** The years to come are pale. */
  private void area(ToDoubleFunction<Year> low, ToDoubleFunction<Year> high, Pen pen) {
    int past = moment.now().year() - life.founded();
    area(0, past, low, high, pen);
    area(past, life.years().size(), low, high, pen.faded(0.25 * pen.opacity()));
  }

  private void area(
      int from, int to, ToDoubleFunction<Year> low, ToDoubleFunction<Year> high, Pen pen) {
    if (from < to) {
      sketch.fillPolygon(
          thereAndBack(xs(from, to), xs(from, to)),
          thereAndBack(ys(from, to, high), ys(from, to, low)),
          pen);
    }
  }

  private static double[] thereAndBack(double[] there, double[] back) {
    return IntStream.range(0, 2 * there.length)
        .mapToDouble(i -> i < there.length ? there[i] : back[2 * there.length - 1 - i])
        .toArray();
  }

  /** Each year is a level step, with a point at either end. */
  private double[] xs(int from, int to) {
    return IntStream.range(2 * from, 2 * to)
        .map(i -> life.founded() + (i + 1) / 2)
        .mapToDouble(years::x)
        .toArray();
  }

  private double[] ys(int from, int to, ToDoubleFunction<Year> value) {
    return IntStream.range(2 * from, 2 * to)
        .mapToDouble(i -> y(value.applyAsDouble(life.years().get(i / 2))))
        .toArray();
  }

  private double y(double value) {
    return floor - (strip - HEADING - 2) * value / greatest;
  }

  private double peak(ToDoubleFunction<Year> value) {
    return life.years().stream().mapToDouble(value).max().orElse(0);
  }

  private String tip(Year year) {
    return "Year "
        + year.year()
        + ": "
        + HerdPhrases.people(year.members().size())
        + (moment.hasCattle()
            ? ", "
                + HerdPhrases.cattle(year.herd())
                + " ("
                + year.calves()
                + " born, "
                + year.died()
                + " died, "
                + year.sold()
                + " sold, "
                + year.paid()
                + " paid)"
            : "");
  }
}
