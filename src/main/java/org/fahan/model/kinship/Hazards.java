package org.fahan.model.kinship;

import java.util.HashMap;
import java.util.Map;

/** A society's rates as the simulation uses them, worked out once for all its runs. */
record Hazards(
    BySex<Hazard> death,
    Hazard birth,
    BySex<Hazard> marriage,
    Hazard furtherMarriage,
    double divorce) {
  static Hazards of(Society society) {
    MarriageRules rules = society.marriage();
    Map<Double, Double> solved = new HashMap<>();
    return new Hazards(
        BySex.each(
            sex -> new Hazard(age -> society.mortality().of(sex).deathRate(age) / Ages.YEAR)),
        new Hazard(
            age ->
                solved.computeIfAbsent(society.fertility().rate(age), society.births()::hazardFor)),
        new BySex<>(Hazard.of(rules.men()), Hazard.of(rules.women())),
        Hazard.of(rules.husbands()),
        rules.monthlyDivorceHazard());
  }
}
