package org.fahan.study.matrix;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fahan.model.matrix.Matrix;
import org.fahan.model.matrix.Place;
import org.fahan.model.matrix.Result;
import org.fahan.study.Settings;
import org.fahan.study.TableSpec;
import org.fahan.text.Table;

/** The tables of the Matrices tab. */
final class MatrixTables {
  private static final int MOST_STEADIED = 300;

  static final List<TableSpec<?>> ALL =
      List.of(
          of("stable", "Stable shares and reproductive values", MatrixTables::stable)
              .headed(
                  "stage",
                  "Stage",
                  "share",
                  "Stable share",
                  "reproductiveValue",
                  "Reproductive value",
                  "lifeExpectancy",
                  "Steps left to live"),
          of("entries", "Entries, sensitivities and elasticities", MatrixTables::entries)
              .headed(
                  "row",
                  "Row (to)",
                  "column",
                  "Column (from)",
                  "value",
                  "Value",
                  "sensitivity",
                  "Sensitivity",
                  "elasticity",
                  "Elasticity"),
          of("roots", "Roots", MatrixTables::roots)
              .headed("re", "Real part", "im", "Imaginary part", "modulus", "Size"),
          of("projection", "Numbers in each stage", MatrixTables::projection)
              .headed("step", "Step", "stage", "Stage", "number", "Number"),
          of("totals", "Total at each step", MatrixTables::totals)
              .headed("step", "Step", "years", "Years", "total", "Total"),
          TableSpec.of(
                  "steady",
                  "Values that would hold the population steady",
                  MatrixRun.MAIN,
                  MatrixTables::steady)
              .headed(
                  "row",
                  "Row (to)",
                  "column",
                  "Column (from)",
                  "value",
                  "Value now",
                  "steadyAt",
                  "Value for λ = 1",
                  "survivalThen",
                  "The stage's survival then"),
          of("matrix", "The matrix", run -> run.population().file().table())
              .asBulky()
              .headed("matrix", "Matrix", "stage", "To \\ from"),
          RateTables.TABLE,
          LtrePage.TABLE,
          YearsPage.TABLE);

  private MatrixTables() {}

  private static TableSpec<MatrixRun> of(String id, String title, Function<MatrixRun, Table> make) {
    return TableSpec.of(id, title, MatrixRun.MAIN, (run, settings) -> make.apply(run));
  }

  private static Table stable(MatrixRun run) {
    Table.Builder table =
        Table.withColumns("stage", "share", "reproductiveValue", "lifeExpectancy");
    IntStream.range(0, run.stages().size())
        .forEach(
            stage ->
                table.row(
                    run.stages().get(stage),
                    run.longRun().stable().orNaN(w -> w[stage]),
                    run.longRun().values().orNaN(v -> v[stage]),
                    run.lifetimes().orNaN(lives -> lives.lifeExpectancy(stage))));
    return table.build();
  }

  private static Table entries(MatrixRun run) {
    Matrix matrix = run.population().matrix();
    Result<Matrix> sensitivities = run.longRun().sensitivities();
    Result<Matrix> elasticities = run.longRun().elasticities();
    Table.Builder table = Table.withColumns("row", "column", "value", "sensitivity", "elasticity");
    for (int i = 0; i < matrix.size() * matrix.size(); i++) {
      Place place = new Place(i / matrix.size(), i % matrix.size());
      table.row(
          place.row() + 1,
          place.column() + 1,
          matrix.at(place),
          sensitivities.orNaN(all -> all.at(place)),
          elasticities.orNaN(all -> all.at(place)));
    }
    return table.build();
  }

  private static Table roots(MatrixRun run) {
    Table.Builder table = Table.withColumns("re", "im", "modulus");
    run.analysis()
        .spectrum()
        .roots()
        .forEach(root -> table.row(root.getReal(), root.getImaginary(), root.abs()));
    return table.build();
  }

  private static Table projection(MatrixRun run) {
    Table.Builder table = Table.withColumns("step", "stage", "number");
    for (int step = 0; step <= run.projection().steps(); step++) {
      for (int stage = 0; stage < run.stages().size(); stage++) {
        table.row(step, run.stages().get(stage), run.projection().in(stage, step));
      }
    }
    return table.build();
  }

  private static Table totals(MatrixRun run) {
    Table.Builder table = Table.withColumns("step", "years", "total");
    for (int step = 0; step <= run.projection().steps(); step++) {
      table.row(step, step * run.population().stepYears(), run.projection().total(step));
    }
    return table.build();
  }

  /** Each row takes a solve, so a large matrix has only its sliders and its weightiest entries. */
  private static Table steady(MatrixRun run, Settings settings) {
    Table.Builder table = Table.withColumns("row", "column", "value", "steadyAt", "survivalThen");
    SteadyTable.remedies(run, settings, run.stages().size() > 40 ? 10 : MOST_STEADIED)
        .forEach(
            each ->
                table.row(
                    each.place().row() + 1,
                    each.place().column() + 1,
                    each.now(),
                    each.needed(),
                    each.survival()));
    return table.build();
  }
}
