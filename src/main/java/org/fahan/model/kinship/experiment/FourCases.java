package org.fahan.model.kinship.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.fahan.model.Runner;
import org.fahan.model.kinship.BySex;
import org.fahan.model.kinship.Indepth;
import org.fahan.model.kinship.census.Sampling;

/** The experiment of the paper's Table 1: monogamy and polygyny, with malaria and without. */
public final class FourCases {
  /** In the order of the table. */
  public static final List<Case> CASES =
      List.of(
          new Case(false, Indepth.ONE),
          new Case(false, Indepth.TWO),
          new Case(true, Indepth.ONE),
          new Case(true, Indepth.TWO));

  private FourCases() {}

  /** One pair of the table's cells. */
  public record Case(boolean polygyny, Indepth pattern) {}

  /** A case, and what it gives. */
  public record Row(Case of, EnsembleCensus ours) {
    /** Paternal over maternal cousins. */
    public Effect ratio() {
      return Effect.of(ours.cousins().best().ratio());
    }
  }

  /**
   * Runs each case with the same seed. The polygynous cases take the design's search for further
   * wives, and {@code soFar} is told the rows after each case.
   */
  public static List<Row> run(
      Design design,
      BySex<Double> lifeExpectancy,
      Sampling sampling,
      Runner runner,
      Consumer<List<Row>> soFar) {
    List<Row> rows = new ArrayList<>();
    for (Case each : CASES) {
      Design own =
          (each.polygyny() ? design : design.withPolygyny(0))
              .withMortality(each.pattern().at(lifeExpectancy));
      rows.add(new Row(each, Ensemble.of(own, runner.cancellation()).census(sampling, runner)));
      soFar.accept(List.copyOf(rows));
    }
    return List.copyOf(rows);
  }
}
