package org.fahan.ui.state;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.fahan.study.Page;
import org.fahan.study.Preset;
import org.fahan.study.Settings;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.study.scenario.Scenario;

/** The settings of every study, the page on show, the pins, and the way back through changes. */
public final class Workspace {
  private static final int MOST_UNDONE = 200;

  private final Studies studies;
  private final ReadOnlyObjectWrapper<Scenario> scenario;
  private final ReadOnlyObjectWrapper<Map<Study<?>, Settings>> pins =
      new ReadOnlyObjectWrapper<>(Map.of());
  private final ReadOnlyBooleanWrapper dragging = new ReadOnlyBooleanWrapper();
  private final ReadOnlyIntegerWrapper jumps = new ReadOnlyIntegerWrapper();
  private final ObservableList<Scenario> past = FXCollections.observableArrayList();
  private final ObservableList<Scenario> future = FXCollections.observableArrayList();
  private Scenario beforeDrag;

  public Workspace(Studies studies) {
    this.studies = studies;
    beforeDrag = Scenario.of(studies.all().get(0), Settings.DEFAULTS);
    scenario = new ReadOnlyObjectWrapper<>(beforeDrag);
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

  public ReadOnlyObjectProperty<Map<Study<?>, Settings>> pins() {
    return pins.getReadOnlyProperty();
  }

  public Optional<Settings> pinned() {
    return Optional.ofNullable(pins.get().get(study()));
  }

  public void pin(Study<?> study, Optional<Settings> settings) {
    Map<Study<?>, Settings> changed = new HashMap<>(pins.get());
    changed.compute(study, (key, before) -> settings.orElse(null));
    pins.set(Map.copyOf(changed));
  }

  public void togglePin() {
    pin(study(), pinned().isPresent() ? Optional.empty() : Optional.of(settings()));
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
    Settings changed = change.apply(scenario().settings(study));
    if (!changed.equals(scenario().settings(study))) {
      if (!dragging.get()) {
        remember(scenario());
      }
      scenario.set(scenario().with(study, changed));
    }
  }

  /** Keeps the seed, so that what changes is the preset's doing. */
  public void apply(Preset preset) {
    jumpTo(scenario().with(study(), preset.settings().withSeed(settings().seed())));
  }

  /** Takes over the studies that a scenario has, and shows its page. */
  public void open(Scenario opened) {
    Map<Study<?>, Settings> all = new HashMap<>(scenario().all());
    all.putAll(opened.all());
    jumpTo(new Scenario(opened.study(), opened.page(), Map.copyOf(all)));
  }

  /** Every study's settings, those never touched too. */
  public Scenario whole() {
    Scenario whole = scenario();
    for (Study<?> study : studies.all()) {
      whole = whole.with(study, whole.settings(study));
    }
    return whole;
  }

  private void jumpTo(Scenario next) {
    endDrag();
    if (differs(next)) {
      remember(scenario());
    }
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

  private void travel(List<Scenario> from, List<Scenario> to) {
    endDrag();
    if (!from.isEmpty()) {
      Scenario next = from.remove(from.size() - 1);
      // Both directions show the page on which the change was made.
      to.add(scenario().showing(next.study(), next.page()));
      jumps.set(jumps.get() + 1);
      scenario.set(next);
    }
  }

  public BooleanBinding nothingToUndo() {
    return Bindings.isEmpty(past);
  }

  public BooleanBinding nothingToRedo() {
    return Bindings.isEmpty(future);
  }
}
