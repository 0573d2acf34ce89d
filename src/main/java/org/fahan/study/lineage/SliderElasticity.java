package org.fahan.study.lineage;

import java.util.List;
import org.fahan.model.lineage.Characteristic;
import org.fahan.model.lineage.Elasticity;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;

/** How r* responds to one slider. */
record SliderElasticity(Quantity slider, Elasticity response) {
  /** For the six main sliders, and each per-line slider that has been set. */
  static List<SliderElasticity> all(Characteristic f, Settings settings) {
    return LineageParameters.RATES.stream()
        .filter(slider -> !settings.isFollowing(slider))
        .map(
            slider ->
                new SliderElasticity(
                    slider,
                    Elasticity.of(
                        f, LineageParameters.movedBy(slider, settings), settings.get(slider))))
        .toList();
  }
}
