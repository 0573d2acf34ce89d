package org.fahan.model.agesets;

import org.fahan.model.lineage.Rates;
import org.fahan.text.Internal;

/**
 * The experiment behind the paper's results (a) and (b): every daughter marries alike, and all
 * descend from one cohort, so that levels can be compared. The figures are those of the long run.
 */
@Internal
public record SymmetricSociety(double population, double growth, double polygyny) {
  /** Long enough for a run to have settled, even at a triple root. */
  public static final int LONG_RUN = 600;

  public static SymmetricSociety founded(double p, double ny1, double ny2, double no) {
    History history =
        new History(
            Society.of(Rates.of(p, p, p, ny1, ny2, no), Custom.PERMANENT), Past.FOUNDERS, LONG_RUN);
    return new SymmetricSociety(
        history.population(LONG_RUN), history.growth(LONG_RUN), history.polygyny(LONG_RUN));
  }

  /** By how much its population exceeds the other's. */
  public double levelAbove(SymmetricSociety other) {
    return population / other.population - 1;
  }
}
