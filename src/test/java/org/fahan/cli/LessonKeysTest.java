package org.fahan.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fahan.study.Work;
import org.fahan.study.lesson.Answer;
import org.fahan.study.lesson.Lessons;
import org.fahan.study.lesson.Teller;
import org.fahan.text.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A number's key is the figure that its explanation gives. */
class LessonKeysTest {
  private static final Path RELEASED =
      Path.of("src/test/resources/format-2/lessons/sepaade.lesson");

  @TempDir Path folder;

  private static boolean isRight(String number) {
    return new Teller(Lessons.builtIn("sepaade", Shell.STUDIES).steps().get(3), Work.unattended(1))
        .mark(Answer.BLANK.predicting(0, number, ""))
        .right()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "1.4,true",
    "1.33,true",
    "1.23,true",
    "1.43,true",
    "1.22,false",
    "1.15,false",
    "1,false"
  })
  void aTeeriaManHasAboutOneAndAThirdWives(String number, boolean right) {
    assertThat(isRight(number)).isEqualTo(right);
  }

  @Test
  void aTeacherIsWarnedAndABuiltInLessonRefused() {
    assertThat(Shell.ok("lesson", RELEASED).err())
        .contains(
            "warning",
            "the key to the number is 1.15, but the explanation gives 1.33",
            "the starting value, 1.15,");
    assertThat(Shell.ok("lesson", RELEASED, "-o", folder.resolve("sheet.html")).err())
        .contains("1.33");
    assertThatThrownBy(
            () ->
                LessonCommand.checkKeys(
                    Lessons.open(RELEASED, Shell.STUDIES),
                    true,
                    new Terminal(new StringWriter(), new PrintWriter(new StringWriter()), false)))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("1.33");
    assertThat(Shell.ok("lesson sepaade").err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "growthPerPeriod with goal within 1%|It falls to about 4%.|",
        "growthPerPeriod with goal within 1%|It slows.|",
        "rStar with goal within 0.05|It falls below {rStar}.|",
        "rStar with pX=0|To {rStar with goal}, and then {rStar with pX=0}.|",
        "teeriaShare with goal|To {rStar with goal}.|the explanation gives 1.132",
        "growthPerPeriod with goal within 1%|It falls to 7.5%.|the explanation gives 7.5%",
        "growthPerPeriod with goal within 13%|To {growthPerPeriod with goal}.|the starting value,"
            + " +16.4%",
        "growthPerPeriod|From {growthPerPeriod} to {growthPerPeriod with goal}.|the explanation"
            + " gives +4.2%",
        "growthPerPeriod with pX=0.5|To {growthPerPeriod with pX=0.6}.|but the explanation gives"
      })
  void eachKindOfDoubtIsNamed(String number, String explanation, String warning)
      throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.lesson"),
            "format: 2\n"
                + "title: T\n"
                + "step: S\n"
                + "model: lineage\n"
                + "preset: symmetric\n"
                + "goal: pX=0.3125\n"
                + "number: "
                + number
                + "\nexplain: "
                + explanation);
    String said = Shell.ok("lesson", file).err();
    if (warning == null) {
      assertThat(said).isEmpty();
    } else {
      assertThat(said).contains(warning);
    }
  }
}
