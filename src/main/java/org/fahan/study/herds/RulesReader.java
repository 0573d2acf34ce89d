package org.fahan.study.herds;

import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fahan.model.herds.CattleClass;
import org.fahan.model.herds.Rules;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;

/** Turns settings into the model's rules. */
final class RulesReader {
  private final Settings settings;
  private final Map<Quantity, Double> factors;

  private RulesReader(Settings settings, Map<Quantity, Double> factors) {
    this.settings = settings;
    this.factors = factors;
  }

  static Rules read(Settings settings) {
    return new RulesReader(settings, Map.of()).rules();
  }

  /** With one quantity multiplied by a factor, which may take it past its slider's end. */
  static Rules read(Settings settings, Quantity nudged, double factor) {
    return new RulesReader(settings, Map.of(nudged, factor)).rules();
  }

  private Rules rules() {
    return new Rules(
        settings.get(HerdParameters.VARIANT),
        new Rules.Start(
            whole(HerdParameters.STARTING_HERD),
            real(HerdAdvancedParameters.FEMALE_SHARE),
            whole(HerdAdvancedParameters.HUSBAND_AGE),
            whole(HerdAdvancedParameters.WIFE_AGE)),
        cattle(),
        people(),
        food(),
        new Rules.Labour(
            whole(HerdParameters.LABOUR_THRESHOLD),
            real(HerdParameters.LABOUR_COST),
            settings.get(HerdParameters.WAGE),
            settings.get(HerdParameters.PAYMENT)),
        new Rules.Splitting(
            whole(HerdAdvancedParameters.SPLIT_ABOVE),
            whole(HerdAdvancedParameters.SPLIT_ALWAYS),
            real(HerdAdvancedParameters.SPLIT)),
        new Rules.Extensions(
            settings.get(HerdParameters.INHERITANCE),
            new Rules.Drought(
                HerdParameters.hasDroughts(settings) ? real(HerdParameters.DROUGHT_CHANCE) : 0,
                real(HerdParameters.DROUGHT_SEVERITY)),
            new Rules.Lending(
                HerdParameters.hasLoans(settings) ? whole(HerdParameters.LOAN_SIZE) : 0,
                whole(HerdParameters.LOAN_YEARS),
                whole(HerdParameters.LENDER_HERD)),
            real(HerdParameters.POVERTY_LINE),
            HelpParameters.read(settings)));
  }

  private Rules.Cattle cattle() {
    return new Rules.Cattle(
        Math.min(1, real(HerdParameters.CALVING)),
        byClass(
            kind ->
                Math.min(
                    1,
                    real(HerdParameters.CATTLE_MORTALITY)
                        * real(
                            switch (kind) {
                              case FEMALE_CALF, MALE_CALF -> HerdAdvancedParameters.CALF_MORTALITY;
                              case HEIFER, BULLOCK -> HerdAdvancedParameters.YOUNG_MORTALITY;
                              case COW -> HerdAdvancedParameters.COW_MORTALITY;
                              case BULL -> HerdAdvancedParameters.BULL_MORTALITY;
                              case OLD_COW -> HerdAdvancedParameters.OLD_COW_MORTALITY;
                            }))));
  }

  private Rules.People people() {
    return new Rules.People(
        new Rules.Marriage(
            real(HerdAdvancedParameters.SON_MARRIAGE),
            whole(HerdAdvancedParameters.FIRST_MARRIAGE_AGE),
            whole(HerdAdvancedParameters.LAST_MARRIAGE_AGE),
            settings.get(HerdAdvancedParameters.REMARRIAGE),
            whole(HerdAdvancedParameters.BRIDE_AGE),
            real(HerdAdvancedParameters.DAUGHTER_MARRIAGE),
            whole(HerdAdvancedParameters.DAUGHTER_AGE)),
        new Rules.Births(
            Math.min(1, real(HerdParameters.BIRTH)),
            whole(HerdAdvancedParameters.BIRTH_GAP),
            whole(HerdAdvancedParameters.LAST_FERTILE_AGE)),
        new Rules.Mortality(
            real(HerdAdvancedParameters.INFANT_MORTALITY),
            real(HerdAdvancedParameters.CHILD_MORTALITY),
            real(HerdAdvancedParameters.YOUTH_MORTALITY),
            real(HerdAdvancedParameters.ADULT_MORTALITY),
            real(HerdAdvancedParameters.OLD_AGE_MORTALITY),
            real(HerdParameters.HUMAN_MORTALITY)),
        whole(HerdParameters.HEIR_AGE));
  }

  private Rules.Food food() {
    return new Rules.Food(
        real(HerdParameters.MILK_PER_COW),
        real(HerdAdvancedParameters.MILK_ENERGY),
        real(HerdParameters.TERMS_OF_TRADE),
        real(HerdParameters.NEED),
        byClass(
            kind ->
                real(
                    switch (kind) {
                      case FEMALE_CALF, MALE_CALF -> HerdAdvancedParameters.CALF_WEIGHT;
                      case HEIFER -> HerdAdvancedParameters.HEIFER_WEIGHT;
                      case BULLOCK -> HerdAdvancedParameters.BULLOCK_WEIGHT;
                      case COW, OLD_COW -> HerdAdvancedParameters.COW_WEIGHT;
                      case BULL -> HerdAdvancedParameters.BULL_WEIGHT;
                    })));
  }

  private static Map<CattleClass, Double> byClass(Function<CattleClass, Double> value) {
    return Arrays.stream(CattleClass.values())
        .collect(Collectors.toUnmodifiableMap(kind -> kind, value));
  }

  private double real(Quantity quantity) {
    return settings.get(quantity) * factors.getOrDefault(quantity, 1.0);
  }

  private int whole(Quantity quantity) {
    return (int) Math.round(real(quantity));
  }
}
