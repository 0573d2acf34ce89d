package org.fahan.study.kinship;

import java.util.List;
import org.fahan.study.Preset;
import org.fahan.study.Settings;

/** The paper's four cases, and settings that do or do not give a patrilineal bias. */
final class Presets {
  private static final Settings POLYGYNY =
      Settings.DEFAULTS.with(Inputs.MARRIAGE, Inputs.Marriage.POLYGYNY);

  /**
   * The age gap and the three marriage rates are fitted to Gambian men's fertility and polygyny.
   */
  static final Settings GAMBIA =
      POLYGYNY
          .with(Inputs.FERTILITY, Schedule.GAMBIA)
          .with(Inputs.AGE_GAP, 18)
          .with(Inputs.WOMEN_RATE, 0.1)
          .with(Inputs.MEN_RATE, 0.06)
          .with(Inputs.POLYGYNY_RATE, 0.004);

  static final Settings GAMBIA_GROWING =
      GAMBIA.with(Inputs.STANDARDISE, false).with(Inputs.FOUNDERS, 500).with(Inputs.YEARS, 140);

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
              Settings.DEFAULTS.with(Inputs.PATTERN, Indepth.TWO)),
          new Preset(
              "polygyny", "Malaria, polygyny", "Husbands go on looking for wives.", POLYGYNY),
          new Preset(
              "non-malarial-polygyny",
              "No malaria, polygyny",
              "Polygyny with Bangladesh's pattern of deaths.",
              POLYGYNY.with(Inputs.PATTERN, Indepth.TWO)),
          new Preset(
              "boys-die",
              "Boys die, polygyny",
              "Boys' death rates are doubled, and the men who are left take more wives.",
              POLYGYNY.with(Inputs.BOYS_DEATHS, 100)),
          new Preset(
              "wide-gap",
              "Older husbands",
              "Polygyny with a preferred age gap of 15 years.",
              POLYGYNY.with(Inputs.AGE_GAP, 15)),
          new Preset(
              "gambia",
              "Gambia (fitted)",
              "Gambian fertility and marriage, standardised to no growth." + FITTED,
              GAMBIA),
          new Preset(
              "gambia-growing",
              "Gambia, growing (fitted)",
              "Gambian fertility as published." + FITTED,
              GAMBIA_GROWING));

  private Presets() {}
}
