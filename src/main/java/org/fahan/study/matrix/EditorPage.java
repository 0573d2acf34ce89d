package org.fahan.study.matrix;

import org.fahan.study.ChartSpec;
import org.fahan.study.Page;

/** The matrix, and the same as a graph. */
final class EditorPage {
  private static final String GRAPH = "The life cycle";

  static final Page PAGE =
      Page.of(
              "matrix",
              "Matrix",
              ChartSpec.of(
                      "matrix",
                      "The matrix",
                      MatrixRun.MAIN,
                      (run, settings) ->
                          CellMap.of(
                              run.population().isSeveral() ? "The mean matrix" : "The matrix",
                              "Orange entries are births.",
                              run.population(),
                              run.population().matrix(),
                              CellMap.Shading.ENTRIES))
                  .picking(EntryFamily::picked),
              ChartSpec.of(
                      "life-cycle",
                      GRAPH,
                      MatrixRun.MAIN,
                      (run, settings) ->
                          LifeCycleDiagram.of(
                              GRAPH,
                              "Orange: births. Blue: survivors.",
                              run.population(),
                              run.population().matrix(),
                              false,
                              EntryFamily.withSliders(settings)))
                  .picking(EntryFamily::picked))
          .editing(new MatrixGrid());

  private EditorPage() {}
}
