package org.fahan.model.lineage;

import java.util.List;
import org.fahan.text.Internal;

/** The daughters of one age set who share a birth order and an age at marriage. */
@Internal
public record Sisters(int fathers, boolean late, boolean young) {
  /** The four kinds of daughters of one set. */
  public static List<Sisters> of(int fathers) {
    return List.of(
        new Sisters(fathers, false, false),
        new Sisters(fathers, false, true),
        new Sisters(fathers, true, true),
        new Sisters(fathers, true, false));
  }

  /** The four kinds of brides of one set, those of its own line first. */
  public static List<Sisters> marrying(int husbands) {
    return List.of(
        new Sisters(husbands - 3, false, false),
        new Sisters(husbands - 3, true, true),
        new Sisters(husbands - 2, false, true),
        new Sisters(husbands - 4, true, false));
  }

  /** Their father's line. */
  public Line line() {
    return Line.ofSet(fathers);
  }

  public GenerationGroup group() {
    return late ? line().lateBorn() : line().earlyBorn();
  }

  /**
   * The period of their birth. Their fathers married at the end of the period of their own number.
   */
  public int born() {
    return fathers + (late ? 2 : 1);
  }

  /** The set that they marry. */
  public int husbands() {
    return fathers + group().setsAfterFather(young);
  }
}
