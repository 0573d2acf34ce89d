package org.fahan.model.kinship.census;

/**
 * A contrast with its errors reckoned in two ways. The paper treats egos as independent; but those
 * of one run share their kin and their history, so only runs are.
 */
public record Sampled(Contrast overEgos, Contrast betweenRuns) {
  static Sampled ofRun(Contrast overEgos) {
    return new Sampled(overEgos, overEgos.asOneUnit());
  }

  Sampled plus(Sampled other) {
    return new Sampled(overEgos.plus(other.overEgos), betweenRuns.plus(other.betweenRuns));
  }

  /** Between runs if there are several; a single population has only its egos. */
  public Contrast best() {
    return betweenRuns.ratio().units() > 1 ? betweenRuns : overEgos;
  }
}
