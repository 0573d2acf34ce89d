package org.fahan.study.lineage;

import java.util.List;
import java.util.Optional;
import org.fahan.model.lineage.Characteristic;
import org.fahan.model.lineage.Daughters;
import org.fahan.model.lineage.Outcome;
import org.fahan.model.lineage.Rates;
import org.fahan.model.lineage.Spectrum;
import org.fahan.model.lineage.StableState;
import org.fahan.study.Computation;
import org.fahan.study.Settings;
import org.fahan.study.rendille.RateParameters;

/** All that follows from one position of the sliders. */
record Analysis(
    Characteristic f,
    Characteristic withoutSepaade,
    Spectrum spectrum,
    List<Daughters> projection,
    List<Daughters> projectionWithout,
    Optional<String> whyEqualStart,
    Outcome<Daughters> stableShares,
    Outcome<Daughters> reproductiveValues) {
  private static final double STARTING_DAUGHTERS = 100;

  static final Computation<Analysis> COMPUTATION = Computation.of((settings, work) -> of(settings));

  static Analysis of(Settings settings) {
    Rates rates = LineageParameters.rates(settings);
    Characteristic f = new Characteristic(rates);
    Characteristic without = new Characteristic(rates.withPX(settings.get(RateParameters.P)));
    Outcome<Daughters> chosen =
        switch (settings.get(LineageParameters.START)) {
          case STABLE ->
              new StableState(without).shares().map(shares -> shares.scaledTo(STARTING_DAUGHTERS));
          case EQUAL -> Outcome.of(Daughters.EQUAL.scaledTo(STARTING_DAUGHTERS));
          case TYPED -> Outcome.of(LineageParameters.typedStart(settings));
        };
    Daughters start = chosen.optional().orElse(Daughters.EQUAL.scaledTo(STARTING_DAUGHTERS));
    int fahans = settings.count(LineageParameters.FAHANS);
    StableState stable = new StableState(f);
    return new Analysis(
        f,
        without,
        Spectrum.of(f),
        start.project(rates, fahans),
        start.project(without.rates(), fahans),
        chosen.either(found -> Optional.empty(), Optional::of),
        stable.sharesFrom(start),
        stable.reproductiveValues());
  }

  Rates rates() {
    return f.rates();
  }

  int fahans() {
    return projection.size() - 1;
  }

  /** The fahan with the most daughters; the first, if several tie. */
  int peakFahan() {
    int peak = 0;
    for (int n = 1; n <= fahans(); n++) {
      if (projection.get(n).total() > projection.get(peak).total() * (1 + 1e-12)) {
        peak = n;
      }
    }
    return peak;
  }
}
