package org.fahan.study.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fahan.chart.Axis;
import org.fahan.chart.Chart;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.Notice;
import org.fahan.chart.Pen;
import org.fahan.chart.XyChart;
import org.fahan.model.Cancellation;
import org.fahan.model.matrix.Futures;
import org.fahan.model.matrix.LongRun;
import org.fahan.model.matrix.Result;
import org.fahan.model.matrix.StochasticGrowth;
import org.fahan.model.matrix.Vectors;
import org.fahan.model.statistics.Interval;
import org.fahan.study.ChartSpec;
import org.fahan.study.Computation;
import org.fahan.study.Page;
import org.fahan.study.Settings;
import org.fahan.study.TableSpec;
import org.fahan.text.Format;
import org.fahan.text.Numbers;
import org.fahan.text.Table;

/** Several matrices as good and bad years, drawn at random. */
final class YearsPage {
  private static final String FUTURES = "Thirty possible futures";
  private static final String RISK = "The chance of falling below the threshold";

  private record Outlook(
      Population population, StochasticGrowth growth, Optional<Futures> futures) {}

  private static final Computation<Outlook> OUTLOOK =
      Computation.<Outlook>of((settings, work) -> outlook(settings, work.cancellation()))
          .reading(Risk.THRESHOLD, Risk.COUNTED);

  static final TableSpec<Outlook> TABLE =
      TableSpec.of("extinction", RISK, OUTLOOK, (outlook, settings) -> table(outlook))
          .headed(
              "step",
              "Step",
              "chance",
              "Chance",
              "low",
              "95% interval from",
              "high",
              "95% interval to");

  static final Page PAGE =
      Page.of(
              "years",
              "Good and bad years",
              ChartSpec.of(
                  "futures",
                  FUTURES,
                  OUTLOOK,
                  (outlook, settings) ->
                      chart(FUTURES, outlook, futures -> futures(outlook, futures, settings))),
              ChartSpec.of(
                  "extinction",
                  RISK,
                  OUTLOOK,
                  (outlook, settings) ->
                      chart(RISK, outlook, futures -> risk(outlook, futures, settings))))
          .withControls(Risk.THRESHOLD, Risk.COUNTED)
          .withActions(
              new Page.Action<>(
                  "Other futures",
                  OUTLOOK,
                  (outlook, settings) ->
                      outlook
                          .futures()
                          .map(
                              futures ->
                                  new Page.Move(
                                      MatrixStudy.STUDY, now -> now.withSeed(now.seed() + 1)))))
          .under(Page.Depth.TOOLS);

  private YearsPage() {}

  private static Outlook outlook(Settings settings, Cancellation cancellation) {
    Population population = Population.of(settings);
    LongRun mean = new LongRun(population.matrix(), cancellation);
    return new Outlook(
        population,
        StochasticGrowth.of(
            population.years(), population.source().odds(), mean, settings.seed(), cancellation),
        Risk.futures(population, mean, settings, cancellation));
  }

  private static Chart chart(String title, Outlook outlook, Function<Futures, Chart> draw) {
    return outlook
        .futures()
        .map(draw)
        .orElse(
            new Notice(
                title,
                "This needs several matrices, one for each kind of year. The polar bear has"
                    + " them."));
  }

  private static Chart futures(Outlook outlook, Futures futures, Settings settings) {
    double[] times = Phrases.times(outlook.population(), futures.steps());
    List<Layer> layers = new ArrayList<>();
    futures
        .samples()
        .forEach(
            totals ->
                layers.add(
                    new Layer.Line(
                            "Future " + (layers.size() + 1),
                            times,
                            totals,
                            Pen.thin(Ink.BLUE).faded(0.45))
                        .unlabelled()));
    layers.add(Layer.Rule.atY("threshold", settings.get(Risk.THRESHOLD)));
    Result<Interval> rate = outlook.growth().simulated();
    return XyChart.of(
            FUTURES,
            Phrases.years(times[times.length - 1]),
            Axis.of("Total of the stages counted")
                .scale(Axis.Scale.LOG_OR_LINEAR)
                .including(settings.get(Risk.THRESHOLD)),
            layers)
        .withNote(
            rate.value()
                .map(
                    found ->
                        "Stochastic growth is "
                            + Format.signedPercent(1).apply(Math.expm1(found.value()))
                            + " "
                            + Phrases.eachStep(outlook.population())
                            + ": ln λ_{s} = "
                            + Numbers.fixed(found.value(), 4)
                            + " ± "
                            + Numbers.significant(found.margin(), 1)
                            + outlook
                                .growth()
                                .tuljapurkar()
                                .value()
                                .map(
                                    near ->
                                        ", and "
                                            + Numbers.fixed(near, 4)
                                            + " by Tuljapurkar's formula")
                                .orElse("")
                            + ".")
                .orElse(
                    "There is no stochastic growth rate, because " + rate.gap().reason() + "."));
  }

  private static Chart risk(Outlook outlook, Futures futures, Settings settings) {
    double[] times = Phrases.times(outlook.population(), futures.steps());
    List<Interval> chances = IntStream.range(0, times.length).mapToObj(futures::chance).toList();
    return XyChart.of(
            RISK,
            Phrases.years(times[times.length - 1]),
            Axis.of("Futures that have been below it").percent().range(0, 1),
            List.of(
                new Layer.Band(
                    "95% interval",
                    times,
                    Vectors.of(times.length, i -> chances.get(i).low()),
                    Vectors.of(times.length, i -> chances.get(i).high()),
                    Ink.PURPLE),
                new Layer.Line(
                        "Chance",
                        times,
                        Vectors.of(times.length, i -> chances.get(i).value()),
                        Pen.of(Ink.PURPLE))
                    .unlabelled()))
        .withNote(
            Numbers.percent(chances.get(times.length - 1).value(), 0)
                + " of "
                + Numbers.count(futures.paths(), "future")
                + " fall below "
                + Numbers.significant(settings.get(Risk.THRESHOLD), 6)
                + " (seed "
                + settings.seed()
                + "). "
                + (chances.get(times.length - 1).value() == 0
                    ? "Raise the threshold, or the Length."
                    : "Each step draws any of the matrices"
                        + (outlook.population().source().odds().isEqual()
                            ? "."
                            : ", by its weight.")));
  }

  private static Table table(Outlook outlook) {
    Table.Builder table = Table.withColumns("step", "chance", "low", "high");
    outlook
        .futures()
        .ifPresent(
            futures ->
                IntStream.rangeClosed(1, futures.steps())
                    .forEach(
                        step -> {
                          Interval chance = futures.chance(step);
                          table.row(
                              step,
                              chance.value(),
                              Math.max(0, chance.low()),
                              Math.min(1, chance.high()));
                        }));
    return table.build();
  }
}
