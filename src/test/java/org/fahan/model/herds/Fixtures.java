package org.fahan.model.herds;

import org.fahan.model.Cancellation;
import org.fahan.study.Settings;
import org.fahan.study.herds.HerdsStudy;

/** Rules as a user would type them. */
public final class Fixtures {
  private Fixtures() {}

  /** The defaults, changed by assignments such as "calving=0.7 wage=scaled". */
  public static Settings settings(String assignments) {
    Settings settings = Settings.DEFAULTS;
    for (String assignment : assignments.split(" ")) {
      settings = assignment.isEmpty() ? settings : HerdsStudy.STUDY.assign(settings, assignment);
    }
    return settings;
  }

  static Rules rules(String assignments) {
    return HerdsStudy.rules(settings(assignments));
  }

  static Model model(String assignments) {
    return new Model(rules(assignments));
  }

  static Story story(Model model, int run, int years) {
    return Story.of(model, 1, run, years, Cancellation.NEVER);
  }
}
