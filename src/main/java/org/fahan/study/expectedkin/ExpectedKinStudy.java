package org.fahan.study.expectedkin;

import java.util.List;
import org.fahan.study.Study;
import org.fahan.study.kinship.KinshipStudy;
import org.fahan.text.Internal;

/** Caswell (2019): the kin that a woman can expect at each age. It is shown in the Kinship tab. */
@Internal
public final class ExpectedKinStudy {
  public static final Study<?> STUDY =
      Study.builder(
              new ExpectedKinListing().entry(),
              Relatives.COMPUTATION,
              (result, settings) -> ExpectedKinSummary.of(result))
          .guestOf(KinshipStudy.STUDY)
          .cites(
              "Hal Caswell (2019). The Formal Demography of Kinship: A Matrix Formulation."
                  + " Demographic Research 41, 679–712.")
          .groups(ExpectedKinParameters.GROUPS)
          .presets(ExpectedKinPresets.ALL)
          .measures(ExpectedKinMeasures.ALL)
          .tables(ExpectedKinTables.ALL)
          .pages(List.of(RelativesPage.PAGE, CurvesPage.PAGE))
          .build();

  private ExpectedKinStudy() {}
}
