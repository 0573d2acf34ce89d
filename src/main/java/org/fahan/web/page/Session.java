package org.fahan.web.page;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.fahan.study.Page;
import org.fahan.study.Preset;
import org.fahan.study.Settings;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.study.scenario.Scenario;
import org.fahan.study.scenario.SharedParameters;
import org.fahan.study.scenario.Viewing;
import org.fahan.text.Markup;
import org.fahan.web.wire.Contents;

/** The settings of every study in a page, what is on show, and what its reader has to be told. */
final class Session {
  private final Studies studies;
  private final Contents contents;
  private final List<String> messages = new ArrayList<>();
  private Scenario scenario;
  private Scenario handout;
  private boolean atStart;
  private int jumps;

  Session(Studies studies, Contents contents) {
    this.studies = studies;
    this.contents = contents;
    scenario = contents.scenario();
    handout = scenario;
  }

  Studies studies() {
    return studies;
  }

  Contents contents() {
    return contents;
  }

  Scenario scenario() {
    return scenario;
  }

  Study<?> study() {
    return scenario.study();
  }

  Settings settings() {
    return scenario.settings();
  }

  /**
   * What Reset returns to, and what the address leaves unsaid: the teacher's, or a step's start.
   */
  Scenario handout() {
    return handout;
  }

  void setHandout(Scenario other) {
    handout = other;
  }

  boolean isAtStart() {
    return atStart;
  }

  void goToStart() {
    atStart = true;
  }

  /** Counts the changes after which axes are fitted afresh. */
  int jumps() {
    return jumps;
  }

  void tell(String message) {
    messages.add(Markup.plain(message));
  }

  List<String> takeMessages() {
    List<String> taken = List.copyOf(messages);
    messages.clear();
    return taken;
  }

  void show(Study<?> study, Page page) {
    atStart = false;
    scenario = scenario.showing(study, page);
  }

  /** A reader's change, after which a matrix's entries may no longer apply. */
  void change(UnaryOperator<Settings> change) {
    set(study().settled(settings(), change.apply(settings())));
  }

  private void set(Settings settings) {
    scenario =
        new SharedParameters(studies).spread(scenario.with(study(), settings), study(), false);
  }

  void jump(Settings settings) {
    jumps++;
    set(settings);
  }

  void view(UnaryOperator<Viewing> change) {
    scenario = scenario.viewed(study(), change.apply(scenario.viewing()));
  }

  /** Takes over the study that a scenario shows, and its pins if it speaks of them. */
  void open(Scenario opened) {
    show(opened.study(), opened.page());
    jump(opened.settings());
    if (opened.viewings().containsKey(study())) {
      view(before -> opened.viewing());
    }
  }

  void restore(Scenario whole) {
    jumps++;
    atStart = false;
    scenario = whole;
  }

  /** Keeps the seed and the moment on show, so that what changes is the preset's doing. */
  void apply(Preset preset) {
    Settings seeded = preset.settings().withSeed(settings().seed());
    jump(
        scenario
            .page()
            .playback()
            .map(each -> seeded.withCopy(each.time(), settings()))
            .orElse(seeded));
  }

  void reset() {
    jump(handout.settings(study()));
    view(before -> handout.viewing(study()));
  }
}
