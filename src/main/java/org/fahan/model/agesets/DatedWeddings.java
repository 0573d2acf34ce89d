package org.fahan.model.agesets;

import org.fahan.model.lineage.Rates;
import org.fahan.model.lineage.Sisters;
import org.fahan.model.lineage.Weddings;
import org.fahan.text.Internal;

/** A history, wedding by wedding, from that of set 0 to that of the last period. */
@Internal
public record DatedWeddings(Society society, History history, int periods) implements Weddings {
  public static DatedWeddings with(Counterfactual run) {
    return new DatedWeddings(run.society(), run.with(), run.periods());
  }

  public static DatedWeddings without(Counterfactual run) {
    return new DatedWeddings(run.society().withoutSepaade(), run.without(), run.periods());
  }

  @Override
  public int first() {
    return 0;
  }

  @Override
  public int last() {
    return 2 * periods;
  }

  @Override
  public Rates rates() {
    return society.rates();
  }

  @Override
  public double count(Sisters sisters, int age) {
    Births births = history.births();
    double born = sisters.late() ? births.late(sisters.born()) : births.early(sisters.born());
    double young = sisters.late() ? births.lateShare() : births.earlyShare(sisters.born());
    return born * (sisters.young() ? young : 1 - young) * society.survival().to(age);
  }

  @Override
  public boolean holdsBack(int fathers) {
    return history.births().earlyShare(fathers + 1) < society.rates().pY();
  }
}
