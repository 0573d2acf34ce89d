package org.fahan.study.kinship;

import java.util.Optional;
import org.fahan.chart.Chart;
import org.fahan.chart.Diagram;
import org.fahan.chart.Pen;
import org.fahan.model.kinship.Sex;
import org.fahan.model.kinship.census.FamilyHistory;
import org.fahan.model.kinship.census.Sampling;
import org.fahan.model.kinship.experiment.FamilyCohort;
import org.fahan.study.ChartSpec;
import org.fahan.study.Computation;
import org.fahan.study.Invitation;
import org.fahan.study.Settings;

/** The tab's card on the Start screen: a family from a small run with polygyny. */
final class KinshipInvitation {
  private static final String TITLE = "A family with more cousins on the father's side";
  private static final int EGOS_AGE = 25;

  private static final Settings LOPSIDED =
      KinshipPresets.BOYS_DIE
          .with(KinshipParameters.FOUNDERS, 600)
          .with(KinshipParameters.YEARS, 170)
          .with(KinshipParameters.RUNS, 1);

  private static final Computation<Optional<FamilyCohort>> COHORT =
      Computation.of(WatchPage::cohort).narrowedBy(settings -> LOPSIDED);

  static final Invitation CARD =
      new Invitation(
          "Why might you have more cousins on one side?",
          "Simulated families, with the death rates of malarial West Africa",
          ChartSpec.of(
              "invitation",
              TITLE,
              COHORT,
              (cohort, settings) -> picture(cohort.orElseThrow().families().get(0))),
          "malaria-and-patriliny",
          "polygyny");

  private KinshipInvitation() {}

  private static Chart picture(FamilyHistory family) {
    Sampling sampling = KinshipComputations.sampling(LOPSIDED);
    return new Diagram(
            "",
            "",
            240,
            130,
            sketch -> {
              GrowingTreeLayout layout =
                  new GrowingTreeLayout(family, sketch.width(), 4, sketch.height() - 6);
              for (Sex side : Sex.values()) {
                sketch.fillBox(
                    layout.left(side),
                    0,
                    layout.width(side),
                    sketch.height(),
                    8,
                    Pen.of(KinshipStyle.INK.of(side)).faded(0.08));
              }
              new GrowingTreeDiagram(sketch, layout, sampling, EGOS_AGE, EGOS_AGE, Optional.empty())
                  .draw(family);
            },
            new WatchScene(family, sampling, EGOS_AGE)::table)
        .described(TITLE + ".");
  }
}
