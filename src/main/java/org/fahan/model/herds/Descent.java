package org.fahan.model.herds;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A household's place in the family tree, which keeps no ended household in memory. */
final class Descent {
  private final @Nullable Descent parent;

  Descent(@Nullable Descent parent) {
    this.parent = parent;
  }

  /** Finds which of some households is the fewest steps away, up the tree and down again. */
  static final class Index {
    private record Kin(Household household, int steps) {}

    /** For each ancestor, the nearest of the households that descend from it. */
    private final Map<Descent, Kin> nearest = new HashMap<>();

    Index(List<Household> households) {
      for (Household household : households) {
        int steps = 0;
        for (Descent at = household.descent; at != null; at = at.parent) {
          Kin known = nearest.get(at);
          if (known != null && known.steps() <= steps) {
            break;
          }
          nearest.put(at, new Kin(household, steps++));
        }
      }
    }

    Optional<Household> nearestTo(Household household) {
      Kin best = null;
      int up = 0;
      for (Descent at = household.descent; at != null; at = at.parent, up++) {
        Kin kin = nearest.get(at);
        if (kin != null && (best == null || up + kin.steps() < best.steps())) {
          best = new Kin(kin.household(), up + kin.steps());
        }
      }
      return Optional.ofNullable(best).map(Kin::household);
    }
  }
}
