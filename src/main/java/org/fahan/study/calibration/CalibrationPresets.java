package org.fahan.study.calibration;

import java.util.List;
import org.fahan.study.Preset;
import org.fahan.study.Settings;

/** The paper's readings of Roth's survey. */
final class CalibrationPresets {
  static final List<Preset> ALL =
      List.of(
          new Preset(
              "survey",
              "Roth's survey",
              "The paper's reading of the survey, which gives Simulation 3.",
              Settings.DEFAULTS),
          new Preset(
              "strictest",
              "Strictest reading",
              "The fewest Teeria young brides that the survey allows, which gives Simulation 4.",
              Settings.DEFAULTS
                  .with(CalibrationParameters.SHARE_YOUNG, 0.92)
                  .with(CalibrationParameters.SHARE_YOUNG_X, 0.34)
                  .with(CalibrationParameters.P_PRIME, 1)),
          new Preset(
              "sets-10-to-12",
              "Sets 10 to 12",
              "The sample that the paper's data section describes, at the paper's p′.",
              Settings.DEFAULTS
                  .with(CalibrationParameters.FIRST_SET, 10)
                  .with(CalibrationParameters.P_PRIME, 0.945)));

  private CalibrationPresets() {}
}
