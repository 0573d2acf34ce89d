package org.fahan.model.kinship.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.fahan.model.Cancellation;
import org.fahan.model.Runner;
import org.fahan.model.kinship.BirthRules;
import org.fahan.model.kinship.BySex;
import org.fahan.model.kinship.Indepth;
import org.fahan.model.kinship.MarriageRules;
import org.fahan.model.kinship.Sex;
import org.fahan.model.kinship.Societies;
import org.fahan.model.kinship.census.Counted;
import org.fahan.model.kinship.census.CousinRule;
import org.fahan.model.kinship.census.Sampling;
import org.junit.jupiter.api.Test;

class ExperimentsTest {
  private static final Sampling EVERYONE =
      new Sampling(Sampling.ALL, CousinRule.LINEAL, Counted.LIVING);
  private static final BySex<Double> LEVEL = new BySex<>(45.0, 45.0);

  static Design design(double polygyny, boolean unequal, Design.Size size) {
    return new Design(
        Indepth.ONE.at(LEVEL),
        0,
        Societies.ACHE,
        0,
        new BirthRules(0.5112, 9, unequal),
        MarriageRules.of(0.04, 0.02, polygyny, 5, 0),
        OptionalDouble.of(0),
        size,
        1);
  }

  private static Design small(double polygyny) {
    return design(polygyny, true, new Design.Size(300, 120, 4));
  }

  private static EnsembleCensus census(Design design) {
    return Ensemble.of(design, Cancellation.NEVER).census(EVERYONE, Runner.SERIAL);
  }

  @Test
  void eachOfTheFourCasesIsTheEnsembleOfItsOwnMarriageAndPattern() {
    List<Integer> told = new ArrayList<>();
    List<FourCases.Row> rows =
        FourCases.run(small(0.03), LEVEL, EVERYONE, Runner.SERIAL, soFar -> told.add(soFar.size()));
    assertThat(told).containsExactly(1, 2, 3, 4);
    assertThat(rows.get(0).ours().cousins()).isEqualTo(census(small(0)).cousins());
    assertThat(rows.get(3).ours().cousins())
        .isEqualTo(census(small(0.03).withMortality(Indepth.TWO.at(LEVEL))).cousins());
    assertThat(rows)
        .extracting(row -> row.ours().demography().polygynous().value() > 0)
        .containsExactly(false, false, true, true);
  }

  @Test
  void boysDeathsRaiseTheRatioOnlyUnderPolygyny() {
    List<RatioTrend.Point> points =
        RatioTrend.byBoysDeaths(design(0.03, true, new Design.Size(1000, 120, 4)))
            .run(EVERYONE, Runner.SERIAL, Runner.SERIAL, soFar -> {});
    assertThat(points)
        .extracting(point -> point.design().boysDeaths())
        .containsExactly(0.0, 0.0, 1.0, 1.0, 2.0, 2.0, 3.0, 3.0);
    assertThat(points.get(6).polygynous()).isZero();
    assertThat(points.get(6).ratio().value()).isCloseTo(1, within(0.3));
    assertThat(points.get(7).ratio().value()).isGreaterThan(2);
  }

  @Test
  void theEgosListedAreThoseOfTheCensus() {
    Sampling some = new Sampling(20, CousinRule.SIDE, Counted.BORN);
    Ensemble ensemble = Ensemble.of(small(0.03), Cancellation.NEVER);
    List<EgoCousins> egos = new ArrayList<>();
    EgoCousins.count(ensemble, some, Runner.SERIAL, egos::addAll);
    assertThat(egos).hasSize(80);
    assertThat(
            egos.stream()
                .mapToDouble(ego -> ego.cousins(Sex.FEMALE, Counted.BORN, CousinRule.SIDE))
                .sum())
        .isEqualTo(ensemble.census(some, Runner.SERIAL).cousins().overEgos().mean().female().top());
  }

  @Test
  void errorsOfIndependentFiguresAddInQuadrature() {
    assertThat(new Effect(10, 3).minus(new Effect(4, 4))).isEqualTo(new Effect(6, 5));
    Effect ratio = new Effect(100, 3).over(new Effect(50, 2));
    assertThat(ratio.value()).isEqualTo(2);
    assertThat(ratio.error()).isCloseTo(0.1, within(1e-15));
  }
}
