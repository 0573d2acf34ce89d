package org.fahan.study.audit.herds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fahan.chart.Chart;
import org.fahan.model.herds.Coupling;
import org.fahan.model.herds.Coupling.Total;
import org.fahan.model.herds.Ensemble;
import org.fahan.model.herds.Ensemble.Survivor;
import org.fahan.model.herds.Ensemble.Totals;
import org.fahan.model.herds.Households;
import org.fahan.model.herds.Sensitivity;
import org.fahan.model.herds.Sensitivity.Response;
import org.fahan.study.ChartSpec;
import org.fahan.study.Paper.Finding;
import org.fahan.study.Paper.Section;
import org.fahan.study.Paper.Verdict;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;
import org.fahan.study.Work;
import org.fahan.study.audit.Published;
import org.fahan.study.herds.HerdAdvancedParameters;
import org.fahan.study.herds.HerdParameters;
import org.fahan.study.herds.HerdPhrases;
import org.fahan.study.herds.HerdPresets;
import org.fahan.study.herds.OverviewPage;
import org.fahan.study.herds.SensitivityPage;
import org.fahan.text.Numbers;

/** The paper's figures beside ours, at the default rules and seed. */
final class PaperFindings {

  private final List<RuleReading> readings;
  private final RuleReading usual;
  private final RuleReading refit;
  private final Sensitivity<Quantity> sensitivity;

  private PaperFindings(Work<?> work) {
    readings = RuleReading.all(Settings.DEFAULTS.seed(), work);
    usual = readings.get(0);
    refit = readings.get(readings.size() - 1);
    sensitivity = SensitivityPage.run(Settings.DEFAULTS, work.part());
  }

  static List<Section> sections(Work<?> work) {
    return new PaperFindings(work).sections();
  }

  private List<Section> sections() {
    Coupling coupling = usual.coupling();
    List<Section> sections = new ArrayList<>();
    sections.add(
        new Section(
            "Figure 2: coupled against decoupled, at 250 years",
            findings(CouplingFigures.of(coupling), contrasts()),
            Arrays.stream(Total.values())
                .map(total -> CouplingPage.chart(coupling, total))
                .toList()));
    for (PaperTable table : PaperTable.values()) {
      List<Finding> statements =
          switch (table) {
            case REMOVAL -> List.of(orderOfRemovals());
            case COUNTS -> List.of(largeHerds());
            case FITS -> significance();
            default -> List.of();
          };
      List<Chart> charts =
          switch (table) {
            case COUNTS -> drawn(OverviewPage.CHARTS);
            case FITS -> drawn(CareersPage.CHARTS);
            default -> List.of();
          };
      sections.add(
          new Section(table.title, findings(table.compare(usual.ensemble()), statements), charts));
    }
    sections.add(new Section("Figures 4 and 5: growth", growth(), drawn(GrowthPage.CHARTS)));
    sections.add(
        new Section(
            "Sensitivity",
            Arrays.stream(Response.values()).map(this::strongest).toList(),
            List.of(SensitivityPage.tornado(sensitivity, Response.CATTLE))));
    sections.add(
        new Section(
            "Other readings of the rules", List.of(), List.of(MissesPage.readings(readings))));
    return sections;
  }

  private List<Chart> drawn(List<ChartSpec<Ensemble>> charts) {
    return charts.stream()
        .map(chart -> chart.draw().apply(usual.ensemble(), HerdPresets.PUBLISHED))
        .toList();
  }

  private List<Finding> findings(List<ComparedFigure> figures, List<Finding> statements) {
    return Stream.concat(
            figures.stream()
                .map(
                    each ->
                        new Finding(
                            each.what(),
                            each.publishedText(),
                            each.ourText(),
                            each.verdict(),
                            reason(each))),
            statements.stream())
        .toList();
  }

  private String reason(ComparedFigure figure) {
    Published published = figure.published();
    String use =
        published.isFitted() ? "Our parameters were fitted to it; " : "Held out of the fit; ";
    String margin =
        Numbers.significant(figure.margin(), 2)
            + (published.cell("sd").isEmpty()
                ? " (rounding; the paper gives no sd)"
                : " (rounding and sampling error)");
    String tolerance =
        Numbers.significant(published.tolerance(), 2) + " (" + published.cell("close") + ")";
    if (figure.isWithinMargin()) {
      return use + "within " + margin + ".";
    }
    if (!figure.misses()) {
      return use + "beyond " + margin + ", but within our tolerance of " + tolerance + ".";
    }
    return use
        + "beyond "
        + margin
        + " and our tolerance of "
        + tolerance
        + ". The refit preset gives "
        + ComparedFigure.shown(refit.figure(published.id()).ours())
        + "."
        + (published.cell("remark").isEmpty() ? "" : " " + published.cell("remark"));
  }

  private static Finding statement(
      String what, Published claim, String ours, boolean holds, String test) {
    return new Finding(
        what, claim.printed(), ours, holds ? Verdict.AGREES : Verdict.NOT_REPRODUCED, test);
  }

  private List<Finding> contrasts() {
    return usual.coupling().contrasts().stream().map(PaperFindings::contrast).toList();
  }

  private static Finding contrast(Coupling.Contrast ours) {
    Published claim = CouplingFigures.claim(ours.total());
    boolean higher = ours.ratio() > 1 && ours.p() < claim.number("p");
    boolean sized = !claim.cell("most").isEmpty();
    boolean holds =
        !sized || (ours.ratio() > claim.number("least") && ours.ratio() < claim.number("most"));
    return new Finding(
        HerdPhrases.title(ours.total()) + ", decoupled against coupled",
        claim.printed(),
        Numbers.significant(ours.ratio(), 2) + " times, " + HerdPhrases.probability(ours.p()),
        !higher ? Verdict.NOT_REPRODUCED : holds ? Verdict.AGREES : Verdict.SAME_DIRECTION,
        "The ratio of means over surviving runs, and a Mann-Whitney test at "
            + claim.cell("p")
            + "."
            + (sized
                ? " We take the words to mean "
                    + claim.cell("least")
                    + " to "
                    + claim.cell("most")
                    + " times."
                : ""));
  }

  private Finding orderOfRemovals() {
    Published claim = PublishedFigures.statement("sloughedMore");
    return statement(
        "Which is sloughed more often",
        claim,
        order(usual),
        order(usual).equals(claim.printed()),
        "The order of the two means. With the refit preset it is " + order(refit) + ".");
  }

  private static String order(RuleReading reading) {
    return reading.sloughsMoreHerdsThanHouseholds() ? "herds" : "households";
  }

  private Finding largeHerds() {
    Published claim = PublishedFigures.statement("herdsAbove500");
    double share = usual.ensemble().herds().shareAbove(500);
    return statement(
        "Herds above 500 head",
        claim,
        Numbers.percent(share, 2),
        share < claim.number("most"),
        "We take rare to mean under "
            + claim.cell("most")
            + ". Under the flat wage the share varies much with the seed;"
            + " with the scaled wage it is "
            + Numbers.percent(readings.get(1).ensemble().herds().shareAbove(500), 2)
            + ".");
  }

  private List<Finding> significance() {
    Published claim = PublishedFigures.statement("fits");
    Households all = usual.ensemble().households();
    double weakest =
        Stream.of(
                all.herdOnStartingHerd(),
                all.herdOnStartingAge(),
                all.startingHerdByClass(),
                all.startingAgeByClass())
            .mapToDouble(Households.Fit::p)
            .max()
            .orElseThrow();
    return List.of(
        statement(
            "Both regressions and both ANOVAs",
            claim,
            HerdPhrases.probability(weakest),
            weakest < claim.number("p"),
            "The largest of the four. As in the paper, households of one run are taken as"
                + " independent."));
  }

  private List<Finding> growth() {
    Ensemble ensemble = usual.ensemble();
    Published similar = PublishedFigures.statement("growthGap");
    double people = ensemble.mean(Survivor::peopleGrowth).value();
    double cattle = ensemble.mean(Survivor::cattleGrowth).value();
    double peopleSd = ensemble.annualGrowthSd(Totals::people);
    double cattleSd = ensemble.annualGrowthSd(Totals::cattle);
    return List.of(
        growthRange("people", Survivor::peopleGrowth),
        growthRange("cattle", Survivor::cattleGrowth),
        statement(
            "Growth of people and of cattle",
            similar,
            Numbers.percent(people, 2) + " and " + Numbers.percent(cattle, 2),
            Math.abs(people - cattle) < similar.number("most"),
            "We take similar to mean within "
                + Numbers.significant(100 * similar.number("most"), 1)
                + " points a year."),
        statement(
            "Which varies more from year to year",
            PublishedFigures.statement("variesMore"),
            "sd "
                + Numbers.percent(cattleSd, 2)
                + " for cattle, "
                + Numbers.percent(peopleSd, 2)
                + " for people",
            cattleSd > peopleSd,
            "The sd over the years of the growth of all surviving runs together."));
  }

  private Finding growthRange(String what, ToDoubleFunction<Survivor> growth) {
    Published claim = PublishedFigures.statement("growthRange");
    DoubleSummaryStatistics rates =
        Arrays.stream(usual.ensemble().each(growth)).summaryStatistics();
    double inside =
        usual.ensemble().shareWithin(growth, claim.number("least"), claim.number("most"));
    boolean nearlyAll = inside >= claim.number("share");
    return new Finding(
        "Weighted mean growth of " + what + " in a run",
        claim.printed(),
        Numbers.percent(rates.getMin(), 2) + " to " + Numbers.percent(rates.getMax(), 2),
        inside == 1 ? Verdict.AGREES : nearlyAll ? Verdict.CLOSE : Verdict.NOT_REPRODUCED,
        Numbers.percent(inside, 1)
            + " of surviving runs are in the published range. It agrees if all are, and is close if"
            + " "
            + claim.cell("share")
            + " are.");
  }

  /** The mortality of all cattle includes that of calves, so it is left out of the ranking. */
  private Finding strongest(Response response) {
    List<Quantity> top =
        sensitivity.on(response).stream()
            .map(Sensitivity.Effect::parameter)
            .filter(each -> !each.equals(HerdParameters.CATTLE_MORTALITY))
            .limit(2)
            .toList();
    return statement(
        "Strongest effects on " + HerdPhrases.title(response).toLowerCase(Locale.ROOT),
        PublishedFigures.statement("strongest"),
        top.stream()
            .map(each -> SensitivityPage.name(each).toLowerCase(Locale.ROOT))
            .collect(Collectors.joining(" and ")),
        top.containsAll(List.of(HerdParameters.CALVING, HerdAdvancedParameters.CALF_MORTALITY)),
        "The two widest swings when each parameter changes by "
            + Numbers.percent(sensitivity.nudge(), 0)
            + ", leaving aside the mortality of all cattle together.");
  }
}
