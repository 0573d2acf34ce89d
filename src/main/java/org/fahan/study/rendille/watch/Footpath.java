package org.fahan.study.rendille.watch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fahan.study.rendille.Series;
import org.fahan.study.rendille.Spot;

/** A curve from the gate of one camp to that of another. */
record Footpath(Spot leaving, Spot bend, Spot arriving) {
  private static final int PACES = 10;

  Footpath reversed() {
    return new Footpath(arriving, bend, leaving);
  }

  /**
   * The place this share of the way, at an even pace, from a place in one camp to one in the other.
   */
  Spot walked(Spot start, Spot end, double share) {
    List<Spot> route = new ArrayList<>(List.of(start));
    for (int pace = 0; pace <= PACES; pace++) {
      double along = (double) pace / PACES;
      route.add(leaving.between(bend, along).between(bend.between(arriving, along), along));
    }
    route.add(end);
    double[] legs = Series.upTo(route.size() - 2, i -> route.get(i).distance(route.get(i + 1)));
    double left = share * Arrays.stream(legs).sum();
    for (int i = 0; i < legs.length; i++) {
      if (left < legs[i]) {
        return route.get(i).toward(route.get(i + 1), left);
      }
      left -= legs[i];
    }
    return end;
  }
}
