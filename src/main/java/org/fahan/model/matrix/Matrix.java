package org.fahan.model.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A square matrix. An entry is the number in its row's stage for each one in its column's a step
 * before. Immutable.
 */
public final class Matrix {
  /** The most stages that Fahan takes. */
  public static final int MOST_STAGES = 200;

  /** Far above any fertility, and low enough that no product of a few entries overflows. */
  public static final double LARGEST_ENTRY = 1e12;

  private final double[][] rows;

  /** The value at a row and a column, counted from 0. */
  @FunctionalInterface
  public interface Entries {
    double at(int row, int column);
  }

  private Matrix(double[][] rows) {
    this.rows = rows;
  }

  public static Matrix of(int size, Entries entries) {
    double[][] rows = new double[size][size];
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        rows[row][column] = entries.at(row, column);
      }
    }
    return new Matrix(rows);
  }

  public static Matrix of(double[][] rows) {
    return of(rows.length, (row, column) -> rows[row][column]);
  }

  public static Matrix mean(List<Matrix> all) {
    return of(
        all.get(0).size(),
        (row, column) -> {
          double sum = 0;
          for (Matrix each : all) {
            sum += each.at(row, column);
          }
          return sum / all.size();
        });
  }

  public int size() {
    return rows.length;
  }

  public double at(int row, int column) {
    return rows[row][column];
  }

  public double at(Place place) {
    return rows[place.row()][place.column()];
  }

  public boolean holds(Place place) {
    return place.row() < size() && place.column() < size();
  }

  public Matrix with(Place place, double value) {
    double[][] changed = rows.clone();
    changed[place.row()] = rows[place.row()].clone();
    changed[place.row()][place.column()] = value;
    return new Matrix(changed);
  }

  /** The rows and columns of these stages, in this order. */
  public Matrix among(int[] stages) {
    return of(stages.length, (row, column) -> rows[stages[row]][stages[column]]);
  }

  /** The entries that are not 0, column by column. */
  public List<Place> arrows() {
    List<Place> arrows = new ArrayList<>();
    for (int column = 0; column < size(); column++) {
      for (int row = 0; row < size(); row++) {
        if (rows[row][column] != 0) {
          arrows.add(new Place(row, column));
        }
      }
    }
    return arrows;
  }

  public double columnSum(int column) {
    double sum = 0;
    for (double[] row : rows) {
      sum += row[column];
    }
    return sum;
  }

  public double[] times(double[] numbers) {
    double[] next = new double[size()];
    Arrays.setAll(next, row -> Vectors.dot(rows[row], numbers));
    return next;
  }

  public double[][] toArray() {
    double[][] copy = new double[size()][];
    Arrays.setAll(copy, row -> rows[row].clone());
    return copy;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Matrix that && Arrays.deepEquals(rows, that.rows);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(rows);
  }

  @Override
  public String toString() {
    return Arrays.deepToString(rows);
  }
}
