package org.fahan.model.herds;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.inference.MannWhitneyUTest;
import org.fahan.model.Runner;
import org.fahan.model.herds.Ensemble.Totals;
import org.fahan.model.herds.Rules.Variant;
import org.fahan.text.Internal;

/** The paper's first experiment: the coupled model against households alone and herds alone. */
@Internal
public record Coupling(
    Ensemble coupled, Ensemble householdsOnly, Ensemble herdsOnly, List<Contrast> contrasts) {

  /** The four totals of the paper's Figure 2. */
  public enum Total {
    PEOPLE,
    HOUSEHOLDS,
    CATTLE,
    HERDS;

    public boolean ofPeople() {
      return this == PEOPLE || this == HOUSEHOLDS;
    }

    /** In each surviving run. */
    public double[] in(Ensemble ensemble) {
      return ensemble.each(run -> of(run.last()));
    }

    private double of(Totals totals) {
      return switch (this) {
        case PEOPLE -> totals.people();
        case CATTLE -> totals.cattle();
        case HOUSEHOLDS, HERDS -> totals.households();
      };
    }
  }

  /** Means over surviving runs, and the Mann-Whitney test; NaN if either side has no survivor. */
  public record Contrast(Total total, double coupled, double decoupled, double u, double p) {
    static Contrast of(Total total, Ensemble coupled, Ensemble decoupled) {
      double[] with = total.in(coupled);
      double[] without = total.in(decoupled);
      boolean both = with.length > 0 && without.length > 0;
      MannWhitneyUTest test = new MannWhitneyUTest();
      return new Contrast(
          total,
          StatUtils.mean(with),
          StatUtils.mean(without),
          both ? test.mannWhitneyU(with, without) : Double.NaN,
          both ? test.mannWhitneyUTest(with, without) : Double.NaN);
    }

    public double ratio() {
      return decoupled / coupled;
    }
  }

  /** The paper made 200 runs of households and 100 of herds for its 900 coupled ones. */
  public static Coupling run(Function<Variant, Rules> rules, Design design, Runner runner) {
    double share = design.runs() / 900.0;
    Ensemble coupled = design.run(rules.apply(Variant.COUPLED), runner);
    Ensemble households =
        design
            .withRuns((int) Math.ceil(200 * share))
            .run(rules.apply(Variant.HOUSEHOLDS_ONLY), runner);
    Ensemble herds =
        design.withRuns((int) Math.ceil(100 * share)).run(rules.apply(Variant.HERDS_ONLY), runner);
    return new Coupling(
        coupled,
        households,
        herds,
        Arrays.stream(Total.values())
            .map(total -> Contrast.of(total, coupled, total.ofPeople() ? households : herds))
            .toList());
  }

  public Ensemble decoupled(Total total) {
    return total.ofPeople() ? householdsOnly : herdsOnly;
  }

  public Contrast contrast(Total total) {
    return contrasts.get(total.ordinal());
  }

  /** The runs on either side that outgrew a limit, and count as they stopped. */
  public int outgrown(Total total) {
    return coupled.outgrown() + decoupled(total).outgrown();
  }
}
