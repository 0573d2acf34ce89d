package org.fahan.study.matrix;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.fahan.chart.Chart;
import org.fahan.chart.Ink;
import org.fahan.chart.TableChart;
import org.fahan.model.matrix.Matrix;
import org.fahan.model.matrix.NamedRates;
import org.fahan.model.matrix.RateEffects;
import org.fahan.model.matrix.Vectors;
import org.fahan.study.TableSpec;
import org.fahan.text.Numbers;
import org.fahan.text.Table;

/**
 * Each named rate, with what it does to λ and the value at which the population would hold steady.
 */
final class RateTables {
  private static final String TITLE = "To hold steady, change one rate";
  private static final int ROWS = 8;

  static final TableSpec<MatrixRun> TABLE =
      TableSpec.of("rates", "Named rates", MatrixRun.MAIN, (run, settings) -> table(run))
          .headed(
              "rate",
              "Rate",
              "value",
              "Value",
              "sensitivity",
              "Sensitivity",
              "elasticity",
              "Elasticity",
              "needed",
              "Value for λ = 1");

  private RateTables() {}

  private static Table table(MatrixRun run) {
    RateEffects effects = run.effects();
    List<NamedRates.Definition> rates = run.population().recipe().rates().free();
    Table.Builder table = Table.withColumns("rate", "value", "sensitivity", "elasticity", "needed");
    for (int i = 0; i < rates.size(); i++) {
      table.row(
          rates.get(i).name(),
          effects.value(i),
          effects.sensitivity(i).orNaN(each -> each),
          effects.elasticity(i).orNaN(each -> each),
          effects.needed(i));
    }
    return table.build();
  }

  static String name(NamedRates.Definition rate) {
    return rate.label().isEmpty() ? rate.name() : rate.label();
  }

  /** Their places, the weightiest first. */
  static List<Integer> ranked(MatrixRun run) {
    RateEffects effects = run.effects();
    double[] weights =
        Vectors.of(
            run.population().recipe().rates().free().size(),
            i -> Math.abs(effects.elasticity(i).value().orElse(0.0)));
    return IntStream.range(0, weights.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -(float) weights[i]))
        .toList();
  }

  static Chart chart(MatrixRun run) {
    RateEffects effects = run.effects();
    List<NamedRates.Definition> rates = run.population().recipe().rates().free();
    List<List<TableChart.Entry>> rows = new ArrayList<>();
    // In the order of their sliders, so that no row jumps during a drag.
    for (int i : ranked(run).stream().limit(ROWS).sorted().toList()) {
      double now = effects.value(i);
      OptionalDouble needed = effects.needed(i);
      int digits = Phrases.digitsApart(now, needed.orElse(now));
      rows.add(
          List.of(
              TableChart.Entry.of(name(rates.get(i)).replaceFirst("^(.{8,16}) (.{5,})$", "$1\n$2")),
              TableChart.Entry.of(
                  effects
                      .elasticity(i)
                      .value()
                      .filter(Double::isFinite)
                      .map(each -> Numbers.fixed(each, 2))
                      .orElse("–")),
              TableChart.Entry.of(Numbers.significant(now, digits)),
              needed.isPresent()
                  ? TableChart.Entry.of(Numbers.significant(needed.getAsDouble(), digits))
                  : TableChart.Entry.muted("–"),
              verdict(run, i, now, needed)));
    }
    return new TableChart(
        TITLE,
        "Each row alone would make λ = 1."
            + (rates.size() > ROWS ? " Data has the other rates." : ""),
        List.of("Rate", "Elasticity", "Now", "Needed", "Change"),
        rows);
  }

  private static TableChart.Entry verdict(
      MatrixRun run, int rate, double now, OptionalDouble needed) {
    if (needed.isEmpty() || (needed.getAsDouble() < 0 && now >= 0)) {
      return TableChart.Entry.muted("none will do");
    }
    Population population = run.population();
    Matrix then = run.effects().at(rate, needed.getAsDouble()).orElseThrow();
    boolean impossible =
        IntStream.range(0, then.size())
            .anyMatch(
                stage ->
                    population.survival(then, stage)
                        > Math.max(1, population.survival(stage)) + MatrixSummary.SLACK);
    return impossible
        ? TableChart.Entry.strong("impossible", Ink.PURPLE)
        : TableChart.Entry.strong(
            now == 0 ? "from none" : Phrases.change(needed.getAsDouble() / now - 1), Ink.GREEN);
  }
}
