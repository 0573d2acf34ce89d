package org.fahan.study.audit.agesets;

import static org.fahan.model.agesets.SymmetricSociety.LONG_RUN;
import static org.fahan.model.agesets.SymmetricSociety.founded;
import static org.fahan.study.audit.RendilleFindings.charts;
import static org.fahan.study.audit.RendilleFindings.figure;
import static org.fahan.study.audit.RendilleFindings.statement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fahan.chart.Chart;
import org.fahan.model.agesets.Chronicle;
import org.fahan.model.agesets.Council;
import org.fahan.model.agesets.Counterfactual;
import org.fahan.model.agesets.Custom;
import org.fahan.model.agesets.History;
import org.fahan.model.agesets.Society;
import org.fahan.model.agesets.SymmetricSociety;
import org.fahan.model.lineage.Line;
import org.fahan.model.lineage.Rates;
import org.fahan.model.lineage.StableState;
import org.fahan.model.lineage.Trend;
import org.fahan.study.Paper.Finding;
import org.fahan.study.Paper.Section;
import org.fahan.study.Paper.Verdict;
import org.fahan.study.Preset;
import org.fahan.study.Work;
import org.fahan.study.agesets.AgeSetParameters;
import org.fahan.study.agesets.AgeSetPresets;
import org.fahan.study.agesets.AgeSetsStudy;
import org.fahan.study.audit.Published;
import org.fahan.study.audit.RendilleFindings;
import org.fahan.study.rendille.RateParameters;
import org.fahan.study.rendille.Roth;
import org.fahan.study.rendille.Series;
import org.fahan.study.rendille.Wording;
import org.fahan.text.Numbers;

/** The paper's simulations and results, beside ours. */
public final class SimulationAudit {
  private final Published.Figures paper = Published.read(AgeSetPaper.FIGURES);

  private final Work<?> work;

  public SimulationAudit(Work<?> work) {
    this.work = work;
  }

  public List<Section> sections() {
    return List.of(
        new Section(
            "The rules: Figures 1 to 3 and Table 2",
            List.of(),
            pictures(RateParameters.CALIBRATED_PRESET, "lives", "ladder", "marriages")),
        symmetry(),
        complete(),
        calibrated(),
        strictest(),
        politics());
  }

  /** With single periods, as the paper draws them. */
  private List<Chart> pictures(Preset preset, String... ids) {
    return charts(
        AgeSetsStudy.STUDY, preset.settings().with(AgeSetParameters.AVERAGED, false), work, ids);
  }

  private static Counterfactual run(Preset preset) {
    return Counterfactual.of(
        AgeSetParameters.society(preset.settings()),
        preset.settings().count(AgeSetParameters.PERIODS));
  }

  private static Counterfactual longRun(Preset preset) {
    return Counterfactual.of(AgeSetParameters.society(preset.settings()), LONG_RUN);
  }

  private Section symmetry() {
    Counterfactual printed = run(RateParameters.SYMMETRIC);
    Rates rounded = printed.society().rates();
    Rates unrounded =
        CalibrationAudit.fertility(
                Roth.survey(Roth.SHARE_YOUNG, Roth.SHARE_YOUNG_X, Roth.FIRST_SET))
            .rates(rounded.pX(), rounded.pY(), rounded.qY());
    Counterfactual run =
        Counterfactual.of(Society.of(unrounded, Custom.PERMANENT), printed.periods());
    Published growth = paper.get("SIMULATION_1.GROWTH");
    String remark =
        growth.cell("remark")
            + " The printed rates give "
            + Numbers.percent(printed.steady().growthPerPeriod(), 3)
            + ".";
    List<Finding> findings =
        List.of(
            figure(RendilleFindings.with(growth, "remark", remark), run.steady().growthPerPeriod()),
            figure(paper.get("SIMULATION_1.POLYGYNY"), run.with().polygyny(run.periods())),
            resultA(),
            resultB());
    return new Section(
        "Symmetry and Simulation 1",
        findings,
        pictures(RateParameters.SYMMETRIC, "wives", "population"));
  }

  private Finding resultA() {
    Published result = paper.get("RESULT_A");
    SymmetricSociety base = founded(0.8, 0.7, 0.3, 1);
    double moreYoung = founded(0.9, 0.7, 0.3, 1).levelAbove(base);
    double moreEarly = founded(0.8, 0.8, 0.2, 1).levelAbove(base);
    boolean steady =
        Math.max(Math.abs(base.growth()), Math.abs(base.polygyny() - 1)) < result.number("margin");
    return statement(
        result,
        "growth "
            + Numbers.percent(base.growth(), 2)
            + ", R = "
            + Numbers.fixed(base.polygyny(), 3)
            + "; level "
            + Wording.GROWTH.apply(moreYoung)
            + " and "
            + Wording.GROWTH.apply(moreEarly),
        steady && moreYoung > 0 && moreEarly > 0);
  }

  private Finding resultB() {
    SymmetricSociety base = founded(0.8, 1, 0.3, 1);
    boolean rises =
        Stream.of(founded(0.9, 1, 0.3, 1), founded(0.8, 1.1, 0.3, 1), founded(0.8, 1, 0.3, 1.1))
            .allMatch(more -> more.growth() > base.growth() && more.polygyny() > base.polygyny());
    boolean earlier = founded(0.8, 1.1, 0.2, 1).levelAbove(base) > 0;
    return statement(
        paper.get("RESULT_B"),
        "growth "
            + Numbers.percent(base.growth(), 1)
            + ", R = "
            + Numbers.fixed(base.polygyny(), 3)
            + (rises ? "; both rise" : "; not both rise"),
        base.growth() > 0 && base.polygyny() > 1 && rises && earlier);
  }

  private Section complete() {
    Counterfactual run = run(RateParameters.COMPLETE);
    double left = run.with().sample(run.lastSample()).others() / run.with().sample(1).others();
    Published others = paper.get("SIMULATION_2.OTHERS");
    Published turn = paper.get("SIMULATION_2.TURN");
    List<Finding> findings =
        List.of(
            figure(paper.get("SIMULATION_2.GROWTH"), run.steady().growthPerPeriod()),
            new Readings().completeGrowth(),
            statement(
                others,
                Numbers.percent(left, 2) + " of their former number",
                left < others.number("margin")),
            allTeeria(run),
            statement(
                turn,
                "largest in period " + run.peakPeriod(),
                run.peakPeriod() == turn.number("margin")),
            levelEffect(),
            resultOne(),
            resultTwo());
    List<Chart> charts = new ArrayList<>(pictures(RateParameters.COMPLETE, "wives", "population"));
    charts.addAll(pictures(AgeSetPresets.LEVEL_EFFECT, "level"));
    return new Section("Complete Sepaade and Simulation 2", findings, charts);
  }

  private Finding allTeeria(Counterfactual run) {
    Published result = paper.get("SIMULATION_2.TEERIA");
    double teeria = run.with().sample(run.lastSample()).teeriaShare();
    Verdict verdict =
        teeria > result.number("margin")
            ? Verdict.AGREES
            : run.compositionEffect() > 0 ? Verdict.SAME_DIRECTION : Verdict.NOT_REPRODUCED;
    return RendilleFindings.finding(
        result, Numbers.percent(teeria, 1) + " of the daughters", verdict, result.cell("remark"));
  }

  private Finding levelEffect() {
    Published result = paper.get("LEVEL_EFFECT");
    Counterfactual run = run(AgeSetPresets.LEVEL_EFFECT);
    double level = run.level(run.periods());
    return statement(
        result, Numbers.fixed(level, 4), Math.abs(level - 2.0 / 3) < result.number("margin"));
  }

  private Finding resultOne() {
    Published result = paper.get("RESULT_I");
    Counterfactual run = longRun(AgeSetPresets.TEERIA_ALONE);
    double growth = run.with().population(LONG_RUN) / run.with().population(LONG_RUN - 3) - 1;
    double teeria = run.with().sample(run.lastSample()).teeriaShare();
    double before = run.steadyWithout().growthPerPeriod();
    return statement(
        result,
        "Teeria "
            + Numbers.percent(teeria, 0)
            + "; growth falls from "
            + Numbers.percent(before, 1)
            + " to "
            + Numbers.percent(growth, 1),
        Math.max(1 - teeria, Math.abs(growth)) < result.number("margin") && before > 0);
  }

  private Finding resultTwo() {
    Counterfactual run = longRun(AgeSetPresets.ALL_SURVIVE);
    StableState stable = new StableState(run.steady());
    double[] wives =
        Series.of(List.of(Line.values()), line -> run.with().meanWives(line, LONG_RUN - 1));
    boolean alike =
        Arrays.stream(Line.values())
            .allMatch(line -> stable.growthOf(line) == run.steady().rStar());
    return statement(
        paper.get("RESULT_II"),
        "wives: "
            + Arrays.stream(wives)
                .mapToObj(each -> Numbers.significant(each, 3))
                .collect(Collectors.joining(" > ")),
        alike
            && run.steady().trend() != Trend.DECLINING
            && wives[0] > wives[1]
            && wives[1] > wives[2]);
  }

  private Section calibrated() {
    Preset preset = RateParameters.CALIBRATED_PRESET;
    Published cycle = paper.get("CYCLE");
    History settled = longRun(preset).with();
    double[] growth = Series.upTo(5, i -> settled.growth(LONG_RUN - 5 + i));
    boolean cycles =
        IntStream.range(0, 3)
                .allMatch(i -> Math.abs(growth[i] - growth[i + 3]) < cycle.number("margin"))
            && Math.abs(growth[0] - growth[1]) > 1e-3;
    List<Finding> findings = new ArrayList<>(steadyState("SIMULATION_3", run(preset)));
    findings.add(
        statement(
            cycle,
            Arrays.stream(growth).mapToObj(Wording.GROWTH::apply).collect(Collectors.joining(", ")),
            cycles));
    return new Section(
        "Simulation 3", findings, pictures(preset, "wives", "population", "nsr", "growth"));
  }

  private List<Finding> steadyState(String simulation, Counterfactual run) {
    double sampled = run.with().sample(Roth.FIRST_SET).nsr();
    double steady = run.society().steadyNsr().orNaN(nsr -> nsr);
    double before = run.without().sample(Roth.FIRST_SET).nsr();
    return List.of(
        figure(paper.get(simulation + ".GROWTH"), run.steady().growthPerPeriod()),
        figure(paper.get(simulation + ".GROWTH_WITHOUT"), run.steadyWithout().growthPerPeriod()),
        figure(paper.get(simulation + ".NSR"), steady),
        statement(
            paper.get(simulation + ".OVERSHOOT"),
            Numbers.fixed(before, 3)
                + ", then "
                + Numbers.fixed(sampled, 3)
                + ", then "
                + Numbers.fixed(steady, 3),
            sampled < steady && steady < before));
  }

  private Section strictest() {
    List<Finding> findings = new ArrayList<>(List.of(new Misprints().strictestNy1()));
    findings.addAll(steadyState("SIMULATION_4", run(RateParameters.STRICTEST)));
    findings.add(new Readings().strictestCompleteGrowth());
    return new Section(
        "Simulation 4", findings, pictures(RateParameters.STRICTEST, "wives", "population"));
  }

  private Section politics() {
    Counterfactual run = run(AgeSetPresets.HISTORY);
    History with = run.with();
    double first = Council.inYear(with, Chronicle.ABOLITION_BLOCKED_YEAR).share(Line.X);
    double second = Council.inYear(with, Chronicle.ABOLITION_YEAR).share(Line.X);
    double usual = run.without().polygyny(6);
    List<Finding> findings =
        List.of(
            statement(
                paper.get("SHOCK"),
                Numbers.fixed(with.polygyny(5), 2)
                    + " and "
                    + Numbers.fixed(with.polygyny(6), 2)
                    + ", from "
                    + Numbers.fixed(usual, 2),
                with.polygyny(5) < usual && with.polygyny(6) > usual),
            statement(
                paper.get("VOTES"),
                Numbers.percent(first, 0) + " of the elders, then " + Numbers.percent(second, 0),
                second >= first));
    return new Section(
        "Section 6: who gains, and who votes",
        findings,
        pictures(AgeSetPresets.HISTORY, "polygyny", "elders", "bridewealth"));
  }
}
