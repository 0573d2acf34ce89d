package org.fahan.study.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.fahan.chart.Chart;
import org.fahan.model.agesets.Calibration;
import org.fahan.model.agesets.RegionSlice;
import org.fahan.model.agesets.Survey;
import org.fahan.model.lineage.Outcome;
import org.fahan.model.lineage.Rates;
import org.fahan.study.ChartSpec;
import org.fahan.study.Paper;
import org.fahan.study.Paper.Finding;
import org.fahan.study.Paper.Section;
import org.fahan.study.Settings;
import org.fahan.study.Work;
import org.fahan.study.agesets.Errata;
import org.fahan.study.agesets.SimulationFindings;
import org.fahan.study.rendille.Findings;
import org.fahan.study.rendille.Roth;
import org.fahan.study.rendille.Series;
import org.fahan.text.Numbers;

/** Engineer, Roth and Welling's simulations, then their calibration, beside ours. */
final class AgeSetPaper {
  static final Paper PAPER =
      new Paper(
          "Merwan Engineer, Eric Roth and Linda Welling (2005). An Almost Structurally Exact"
              + " Overlapping Generations Model of the Rendille of Northern Kenya. University of"
              + " Victoria, draft of January 2005.",
          AgeSetPaper::reproduce);

  private AgeSetPaper() {}

  private static List<Section> reproduce(Work<?> work) {
    Function<ChartSpec<?>, List<Chart>> chart =
        spec -> List.of(Findings.chart(CalibrationStudy.STUDY, spec, Settings.DEFAULTS, work));
    List<Section> sections = new ArrayList<>(new SimulationFindings(work).sections());
    sections.add(new Section("Section 5.2: fertility and bounds", bounds(), List.of()));
    sections.add(
        new Section("Section 5.3: the calibration table", table(), chart.apply(TablePage.CHART)));
    sections.add(
        new Section(
            "Section 5.3: the region that meets NSR = 1.06",
            region(),
            chart.apply(RegionPage.REGION)));
    return sections;
  }

  private static Survey.Fertility fertility(Survey survey) {
    return survey.fertility().optional().orElseThrow();
  }

  private static List<Finding> bounds() {
    List<Finding> findings = new ArrayList<>();
    Set<Survey> seen = new HashSet<>();
    for (PublishedRow row : PublishedRow.all(Roth.FIRST_SET)) {
      if (seen.add(row.survey())) {
        String at =
            " at P = "
                + Numbers.exact(row.survey().shareYoung())
                + ", P_{X} = "
                + Numbers.exact(row.survey().shareYoungX());
        findings.add(
            Findings.figure(
                "n^{y}" + at,
                row.ny(),
                fertility(row.survey()).ny(),
                1,
                "They differ by less than one in the last digit."));
        findings.add(
            Findings.figure(
                "n^{o}" + at,
                row.no(),
                fertility(row.survey()).no(),
                1,
                "They differ by less than one in the last digit."));
      }
    }
    Survey.Fertility strictest = fertility(Roth.survey(0.92, 0.34, Roth.FIRST_SET));
    double early = 1 - strictest.no() / strictest.ny();
    findings.add(Findings.figure("Upper bound on n^{o}/n^{y}", "0.265", 1 - early));
    findings.add(
        Findings.figure("Lower bound on n^{y}_{1}", "1.086", strictest.ny() - strictest.no()));
    findings.add(Findings.figure("Lower bound on n^{y}_{1}/n^{y}", "0.735", early));
    findings.add(Findings.figure("Lower bound on p_{X}", "0.10", earlyBornShare(0.34, early)));
    findings.add(Findings.figure("Lower bound on p", "0.85", earlyBornShare(0.89, early)));
    return findings;
  }

  /** Solves P = p·w + p′(1 − w) for p, at p′ = 1. */
  private static double earlyBornShare(double shareYoung, double w) {
    return (shareYoung - (1 - w)) / w;
  }

  private static List<Finding> table() {
    List<Finding> findings = new ArrayList<>();
    for (PublishedRow row : PublishedRow.all(Roth.FIRST_SET)) {
      Rates rates = row.ours().rates();
      boolean rest =
          TablePage.isClose(row.p(), rates.pY()) && TablePage.isClose(row.nsr(), row.ours().nsr());
      boolean all = rest && TablePage.isClose(row.pX(), rates.pX());
      findings.add(
          new Finding(
              "p, p_{X} and NSR at " + row.name(),
              String.join(", ", row.p(), row.pX(), row.nsr()),
              DoubleStream.of(rates.pY(), rates.pX(), row.ours().nsr())
                  .mapToObj(each -> Numbers.fixed(each, 4))
                  .collect(Collectors.joining(", ")),
              all
                  ? Paper.Verdict.AGREES
                  : rest ? Paper.Verdict.MISPRINT : Paper.Verdict.NOT_REPRODUCED,
              all
                  ? "All three are within "
                      + Numbers.exact(TablePage.CLOSE)
                      + ", with sets 7 to 9 as the sample."
                  : rest
                      ? Errata.repeatedPX().reason()
                      : "They differ by more than " + Numbers.exact(TablePage.CLOSE) + "."));
    }
    findings.add(Errata.sampledSets());
    return findings;
  }

  private static List<Finding> region() {
    Survey survey = Roth.survey(Roth.SHARE_YOUNG, Roth.SHARE_YOUNG_X, Roth.FIRST_SET);
    Outcome<Calibration> exact = Calibration.atNsr(survey, Roth.NSR);
    List<Rates> matches =
        Arrays.stream(Series.evenly(0.85, 0.92, 8))
            .mapToObj(p -> RegionSlice.of(survey, p, Roth.NSR))
            .flatMap(slice -> slice.matches().stream())
            .map(RegionSlice.Match::rates)
            .toList();
    DoubleSummaryStatistics pX = matches.stream().mapToDouble(Rates::pX).summaryStatistics();
    DoubleSummaryStatistics p = matches.stream().mapToDouble(Rates::pY).summaryStatistics();
    String window =
        "Over P from 0.85 to 0.92, which we infer from the paper's ranges for p and p′.";
    return List.of(
        Findings.fitted(
            Findings.figure(
                "The p′ that gives NSR = 1.06",
                "0.945",
                exact.orNaN(found -> found.rates().qY()),
                2,
                ""),
            "Solved to meet the survey's ratio, as in the paper."),
        Findings.figure("Least p_{X} in the region", "0.293", pX.getMin(), 4, window),
        Findings.figure("Greatest p_{X} in the region", "0.327", pX.getMax(), 4, window),
        Findings.figure("Least p in the region", "0.82", p.getMin(), 1, window));
  }
}
