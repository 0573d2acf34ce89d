package org.fahan.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.fahan.study.lesson.Lesson;
import org.fahan.study.lesson.Lessons;
import org.fahan.study.scenario.CaseNames;
import org.fahan.study.scenario.Viewing;
import org.junit.jupiter.api.Test;

/** What stands beside a number says what that number is. */
class WordsAgreeTest {
  private static final Studies STUDIES = Studies.builtIn();
  private static final Study<?> MATRIX = STUDIES.find("matrix");

  private static Evaluation at(Study<?> study, Settings settings) {
    return new Evaluation(study, settings, Work.unattended(1));
  }

  private static List<String> headlines(Study<?> study, Settings settings) {
    return at(study, settings).summary().headlines().stream().map(Summary.Headline::text).toList();
  }

  @Test
  void aPopulationThatKeepsGrowingIsNotSaidToHaveNoGrowth() {
    Lesson.Step step = Lessons.builtIn("largest-root", STUDIES).steps().get(3);
    assertThat(headlines(step.study(), step.goal().orElse(step.start())))
        .contains("Grows ever slower");
    Study<?> ageSets = STUDIES.find("age-sets");
    assertThat(headlines(ageSets, ageSets.preset("level-effect").settings())).contains("No growth");
  }

  @Test
  void theLineageMatrixGivesNoLifetimeFiguresThatAreNotAWomans() {
    Evaluation rendille = at(MATRIX, MATRIX.preset("rendille").settings());
    assertThat(rendille.readings().entrySet())
        .filteredOn(each -> each.getKey().id().matches("(?i)r0|net.*|generation.*"))
        .hasSizeGreaterThan(1)
        .allSatisfy(each -> assertThat(each.getValue().number()).isEmpty());
  }

  @Test
  void aMatrixOfOnesOwnGoesByItsOwnName() {
    Settings own =
        Settings.DEFAULTS.withFile(
            (FileParameter<?>) MATRIX.parameter("matrix"), "teasel.csv", "0,2\n0.5,0.1\n");
    CaseNames names =
        CaseNames.of(MATRIX, Viewing.PLAIN.plus(new Viewing.Pin("", own)), Settings.DEFAULTS);
    assertThat(names.pins().get(0)).contains("teasel").doesNotContain("turtle");
  }

  @Test
  void onlyADefaultIsCalledFitted() {
    Study<?> study = STUDIES.find("lineage");
    Parameter<?> fitted =
        study.parameters().stream()
            .filter(each -> each instanceof Quantity && each.description().provenance().marked())
            .findFirst()
            .orElseThrow();
    assertThat(ParameterHelp.badge(fitted, Settings.DEFAULTS)).isNotEmpty();
    assertThat(ParameterHelp.badge(fitted, Settings.DEFAULTS.withTyped(fitted, "0.77"))).isEmpty();
  }
}
