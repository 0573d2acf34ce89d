package org.fahan.study.expectedkin;

import java.util.List;
import org.fahan.model.kinship.expected.KinGroup;
import org.fahan.study.Summary;
import org.fahan.study.kinship.KinNames;
import org.fahan.study.kinship.KinshipStyle;
import org.fahan.text.Numbers;

/** The numbers and the sentence above the Relatives pages. */
final class ExpectedKinSummary {
  private static final int ADULT = 18;

  private ExpectedKinSummary() {}

  static Summary of(Relatives result) {
    return new Summary(
        List.of(
            Summary.Headline.of("living female relatives", ExpectedKinMeasures.LIVING, result),
            Summary.Headline.of("lost since her birth", ExpectedKinMeasures.LOST, result),
            Summary.Headline.of("children per woman", ExpectedKinMeasures.TFR, result)),
        sentence(result),
        result.warnings());
  }

  private static String sentence(Relatives result) {
    String who =
        result.year().map(year -> "With " + year.name() + ", a ").orElse("A ")
            + (result.age() == 0
                ? "newborn girl"
                : (result.age() < ADULT ? "girl of " : "woman of ") + result.age());
    KinGroup second = result.age() < ADULT ? KinGroup.COUSINS : KinGroup.DAUGHTERS;
    return who
        + " can expect "
        + Relatives.shown(result.living(KinGroup.SISTERS.kinds()))
        + " sisters and "
        + Relatives.shown(result.living(second.kinds()))
        + " "
        + KinshipStyle.lower(KinNames.of(second))
        + " alive; the chance that her mother is alive is "
        + Numbers.percent(result.age() == 0 ? 1 : result.living(KinGroup.MOTHER.kinds()), 0)
        + ".";
  }
}
