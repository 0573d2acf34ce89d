package org.fahan.study.kinship;

import org.fahan.files.demography.FertilityFile;
import org.fahan.files.demography.LifeTableFile;
import org.fahan.model.kinship.BirthRules;
import org.fahan.model.kinship.BySex;
import org.fahan.model.kinship.Fertility;
import org.fahan.model.kinship.LifeTable;
import org.fahan.model.kinship.MarriageRules;
import org.fahan.model.kinship.Sex;
import org.fahan.model.kinship.Society;
import org.fahan.study.Computation;
import org.fahan.study.Settings;

/**
 * The life tables and fertility that the settings describe, before any simulation.
 *
 * @param published women's fertility before smoothing
 * @param society with smoothed fertility that is not yet standardised
 */
record Rates(Fertility published, Society society) {
  static final Computation<Rates> LIVE = Computation.of((settings, work) -> of(settings));

  static final int BOYHOOD = 15;

  static Rates of(Settings settings) {
    Fertility published =
        settings
            .content(Inputs.FERTILITY_TABLE)
            .map(FertilityFile::women)
            .orElse(settings.get(Inputs.FERTILITY).women());
    BySex<LifeTable> tables =
        settings
            .content(Inputs.LIFE_TABLE)
            .map(LifeTableFile::tables)
            .orElseGet(() -> modelTables(settings, settings.get(Inputs.PATTERN)));
    boolean polygyny = settings.get(Inputs.MARRIAGE) == Inputs.Marriage.POLYGYNY;
    return new Rates(
        published,
        new Society(
            new BySex<>(
                tables.male().withDeathsBelow(BOYHOOD, 1 + settings.get(Inputs.BOYS_DEATHS) / 100),
                tables.female()),
            published.smoothed(settings.get(Inputs.SMOOTHING)),
            new BirthRules(
                settings.get(Inputs.BOYS),
                settings.count(Inputs.SPACING),
                settings.get(Inputs.UNEQUAL)),
            MarriageRules.of(
                settings.get(Inputs.WOMEN_RATE),
                settings.get(Inputs.MEN_RATE),
                polygyny ? settings.get(Inputs.POLYGYNY_RATE) : 0,
                settings.get(Inputs.AGE_GAP),
                settings.get(Inputs.DIVORCE))));
  }

  static BySex<LifeTable> modelTables(Settings settings, Indepth pattern) {
    return BySex.each(
        sex -> pattern.of(sex).at(settings.get(sex == Sex.MALE ? Inputs.E0_MEN : Inputs.E0_WOMEN)));
  }

  LifeTable table(Sex sex) {
    return society.mortality().of(sex);
  }

  /** The share of boys, or of girls, who live to 15. */
  double survivingChildhood(Sex sex) {
    return table(sex).survival(BOYHOOD);
  }
}
