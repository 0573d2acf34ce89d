package org.fahan.explorer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.fahan.chart.Comparison;
import org.fahan.study.Invitation;
import org.fahan.study.Page;
import org.fahan.study.Parameter;
import org.fahan.study.Preset;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.study.TabPages;
import org.fahan.study.scenario.Scenario;
import org.fahan.study.scenario.SharedParameters;
import org.fahan.study.scenario.Viewing;

/** The settings of every study, the page on show and the pins, and the actions that change them. */
public final class Explorer {
  private final Studies studies;
  private final SharedParameters shared;
  private final Map<Study<?>, Scenario> lastSeen = new HashMap<>();
  private final List<String> notices = new ArrayList<>();
  private final StoredSettings stored;
  private final StoredWork work;
  private final LessonFlow lessons;
  private final Writing writing;
  private final PlaybackClock clock = new PlaybackClock(this);
  private Runnable listener = () -> {};
  private Map<Study<?>, Preset> lastPreset = new HashMap<>();
  private History history = new History();
  private Scenario scenario;
  private Optional<Scenario> handout = Optional.empty();
  private Optional<Scenario> beforeDrag = Optional.empty();
  private Optional<Own> own = Optional.empty();
  private boolean linked;
  private int jumps;

  /** The reader's own state, while a lesson has the floor. */
  private record Own(
      Scenario scenario,
      Optional<Scenario> handout,
      boolean linked,
      History history,
      Map<Study<?>, Preset> lastPreset) {}

  public Explorer(Studies studies) {
    this(studies, new Journal(), Optional.empty());
  }

  /**
   * {@code given} is what a web page was made with. Its reader's settings are kept apart from those
   * of any other page.
   */
  public Explorer(Studies studies, Journal journal, Optional<Scenario> given) {
    this.studies = studies;
    shared = new SharedParameters(studies);
    scenario = given.orElseGet(() -> Scenario.of(studies.all().get(0), Settings.DEFAULTS));
    handout = given;
    stored = new StoredSettings(studies, journal, given);
    lessons = new LessonFlow(this, journal);
    writing = new Writing(this, journal);
    work = new StoredWork(this, journal, stored);
  }

  /** The listener is told after each change. */
  public void listen(Runnable other) {
    listener = other;
  }

  void changed() {
    work.notePlace();
    listener.run();
  }

  public TabPages pages() {
    return TabPages.of(studies, study(), scenario.page(), settings());
  }

  public Studies studies() {
    return studies;
  }

  public LessonFlow lessons() {
    return lessons;
  }

  public Writing writing() {
    return writing;
  }

  public PlaybackClock clock() {
    return clock;
  }

  public StoredWork work() {
    return work;
  }

  public Scenario scenario() {
    return scenario;
  }

  /** As it will be once no lesson is open. */
  Scenario ownScenario() {
    return own.map(Own::scenario).orElse(scenario);
  }

  public Study<?> study() {
    return scenario.study();
  }

  public Settings settings() {
    return scenario.settings();
  }

  /** Every study's settings, those never touched too. */
  public Scenario whole() {
    Scenario whole = scenario;
    for (Study<?> study : studies.all()) {
      whole = whole.viewed(study, whole.viewing(study));
    }
    return whole;
  }

  /** Counts the changes after which axes are fitted afresh, such as a preset. */
  public int jumps() {
    return jumps;
  }

  public void tell(String notice) {
    if (!notice.isEmpty() && !notices.contains(notice)) {
      notices.add(notice);
    }
  }

  public boolean hasNotices() {
    return !notices.isEmpty();
  }

  /** What the reader has yet to be told. */
  public List<String> takeNotices() {
    List<String> taken = List.copyOf(notices);
    notices.clear();
    return taken;
  }

  private void set(Scenario next, StoredSettings.Cause cause) {
    Scenario before = scenario;
    scenario = next;
    stored.changed(before, next, cause, own.isPresent());
    if (!next.page().equals(before.page()) || !next.study().equals(before.study())) {
      lastSeen.put(
          before.study().tab(),
          Scenario.of(before.study(), Settings.DEFAULTS).showing(before.study(), before.page()));
      clock.pause();
    }
    changed();
  }

  public void show(Study<?> study, Page page) {
    endDrag();
    set(scenario.showing(study, page), StoredSettings.Cause.LOOK);
  }

  /** Opens a tab as its card offers it, unless the reader has settings of her own there. */
  public void explore(Study<?> tab) {
    Settings now = scenario.settings(tab);
    boolean untouched =
        own.isEmpty()
            && !lastSeen.containsKey(tab)
            && !study().tab().equals(tab)
            && handout.filter(opened -> !opened.settings(tab).equals(Settings.DEFAULTS)).isEmpty()
            && tab.differences(Settings.DEFAULTS, now).stream()
                .allMatch(each -> shared.isShared(tab, each));
    show(tab, tab.openingPage());
    tab.invitation()
        .map(Invitation::preset)
        .filter(id -> untouched && !id.isEmpty())
        .map(tab::preset)
        .ifPresent(
            preset -> {
              Settings next = now;
              for (Parameter<?> each : preset.settings().allSet()) {
                next = next.withCopy(each, preset.settings());
              }
              lastPreset.put(tab, preset);
              land(scenario.with(tab, next), StoredSettings.Cause.JUMP);
            });
  }

  /** Goes back to the page on which a tab was left. */
  public void showTab(Study<?> tab) {
    if (!study().tab().equals(tab)
        && !lastSeen.containsKey(tab)
        && (!scenario.all().containsKey(tab)
            || !scenario.settings(tab).equals(Settings.DEFAULTS))) {
      explore(tab);
      return;
    }
    Scenario last =
        study().tab().equals(tab)
            ? scenario
            : lastSeen.getOrDefault(
                tab, Scenario.of(tab, Settings.DEFAULTS).showing(tab, tab.openingPage()));
    show(last.study(), last.page());
  }

  /** An edit, after which a matrix's entries may no longer apply. */
  public void change(Study<?> study, UnaryOperator<Settings> change) {
    Settings changed =
        study.settled(scenario.settings(study), change.apply(scenario.settings(study)));
    if (!changed.equals(scenario.settings(study))) {
      Scenario next = shared.spread(scenario.with(study, changed), study, linked);
      if (!isDragging()) {
        history.remember(scenario, next);
      }
      set(next, StoredSettings.Cause.EDIT);
    }
  }

  /** Moves the time of a page that plays. That is no change to undo. */
  void seek(Quantity time, double now) {
    set(scenario.with(study(), settings().with(time, now)), StoredSettings.Cause.LOOK);
  }

  public boolean isDragging() {
    return beforeDrag.isPresent();
  }

  /** All edits up to the end of the drag are one to Undo. */
  public void beginDrag() {
    if (!isDragging()) {
      beforeDrag = Optional.of(scenario);
      changed();
    }
  }

  public void endDrag() {
    beforeDrag.ifPresent(
        before -> {
          history.remember(before, scenario);
          beforeDrag = Optional.empty();
          changed();
        });
  }

  /** Changes how a study is looked at, which Undo leaves alone. */
  public void view(Study<?> study, UnaryOperator<Viewing> change) {
    Viewing before = scenario.viewing(study);
    Viewing changed = change.apply(before);
    if (!changed.equals(before)) {
      set(
          scenario.viewed(study, changed),
          changed.pins().equals(before.pins())
              ? StoredSettings.Cause.LOOK
              : StoredSettings.Cause.EDIT);
    }
  }

  /** Where the present settings stand among the pins; −1 if they are not pinned. */
  public int presentPin() {
    return scenario.pinned().indexOf(settings());
  }

  /** Pins the present settings beside the others, or unpins them. */
  public void pinOrUnpin() {
    int at = presentPin();
    view(
        study(),
        viewing ->
            at < 0
                ? viewing.plus(new Viewing.Pin("", study().withoutControls(settings())))
                : viewing.renamed(at, Optional.empty()));
  }

  /** Whether the tabs that are about one society share their rates. */
  public boolean isLinked() {
    return own.map(Own::linked).orElse(linked);
  }

  /** Links only tabs that agree already, and so changes no setting. */
  public void restoreLink(boolean link) {
    linked = link && shared.agree(scenario);
    changed();
  }

  /** Linking gives the other tabs the rates of the one on show. */
  public void link(boolean link) {
    if (link && !studies.sameSociety(study()).isEmpty()) {
      jumpTo(shared.spread(scenario, study(), true));
    }
    restoreLink(link);
  }

  /**
   * What Reset returns to: the scenario last opened, until a preset is chosen; or a step's start.
   */
  public Optional<Scenario> handout() {
    return handout;
  }

  void setHandout(Optional<Scenario> next) {
    if (own.isEmpty()) {
      stored.handoutChanged(next);
    }
    handout = next;
  }

  /** Reset then returns to the preset, in this study. */
  public void choose(Preset preset) {
    setHandout(handout.flatMap(opened -> opened.without(study())));
    apply(preset);
  }

  /** Keeps the seed and the moment on show, so that what changes is the preset's doing. */
  public void apply(Preset preset) {
    Settings seeded = preset.settings().withSeed(settings().seed());
    Settings next =
        scenario
            .page()
            .playback()
            .map(each -> seeded.withCopy(each.time(), settings()))
            .orElse(seeded);
    jumpTo(shared.spread(scenario.with(study(), next), study(), linked));
  }

  /** Back to the handout or the last preset. The reader's pins stay, after the handout's. */
  public void reset() {
    Study<?> study = study();
    Optional<Scenario> start = handout.filter(opened -> opened.all().containsKey(study));
    if (start.isEmpty()) {
      apply(lastPreset.getOrDefault(study, study.presets().get(0)));
      return;
    }
    Viewing theirs = start.get().viewing(study);
    List<Viewing.Pin> mine = scenario.viewing().pins();
    Stream<Viewing.Pin> lost =
        theirs.pins().stream()
            .filter(pin -> mine.stream().noneMatch(each -> each.settings().equals(pin.settings())));
    List<Viewing.Pin> pins = new ArrayList<>(mine);
    lost.limit((long) Comparison.MOST_PINS - mine.size())
        .forEach(pin -> pins.add(Math.min(pins.size(), theirs.pins().indexOf(pin)), pin));
    open(start.get().showing(study, scenario.page()).alone().viewed(study, theirs.withPins(pins)));
  }

  /** Opens a scenario from a file. Reset then returns to it. */
  public void openHandout(Scenario opened) {
    lessons.close();
    open(opened);
    setHandout(Optional.of(opened));
  }

  /** Takes over the studies that a scenario has, and shows its page. */
  public void open(Scenario opened) {
    jumpTo(merged(opened));
  }

  private Scenario merged(Scenario opened) {
    Scenario next = scenario.showing(opened.study(), opened.page());
    for (Study<?> study : opened.all().keySet()) {
      next = shared.spread(next.with(study, opened.settings(study)), study, linked);
    }
    // What the scenario itself says comes before any link.
    for (Study<?> study : opened.all().keySet()) {
      next = next.with(study, opened.settings(study));
      // A scenario that says nothing of pins can be compared with those that are there.
      next =
          opened.viewings().containsKey(study) ? next.viewed(study, opened.viewing(study)) : next;
    }
    return next;
  }

  private void jumpTo(Scenario next) {
    endDrag();
    history.remember(scenario, next);
    notePreset(next, next.study());
    land(next, StoredSettings.Cause.JUMP);
  }

  /**
   * Reset returns to a preset that was chosen or opened, and not to one that a slider has passed.
   */
  private void notePreset(Scenario next, Study<?> study) {
    study.presetOf(next.settings(study)).ifPresent(preset -> lastPreset.put(study, preset));
  }

  private void land(Scenario next, StoredSettings.Cause cause) {
    linked = linked && shared.agree(next);
    jumps++;
    set(next, cause);
  }

  public boolean canUndo() {
    return history.canUndo();
  }

  public boolean canRedo() {
    return history.canRedo();
  }

  public void undo() {
    endDrag();
    history.undo(scenario).ifPresent(back -> land(back, StoredSettings.Cause.JUMP));
  }

  public void redo() {
    endDrag();
    history.redo(scenario).ifPresent(forth -> land(forth, StoredSettings.Cause.JUMP));
  }

  public void forgetHistory() {
    history = new History();
    changed();
  }

  /** Takes up what was stored, which need not be stored again. */
  void restore(Scenario whole, Optional<Scenario> itsHandout) {
    handout = itsHandout;
    whole.all().keySet().stream()
        .filter(study -> !lastPreset.containsKey(study))
        .forEach(study -> notePreset(whole, study));
    land(whole, StoredSettings.Cause.RESTORING);
  }

  /** Shows a lesson's step, and sets the reader's own state aside if it is the first. */
  void stage(Scenario start, Scenario shown) {
    endDrag();
    own =
        own.or(
            () ->
                Optional.of(
                    new Own(scenario, handout, linked, history, new HashMap<>(lastPreset))));
    linked = false;
    handout = Optional.of(start);
    history = new History();
    land(merged(shown), StoredSettings.Cause.JUMP);
  }

  /** Brings back the reader's own state after a lesson. */
  void leaveStage() {
    endDrag();
    own.ifPresent(
        before -> {
          own = Optional.empty();
          stored.sealTrials();
          history = before.history();
          lastPreset = before.lastPreset();
          linked = before.linked();
          restore(before.scenario(), before.handout());
        });
  }
}
