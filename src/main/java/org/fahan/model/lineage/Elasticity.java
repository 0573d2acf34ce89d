package org.fahan.model.lineage;

import java.util.List;
import org.fahan.text.Internal;

/**
 * How r* responds to rates that move together: per unit, and in per cent of r* for each per cent of
 * their value. Both are NaN where r* has no slope.
 */
@Internal
public record Elasticity(double sensitivity, double elasticity) {
  public static Elasticity of(Characteristic f, List<Rate> moved, double value) {
    double slope = Sensitivities.of(f).orNaN(each -> moved.stream().mapToDouble(each::to).sum());
    return new Elasticity(slope, slope * value / f.rStar() + 0.0);
  }
}
