package org.fahan.study.expectedkin;

import java.util.List;
import org.fahan.model.kinship.Indepth;
import org.fahan.study.Preset;
import org.fahan.study.Settings;
import org.fahan.study.vital.VitalTables;

/** Two ends of the demographic transition. */
final class ExpectedKinPresets {
  static final List<Preset> ALL =
      List.of(
          new Preset(
              "many-births",
              "Many births, short lives",
              "Aché fertility, with West Africa's pattern of deaths.",
              Settings.DEFAULTS),
          new Preset(
              "few-births",
              "Few births, long lives (assumed)",
              "An illustration, not a real country: 1.8 children, and a life expectancy of 75.",
              Settings.DEFAULTS
                  .with(ExpectedKinParameters.TFR, 1.8)
                  .with(VitalTables.E0, 75)
                  .with(VitalTables.PATTERN, Indepth.TWO)));

  private ExpectedKinPresets() {}
}
