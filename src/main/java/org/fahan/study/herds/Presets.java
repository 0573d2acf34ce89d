package org.fahan.study.herds;

import java.util.List;
import org.fahan.model.herds.Rules;
import org.fahan.model.herds.Rules.Variant;
import org.fahan.study.Preset;
import org.fahan.study.Settings;

/** Named settings. */
final class Presets {
  static final int PAPER_RUNS = 900;
  static final int PAPER_YEARS = 1000;

  /** The length of the paper's comparison with the decoupled models. */
  static final int COMPARED_YEARS = 250;

  static final Settings PUBLISHED = withPaperDesign(Settings.DEFAULTS);
  static final Settings SCALED = PUBLISHED.with(Inputs.WAGE, Rules.Wage.SCALED);

  static final List<Preset> ALL =
      List.of(
          new Preset(
              "classroom",
              "Classroom",
              "The paper's rules, with few enough runs to follow a drag.",
              Settings.DEFAULTS),
          new Preset(
              "published",
              "Published design",
              "The paper's 900 runs of 1,000 years, with our reconstructed values.",
              PUBLISHED),
          new Preset(
              "scaled-wage",
              "Scaled wage",
              "The published design, with a herder for every 100 animals, so that no herd outgrows"
                  + " the wage.",
              SCALED),
          new Preset(
              "households-only",
              "Households only",
              "The paper's 200 runs of families that need no cattle.",
              Settings.DEFAULTS
                  .with(Inputs.VARIANT, Variant.HOUSEHOLDS_ONLY)
                  .with(Inputs.RUNS, 200)),
          new Preset(
              "herds-only",
              "Herds only",
              "The paper's 100 runs of feral cattle.",
              Settings.DEFAULTS.with(Inputs.VARIANT, Variant.HERDS_ONLY).with(Inputs.RUNS, 100)),
          new Preset(
              "primogeniture",
              "Primogeniture",
              "Our extension: the eldest son takes the whole herd.",
              Settings.DEFAULTS.with(Inputs.INHERITANCE, Rules.Inheritance.PRIMOGENITURE)),
          new Preset(
              "droughts",
              "Droughts",
              "Our extension: one year in twenty, a fifth of all cattle die.",
              Settings.DEFAULTS.with(Inputs.DROUGHT_CHANCE, 0.05)),
          new Preset(
              "loans",
              "Loans",
              "Our extension: rich households lend eight cows to poor ones.",
              Settings.DEFAULTS.with(Inputs.LOAN_SIZE, 8)));

  private Presets() {}

  static Settings withPaperDesign(Settings settings) {
    return settings
        .with(Inputs.VARIANT, Variant.COUPLED)
        .with(Inputs.RUNS, PAPER_RUNS)
        .with(Inputs.YEARS, PAPER_YEARS);
  }
}
