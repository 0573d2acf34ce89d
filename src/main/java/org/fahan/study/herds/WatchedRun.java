package org.fahan.study.herds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.fahan.model.herds.Annals;
import org.fahan.model.herds.Design;
import org.fahan.model.herds.Ensemble;
import org.fahan.model.herds.Rules;
import org.fahan.model.herds.Story;
import org.fahan.model.herds.Story.Life;

/** A run with what the scene shows of it at the end of each year. */
record WatchedRun(Annals annals, Design design, List<Still> stills) {
  private static final int MOST_PLOTS = 12;
  private static final int MOST_FIGURES = 48;
  private static final int LEAST_UNIT = 5;

  /** Plots are measured for so many years at a time, so that they seldom move. */
  private static final int SPELL = 10;

  /** The older animals and the calves may each end in a part of a figure. */
  private static final int SPARE_PLACES = 2;

  /**
   * The households that get a plot, and the totals of the rest. One figure stands for {@code unit}
   * cattle, and each plot has {@code places} for so many figures.
   */
  record Still(
      Annals.Entry entry,
      List<Life> shown,
      Ensemble.Totals others,
      int unit,
      List<Integer> places) {}

  static WatchedRun of(Annals annals, Design design) {

    List<Still> stills = new ArrayList<>();
    int unit = LEAST_UNIT;
    for (Annals.Entry entry : annals.years()) {
      List<Life> all = entry.households();
      int count = all.size() > MOST_PLOTS ? MOST_PLOTS - 1 : all.size();
      List<Life> shown =
          all.stream().limit(count).sorted(Comparator.comparingInt(Life::number)).toList();
      int from = entry.year() / SPELL * SPELL;
      int[] peaks = shown.stream().mapToInt(life -> life.peak(from, from + SPELL)).toArray();
      int largest = Arrays.stream(peaks).max().orElse(0);
      // It never falls again: a unit that came and went would look like herds that did.
      if (largest > unit * MOST_FIGURES) {
        unit = (int) YearScale.roundUp(largest / (double) MOST_FIGURES);
      }
      List<Integer> places = new ArrayList<>();
      for (int peak : peaks) {
        places.add(peak / unit + SPARE_PLACES);
      }
      if (count < all.size()) {
        places.add(1);
      }
      stills.add(
          new Still(
              entry,
              shown,
              Annals.totals(all.subList(count, all.size()), entry.year()),
              unit,
              List.copyOf(places)));
    }
    return new WatchedRun(annals, design, List.copyOf(stills));
  }

  Story story() {
    return annals.story();
  }

  Rules rules() {
    return annals.rules();
  }

  boolean hasCattle() {
    return rules().variant().hasCattle();
  }

  boolean hasPeople() {
    return rules().variant().hasPeople();
  }

  /** What the run is made of. */
  String noun() {
    return hasPeople() ? "household" : "herd";
  }

  String name(Life life) {
    return (hasPeople() ? "Household " : "Herd ") + life.number();
  }
}
