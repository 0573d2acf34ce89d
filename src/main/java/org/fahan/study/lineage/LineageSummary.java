package org.fahan.study.lineage;

import java.util.ArrayList;
import java.util.List;
import org.fahan.model.lineage.Line;
import org.fahan.model.lineage.Projection;
import org.fahan.model.lineage.Trend;
import org.fahan.study.Summary;
import org.fahan.study.rendille.Wording;
import org.fahan.text.Numbers;

/** The headlines, sentence and warnings of the Lineages tab. */
final class LineageSummary {
  private LineageSummary() {}

  static Summary of(Projection run) {
    List<Summary.Headline> headlines =
        List.of(
            Wording.growth("population, every 14 years", run.f()),
            Wording.growth("without Sepaade", run.withoutSepaade()),
            Summary.Headline.of("of daughters are Teeria", LineageMeasures.TEERIA_SHARE, run));
    return new Summary(
        headlines,
        SurveyDoubt.of(run)
            .map(surveys -> SurveyDoubt.sentence(surveys, run))
            .orElseGet(
                () -> Wording.effectOnGrowth(run.f(), run.withoutSepaade()) + "." + aside(run)),
        warnings(run));
  }

  private static String aside(Projection run) {
    return run.stableShares()
        .either(
            shares -> shares.in(Line.X) == 1 ? " In the end all daughters are Teeria." : "",
            reason ->
                run.f().rStar() == 0 ? "" : " There is no stable Teeria share: " + reason + ".");
  }

  private static List<String> warnings(Projection run) {
    List<String> warnings = new ArrayList<>();
    Wording.brokenAssumptions(run.rates(), LineagePresets.EXAMPLES).ifPresent(warnings::add);
    if (Trend.byLemma(run.f()) != run.f().trend()) {
      warnings.add(
          "The paper's Lemma fails here: f(1) "
              + LemmaPage.signOfF1(run.f())
              + " 0, yet r* is "
              + Numbers.significant(run.f().rStar(), 4)
              + ".");
    }
    run.whyEqualStart()
        .ifPresent(
            reason ->
                warnings.add(
                    "The projection starts from equal groups: without Sepaade " + reason + "."));
    if (run.total(0) == 0) {
      warnings.add("The six starting numbers are all 0, so the projection is empty.");
    }
    return warnings;
  }
}
