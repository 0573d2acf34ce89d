package org.fahan.study.audit.herds;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.fahan.study.Evaluation;
import org.fahan.study.Paper.Finding;
import org.fahan.study.Paper.Verdict;
import org.fahan.study.Settings;
import org.fahan.study.Work;
import org.fahan.study.herds.HerdParameters;
import org.fahan.study.herds.HerdPresets;
import org.fahan.study.herds.HerdsStudy;
import org.fahan.text.Table;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HerdPaperTest {
  /**
   * Table 3 prints 21.16 with an sd of 2.34 over 152 runs, so rounding and sampling explain 0.531
   * and a tenth is 2.116. The 77.12 of Table 1 was fitted to; Figure 3's 0.5619 has no sd.
   */
  @ParameterizedTest
  @CsvSource({
    "sloughedHerds, 20.64, AGREES, ''", "sloughedHerds, 20.62, CLOSE, ' ≈'",
        "sloughedHerds, 19.5, CLOSE, ' ≈'",
    "sloughedHerds, 23.27, CLOSE, ' ≈'", "sloughedHerds, 23.28, NOT_REPRODUCED, ' ✗'",
        "sloughedHerds, NaN, NOT_REPRODUCED, ' ✗'",
    "HERD_SIZE.MIDDLING, 77, FITTED, ''", "HERD_SIZE.MIDDLING, 74, FITTED, ' ≈'",
        "HERD_SIZE.MIDDLING, 69, NOT_REPRODUCED, ' ✗'",
    "herdRSquared, 0.56194, AGREES, ''", "herdRSquared, 0.563, CLOSE, ' ≈'"
  })
  void judgesAndMarksAFigureAsTheLegendSays(String id, double ours, Verdict verdict, String mark) {
    ComparedFigure figure = ComparedFigure.of("", id, ours);

    assertThat(figure.verdict()).isEqualTo(verdict);
    assertThat(TablesPage.ours("x", List.of(figure)).text()).isEqualTo("x" + mark);
  }

  @Test
  @Tag("slow")
  void reportsEachVerdictWithItsReason() {
    List<Finding> findings =
        HerdPaper.PAPER.reproduce().apply(Work.unattended(2)).stream()
            .flatMap(section -> section.findings().stream())
            .toList();

    assertThat(findings.stream().collect(Collectors.toMap(Finding::what, Finding::verdict)))
        .containsEntry("Runs that survive, %", Verdict.FITTED)
        .containsEntry("Herds only: runs that survive, %", Verdict.AGREES)
        .containsEntry("Strongest effects on cattle", Verdict.AGREES)
        .containsEntry("Sloughed herds (no heir), %", Verdict.CLOSE)
        .containsEntry("People, decoupled against coupled", Verdict.SAME_DIRECTION)
        .containsEntry("Which is sloughed more often", Verdict.NOT_REPRODUCED)
        .containsEntry("Starting age, herds of 101+", Verdict.NOT_REPRODUCED)
        .containsEntry("Milk deficit, L a day, herds of 1–50", Verdict.NOT_REPRODUCED);
    assertThat(findings)
        .filteredOn(each -> each.verdict() == Verdict.AGREES)
        .noneMatch(each -> each.reason().contains("tolerance"));
    assertThat(findings)
        .filteredOn(each -> each.verdict() == Verdict.CLOSE)
        .allMatch(each -> each.reason().matches(".*(within our tolerance|is close if).*"));
  }

  @Test
  void keepsTheOldColumnOfVerdictsBesideTheReports() {
    Settings settings = HerdPresets.PUBLISHED.with(HerdParameters.RUNS, 200);
    Table table =
        new Evaluation(HerdsStudy.STUDY, settings, Work.unattended(2))
            .table(HerdPaper.FIGURES_TABLE);
    int old = table.columns().indexOf("verdict");

    assertThat(
            table.rows().stream()
                .map(row -> row.get(old).shown() + ": " + row.get(old + 1).shown())
                .distinct())
        .containsExactlyInAnyOrder(
            "close: agrees", "close: close", "close: fitted", "miss: not reproduced");
  }
}
