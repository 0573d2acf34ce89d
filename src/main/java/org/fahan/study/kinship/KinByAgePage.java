package org.fahan.study.kinship;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.fahan.chart.Anchor;
import org.fahan.chart.Axis;
import org.fahan.chart.Chart;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.Marker;
import org.fahan.chart.Pen;
import org.fahan.chart.XyChart;
import org.fahan.model.kinship.Ages;
import org.fahan.model.kinship.Sex;
import org.fahan.model.kinship.census.Estimate;
import org.fahan.model.kinship.expected.CountedKin;
import org.fahan.model.kinship.expected.Kin;
import org.fahan.model.kinship.expected.KinAgainstFormula;
import org.fahan.model.kinship.expected.KinGroup;
import org.fahan.model.kinship.experiment.EnsembleCensus;
import org.fahan.model.statistics.Interval;
import org.fahan.study.ChartSpec;
import org.fahan.study.Choice;
import org.fahan.study.Description;
import org.fahan.study.Page;
import org.fahan.study.Settings;
import org.fahan.study.TableSpec;
import org.fahan.text.Numbers;
import org.fahan.text.Table;

/** Kin counted by ego's age, beside Caswell's formula on the population's own rates. */
final class KinByAgePage {
  static final String NO_RATES =
      "no girl was born in the second half of the run, so the formula has no rates; raise the"
          + " years or the growth";

  private static final String CURVE_TITLE = "Kin by ego's age, counted and expected";
  private static final String RATIOS_TITLE = "Counted ÷ expected, over all ages";
  private static final int OLDEST = 90;

  /** A ratio of fewer kin than this is mostly chance. */
  private static final int FEWEST_KIN = 30;

  private static final Choice<Sex> EGOS =
      Choice.of(
          Description.of(
              "egoSex",
              "of",
              "Whose relatives are counted. A man's daughters are expected at men's own rates."),
          Sex.FEMALE,
          sex -> KinshipStyle.PEOPLE.of(sex));

  static final ChartSpec<EnsembleCensus> CURVE =
      ChartSpec.of(
          "kin-by-age",
          CURVE_TITLE,
          KinshipComputations.CENSUS,
          (result, settings) -> drawn(CURVE_TITLE, result, settings, KinByAgePage::curve));
  static final ChartSpec<EnsembleCensus> RATIOS =
      ChartSpec.of(
          "kin-against-formula",
          RATIOS_TITLE,
          KinshipComputations.CENSUS,
          (result, settings) ->
              drawn(RATIOS_TITLE, result, settings, (both, unused) -> ratios(both)));

  static final Page PAGE =
      Page.of("by-age", "Kin by age", CURVE, RATIOS).withControls(KinNames.CHOICE, EGOS);

  static final TableSpec<EnsembleCensus> TABLE =
      TableSpec.of(
              "by-age",
              "Kin by ego's sex and age, counted and expected",
              KinshipComputations.CENSUS,
              (result, settings) -> table(result))
          .headed(
              "sex",
              "Ego's sex",
              "age",
              "Ego's age",
              "kin",
              "Kin, by DemoKin's code",
              "egos",
              "Egos",
              "counted",
              "Living kin per ego",
              "expected",
              "By the formula")
          .asBulky();

  private KinByAgePage() {}

  private static Chart drawn(
      String title,
      EnsembleCensus result,
      Settings settings,
      BiFunction<KinAgainstFormula, Settings, XyChart> chart) {
    if (!result.hasLiving()) {
      return KinshipStyle.notice(title, KinshipMeasures.whyNoEgos(result));
    }
    return result
        .againstFormula(settings.get(EGOS))
        .<Chart>map(
            both -> {
              XyChart drawn = chart.apply(both, settings);
              return drawn.withNote(
                  KinNames.rates(both.formula().rates()) + " " + drawn.note() + ".");
            })
        .orElseGet(() -> KinshipStyle.notice(title, NO_RATES));
  }

  private static XyChart curve(KinAgainstFormula both, Settings settings) {
    KinGroup group = settings.get(KinNames.CHOICE);
    Ink ink = KinNames.ink(group);
    int bands = OLDEST / CountedKin.BAND;
    double[] middles = KinshipStyle.each(bands, band -> (band + 0.5) * CountedKin.BAND);
    List<Estimate> counted =
        IntStream.range(0, bands).mapToObj(band -> both.counted().mean(group, band)).toList();
    List<Kin> kinds = group.kinds();
    return XyChart.of(
            KinNames.of(group)
                + " of "
                + KinshipStyle.lower(settings.shown(EGOS))
                + ", counted and expected",
            Axis.of("Ego's age (years)").whole().range(0, OLDEST),
            Axis.of("Living " + KinshipStyle.lower(KinNames.of(group)) + " per ego")
                .from(0)
                .including(1),
            List.of(
                new Layer.Line(
                        "Formula, on the same rates",
                        KinshipStyle.each(OLDEST + 1, age -> age),
                        KinshipStyle.each(OLDEST + 1, age -> both.formula().living(kinds, age)),
                        Pen.of(Ink.TEXT).wide(2))
                    .inLegend(),
                KinshipStyle.intervals("95% interval between runs", middles, counted, ink),
                new Layer.Points(
                    "Counted", middles, KinshipStyle.values(counted), ink, Marker.DOT)))
        .withNote(
            both.counted().mean(group, CountedKin.BANDS).bottom() > 0
                ? KinNames.WOMEN_ONLY + "; everyone alive at the end is an ego"
                : "No ego's line is known so far back, so none is counted; raise the years");
  }

  private static XyChart ratios(KinAgainstFormula both) {
    List<KinGroup> groups = List.of(KinGroup.values());
    List<Layer> layers = new ArrayList<>();
    for (KinGroup group : groups) {
      Interval ratio = both.ratio(group);
      double[] place = {group.ordinal()};
      String name = KinNames.of(group);
      if (Double.isFinite(ratio.value())
          && both.counted().mean(group, CountedKin.BANDS).top() >= FEWEST_KIN) {
        layers.add(
            Layer.Bars.of(name, place, 0.7, new double[] {ratio.value()}, KinNames.ink(group))
                .sideways()
                .unlabelled());
        layers.add(
            new Layer.Intervals(
                name + ", 95% interval",
                place,
                new double[] {Math.max(0, ratio.low())},
                new double[] {ratio.high()},
                Ink.TEXT,
                true));
        layers.add(
            new Layer.Callout(
                Numbers.fixed(ratio.value(), 2),
                Double.isFinite(ratio.high()) ? ratio.high() : ratio.value(),
                place[0],
                Anchor.LEFT,
                Ink.TEXT));
      } else {
        layers.add(new Layer.Callout("too few", 0, place[0], Anchor.LEFT, Ink.MUTED));
      }
    }
    layers.add(Layer.Rule.atX("", 1));
    return XyChart.of(
            RATIOS_TITLE,
            Axis.of("Times as many as the formula expects").from(0).including(1.6),
            Axis.categories("", groups.stream().map(KinNames::of).toList()),
            layers)
        .withNote("Caswell's (2019) formula gives every woman the same chance of a birth");
  }

  private static Table table(EnsembleCensus result) {
    Table.Builder table = Table.withColumns("sex", "age", "kin", "egos", "counted", "expected");
    for (Sex sex : Sex.values()) {
      CountedKin counted = result.byAge().counted().of(sex);
      Optional<KinAgainstFormula> both = result.againstFormula(sex);
      for (int age = 0; age < Ages.MOST_YEARS; age++) {
        for (Kin kin : Kin.values()) {
          if (counted.egos(kin, age) > 0) {
            table.row(
                KinshipStyle.lower(sex.name()),
                age,
                kin.code(),
                counted.egos(kin, age),
                counted.mean(kin, age),
                both.isPresent() ? both.get().expected(kin, age) : Double.NaN);
          }
        }
      }
    }
    return table.build();
  }
}
