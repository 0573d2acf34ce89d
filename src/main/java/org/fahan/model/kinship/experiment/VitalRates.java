package org.fahan.model.kinship.experiment;

import org.fahan.model.kinship.Fertility;
import org.fahan.model.kinship.LifeTable;
import org.fahan.model.kinship.Sex;
import org.fahan.model.kinship.Society;

/**
 * A society's rates before any simulation.
 *
 * @param published women's fertility before smoothing
 * @param society with smoothed fertility that is not yet standardised
 */
public record VitalRates(Fertility published, Society society) {
  /** The age below which boys' extra deaths fall. */
  public static final int BOYHOOD = 15;

  public LifeTable table(Sex sex) {
    return society.mortality().of(sex);
  }

  /** The share of boys, or of girls, who live to 15. */
  public double survivingChildhood(Sex sex) {
    return table(sex).survival(BOYHOOD);
  }
}
