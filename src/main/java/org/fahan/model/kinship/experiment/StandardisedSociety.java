package org.fahan.model.kinship.experiment;

import java.util.OptionalDouble;
import org.fahan.model.Cancellation;
import org.fahan.model.kinship.Society;
import org.fahan.model.kinship.Standardisation;

/**
 * The society that is simulated.
 *
 * @param factor what standardising multiplied fertility by; empty if it is off, or impossible
 */
public record StandardisedSociety(VitalRates rates, OptionalDouble factor, Society society) {
  static StandardisedSociety of(Design design, Cancellation cancellation) {
    VitalRates rates = design.rates();
    Society raw = rates.society();
    OptionalDouble factor =
        design.growth().isPresent()
            ? Standardisation.factor(
                raw, design.size().founders(), design.growth().getAsDouble(), cancellation)
            : OptionalDouble.empty();
    return new StandardisedSociety(
        rates, factor, raw.withFertility(raw.fertility().times(factor.orElse(1))));
  }
}
