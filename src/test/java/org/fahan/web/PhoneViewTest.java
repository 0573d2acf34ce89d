package org.fahan.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fahan.study.Page;
import org.fahan.study.Study;
import org.fahan.study.lesson.Lesson;
import org.fahan.study.lesson.Lessons;
import org.fahan.study.lesson.Pupil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What a reader needs is in view on a phone, and legible. {@code -Dfahan.shots=FOLDER} keeps a
 * picture of each screen.
 */
class PhoneViewTest extends InBrowser {
  private final List<String> faults = new ArrayList<>();
  private Phone phone;
  private String size;
  private boolean upright;

  @BeforeEach
  void needsChromium() {
    assumeTrue(!Browser.FIREFOX, "Only Chromium can be made a phone");
  }

  private void hold(int width, int height) {
    phone = new Phone(browser, width, height);
    size = width + "x" + height;
    upright = height > width;
  }

  private void look(String screen, List<String> needed) throws IOException {
    Stream.concat(
            (upright ? phone.smallText() : List.<String>of()).stream(),
            needed.stream().flatMap(each -> phone.hidden(each).stream()))
        .forEach(fault -> faults.add(size + " " + screen + ": " + fault));
    String shots = System.getProperty("fahan.shots");
    if (shots != null) {
      browser.screenshot(
          Files.createDirectories(Path.of(shots)).resolve(size + "-" + screen + ".png"));
    }
  }

  /** Turns from one phone to the other, so that each step is computed once. */
  private void lookOnBoth(String screen, List<String> needed) throws IOException {
    look(screen, needed);
    hold(size.startsWith("390") ? 360 : 390, size.startsWith("390") ? 640 : 844);
    browser.settle();
    look(screen, needed);
  }

  @Test
  void everyStepOfEveryLesson() throws IOException {
    hold(390, 844);
    browser.open(explorer, "");
    for (String id : Lessons.ids()) {
      // In the page these take minutes, and their screens are laid out as the others' are.
      if (id.matches("malaria.*|herds-(inheritance|help)")
          && !Boolean.getBoolean("fahan.thorough")) {
        continue;
      }
      Lesson lesson = Lessons.builtIn(id, STUDIES);
      browser.go("lesson=" + id);
      List<Pupil.Turn> turns = Pupil.turns(lesson, true);
      for (int i = 0; i < turns.size(); i++) {
        take(lesson.steps().get(i), turns.get(i), id + "-" + (i + 1));
      }
    }
    assertThat(faults).isEmpty();
  }

  private void take(Lesson.Step step, Pupil.Turn turn, String name) throws IOException {
    lookOnBoth(name + "a", List.of("#lesson-question", ".choice", "#lesson-next"));
    phone.tap(phone.at("label.choice:nth-child(" + (turn.choice() + 1) + ")", 0.5, 0.5));
    if (!turn.number().isEmpty()) {
      browser.press("#lesson-number", turn.number() + " wives");
    }
    if (turn.reason()) {
      browser.press("#lesson-reason", "A reason.");
    }
    phone.tap("#lesson-next");
    if (!browser.has(".explanation")) {
      List<String> needed = new ArrayList<>(List.of("#lesson-task", "#headlines", "#lesson-next"));
      step.chart()
          .or(step::focus)
          .ifPresentOrElse(
              chart -> needed.add("#chart-" + chart.id()), () -> needed.add(".card:not([hidden])"));
      step.goal()
          .ifPresent(
              goal ->
                  step.sliders().stream()
                      .filter(each -> !goal.text(each).equals(step.start().text(each)))
                      .forEach(
                          each ->
                              needed.add(
                                  ":is(.control, .play-bar):has([name=" + each.id() + "])")));
      lookOnBoth(name + "b", needed);
      browser.next(() -> phone.tap("#lesson-next"));
    }
    assertThat(browser.text("#lesson-verdict")).as(name).startsWith(turn.verdict());
    lookOnBoth(
        name + "c",
        turn.reason() ? List.of("#lesson-verdict", "#lesson-said") : List.of("#lesson-verdict"));
    phone.tap("#lesson-next");
  }

  @ParameterizedTest
  @CsvSource({"390,844", "360,640", "844,390", "800,600"})
  void everyFrontPage(int width, int height) throws IOException {
    hold(width, height);
    browser.open(explorer, "");
    look("start", List.of("#start-title"));
    for (Study<?> study : STUDIES.all()) {
      for (Page page : study.pages()) {
        if (page.depth() == Page.Depth.MAIN && page.text().isEmpty()) {
          browser.go("model=" + study.id() + "&page=" + page.id());
          List<String> needed =
              new ArrayList<>(
                  List.of("#headlines", "#panel > :nth-child(1 of .group) .control:first-of-type"));
          page.playback().ifPresent(playback -> needed.add("#play"));
          if (study.id().equals("lineage") && page.id().equals("overview") && upright) {
            needed.addAll(List.of("#chart-populations", "#chart-roots"));
          } else if (page.playback().isPresent() || !upright) {
            needed.add("#chart-" + page.charts().get(0).id());
          }
          look(study.id() + "-" + page.id(), needed);
        }
      }
    }
    assertThat(faults).isEmpty();
  }
}
