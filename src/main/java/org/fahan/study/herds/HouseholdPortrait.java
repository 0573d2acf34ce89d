package org.fahan.study.herds;

import java.util.Comparator;
import java.util.List;
import org.fahan.chart.Anchor;
import org.fahan.chart.Ink;
import org.fahan.chart.Marker;
import org.fahan.chart.Pen;
import org.fahan.chart.Sketch;
import org.fahan.chart.Type;
import org.fahan.model.herds.Member;
import org.fahan.model.herds.Member.Kin;
import org.fahan.model.herds.Story;

/** A household in one year, as a row of people and a herd of cattle. */
final class HouseholdPortrait {
  static final double HEIGHT = 66;

  private static final double ADULT = 42;
  private static final double WIDEST = 24;
  private static final int MOST_PEOPLE = 30;
  private static final int ROWS = 3;
  private static final double COW_WIDTH = 23;
  private static final double COW_HEIGHT = 13.8;

  private HouseholdPortrait() {}

  static void draw(Sketch sketch, HouseholdMoment moment, double left, double top, double width) {
    double herdWidth = moment.hasCattle() ? Math.floor(0.36 * width / COW_WIDTH) * COW_WIDTH : 0;
    people(sketch, moment, left, top + ADULT + 9, width - herdWidth - 8);
    if (moment.hasCattle()) {
      herd(sketch, moment, left + width - herdWidth, top, herdWidth);
    }
  }

  /** As a share of an adult's height. */
  static double stature(Member member) {
    return Math.min(1, 0.36 + member.age() * 0.04);
  }

  private static void people(
      Sketch sketch, HouseholdMoment moment, double left, double ground, double width) {
    List<Member> members =
        moment.now().members().stream()
            .sorted(Comparator.comparing(Member::kin))
            .limit(MOST_PEOPLE)
            .toList();
    double each = Math.min(WIDEST, width / members.size());
    for (int i = 0; i < members.size(); i++) {
      Member member = members.get(i);
      double x = left + (i + 0.5) * each;
      Ink ink =
          member.kin() == Kin.MANAGER
              ? Ink.TEXT
              : moment.isHeir(member) ? Ink.GREEN : HerdCharts.PEOPLE;
      double height = Math.min(ADULT, Math.max(ADULT / 2, 2.2 * each)) * stature(member);
      // The staff keeps heirs from differing by colour alone.
      WatchPeople.figure(
          sketch,
          new WatchPlot.Spot(x, ground, height),
          member.kin().isMale(),
          moment.isHeir(member),
          Pen.of(ink).faded(member.dies() ? 0.35 : 1));
      if (member.dies()) {
        sketch.marker(x, ground - height - 5, 7, Marker.CROSS, Pen.of(Ink.TEXT).wide(1.6));
      }
      if (each >= 15) {
        sketch.text(Integer.toString(member.age()), x, ground + 1, Anchor.TOP, Type.SMALL);
      }
      sketch.hover(
          x - each / 2,
          ground - ADULT,
          each,
          ADULT + 14,
          "Aged "
              + member.age()
              + ": "
              + HouseholdMoment.noun(member.kin())
              + (moment.isHeir(member) ? ", old enough to herd and inherit" : "")
              + (member.dies() ? "; dies this year" : ""));
    }
    int more = moment.now().members().size() - members.size();
    if (more > 0) {
      sketch.text(
          "and " + HerdPhrases.whole(more) + " more",
          left + width,
          ground + 1,
          Anchor.TOP_RIGHT,
          Type.SMALL);
    }
  }

  private static void herd(
      Sketch sketch, HouseholdMoment moment, double left, double top, double width) {
    int columns = (int) Math.round(width / COW_WIDTH);
    int peak =
        moment.life().years().stream()
            .mapToInt(Story.Year::herd)
            .reduce(moment.life().startingHerd(), Math::max);
    double each = Math.max(5, YearScale.roundUp(Math.max(1, peak) / (double) (ROWS * columns)));
    WatchPlot.Pasture pasture = new WatchPlot.Pasture(left, top, COW_HEIGHT, columns, ROWS);
    new CattleFigures(sketch, (int) each, 1)
        .figures(moment.now().herd(), pasture::older, HerdCharts.CATTLE);
    sketch.text(
        "each is " + HerdPhrases.whole(each) + " head",
        left,
        top + ADULT + 10,
        Anchor.TOP_LEFT,
        Type.SMALL);
  }
}
