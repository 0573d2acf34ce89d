package org.fahan.study.kinship;

import java.util.OptionalDouble;
import org.fahan.model.Cancellation;
import org.fahan.model.kinship.Society;
import org.fahan.model.kinship.Standardisation;
import org.fahan.study.Settings;

/**
 * The society that is simulated.
 *
 * @param factor what standardising multiplied fertility by; empty if it is off, or impossible
 */
record Plan(Rates rates, OptionalDouble factor, Society society) {
  static Plan of(Settings settings, Cancellation cancellation) {
    Rates rates = Rates.of(settings);
    Society raw = rates.society();
    OptionalDouble factor =
        settings.get(Inputs.STANDARDISE)
            ? Standardisation.factor(
                raw,
                settings.count(Inputs.FOUNDERS),
                settings.get(Inputs.GROWTH) / 100,
                cancellation)
            : OptionalDouble.empty();
    return new Plan(rates, factor, raw.withFertility(raw.fertility().times(factor.orElse(1))));
  }
}
