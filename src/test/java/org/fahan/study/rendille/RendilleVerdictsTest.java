package org.fahan.study.rendille;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fahan.study.Paper.Finding;
import org.fahan.study.Paper.Verdict;
import org.fahan.study.Work;
import org.fahan.study.agesets.Errata;
import org.fahan.study.agesets.SimulationFindings;
import org.fahan.study.calibration.CalibrationStudy;
import org.fahan.study.lineage.LineageStudy;
import org.junit.jupiter.api.Test;

/** Each verdict against the report's legend, read back from the figures that the report prints. */
class RendilleVerdictsTest {
  private static final Pattern FIGURES = Pattern.compile("−?[\\d.]+%?(, [\\d.]+)*");
  private static final Pattern TOLERANCE = Pattern.compile("within (\\d\\.\\d+)");

  private static final List<Finding> ALL =
      Stream.of(LineageStudy.STUDY, CalibrationStudy.STUDY)
          .flatMap(study -> study.papers().stream())
          .flatMap(paper -> paper.reproduce().apply(Work.unattended(1)).stream())
          .flatMap(section -> section.findings().stream())
          .toList();

  private static List<Finding> judged(Verdict verdict) {
    return ALL.stream().filter(each -> each.verdict() == verdict).toList();
  }

  private static List<Finding> figures(Verdict verdict) {
    return judged(verdict).stream()
        .filter(each -> FIGURES.matcher(each.published()).matches())
        .toList();
  }

  /** The largest gap between a printed figure and ours, each in its own unit. */
  private static double gap(Finding finding, ToDoubleFunction<BigDecimal> unit) {
    Function<String, List<BigDecimal>> read =
        text ->
            Arrays.stream(text.replace("%", "").replace('−', '-').split(", "))
                .map(BigDecimal::new)
                .toList();
    List<BigDecimal> printed = read.apply(finding.published());
    List<BigDecimal> ours = read.apply(finding.ours());
    return IntStream.range(0, printed.size())
        .mapToDouble(
            i ->
                printed.get(i).subtract(ours.get(i)).abs().doubleValue()
                    / unit.applyAsDouble(printed.get(i)))
        .max()
        .orElseThrow();
  }

  private static double lastDigits(Finding finding) {
    return gap(finding, printed -> printed.ulp().doubleValue());
  }

  @Test
  void aFigureAgreesOnlyIfOursRoundsToIt() {
    assertThat(figures(Verdict.AGREES))
        .hasSizeGreaterThan(20)
        .allSatisfy(each -> assertThat(lastDigits(each)).isLessThan(0.5 + 1e-9));
  }

  @Test
  void aCloseOrFittedFigureLiesWithinTheToleranceThatItsReasonGives() {
    assertThat(judged(Verdict.CLOSE))
        .hasSize(3)
        .allSatisfy(each -> assertThat(lastDigits(each)).isGreaterThan(0.5));
    assertThat(Stream.concat(judged(Verdict.CLOSE).stream(), judged(Verdict.FITTED).stream()))
        .allSatisfy(
            each -> {
              Matcher tolerance = TOLERANCE.matcher(each.reason());
              if (tolerance.find()) {
                assertThat(gap(each, printed -> 1))
                    .isLessThan(Double.parseDouble(tolerance.group(1)));
              } else {
                assertThat(each.reason()).startsWith("Ours rounds to the printed figure.");
                assertThat(lastDigits(each)).isLessThan(0.5 + 1e-9);
              }
            });
  }

  @Test
  void theTableThatChoseOurSampleIsNoTest() {
    assertThat(ALL.stream().filter(each -> each.what().startsWith("p, p_{X} and NSR")))
        .hasSize(11)
        .extracting(Finding::verdict)
        .containsOnly(Verdict.FITTED, Verdict.MISPRINT);
  }

  @Test
  void onlyTheKnownSlipsAndWrongGuessesFailToReproduce() {
    assertThat(judged(Verdict.NOT_REPRODUCED))
        .extracting(Finding::what)
        .containsExactly(
            "The Lemma, with p_{X} = 0",
            "Conjecture 2",
            "Conjecture 3",
            "Conjecture 1, at other rates");
    assertThat(judged(Verdict.SAME_DIRECTION))
        .extracting(Finding::what)
        .containsExactly("Simulation 2: the Teeria");
    assertThat(figures(Verdict.MISPRINT))
        .hasSize(2)
        .allSatisfy(each -> assertThat(lastDigits(each)).isGreaterThan(10));
  }

  @Test
  void whatOneReadingOfThePaperGivesIsNoMisprint() {
    assertThat(judged(Verdict.FITTED))
        .extracting(Finding::published, Finding::ours)
        .contains(tuple("−35.0%", "−35.03%"), tuple("−23.9%", "−23.94%"));
    assertThat(judged(Verdict.FITTED))
        .extracting(Finding::reason)
        .anyMatch(reason -> reason.contains("limit is −37.34%"))
        .anyMatch(reason -> reason.contains("limit is −26.88%"))
        .anyMatch(reason -> reason.contains("sets 10 to 12 give 1.082"));
  }

  @Test
  void theFirstReleasesHelpersGiveTheSameVerdicts() {
    assertThat(Findings.figure("", "0.293", 0.2934).verdict()).isEqualTo(Verdict.AGREES);
    assertThat(Findings.figure("", "16.36%", 0.16369, 1, "").verdict()).isEqualTo(Verdict.CLOSE);
    assertThat(Findings.figure("", "16.36%", 0.16389, 1, "").verdict())
        .isEqualTo(Verdict.NOT_REPRODUCED);
    assertThat(ALL)
        .contains(Errata.sampledSets())
        .containsAll(new SimulationFindings(Work.unattended(1)).sections().get(1).findings());
  }
}
