package org.fahan.study.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fahan.Mutations;
import org.fahan.files.TextFiles;
import org.fahan.study.Parameter;
import org.fahan.study.Studies;
import org.fahan.study.Work;
import org.fahan.text.BadInput;
import org.fahan.text.Numbers;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class LessonsTest {
  private static final Studies STUDIES = Studies.builtIn();
  private static final Path FORMAT_1 = Path.of("src/test/resources/format-1/lesson.lesson");

  static List<String> ids() {
    return Lessons.ids();
  }

  private static Explanation explain(Lesson.Step step) {
    return new Teller(step, Work.unattended(Work.allCores())).explain();
  }

  @ParameterizedTest
  @MethodSource("ids")
  @Tag("slow")
  void everyClaimOfALessonHolds(String id) {
    Lesson lesson = Lessons.builtIn(id, STUDIES);
    assertThat(lesson.minutes().orElseThrow()).isBetween(5, 10);
    for (Lesson.Step step : lesson.steps()) {
      Explanation explanation = explain(step);
      assertThat(explanation.failures()).as(step.title()).isEmpty();
      assertThat(explanation.text())
          .as(step.title())
          .isNotBlank()
          .doesNotContain(Numbers.NOT_DEFINED);
      assertThat(new Teller(step, Work.unattended(2)).tell(step.scene()))
          .isNotBlank()
          .doesNotContain(Numbers.NOT_DEFINED);
      assertThat(new Teller(step, Work.unattended(2)).doubts()).isEmpty();
      assertThat(step.claims()).as(step.title()).isNotEmpty();
      assertThat(step.answer()).as(step.title()).isNotNegative();
    }
  }

  @Test
  void theLessonsCoverEveryTab() {
    assertThat(
            ids().stream()
                .flatMap(id -> Lessons.builtIn(id, STUDIES).steps().stream())
                .map(step -> step.study().tab().id()))
        .containsAll(STUDIES.all().stream().map(study -> study.tab().id()).toList());
  }

  @Test
  void formatOneOpensWithFiguresFromTheModel() {
    Lesson.Step step = Lessons.open(FORMAT_1, STUDIES).steps().get(0);
    assertThat(step.choices().get(step.answer())).isEqualTo("It slows");
    assertThat(step.sliders()).extracting(Parameter::id).containsExactly("pX", "p");
    assertThat(explain(step))
        .isEqualTo(
            new Explanation("With p_{X} lower, growth falls from +16.4% to +4.2%.", List.of()));
  }

  private static Lesson edited(String old, String other) throws IOException {
    assertThat(Files.readString(FORMAT_1)).contains(old);
    return LessonReader.read("l", Files.readString(FORMAT_1).replace(old, other), STUDIES);
  }

  @ParameterizedTest
  @CsvSource({"goal < growth,goal > growth", "within 0.001,within 0.00001"})
  void aFalseClaimIsReported(String old, String wrong) throws IOException {
    assertThat(explain(edited(old, wrong).steps().get(0)).failures())
        .singleElement()
        .asString()
        .contains("does not hold");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "format: 1|format: 4|line 1: this file is from a newer version",
        "model: lineage|model: linage|line 7: Unknown model 'linage'. Did you mean 'lineage'?",
        "model: lineage|# none|line 6: 'model:' is missing",
        "sliders:|slider:|Did you mean 'sliders'?",
        "pX=0.3125|pX=3|pX: '3' is out of range",
        "{growthPerPeriod}|{growth}|Unknown measure 'growth'",
        " within 0.001|``|is not a claim",
        "try: Drag|try: {rStar} Drag|only in 'scene' and 'explain'",
        "try: Drag|Drag|has no key"
      })
  void aMistakeIsNamedWithItsLine(String old, String mistake, String message) {
    assertThatThrownBy(() -> edited(old, mistake))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }

  @Test
  void damagedLessonsOpenOrAreRefusedInWords() throws IOException {
    assertThat(
            Mutations.refusals(
                Files.readAllBytes(FORMAT_1),
                5000,
                copy -> LessonReader.read("l", TextFiles.decode("l", copy), STUDIES)))
        .isBetween(1000, 4999);
  }
}
