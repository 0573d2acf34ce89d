package org.fahan.model.herds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fahan.model.Cancellation;
import org.fahan.model.Runner;
import org.fahan.model.herds.Coupling.Total;
import org.fahan.model.herds.Ensemble.Totals;
import org.fahan.model.herds.Sensitivity.Response;
import org.junit.jupiter.api.Test;

/** The experiments, against sums over single runs. */
class ExperimentsTest {
  private static final Design DESIGN = new Design(7, 45, 80);

  private static List<Run> runs(Rules rules, int count) {
    Model model = new Model(rules);
    return IntStream.rangeClosed(1, count)
        .mapToObj(
            number ->
                new Run(model, DESIGN.seed(), number).until(DESIGN.years(), Cancellation.NEVER))
        .toList();
  }

  private static Rules variant(Rules.Variant variant) {
    return Fixtures.rules("variant=" + variant.name().toLowerCase(Locale.ROOT).replace('_', '-'));
  }

  @Test
  void anEnsembleCountsAndAveragesItsSurvivors() {
    List<Run> alive =
        runs(Fixtures.rules(""), DESIGN.runs()).stream().filter(Run::survives).toList();

    Ensemble ensemble = DESIGN.run(Fixtures.rules(""), Runner.SERIAL);

    assertThat(ensemble.share(ensemble.survivors().size()).value()).isEqualTo(alive.size() / 45.0);
    assertThat(ensemble.mean(run -> run.last().cattle()).value())
        .isCloseTo(alive.stream().mapToInt(Run::cattle).average().orElseThrow(), within(1e-9));
    assertThat(ensemble.shareWithin(run -> run.last().households(), 2, 3))
        .isEqualTo(
            alive.stream().filter(run -> run.households() == 2 || run.households() == 3).count()
                / (double) alive.size());
    double grown =
        Arrays.stream(ensemble.annualGrowth(Totals::cattle))
            .reduce(50, (herd, rate) -> herd * (1 + rate));
    assertThat(grown)
        .isCloseTo(ensemble.overFinished(run -> run.last().cattle()).getMean(), within(1e-6));
    assertThat(ensemble.share(0).low()).isZero();
    assertThat(ensemble.share(45).high()).isOne();
  }

  @Test
  void theCouplingKeepsThePapersProportionsAndCountsPairsForU() {
    Coupling coupling = Coupling.run(ExperimentsTest::variant, DESIGN, Runner.SERIAL);

    assertThat(List.of(coupling.coupled(), coupling.householdsOnly(), coupling.herdsOnly()))
        .extracting(Ensemble::runs)
        .containsExactly(45, 10, 5);
    double larger = 0;
    double pairs = 0;
    for (double with : Total.CATTLE.in(coupling.coupled())) {
      for (Run without : runs(variant(Rules.Variant.HERDS_ONLY), 5)) {
        larger += (1 + Math.signum(without.cattle() - with)) / 2;
        pairs++;
      }
    }
    assertThat(coupling.contrast(Total.CATTLE).u()).isEqualTo(Math.max(larger, pairs - larger));
  }

  @Test
  void aSensitivityIsTheChangeInTheMeanOverAllRuns() {
    Map<String, Double> usual = Map.of("calving", 0.6, "split", 0.015);
    BiFunction<String, Double, Rules> scaled =
        (id, factor) -> Fixtures.rules(id + "=" + usual.get(id) * factor);
    ToDoubleFunction<Rules> cattle =
        rules -> runs(rules, 5 * DESIGN.runs()).stream().mapToInt(Run::cattle).sum();

    List<Sensitivity.Effect<String>> effects =
        Sensitivity.run(
                new Sensitivity.Subject<>(Fixtures.rules(""), List.of("split", "calving"), scaled),
                0.1,
                DESIGN,
                Runner.SERIAL,
                partial -> {})
            .on(Response.CATTLE);

    assertThat(effects)
        .extracting(Sensitivity.Effect::parameter)
        .containsExactly("calving", "split");
    assertThat(effects.get(0).raised().value())
        .isCloseTo(
            cattle.applyAsDouble(scaled.apply("calving", 1.1))
                    / cattle.applyAsDouble(Fixtures.rules(""))
                - 1,
            within(1e-12));
    assertThat(effects.get(1).swing()).as("only feral herds split").isZero();
  }

  @Test
  void aReplayFindsTheSurvivorsInTurnAndComesRoundAgain() {
    Rules rules = Fixtures.rules("");
    List<Integer> survivors =
        DESIGN.run(rules, Runner.SERIAL).survivors().stream()
            .map(Ensemble.Survivor::number)
            .toList();

    Replay first = Replay.of(rules, DESIGN, OptionalInt.empty(), Cancellation.NEVER, early -> {});
    Replay last =
        Replay.of(
            rules,
            DESIGN,
            OptionalInt.of(survivors.get(survivors.size() - 1)),
            Cancellation.NEVER,
            early -> {});

    assertThat(first.story().orElseThrow().number()).isEqualTo(survivors.get(0));
    assertThat(first.nextSurvivor()).hasValue(survivors.get(1));
    assertThat(last.nextSurvivor()).hasValue(survivors.get(0));
  }

  /** The paper's F and adjusted r² of Figure 3 follow from each other. */
  @Test
  void analysesVarianceAsThePaperDoes() {
    Households.Fit fit = new Households.Fit(6367, 0, 1, 114.6 / (114.6 + 6365));
    assertThat(fit.f()).isCloseTo(114.6, within(1e-9));
    assertThat(fit.adjustedRSquared()).isCloseTo(0.01753, within(0.000005));
    assertThat(new Households.Fit(12, 0, 1, 4.965 / 14.965).p())
        .as("the 5% point of F(1, 10)")
        .isCloseTo(0.05, within(1e-4));
  }
}
