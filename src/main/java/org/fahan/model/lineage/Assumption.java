package org.fahan.model.lineage;

import java.util.Arrays;
import java.util.List;

/** The paper's assumptions G3 and G5, and that of its Lemma. The model runs without them. */
public enum Assumption {
  SEPAADE_HOLDS_MOST_BACK,
  OTHERS_MARRY_YOUNG,
  LATE_BORN_MARRY_YOUNGER,
  MOST_BIRTHS_ARE_EARLY,
  SOME_BIRTHS_ARE_LATE,
  YOUNG_BRIDES_REAR_MORE,
  OLD_BRIDES_CATCH_UP,
  LATE_BORN_DO_NOT_MULTIPLY;

  /** A sum or product of typed decimals may miss its bound by this much. */
  private static final double ROUNDING = 1e-12;

  public boolean holdsFor(Rates r) {
    return switch (this) {
      case SEPAADE_HOLDS_MOST_BACK -> r.pX() <= 0.4;
      case OTHERS_MARRY_YOUNG -> Math.min(r.pY(), r.pZ()) >= 0.8;
      case LATE_BORN_MARRY_YOUNGER ->
          Math.max(r.pY(), r.pZ()) <= Math.min(r.qX(), Math.min(r.qY(), r.qZ()));
      case MOST_BIRTHS_ARE_EARLY -> r.ny1() >= r.ny2();
      case SOME_BIRTHS_ARE_LATE -> r.ny2() > 0;
      case YOUNG_BRIDES_REAR_MORE -> r.ny1() + r.ny2() >= r.no() - ROUNDING;
      case OLD_BRIDES_CATCH_UP -> r.no() >= r.ny2();
      case LATE_BORN_DO_NOT_MULTIPLY ->
          r.ny2() * Math.max(r.qX(), Math.max(r.qY(), r.qZ())) <= 1 + ROUNDING;
    };
  }

  public static List<Assumption> brokenBy(Rates rates) {
    return Arrays.stream(values()).filter(each -> !each.holdsFor(rates)).toList();
  }
}
