package org.fahan.study.audit.agesets;

import static org.fahan.study.audit.RendilleFindings.charts;
import static org.fahan.study.audit.RendilleFindings.figure;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.fahan.model.Runner;
import org.fahan.model.agesets.RegionSlice;
import org.fahan.model.agesets.Survey;
import org.fahan.model.agesets.SurveyFit;
import org.fahan.model.lineage.Rates;
import org.fahan.study.Paper.Finding;
import org.fahan.study.Paper.Section;
import org.fahan.study.Paper.Verdict;
import org.fahan.study.Settings;
import org.fahan.study.Work;
import org.fahan.study.audit.Published;
import org.fahan.study.calibration.CalibrationStudy;
import org.fahan.study.rendille.Roth;
import org.fahan.study.rendille.Series;
import org.fahan.text.Numbers;

/** The paper's sections 5.2 and 5.3, beside ours. */
final class CalibrationAudit {
  private final Published.Figures paper = Published.read(AgeSetPaper.FIGURES);
  private final List<PublishedRow> rows = PublishedRow.all(Roth.FIRST_SET);
  private final Misprints misprints = new Misprints();

  List<Section> sections(Work<?> work) {
    return List.of(
        new Section("Section 5.2: fertility and bounds", bounds(), List.of()),
        new Section(
            "Section 5.3: the calibration table",
            table(),
            charts(CalibrationStudy.STUDY, Settings.DEFAULTS, work, "published")),
        new Section(
            "Section 5.3: the region that meets NSR = 1.06",
            region(),
            charts(CalibrationStudy.STUDY, Settings.DEFAULTS, work, "region")));
  }

  /** Under the reading of the survey with the fewest Teeria young brides. */
  static Survey.Fertility strictest() {
    return fertility(Roth.survey(0.92, 0.34, Roth.FIRST_SET));
  }

  static Survey.Fertility fertility(Survey survey) {
    return survey.fertility().optional().orElseThrow();
  }

  private List<Finding> bounds() {
    List<Finding> findings = new ArrayList<>();
    Set<Survey> seen = new HashSet<>();
    for (PublishedRow row : rows) {
      if (seen.add(row.survey())) {
        findings.add(figure(row.fertility("ny", "n^{y}"), fertility(row.survey()).ny()));
        findings.add(figure(row.fertility("no", "n^{o}"), fertility(row.survey()).no()));
      }
    }
    Survey.Fertility strictest = strictest();
    findings.add(figure(paper.get("BOUND.OLD_SHARE"), 1 - strictest.earlyShare()));
    findings.add(figure(paper.get("BOUND.NY1"), strictest.ny1()));
    findings.add(figure(paper.get("BOUND.EARLY_SHARE"), strictest.earlyShare()));
    findings.add(figure(paper.get("BOUND.PX"), strictest.leastP(0.34)));
    findings.add(figure(paper.get("BOUND.P"), strictest.leastP(Roth.SHARE_YOUNG)));
    return findings;
  }

  private List<Finding> table() {
    return Stream.concat(rows.stream().map(this::row), Stream.of(new Readings().sampledSets()))
        .toList();
  }

  /** A row is as good as the worst of its three figures. */
  private Finding row(PublishedRow row) {
    Published printed = row.printed();
    Rates rates = row.ours().rates();
    Verdict rest =
        worse(row.figure("p").judge(rates.pY(), 0), row.figure("nsr").judge(row.ours().nsr(), 0));
    Verdict all = worse(rest, row.figure("pX").judge(rates.pX(), 0));
    boolean slip = all == Verdict.NOT_REPRODUCED && rest != Verdict.NOT_REPRODUCED;
    String reason =
        all == Verdict.NOT_REPRODUCED
            ? "They differ by more than " + printed.cell("close") + "."
            : "All three are within "
                + printed.cell("close")
                + ". We chose the sample, sets 7 to 9, to match this table; nothing else is"
                + " adjusted.";
    return new Finding(
        "p, p_{X} and NSR at " + row.name(),
        String.join(", ", printed.cell("p"), printed.cell("pX"), printed.cell("nsr")),
        DoubleStream.of(rates.pY(), rates.pX(), row.ours().nsr())
            .mapToObj(each -> Numbers.fixed(each, 4))
            .collect(Collectors.joining(", ")),
        slip ? Verdict.MISPRINT : all,
        slip ? misprints.repeatedPX().reason() : reason);
  }

  private static Verdict worse(Verdict one, Verdict other) {
    return Verdict.inOrder().indexOf(one) > Verdict.inOrder().indexOf(other) ? one : other;
  }

  private List<Finding> region() {
    Survey survey = Roth.survey(Roth.SHARE_YOUNG, Roth.SHARE_YOUNG_X, Roth.FIRST_SET);
    List<Rates> matches =
        RegionSlice.across(survey, Series.evenly(0.85, 0.92, 8), Roth.NSR, Runner.SERIAL).stream()
            .flatMap(slice -> slice.matches().stream())
            .map(RegionSlice.Match::rates)
            .toList();
    DoubleSummaryStatistics pX = matches.stream().mapToDouble(Rates::pX).summaryStatistics();
    return List.of(
        figure(
            paper.get("REGION.P_PRIME"),
            SurveyFit.toNsr(survey, Roth.NSR).rates().orNaN(Rates::qY)),
        figure(paper.get("REGION.LEAST_PX"), pX.getMin()),
        figure(paper.get("REGION.GREATEST_PX"), pX.getMax()),
        figure(
            paper.get("REGION.LEAST_P"),
            matches.stream().mapToDouble(Rates::pY).min().orElseThrow()));
  }
}
