package org.fahan.files.socsim;

import java.util.function.IntToDoubleFunction;
import org.fahan.model.kinship.Ages;
import org.fahan.model.kinship.BirthRules;
import org.fahan.model.kinship.BySex;
import org.fahan.model.kinship.LifeTable;
import org.fahan.model.kinship.MarriageRules;
import org.fahan.model.kinship.Sex;
import org.fahan.model.kinship.Society;
import org.fahan.text.Numbers;

/** The supervisory and rate files of a society. SOCSIM discards the first line of each. */
public final class SocsimInput {
  private static final BySex<String> LETTER = new BySex<>("M", "F");
  private static final int LAST_BOUND = 200;
  private static final double CERTAIN = 0.999;

  private SocsimInput() {}

  /** It reads init.opop, init.omar and rates. */
  public static String supervisor(Society society, int months) {
    BirthRules births = society.births();
    return String.join(
        "\n",
        "* Written by Fahan",
        "segments 1",
        "input_file init",
        "bint " + births.spacing(),
        "sex_ratio " + decimal(births.shareOfBoys()),
        "hetfert " + (births.unequal() ? 1 : 0),
        "marriage_queues 2",
        "marriage_eval preference",
        "marriage_peak_age " + society.marriage().preferredGap(),
        "marriage_slope_ratio " + MarriageRules.SLOPE_RATIO,
        "marriage_agedif_min " + MarriageRules.LEAST_GAP,
        "marriage_agedif_max " + MarriageRules.GREATEST_GAP,
        "duration " + months,
        "include rates",
        "run\n");
  }

  /** The divorced and widowed inherit the blocks of the single; for death, so do the married. */
  public static String rates(Society society) {
    StringBuilder text = new StringBuilder("* Monthly rates written by Fahan\n");
    MarriageRules rules = society.marriage();
    for (Sex sex : Sex.values()) {
      LifeTable table = society.mortality().of(sex);
      block(
          text,
          "death 1 " + LETTER.of(sex) + " single",
          age ->
              age < Ages.MOST_YEARS
                  ? Math.min(CERTAIN, -StrictMath.expm1(-table.deathRate(age) / Ages.YEAR))
                  : CERTAIN);
    }
    block(text, "birth 1 F single 0", age -> 0);
    block(
        text,
        "birth 1 F married 0",
        age -> society.births().monthlyRateAtMultiplierOne(society.fertility().rate(age)));
    block(text, "marriage 1 F single", rules.women()::chanceAt);
    block(text, "marriage 1 M single", rules.men()::chanceAt);
    if (rules.husbands().chance() > 0) {
      block(text, "marriage 1 M married", rules.husbands()::chanceAt);
    }
    if (rules.divorce() > 0) {
      block(text, "divorce 1 F married", years -> -StrictMath.expm1(-rules.monthlyDivorceHazard()));
    }
    return text.toString();
  }

  /** A row for each run of equal values; it gives the age just past the run. */
  private static void block(StringBuilder text, String header, IntToDoubleFunction monthly) {
    text.append(header).append('\n');
    String value = decimal(monthly.applyAsDouble(0));
    for (int bound = 1; bound <= LAST_BOUND; bound++) {
      String next = bound < LAST_BOUND ? decimal(monthly.applyAsDouble(bound)) : "";
      if (!next.equals(value)) {
        text.append(bound).append(" 0 ").append(value).append('\n');
      }
      value = next;
    }
  }

  private static String decimal(double value) {
    return Numbers.fixed(value, 10);
  }
}
