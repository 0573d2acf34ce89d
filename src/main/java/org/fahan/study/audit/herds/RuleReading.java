package org.fahan.study.audit.herds;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fahan.model.herds.Coupling;
import org.fahan.model.herds.Ensemble;
import org.fahan.model.herds.Trait;
import org.fahan.model.herds.Wealth;
import org.fahan.study.Computation;
import org.fahan.study.Settings;
import org.fahan.study.Work;
import org.fahan.study.herds.HerdAdvancedParameters;
import org.fahan.study.herds.HerdComputations;
import org.fahan.study.herds.HerdParameters;
import org.fahan.study.herds.HerdPresets;

/** One reading of the paper's rules, run at the paper's design. */
record RuleReading(
    String name, Ensemble ensemble, Coupling coupling, List<ComparedFigure> figures) {
  /** The three misses that the other readings try to close. */
  private static final Pattern AIMS = Pattern.compile("sloughed.*|herdRSquared|STARTING_AGE.*");

  /** The default rules first, and the refit last. They ignore the side panel. */
  static final Computation<List<RuleReading>> ALL =
      Computation.<List<RuleReading>>of((settings, work) -> all(settings.seed(), work))
          .narrowedBy(settings -> Settings.DEFAULTS.withSeed(settings.seed()))
          .slow();

  static List<RuleReading> all(long seed, Work<?> work) {
    Map<String, Settings> readings = new LinkedHashMap<>();
    readings.put("Default rules", HerdPresets.PUBLISHED);
    // The rest scale the wage too: under the flat one, a few runaway herds decide r².
    readings.put("Scaled wage", HerdPresets.SCALED);
    readings.put("+ heirs from 11", HerdPresets.SCALED.with(HerdParameters.HEIR_AGE, 11));
    readings.put(
        "+ widowers stay single",
        HerdPresets.SCALED.with(HerdAdvancedParameters.REMARRIAGE, false));
    readings.put(
        "+ births 4 years apart", HerdPresets.SCALED.with(HerdAdvancedParameters.BIRTH_GAP, 4));
    readings.put("The last, refitted", HerdPresets.REFIT);
    return readings.entrySet().stream()
        .map(reading -> of(reading.getKey(), reading.getValue().withSeed(seed), work))
        .toList();
  }

  static RuleReading of(String name, Settings settings, Work<?> work) {
    Ensemble ensemble = HerdComputations.ensemble(settings, work);
    Coupling coupling =
        HerdComputations.coupling(
            settings.with(HerdParameters.YEARS, HerdPresets.COMPARED_YEARS), work);
    return new RuleReading(
        name,
        ensemble,
        coupling,
        Stream.concat(PaperTable.all(ensemble).stream(), CouplingFigures.of(coupling).stream())
            .toList());
  }

  ComparedFigure figure(String id) {
    return figures.stream()
        .filter(each -> each.published().id().equals(id))
        .findFirst()
        .orElseThrow();
  }

  List<ComparedFigure> startingAges() {
    return Arrays.stream(Wealth.values())
        .map(wealth -> PaperTable.compare(ensemble, Trait.STARTING_AGE, wealth))
        .toList();
  }

  /** As in the paper's Table 3. */
  boolean sloughsMoreHerdsThanHouseholds() {
    return figure("sloughedHerds").ours() > figure("sloughedHouseholds").ours();
  }

  /** Every figure but the three aims. */
  List<ComparedFigure> others() {
    return figures.stream().filter(each -> !AIMS.matcher(each.published().id()).matches()).toList();
  }
}
