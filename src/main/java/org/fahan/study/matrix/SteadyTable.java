package org.fahan.study.matrix;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.fahan.chart.Chart;
import org.fahan.chart.Ink;
import org.fahan.chart.Notice;
import org.fahan.chart.TableChart;
import org.fahan.model.matrix.Place;
import org.fahan.model.matrix.Steadying;
import org.fahan.study.Settings;
import org.fahan.text.Numbers;

/** The manager's question: how far must this entry move for the population to hold steady? */
final class SteadyTable {
  static final String TITLE = "To hold steady, change one entry";

  private static final int ROWS = 7;

  /** The value that makes λ = 1, and the survival of the entry's stage at that value. */
  record Remedy(Place place, double now, OptionalDouble needed, OptionalDouble survival) {
    int digits() {
      return Phrases.digitsApart(now, needed.orElse(now));
    }
  }

  private SteadyTable() {}

  /** For every entry with a slider, and for the weightiest others up to this many in all. */
  static List<Remedy> remedies(MatrixRun run, Settings settings, int most) {
    Population population = run.population();
    List<Place> sliders = EntryFamily.withSliders(settings);
    List<Place> ranked =
        Population.ranked(
            population.matrix(), run.longRun().elasticities().value().orElse(population.matrix()));
    return Stream.concat(sliders.stream(), ranked.stream())
        .distinct()
        .limit(Math.max(most, sliders.size()))
        .map(
            place -> {
              double now = population.matrix().at(place);
              OptionalDouble needed = Steadying.value(run.longRun(), place);
              return new Remedy(
                  place,
                  now,
                  needed,
                  needed.stream()
                      .map(
                          value ->
                              population.survival(place.column())
                                  + (value - now) * (1 - population.births().at(place)))
                      .findFirst());
            })
        .toList();
  }

  static Chart of(MatrixRun run, Settings settings) {
    if (!run.population().recipe().isEmpty()) {
      return RateTables.chart(run);
    }
    if (Steadying.isSteady(run.lambda())) {
      return new Notice(
          TITLE, "λ is 1 already. Move an entry's slider to see what would bring it back.");
    }
    List<List<TableChart.Entry>> rows =
        remedies(run, settings, ROWS).stream()
            .map(
                each ->
                    List.of(
                        TableChart.Entry.of(
                            run.population()
                                .name(each.place())
                                .replaceFirst("^(.{10,}) → (.{10,})$", "$1 →\n$2")),
                        TableChart.Entry.of(Numbers.significant(each.now(), each.digits())),
                        each.needed().isPresent()
                            ? TableChart.Entry.of(
                                Numbers.significant(each.needed().getAsDouble(), each.digits()))
                            : TableChart.Entry.muted("–"),
                        verdict(each)))
            .toList();
    return new TableChart(
        TITLE,
        "Each row alone would make λ = 1.",
        List.of("Entry", "Now", "Needed", "Change"),
        rows);
  }

  private static TableChart.Entry verdict(Remedy remedy) {
    if (remedy.needed().isEmpty()) {
      return TableChart.Entry.muted("none will do");
    }
    double needed = remedy.needed().getAsDouble();
    if (needed > remedy.now() && remedy.survival().orElseThrow() > 1 + MatrixSummary.SLACK) {
      return TableChart.Entry.strong("impossible:\nsurvival over 1", Ink.PURPLE);
    }
    return TableChart.Entry.strong(
        remedy.now() == 0 ? "a new arrow" : Phrases.change(needed / remedy.now() - 1), Ink.GREEN);
  }
}
