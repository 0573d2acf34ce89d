package org.fahan.study.audit.kinship;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.fahan.model.kinship.Sex;
import org.fahan.model.kinship.experiment.Effect;
import org.fahan.model.kinship.experiment.FourCases;
import org.fahan.model.statistics.Interval;
import org.fahan.study.Paper;
import org.fahan.study.Paper.Verdict;
import org.fahan.study.Work;
import org.fahan.study.audit.Published;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class VerdictsTest {
  @Test
  void aSmallerRiseIsOnlyInTheSameDirection() {
    Effect published = new Effect(1.47, 0.23);
    assertThat(Verdicts.onRise(published, new Effect(0.3, 0.03))).isEqualTo(Verdict.SAME_DIRECTION);
    assertThat(Verdicts.onRise(published, new Effect(1.2, 0.03))).isEqualTo(Verdict.AGREES);
  }

  @Test
  void noRiseIsNotReproducedHoweverUncertainThePaperIs() {
    assertThat(Verdicts.onRise(new Effect(0.2, 5), new Effect(0.02, 0.03)))
        .isEqualTo(Verdict.NOT_REPRODUCED);
  }

  @Test
  void aMeanAgreesOnlyWithinTheMarginOfBothErrors() {
    Published printed = PrintedFigures.cousins(FourCases.CASES.get(3), Sex.MALE);
    assertThat(PrintedFigures.shown(printed)).isEqualTo("2.52 (0.15)");
    // The errors 0.15 and 0.08 give 0.17, and a margin of 0.333.
    assertThat(Verdicts.onFigure(printed, new Effect(2.2, 0.08))).isEqualTo(Verdict.AGREES);
    assertThat(Verdicts.onFigure(printed, new Effect(2.17, 0.08)))
        .isEqualTo(Verdict.NOT_REPRODUCED);
  }

  @Test
  void theRatiosOnFileAreTheQuotientsOfTheTable() {
    for (FourCases.Case of : FourCases.CASES) {
      assertThat(PrintedFigures.fittedRatio(of).value())
          .isCloseTo(PrintedFigures.ratio(of).value(), within(0.005));
      assertThat(PrintedFigures.fittedRatio(of).number("se"))
          .isCloseTo(PrintedFigures.ratio(of).error(), within(0.0005));
    }
  }

  @Test
  @Tag("slow")
  void theFittedReadingGivesThreeRatiosAndNothingElse() {
    List<Verdict> verdicts =
        FittedReading.section(Work.unattended(2)).findings().stream()
            .map(Paper.Finding::verdict)
            .toList();
    assertThat(verdicts.subList(1, 4)).containsOnly(Verdict.FITTED);
    assertThat(verdicts).filteredOn(Verdict.NOT_REPRODUCED::equals).hasSize(verdicts.size() - 3);
  }

  @Test
  void growthWithinTheToleranceButBeyondChanceIsOnlyClose() {
    Published stationary = PrintedFigures.get("GROWTH");
    assertThat(Verdicts.onZero(stationary, Interval.around(1e-4, 2e-4))).isEqualTo(Verdict.AGREES);
    assertThat(Verdicts.onZero(stationary, Interval.around(4e-4, 2e-4))).isEqualTo(Verdict.CLOSE);
    assertThat(Verdicts.onZero(stationary, Interval.around(0.01, 2e-4)))
        .isEqualTo(Verdict.NOT_REPRODUCED);
  }
}
