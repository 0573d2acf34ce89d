package org.fahan.study.matrix;

import java.util.List;
import java.util.Optional;
import org.fahan.model.Cancellation;
import org.fahan.model.matrix.Futures;
import org.fahan.model.matrix.LongRun;
import org.fahan.model.matrix.Matrix;
import org.fahan.model.matrix.Vectors;
import org.fahan.study.Description;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;
import org.fahan.study.TextParameter;

/** The futures of a population with good and bad years, and what counts as its extinction. */
final class Risk {
  private static final int MOST_PATHS = 10_000;
  private static final int FEWEST_PATHS = 200;
  private static final double PRODUCTS = 1e8;

  static final Quantity THRESHOLD =
      Quantity.real(
              Description.of(
                      "threshold",
                      "Threshold",
                      "A future counts once its total has been below this number.")
                  .onlyWhen(Risk::hasSeveral),
              0,
              200,
              1,
              20)
          .typedRange(0, Matrix.LARGEST_ENTRY);

  static final TextParameter COUNTED =
      new TextParameter(
          Description.of(
                  "counted",
                  "Stages counted",
                  "The stages that make the total; 2-6 leaves out seeds in stage 1. Left empty, all"
                      + " count.")
              .onlyWhen(Risk::hasSeveral),
          "stages' numbers and ranges, such as 2-4,6");

  private Risk() {}

  static boolean hasSeveral(Settings settings) {
    return Source.ifAny(settings).filter(source -> source.file().matrices().size() > 1).isPresent();
  }

  /** Empty if there is only one matrix. */
  static Optional<Futures> futures(
      Population population, LongRun mean, Settings settings, Cancellation cancellation) {
    if (!population.isSeveral()) {
      return Optional.empty();
    }
    int n = population.size();
    List<Integer> counted =
        StageLists.stages(
            COUNTED.id(), settings.isSet(COUNTED) ? settings.get(COUNTED) : "1-" + n, n);
    int steps = settings.count(MatrixParameters.STEPS);
    int paths =
        (int)
            Math.max(
                FEWEST_PATHS,
                Math.min(MOST_PATHS, PRODUCTS / steps / (population.matrix().arrows().size() + n)));
    Futures.Question question =
        new Futures.Question(
            population.start(settings, mean),
            Vectors.of(n, stage -> counted.contains(stage) ? 1 : 0),
            settings.get(THRESHOLD),
            steps);
    return Optional.of(
        new Futures(
            population.years(),
            population.source().odds(),
            question,
            paths,
            settings.seed(),
            cancellation));
  }
}
