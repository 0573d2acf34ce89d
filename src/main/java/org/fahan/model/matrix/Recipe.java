package org.fahan.model.matrix;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.fahan.text.BadInput;

/** Which entries of one matrix or several are formulas of named rates. */
public final class Recipe {
  private static final double ROUNDING = 1e-14;

  private final NamedRates rates;
  private final List<Map<Place, String>> texts;
  private final List<Map<Place, Formula>> formulas = new ArrayList<>();

  /**
   * {@code texts} has the formulas of each matrix. Definitions that none of them needs are left
   * out.
   */
  public Recipe(List<NamedRates.Definition> offered, List<Map<Place, String>> texts) {
    this.texts = texts;
    rates =
        NamedRates.neededBy(
            texts.stream().flatMap(each -> each.values().stream()).toList(), offered);
    for (Map<Place, String> matrix : texts) {
      Map<Place, Formula> read = new LinkedHashMap<>();
      matrix.forEach((place, text) -> read.put(place, rates.read(text)));
      formulas.add(read);
    }
  }

  public static Recipe none(int matrices) {
    return new Recipe(List.of(), Collections.nCopies(matrices, Map.of()));
  }

  public NamedRates rates() {
    return rates;
  }

  public List<Map<Place, String>> texts() {
    return texts;
  }

  public boolean isEmpty() {
    return rates.definitions().isEmpty();
  }

  /** With these entries as plain numbers. */
  public Recipe without(Collection<Place> places) {
    return places.isEmpty() || isEmpty()
        ? this
        : moved(place -> Optional.of(place).filter(each -> !places.contains(each)));
  }

  /** With each formula in another place, or in none. */
  public Recipe moved(Function<Place, Optional<Place>> move) {
    List<Map<Place, String>> moved = new ArrayList<>();
    for (Map<Place, String> matrix : texts) {
      Map<Place, String> own = new LinkedHashMap<>();
      matrix.forEach((place, text) -> move.apply(place).ifPresent(to -> own.put(to, text)));
      moved.add(own);
    }
    return new Recipe(rates.definitions(), moved);
  }

  /** The matrices with their formulas worked out. Throws {@link BadInput} if one gives no entry. */
  public List<Matrix> filled(List<Matrix> matrices, double[] values) {
    if (isEmpty()) {
      return matrices;
    }
    Formula.Sloped[] all = rates.at(values, -1);
    List<Matrix> filled = new ArrayList<>();
    for (int k = 0; k < matrices.size(); k++) {
      double[][] rows = matrices.get(k).toArray();
      for (Map.Entry<Place, Formula> entry : formulas.get(k).entrySet()) {
        Place place = entry.getKey();
        double value = entry.getValue().at(all).value();
        if (!(value >= -ROUNDING && value <= Matrix.LARGEST_ENTRY)) {
          throw new BadInput(
              "At these rates row "
                  + (place.row() + 1)
                  + ", column "
                  + (place.column() + 1)
                  + ", "
                  + BadInput.quote(requireNonNull(texts.get(k).get(place)))
                  + ", "
                  + fault(value)
                  + ".");
        }
        rows[place.row()][place.column()] = Math.max(0, value);
      }
      filled.add(Matrix.of(rows));
    }
    return filled;
  }

  /** Why a formula's value is no entry. */
  public static String fault(double value) {
    return !Double.isFinite(value)
        ? "has no value, as when it divides by 0"
        : value < 0 ? "is negative" : "is too large";
  }

  /** The slope of each matrix's entries in one free rate. */
  List<Matrix> slopes(int size, double[] values, int rate) {
    Formula.Sloped[] all = rates.at(values, rate);
    List<Matrix> slopes = new ArrayList<>();
    for (Map<Place, Formula> matrix : formulas) {
      double[][] rows = new double[size][size];
      matrix.forEach(
          (place, formula) -> rows[place.row()][place.column()] = formula.at(all).slope());
      slopes.add(Matrix.of(rows));
    }
    return slopes;
  }
}
