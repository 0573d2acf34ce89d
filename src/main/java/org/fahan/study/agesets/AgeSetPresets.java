package org.fahan.study.agesets;

import java.util.List;
import org.fahan.model.agesets.Chronicle;
import org.fahan.model.lineage.Rates;
import org.fahan.study.Preset;
import org.fahan.study.Settings;
import org.fahan.study.rendille.RateParameters;
import org.fahan.text.Internal;

/** The paper's simulations and results, and the custom's real history. */
@Internal
public final class AgeSetPresets {
  public static final Preset HISTORY =
      new Preset(
          "history",
          "History, 1825 to 1998",
          "The calibrated rates, with the custom abolished in 1998.",
          Settings.DEFAULTS.with(
              AgeSetParameters.END, Chronicle.periodOf(Chronicle.ABOLITION_YEAR)));

  public static final Preset LEVEL_EFFECT =
      preset(
          "level-effect",
          "Level effect",
          "Every woman rears one daughter, so only the delay itself can shrink the population.",
          Rates.of(0, 1, 1, 1, 0, 1));

  public static final Preset TEERIA_ALONE =
      preset(
          "teeria-alone",
          "Only the Teeria survive",
          "Result (i): complete Sepaade ends all growth, and the other two lines.",
          Rates.of(0, 0.88, 0.945, 1, 0.5, 1));

  public static final Preset ALL_SURVIVE =
      preset(
          "all-survive",
          "All lines survive",
          "Result (ii): with many late-born daughters, every line outlives complete Sepaade.",
          Rates.of(0, 0.88, 0.945, 2, 1, 1));

  static final List<Preset> ALL =
      List.of(
          RateParameters.CALIBRATED_PRESET,
          HISTORY,
          RateParameters.SYMMETRIC,
          RateParameters.COMPLETE,
          RateParameters.STRICTEST,
          LEVEL_EFFECT,
          TEERIA_ALONE,
          ALL_SURVIVE);

  private AgeSetPresets() {}

  private static Preset preset(String id, String name, String help, Rates rates) {
    return new Preset(id, name, help, RateParameters.with(Settings.DEFAULTS, rates));
  }
}
