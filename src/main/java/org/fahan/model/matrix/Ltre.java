package org.fahan.model.matrix;

import java.util.List;
import org.fahan.model.Cancellation;

/**
 * A life table response experiment: each entry's difference between two matrices, times the
 * sensitivity of their mean.
 */
public record Ltre(Matrix contributions, double difference) {
  public static Result<Ltre> of(Matrix treatment, Matrix reference, Cancellation cancellation) {
    return new LongRun(Matrix.mean(List.of(treatment, reference)), cancellation)
        .sensitivities()
        .map(
            slopes ->
                new Ltre(
                    Matrix.of(
                        slopes.size(),
                        (row, column) ->
                            (treatment.at(row, column) - reference.at(row, column))
                                    * slopes.at(row, column)
                                + 0.0),
                    new Structure(treatment, cancellation).lambda()
                        - new Structure(reference, cancellation).lambda()));
  }

  /** It only approximates the difference in λ. */
  public double sum() {
    return Vectors.sum(Vectors.of(contributions.size(), contributions::columnSum));
  }
}
