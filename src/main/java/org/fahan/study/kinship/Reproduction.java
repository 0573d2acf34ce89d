package org.fahan.study.kinship;

import java.util.ArrayList;
import java.util.List;
import org.fahan.model.kinship.BySex;
import org.fahan.model.kinship.Sex;
import org.fahan.model.kinship.census.CousinRule;
import org.fahan.model.kinship.census.Estimate;
import org.fahan.study.Paper;
import org.fahan.study.Paper.Finding;
import org.fahan.study.Paper.Section;
import org.fahan.study.Paper.Verdict;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;
import org.fahan.study.Work;
import org.fahan.text.Format;
import org.fahan.text.Numbers;

/** What Jones and Zagheni published, beside what the default inputs give. */
final class Reproduction {
  static final Paper PAPER =
      new Paper(
          "James Holland Jones and Emilio Zagheni (2010). Malaria Mortality Favors Patriliny."
              + " Extended abstract, 17 September 2010.",
          Reproduction::sections);

  /** Standard errors within which two figures count as the same: the 1% level. */
  private static final double CHANCE = 2.58;

  /** The most growth a year that counts as stationary. */
  private static final double STATIONARY = 0.0005;

  private static final double SMOOTHING = 0.4;

  private Reproduction() {}

  /** A figure with its standard error; two of them come from separate ensembles. */
  private record Figure(double value, double error) {
    static Figure of(Estimate estimate) {
      return new Figure(estimate.value(), estimate.standardError());
    }

    Figure minus(Figure other) {
      return new Figure(value - other.value, Math.hypot(error, other.error));
    }

    boolean isPositive() {
      return value > CHANCE * error;
    }

    boolean isZero() {
      return Math.abs(value) <= CHANCE * error;
    }

    String shown(int decimals) {
      return Numbers.fixed(value, decimals) + " (" + Numbers.fixed(error, decimals) + ")";
    }
  }

  private static List<Section> sections(Work<?> work) {
    List<TableOne.Row> sampled = TableOne.rows(Settings.DEFAULTS, work.quiet());
    List<TableOne.Row> everyone =
        TableOne.rows(Settings.DEFAULTS.with(Inputs.EGOS, Quantity.WORD), work.quiet());
    return List.of(tableOne(sampled), claims(everyone), inputs(everyone.get(0).ours(), work));
  }

  private static Section tableOne(List<TableOne.Row> rows) {
    List<Finding> findings = new ArrayList<>();
    for (TableOne.Row row : rows) {
      BySex<Figure> ours =
          BySex.each(side -> Figure.of(row.ours().cousins().best().mean().of(side)));
      BySex<TableOne.Printed> printed = row.published().printed();
      BySex<Boolean> agrees =
          BySex.each(
              side ->
                  ours.of(side)
                      .minus(new Figure(printed.of(side).value(), printed.of(side).standardError()))
                      .isZero());
      for (Sex side : Sex.values()) {
        double widest =
            row.ours().census().kin().cousins(CousinRule.SIDE).best().mean().of(side).value();
        String reason =
            agrees.of(side)
                ? "Within "
                    + CHANCE
                    + " standard errors"
                    + (agrees.of(side.other())
                        ? "."
                        : "; but the other side is not, so this may be coincidence.")
                : "More than "
                    + CHANCE
                    + " standard errors apart. The paper gives no life expectancy, marriage rates"
                    + " or definition of a cousin. Ours are living lineal cousins; the whole side"
                    + " gives "
                    + Numbers.fixed(widest, 2)
                    + ".";
        findings.add(
            new Finding(
                row.published().name(" ")
                    + ": "
                    + Look.lower(Look.SIDE.of(side))
                    + " cousins (standard error)",
                printed.of(side).shown(),
                ours.of(side).shown(2),
                verdict(agrees.of(side)),
                reason));
      }
    }
    return new Section(
        "Table 1: paternal and maternal cousins",
        findings,
        List.of(TableOne.table(rows), TableOne.ratios(rows)));
  }

  /** With every ego counted, so that a small effect would show. */
  private static Section claims(List<TableOne.Row> rows) {
    Outcome malaria = rows.get(0).ours();
    Figure bias = ratio(rows.get(0)).minus(new Figure(1, 0));
    Rates rates = malaria.plan().orElseThrow().rates();
    boolean boysDie = rates.survivingChildhood(Sex.MALE) < rates.survivingChildhood(Sex.FEMALE);
    Figure closer = closeness(malaria);
    Figure fromMalaria = closer.minus(closeness(rows.get(1).ours()));
    List<Finding> findings =
        List.of(
            new Finding(
                "Figure 2: with malaria and monogamy, paternal kin outnumber maternal",
                "ratio " + Numbers.fixed(rows.get(0).published().ratio(), 2) + " in Table 1",
                ratio(rows.get(0)).shown(2),
                verdict(bias.isPositive()),
                bias.isPositive()
                    ? "Our ratio is above 1, beyond chance."
                    : "Our ratio is not above 1."),
            effect("Under monogamy, malaria raises the ratio", rows.get(0), rows.get(1)),
            effect("With malaria, polygyny raises the ratio", rows.get(2), rows.get(0)),
            effect("Without malaria, polygyny raises the ratio", rows.get(3), rows.get(1)),
            new Finding(
                "The malarial pattern kills more boys than girls",
                "stated, without a figure",
                "survival to 15: boys "
                    + Numbers.fixed(rates.survivingChildhood(Sex.MALE), 3)
                    + ", girls "
                    + Numbers.fixed(rates.survivingChildhood(Sex.FEMALE), 3),
                verdict(boysDie),
                "INDEPTH pattern 1, with a life expectancy of 45 for both sexes. A lower one for"
                    + " men would change this, under any pattern."),
            new Finding(
                "Malaria makes patrilines more closely related than matrilines",
                "stated, without a figure",
                "patrilines less matrilines: "
                    + closer.shown(3)
                    + " with malaria, "
                    + closeness(rows.get(1).ours()).shown(3)
                    + " without",
                verdict(closer.isPositive() && fromMalaria.isPositive()),
                "Malaria's share of the gap is "
                    + fromMalaria.shown(3)
                    + ". Men become parents later, so their lines span fewer generations: a"
                    + " person's patriline has "
                    + lineSize(malaria, Sex.MALE)
                    + " living members, and their matriline "
                    + lineSize(malaria, Sex.FEMALE)
                    + "."));
    return new Section(
        "The paper's claims",
        findings,
        List.of(CousinCharts.spread(malaria), LineCharts.relatedness(malaria)));
  }

  private static Finding effect(String what, TableOne.Row with, TableOne.Row without) {
    Figure ours = ratio(with).minus(ratio(without));
    Figure published = printedRatio(with).minus(printedRatio(without));
    String size =
        ours.minus(published).isZero()
            ? "The same, within chance."
            : ours.value() < published.value()
                ? "The direction agrees, but our effect is smaller."
                : "The direction agrees, but our effect is larger.";
    return new Finding(
        what,
        Numbers.fixed(printedRatio(without).value(), 2)
            + " to "
            + Numbers.fixed(printedRatio(with).value(), 2)
            + " in Table 1",
        Numbers.fixed(ratio(without).value(), 2) + " to " + Numbers.fixed(ratio(with).value(), 2),
        verdict(ours.isPositive()),
        "Our change is "
            + ours.shown(2)
            + ". "
            + (ours.isPositive() ? size : "That is no rise beyond chance."));
  }

  private static Section inputs(Outcome standardised, Work<?> work) {
    Settings smooth = Presets.GAMBIA_GROWING.with(Inputs.SMOOTHING, SMOOTHING);
    Settings ache = Settings.DEFAULTS.with(Inputs.SMOOTHING, SMOOTHING);
    Outcome gambia = Outcome.of(Presets.GAMBIA_GROWING, work.quiet());
    double growth =
        standardised.demography().growthFor(standardised.demography().increase().value());
    Plan plan = standardised.plan().orElseThrow();
    double level = Indepth.ONE.of(Sex.FEMALE).shifted(0).lifeExpectancy();
    boolean halfLogit = Math.abs(level - Indepth.PUBLISHED_LEVEL) < 0.5;
    String fitted =
        "The Gambian presets' marriage rates and age gap are fitted to men's fertility and"
            + " polygyny.";
    List<Finding> findings =
        List.of(
            new Finding(
                "Equation 1 gives the logits of nqx",
                "logit",
                "half the logit",
                halfLogit ? Verdict.MISPRINT : Verdict.NOT_REPRODUCED,
                "Read as half logits, pattern 1 gives women a life expectancy of "
                    + Numbers.fixed(level, 1)
                    + "; Clark (2001) tabulates it at "
                    + Numbers.exact(Indepth.PUBLISHED_LEVEL)
                    + "."),
            new Finding(
                "Standardised fertility makes the population stationary",
                "no growth",
                Format.signedPercent(3).apply(growth) + " a year",
                verdict(Math.abs(growth) < STATIONARY),
                "Only wives bear children, so after dividing by R_{0} we multiply by "
                    + Numbers.fixed(
                        plan.factor().orElseThrow() * plan.rates().society().netReproduction(), 2)
                    + "."),
            near(
                "Gambian women's total fertility",
                "6.8",
                gambia.exposure(Sex.FEMALE).totalFertility(),
                "An input for wives; a few women are unmarried."),
            near(
                "Gambian men's total fertility",
                "12",
                gambia.exposure(Sex.MALE).totalFertility(),
                fitted),
            near(
                "Per cent of Gambian husbands with several wives (Ratcliffe, Hill and Walraven"
                    + " 2000)",
                "40",
                100 * gambia.demography().polygynous().value(),
                fitted),
            near(
                "Gambian men's mean age at fatherhood (Schoumaker 2019)",
                "46.6",
                gambia.exposure(Sex.MALE).meanAgeAtBirths(),
                fitted));
    return new Section(
        "Figure 1 and the inputs",
        findings,
        List.of(
            FertilityCharts.schedule(Rates.of(ache), ache),
            FertilityCharts.schedule(Rates.of(smooth), smooth),
            FertilityCharts.simulated(gambia, Presets.GAMBIA_GROWING)));
  }

  /** A fitted figure, which must still come within 5%. */
  private static Finding near(String what, String published, double ours, String reason) {
    boolean close = Math.abs(ours / Double.parseDouble(published) - 1) < 0.05;
    return new Finding(
        what,
        published,
        Numbers.fixed(ours, 1),
        close ? Verdict.FITTED : Verdict.NOT_REPRODUCED,
        reason);
  }

  private static Figure ratio(TableOne.Row row) {
    return Figure.of(row.ours().cousins().best().ratio());
  }

  private static Figure printedRatio(TableOne.Row row) {
    return new Figure(row.published().ratio(), row.published().ratioError());
  }

  private static Figure closeness(Outcome outcome) {
    return Figure.of(outcome.lines(Sex.MALE).fromFounders().relatedness())
        .minus(Figure.of(outcome.lines(Sex.FEMALE).fromFounders().relatedness()));
  }

  private static String lineSize(Outcome outcome, Sex through) {
    return Numbers.fixed(outcome.lines(through).fromFounders().size().value(), 0);
  }

  private static Verdict verdict(boolean agrees) {
    return agrees ? Verdict.AGREES : Verdict.NOT_REPRODUCED;
  }
}
