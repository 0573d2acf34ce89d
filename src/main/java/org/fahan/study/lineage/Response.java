package org.fahan.study.lineage;

import java.util.ArrayList;
import java.util.List;
import org.fahan.model.lineage.Characteristic;
import org.fahan.model.lineage.Outcome;
import org.fahan.model.lineage.Rate;
import org.fahan.model.lineage.Sensitivities;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;

/** How r* responds to one slider. The elasticity is per cent of r* per per cent of the slider. */
record Response(Quantity slider, double sensitivity, double elasticity) {
  /**
   * For the six main sliders, and each per-line slider that has been set. The figures are NaN where
   * r* has no slope.
   */
  static List<Response> all(Characteristic f, Settings settings) {
    Outcome<Sensitivities> sensitivities = Sensitivities.of(f);
    List<Response> responses = new ArrayList<>();
    for (Quantity slider : LineageParameters.RATES) {
      if (!settings.isFollowing(slider)) {
        List<Rate> moved = LineageParameters.movedBy(slider, settings);
        double slope = sensitivities.orNaN(each -> moved.stream().mapToDouble(each::to).sum());
        responses.add(new Response(slider, slope, slope * settings.get(slider) / f.rStar() + 0.0));
      }
    }
    return responses;
  }
}
