package org.fahan.study.audit.herds;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Collectors;
import org.fahan.study.Paper;
import org.fahan.study.Paper.Verdict;
import org.fahan.study.Work;
import org.junit.jupiter.api.Test;

class HerdPaperTest {
  @Test
  void reportsTheMissesAsMisses() {
    Map<String, Verdict> verdicts =
        HerdPaper.PAPER.reproduce().apply(Work.unattended(2)).stream()
            .flatMap(section -> section.findings().stream())
            .collect(Collectors.toMap(Paper.Finding::what, Paper.Finding::verdict));
    assertThat(verdicts)
        .containsEntry("Runs that survive, %", Verdict.FITTED)
        .containsEntry("Herds only: runs that survive, %", Verdict.AGREES)
        .containsEntry("Strongest effects on cattle", Verdict.AGREES)
        .containsEntry("Which is sloughed more often", Verdict.NOT_REPRODUCED)
        .containsEntry("Starting age, herds of 101+", Verdict.NOT_REPRODUCED)
        .containsEntry("Milk deficit, L a day, herds of 1–50", Verdict.NOT_REPRODUCED);
  }
}
