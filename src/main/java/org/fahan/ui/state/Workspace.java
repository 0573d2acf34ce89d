package org.fahan.ui.state;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.fahan.study.Page;
import org.fahan.study.Preset;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.study.scenario.Scenario;
import org.fahan.study.scenario.SharedParameters;
import org.fahan.study.scenario.Viewing;
import org.fahan.text.Internal;

/** The settings of every study, the page on show, the pins, and the way back through changes. */
public final class Workspace {
  private static final int MOST_UNDONE = 200;

  private final Studies studies;
  private final ReadOnlyObjectWrapper<Scenario> scenario;
  private final ReadOnlyObjectWrapper<Map<Study<?>, Settings>> pins =
      new ReadOnlyObjectWrapper<>(Map.of());
  private final ReadOnlyBooleanWrapper dragging = new ReadOnlyBooleanWrapper();
  private final ReadOnlyIntegerWrapper jumps = new ReadOnlyIntegerWrapper();
  private final ObservableList<Step> past = FXCollections.observableArrayList();
  private final ObservableList<Step> future = FXCollections.observableArrayList();
  private final BooleanProperty linked = new SimpleBooleanProperty();
  private final SharedParameters shared;
  private Optional<Scenario> handout = Optional.empty();
  private Scenario beforeDrag;

  /** A place to go back to, and the studies whose pins were replaced on leaving it. */
  private record Step(Scenario scenario, List<Study<?>> repinned) {}

  public Workspace(Studies studies) {
    this.studies = studies;
    shared = new SharedParameters(studies);
    beforeDrag = Scenario.of(studies.all().get(0), Settings.DEFAULTS);
    scenario = new ReadOnlyObjectWrapper<>(beforeDrag);
    pins.bind(scenario.map(Workspace::firstPins));
  }

  private static Map<Study<?>, Settings> firstPins(Scenario scenario) {
    Map<Study<?>, Settings> first = new HashMap<>();
    scenario
        .viewings()
        .forEach(
            (study, viewing) ->
                viewing.pins().stream()
                    .findFirst()
                    .ifPresent(pin -> first.put(study, pin.settings())));
    return Map.copyOf(first);
  }

  public Studies studies() {
    return studies;
  }

  public ReadOnlyObjectProperty<Scenario> scenarioProperty() {
    return scenario.getReadOnlyProperty();
  }

  public Scenario scenario() {
    return scenario.get();
  }

  public Study<?> study() {
    return scenario().study();
  }

  public Page page() {
    return scenario().page();
  }

  public Settings settings() {
    return scenario().settings();
  }

  /** Each study's first pin. */
  public ReadOnlyObjectProperty<Map<Study<?>, Settings>> pins() {
    return pins.getReadOnlyProperty();
  }

  public Optional<Settings> pinned() {
    return Optional.ofNullable(pins.get().get(study()));
  }

  /** Makes this the study's only pin, or removes them all. */
  public void pin(Study<?> study, Optional<Settings> settings) {
    view(
        study,
        viewing ->
            viewing.withPins(
                settings.map(each -> new Viewing.Pin("", study.withoutControls(each))).stream()
                    .toList()));
  }

  public void togglePin() {
    pin(study(), pinned().isPresent() ? Optional.empty() : Optional.of(settings()));
  }

  /** Where the present settings stand among the pins; −1 if they are not pinned. */
  @Internal
  public int presentPin() {
    return scenario().pinned().indexOf(settings());
  }

  /** Pins the present settings beside the others, or unpins them. */
  @Internal
  public void pinOrUnpin() {
    int at = presentPin();
    view(
        study(),
        viewing ->
            at < 0
                ? viewing.plus(new Viewing.Pin("", study().withoutControls(settings())))
                : viewing.renamed(at, Optional.empty()));
  }

  /** Changes how a study is looked at, which Undo leaves alone. */
  @Internal
  public void view(Study<?> study, UnaryOperator<Viewing> change) {
    Viewing changed = change.apply(scenario().viewing(study));
    if (!changed.equals(scenario().viewing(study))) {
      scenario.set(scenario().viewed(study, changed));
    }
  }

  /** The scenario that Reset returns to: the one last opened, until a preset is chosen. */
  @Internal
  public Optional<Scenario> handout() {
    return handout;
  }

  @Internal
  public void setHandout(Optional<Scenario> opened) {
    handout = opened;
  }

  /** True from the press on a slider to its release, and while one is played. */
  public ReadOnlyBooleanProperty dragging() {
    return dragging.getReadOnlyProperty();
  }

  /** Counts the changes after which axes are fitted afresh, such as a preset. */
  public ReadOnlyIntegerProperty jumps() {
    return jumps.getReadOnlyProperty();
  }

  public void show(Study<?> study, Page page) {
    endDrag();
    scenario.set(scenario().showing(study, page));
  }

  public void change(Study<?> study, UnaryOperator<Settings> change) {
    Settings changed =
        study.settled(scenario().settings(study), change.apply(scenario().settings(study)));
    if (!changed.equals(scenario().settings(study))) {
      if (!dragging.get()) {
        remember(scenario());
      }
      scenario.set(shared.spread(scenario().with(study, changed), study, linked.get()));
    }
  }

  /** Moves the time of a page that plays. That is no change to undo. */
  void seek(Quantity time, double now) {
    scenario.set(scenario().with(study(), settings().with(time, now)));
  }

  /** Whether the tabs that are about one society share their rates. */
  @Internal
  public ReadOnlyBooleanProperty linked() {
    return linked;
  }

  /** Links only tabs that agree already, and so changes no setting. */
  @Internal
  public void restoreLink(boolean link) {
    linked.set(link && shared.agree(scenario()));
  }

  /** Linking gives the other tabs the rates of the one on show. */
  @Internal
  public void link(boolean link) {
    if (link && !studies.sameSociety(study()).isEmpty()) {
      jumpTo(shared.spread(scenario(), study(), true));
    }
    restoreLink(link);
  }

  /** Keeps the seed and the moment on show, so that what changes is the preset's doing. */
  public void apply(Preset preset) {
    Settings seeded = preset.settings().withSeed(settings().seed());
    Settings next =
        page().playback().map(each -> seeded.withCopy(each.time(), settings())).orElse(seeded);
    jumpTo(shared.spread(scenario().with(study(), next), study(), linked.get()));
  }

  /** Takes over the studies that a scenario has, and shows its page. */
  public void open(Scenario opened) {
    Scenario next = scenario().showing(opened.study(), opened.page());
    for (Study<?> study : opened.all().keySet()) {
      next = shared.spread(next.with(study, opened.settings(study)), study, linked.get());
    }
    // What the scenario itself says comes before any link.
    for (Study<?> study : opened.all().keySet()) {
      next = next.with(study, opened.settings(study));
      // A scenario that says nothing of pins can be compared with those that are there.
      next =
          opened.viewings().containsKey(study) ? next.viewed(study, opened.viewing(study)) : next;
    }
    jumpTo(next);
  }

  /** Every study's settings, those never touched too. */
  public Scenario whole() {
    Scenario whole = scenario();
    for (Study<?> study : studies.all()) {
      whole = whole.viewed(study, whole.viewing(study));
    }
    return whole;
  }

  private void jumpTo(Scenario next) {
    endDrag();
    List<Study<?>> repinned =
        next.viewings().keySet().stream()
            .filter(study -> !next.viewing(study).pins().equals(scenario().viewing(study).pins()))
            .toList();
    if (differs(next) || !repinned.isEmpty()) {
      remember(new Step(scenario(), repinned));
    }
    land(next);
  }

  private void land(Scenario next) {
    linked.set(linked.get() && shared.agree(next));
    jumps.set(jumps.get() + 1);
    scenario.set(next);
  }

  void beginDrag() {
    if (!dragging.get()) {
      beforeDrag = scenario();
      dragging.set(true);
    }
  }

  void endDrag() {
    if (dragging.get() && differs(beforeDrag)) {
      remember(beforeDrag);
    }
    dragging.set(false);
  }

  private boolean differs(Scenario other) {
    return Stream.concat(scenario().all().keySet().stream(), other.all().keySet().stream())
        .anyMatch(study -> !scenario().settings(study).equals(other.settings(study)));
  }

  private void remember(Scenario before) {
    remember(new Step(before, List.of()));
  }

  private void remember(Step before) {
    past.add(before);
    past.remove(0, Math.max(0, past.size() - MOST_UNDONE));
    future.clear();
  }

  public void forgetHistory() {
    past.clear();
    future.clear();
  }

  public void undo() {
    travel(past, future);
  }

  public void redo() {
    travel(future, past);
  }

  private void travel(List<Step> from, List<Step> to) {
    endDrag();
    if (!from.isEmpty()) {
      Step step = from.remove(from.size() - 1);
      Scenario next = step.scenario();
      // Both directions show the page on which the change was made.
      to.add(new Step(scenario().showing(next.study(), next.page()), step.repinned()));
      Scenario back = new Scenario(next.study(), next.page(), next.all());
      for (Study<?> study : scenario().viewings().keySet()) {
        back = back.viewed(study, scenario().viewing(study));
      }
      for (Study<?> study : step.repinned()) {
        back = back.viewed(study, next.viewing(study));
      }
      land(back);
    }
  }

  public BooleanBinding nothingToUndo() {
    return Bindings.isEmpty(past);
  }

  public BooleanBinding nothingToRedo() {
    return Bindings.isEmpty(future);
  }
}
