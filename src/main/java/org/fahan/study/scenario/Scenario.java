package org.fahan.study.scenario;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fahan.study.FileParameter;
import org.fahan.study.Page;
import org.fahan.study.Parameter;
import org.fahan.study.Settings;
import org.fahan.study.Study;
import org.fahan.text.Internal;

/**
 * The settings of one study or several, how each is looked at, and the page that was on show.
 * Immutable.
 */
public record Scenario(
    Study<?> study, Page page, Map<Study<?>, Settings> all, Map<Study<?>, Viewing> viewings) {
  public Scenario(Study<?> study, Page page, Map<Study<?>, Settings> all) {
    this(study, page, all, Map.of());
  }

  public static Scenario of(Study<?> study, Settings settings) {
    return new Scenario(study, study.pages().get(0), Map.of(study, settings));
  }

  public Settings settings() {
    return settings(study);
  }

  public Settings settings(Study<?> of) {
    return all.getOrDefault(of, Settings.DEFAULTS);
  }

  @Internal
  public Viewing viewing() {
    return viewing(study);
  }

  @Internal
  public Viewing viewing(Study<?> of) {
    return viewings.getOrDefault(of, Viewing.PLAIN);
  }

  public Scenario with(Study<?> of, Settings settings) {
    Map<Study<?>, Settings> changed = new HashMap<>(all);
    changed.put(of, settings);
    return new Scenario(study, page, Map.copyOf(changed), viewings);
  }

  @Internal
  public Scenario viewed(Study<?> of, Viewing viewing) {
    Map<Study<?>, Viewing> changed = new HashMap<>(viewings);
    changed.put(of, viewing);
    return new Scenario(study, page, with(of, settings(of)).all(), Map.copyOf(changed));
  }

  public Scenario showing(Study<?> other, Page its) {
    return new Scenario(other, its, all, viewings);
  }

  /** Without the studies that are not on show. */
  public Scenario alone() {
    Scenario alone = of(study, settings()).showing(study, page);
    return viewings.containsKey(study) ? alone.viewed(study, viewing()) : alone;
  }

  /** Without one study; empty if it has no other. */
  @Internal
  public Optional<Scenario> without(Study<?> gone) {
    Map<Study<?>, Settings> rest = new HashMap<>(all);
    Map<Study<?>, Viewing> seen = new HashMap<>(viewings);
    rest.remove(gone);
    seen.remove(gone);
    return rest.keySet().stream()
        .min(Comparator.comparing(Study::id))
        .map(
            other -> new Scenario(other, other.pages().get(0), Map.copyOf(rest), Map.copyOf(seen)));
  }

  /** Each pin's settings, seen through the page controls as they are now. */
  @Internal
  public List<Settings> pinned() {
    return viewing().pins().stream()
        .map(pin -> study.withControlsOf(pin.settings(), settings()))
        .toList();
  }

  /** One study's imported tables, and no other setting. */
  @Internal
  public Settings tables(Study<?> of) {
    Settings tables = Settings.DEFAULTS;
    for (Parameter<?> each : of.parameters()) {
      tables = each instanceof FileParameter<?> ? tables.withCopy(each, settings(of)) : tables;
    }
    return tables;
  }
}
