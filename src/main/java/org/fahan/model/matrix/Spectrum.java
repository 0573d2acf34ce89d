package org.fahan.model.matrix;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.exception.MaxCountExceededException;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.fahan.model.Cancellation;
import org.fahan.model.matrix.Result.Gap;

/**
 * Every root of a matrix: λ first, then the others by falling modulus. They are found part by part,
 * so that a root which two parts share stays exact.
 */
public record Spectrum(List<Complex> roots) {
  /** In a balanced matrix with λ = 1, a pivot below this is rounding. */
  private static final double NEGLIGIBLE = 1e-14;

  /**
   * Rounding splits a double root by about the square root of its error, and a triple by the cube
   * root.
   */
  private static final double[] SPLIT = {0, 0, 3e-7, 5e-5};

  public static Spectrum of(LongRun longRun, Cancellation cancellation) {
    List<Complex> roots = new ArrayList<>();
    for (Structure.Part part : longRun.structure().parts()) {
      roots.addAll(
          part.stages().size() == 1
              ? List.of(new Complex(part.root()))
              : ofPart(longRun.matrix().among(part.indices()), part, cancellation));
    }
    Complex lambda = new Complex(longRun.lambda());
    roots.remove(lambda);
    // Moduli that differ only by rounding are ties.
    roots.sort(
        Comparator.<Complex>comparingDouble(
                root ->
                    Math.rint(1e13 * root.abs() / Math.max(Double.MIN_NORMAL, longRun.lambda())))
            .thenComparingDouble(Complex::getReal)
            .thenComparingDouble(Complex::getImaginary)
            .reversed());
    roots.add(0, lambda);
    return new Spectrum(List.copyOf(roots));
  }

  private static List<Complex> ofPart(
      Matrix matrix, Structure.Part part, Cancellation cancellation) {
    List<Complex> found =
        eigenvalues(withoutZeroRoots(balanced(matrix, part.root()), cancellation));
    List<Complex> roots = new ArrayList<>();
    // The roots as large as the part's own are known exactly (Perron and Frobenius).
    for (int k = 0; k < part.period(); k++) {
      int turn = 2 * k > part.period() ? k - part.period() : k;
      double angle = 2 * Math.PI * turn / part.period();
      Complex exact =
          new Complex(StrictMath.cos(angle), 2 * k == part.period() ? 0 : StrictMath.sin(angle));
      found.stream()
          .min(Comparator.comparingDouble(root -> root.subtract(exact).abs()))
          .ifPresent(found::remove);
      roots.add(exact);
    }
    roots.addAll(rejoined(found));
    roots.addAll(Collections.nCopies(matrix.size() - roots.size(), Complex.ZERO));
    return roots.stream()
        .map(
            root ->
                new Complex(
                    root.getReal() * part.root() + 0.0, root.getImaginary() * part.root() + 0.0))
        .toList();
  }

  /**
   * Rescaled so that λ = 1 and its two eigenvectors are equal. Seeds by the million then cost no
   * accuracy.
   */
  private static Matrix balanced(Matrix matrix, double root) {
    Matrix scaled = Matrix.of(matrix.size(), (row, column) -> matrix.at(row, column) / root);
    LongRun.Mode mode =
        LongRun.Mode.of(Resolvent.justAboveOne(scaled), Vectors.of(matrix.size(), stage -> 1));
    if (Math.min(Vectors.min(mode.w()), Vectors.min(mode.v())) < Double.MIN_NORMAL) {
      return scaled;
    }
    double[] scale =
        Vectors.of(matrix.size(), i -> Math.sqrt(mode.w()[i]) / Math.sqrt(mode.v()[i]));
    return Matrix.of(
        matrix.size(), (row, column) -> scaled.at(row, column) * scale[column] / scale[row]);
  }

  /**
   * A repeated root at 0 would come out as a ring of noise. If A = CR with fewer columns in C, then
   * RC has A's other roots.
   */
  private static Matrix withoutZeroRoots(Matrix matrix, Cancellation cancellation) {
    cancellation.check();
    int n = matrix.size();
    double[][] rest = matrix.toArray();
    List<double[]> columns = new ArrayList<>();
    List<double[]> rows = new ArrayList<>();
    for (Place at = largest(rest);
        Math.abs(rest[at.row()][at.column()]) > NEGLIGIBLE;
        at = largest(rest)) {
      int j = at.column();
      double[] row = rest[at.row()].clone();
      double[] column = Vectors.of(n, i -> rest[i][j] / row[j]);
      for (int i = 0; i < n; i++) {
        for (int k = 0; k < n && column[i] != 0; k++) {
          rest[i][k] -= column[i] * row[k];
        }
        rest[i][j] = 0;
      }
      columns.add(column);
      rows.add(row);
    }
    return rows.size() == n || rows.isEmpty()
        ? matrix
        : withoutZeroRoots(
            Matrix.of(rows.size(), (i, j) -> Vectors.dot(rows.get(i), columns.get(j))),
            cancellation);
  }

  private static Place largest(double[][] rows) {
    Place best = new Place(0, 0);
    double size = 0;
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < rows.length; j++) {
        if (Math.abs(rows[i][j]) > size) {
          size = Math.abs(rows[i][j]);
          best = new Place(i, j);
        }
      }
    }
    return best;
  }

  private static List<Complex> eigenvalues(Matrix matrix) {
    // The QR iteration can stall on roots of equal modulus, and a shift parts them.
    for (double shift : new double[] {0, 0.37, -0.61, 1.3}) {
      try {
        EigenDecomposition found =
            new EigenDecomposition(
                MatrixUtils.createRealMatrix(
                    Matrix.of(matrix.size(), (i, j) -> matrix.at(i, j) + (i == j ? shift : 0))
                        .toArray()));
        return IntStream.range(0, matrix.size())
            .mapToObj(
                i -> new Complex(found.getRealEigenvalue(i) - shift, found.getImagEigenvalue(i)))
            .collect(Collectors.toCollection(ArrayList::new));
      } catch (MaxCountExceededException stalled) {
        // The next shift is tried.
      }
    }
    throw Resolvent.tooWide();
  }

  /** The mean of a split root is as exact as a simple root. */
  private static List<Complex> rejoined(List<Complex> roots) {
    List<Complex> joined = new ArrayList<>();
    for (Complex root : roots) {
      Complex mean = root;
      for (int times = 2; times < SPLIT.length; times++) {
        double reach = SPLIT[times] * root.abs();
        List<Complex> near =
            roots.stream().filter(other -> other.subtract(root).abs() <= reach).toList();
        if (near.size() == times) {
          mean = near.stream().reduce(Complex.ZERO, Complex::add).divide(times);
        }
      }
      joined.add(mean);
    }
    return joined;
  }

  /** λ over the second largest modulus. */
  public Result<Double> dampingRatio() {
    double lambda = roots.get(0).getReal();
    if (lambda == 0) {
      return Result.none(Gap.EXTINCT);
    }
    double second = roots.size() == 1 ? 0 : roots.get(1).abs();
    return second == 0
        ? Result.none(Gap.AT_ONCE)
        : Result.of(second >= lambda * (1 - Structure.SAME) ? 1 : lambda / second);
  }
}
