package org.fahan.study.herds;

import java.util.List;
import org.fahan.model.herds.Rules;
import org.fahan.model.herds.Rules.Variant;
import org.fahan.study.Preset;
import org.fahan.study.Settings;
import org.fahan.text.Internal;

/** Named settings. */
@Internal
public final class HerdPresets {
  public static final int PAPER_RUNS = 900;
  public static final int PAPER_YEARS = 1000;

  /** The length of the paper's comparison with the decoupled models. */
  public static final int COMPARED_YEARS = 250;

  public static final Settings PUBLISHED = withPaperDesign(Settings.DEFAULTS);
  public static final Settings SCALED = PUBLISHED.with(HerdParameters.WAGE, Rules.Wage.SCALED);

  /** Found by {@code HerdsRefit}, which fits to the figures that the defaults hold out as well. */
  public static final Settings REFIT =
      SCALED
          .with(HerdAdvancedParameters.ADULT_MORTALITY, 0.0088)
          .with(HerdParameters.BIRTH, 0.6344)
          .with(HerdAdvancedParameters.BIRTH_GAP, 4)
          .with(HerdAdvancedParameters.BRIDE_AGE, 20)
          .with(HerdAdvancedParameters.BULL_MORTALITY, 0.0537)
          .with(HerdAdvancedParameters.CALF_MORTALITY, 0.1787)
          .with(HerdParameters.CALVING, 0.5985)
          .with(HerdAdvancedParameters.CHILD_MORTALITY, 0.0402)
          .with(HerdAdvancedParameters.COW_MORTALITY, 0.046)
          .with(HerdAdvancedParameters.FIRST_MARRIAGE_AGE, 19)
          .with(HerdAdvancedParameters.INFANT_MORTALITY, 0.1408)
          .with(HerdParameters.MILK_PER_COW, 0.6113)
          .with(HerdAdvancedParameters.OLD_AGE_MORTALITY, 0.0254)
          .with(HerdAdvancedParameters.SON_MARRIAGE, 0.1927)
          .with(HerdParameters.TERMS_OF_TRADE, 6.2023)
          .with(HerdAdvancedParameters.YOUNG_MORTALITY, 0.0853);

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
              "mali",
              "Cattle of Mali",
              "Calving and deaths as Wilson (1986) measured them; the split by age is ours, and the"
                  + " rest stays fitted. Fragile: at calving 0.6, herds escape.",
              Settings.DEFAULTS
                  .with(HerdParameters.CALVING, 0.503)
                  .with(HerdAdvancedParameters.CALF_MORTALITY, 0.155)
                  .with(HerdAdvancedParameters.YOUNG_MORTALITY, 0.021)
                  .with(HerdAdvancedParameters.COW_MORTALITY, 0.05)
                  .with(HerdAdvancedParameters.BULL_MORTALITY, 0.05)),
          new Preset(
              "households-only",
              "Households only",
              "The paper's 200 runs of families that need no cattle.",
              Settings.DEFAULTS
                  .with(HerdParameters.VARIANT, Variant.HOUSEHOLDS_ONLY)
                  .with(HerdParameters.RUNS, 200)),
          new Preset(
              "herds-only",
              "Herds only",
              "The paper's 100 runs of feral cattle.",
              Settings.DEFAULTS
                  .with(HerdParameters.VARIANT, Variant.HERDS_ONLY)
                  .with(HerdParameters.RUNS, 100)),
          new Preset(
              "primogeniture",
              "Primogeniture",
              "Our extension: the eldest son takes the whole herd.",
              Settings.DEFAULTS.with(HerdParameters.INHERITANCE, Rules.Inheritance.PRIMOGENITURE)),
          new Preset(
              "droughts",
              "Droughts",
              "Our extension: one year in fifty, a fifth of all cattle die.",
              Settings.DEFAULTS.with(HerdParameters.DROUGHT_CHANCE, 0.02)),
          new Preset(
              "loans",
              "Loans",
              "Our extension: rich households lend eight cows to poor ones.",
              Settings.DEFAULTS.with(HerdParameters.LOAN_SIZE, 8)));

  private HerdPresets() {}

  /** Whether more of the settings are the refit's than the defaults'. */
  public static boolean isRefit(Settings settings) {
    return HerdsStudy.STUDY.differences(REFIT, settings).size()
        < HerdsStudy.STUDY.differences(PUBLISHED, settings).size();
  }

  /** The coupled model, for no longer than the paper compared it with the others. */
  public static Settings forComparison(Settings settings) {
    return settings
        .without(HerdParameters.VARIANT)
        .with(HerdParameters.YEARS, Math.min(COMPARED_YEARS, settings.count(HerdParameters.YEARS)));
  }

  public static Settings withPaperDesign(Settings settings) {
    return settings
        .with(HerdParameters.VARIANT, Variant.COUPLED)
        .with(HerdParameters.RUNS, PAPER_RUNS)
        .with(HerdParameters.YEARS, PAPER_YEARS);
  }
}
