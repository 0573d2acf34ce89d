package org.fahan.study.matrix;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import org.fahan.chart.Anchor;
import org.fahan.chart.Axis;
import org.fahan.chart.Chart;
import org.fahan.chart.Diagram;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.Pen;
import org.fahan.chart.Sketch;
import org.fahan.chart.Type;
import org.fahan.chart.XyChart;
import org.fahan.model.matrix.Matrix;
import org.fahan.model.matrix.Place;
import org.fahan.model.matrix.Vectors;
import org.fahan.text.Format;
import org.fahan.text.Numbers;
import org.fahan.text.Table;

/** A number for each entry, as shaded cells in the matrix's own order. */
final class CellMap {
  /** What a cell's colour says. */
  enum Shading {
    ENTRIES,
    SIZE,
    SIGN
  }

  private static final int MOST_WRITTEN = 12;
  private static final int MOST_DRAWN = 40;
  private static final double HEAD = 36;

  private final Population population;
  private final Matrix values;
  private final Shading shading;
  private final double largest;

  private CellMap(Population population, Matrix values, Shading shading) {
    this.population = population;
    this.values = values;
    this.shading = shading;
    largest =
        values.arrows().stream().mapToDouble(place -> Math.abs(values.at(place))).max().orElse(1);
  }

  static Chart of(
      String title, String note, Population population, Matrix values, Shading shading) {
    int n = values.size();
    if (n > MOST_DRAWN) {
      double[] stages = Vectors.of(n, stage -> stage + 1);
      return XyChart.of(
              title,
              Axis.of("Column (from)").whole().range(0.5, n + 0.5),
              Axis.of("Row (to)").whole().range(0.5, n + 0.5),
              List.of(
                  new Layer.Heat(
                      title,
                      stages,
                      stages,
                      values.toArray(),
                      Format.significant(3),
                      OptionalDouble.empty())))
          .withNote("Row 1 is at the bottom.")
          .withHint(Phrases.PICK);
    }
    return new Diagram(
            title,
            note,
            n > MOST_WRITTEN ? 300 : Math.max(300, 190 + 40 * n),
            HEAD + 16 * Math.min(n, MOST_WRITTEN),
            new CellMap(population, values, shading)::draw,
            () -> table(population, values, values.arrows()))
        .narrowing(HEAD + 20 * Math.min(n, MOST_WRITTEN))
        .withHint(Phrases.PICK)
        .described(described(population, values));
  }

  static String described(Population population, Matrix values) {
    return Population.ranked(values, values).stream()
        .limit(3)
        .map(place -> population.name(place) + ", " + Numbers.significant(values.at(place), 3))
        .reduce((a, b) -> a + "; " + b)
        .map(list -> "The largest: " + list + ".")
        .orElse("All are 0.");
  }

  static Table table(Population population, Matrix values, List<Place> places) {
    Table.Builder table = Table.withColumns("From", "To", "Value");
    places.forEach(
        place ->
            table.row(
                population.stages().get(place.column()),
                population.stages().get(place.row()),
                values.at(place)));
    return table.build();
  }

  private void draw(Sketch sketch) {
    int n = values.size();
    boolean written = n <= MOST_WRITTEN;
    boolean named = written && !Diagram.isNarrow(sketch.width(), 190 + 40 * n);
    IntFunction<String> name =
        stage ->
            named
                ? Phrases.shortened(population.stages().get(stage)) + " (" + (stage + 1) + ")"
                : Integer.toString(stage + 1);
    double margin =
        10
            + Math.max(
                18,
                Vectors.max(
                    Vectors.of(n, stage -> sketch.textWidth(name.apply(stage), Type.SMALL))));
    double width = Math.min(90, (sketch.width() - margin - 2) / n);
    double height = Math.min(56, (sketch.height() - HEAD - 2) / n);
    double left = margin + (sketch.width() - margin - n * width) / 2;
    sketch.text("From stage", left + n * width / 2, 8, Anchor.CENTRE, Type.SMALL);
    sketch.text("To", left - 6, HEAD - 10, Anchor.RIGHT, Type.SMALL);
    for (int stage = 0; stage < n; stage++) {
      if (written || stage % 5 == 4) {
        sketch.text(
            name.apply(stage),
            left - 6,
            HEAD + (stage + 0.5) * height,
            Anchor.RIGHT,
            Type.SMALL.in(Ink.TEXT));
        sketch.text(
            named ? "(" + (stage + 1) + ")" : Integer.toString(stage + 1),
            left + (stage + 0.5) * width,
            HEAD - 10,
            Anchor.CENTRE,
            Type.SMALL.in(Ink.TEXT));
      }
    }
    sketch.box(left, HEAD, n * width, n * height, 0, Pen.thin(Ink.FAINT));
    for (int i = 0; i < n * n; i++) {
      Place place = new Place(i / n, i % n);
      cell(
          sketch, place, left + place.column() * width, HEAD + place.row() * height, width, height);
    }
  }

  private void cell(Sketch sketch, Place place, double x, double y, double width, double height) {
    double value = values.at(place);
    boolean written = values.size() <= MOST_WRITTEN;
    boolean arrow = population.matrix().at(place) != 0;
    if (value != 0) {
      Ink ink =
          switch (shading) {
            case ENTRIES -> population.isBirth(place) ? Phrases.BIRTHS : Phrases.SURVIVAL;
            case SIZE -> arrow ? Ink.PURPLE : Ink.MUTED;
            case SIGN -> value > 0 ? Ink.GREEN : Ink.PURPLE;
          };
      double strength = shading == Shading.ENTRIES ? 0.3 : Math.sqrt(Math.abs(value) / largest);
      sketch.fillBox(
          x + 0.5,
          y + 0.5,
          width - 1,
          height - 1,
          2,
          Pen.of(ink).faded(0.04 + (written ? 0.46 : 0.96) * strength));
    }
    if (written) {
      String text =
          value == 0
              ? "·"
              : shading == Shading.ENTRIES || Math.abs(value) >= 1
                  ? Numbers.significant(value, 3)
                  : Numbers.fixed(value, largest < 0.05 ? 4 : 3);
      Type type = Type.SMALL.in(arrow ? Ink.TEXT : Ink.MUTED);
      text =
          sketch.textWidth(text, type) > width - 5 ? text.replaceFirst("^(−?)0\\.", "$1.") : text;
      sketch.text(
          text,
          x + width / 2,
          y + height / 2,
          Anchor.CENTRE,
          type.sized(
              (int) Math.max(8, Math.min(14, 12 * (width - 5) / sketch.textWidth(text, type)))));
    }
    sketch.clickable(
        x,
        y,
        width,
        height,
        population.name(place) + ": " + Numbers.significant(value, 4),
        EntryFamily.key(place));
  }
}
