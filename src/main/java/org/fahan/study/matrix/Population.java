package org.fahan.study.matrix;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fahan.files.matrix.MatrixFile;
import org.fahan.model.matrix.Births;
import org.fahan.model.matrix.LongRun;
import org.fahan.model.matrix.Matrix;
import org.fahan.model.matrix.Place;
import org.fahan.model.matrix.Recipe;
import org.fahan.model.matrix.Vectors;
import org.fahan.study.Settings;

/**
 * The matrices as the settings have them. {@code matrix} is the mean of {@code years}, and {@code
 * births} the share of each entry that is births.
 */
record Population(
    Source source,
    Recipe recipe,
    List<Double> rates,
    List<Matrix> years,
    Matrix matrix,
    Matrix births,
    boolean proposed,
    double stepYears) {
  static Population of(Settings settings) {
    Source source = Source.of(settings);
    RateSliders.set(settings).forEach(name -> RateSliders.check(name, source));
    Recipe recipe = source.recipe().without(EntryFamily.set(settings));
    double[] rates = RateSliders.values(recipe.rates(), settings);
    List<Matrix> years = recipe.filled(source.file().matrices(), rates);
    Matrix matrix = recipe.isEmpty() ? source.mean() : source.odds().mean(years);
    for (Place place : EntryFamily.set(settings)) {
      EntryFamily.check(place, source);
      double value = settings.get(EntryFamily.at(place));
      matrix = matrix.with(place, value);
      years = withMean(years, source.mean(), place, value);
    }
    boolean marked = settings.isSet(MatrixParameters.BIRTHS);
    return new Population(
        source,
        recipe,
        Arrays.stream(rates).boxed().toList(),
        years,
        matrix,
        marked
            ? StageLists.births(settings.get(MatrixParameters.BIRTHS), source.size())
            : source.births().orElseGet(() -> Births.proposed(source.mean())),
        !marked && source.births().isEmpty(),
        settings.get(MatrixParameters.STEP_YEARS));
  }

  /** Several matrices move in proportion, so that good years stay good. */
  static List<Matrix> withMean(List<Matrix> years, Matrix mean, Place place, double value) {
    return years.stream()
        .map(
            year ->
                year.with(
                    place,
                    value == mean.at(place)
                        ? year.at(place)
                        : mean.at(place) == 0 ? value : value * (year.at(place) / mean.at(place))))
        .toList();
  }

  /**
   * The arrows of a matrix, the heaviest first. Weights that differ only by rounding keep their
   * order.
   */
  static List<Place> ranked(Matrix matrix, Matrix weights) {
    return matrix.arrows().stream()
        .sorted(Comparator.comparingDouble(place -> -(float) Math.abs(weights.at(place))))
        .toList();
  }

  List<String> stages() {
    return source.file().stages();
  }

  int size() {
    return matrix.size();
  }

  boolean isSeveral() {
    return years.size() > 1;
  }

  boolean isBirth(Place place) {
    return births.at(place) > 0;
  }

  /** Of those in a stage, the share alive a step later. */
  double survival(int stage) {
    return survival(matrix, stage);
  }

  double survival(Matrix other, int stage) {
    return Vectors.sum(
        Vectors.of(size(), row -> other.at(row, stage) * (1 - births.at(row, stage))));
  }

  double fertility(int stage) {
    return Vectors.sum(Vectors.of(size(), row -> matrix.at(row, stage) * births.at(row, stage)));
  }

  String name(Place place) {
    return Phrases.entry(stages(), place, isBirth(place));
  }

  MatrixFile file() {
    return new MatrixFile(
        stages(),
        source.file().labels(),
        years,
        Optional.empty(),
        MatrixFile.Facts.of(Recipe.none(years.size()), source.odds()),
        List.of());
  }

  /** The numbers at step 0. A start that this matrix does not have is 100 in each stage. */
  double[] start(Settings settings, LongRun longRun) {
    if (settings.isSet(MatrixParameters.START_NUMBERS)) {
      return StageLists.numbers(settings.get(MatrixParameters.START_NUMBERS), size());
    }
    if (!source.file().facts().start().isEmpty()) {
      return Vectors.of(size(), source.file().facts().start()::get);
    }
    double[] equal = Vectors.of(size(), stage -> 100);
    return switch (settings.get(MatrixParameters.START)) {
      case BREEDERS -> only(chiefBreeders());
      case FIRST -> only(0);
      case LAST -> only(size() - 1);
      case EQUAL -> equal;
      case STABLE -> longRun.stable().value().map(w -> Vectors.over(w, 0.01)).orElse(equal);
    };
  }

  /** By the source's entries, so that the start does not jump during a drag. */
  private int chiefBreeders() {
    double[] born =
        Vectors.of(
            size(),
            stage ->
                Vectors.sum(
                    Vectors.of(
                        size(), row -> source.mean().at(row, stage) * births.at(row, stage))));
    double most = Vectors.max(born);
    return IntStream.range(0, size())
        .filter(stage -> born[stage] == most)
        .findFirst()
        .orElseThrow();
  }

  private double[] only(int chosen) {
    return Vectors.of(size(), stage -> stage == chosen ? 100 : 0);
  }
}
