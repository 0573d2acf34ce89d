package org.fahan.model.agesets;

/** What a survey of three successive sets' daughters would count. A ratio of nobody is NaN. */
public record Sample(
    double others, double othersMarryingYoung, double teeria, double teeriaMarryingYoung) {
  /** The paper's P. */
  public double shareYoung() {
    return othersMarryingYoung / others;
  }

  /** The paper's P_X. */
  public double shareYoungX() {
    return teeriaMarryingYoung / teeria;
  }

  /** The non-Sepaade to Sepaade ratio. */
  public double nsr() {
    return others / teeria;
  }

  public double teeriaShare() {
    return teeria / (teeria + others);
  }
}
