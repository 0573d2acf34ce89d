package org.fahan.study.rendille;

import org.fahan.model.agesets.Survey;
import org.fahan.text.Internal;

/**
 * Roth's survey of 208 Rendille women, as Engineer, Roth and Welling (2005, section 5.1) give it.
 */
public final class Roth {
  public static final double NRR = 1.39;
  public static final double NRR_X = 0.76;
  public static final double SHARE_YOUNG = 0.89;
  public static final double SHARE_YOUNG_X = 0.4;

  @Internal public static final int WOMEN = 107;
  @Internal public static final int WOMEN_X = 101;

  /** 107 other daughters to 101 Teeria daughters, as the paper rounds it. */
  public static final double NSR = 1.06;

  /** The paper says 10, but its table reproduces with 7. */
  public static final int FIRST_SET = 7;

  private Roth() {}

  /** The survey under one reading of its ages at marriage. */
  public static Survey survey(double shareYoung, double shareYoungX, int firstSet) {
    return new Survey(NRR, NRR_X, shareYoung, shareYoungX, firstSet);
  }
}
