package org.fahan.explorer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.fahan.study.Settings;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.study.lesson.Answer;
import org.fahan.study.lesson.Lesson;
import org.fahan.study.lesson.Lessons;
import org.fahan.study.lesson.Workbook;
import org.fahan.study.scenario.Scenario;
import org.fahan.study.scenario.Viewing;
import org.junit.jupiter.api.Test;

class ExplorerTest {
  private static final Studies STUDIES = Studies.builtIn();
  private static final Study<?> LINEAGE = STUDIES.find("lineage");
  private static final Lesson LESSON = Lessons.builtIn("sepaade", STUDIES);

  private final Disk disk = new Disk();
  private Explorer explorer = disk.start(STUDIES);

  private void set(String assignment) {
    explorer.change(LINEAGE, settings -> LINEAGE.assign(settings, assignment));
  }

  private String rate() {
    return explorer.settings().text(LINEAGE.parameter("pX"));
  }

  private static void flush(Explorer explorer) {
    assertThat(explorer.work().journal().flush()).isEmpty();
  }

  private void restart() {
    flush(explorer);
    explorer = disk.start(STUDIES);
  }

  private List<String> earlier() {
    return explorer.work().earlier().get().stream().map(EarlierState::details).toList();
  }

  @Test
  void aPresetLeavesAnEarlierStateThatComesBackAfterARestart() {
    set("pX=0.1");
    set("pX=0.123");
    explorer.choose(LINEAGE.preset("symmetric"));
    restart();
    assertThat(explorer.settings()).isEqualTo(LINEAGE.preset("symmetric").settings());
    assertThat(earlier()).singleElement().asString().contains("0.123");
    explorer.work().bringBack(explorer.work().earlier().get().get(0));
    restart();
    assertThat(rate()).isEqualTo("0.123");
  }

  @Test
  void theOldestStatesGiveWayAtTheStatedBounds() {
    for (int i = 100; i < 150; i++) {
      set("pX=0." + i + "1");
      explorer.reset();
      flush(explorer);
    }
    assertThat(earlier()).hasSize(Journal.MOST_STATES - 1).first().asString().contains("0.1491");
    disk.room = 1;
    set("pX=0.5");
    flush(explorer);
    assertThat(earlier()).singleElement().asString().contains("0.1491");
  }

  @Test
  void whatCannotBeStoredIsToldOfAndStoredOnceItCan() {
    disk.fails = () -> true;
    set("pX=0.2");
    assertThat(explorer.work().journal().flush()).contains("The disk is full.");
    disk.fails = () -> false;
    restart();
    assertThat(rate()).isEqualTo("0.2");
  }

  @Test
  void aNewerReleasesStateIsToldOfAndLeftAlone() {
    set("pX=0.2");
    disk.files.put("settings.lineage.1900000000000.next", "{\"format\":9}");
    restart();
    assertThat(rate()).isEqualTo("0.2");
    assertThat(explorer.takeNotices()).singleElement().asString().contains("newer version");
    set("pX=0.4");
    restart();
    assertThat(rate()).isEqualTo("0.4");
    assertThat(disk.files).containsKey("settings.lineage.1900000000000.next");
  }

  @Test
  void resetKeepsTheReadersPinsBesideTheHandouts() {
    Viewing.Pin hers = new Viewing.Pin("Hers", LINEAGE.assign(Settings.DEFAULTS, "pX=0.9"));
    explorer.openHandout(
        Scenario.of(LINEAGE, LINEAGE.assign(Settings.DEFAULTS, "pX=0.5"))
            .viewed(LINEAGE, Viewing.PLAIN.plus(hers)));
    explorer.view(LINEAGE, viewing -> viewing.withPins(List.of()));
    set("pX=0.1");
    explorer.pinOrUnpin();
    restart();
    explorer.reset();
    assertThat(rate()).isEqualTo("0.5");
    assertThat(explorer.scenario().viewing().pins())
        .extracting(Viewing.Pin::name)
        .containsExactly("Hers", "");
  }

  @Test
  void aLessonResumesWithItsSlidersAndGivesTheOwnSettingsBack() {
    set("pX=0.2");
    explorer.lessons().start(LESSON);
    explorer.lessons().go(1);
    explorer.lessons().advance(explorer.scenario());
    set("pX=0.44");
    restart();
    assertThat(List.of(explorer.lessons().position(), rate()))
        .containsExactly("Step 2 of 5", "0.44");
    explorer.lessons().close();
    assertThat(rate()).isEqualTo("0.2");
  }

  @Test
  void aClickInASecondWindowErasesNothing() {
    explorer.lessons().start(LESSON);
    flush(explorer);
    Explorer second = disk.start(STUDIES);
    explorer.lessons().choose(1);
    explorer.lessons().note("mine, and more");
    flush(explorer);
    second.lessons().go(1);
    second.lessons().choose(2);
    flush(second);
    explorer.lessons().note("mine");
    flush(explorer);
    second.lessons().back();
    flush(second);
    restart();
    assertThat(explorer.lessons().book().answers().subList(0, 2))
        .extracting(answer -> answer.choice() + answer.notes())
        .containsExactly("1mine", "2");
  }

  @Test
  void startingAgainTwiceKeepsTheWorkAndTheNextStudentStartsClean() {
    explorer.lessons().start(LESSON);
    explorer.lessons().note("hers");
    explorer.lessons().startAgain();
    explorer.lessons().startAgain();
    restart();
    assertThat(explorer.lessons().book().isBegun()).isFalse();
    assertThat(earlier()).containsExactly("1 of 5 steps begun; “hers”");
  }

  @Test
  void notesOnAHandInComeBackAndItsAnswersAreNotStoredOrChanged() {
    Workbook hers =
        Workbook.blank(LESSON).by("A student").with(Answer.BLANK.predicting(0, "", "her reason"));
    explorer.lessons().review(hers);
    explorer.lessons().choose(1);
    explorer.lessons().note("well argued");
    assertThat(explorer.lessons().book()).isEqualTo(hers);
    restart();
    assertThat(explorer.lessons().isOpen()).isFalse();
    assertThat(disk.files.values())
        .noneMatch(text -> text.contains("her reason") || text.contains("A student"));
    explorer.lessons().review(hers);
    assertThat(explorer.lessons().notes()).isEqualTo("well argued");
    explorer.lessons().review(hers.with(hers.answer().noting("handed in again")));
    assertThat(explorer.work().earlier().get())
        .anyMatch(state -> state.details().contains("well argued"));
    explorer.lessons().start(LESSON);
    assertThat(explorer.lessons().book().isBegun()).isFalse();
  }
}
