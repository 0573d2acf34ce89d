package org.fahan;

import java.util.List;
import org.fahan.study.Settings;
import org.fahan.study.Study;

/** Settings at which a random model is quick. */
public final class Small {
  private Small() {}

  public static Settings settings(Study<?> study) {
    Settings settings = Settings.DEFAULTS;
    for (String assignment : List.of("runs=4", "founders=200", "years=80", "sweepPoints=2")) {
      if (study.parameters().stream().anyMatch(each -> assignment.startsWith(each.id() + "="))) {
        settings = study.assign(settings, assignment);
      }
    }
    return settings;
  }
}
