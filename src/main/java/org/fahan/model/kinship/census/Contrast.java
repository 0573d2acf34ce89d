package org.fahan.model.kinship.census;

import org.fahan.model.kinship.BySex;

/** A count of kin on the paternal side against the maternal, per ego. */
public record Contrast(BySex<Estimate> mean, Estimate ratio) {
  static final Contrast NONE = new Contrast(BySex.each(side -> Estimate.NONE), Estimate.NONE);

  /** Of one ego. */
  static Contrast of(int paternal, int maternal) {
    return new Contrast(
        new BySex<>(Estimate.of(paternal, 1), Estimate.of(maternal, 1)),
        Estimate.of(paternal, maternal));
  }

  Contrast plus(Contrast other) {
    return new Contrast(mean.merge(other.mean, Estimate::plus), ratio.plus(other.ratio));
  }

  Contrast asOneUnit() {
    return new Contrast(BySex.each(side -> mean.of(side).asOneUnit()), ratio.asOneUnit());
  }
}
