package org.fahan.ui.widgets;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.layout.Pane;
import org.fahan.study.Parameter;
import org.fahan.study.Settings;
import org.fahan.study.Study;
import org.fahan.text.Internal;
import org.fahan.ui.state.Desk;

/**
 * The controls at the head of a pane, for parameters that may come, go or change with the settings.
 * One that stays the same is left alone, since a hand may be on it.
 */
@Internal
public final class ControlList {
  private final Desk desk;
  private final Study<?> study;
  private final Pane pane;
  private final boolean inStrip;
  private final Function<Settings, List<Parameter<?>>> parameters;
  private Map<List<?>, ParameterControl> controls = Map.of();

  /** {@code parameters} gives each as it is {@link Parameter#at at} the settings. */
  public ControlList(
      Desk desk,
      Study<?> study,
      Pane pane,
      boolean inStrip,
      Function<Settings, List<Parameter<?>>> parameters) {
    this.desk = desk;
    this.study = study;
    this.pane = pane;
    this.inStrip = inStrip;
    this.parameters = parameters;
  }

  public List<ParameterControl> all() {
    return List.copyOf(controls.values());
  }

  /** Returns the control that has just joined the others, if there is one. */
  public Optional<ParameterControl> show(Settings settings) {
    List<ParameterControl> before = all();
    Map<List<?>, ParameterControl> next = new LinkedHashMap<>();
    for (Parameter<?> parameter : parameters.apply(settings)) {
      List<?> key = List.of(parameter.id(), parameter.controlKey());
      ParameterControl known = controls.get(key);
      next.put(key, known == null ? ParameterControl.of(desk, study, parameter, inStrip) : known);
    }
    controls = next;
    List<ParameterControl> now = all();
    if (!now.equals(before)) {
      pane.getChildren().removeAll(before.stream().filter(each -> !now.contains(each)).toList());
      for (int i = 0; i < now.size(); i++) {
        if (pane.getChildren().indexOf(now.get(i)) != i) {
          pane.getChildren().remove(now.get(i));
          pane.getChildren().add(i, now.get(i));
        }
      }
    }
    now.forEach(control -> control.show(settings));
    List<ParameterControl> added = now.stream().filter(each -> !before.contains(each)).toList();
    return added.size() == 1 && now.size() > 1 ? Optional.of(added.get(0)) : Optional.empty();
  }
}
