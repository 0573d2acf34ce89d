package org.fahan.study.scenario;

import java.util.HashMap;
import java.util.Map;
import org.fahan.study.Page;
import org.fahan.study.Settings;
import org.fahan.study.Study;

/** The settings of one study or several, and the page that was on show. Immutable. */
public record Scenario(Study<?> study, Page page, Map<Study<?>, Settings> all) {
  public static Scenario of(Study<?> study, Settings settings) {
    return new Scenario(study, study.pages().get(0), Map.of(study, settings));
  }

  public Settings settings() {
    return settings(study);
  }

  public Settings settings(Study<?> of) {
    return all.getOrDefault(of, Settings.DEFAULTS);
  }

  public Scenario with(Study<?> of, Settings settings) {
    Map<Study<?>, Settings> changed = new HashMap<>(all);
    changed.put(of, settings);
    return new Scenario(study, page, Map.copyOf(changed));
  }

  public Scenario showing(Study<?> other, Page its) {
    return new Scenario(other, its, all);
  }

  /** Without the studies that are not on show. */
  public Scenario alone() {
    return of(study, settings()).showing(study, page);
  }
}
