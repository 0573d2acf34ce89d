package org.fahan.study.herds;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fahan.chart.Ink;
import org.fahan.chart.Pen;
import org.fahan.chart.Sketch;
import org.fahan.model.herds.Member;
import org.fahan.model.herds.Member.Kin;
import org.fahan.model.herds.Story;
import org.fahan.model.herds.Story.Life;
import org.fahan.study.herds.WatchPlot.Spot;
import org.fahan.study.watch.Glyphs;

/**
 * Draws everyone on their way from last year's place to this year's, one figure for each person.
 */
final class WatchPeople {
  /** More than these are given as a number. */
  static final int MOST = 14;

  private record Standing(Member member, Spot spot) {}

  private final Sketch sketch;
  private final WatchMoment moment;

  /** By household: last year's people who have not yet been found among this year's. */
  private final Map<Integer, List<Standing>> unclaimed = new LinkedHashMap<>();

  WatchPeople(Sketch sketch, WatchMoment moment) {
    this.sketch = sketch;
    this.moment = moment;
  }

  static void figure(Sketch sketch, Spot spot, boolean male, boolean staff, Pen pen) {
    if (male) {
      Glyphs.man(sketch, spot.x(), spot.y(), spot.height(), pen);
    } else {
      Glyphs.woman(sketch, spot.x(), spot.y(), spot.height(), pen);
    }
    if (staff) {
      double x = spot.along(0.29).x();
      sketch.line(
          x, spot.y(), x, spot.y() - spot.height(), pen.wide(Math.max(1.1, spot.height() / 24)));
    }
  }

  /** Notes where a household's people stood at the end of last year. */
  void remember(Life life, WatchPlot plot) {
    unclaimed.put(life.number(), standing(life.in(moment.before().entry().year()), plot));
  }

  /** A household's people as they stood then. */
  void stand(Life life) {
    unclaimed
        .getOrDefault(life.number(), List.of())
        .forEach(each -> draw(each.member(), each.spot(), ink(life), 1));
  }

  /** This year's people. An heir's come from his father's plot, brides from outside. */
  void move(Life life, WatchPlot plot) {
    boolean isNew = life.founded() == moment.year() && life.parent() > 0;
    List<Standing> earlier =
        unclaimed.getOrDefault(isNew ? life.parent() : life.number(), new ArrayList<>());
    int aged = life.lastYear() < moment.year() || moment.year() == 0 ? 0 : 1;
    double moved = moment.moved();
    for (Standing now : standing(life.in(moment.year()), plot)) {
      Member member = now.member();
      Optional<Standing> then =
          earlier.stream().filter(each -> isSame(each.member(), member, aged)).findFirst();
      then.ifPresent(earlier::remove);
      Spot outside = member.age() == 0 ? now.spot().scaled(0) : now.spot().along(2);
      draw(
          member,
          then.map(Standing::spot).orElse(outside).towards(now.spot(), moved),
          ink(life),
          then.isPresent() ? 1 : moved);
    }
  }

  /** Everyone else fades: the dead where they stood, the living as they walk away. */
  void farewell() {
    double moved = moment.moved();
    if (moved == 1) {
      return;
    }
    unclaimed.forEach(
        (number, people) -> {
          List<Member> dying =
              moment.run().story().life(number).in(moment.year()).members().stream()
                  .filter(Member::dies)
                  .toList();
          for (Standing each : people) {
            boolean dies = dying.stream().anyMatch(member -> isSame(each.member(), member, 1));
            draw(each.member(), each.spot().along(dies ? 0 : 2 * moved), Ink.MUTED, 1 - moved);
          }
        });
  }

  private Ink ink(Life life) {
    return moment.hasLeft(life) ? Ink.MUTED : HerdCharts.PEOPLE;
  }

  private void draw(Member member, Spot spot, Ink ink, double opacity) {
    figure(
        sketch,
        spot,
        member.kin().isMale(),
        moment.run().rules().people().canInherit(member),
        Pen.of(ink).faded(ink == Ink.MUTED ? 0.55 * opacity : opacity));
  }

  private static List<Standing> standing(Story.Year year, WatchPlot plot) {
    List<Member> members = year.remaining();
    List<Standing> row = new ArrayList<>();
    int count = Math.min(MOST, members.size());
    for (Member member : members.subList(0, count)) {
      row.add(
          new Standing(
              member,
              plot.person(row.size(), count, year.paid() > 0)
                  .scaled(HouseholdPortrait.stature(member))));
    }
    return row;
  }

  /** People have no names, so two of one age and standing may swap places, which nobody can see. */
  private static boolean isSame(Member then, Member now, int yearsLater) {
    return then.age() + yearsLater == now.age()
        && then.kin().isMale() == now.kin().isMale()
        && isWife(then) == isWife(now);
  }

  private static boolean isWife(Member member) {
    return member.kin() == Kin.WIFE || member.kin() == Kin.SONS_WIFE;
  }
}
