package org.fahan.study.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.fahan.study.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RevisionTest {
  private static final Studies STUDIES = Studies.builtIn();
  private static final String HEAD = "format: 2\ntitle: Herds and lines\n";
  private static final String GROWTH =
      "step: Growth\n"
          + "model: lineage\n"
          + "question: What happens to growth?\n"
          + "choice: It rises\n"
          + "answer: It slows\n";
  private static final String SHARE =
      "step: Shares\n"
          + "model: lineage\n"
          + "question: Which line is largest?\n"
          + "answer: The Teeria\n"
          + "choice: Line Z\n";
  private static final Workbook DONE =
      Workbook.blank(lesson(HEAD + GROWTH + SHARE))
          .with(Answer.BLANK.predicting(1, "", "").noting("first").at(Answer.Phase.EXPLAINED))
          .at(1)
          .with(Answer.BLANK.predicting(0, "", "").noting("second").at(Answer.Phase.EXPLAINED));

  private static Lesson lesson(String text) {
    return LessonReader.read("l", text, STUDIES);
  }

  private static Workbook edited(String old, String other) {
    Lesson now = lesson(DONE.lesson().text().replace(old, other));
    assertThat(Revision.sameLesson(DONE.lesson(), now)).isTrue();
    return Revision.carry(DONE, now);
  }

  @ParameterizedTest
  @CsvSource({
    "Herds and lines,Herds and lineages",
    "step: Growth,step: The long run",
    "format: 2,format: 1"
  })
  void aCorrectionThatLeavesTheQuestionsChangesNothing(String old, String other) {
    Workbook carried = edited(old, other);
    assertThat(carried.answers()).isEqualTo(DONE.answers());
    assertThat(Revision.notice(DONE, carried)).isEmpty();
  }

  @Test
  void aChoiceWithAnotherNumberIsAnotherChoice() {
    String text = HEAD + GROWTH.replace("It rises", "About 35%").replace("It slows", "About 55%");
    Workbook book =
        Workbook.blank(lesson(text))
            .with(Answer.BLANK.predicting(0, "", "").at(Answer.Phase.EXPLAINED));
    Answer carried = Revision.carry(book, lesson(text.replace("35%", "45%"))).answers().get(0);
    assertThat(carried.choice()).isEqualTo(-1);
    assertThat(carried.phase()).isEqualTo(Answer.Phase.PREDICT);
    assertThat(carried.revised()).contains("About 35%");
  }

  @Test
  void aQuestionThatIsTurnedRoundMayBeAnsweredAgainButAMendedKeyOnlyMarksAgain() {
    String swapped =
        DONE.lesson().text().replace("choice: It rises\nanswer:", "answer: It rises\nchoice:");
    assertThat(Revision.carry(DONE, lesson(swapped)).answers()).isEqualTo(DONE.answers());
    assertThat(
            Revision.carry(DONE, lesson(swapped.replace("to growth", "to decline")))
                .answers()
                .get(0)
                .phase())
        .isEqualTo(Answer.Phase.PREDICT);
  }

  @Test
  void answersFollowTheirStepsAndChoices() {
    Workbook carried =
        Revision.carry(
            DONE,
            lesson(
                HEAD
                    + SHARE
                    + GROWTH.replace(
                        "choice: It rises\nanswer: It slows",
                        "answer: It slows\nchoice: It rises")));
    assertThat(carried.answers()).extracting(Answer::notes).containsExactly("second", "first");
    assertThat(carried.answers()).extracting(Answer::choice).containsExactly(0, 0);
    assertThat(carried.step()).isZero();
    assertThat(Revision.notice(DONE, carried)).isEmpty();
  }

  @Test
  void theStudentIsToldOfAQuestionThatChanged() {
    Workbook carried = edited("to growth", "to the growth");
    assertThat(carried.answers().get(0).choice()).isEqualTo(1);
    assertThat(carried.answers().get(0).revised())
        .contains("“What happens to growth?”", "It slows");
    assertThat(Revision.notice(DONE, carried))
        .contains("step 1 has changed")
        .doesNotContain("step 2");
  }

  @Test
  void aChoiceThatIsGoneIsNotTakenForTheOneInItsPlace() {
    Answer answer = edited("answer: It slows", "choice: Nothing at all").answers().get(0);
    assertThat(List.of(answer.choice(), answer.phase(), answer.notes()))
        .containsExactly(-1, Answer.Phase.PREDICT, "first");
    assertThat(answer.revised()).contains("It slows");
  }

  @Test
  void sheIsToldOfAStepThatIsGone() {
    assertThat(Revision.notice(DONE, edited(GROWTH, ""))).contains("“Growth” is no longer");
  }

  @Test
  void aTitleAloneMakesNoLessonTheSame() {
    assertThat(
            Revision.sameLesson(
                DONE.lesson(), lesson(HEAD + "step: Cattle\nmodel: lineage\nquestion: Why?\n")))
        .isFalse();
  }

  @Test
  void eachBuiltInLessonOfTheLastReleaseIsKnownAsItselfAndNoOther() {
    for (String id : Lessons.ids().stream().filter(each -> !each.equals("herds-help")).toList()) {
      Lesson old =
          Lessons.open(Path.of("src/test/resources/format-2/lessons", id + ".lesson"), STUDIES);
      assertThat(
              Lessons.ids().stream()
                  .filter(other -> Revision.sameLesson(old, Lessons.builtIn(other, STUDIES))))
          .containsExactly(id);
      assertThat(Lessons.asNow(old, STUDIES).text()).isEqualTo(Lessons.builtIn(id, STUDIES).text());
    }
  }

  @Test
  void aRewordedChoiceKeepsItsVerdict() {
    Answer answer = edited("It slows", "There is less of it").answers().get(0);
    assertThat(List.of(answer.choice(), answer.phase())).containsExactly(1, Answer.Phase.EXPLAINED);
    assertThat(answer.revised()).contains("It slows");
  }

  @Test
  void idsOutliveAnyRewording() {
    Lesson now =
        lesson(
            "format: 2\ntitle: Week 3\nid: Herds and lines\n"
                + SHARE
                + "step: Camels\nid: growth\nmodel: lineage\nquestion: Say why.\n");
    assertThat(
            Revision.maybeSame(DONE.lesson().text(), now)
                && Revision.sameLesson(DONE.lesson(), now))
        .isTrue();
    assertThat(Revision.carry(DONE, now).answers())
        .extracting(Answer::notes)
        .containsExactly("second", "first");
  }
}
