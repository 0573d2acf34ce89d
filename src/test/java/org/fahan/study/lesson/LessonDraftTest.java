package org.fahan.study.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.fahan.marks.Course;
import org.fahan.study.FileParameter;
import org.fahan.study.Settings;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.study.Work;
import org.fahan.study.scenario.Scenario;
import org.junit.jupiter.api.Test;

class LessonDraftTest {
  private static final Studies STUDIES = Studies.builtIn();
  private static final String HOSTILE = "A {set} and \\ {lambda}\nstep: none\n# no comment | x_{1}";

  private static LessonDraft stored() {
    return new LessonDraft(
        Lessons.open(Path.of("src/test/resources/format-3/lesson.lesson"), STUDIES).text(),
        STUDIES);
  }

  @Test
  void aLessonCarriesItsOwnMatrix() {
    // The roots of x² − 0.4x − 0.75 and of x² − 0.8x − 0.75.
    assertThat(new Teller(stored().lesson().steps().get(0), Work.unattended(1)).explain().text())
        .contains("1.089", "1.354");
  }

  @Test
  void tablesComeWithAStepAndGoWithIt() throws IOException {
    Study<?> matrix = STUDIES.find("matrix");
    Settings own =
        Settings.DEFAULTS.withFile(
            (FileParameter<?>) matrix.parameter("matrix"),
            "my = \"own\".csv",
            "# mine\n\n0\t2\n 0.5\t0\n");
    LessonDraft draft = stored().added(2, "new", Scenario.of(matrix, own));
    assertThat(draft.lesson().steps().get(2).start()).isEqualTo(own);
    assertThat(draft.without(2).text()).isEqualTo(stored().text());
  }

  @Test
  void anyEditsKeepTheCommentsAndEveryOtherStep() {
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      LessonDraft draft = stored();
      List<Lesson.Step> expected = new ArrayList<>(draft.lesson().steps());
      for (int edit = 0; edit < 12; edit++) {
        int at = random.nextInt(draft.size());
        int to = random.nextInt(draft.size());
        LessonDraft.Field field = LessonDraft.Field.values()[random.nextInt(6)];
        switch (random.nextInt(4)) {
          case 0 -> {
            draft = draft.moved(at, to);
            expected.add(to, expected.remove(at));
          }
          case 1 -> {
            draft = draft.doubled(at, "copy" + edit);
            expected.add(at, expected.get(at));
          }
          case 2 -> {
            draft = draft.withChoices(at, List.of("", HOSTILE, "b"), 2);
            expected.set(at, draft.lesson().steps().get(at));
            assertThat(expected.get(at).choices()).containsExactly(HOSTILE.replace('\n', ' '), "b");
            assertThat(expected.get(at).answer()).isEqualTo(1);
          }
          default -> {
            draft = draft.with(at, field, HOSTILE);
            expected.set(at, draft.lesson().steps().get(at));
            assertThat(draft.words(at, field)).isEqualTo(HOSTILE.replace('\n', ' '));
          }
        }
        assertThat(draft.lesson().steps()).as("seed " + seed).isEqualTo(expected);
        assertThat(draft.text()).contains("# Ask this one first.\nstep:");
      }
    }
  }

  @Test
  void everyBuiltInStepCanBeSetAgainAndIsTheSame() {
    for (String id : Lessons.ids()) {
      Lesson lesson = Lessons.builtIn(id, STUDIES);
      LessonDraft draft = new LessonDraft(lesson.text(), STUDIES);
      for (int i = 0; i < draft.size(); i++) {
        Lesson.Step step = lesson.steps().get(i);
        draft = draft.startingAt(i, step.opening()).aimingAt(i, step.goal().orElse(step.start()));
        assertThat(draft.outline(i).start()).as(id + i).isEqualTo(step.start());
        assertThat(draft.outline(i).goal()).as(id + i).isEqualTo(step.goal());
      }
    }
  }

  @Test
  void answersFollowAStepWhoseTitleAndQuestionAreRewritten() {
    LessonDraft before = new LessonDraft(Course.TEXT, STUDIES);
    Lesson after =
        before
            .titled("Wholly new")
            .with(0, LessonDraft.Field.TITLE, "Other")
            .with(0, LessonDraft.Field.QUESTION, "Eh?")
            .moved(0, 1)
            .lesson();
    assertThat(Revision.sameLesson(before.lesson(), after)).isTrue();
    assertThat(Revision.steps(before.lesson(), after)).containsExactly(1, 0);
    assertThat(Revision.sameLesson(before.lesson(), before.copied("mine").lesson())).isFalse();
  }

  @Test
  void aMistakeNamesItsStep() {
    assertThatThrownBy(
            () -> stored().with(1, LessonDraft.Field.EXPLANATION, "{rStar with goal}").lesson())
        .hasMessage("Step 2: this step has no 'goal:'.");
    assertThatThrownBy(() -> stored().within(0, "much").lesson())
        .hasMessageStartingWith("Step 1: 'much' is not a tolerance");
  }
}
