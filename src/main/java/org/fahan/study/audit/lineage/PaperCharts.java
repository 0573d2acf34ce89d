package org.fahan.study.audit.lineage;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fahan.chart.Chart;
import org.fahan.chart.Ink;
import org.fahan.chart.TableChart;
import org.fahan.chart.TableChart.Entry;
import org.fahan.model.lineage.Assumption;
import org.fahan.model.lineage.Characteristic;
import org.fahan.model.lineage.Projection;
import org.fahan.model.lineage.Rates;
import org.fahan.study.ChartSpec;
import org.fahan.study.Preset;
import org.fahan.study.Settings;
import org.fahan.study.lineage.LineageParameters;
import org.fahan.study.lineage.LineagePresets;
import org.fahan.study.rendille.RateParameters;
import org.fahan.text.Numbers;

/** The paper's assumptions and examples, at the current settings. */
final class PaperCharts {
  private static final String ASSUMPTIONS_TITLE = "The paper's assumptions";
  private static final String EXAMPLES_TITLE = "r* in the paper's four examples";

  static final ChartSpec<Projection> EXAMPLES =
      ChartSpec.of(
          "examples",
          EXAMPLES_TITLE,
          LineageParameters.PROJECTION,
          (run, settings) -> examples(settings));
  static final ChartSpec<Projection> ASSUMPTIONS =
      ChartSpec.of(
          "assumptions",
          ASSUMPTIONS_TITLE,
          LineageParameters.PROJECTION,
          (run, settings) -> assumptions(run.rates()));

  private PaperCharts() {}

  private static Chart assumptions(Rates rates) {
    List<Assumption> all = List.of(Assumption.values());
    int half = all.size() / 2;
    List<List<Entry>> rows =
        IntStream.range(0, half)
            .mapToObj(
                i ->
                    Stream.of(all.get(i), all.get(i + half))
                        .flatMap(
                            each ->
                                Stream.of(
                                    Entry.of(statement(each)),
                                    each.holdsFor(rates)
                                        ? Entry.muted("holds")
                                        : breach(each, rates)))
                        .toList())
            .toList();
    return new TableChart(
        ASSUMPTIONS_TITLE, "", List.of("Assumption", "Now", "Assumption", "Now"), rows);
  }

  private static Entry breach(Assumption assumption, Rates rates) {
    return assumption == Assumption.SEPAADE_HOLDS_MOST_BACK && rates.pX() == rates.pY()
        ? Entry.muted("no Sepaade")
        : Entry.strong("broken", Ink.PURPLE);
  }

  private static String statement(Assumption assumption) {
    return switch (assumption) {
      case SEPAADE_HOLDS_MOST_BACK -> "p_{X} ≤ 0.4";
      case OTHERS_MARRY_YOUNG -> "p ≥ 0.8";
      case LATE_BORN_MARRY_YOUNGER -> "p ≤ p′";
      case MOST_BIRTHS_ARE_EARLY -> "n^{y}_{1} ≥ n^{y}_{2}";
      case SOME_BIRTHS_ARE_LATE -> "n^{y}_{2} > 0";
      case YOUNG_BRIDES_REAR_MORE -> "n^{y}_{1} + n^{y}_{2} ≥ n^{o}";
      case OLD_BRIDES_CATCH_UP -> "n^{o} ≥ n^{y}_{2}";
      case LATE_BORN_DO_NOT_MULTIPLY -> "n^{y}_{2}·p′ ≤ 1";
    };
  }

  private static Chart examples(Settings settings) {
    Rates now = RateParameters.rates(settings);
    List<List<Entry>> rows = new ArrayList<>();
    for (Preset example : LineagePresets.EXAMPLES) {
      Rates fertility = RateParameters.rates(example.settings());
      DoubleBinaryOperator rStar =
          (pX, pPrime) ->
              new Characteristic(
                      Rates.of(
                          pX, now.pY(), pPrime, fertility.ny1(), fertility.ny2(), fertility.no()))
                  .rStar();
      rows.add(
          TableChart.row(
              Integer.toString(rows.size() + 1),
              Numbers.exact(fertility.ny1())
                  + ", "
                  + Numbers.exact(fertility.ny2())
                  + ", "
                  + Numbers.exact(fertility.no()),
              Numbers.fixed(rStar.applyAsDouble(now.pX(), now.qY()), 3),
              Numbers.fixed(rStar.applyAsDouble(now.pX(), 1), 3),
              Numbers.fixed(rStar.applyAsDouble(0, now.qY()), 3)));
    }
    return new TableChart(
        EXAMPLES_TITLE,
        "At the sliders' p_{X}, p and p′, then with one of them changed.",
        List.of("No.", "n^{y}_{1}, n^{y}_{2}, n^{o}", "As set", "p′ = 1", "p_{X} = 0"),
        rows);
  }
}
