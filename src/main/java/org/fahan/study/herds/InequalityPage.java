package org.fahan.study.herds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fahan.chart.Axis;
import org.fahan.chart.Chart;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.Pen;
import org.fahan.chart.TableChart;
import org.fahan.chart.XyChart;
import org.fahan.model.herds.Ensemble;
import org.fahan.model.herds.Rules;
import org.fahan.model.herds.Timeline.Census;
import org.fahan.study.ChartSpec;
import org.fahan.study.Computation;
import org.fahan.study.Measure;
import org.fahan.study.Page;
import org.fahan.study.Parameter;
import org.fahan.study.Settings;
import org.fahan.study.Work;
import org.fahan.text.Numbers;

/** Inequality among the households of all runs together, with and without our extensions. */
final class InequalityPage {
  /** The second ensemble is there once an extension is on and the first is complete. */
  private record Pair(Ensemble chosen, Optional<Ensemble> plain, String extensions) {}

  private static final Computation<Pair> PAIR = Computation.of(InequalityPage::run);

  private static final String GINI = "Inequality of herds";
  private static final String LORENZ = "Who owns the cattle at the end";
  private static final String POVERTY = "Households below the poverty line";
  private static final String OUTCOMES = "What our extensions change";
  private static final String SURVIVAL = "Runs still alive";

  static final Page PAGE =
      Page.of(
              "inequality",
              "Inequality",
              ChartSpec.of("gini", GINI, PAIR, (pair, settings) -> gini(pair)),
              ChartSpec.of("poverty", POVERTY, PAIR, (pair, settings) -> poverty(pair)),
              ChartSpec.of("lorenz", LORENZ, PAIR, (pair, settings) -> lorenz(pair)),
              ChartSpec.of(
                  "extension-outcomes", OUTCOMES, PAIR, (pair, settings) -> outcomes(pair)))
          .withControls(
              HelpParameters.HERDERS,
              HelpParameters.ADOPTION,
              HelpParameters.LEAVERS,
              HerdParameters.INHERITANCE,
              HerdParameters.DROUGHT_CHANCE,
              HerdParameters.LOAN_SIZE);

  static final Page SURVIVAL_PAGE =
      Page.of(
              "extensions",
              "Extensions",
              ChartSpec.of(
                  "extension-survival",
                  SURVIVAL + ", with and without extensions",
                  PAIR,
                  (pair, settings) -> survival(pair)))
          .withControls(PAGE.controls().toArray(Parameter<?>[]::new));

  private InequalityPage() {}

  private static Chart outcomes(Pair pair) {
    List<Ensemble> cases = Stream.concat(pair.plain().stream(), Stream.of(pair.chosen())).toList();
    BiFunction<String, Measure<Ensemble>, List<TableChart.Entry>> row =
        (name, measure) ->
            TableChart.row(
                Stream.concat(
                        Stream.of(name),
                        cases.stream()
                            .map(each -> measure.read().apply(each).shown(measure.format())))
                    .toArray(String[]::new));
    return new TableChart(
        OUTCOMES,
        pair.plain().isEmpty()
            ? "Switch on one of our extensions to compare. None is in the paper."
            : "The same seeds. These extensions are ours, not the paper's.",
        pair.plain().isEmpty()
            ? List.of("At the end", "No extensions")
            : List.of("At the end", "Without", pair.extensions()),
        List.of(
            row.apply("Families that survive", HerdMeasures.SURVIVAL),
            row.apply("In those: households that left", HerdMeasures.LOST_CATTLE),
            row.apply("Households with no heir", HerdMeasures.NO_HEIR),
            row.apply("Yearly growth of cattle", HerdMeasures.CATTLE_GROWTH),
            row.apply("People in a typical survivor", HerdMeasures.MEDIAN_PEOPLE),
            row.apply("Cattle in a typical survivor", HerdMeasures.MEDIAN_CATTLE)));
  }

  private static Pair run(Settings settings, Work<Pair> work) {
    List<String> names = new ArrayList<>(HelpParameters.names(settings));
    if (settings.isSet(HerdParameters.INHERITANCE)
        && settings.get(HerdParameters.VARIANT).hasPeople()) {
      names.add("primogeniture");
    }
    if (HerdParameters.hasDroughts(settings)) {
      names.add("droughts");
    }
    if (HerdParameters.hasLoans(settings)) {
      names.add("loans");
    }
    String extensions =
        names.isEmpty()
            ? ""
            : "With "
                + (names.size() > 2 ? names.size() + " extensions" : String.join(", ", names));
    Optional<Ensemble> plain =
        names.isEmpty()
            ? Optional.empty()
            : Optional.of(
                HerdComputations.ensemble(HerdParameters.withoutExtensions(settings), work));
    Function<Ensemble, Pair> pair = chosen -> new Pair(chosen, plain, extensions);
    return pair.apply(HerdComputations.ensemble(settings, work, pair));
  }

  private static Chart gini(Pair pair) {
    if (!pair.chosen().rules().variant().hasCattle()) {
      return HerdCharts.notice(GINI, HerdPhrases.NO_CATTLE);
    }
    return overTime(
            GINI,
            pair,
            Axis.of("Gini coefficient").from(0).including(0.6),
            (ensemble, census) -> census.gini())
        .withNote(
            atTheEnd(pair, HerdMeasures.GINI)
                + "0: all are equal; 1: one has all."
                + HerdPhrases.leftOut(pair.chosen()));
  }

  private static Chart poverty(Pair pair) {
    Rules rules = pair.chosen().rules();
    if (rules.variant() != Rules.Variant.COUPLED) {
      return HerdCharts.notice(POVERTY, HerdPhrases.NOT_COUPLED);
    }
    return overTime(
            POVERTY,
            pair,
            Axis.of("Share").percent().from(0).including(0.4),
            (ensemble, census) -> census.poorShare())
        .withNote(
            atTheEnd(pair, HerdMeasures.POOR_SHARE)
                + "Poor: under "
                + Numbers.significant(rules.extensions().povertyLine(), 3)
                + " cattle a person."
                + HerdPhrases.leftOut(pair.chosen()));
  }

  private static Chart survival(Pair pair) {
    return overTime(
            SURVIVAL,
            pair,
            Axis.of("Share of runs").percent().range(0, 1),
            (ensemble, census) -> census.alive() / (double) ensemble.runs())
        .withNote(
            pair.plain().isEmpty()
                ? "Switch on one of our extensions to compare. None is in the paper."
                : "These extensions are ours, not the paper's.");
  }

  /** A measure's last value, with the extensions and without; empty where it has none. */
  private static String atTheEnd(Pair pair, Measure<Ensemble> measure) {
    Function<Ensemble, Optional<String>> shown =
        ensemble ->
            measure.read().apply(ensemble).number().stream()
                .mapToObj(measure.format()::apply)
                .findFirst();
    return shown
        .apply(pair.chosen())
        .map(
            value ->
                "Ends at "
                    + value
                    + pair.plain()
                        .flatMap(shown)
                        .map(plain -> " (" + plain + " without)")
                        .orElse("")
                    + ". ")
        .orElse("");
  }

  private static XyChart overTime(
      String title, Pair pair, Axis y, ToDoubleBiFunction<Ensemble, Census> figure) {
    return XyChart.of(
        title,
        HerdCharts.years(pair.chosen()),
        y,
        lines(
            pair,
            ensemble -> ensemble.timeline().series(Census::year),
            ensemble ->
                ensemble.timeline().series(census -> figure.applyAsDouble(ensemble, census))));
  }

  private static Chart lorenz(Pair pair) {
    Ensemble chosen = pair.chosen();
    if (!chosen.rules().variant().hasCattle() || chosen.herds().count() == 0) {
      return HerdCharts.notice(
          LORENZ,
          chosen.rules().variant().hasCattle()
              ? HerdPhrases.whyNone(chosen)
              : HerdPhrases.NO_CATTLE);
    }
    double[] shares =
        IntStream.rangeClosed(0, 100).mapToDouble(percent -> percent / 100.0).toArray();
    List<Layer> layers =
        new ArrayList<>(
            List.of(
                new Layer.Line(
                        "Equality", new double[] {0, 1}, new double[] {0, 1}, Pen.thin(Ink.MUTED))
                    .inLegend()));
    layers.addAll(
        lines(
            pair,
            ensemble -> shares,
            ensemble -> Arrays.stream(shares).map(ensemble.herds()::lorenz).toArray()));
    return XyChart.of(
            LORENZ,
            Axis.of("Share of herds, smallest first").percent().range(0, 1),
            Axis.of("Share of cattle").percent().range(0, 1),
            layers)
        .withNote(
            "Lorenz curve: the poorer half own "
                + Numbers.percent(chosen.herds().lorenz(0.5), 0)
                + "."
                + HerdPhrases.leftOut(chosen));
  }

  private static List<Layer> lines(
      Pair pair, Function<Ensemble, double[]> xs, Function<Ensemble, double[]> ys) {
    List<Layer> layers = new ArrayList<>();
    pair.plain()
        .ifPresent(
            plain ->
                layers.add(
                    new Layer.Line(
                            "Without",
                            xs.apply(plain),
                            ys.apply(plain),
                            Pen.of(Ink.MUTED).dashed(Pen.Dash.DASHED))
                        .inLegend()));
    Layer.Line chosen =
        new Layer.Line(
            pair.plain().isEmpty() ? "No extensions" : pair.extensions(),
            xs.apply(pair.chosen()),
            ys.apply(pair.chosen()),
            Pen.of(Ink.PURPLE));
    layers.add(pair.plain().isEmpty() ? chosen.unlabelled() : chosen.inLegend());
    return layers;
  }
}
