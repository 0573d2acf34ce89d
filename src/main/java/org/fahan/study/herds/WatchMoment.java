package org.fahan.study.herds;

import java.util.List;
import org.fahan.model.herds.Annals;
import org.fahan.model.herds.Ending;
import org.fahan.model.herds.Ensemble;
import org.fahan.model.herds.Story.Life;
import org.fahan.study.herds.WatchedRun.Still;
import org.fahan.study.watch.Glyphs;

/** A moment in a watched run: so far through a year, from one still to the next. */
record WatchMoment(WatchedRun run, Still before, Still after, double progress) {
  /** How far through a year people and households begin to move. */
  private static final double TURN = 0.45;

  static WatchMoment of(WatchedRun run, double time) {
    double held = Math.min(time, run.story().lastYear());
    int year = (int) Math.ceil(held);
    return new WatchMoment(
        run, run.stills().get(Math.max(0, year - 1)), run.stills().get(year), 1 - (year - held));
  }

  int year() {
    return after.entry().year();
  }

  double time() {
    return year() - 1 + progress;
  }

  /** Whether this year's births, deaths, inheritances and departures have happened. */
  boolean hasTurned() {
    return progress >= TURN;
  }

  /** How far everyone has come towards their new places. */
  double moved() {
    return Glyphs.eased(progress, TURN, 1);
  }

  /** The still whose households and people are the present ones. */
  Still present() {
    return hasTurned() ? after : before;
  }

  boolean hasLeft(Life life) {
    return life.ending() != Ending.INHERITED && life.endedBy(present().entry().year());
  }

  /** A household in its last year gets through its cattle's year early, and then ends. */
  HerdYear herd(Life life) {
    return new HerdYear(
        life.in(year() - 1),
        life.in(year()),
        life.founded() >= year() || life.lastYear() < year()
            ? 1
            : life.endedBy(year()) ? Math.min(1, progress / TURN) : progress);
  }

  private int cattle(List<Life> households) {
    return households.stream()
        .filter(life -> !hasLeft(life))
        .mapToInt(life -> herd(life).head())
        .sum();
  }

  /** The totals of these present households, at this very moment. */
  Ensemble.Totals totals(List<Life> households) {
    Ensemble.Totals still = Annals.totals(households, present().entry().year());
    return new Ensemble.Totals(year(), still.households(), still.people(), cattle(households));
  }

  Ensemble.Totals totals() {
    return totals(present().entry().households());
  }
}
