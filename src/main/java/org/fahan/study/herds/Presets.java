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

  /** Found by {@code HerdsRefit}, which fits to the figures that the defaults hold out as well. */
  static final Settings REFIT =
      SCALED
          .with(Details.ADULT_MORTALITY, 0.0088)
          .with(Inputs.BIRTH, 0.6344)
          .with(Details.BIRTH_GAP, 4)
          .with(Details.BRIDE_AGE, 20)
          .with(Details.BULL_MORTALITY, 0.0537)
          .with(Details.CALF_MORTALITY, 0.1787)
          .with(Inputs.CALVING, 0.5985)
          .with(Details.CHILD_MORTALITY, 0.0402)
          .with(Details.COW_MORTALITY, 0.046)
          .with(Details.FIRST_MARRIAGE_AGE, 19)
          .with(Details.INFANT_MORTALITY, 0.1408)
          .with(Inputs.MILK_PER_COW, 0.6113)
          .with(Details.OLD_AGE_MORTALITY, 0.0254)
          .with(Details.SON_MARRIAGE, 0.1927)
          .with(Inputs.TERMS_OF_TRADE, 6.2023)
          .with(Details.YOUNG_MORTALITY, 0.0853);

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
              "refit",
              "Refit to the misses",
              "Births four years apart, the scaled wage, and 15 values fitted again to all the"
                  + " paper's tables, so that none is held out.",
              REFIT),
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
              "Our extension: one year in fifty, a fifth of all cattle die.",
              Settings.DEFAULTS.with(Inputs.DROUGHT_CHANCE, 0.02)),
          new Preset(
              "loans",
              "Loans",
              "Our extension: rich households lend eight cows to poor ones.",
              Settings.DEFAULTS.with(Inputs.LOAN_SIZE, 8)));

  private Presets() {}

  /** Whether more of the settings are the refit's than the defaults'. */
  static boolean isRefit(Settings settings) {
    return HerdsStudy.STUDY.differences(REFIT, settings).size()
        < HerdsStudy.STUDY.differences(PUBLISHED, settings).size();
  }

  /** The coupled model, for no longer than the paper compared it with the others. */
  static Settings forComparison(Settings settings) {
    return settings
        .without(Inputs.VARIANT)
        .with(Inputs.YEARS, Math.min(COMPARED_YEARS, settings.count(Inputs.YEARS)));
  }

  static Settings withPaperDesign(Settings settings) {
    return settings
        .with(Inputs.VARIANT, Variant.COUPLED)
        .with(Inputs.RUNS, PAPER_RUNS)
        .with(Inputs.YEARS, PAPER_YEARS);
  }
}
