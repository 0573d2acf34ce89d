package org.fahan.model.agesets;

import org.fahan.model.lineage.Outcome;
import org.fahan.model.lineage.Rates;

/**
 * A survey of the daughters of three successive age sets: their net reproductive rates and the
 * shares who married young, among the non-Teeria and the Teeria (X).
 */
public record Survey(double nrr, double nrrX, double shareYoung, double shareYoungX, int firstSet) {
  private static final double ROUNDING = 1e-12;

  /** The daughters of a woman who marries young, n^y, or old, n^o. */
  public record Fertility(double ny, double no) {
    /** The paper closes the model by taking ny2 = no. */
    public Rates rates(double pX, double p, double pPrime) {
      return Rates.of(pX, p, pPrime, ny1(), no, no);
    }

    public double ny1() {
      return ny - no;
    }

    /** The share of a young bride's daughters who are early-born. */
    public double earlyShare() {
      return 1 - no / ny;
    }

    /**
     * The p that gives this share of young brides if all the late-born marry young (section 5.2).
     */
    public double leastP(double shareYoung) {
      return (shareYoung - (1 - earlyShare())) / earlyShare();
    }
  }

  public Survey withShares(double young, double youngX) {
    return new Survey(nrr, nrrX, young, youngX, firstSet);
  }

  /** Solves NRR = ny·P + no·(1 − P) and the same for the Teeria. */
  public Outcome<Fertility> fertility() {
    if (Math.abs(shareYoung - shareYoungX) < ROUNDING) {
      return Outcome.none(
          "P equals P_{X}, so the survey cannot tell young brides' fertility from old brides'");
    }
    double gain = (nrr - nrrX) / (shareYoung - shareYoungX);
    double no = nrrX - gain * shareYoungX;
    if (gain < 0) {
      return Outcome.none(
          "the group that marries younger has fewer daughters, which needs a negative n^{y}_{1}");
    }
    if (no < -ROUNDING) {
      return Outcome.none(
          "the gap in fertility is too wide for the gap in marriage age: old brides would rear"
              + " fewer than no daughters");
    }
    return nrr == 0 && nrrX == 0
        ? Outcome.none("nobody rears a daughter, so there would be nobody to survey")
        : Outcome.of(new Fertility(Math.max(0, no) + gain, Math.max(0, no)));
  }

  /** What this survey would have found in a society with these rates and Sepaade from 1825. */
  public Sample simulate(Rates rates) {
    return History.of(Society.of(rates, Custom.PERMANENT), firstSet).sample(firstSet);
  }
}
