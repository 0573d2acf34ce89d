package org.fahan.model.kinship;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fahan.text.Internal;
import org.fahan.text.Resources;

/** The seven INDEPTH patterns of mortality, from Clark (2001), Tables 3, 4 and 7. */
@Internal
public enum Indepth {
  ONE("West Africa, malaria"),
  TWO("Bangladesh, no malaria"),
  THREE("HIV"),
  FOUR("linked to malaria"),
  FIVE("HIV"),
  SIX("flat with age"),
  SEVEN("linked to malaria");

  private final String character;

  Indepth(String character) {
    this.character = character;
  }

  public int number() {
    return ordinal() + 1;
  }

  public String title() {
    return number() + ": " + character;
  }

  public ModelPattern of(Sex sex) {
    return Fitted.PATTERNS.of(sex).get(ordinal());
  }

  /** Each sex's table at its own life expectancy. */
  public BySex<LifeTable> at(BySex<Double> lifeExpectancy) {
    return BySex.each(sex -> of(sex).at(lifeExpectancy.of(sex)));
  }

  /** Fitted when first used, so that other tabs do not wait for it. */
  static final class Fitted {
    private static final int FIRST_FIGURE = 3;

    static final BySex<List<ModelPattern>> PATTERNS = BySex.each(Fitted::fit);

    private Fitted() {}

    private static List<ModelPattern> fit(Sex sex) {
      double[][] components = figures("indepth-components.csv", sex);
      double[][] patterns = figures("indepth-patterns.csv", sex);
      return IntStream.range(0, patterns[0].length)
          .mapToObj(
              column ->
                  ModelPattern.fit(
                      sex,
                      components,
                      Arrays.stream(patterns).mapToDouble(row -> row[column]).toArray()))
          .toList();
    }

    /** A row for each age group, without the columns of sex, age and width. */
    static double[][] figures(String resource, Sex sex) {
      return Arrays.stream(Resources.text("kinship/" + resource).split("\\R"))
          .filter(line -> line.startsWith(sex == Sex.MALE ? "male," : "female,"))
          .map(
              line ->
                  Arrays.stream(line.split(","))
                      .skip(FIRST_FIGURE)
                      .mapToDouble(Double::parseDouble)
                      .toArray())
          .toArray(double[][]::new);
    }
  }
}
