package org.fahan.study.herds;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fahan.model.herds.Ensemble;
import org.fahan.model.herds.Trait;
import org.fahan.model.herds.Wealth;
import org.fahan.study.Computation;
import org.fahan.study.Settings;
import org.fahan.study.Work;

/** One reading of the paper's rules, run at the paper's design. */
record Attempt(String name, Ensemble ensemble, Coupling coupling, List<Comparison> figures) {
  /** The three misses that the other readings try to close. */
  private static final Pattern AIMS = Pattern.compile("sloughed.*|herdRSquared|STARTING_AGE.*");

  /** The default rules first, and the refit last. They ignore the side panel. */
  static final Computation<List<Attempt>> ALL =
      Computation.<List<Attempt>>of((settings, work) -> all(settings.seed(), work))
          .narrowedBy(settings -> Settings.DEFAULTS.withSeed(settings.seed()))
          .slow();

  static List<Attempt> all(long seed, Work<?> work) {
    Map<String, Settings> readings = new LinkedHashMap<>();
    readings.put("Default rules", Presets.PUBLISHED);
    // The rest scale the wage too: under the flat one, a few runaway herds decide r².
    readings.put("Scaled wage", Presets.SCALED);
    readings.put("+ heirs from 11", Presets.SCALED.with(Inputs.HEIR_AGE, 11));
    readings.put("+ widowers stay single", Presets.SCALED.with(Details.REMARRIAGE, false));
    readings.put("+ births 4 years apart", Presets.SCALED.with(Details.BIRTH_GAP, 4));
    readings.put("The last, refitted", Presets.REFIT);
    return readings.entrySet().stream()
        .map(reading -> of(reading.getKey(), reading.getValue().withSeed(seed), work))
        .toList();
  }

  static Attempt of(String name, Settings settings, Work<?> work) {
    Ensemble ensemble = Ensembles.run(settings, work);
    Coupling coupling = Coupling.run(settings.with(Inputs.YEARS, Presets.COMPARED_YEARS), work);
    return new Attempt(
        name,
        ensemble,
        coupling,
        Stream.concat(PaperTable.all(ensemble).stream(), coupling.compare().stream()).toList());
  }

  Comparison figure(String id) {
    return figures.stream()
        .filter(each -> each.published().id().equals(id))
        .findFirst()
        .orElseThrow();
  }

  List<Comparison> startingAges() {
    return Arrays.stream(Wealth.values())
        .map(wealth -> PaperTable.compare(ensemble, Trait.STARTING_AGE, wealth))
        .toList();
  }

  /** As in the paper's Table 3. */
  boolean sloughsMoreHerdsThanHouseholds() {
    return figure("sloughedHerds").ours() > figure("sloughedHouseholds").ours();
  }

  /** Every figure but the three aims. */
  List<Comparison> others() {
    return figures.stream().filter(each -> !AIMS.matcher(each.published().id()).matches()).toList();
  }
}
