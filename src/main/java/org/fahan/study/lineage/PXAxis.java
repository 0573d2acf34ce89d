package org.fahan.study.lineage;

import org.fahan.chart.Axis;
import org.fahan.chart.Pick;
import org.fahan.study.Settings;
import org.fahan.study.rendille.RateParameters;
import org.fahan.study.rendille.Series;
import org.fahan.text.Internal;

/**
 * The axis of the charts that follow p_X from 0 to 1, and move its slider when they are dragged.
 */
@Internal
public final class PXAxis {
  public static final Axis AXIS = Axis.of("Teeria daughters who marry young p_{X}").range(0, 1);

  private PXAxis() {}

  /** Denser towards 0, where r* is steepest. */
  public static double[] values() {
    return Series.at(Series.evenly(0, 1, 101), t -> t * t);
  }

  public static Settings moveTo(Pick pick, Settings settings) {
    return settings.with(RateParameters.P_X, RateParameters.P_X.snap(pick.x()));
  }
}
