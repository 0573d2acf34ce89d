package org.fahan.study.kinship;

import java.util.List;
import org.fahan.model.kinship.Indepth;
import org.fahan.model.kinship.PublishedFertility;
import org.fahan.study.Preset;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;
import org.fahan.study.vital.VitalTables;
import org.fahan.text.Internal;

/** The paper's four cases, and settings that do or do not give a patrilineal bias. */
@Internal
public final class KinshipPresets {
  private static final Settings POLYGYNY =
      Settings.DEFAULTS.with(KinshipParameters.MARRIAGE, KinshipParameters.Marriage.POLYGYNY);

  static final Settings BOYS_DIE = POLYGYNY.with(KinshipParameters.BOYS_DEATHS, 100);

  /**
   * The age gap and the three marriage rates are fitted to Gambian men's fertility and polygyny.
   */
  static final Settings GAMBIA =
      POLYGYNY
          .with(VitalTables.FERTILITY, PublishedFertility.GAMBIA)
          .with(KinshipParameters.AGE_GAP, 18)
          .with(KinshipParameters.WOMEN_RATE, 0.1)
          .with(KinshipParameters.MEN_RATE, 0.06)
          .with(KinshipParameters.POLYGYNY_RATE, 0.004);

  public static final Settings GAMBIA_GROWING =
      GAMBIA
          .with(KinshipParameters.STANDARDISE, false)
          .with(KinshipParameters.FOUNDERS, 500)
          .with(KinshipParameters.YEARS, 140);

  /** A reading of Table 1: fertility as published, and an age gap that is fitted to its ratios. */
  public static final Settings TABLE_ONE_FITTED =
      POLYGYNY
          .with(KinshipParameters.STANDARDISE, false)
          .with(KinshipParameters.AGE_GAP, 13)
          .with(KinshipParameters.FOUNDERS, 300)
          .with(KinshipParameters.YEARS, 125)
          .with(KinshipParameters.EGOS, Quantity.WORD);

  private static final String FITTED =
      " The marriage rates and age gap are fitted to men's total fertility of 12 and 40% polygyny.";

  static final List<Preset> ALL =
      List.of(
          new Preset(
              "malarial",
              "Malaria, monogamy",
              "West Africa's pattern of deaths, with Aché fertility.",
              Settings.DEFAULTS),
          new Preset(
              "non-malarial",
              "No malaria, monogamy",
              "Bangladesh's pattern of deaths, at the same life expectancy.",
              Settings.DEFAULTS.with(VitalTables.PATTERN, Indepth.TWO)),
          new Preset(
              "polygyny", "Malaria, polygyny", "Husbands go on looking for wives.", POLYGYNY),
          new Preset(
              "non-malarial-polygyny",
              "No malaria, polygyny",
              "Polygyny with Bangladesh's pattern of deaths.",
              POLYGYNY.with(VitalTables.PATTERN, Indepth.TWO)),
          new Preset(
              "boys-die",
              "Boys die, polygyny",
              "Boys' death rates are doubled, and the men who are left take more wives.",
              BOYS_DIE),
          new Preset(
              "wide-gap",
              "Older husbands",
              "Polygyny with a preferred age gap of 15 years.",
              POLYGYNY.with(KinshipParameters.AGE_GAP, 15)),
          new Preset(
              "gambia",
              "Gambia (fitted)",
              "Gambian fertility and marriage, standardised to no growth." + FITTED,
              GAMBIA),
          new Preset(
              "gambia-growing",
              "Gambia, growing (fitted)",
              "Gambian fertility as published." + FITTED,
              GAMBIA_GROWING),
          new Preset(
              "table-1-fitted",
              "Table 1, growing (fitted)",
              "Fertility is not standardised, and the age gap of 13 years is fitted. It gives three"
                  + " of the paper's four ratios, but not its malaria effect or its counts.",
              TABLE_ONE_FITTED));

  private KinshipPresets() {}
}
