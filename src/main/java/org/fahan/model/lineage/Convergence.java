package org.fahan.model.lineage;

import org.fahan.text.Internal;

/** How a projection closes in on its stable shares. A distance lost in rounding is NaN. */
@Internal
public record Convergence(Projection projection, Daughters limit) {
  private static final double LEAST_DISTANCE = 1e-12;

  /** Keyfitz's Δ between this fahan and the limit. */
  public double distance(int fahan) {
    return aboveRounding(projection.daughters().get(fahan).distanceTo(limit));
  }

  /** The first distance, shrunk by the damping ratio in each fahan. */
  public double damped(int fahan) {
    double ratio = projection.spectrum().dampingRatio().orNaN(each -> each);
    return aboveRounding(distance(0) * Math.pow(ratio, -fahan));
  }

  private static double aboveRounding(double distance) {
    return distance >= LEAST_DISTANCE ? distance : Double.NaN;
  }
}
