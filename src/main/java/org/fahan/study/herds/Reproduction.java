package org.fahan.study.herds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.fahan.chart.Chart;
import org.fahan.model.herds.Ensemble;
import org.fahan.model.herds.Ensemble.Survivor;
import org.fahan.model.herds.Ensemble.Totals;
import org.fahan.model.herds.Households;
import org.fahan.study.ChartSpec;
import org.fahan.study.Paper;
import org.fahan.study.Paper.Finding;
import org.fahan.study.Paper.Section;
import org.fahan.study.Paper.Verdict;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;
import org.fahan.study.Work;
import org.fahan.study.herds.Coupling.Total;
import org.fahan.study.herds.Sensitivity.Response;
import org.fahan.text.Numbers;

/** The paper's figures beside ours, at the default rules and seed. */
final class Reproduction {
  static final Paper PAPER =
      new Paper(
          "Mark Moritz, Chelsea E. Hunter, Daniel C. Peart, Abigail Buffington, Andrew J. Yoak,"
              + " Jason R. Thomas, Rebecca Garabed and Ian M. Hamilton (2023). Coupled Demographic"
              + " Dynamics of Herds and Households Constrain Livestock Population Growth in"
              + " Pastoral Systems. Human Ecology, doi 10.1007/s10745-023-00431-y.",
          work -> new Reproduction(work).sections());

  private static final double SIGNIFICANT = 0.001;

  private final List<Attempt> attempts;
  private final Attempt usual;
  private final Attempt refit;
  private final Sensitivity sensitivity;

  private Reproduction(Work<?> work) {
    attempts = Attempt.all(Settings.DEFAULTS.seed(), work);
    usual = attempts.get(0);
    refit = attempts.get(attempts.size() - 1);
    sensitivity = Sensitivity.run(Settings.DEFAULTS, work.part());
  }

  private List<Section> sections() {
    Coupling coupling = usual.coupling();
    List<Section> sections = new ArrayList<>();
    sections.add(
        new Section(
            "Figure 2: coupled against decoupled, at 250 years",
            findings(coupling.compare(), contrasts()),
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
            "Other readings of the rules", List.of(), List.of(MissesPage.attempts(attempts))));
    return sections;
  }

  private List<Chart> drawn(List<ChartSpec<Ensemble>> charts) {
    return charts.stream()
        .map(chart -> chart.draw().apply(usual.ensemble(), Presets.PUBLISHED))
        .toList();
  }

  private List<Finding> findings(List<Comparison> figures, List<Finding> statements) {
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

  private String reason(Comparison figure) {
    Published published = figure.published();
    String use =
        published.fitted() ? "Our parameters were fitted to it; " : "Held out of the fit; ";
    String margin =
        Comparison.shown(published.margin())
            + (published.sd().isEmpty() ? " (10%)" : " (the larger of 10% and sampling error)");
    if (!figure.misses()) {
      return use + "within " + margin + ".";
    }
    return use
        + "off by more than "
        + margin
        + ". The refit preset gives "
        + Comparison.shown(refit.figure(published.id()).ours())
        + "."
        + (published.remark().isEmpty() ? "" : " " + published.remark());
  }

  private static Finding statement(
      String what, String published, String ours, boolean holds, String test) {
    return new Finding(
        what, published, ours, holds ? Verdict.AGREES : Verdict.NOT_REPRODUCED, test);
  }

  private List<Finding> contrasts() {
    return usual.coupling().contrasts().stream()
        .map(
            each ->
                statement(
                    each.total().title + ", decoupled against coupled",
                    (each.total().ofPeople() ? "more than three times" : "higher")
                        + ", significant",
                    Numbers.significant(each.ratio(), 2) + " times, " + Words.probability(each.p()),
                    each.ratio() > (each.total().ofPeople() ? 3 : 1) && each.p() < SIGNIFICANT,
                    "The ratio of means over surviving runs, and a Mann-Whitney test at 0.001."))
        .toList();
  }

  private Finding orderOfRemovals() {
    return statement(
        "Which is sloughed more often",
        "herds",
        order(usual),
        usual.sloughsMoreHerdsThanHouseholds(),
        "The order of the two means. With the refit preset it is " + order(refit) + ".");
  }

  private static String order(Attempt attempt) {
    return attempt.sloughsMoreHerdsThanHouseholds() ? "herds" : "households";
  }

  private Finding largeHerds() {
    double share = usual.ensemble().herds().shareAbove(500);
    return statement(
        "Herds above 500 head",
        "rarely",
        Numbers.percent(share, 2),
        share < 0.01,
        "We take rare to mean under 1%. Under the flat wage the share varies much with the seed;"
            + " with the scaled wage it is "
            + Numbers.percent(attempts.get(1).ensemble().herds().shareAbove(500), 2)
            + ".");
  }

  private List<Finding> significance() {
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
            "p < 0.001",
            Words.probability(weakest),
            weakest < SIGNIFICANT,
            "The largest of the four. As in the paper, households of one run are taken as"
                + " independent."));
  }

  private List<Finding> growth() {
    Ensemble ensemble = usual.ensemble();
    double people = StatUtils.mean(ensemble.each(Survivor::peopleGrowth));
    double cattle = StatUtils.mean(ensemble.each(Survivor::cattleGrowth));
    double peopleSd =
        Math.sqrt(StatUtils.variance(GrowthPage.annualRates(ensemble, Totals::people)));
    double cattleSd =
        Math.sqrt(StatUtils.variance(GrowthPage.annualRates(ensemble, Totals::cattle)));
    return List.of(
        growthRange("people", Survivor::peopleGrowth),
        growthRange("cattle", Survivor::cattleGrowth),
        statement(
            "Growth of people and of cattle",
            "similar rates",
            Numbers.percent(people, 2) + " and " + Numbers.percent(cattle, 2),
            Math.abs(people - cattle) < 0.001,
            "We take similar to mean within 0.1 points a year."),
        statement(
            "Which varies more from year to year",
            "cattle",
            "sd "
                + Numbers.percent(cattleSd, 2)
                + " for cattle, "
                + Numbers.percent(peopleSd, 2)
                + " for people",
            cattleSd > peopleSd,
            "The sd over the years of the growth of all surviving runs together."));
  }

  private Finding growthRange(String what, ToDoubleFunction<Survivor> growth) {
    double[] rates = usual.ensemble().each(growth);
    double inside =
        Arrays.stream(rates)
                .filter(
                    rate -> rate >= GrowthPage.PUBLISHED_LEAST && rate <= GrowthPage.PUBLISHED_MOST)
                .count()
            / (double) rates.length;
    return statement(
        "Weighted mean growth of " + what + " in a run",
        "-0.01% to 1.0%",
        Numbers.percent(StatUtils.min(rates), 2)
            + " to "
            + Numbers.percent(StatUtils.max(rates), 2),
        inside >= 0.95,
        Numbers.percent(inside, 0)
            + " of surviving runs are in the published range; we ask for 95%.");
  }

  /** The mortality of all cattle includes that of calves, so it is left out of the ranking. */
  private Finding strongest(Response response) {
    List<Quantity> top =
        sensitivity.on(response).stream()
            .map(Sensitivity.Effect::parameter)
            .filter(each -> !each.equals(Inputs.CATTLE_MORTALITY))
            .limit(2)
            .toList();
    return statement(
        "Strongest effects on " + response.title.toLowerCase(Locale.ROOT),
        "cattle fertility and calf mortality",
        top.stream()
            .map(each -> SensitivityPage.name(each).toLowerCase(Locale.ROOT))
            .collect(Collectors.joining(" and ")),
        top.containsAll(List.of(Inputs.CALVING, Details.CALF_MORTALITY)),
        "The two widest swings when each parameter changes by "
            + Numbers.percent(sensitivity.nudge(), 0)
            + ", leaving aside the mortality of all cattle together.");
  }
}
