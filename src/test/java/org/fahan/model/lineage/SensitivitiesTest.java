package org.fahan.model.lineage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class SensitivitiesTest {
  private static final double STEP = 1e-6;

  private static double slope(DoubleUnaryOperator function, double at) {
    return (function.applyAsDouble(at + STEP) - function.applyAsDouble(at - STEP)) / (2 * STEP);
  }

  @Test
  void sensitivitiesMatchFiniteDifferences() {
    for (Rates r : RandomRates.interior(300)) {
      double[] values = {r.pX(), r.pY(), r.pZ(), r.qX(), r.qY(), r.qZ(), r.ny1(), r.ny2(), r.no()};
      Sensitivities analytic = Sensitivities.of(new Characteristic(r)).optional().orElseThrow();
      for (Rate rate : Rate.values()) {
        double numeric =
            slope(value -> new Characteristic(r.with(rate, value)).rStar(), values[rate.ordinal()]);
        assertThat(analytic.to(rate)).as("%s of %s", rate, r).isCloseTo(numeric, within(1e-6));
      }
    }
  }

  @Test
  void ratiosAndTheirSlopesMatchTheStableShares() {
    for (Rates rates : RandomRates.interior(200)) {
      LineRatios analytic = LineRatios.of(new Characteristic(rates)).optional().orElseThrow();
      DoubleUnaryOperator toY = pX -> ratio(rates.withPX(pX), GenerationGroup.Y);
      DoubleUnaryOperator toZ = pX -> ratio(rates.withPX(pX), GenerationGroup.Z);
      assertThat(analytic.xToY()).isCloseTo(toY.applyAsDouble(rates.pX()), withinPercentage(1e-7));
      assertThat(analytic.xToZ()).isCloseTo(toZ.applyAsDouble(rates.pX()), withinPercentage(1e-7));
      assertThat(analytic.xToYSlope())
          .isCloseTo(slope(toY, rates.pX()), within(1e-5 * analytic.xToY()));
      assertThat(analytic.xToZSlope())
          .isCloseTo(slope(toZ, rates.pX()), within(1e-5 * analytic.xToZ()));
    }
  }

  private static double ratio(Rates rates, GenerationGroup other) {
    return new StableState(new Characteristic(rates))
        .shares()
        .orNaN(shares -> shares.x() / shares.in(other));
  }

  @Test
  void growthRisesWithPXExactlyWhenItExceedsTheOldBridesRate() {
    for (Rates rates : RandomRates.interior(2000)) {
      Characteristic f = new Characteristic(rates);
      assertThat(Sensitivities.of(f).orNaN(each -> each.to(Rate.P_X)) > 0)
          .as("%s", rates)
          .isEqualTo(f.rStar() > rates.no());
    }
  }

  @Test
  void aRepeatedRootHasNoSensitivities() {
    assertThat(Sensitivities.of(new Characteristic(Rates.of(0, 0.88, 0.945, 2, 1, 1))).optional())
        .isEmpty();
  }
}
