package org.fahan.study.herds;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.inference.MannWhitneyUTest;
import org.fahan.model.herds.Ensemble;
import org.fahan.model.herds.Ensemble.Totals;
import org.fahan.model.herds.Rules.Variant;
import org.fahan.model.herds.Tally;
import org.fahan.study.Computation;
import org.fahan.study.Settings;
import org.fahan.study.Work;

/** The paper's first experiment: the coupled model against households alone and herds alone. */
record Coupling(
    Ensemble coupled, Ensemble householdsOnly, Ensemble herdsOnly, List<Contrast> contrasts) {
  static final Computation<Coupling> COMPUTATION =
      Computation.<Coupling>of(Coupling::run).narrowedBy(Presets::forComparison);

  /** The four totals of the paper's Figure 2, and what its text says of their ratio. */
  enum Total {
    PEOPLE("People", "over 3"),
    HOUSEHOLDS("Households", "over 3"),
    CATTLE("Cattle", "about 20"),
    HERDS("Herds", "higher");

    final String title;
    final String published;

    Total(String title, String published) {
      this.title = title;
      this.published = published;
    }

    boolean ofPeople() {
      return this == PEOPLE || this == HOUSEHOLDS;
    }

    /** In each surviving run. */
    double[] in(Ensemble ensemble) {
      return ensemble.each(run -> of(run.last()));
    }

    private double of(Totals totals) {
      return this == PEOPLE
          ? totals.people()
          : this == CATTLE ? totals.cattle() : totals.households();
    }
  }

  /** Means over surviving runs, and the Mann-Whitney test; NaN if either side has no survivor. */
  record Contrast(Total total, double coupled, double decoupled, double u, double p) {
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

    double ratio() {
      return decoupled / coupled;
    }
  }

  /** The paper made 200 runs of households and 100 of herds for its 900 coupled ones. */
  static Coupling run(Settings settings, Work<?> work) {
    double share = settings.get(Inputs.RUNS) / Presets.PAPER_RUNS;
    Ensemble coupled = Ensembles.run(settings.with(Inputs.VARIANT, Variant.COUPLED), work);
    Ensemble households =
        Ensembles.run(
            settings
                .with(Inputs.VARIANT, Variant.HOUSEHOLDS_ONLY)
                .with(Inputs.RUNS, Math.ceil(200 * share)),
            work);
    Ensemble herds =
        Ensembles.run(
            settings
                .with(Inputs.VARIANT, Variant.HERDS_ONLY)
                .with(Inputs.RUNS, Math.ceil(100 * share)),
            work);
    return new Coupling(
        coupled,
        households,
        herds,
        Arrays.stream(Total.values())
            .map(total -> Contrast.of(total, coupled, total.ofPeople() ? households : herds))
            .toList());
  }

  Ensemble decoupled(Total total) {
    return total.ofPeople() ? householdsOnly : herdsOnly;
  }

  Contrast contrast(Total total) {
    return contrasts.get(total.ordinal());
  }

  List<Comparison> compare() {
    Tally feral = herdsOnly.herds();
    return List.of(
        Comparison.of("Coupled: runs that survive, %", "coupledSurvival", 100 * coupled.survival()),
        Comparison.of(
            "Households only: runs that survive, %",
            "householdsOnlySurvival", 100 * householdsOnly.survival()),
        Comparison.of(
            "Herds only: runs that survive, %", "herdsOnlySurvival", 100 * herdsOnly.survival()),
        Comparison.of(
            "Coupled: households in a run (1,069 ÷ 283)",
            "coupledHouseholds",
            contrast(Total.HOUSEHOLDS).coupled()),
        Comparison.of(
            "Households only: alive in a run (11,810 ÷ 101)",
            "householdsOnlyAlive",
            contrast(Total.HOUSEHOLDS).decoupled()),
        Comparison.of(
            "The same, read as all that ever existed",
            "householdsOnlyEver",
            StatUtils.mean(householdsOnly.each(Ensemble.Survivor::everExisted))),
        Comparison.of(
            "Herds only: herds in a run (25,895 ÷ 100)",
            "feralHerds",
            contrast(Total.HERDS).decoupled()),
        Comparison.of("Mean feral herd", "feralMean", feral.mean()),
        Comparison.of("Smallest feral herd", "feralLeast", feral.quantile(0)),
        Comparison.of("Largest feral herd", "feralMost", feral.quantile(1)),
        Comparison.of(
            "Cattle, herds only ÷ coupled", "cattleRatio", contrast(Total.CATTLE).ratio()));
  }
}
