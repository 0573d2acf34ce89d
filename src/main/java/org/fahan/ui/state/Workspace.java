package org.fahan.ui.state;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.fahan.explorer.Explorer;
import org.fahan.study.Page;
import org.fahan.study.Preset;
import org.fahan.study.Settings;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.study.scenario.Scenario;
import org.fahan.study.scenario.Viewing;
import org.fahan.text.Internal;

/** The {@link Explorer} as properties that the window can follow. */
public final class Workspace {
  private final Explorer explorer;
  private final ReadOnlyObjectWrapper<Scenario> scenario;
  private final ReadOnlyObjectWrapper<Map<Study<?>, Settings>> pins =
      new ReadOnlyObjectWrapper<>(Map.of());
  private final ReadOnlyBooleanWrapper dragging = new ReadOnlyBooleanWrapper();
  private final ReadOnlyIntegerWrapper jumps = new ReadOnlyIntegerWrapper();
  private final ReadOnlyBooleanWrapper linked = new ReadOnlyBooleanWrapper();
  private final ReadOnlyIntegerWrapper changes = new ReadOnlyIntegerWrapper();

  public Workspace(Studies studies) {
    explorer = new Explorer(studies);
    scenario = new ReadOnlyObjectWrapper<>(explorer.scenario());
    pins.bind(scenario.map(Workspace::firstPins));
    explorer.listen(this::publish);
  }

  private void publish() {
    linked.set(explorer.isLinked());
    dragging.set(explorer.isDragging());
    jumps.set(explorer.jumps());
    scenario.set(explorer.scenario());
    changes.set(changes.get() + 1);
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

  @Internal
  public Explorer explorer() {
    return explorer;
  }

  /** Counts every change of the explorer, after the other properties have followed it. */
  @Internal
  public ReadOnlyIntegerProperty changes() {
    return changes.getReadOnlyProperty();
  }

  public Studies studies() {
    return explorer.studies();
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
    explorer.view(
        study,
        viewing ->
            viewing.withPins(
                settings.map(each -> new Viewing.Pin("", study.withoutControls(each))).stream()
                    .toList()));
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

  @Internal
  public ReadOnlyBooleanProperty linked() {
    return linked.getReadOnlyProperty();
  }

  public void show(Study<?> study, Page page) {
    explorer.show(study, page);
  }

  public void change(Study<?> study, UnaryOperator<Settings> change) {
    explorer.change(study, change);
  }

  public void apply(Preset preset) {
    explorer.apply(preset);
  }

  public void open(Scenario opened) {
    explorer.open(opened);
  }

  public Scenario whole() {
    return explorer.whole();
  }

  public void forgetHistory() {
    explorer.forgetHistory();
  }

  public void undo() {
    explorer.undo();
  }

  public void redo() {
    explorer.redo();
  }

  public BooleanBinding nothingToUndo() {
    return Bindings.createBooleanBinding(() -> !explorer.canUndo(), changes);
  }

  public BooleanBinding nothingToRedo() {
    return Bindings.createBooleanBinding(() -> !explorer.canRedo(), changes);
  }
}
