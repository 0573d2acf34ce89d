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
        settings.get(Inputs.VARIANT),
        new Rules.Start(
            whole(Inputs.STARTING_HERD),
            real(Details.FEMALE_SHARE),
            whole(Details.HUSBAND_AGE),
            whole(Details.WIFE_AGE)),
        cattle(),
        people(),
        food(),
        new Rules.Labour(
            whole(Inputs.LABOUR_THRESHOLD),
            real(Inputs.LABOUR_COST),
            settings.get(Inputs.WAGE),
            settings.get(Inputs.PAYMENT)),
        new Rules.Splitting(
            whole(Details.SPLIT_ABOVE), whole(Details.SPLIT_ALWAYS), real(Details.SPLIT)),
        new Rules.Extensions(
            settings.get(Inputs.INHERITANCE),
            new Rules.Drought(
                Inputs.hasDroughts(settings) ? real(Inputs.DROUGHT_CHANCE) : 0,
                real(Inputs.DROUGHT_SEVERITY)),
            new Rules.Lending(
                Inputs.hasLoans(settings) ? whole(Inputs.LOAN_SIZE) : 0,
                whole(Inputs.LOAN_YEARS),
                whole(Inputs.LENDER_HERD)),
            real(Inputs.POVERTY_LINE)));
  }

  private Rules.Cattle cattle() {
    return new Rules.Cattle(
        Math.min(1, real(Inputs.CALVING)),
        byClass(
            kind ->
                Math.min(
                    1,
                    real(Inputs.CATTLE_MORTALITY)
                        * real(
                            switch (kind) {
                              case FEMALE_CALF, MALE_CALF -> Details.CALF_MORTALITY;
                              case HEIFER, BULLOCK -> Details.YOUNG_MORTALITY;
                              case COW -> Details.COW_MORTALITY;
                              case BULL -> Details.BULL_MORTALITY;
                              case OLD_COW -> Details.OLD_COW_MORTALITY;
                            }))));
  }

  private Rules.People people() {
    return new Rules.People(
        new Rules.Marriage(
            real(Details.SON_MARRIAGE),
            whole(Details.FIRST_MARRIAGE_AGE),
            whole(Details.LAST_MARRIAGE_AGE),
            settings.get(Details.REMARRIAGE),
            whole(Details.BRIDE_AGE),
            real(Details.DAUGHTER_MARRIAGE),
            whole(Details.DAUGHTER_AGE)),
        new Rules.Births(
            Math.min(1, real(Inputs.BIRTH)),
            whole(Details.BIRTH_GAP),
            whole(Details.LAST_FERTILE_AGE)),
        new Rules.Mortality(
            real(Details.INFANT_MORTALITY),
            real(Details.CHILD_MORTALITY),
            real(Details.YOUTH_MORTALITY),
            real(Details.ADULT_MORTALITY),
            real(Details.OLD_AGE_MORTALITY),
            real(Inputs.HUMAN_MORTALITY)),
        whole(Inputs.HEIR_AGE));
  }

  private Rules.Food food() {
    return new Rules.Food(
        real(Inputs.MILK_PER_COW),
        real(Details.MILK_ENERGY),
        real(Inputs.TERMS_OF_TRADE),
        real(Inputs.NEED),
        byClass(
            kind ->
                real(
                    switch (kind) {
                      case FEMALE_CALF, MALE_CALF -> Details.CALF_WEIGHT;
                      case HEIFER -> Details.HEIFER_WEIGHT;
                      case BULLOCK -> Details.BULLOCK_WEIGHT;
                      case COW, OLD_COW -> Details.COW_WEIGHT;
                      case BULL -> Details.BULL_WEIGHT;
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
