package org.fahan.study.matrix;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fahan.chart.Axis;
import org.fahan.chart.Chart;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.Notice;
import org.fahan.chart.XyChart;
import org.fahan.files.matrix.MatrixFile;
import org.fahan.model.Cancellation;
import org.fahan.model.matrix.Ltre;
import org.fahan.model.matrix.Matrix;
import org.fahan.model.matrix.Place;
import org.fahan.model.matrix.Result;
import org.fahan.model.matrix.Vectors;
import org.fahan.study.ChartSpec;
import org.fahan.study.Computation;
import org.fahan.study.Description;
import org.fahan.study.Page;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;
import org.fahan.study.TableSpec;
import org.fahan.text.BadInput;
import org.fahan.text.Format;
import org.fahan.text.Table;

/**
 * Why two matrices grow differently: two of a file's, or the one matrix before and after its
 * sliders moved.
 */
final class LtrePage {
  private static final String MAP = "What each entry contributes";
  private static final String BARS = "The largest contributions";
  private static final int MOST_BARS = 8;

  private static final Quantity TREATMENT = number("treatment", "Compare matrix", 2);
  private static final Quantity REFERENCE = number("reference", "with matrix", 1);

  private record Pair(
      Population population, String treatment, String reference, Result<Ltre> ltre) {}

  private static final Computation<Pair> PAIR =
      Computation.<Pair>of((settings, work) -> pair(settings, work.cancellation()))
          .reading(TREATMENT, REFERENCE);

  static final TableSpec<Pair> TABLE =
      TableSpec.of(
              "ltre", "Contributions to the difference in λ", PAIR, (pair, settings) -> table(pair))
          .headed("row", "Row (to)", "column", "Column (from)", "contribution", "Contribution");

  static final Page PAGE =
      Page.of(
              "ltre",
              "Two matrices",
              ChartSpec.of(
                      "ltre",
                      MAP,
                      PAIR,
                      (pair, settings) ->
                          chart(
                              MAP,
                              pair,
                              ltre ->
                                  CellMap.of(
                                      MAP,
                                      "Green raises λ, and purple lowers it.",
                                      pair.population(),
                                      ltre.contributions(),
                                      CellMap.Shading.SIGN)))
                  .picking(EntryFamily::picked),
              ChartSpec.of(
                  "contributions",
                  BARS,
                  PAIR,
                  (pair, settings) -> chart(BARS, pair, ltre -> bars(pair, ltre))))
          .withControls(TREATMENT, REFERENCE)
          .withExtents(extent(TREATMENT), extent(REFERENCE))
          .under(Page.Depth.TOOLS);

  private LtrePage() {}

  private static Quantity number(String id, String name, int first) {
    return Quantity.whole(
            Description.of(
                    id,
                    name,
                    "Its number in the file. The LTRE splits the difference in λ among the"
                        + " entries.")
                .onlyWhen(Risk::hasSeveral),
            1,
            4,
            1,
            first)
        .typedRange(1, MatrixFile.MOST_MATRICES);
  }

  private static Page.Extent<MatrixRun> extent(Quantity control) {
    return new Page.Extent<>(
        control,
        MatrixRun.MAIN,
        (run, settings) -> new Quantity.Range(1, Math.max(2, run.population().years().size())));
  }

  private static Pair pair(Settings settings, Cancellation cancellation) {
    Population population = Population.of(settings);
    if (!population.isSeveral()) {
      return new Pair(
          population,
          "Now",
          "at first",
          Ltre.of(population.matrix(), population.source().mean(), cancellation));
    }
    for (Quantity control : List.of(TREATMENT, REFERENCE)) {
      if (settings.count(control) > population.years().size()) {
        throw new BadInput(
            control.id()
                + ": there is no matrix "
                + settings.count(control)
                + ". Allowed: 1 to "
                + population.years().size()
                + ".");
      }
    }
    int first = settings.count(TREATMENT) - 1;
    int second = settings.count(REFERENCE) - 1;
    List<String> labels = population.source().file().labels();
    return new Pair(
        population,
        labels.get(first),
        labels.get(second),
        Ltre.of(population.years().get(first), population.years().get(second), cancellation));
  }

  private static Chart chart(String title, Pair pair, Function<Ltre, Chart> draw) {
    return Phrases.chart(
        title,
        pair.ltre(),
        ltre ->
            !ltre.contributions().arrows().isEmpty()
                ? draw.apply(ltre)
                : new Notice(
                    title,
                    pair.population().isSeveral()
                        ? "These two matrices differ in nothing that moves λ. Choose others above."
                        : "Move an entry's slider to compare the matrix with what it was, or choose"
                            + " a population with several matrices, such as the polar bear."));
  }

  private static Chart bars(Pair pair, Ltre ltre) {
    Matrix parts = ltre.contributions();
    List<Place> places = Population.ranked(parts, parts).stream().limit(MOST_BARS).toList();
    double[] positions = Vectors.of(places.size(), i -> i);
    return XyChart.of(
            BARS,
            Axis.of("Contribution to the difference in λ").including(0),
            Axis.categories("", places.stream().map(pair.population()::name).toList()),
            List.of(
                Layer.Bars.of(
                        "Raises λ",
                        positions,
                        0.7,
                        Vectors.of(places.size(), i -> Math.max(0, parts.at(places.get(i)))),
                        Ink.GREEN)
                    .sideways()
                    .unlabelled(),
                Layer.Bars.of(
                        "Lowers λ",
                        positions,
                        0.7,
                        Vectors.of(places.size(), i -> Math.min(0, parts.at(places.get(i)))),
                        Ink.PURPLE)
                    .sideways()
                    .unlabelled()))
        .withNote(
            pair.treatment()
                + " against "
                + pair.reference()
                + ": λ differs by "
                + Format.fixed(4).change(ltre.difference())
                + ", and the contributions add up to "
                + Format.fixed(4).change(ltre.sum())
                + ".");
  }

  private static Table table(Pair pair) {
    Table.Builder table = Table.withColumns("row", "column", "contribution");
    int n = pair.population().size();
    IntStream.range(0, n * n)
        .forEach(
            i ->
                table.row(
                    i / n + 1,
                    i % n + 1,
                    pair.ltre().orNaN(ltre -> ltre.contributions().at(i / n, i % n))));
    return table.build();
  }
}
