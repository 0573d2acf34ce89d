package org.fahan.study.kinship;

import java.util.List;
import java.util.function.Function;
import org.fahan.chart.Chart;
import org.fahan.chart.TableChart;
import org.fahan.model.kinship.Sex;
import org.fahan.model.kinship.census.CousinRule;
import org.fahan.model.kinship.census.Demography;
import org.fahan.model.kinship.census.Estimate;
import org.fahan.model.kinship.census.Sampled;
import org.fahan.model.kinship.census.Sampling;
import org.fahan.model.kinship.experiment.EnsembleCensus;
import org.fahan.study.ChartSpec;
import org.fahan.study.Measure;
import org.fahan.study.Reading;
import org.fahan.text.Format;
import org.fahan.text.Internal;
import org.fahan.text.Numbers;

/** Our reason for the ratio of cousins: how unequal men and women are in their children. */
@Internal
public final class VarianceFormula {
  private static final String TITLE = "Why: our formula, with nothing fitted";

  /** Beyond this yearly growth, a generation is a tenth larger or smaller than the last. */
  private static final double STATIONARY = 0.003;

  static final Measure<EnsembleCensus> RATIO =
      new Measure<>(
          "ratioFromVariance",
          "Ratio by the variance formula",
          Format.fixed(2),
          VarianceFormula::ratio);

  static final ChartSpec<EnsembleCensus> CHART =
      ChartSpec.of(
          "variance-formula",
          TITLE,
          KinshipComputations.CENSUS,
          (result, settings) -> table(result));

  private VarianceFormula() {}

  private static Reading ratio(EnsembleCensus result) {
    Demography demography = result.demography();
    double ratio = demography.siblingsThrough(Sex.MALE) / demography.siblingsThrough(Sex.FEMALE);
    if (!Double.isFinite(ratio)) {
      return new Reading.Undefined("too few families are complete; raise the years");
    }
    return result.growth().filter(growth -> Math.abs(growth.value()) <= STATIONARY).isPresent()
        ? Reading.of(ratio)
        : new Reading.Undefined(
            "the formula needs a population of steady size, and this one grows or shrinks");
  }

  /** For the report: the formula's ratio for two populations. */
  public static String reason(EnsembleCensus with, EnsembleCensus without) {
    return "The ratio follows from how unequal men and women are in their numbers of children."
        + " Under lifelong monogamy both parents have the same children, whoever dies. Our formula,"
        + " with nothing fitted, gives "
        + ratio(without).shown(RATIO.format())
        + " without malaria and "
        + ratio(with).shown(RATIO.format())
        + " with it.";
  }

  private static Chart table(EnsembleCensus result) {
    Reading ratio = ratio(result);
    if (ratio instanceof Reading.Undefined none) {
      return KinshipStyle.notice(TITLE, none.reason());
    }
    Demography demography = result.demography();
    Sampled cousins = result.census().kin().cousins(CousinRule.LINEAL);
    Function<Sex, String> variance =
        sex ->
            Numbers.fixed(demography.meanChildren(sex), 2)
                + "; "
                + Numbers.fixed(demography.children().of(sex).variance(), 1);
    Function<Sex, String> formula = sex -> Numbers.fixed(demography.siblingsThrough(sex), 2);
    Function<Sex, String> counted = sex -> shown(cousins.best().mean().of(sex));
    String kind =
        KinshipStyle.cousins(new Sampling(1, CousinRule.LINEAL, result.sampling().counted()));
    return new TableChart(
        TITLE,
        "It is for lineal cousins, without growth. Many die or are not yet born, so compare the"
            + " ratios.",
        List.of("", "Fathers", "Mothers", "Ratio"),
        List.of(
            TableChart.row(
                "Children: mean μ; variance V",
                variance.apply(Sex.MALE),
                variance.apply(Sex.FEMALE),
                ""),
            TableChart.row(
                "Cousins ever born: μ + V/μ − 1",
                formula.apply(Sex.MALE),
                formula.apply(Sex.FEMALE),
                ratio.shown(RATIO.format())),
            TableChart.row(
                "Simulated " + kind,
                counted.apply(Sex.MALE),
                counted.apply(Sex.FEMALE),
                shown(cousins.best().ratio()))));
  }

  private static String shown(Estimate estimate) {
    return Reading.of(estimate.value()).shown(RATIO.format());
  }
}
