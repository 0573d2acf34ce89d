package org.fahan.study.matrix;

import java.util.List;
import org.fahan.model.lineage.Rates;
import org.fahan.study.Invitation;
import org.fahan.study.Page;
import org.fahan.study.Settings;
import org.fahan.study.Study;

/** The Matrices tab. */
public final class MatrixStudy {
  public static final Study<?> STUDY =
      Study.builder(
              new MatrixListing().entry(), MatrixRun.MAIN, (run, settings) -> MatrixSummary.of(run))
          .invitation(
              new Invitation(
                  "Should we save turtle eggs, or older turtles?",
                  "Sea turtles, and any other population",
                  MattersPage.PICTURE,
                  "turtles",
                  Example.LOGGERHEAD_SURVIVALS.id()))
          .credit(MatrixStudy::credit)
          .groups(MatrixParameters.GROUPS)
          .family(new EntryFamily())
          .front(
              MatrixParameters.POPULATION,
              MatrixParameters.MATRIX,
              MatrixParameters.CHOICE,
              MatrixParameters.CENSUS)
          .passing(MatrixParameters.CHOICE, MatrixParameters.CENSUS)
          .offering(
              LtrePage.PAGE,
              settings ->
                  Risk.hasSeveral(settings)
                      || settings.allSet().stream()
                          .anyMatch(each -> each.id().matches("a\\d+_\\d+|rate_.*")))
          .offering(YearsPage.PAGE, Risk::hasSeveral)
          .presets(MatrixPresets.ALL)
          .measures(MatrixMeasures.ALL)
          .tables(MatrixTables.ALL)
          .pages(
              List.of(
                  OverviewPage.PAGE,
                  EditorPage.PAGE,
                  MattersPage.PAGE,
                  MattersPage.MAPS,
                  RootsPage.PAGE.holding(
                      "Roots and transients",
                      RootsPage.PAGE.charts().get(0),
                      TransientsPage.PAGE.charts().get(0),
                      RootsPage.PAGE.charts().get(1)),
                  TransientsPage.PAGE,
                  LtrePage.PAGE,
                  YearsPage.PAGE,
                  WatchPage.PAGE,
                  Page.about("help/matrix.md")))
          .build();

  private MatrixStudy() {}

  private static String credit(Settings settings) {
    return "Methods after Hal Caswell (2001). Matrix Population Models, second edition. Sinauer."
        + Source.ifAny(settings).map(source -> " Matrix: " + source.origin()).orElse("");
  }

  /** Opens the lineage model's matrix at these rates. */
  public static Page.Move opening(Rates rates) {
    return new Page.Move(
        STUDY,
        settings ->
            Settings.DEFAULTS
                .withFile(MatrixParameters.MATRIX, "from Lineages", Example.inRates(rates))
                .withTyped(MatrixParameters.BIRTHS, Example.RENDILLE.births())
                .with(MatrixParameters.STEP_YEARS, Example.RENDILLE.stepYears()));
  }
}
