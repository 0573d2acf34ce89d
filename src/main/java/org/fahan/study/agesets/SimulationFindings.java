package org.fahan.study.agesets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fahan.chart.Chart;
import org.fahan.model.agesets.Chronicle;
import org.fahan.model.agesets.Custom;
import org.fahan.model.agesets.History;
import org.fahan.model.agesets.Past;
import org.fahan.model.agesets.Society;
import org.fahan.model.lineage.Line;
import org.fahan.model.lineage.Rates;
import org.fahan.model.lineage.StableState;
import org.fahan.model.lineage.Trend;
import org.fahan.study.ChartSpec;
import org.fahan.study.Paper.Finding;
import org.fahan.study.Paper.Section;
import org.fahan.study.Preset;
import org.fahan.study.Settings;
import org.fahan.study.Work;
import org.fahan.study.rendille.Findings;
import org.fahan.study.rendille.RateParameters;
import org.fahan.study.rendille.Roth;
import org.fahan.study.rendille.Series;
import org.fahan.study.rendille.Wording;
import org.fahan.text.Numbers;

/** The simulations and results of Engineer, Roth and Welling, beside ours. */
public final class SimulationFindings {
  /** Long enough for a run to have settled, even at a triple root. */
  private static final int LONG_RUN = 600;

  private final Work<?> work;

  public SimulationFindings(Work<?> work) {
    this.work = work;
  }

  public List<Section> sections() {
    return List.of(
        new Section(
            "The rules: Figures 1 to 3 and Table 2",
            List.of(),
            Stream.of(LivesPage.LIVES, GradesPage.LADDER, LivesPage.MARRIAGES)
                .map(spec -> chart(spec, RateParameters.CALIBRATED_PRESET))
                .toList()),
        symmetry(),
        complete(),
        calibrated(),
        strictest(),
        politics());
  }

  /** With single periods, as the paper draws them. */
  private Chart chart(ChartSpec<?> spec, Preset preset) {
    return Findings.chart(
        AgeSetsStudy.STUDY, spec, preset.settings().with(HistoryPage.AVERAGED, false), work);
  }

  private List<Chart> simulation(Preset preset) {
    return List.of(chart(HistoryPage.WIVES, preset), chart(HistoryPage.POPULATION, preset));
  }

  private static Comparison run(Preset preset) {
    return Comparison.of(preset.settings());
  }

  private static Comparison longRun(Preset preset) {
    return Comparison.of(preset.settings().with(AgeSetParameters.PERIODS, LONG_RUN));
  }

  private Section symmetry() {
    Rates unrounded =
        Roth.survey(Roth.SHARE_YOUNG, Roth.SHARE_YOUNG_X, Roth.FIRST_SET)
            .fertility()
            .optional()
            .orElseThrow()
            .rates(0.88, 0.88, 0.945);
    Comparison run = Comparison.of(RateParameters.with(Settings.DEFAULTS, unrounded));
    Comparison printed = run(RateParameters.SYMMETRIC);
    List<Finding> findings =
        List.of(
            Findings.figure(
                "Simulation 1: growth per period, from the survey's unrounded rates",
                "16.36%",
                run.steady().growthPerPeriod(),
                1,
                "The last digit is cut off, not rounded. The printed rates give "
                    + Numbers.percent(printed.steady().growthPerPeriod(), 3)
                    + "."),
            Findings.figure(
                "Simulation 1: polygyny R, from the unrounded rates",
                "1.1455",
                run.with().polygyny(run.periods())),
            resultA(),
            resultB());
    return new Section("Symmetry and Simulation 1", findings, simulation(RateParameters.SYMMETRIC));
  }

  /** A fully symmetric society, descended from one cohort so that levels can be compared. */
  private static History founded(double p, double ny1, double ny2, double no) {
    return new History(
        Society.of(Rates.of(p, p, p, ny1, ny2, no), Custom.PERMANENT), Past.FOUNDERS, LONG_RUN);
  }

  private static double lastGrowth(History history) {
    return history.population(LONG_RUN) / history.population(LONG_RUN - 1) - 1;
  }

  private static Finding resultA() {
    History base = founded(0.8, 0.7, 0.3, 1);
    double level = base.population(LONG_RUN);
    double moreYoung = founded(0.9, 0.7, 0.3, 1).population(LONG_RUN) / level - 1;
    double moreEarly = founded(0.8, 0.8, 0.2, 1).population(LONG_RUN) / level - 1;
    boolean holds =
        Math.abs(lastGrowth(base)) < 1e-9
            && Math.abs(base.polygyny(LONG_RUN) - 1) < 1e-9
            && moreYoung > 0
            && moreEarly > 0;
    return Findings.claim(
        "Result (a): one daughter per woman",
        "no growth, R = 1, and a level that rises with p and n^{y}_{1}",
        "growth "
            + Numbers.percent(lastGrowth(base), 2)
            + ", R = "
            + Numbers.fixed(base.polygyny(LONG_RUN), 3)
            + "; level "
            + Wording.GROWTH.apply(moreYoung)
            + " and "
            + Wording.GROWTH.apply(moreEarly),
        holds,
        "From one founding cohort with p = 0.8 and n^{y}_{1} = 0.7, then with each raised by 0.1.");
  }

  private static Finding resultB() {
    History base = founded(0.8, 1, 0.3, 1);
    boolean rises =
        Stream.of(founded(0.9, 1, 0.3, 1), founded(0.8, 1.1, 0.3, 1), founded(0.8, 1, 0.3, 1.1))
            .allMatch(
                more ->
                    lastGrowth(more) > lastGrowth(base)
                        && more.polygyny(LONG_RUN) > base.polygyny(LONG_RUN));
    boolean earlier = founded(0.8, 1.1, 0.2, 1).population(LONG_RUN) > base.population(LONG_RUN);
    return Findings.claim(
        "Result (b): n^{y} > n^{o} ≥ 1",
        "growth and R > 1, both rising with p, n^{y} and n^{o}",
        "growth "
            + Numbers.percent(lastGrowth(base), 1)
            + ", R = "
            + Numbers.fixed(base.polygyny(LONG_RUN), 3)
            + (rises ? "; both rise" : "; not both rise"),
        lastGrowth(base) > 0 && base.polygyny(LONG_RUN) > 1 && rises && earlier,
        "With p = 0.8, n^{y} = 1.3 and n^{o} = 1, then with each raised by 0.1, and with births"
            + " moved earlier.");
  }

  private Section complete() {
    Comparison run = run(RateParameters.COMPLETE);
    double teeria = run.with().sample(run.lastSample()).teeriaShare();
    double left = run.with().sample(run.lastSample()).others() / run.with().sample(1).others();
    int peak =
        IntStream.rangeClosed(0, run.periods())
            .boxed()
            .max(Comparator.comparingDouble(run.with()::population))
            .orElseThrow();
    Comparison level = run(AgeSetParameters.LEVEL_EFFECT);
    List<Finding> findings =
        List.of(
            Findings.figure(
                "Simulation 2: growth per period, in section 4.3",
                "−37.34%",
                run.steady().growthPerPeriod()),
            Errata.completeGrowth(),
            Findings.claim(
                "Simulation 2: lines Y and Z",
                "essentially gone by period 30",
                Numbers.percent(left, 2) + " of their former number",
                left < 0.05,
                "Their daughters in the last three sets of the run, against the last three before"
                    + " the custom. We take under 5% as gone."),
            Findings.claim(
                "Simulation 2: the Teeria",
                "the entire population by period 30",
                Numbers.percent(teeria, 1) + " of the daughters",
                teeria > 0.95,
                "We take over 95% as entire. The Teeria are dying out too, and at a triple root"
                    + " their share nears 100% only slowly."),
            Findings.claim(
                "Simulation 2: the turn of the population",
                "falls after 7 periods; falling by period 13",
                "largest in period " + peak,
                peak == 7,
                "The custom begins in period 5."),
            Findings.claim(
                "The level effect",
                "the population settles at 2/3",
                Numbers.fixed(level.level(level.periods()), 4),
                Math.abs(level.level(level.periods()) - 2.0 / 3) < 1e-9,
                "Averaged over the last fahan, with one daughter per woman."),
            resultOne(),
            resultTwo());
    List<Chart> charts = new ArrayList<>(simulation(RateParameters.COMPLETE));
    charts.add(chart(EffectsPage.LEVEL, AgeSetParameters.LEVEL_EFFECT));
    return new Section("Complete Sepaade and Simulation 2", findings, charts);
  }

  private static Finding resultOne() {
    Comparison run = longRun(AgeSetParameters.TEERIA_ALONE);
    double growth = run.with().population(LONG_RUN) / run.with().population(LONG_RUN - 3) - 1;
    double teeria = run.with().sample(run.lastSample()).teeriaShare();
    double before = run.steadyWithout().growthPerPeriod();
    return Findings.claim(
        "Result (i): n^{y}_{1} = n^{o} = 1, n^{y}_{2} < 1",
        "only the Teeria survive, and growth stops",
        "Teeria "
            + Numbers.percent(teeria, 0)
            + "; growth falls from "
            + Numbers.percent(before, 1)
            + " to "
            + Numbers.percent(growth, 1),
        teeria > 1 - 1e-9 && Math.abs(growth) < 1e-9 && before > 0,
        "After 600 periods of the preset 'Only the Teeria survive'.");
  }

  private static Finding resultTwo() {
    Comparison run = longRun(AgeSetParameters.ALL_SURVIVE);
    StableState stable = new StableState(run.steady());
    double[] wives =
        Series.of(
            List.of(Line.values()),
            line ->
                IntStream.range(0, 3)
                        .mapToDouble(back -> run.with().wives(line, LONG_RUN - back))
                        .sum()
                    / 3);
    boolean alike =
        Arrays.stream(Line.values())
            .allMatch(line -> stable.growthOf(line) == run.steady().rStar());
    return Findings.claim(
        "Result (ii): n^{y}_{1} ≥ n^{y}_{2} ≥ 1, n^{o} = 1",
        "all lines survive at one rate of growth; X is largest and Z smallest",
        "wives: "
            + Arrays.stream(wives)
                .mapToObj(each -> Numbers.significant(each, 3))
                .collect(Collectors.joining(" > ")),
        alike
            && run.steady().trend() != Trend.DECLINING
            && wives[0] > wives[1]
            && wives[1] > wives[2],
        "After 600 periods of the preset 'All lines survive'. The exponential rates are equal, but"
            + " r* is a repeated root, so the shares keep drifting towards X.");
  }

  private Section calibrated() {
    Comparison run = run(RateParameters.CALIBRATED_PRESET);
    History settled = longRun(RateParameters.CALIBRATED_PRESET).with();
    double[] growth =
        Series.upTo(
            5,
            i -> settled.population(LONG_RUN - 5 + i) / settled.population(LONG_RUN - 6 + i) - 1);
    boolean cycles =
        IntStream.range(0, 3).allMatch(i -> Math.abs(growth[i] - growth[i + 3]) < 1e-9)
            && Math.abs(growth[0] - growth[1]) > 1e-3;
    List<Finding> findings =
        List.of(
            Findings.figure(
                "Simulation 3: growth per period", "4.2%", run.steady().growthPerPeriod()),
            Findings.figure(
                "Simulation 3: growth without Sepaade",
                "16.4%",
                run.steadyWithout().growthPerPeriod()),
            Findings.figure(
                "Simulation 3: steady NSR", "1.078", run.society().steadyNsr().orNaN(nsr -> nsr)),
            overshoot("Simulation 3", run),
            Findings.claim(
                "The population cycle",
                "three periods long, not the six of a fahano",
                Arrays.stream(growth)
                    .mapToObj(Wording.GROWTH::apply)
                    .collect(Collectors.joining(", ")),
                cycles,
                "Growth in six successive periods of the steady state."));
    List<Chart> charts = new ArrayList<>(simulation(RateParameters.CALIBRATED_PRESET));
    charts.add(chart(EffectsPage.NSR, RateParameters.CALIBRATED_PRESET));
    charts.add(chart(EffectsPage.GROWTH, RateParameters.CALIBRATED_PRESET));
    return new Section("Simulation 3", findings, charts);
  }

  private static Finding overshoot(String simulation, Comparison run) {
    double sampled = run.with().sample(Roth.FIRST_SET).nsr();
    double steady = run.society().steadyNsr().orNaN(nsr -> nsr);
    double before = run.without().sample(Roth.FIRST_SET).nsr();
    return Findings.claim(
        simulation + ": the path of NSR",
        "it overshoots its steady state",
        Numbers.fixed(before, 3)
            + ", then "
            + Numbers.fixed(sampled, 3)
            + ", then "
            + Numbers.fixed(steady, 3),
        sampled < steady && steady < before,
        "Before the custom, for sets 7 to 9, and in the steady state.");
  }

  private Section strictest() {
    Comparison run = run(RateParameters.STRICTEST);
    List<Finding> findings =
        List.of(
            Errata.strictestNy1(),
            Findings.figure(
                "Simulation 4: growth per period", "1.5%", run.steady().growthPerPeriod()),
            Findings.figure(
                "Simulation 4: growth without Sepaade",
                "15.5%",
                run.steadyWithout().growthPerPeriod()),
            Findings.figure(
                "Simulation 4: steady NSR", "0.793", run.society().steadyNsr().orNaN(nsr -> nsr)),
            overshoot("Simulation 4", run),
            Errata.strictestCompleteGrowth());
    return new Section("Simulation 4", findings, simulation(RateParameters.STRICTEST));
  }

  private Section politics() {
    Comparison run = run(AgeSetParameters.HISTORY);
    History with = run.with();
    double first = with.elderShare(Line.X, Chronicle.periodOf(Chronicle.ABOLITION_BLOCKED_YEAR));
    double second = with.elderShare(Line.X, Chronicle.periodOf(Chronicle.ABOLITION_YEAR));
    double usual = run.without().polygyny(6);
    double animals = with.lifetimeBridewealth(12);
    double animalsWithout = run.without().lifetimeBridewealth(12);
    List<Finding> findings =
        List.of(
            Findings.claim(
                "Polygyny at the shock",
                "falls for Z in period 5, rises for X in period 6",
                Numbers.fixed(with.polygyny(5), 2)
                    + " and "
                    + Numbers.fixed(with.polygyny(6), 2)
                    + ", from "
                    + Numbers.fixed(usual, 2),
                with.polygyny(5) < usual && with.polygyny(6) > usual,
                "Wives per man in the preset 'History'."),
            Findings.claim(
                "The Teeria's votes",
                "no weaker in 1998 than in 1966",
                Numbers.percent(first, 0) + " of the elders, then " + Numbers.percent(second, 0),
                second >= first,
                "So votes alone do not explain the abolition. The paper's answer is that daughters"
                    + " had begun to run away."),
            Findings.claim(
                "Bridewealth",
                "Sepaade adds to the Teeria's wealth",
                Numbers.fixed(animals, 1)
                    + " animals a man, against "
                    + Numbers.fixed(animalsWithout, 1)
                    + " without it",
                animals > animalsWithout,
                "The paper argues in words; this is our reckoning for set 12, of animals received"
                    + " for daughters less those paid for wives. It leaves out the daughters'"
                    + " labour."));
    return new Section(
        "Section 6: who gains, and who votes",
        findings,
        Stream.of(HistoryPage.POLYGYNY, VotesPage.ELDERS, GainsPage.BRIDEWEALTH)
            .map(spec -> chart(spec, AgeSetParameters.HISTORY))
            .toList());
  }
}
