package org.fahan.study.herds;

import java.util.function.IntFunction;
import org.fahan.chart.Ink;
import org.fahan.chart.Pen;
import org.fahan.chart.Sketch;
import org.fahan.study.herds.WatchPlot.Pasture;
import org.fahan.study.herds.WatchPlot.Spot;
import org.fahan.study.watch.Glyphs;

/**
 * Draws cattle, each figure standing for {@code unit} of them. A smaller figure stands for fewer,
 * by its area.
 */
record CattleFigures(Sketch sketch, int unit, double opacity) {
  static final Ink CALVES = Ink.GREEN;
  static final Ink SOLD = Ink.GOLD;
  static final Ink PAID = Ink.PURPLE;

  /** A herd on a plot that is moving from one place to another. */
  void herd(HerdYear year, WatchPlot from, WatchPlot to, double moved) {
    Pasture old = from.pasture();
    Pasture next = to.pasture();
    IntFunction<Spot> older = i -> old.older(i).towards(next.older(i), moved);
    IntFunction<Spot> calf = i -> old.calf(i).towards(next.calf(i), moved);
    int end = (int) (year.older() / unit);
    double calved = year.calved();
    figures(year.older(), older, HerdCharts.CATTLE);
    figures(year.calves(), calf, CALVES);
    figures(
        year.yearlings(),
        i -> calf.apply(i).towards(older.apply(end + i), calved),
        calved < 0.5 ? CALVES : HerdCharts.CATTLE);

    Spot market = from.market().towards(to.market(), moved);
    Spot wage = from.wage().towards(to.wage(), moved);
    if (year.hasCalved()) {
      Spot start = older.apply(end);
      bunch(year.now().sold(), start.towards(market, year.handedOver()), SOLD);
      bunch(year.now().paid(), start.towards(wage, year.handedOver()), PAID);
    } else {
      CattleFigures gone = new CattleFigures(sketch, unit, opacity * (1 - calved));
      gone.bunch(year.last().sold(), market, SOLD);
      gone.bunch(year.last().paid(), wage, PAID);
    }
  }

  void figures(double animals, IntFunction<Spot> spots, Ink ink) {
    Pen pen = Pen.of(ink).faded(opacity);
    double figures = animals / unit;
    for (int i = 0; i < figures - 1e-9; i++) {
      Spot spot = spots.apply(i);
      Glyphs.cow(
          sketch, spot.x(), spot.y(), spot.height() * Math.sqrt(Math.min(1, figures - i)), pen);
    }
  }

  /** Close behind one another, so that any number fit by the gate. */
  private void bunch(int animals, Spot first, Ink ink) {
    double apart = 0.5 / Math.max(1, Math.ceil(animals / (double) unit) - 1);
    figures(animals, i -> first.along(-i * apart), ink);
  }
}
