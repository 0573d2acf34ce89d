package org.fahan.model.lineage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;

class CharacteristicTest {
  private static final Rates CALIBRATED = Rates.of(0.3125, 0.88, 0.945, 1.286, 0.246, 0.246);

  @Test
  void largestRootIsRightTo1e12OverTheWholeBox() {
    List<Rates> box = new ArrayList<>(RandomRates.corners());
    box.addAll(RandomRates.anywhere(1500));
    for (double pX : new double[] {0, 1e-300, 1e-30, 1e-15, 1e-9}) {
      box.add(CALIBRATED.withPX(pX));
      box.add(Rates.of(pX, 0.88, 0.945, 2, 1, 1));
    }
    for (Rates rates : box) {
      double rStar = new Characteristic(rates).rStar();
      assertThat(isBeyondEveryRoot(rates, rStar + 1e-12)).as("above r* of %s", rates).isTrue();
      assertThat(isBeyondEveryRoot(rates, rStar - 1e-12)).as("below r* of %s", rates).isFalse();
    }
  }

  /**
   * In exact arithmetic. No root has a real part above r*, so f(r + t) has only positive
   * coefficients in t exactly when r is above r*.
   */
  private static boolean isBeyondEveryRoot(Rates rates, double point) {
    BigDecimal r = new BigDecimal(point);
    BigDecimal[] product =
        times(
            times(g(rates.pX(), rates.qZ(), rates, r), g(rates.pY(), rates.qX(), rates, r)),
            g(rates.pZ(), rates.qY(), rates, r));
    BigDecimal[] interaction = {
      new BigDecimal(rates.ny1())
          .pow(3)
          .multiply(new BigDecimal(rates.pX()))
          .multiply(new BigDecimal(rates.pY()))
          .multiply(new BigDecimal(rates.pZ()))
    };
    for (int i = 0; i < 4; i++) {
      interaction = times(interaction, new BigDecimal[] {r, BigDecimal.ONE});
    }
    for (int i = 0; i < interaction.length; i++) {
      product[i] = product[i].subtract(interaction[i]);
    }
    return Arrays.stream(product).allMatch(coefficient -> coefficient.signum() > 0);
  }

  private static BigDecimal[] g(double early, double late, Rates rates, BigDecimal r) {
    BigDecimal p = new BigDecimal(early);
    BigDecimal q = new BigDecimal(late);
    BigDecimal o = new BigDecimal(rates.no());
    BigDecimal b = new BigDecimal(rates.ny2());
    BigDecimal sum = o.multiply(BigDecimal.ONE.subtract(p)).add(b.multiply(q));
    BigDecimal constant = r.multiply(r.subtract(sum)).add(o.multiply(b).multiply(q.subtract(p)));
    return new BigDecimal[] {constant, r.add(r).subtract(sum), BigDecimal.ONE};
  }

  private static BigDecimal[] times(BigDecimal[] a, BigDecimal[] b) {
    BigDecimal[] product = new BigDecimal[a.length + b.length - 1];
    Arrays.fill(product, BigDecimal.ZERO);
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < b.length; j++) {
        product[i + j] = product[i + j].add(a[i].multiply(b[j]));
      }
    }
    return product;
  }

  @Test
  void powerSumsOfTheRootsAreTheTracesOfTheMatrixPowers() {
    List<Rates> box = new ArrayList<>(RandomRates.corners());
    box.addAll(RandomRates.anywhere(3000));
    for (Rates rates : box) {
      Spectrum spectrum = Spectrum.of(new Characteristic(rates));
      assertThat(spectrum.roots()).hasSize(6);
      assertThat(spectrum.secondModulus())
          .as("%s", rates)
          .isLessThanOrEqualTo(spectrum.rStar() * (1 + 1e-9));
      RealMatrix matrix = Matrices.projection(rates);
      List<Complex> powers = new ArrayList<>(spectrum.roots());
      for (int k = 1; k <= 6; k++) {
        Complex sum = powers.stream().reduce(Complex.ZERO, Complex::add);
        assertThat(sum.subtract(matrix.power(k).getTrace()).abs())
            .as("power %d of %s", k, rates)
            .isLessThanOrEqualTo(1e-9 * Math.pow(spectrum.rStar(), k));
        for (int i = 0; i < 6; i++) {
          powers.set(i, powers.get(i).multiply(spectrum.roots().get(i)));
        }
      }
    }
  }

  @Test
  void completeSepaadeHasATripleRootThatTheLeastLeakSplits() {
    Characteristic complete = new Characteristic(CALIBRATED.withPX(0));
    assertThat(complete.rStar()).isEqualTo(0.246);
    assertThat(Spectrum.of(complete).distinct())
        .extracting(Spectrum.Root::multiplicity)
        .containsExactly(3, 1, 2);
    assertThat(Spectrum.of(new Characteristic(CALIBRATED.withPX(1e-9))).distinct()).hasSize(6);
  }

  @Test
  void thePapersMatricesHaveTheCharacteristicPolynomial() {
    RealMatrix identity = MatrixUtils.createRealIdentityMatrix(6);
    for (Rates rates : RandomRates.interior(100)) {
      for (double r : new double[] {-1.3, 0.7, 2}) {
        for (Outcome<RealMatrix> matrix :
            List.of(Matrices.papersA(rates), Matrices.lambda(rates, r))) {
          RealMatrix shifted = matrix.optional().orElseThrow().subtract(identity.scalarMultiply(r));
          assertThat(new LUDecomposition(shifted).getDeterminant())
              .isCloseTo(new Characteristic(rates).at(r), within(1e-8));
        }
      }
    }
    assertThat(Matrices.papersA(CALIBRATED.with(Rate.NY2, 0)).optional()).isEmpty();
  }

  @Test
  void theLemmaAndItsSpecialCasesHoldUnderThePapersAssumptions() {
    Random random = new Random(3);
    List<Trend> seen = new ArrayList<>();
    while (seen.size() < 5000) {
      double p = random.nextDouble(0.8, 1);
      Rates rates =
          Rates.of(
              random.nextDouble(1e-6, 0.4),
              p,
              random.nextDouble(p, 1),
              random.nextDouble(2),
              random.nextDouble(1.2),
              random.nextDouble(2));
      if (Assumption.brokenBy(rates).isEmpty()) {
        Characteristic f = new Characteristic(rates);
        assertThat(Trend.byLemma(f)).as("%s", rates).isEqualTo(f.trend());
        assertThat(Trend.of(SpecialCase.symmetricIndex(rates)))
            .isEqualTo(new Characteristic(rates.withPX(p)).trend());
        seen.add(f.trend());
      }
    }
    assertThat(seen).contains(Trend.GROWING, Trend.DECLINING);
  }

  @Test
  void theLemmaFailsForExample3UnderCompleteSepaade() {
    Characteristic f = new Characteristic(Rates.of(0, 0.88, 1, 1.75, 1, 1.5));
    assertThat(Assumption.brokenBy(f.rates())).isEmpty();
    assertThat(Trend.byLemma(f)).isEqualTo(Trend.STEADY);
    assertThat(f.rStar()).isEqualTo(1.5);
  }

  @Test
  void breakEvenIsFoundWheneverTheTrendChangesAlongPX() {
    assertThat(BreakEven.of(CALIBRATED).optional().orElseThrow())
        .isCloseTo(0.2062126, within(5e-8));
    for (Rates rates : RandomRates.interior(2000)) {
      boolean crosses =
          new Characteristic(rates.withPX(0)).trend()
              != new Characteristic(rates.withPX(1)).trend();
      assertThat(BreakEven.of(rates).optional().isPresent()).as("%s", rates).isEqualTo(crosses);
    }
  }
}
