package org.fahan.study.herds;

import java.util.Arrays;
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
  private static final double COW_HEIGHT = 17;

  /** A zebu facing right, in a box of 20 by 14: tail, hump, horns, head, dewlap and legs. */
  private static final double[] COW_X = {
    0, 1, 9, 10.5, 12.5, 13.5, 15.5, 14.8, 16.6, 18.4, 17.8, 20, 19.2, 16.4, 14, 13.6, 11.8, 11.4,
    5, 4, 2, 1.4
  };

  private static final double[] COW_Y = {
    9, 3.6, 3.6, 1.8, 1.8, 3.6, 3.2, 0, 2.4, 0, 3.4, 6.4, 7.4, 6.8, 9.6, 14, 14, 10, 10, 14, 14, 5.6
  };

  private HouseholdPortrait() {}

  static void draw(Sketch sketch, HouseholdMoment moment, double left, double top, double width) {
    double herdWidth = moment.hasCattle() ? Math.floor(0.36 * width / COW_WIDTH) * COW_WIDTH : 0;
    people(sketch, moment, left, top + ADULT + 9, width - herdWidth - 8);
    if (moment.hasCattle()) {
      herd(sketch, moment, left + width - herdWidth, top, herdWidth);
    }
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
      double height = ADULT * Math.min(1, 0.36 + member.age() * 0.04);
      figure(
          sketch,
          x,
          ground,
          height,
          Math.min(0.42 * height, each - 1),
          member.kin().isMale(),
          Pen.of(ink).faded(member.dies() ? 0.35 : 1));
      if (moment.isHeir(member)) {
        // A herder's staff, so that heirs do not differ by colour alone.
        double staff = x + Math.min(0.24 * height, each / 2);
        sketch.line(staff, ground, staff, ground - height, Pen.thin(ink));
      }
      if (member.dies()) {
        sketch.marker(x, ground - height - 5, 7, Marker.CROSS, Pen.of(Ink.TEXT).wide(1.6));
      }
      if (each >= 15) {
        sketch.text(
            Integer.toString(member.age()), x, ground + 1, Anchor.TOP, Type.SMALL.sized(11));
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
          Type.SMALL.sized(11));
    }
  }

  private static void figure(
      Sketch sketch, double x, double ground, double height, double width, boolean male, Pen pen) {
    double head = Math.min(width, 4 + 0.14 * height);
    double neck = ground - height + head + 1;
    sketch.marker(x, ground - height + head / 2, head, Marker.DOT, pen);
    double half = width / 2;
    if (male) {
      double hips = (neck + ground) / 2;
      double[] across = {-0.6, 0.6, 0.8, 0.55, 0.5, 0.1, 0, -0.1, -0.5, -0.55, -0.8};
      double[] down = {neck, neck, hips, hips, ground, ground, hips, ground, ground, hips, hips};
      sketch.fillPolygon(Arrays.stream(across).map(at -> x + at * half).toArray(), down, pen);
    } else {
      sketch.fillPolygon(
          new double[] {x - 0.35 * half, x + 0.35 * half, x + half, x - half},
          new double[] {neck, neck, ground, ground},
          pen);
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
    double cows = moment.now().herd() / each;
    for (int i = 0; i < cows; i++) {
      double x = left + i % columns * COW_WIDTH;
      int row = i / columns;
      double y = top + row * COW_HEIGHT;
      sketch.fillPolygon(
          Arrays.stream(COW_X).map(at -> x + at).toArray(),
          Arrays.stream(COW_Y).map(at -> y + at).toArray(),
          Pen.of(HerdCharts.CATTLE).faded(Math.min(1, 0.15 + cows - i)));
    }
    sketch.text(
        "each is " + HerdPhrases.whole(each) + " head",
        left,
        top + ADULT + 10,
        Anchor.TOP_LEFT,
        Type.SMALL.sized(11));
  }
}
