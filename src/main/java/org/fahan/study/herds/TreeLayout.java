package org.fahan.study.herds;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.fahan.model.herds.Ending;
import org.fahan.model.herds.Story;
import org.fahan.model.herds.Story.Life;

/**
 * Lays a tree of households out like a river delta. In each year the households lie side by side in
 * family order, so branches never cross. Heirs start in their father's room and then take their
 * own, and a line that ends gives its room back slowly.
 */
final class TreeLayout {
  /** However much room there is, the usual household gets no more than these. */
  private static final double USUAL_THICKNESS = 28;

  private static final double USUAL_SPACING = 44;

  /** A household's middle and thickness in each year from its founding, in drawing units. */
  @SuppressWarnings("ArrayRecordComponent")
  record Branch(Life life, double[] middles, double[] thicknesses) {
    int years() {
      return middles.length - 1;
    }
  }

  private final Story story;
  private final ToIntFunction<Story.Year> size;
  private final int from;
  private final int to;
  private final double easing;

  /** The median of the households' greatest sizes. It is also the gap between branches. */
  private final double usual;

  /** The room taken so far in each year, in units of size. */
  private final double[] taken;

  private final Map<Integer, Branch> branches = new LinkedHashMap<>();
  private final double scale;

  /** The tree from {@code root} up to a year, within a height whose middle is at 0. */
  TreeLayout(Story story, Life root, int to, ToIntFunction<Story.Year> size, double height) {
    this.story = story;
    this.size = size;
    this.from = root.founded();
    this.to = to;
    easing = Math.max(14, (to - from) / 11.0);
    int[] peaks = story.lives().stream().mapToInt(this::peak).sorted().toArray();
    usual = Math.max(1, peaks[peaks.length / 2]);
    taken = new double[to - from + 1];
    stack(root, peak(root) + usual);
    double spacing =
        Math.min(USUAL_SPACING / usual, height / Arrays.stream(taken).max().orElseThrow());
    scale = Math.min(spacing, USUAL_THICKNESS / usual);
    for (Branch branch : branches.values()) {
      int start = branch.life().founded() - from;
      for (int i = 0; i <= branch.years(); i++) {
        branch.middles()[i] = (branch.middles()[i] - taken[start + i] / 2) * spacing;
        branch.thicknesses()[i] *= scale;
      }
    }

    branches.values().forEach(this::joinHeirs);
  }

  Collection<Branch> branches() {
    return branches.values();
  }

  /** The thickness of one animal or person. */
  double scale() {
    return scale;
  }

  private int peak(Life life) {
    int peak = size.applyAsInt(life.in(life.founded()));
    for (Story.Year year : life.years()) {
      peak = Math.max(peak, size.applyAsInt(year));
    }
    return peak;
  }

  private void stack(Life life, double firstRoom) {
    int years = Math.min(life.lastYear(), to) - life.founded();
    Branch branch = new Branch(life, new double[years + 1], new double[years + 1]);
    branches.put(life.number(), branch);
    boolean forks = life.ending() == Ending.INHERITED && life.lastYear() <= to;
    double ownRoom = peak(life) + usual;
    double room = firstRoom;
    int start = life.founded() - from;
    for (int i = 0; i <= years; i++) {
      room = firstRoom + (ownRoom - firstRoom) * ease(i / easing);
      branch.middles()[i] = taken[start + i] + room / 2;
      branch.thicknesses()[i] = size.applyAsInt(life.in(life.founded() + i));
      // In the year of a fork the room is the heirs'.
      taken[start + i] += forks && i == years ? 0 : room;
    }
    if (forks) {
      for (int heir : life.heirs()) {
        stack(story.life(heir), room / life.heirs().size());
      }
      return;
    }
    for (int after = 1; after < easing && start + years + after < taken.length; after++) {
      taken[start + years + after] += room * (1 - ease(after / easing));
    }
  }

  /** Moves a branch's start to its own part of its father's herd, and eases it back. */
  private void joinHeirs(Branch father) {
    List<Integer> heirs = father.life().heirs();
    double thickness = father.thicknesses()[father.years()];
    for (int i = 0; i < heirs.size(); i++) {
      Branch heir = branches.get(heirs.get(i));
      if (heir != null) {
        double shift =
            father.middles()[father.years()]
                + thickness * ((i + 0.5) / heirs.size() - 0.5)
                - heir.middles()[0];
        for (int year = 0; year <= heir.years(); year++) {
          heir.middles()[year] += shift * Math.pow(Math.max(0, 1 - year / (0.6 * easing)), 2);
        }
      }
    }
  }

  private static double ease(double progress) {
    return progress >= 1 ? 1 : progress * progress * (3 - 2 * progress);
  }
}
