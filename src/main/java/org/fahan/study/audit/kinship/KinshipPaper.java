package org.fahan.study.audit.kinship;

import java.util.ArrayList;
import java.util.List;
import org.fahan.model.kinship.BySex;
import org.fahan.model.kinship.Indepth;
import org.fahan.model.kinship.Sex;
import org.fahan.model.kinship.census.CousinRule;
import org.fahan.model.kinship.experiment.Effect;
import org.fahan.model.kinship.experiment.EnsembleCensus;
import org.fahan.model.kinship.experiment.FourCases.Row;
import org.fahan.model.kinship.experiment.StandardisedSociety;
import org.fahan.model.kinship.experiment.VitalRates;
import org.fahan.model.statistics.Interval;
import org.fahan.study.Paper;
import org.fahan.study.Paper.Finding;
import org.fahan.study.Paper.Section;
import org.fahan.study.Paper.Verdict;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;
import org.fahan.study.Work;
import org.fahan.study.audit.Published;
import org.fahan.study.kinship.BirthsPage;
import org.fahan.study.kinship.KinshipComputations;
import org.fahan.study.kinship.KinshipParameters;
import org.fahan.study.kinship.KinshipPresets;
import org.fahan.study.kinship.KinshipStyle;
import org.fahan.study.kinship.LinesPage;
import org.fahan.study.kinship.OverviewPage;
import org.fahan.study.kinship.VarianceFormula;
import org.fahan.text.Format;
import org.fahan.text.Numbers;

/** What Jones and Zagheni published, beside what the default inputs give. */
public final class KinshipPaper {
  public static final Paper PAPER =
      new Paper(
          "James Holland Jones and Emilio Zagheni (2010). Malaria Mortality Favors Patriliny."
              + " Extended abstract, 17 September 2010.",
          KinshipPaper::sections);

  private KinshipPaper() {}

  static String shown(Effect effect, int decimals) {
    return Numbers.fixed(effect.value(), decimals)
        + " ("
        + Numbers.fixed(effect.error(), decimals)
        + ")";
  }

  private static List<Section> sections(Work<?> work) {
    List<Row> sampled = TableOnePage.rows(Settings.DEFAULTS, work.quiet());
    List<Row> everyone =
        TableOnePage.rows(
            Settings.DEFAULTS.with(KinshipParameters.EGOS, Quantity.WORD), work.quiet());
    return List.of(
        tableOne(sampled),
        claims(everyone),
        FittedReading.section(work),
        inputs(everyone.get(0).ours(), work));
  }

  private static Section tableOne(List<Row> rows) {
    List<Finding> findings = new ArrayList<>();
    for (Row row : rows) {
      for (Sex side : Sex.values()) {
        findings.add(cell(row, side));
      }
    }
    return new Section(
        "Table 1: paternal and maternal cousins",
        findings,
        List.of(TableOnePage.table(rows), TableOnePage.ratios(rows, Settings.DEFAULTS)));
  }

  private static Finding cell(Row row, Sex side) {
    Published printed = PrintedFigures.cousins(row.of(), side);
    BySex<Effect> ours = BySex.each(each -> Effect.of(row.ours().cousins().best().mean().of(each)));
    BySex<Verdict> verdict =
        BySex.each(
            each -> Verdicts.onFigure(PrintedFigures.cousins(row.of(), each), ours.of(each)));
    String margin =
        "the 95% margin of the difference, "
            + Numbers.fixed(ours.of(side).minus(PrintedFigures.withError(printed)).margin(), 2);
    double widest =
        row.ours().census().kin().cousins(CousinRule.SIDE).best().mean().of(side).value();
    String reason =
        verdict.of(side) == Verdict.AGREES
            ? "Within "
                + margin
                + (verdict.of(side.other()) == Verdict.AGREES
                    ? "."
                    : "; but the other side is not, so this may be coincidence.")
            : "Beyond "
                + margin
                + ". The paper gives no life expectancy, marriage rates or definition of a"
                + " cousin. Ours are living lineal cousins; the whole side gives "
                + Numbers.fixed(widest, 2)
                + ".";
    return new Finding(
        TableOnePage.name(row.of(), " ")
            + ": "
            + KinshipStyle.lower(KinshipStyle.SIDE.of(side))
            + " cousins (standard error)",
        PrintedFigures.shown(printed),
        shown(ours.of(side), 2),
        verdict.of(side),
        reason);
  }

  /** With every ego counted, so that a small effect would show. */
  private static Section claims(List<Row> rows) {
    EnsembleCensus malaria = rows.get(0).ours();
    Effect even = new Effect(1, 0);
    Effect bias = rows.get(0).ratio().minus(even);
    VitalRates rates = malaria.simulated().orElseThrow().rates();
    boolean boysDie = rates.survivingChildhood(Sex.MALE) < rates.survivingChildhood(Sex.FEMALE);
    Effect closer = malaria.patrilinesCloser();
    Effect fromMalaria = closer.minus(rows.get(1).ours().patrilinesCloser());
    List<Finding> findings =
        List.of(
            new Finding(
                "Figure 2: with malaria and monogamy, paternal kin outnumber maternal",
                "ratio " + Numbers.fixed(printedRatio(rows.get(0)).value(), 2) + " in Table 1",
                shown(rows.get(0).ratio(), 2),
                Verdicts.onRise(printedRatio(rows.get(0)).minus(even), bias),
                bias.isPositive()
                    ? "Our ratio is above 1, beyond chance."
                    : "Our ratio is not above 1."),
            explained(
                effect("Under monogamy, malaria raises the ratio", rows.get(0), rows.get(1)),
                VarianceFormula.reason(malaria, rows.get(1).ours())),
            effect("With malaria, polygyny raises the ratio", rows.get(2), rows.get(0)),
            effect("Without malaria, polygyny raises the ratio", rows.get(3), rows.get(1)),
            new Finding(
                "The malarial pattern kills more boys than girls",
                "stated, without a figure",
                "survival to 15: boys "
                    + Numbers.fixed(rates.survivingChildhood(Sex.MALE), 3)
                    + ", girls "
                    + Numbers.fixed(rates.survivingChildhood(Sex.FEMALE), 3),
                Verdicts.onStatement(boysDie),
                "INDEPTH pattern 1, with a life expectancy of 45 for both sexes. A lower one for"
                    + " men would change this, under any pattern."),
            new Finding(
                "Malaria makes patrilines more closely related than matrilines",
                "stated, without a figure",
                "patrilines less matrilines: "
                    + shown(closer, 3)
                    + " with malaria, "
                    + shown(rows.get(1).ours().patrilinesCloser(), 3)
                    + " without",
                Verdicts.onStatement(closer.isPositive() && fromMalaria.isPositive()),
                "Malaria's share of the gap is "
                    + shown(fromMalaria, 3)
                    + ". Men become parents later, so their lines span fewer generations: a"
                    + " person's patriline has "
                    + lineSize(malaria, Sex.MALE)
                    + " living members, and their matriline "
                    + lineSize(malaria, Sex.FEMALE)
                    + "."));
    return new Section(
        "The paper's claims",
        findings,
        List.of(OverviewPage.spread(malaria), LinesPage.relatedness(malaria)));
  }

  private static Finding explained(Finding found, String reason) {
    return new Finding(
        found.what(),
        found.published(),
        found.ours(),
        found.verdict(),
        found.reason() + " " + reason);
  }

  static Finding effect(String what, Row with, Row without) {
    Effect ours = with.ratio().minus(without.ratio());
    Effect published = printedRatio(with).minus(printedRatio(without));
    Verdict verdict = Verdicts.onRise(published, ours);
    String margin =
        "the 95% margin of the difference, "
            + Numbers.fixed(ours.minus(published).margin(), 2)
            + ".";
    String size =
        switch (verdict) {
          case AGREES -> "The two are within " + margin;
          case SAME_DIRECTION ->
              "Ours is "
                  + (ours.value() < published.value() ? "smaller" : "larger")
                  + " by more than "
                  + margin;
          default -> "Ours is no rise beyond chance.";
        };
    return new Finding(
        what,
        Numbers.fixed(printedRatio(without).value(), 2)
            + " to "
            + Numbers.fixed(printedRatio(with).value(), 2)
            + " in Table 1",
        Numbers.fixed(without.ratio().value(), 2) + " to " + Numbers.fixed(with.ratio().value(), 2),
        verdict,
        "Our change is "
            + shown(ours, 2)
            + ", and the paper's "
            + shown(published, 2)
            + ". "
            + size);
  }

  private static Section inputs(EnsembleCensus standardised, Work<?> work) {
    double smoothing = PrintedFigures.get("SMOOTHING").value();
    Settings smooth = KinshipPresets.GAMBIA_GROWING.with(KinshipParameters.SMOOTHING, smoothing);
    Settings ache = Settings.DEFAULTS.with(KinshipParameters.SMOOTHING, smoothing);
    EnsembleCensus gambia = KinshipComputations.census(KinshipPresets.GAMBIA_GROWING, work.quiet());
    Interval growth = standardised.growth().orElseThrow();
    Published stationary = PrintedFigures.get("GROWTH");
    StandardisedSociety simulated = standardised.simulated().orElseThrow();
    double level = Indepth.ONE.of(Sex.FEMALE).shifted(0).lifeExpectancy();
    boolean matches = Math.abs(level - PrintedFigures.get("PATTERN_LEVEL").value()) < 0.5;
    String fitted =
        "The Gambian presets' marriage rates and age gap are fitted to men's fertility and"
            + " polygyny.";
    List<Finding> findings =
        List.of(
            new Finding(
                "Equation 1 gives the logits of nqx",
                "logit",
                "Brass's logit",
                matches ? Verdict.AGREES : Verdict.NOT_REPRODUCED,
                "With demography's usual logit, ½ ln(q/(1 − q)), pattern 1 gives women a life"
                    + " expectancy of "
                    + Numbers.fixed(level, 1)
                    + "; Clark (2001) tabulates it at "
                    + Numbers.exact(PrintedFigures.get("PATTERN_LEVEL").value())
                    + "."),
            new Finding(
                "Standardised fertility makes the population stationary",
                "no growth",
                Format.signedPercent(3).apply(growth.value()) + " a year",
                Verdicts.onZero(stationary, growth),
                "Our 95% margin is "
                    + Numbers.percent(growth.margin(), 3)
                    + ", and the tolerance "
                    + Numbers.percent(stationary.tolerance(), 2)
                    + ". Only wives bear children, so after dividing by R_{0} we multiply by "
                    + Numbers.fixed(
                        simulated.factor().orElseThrow()
                            * simulated.rates().society().netReproduction(),
                        2)
                    + "."),
            near(
                "Gambian women's total fertility",
                "GAMBIA.TFR_WOMEN",
                gambia.exposure(Sex.FEMALE).totalFertility(),
                "An input for wives; a few women are unmarried."),
            near(
                "Gambian men's total fertility",
                "GAMBIA.TFR_MEN",
                gambia.exposure(Sex.MALE).totalFertility(),
                fitted),
            near(
                "Per cent of Gambian husbands with several wives (Ratcliffe, Hill and Walraven"
                    + " 2000)",
                "GAMBIA.PER_CENT_POLYGYNOUS",
                100 * gambia.demography().polygynous().value(),
                fitted),
            near(
                "Gambian men's mean age at fatherhood (Schoumaker 2019)",
                "GAMBIA.AGE_OF_FATHERS",
                gambia.exposure(Sex.MALE).meanAgeAtBirths(),
                fitted));
    return new Section(
        "Figure 1 and the inputs",
        findings,
        List.of(
            BirthsPage.schedule(KinshipComputations.rates(ache), ache),
            BirthsPage.schedule(KinshipComputations.rates(smooth), smooth),
            BirthsPage.simulated(gambia, KinshipPresets.GAMBIA_GROWING)));
  }

  private static Finding near(String what, String id, double ours, String reason) {
    Published published = PrintedFigures.get(id);
    return new Finding(
        what,
        published.printed(),
        Numbers.fixed(ours, 1),
        published.judge(ours, 0),
        reason + " The tolerance is " + published.cell("close") + ".");
  }

  private static Effect printedRatio(Row row) {
    return PrintedFigures.ratio(row.of());
  }

  private static String lineSize(EnsembleCensus result, Sex through) {
    return Numbers.fixed(result.lines(through).fromFounders().size().value(), 0);
  }
}
