package org.fahan.model.lineage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;

/** All six roots of f: r* first, then the others by falling modulus. */
public record Spectrum(List<Complex> roots) {
  private static final int MOST_SWEEPS = 300;
  private static final double CONVERGED = 1e-14;
  private static final double ON_THE_AXIS = 1e-10;

  /** A root and the number of times that it occurs. */
  public record Root(Complex value, int multiplicity) {}

  public static Spectrum of(Characteristic f) {
    double[] factorRoots = f.factorRoots();
    Arrays.sort(factorRoots);
    List<Complex> others =
        f.rates().coupling() == 0
            ? Arrays.stream(factorRoots, 0, 5).mapToObj(root -> new Complex(root + 0.0)).toList()
            : coupledRoots(f);
    Comparator<Complex> order =
        Comparator.comparingDouble(Complex::abs)
            .thenComparingDouble(Complex::getImaginary)
            .reversed();
    return new Spectrum(
        Stream.concat(Stream.of(new Complex(f.rStar())), others.stream().sorted(order)).toList());
  }

  /**
   * The five roots besides r*, by the Durand–Kerner iteration on the factored form. Library solvers
   * need the expanded coefficients, which blur clustered roots.
   */
  private static List<Complex> coupledRoots(Characteristic f) {
    // Zero is a root as often as both terms of f contain it, and is known exactly.
    int zeros = (int) Math.min(4, Arrays.stream(f.factorRoots()).filter(root -> root == 0).count());
    int known = 1 + zeros;
    Complex[] roots = new Complex[6];
    Arrays.setAll(
        roots,
        i -> i < known ? Complex.ZERO : ComplexUtils.polar2Complex(f.rStar() / 2, 0.4 + 1.1 * i));
    roots[0] = new Complex(f.rStar());
    double largestStep = Double.POSITIVE_INFINITY;
    for (int sweep = 0; sweep < MOST_SWEEPS && largestStep > CONVERGED * f.rStar(); sweep++) {
      largestStep = 0;
      for (int i = known; i < roots.length; i++) {
        Complex step = correction(f, roots, i);
        if (!step.isNaN() && !step.isInfinite()) {
          roots[i] = roots[i].subtract(step);
          largestStep =
              Math.max(largestStep, Math.abs(step.getReal()) + Math.abs(step.getImaginary()));
        }
      }
    }
    return inConjugatePairs(Arrays.asList(roots).subList(1, 6), ON_THE_AXIS * f.rStar());
  }

  private static Complex correction(Characteristic f, Complex[] roots, int index) {
    Complex r = roots[index];
    double[] factorRoots = f.factorRoots();
    Complex product = Complex.ONE;
    Complex distances = Complex.ONE;
    for (int j = 0; j < roots.length; j++) {
      product = product.multiply(r.subtract(factorRoots[j]));
      if (j != index) {
        distances = distances.multiply(r.subtract(roots[j]));
      }
    }
    Complex square = r.multiply(r);
    return product
        .subtract(square.multiply(square).multiply(f.rates().coupling()))
        .divide(distances);
  }

  /** Makes real roots exactly real, and the others exact conjugates. */
  private static List<Complex> inConjugatePairs(List<Complex> roots, double tolerance) {
    List<Complex> tidy = new ArrayList<>();
    roots.stream()
        .filter(root -> root.getImaginary() > tolerance)
        .limit(roots.size() / 2)
        .forEach(root -> tidy.addAll(List.of(root, root.conjugate())));
    roots.stream()
        .sorted(Comparator.comparingDouble(root -> Math.abs(root.getImaginary())))
        .limit((long) roots.size() - tidy.size())
        .forEach(root -> tidy.add(new Complex(root.getReal())));
    return tidy;
  }

  public double rStar() {
    return roots.get(0).getReal();
  }

  /** |r₂|, the modulus of the runner-up. */
  public double secondModulus() {
    return roots.get(1).abs();
  }

  /** Each root once, with its multiplicity. */
  public List<Root> distinct() {
    List<Root> distinct = new ArrayList<>();
    List<Complex> rest = new ArrayList<>(roots);
    while (!rest.isEmpty()) {
      Complex root = rest.get(0);
      int before = rest.size();
      rest.removeIf(other -> other.subtract(root).abs() <= Characteristic.SAME_ROOT * rStar());
      distinct.add(new Root(root, before - rest.size()));
    }
    return distinct;
  }

  /** r* over |r₂|: by this factor a disturbance shrinks each fahan, relative to the population. */
  public Outcome<Double> dampingRatio() {
    if (rStar() == 0) {
      return Outcome.none(StableState.EXTINCT);
    }
    return secondModulus() == 0
        ? Outcome.none("every other root is zero, so a disturbance vanishes within a few fahans")
        : Outcome.of(Math.max(1, rStar() / secondModulus()));
  }

  public Outcome<Double> fahansToShrinkTenfold() {
    return dampingRatio()
        .flatMap(
            ratio ->
                ratio > 1 + Characteristic.SAME_ROOT
                    ? Outcome.of(1 / Math.log10(ratio))
                    : Outcome.none(
                        "another root is as large as r*, so a disturbance fades slowly or never"));
  }
}
