package org.fahan.study.matrix;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fahan.chart.Anchor;
import org.fahan.chart.Chart;
import org.fahan.chart.Diagram;
import org.fahan.chart.Ink;
import org.fahan.chart.Marker;
import org.fahan.chart.Pen;
import org.fahan.chart.Sketch;
import org.fahan.chart.Type;
import org.fahan.model.matrix.Place;
import org.fahan.model.matrix.Projection;
import org.fahan.model.matrix.Vectors;
import org.fahan.text.Numbers;
import org.fahan.text.Table;

/** A row of dots for each stage, with survivors' arrows on the left and births' on the right. */
final class StagesDiagram {
  static final String TITLE = "The stages fill";

  private static final int MOST_ROWS = 12;
  private static final int DOTS = 30;
  private static final int FEWEST_DOTS = 3;
  private static final double[] SIZES = {1, 0.66, 0.42};
  private static final double HEAD = 50;
  private static final double FOOT = 24;
  private static final double LEAST_WIDTH = 520;

  private final MatrixRun run;
  private final double now;
  private final List<StageGroup> groups;
  private final double[] numbers;
  private final double[] units;
  private final List<Double> key;

  private StagesDiagram(MatrixRun run, double now) {
    this.run = run;
    this.now = now;
    groups = StageGroup.of(run.stages(), MOST_ROWS);
    double[] present = numbers(run.projection(), now);
    numbers = Vectors.of(groups.size(), row -> groups.get(row).sum(present));
    // The scale looks a little ahead, so that it seldom changes, but not so far that fast growth
    // leaves the rows empty.
    double[] peaks = new double[groups.size()];
    double most = 0;
    for (int step = 0; step <= run.projection().steps(); step++) {
      double total = run.projection().total(step);
      if (step > Math.ceil(now) && total > 2 * most) {
        break;
      }
      most = step <= Math.ceil(now) ? Math.max(most, total) : most;
      double[] then = run.projection().at(step);
      Arrays.setAll(peaks, row -> Math.max(peaks[row], groups.get(row).sum(then)));
    }
    double largest = Phrases.roundedUp(Vectors.max(peaks) / DOTS);
    units =
        Vectors.of(
            peaks.length,
            row -> {
              double unit = largest;
              for (int size = 1;
                  size < SIZES.length && peaks[row] > 0 && peaks[row] < FEWEST_DOTS * unit;
                  size++) {
                unit /= 10;
              }
              return unit;
            });
    key = List.of(largest, largest / 10, largest / 10 / 10);
  }

  static Chart of(MatrixRun run, double now) {
    StagesDiagram scene = new StagesDiagram(run, now);
    return new Diagram(
            TITLE,
            "",
            LEAST_WIDTH,
            HEAD + FOOT + Math.max(150, 22 * scene.groups.size()),
            scene::draw,
            scene::table)
        .narrowing(HEAD + FOOT + Math.max(150, 37 * scene.groups.size()))
        .described(scene.date() + ". " + scene.caption());
  }

  /** Between two steps, on the straight way from one to the next. */
  static double[] numbers(Projection projection, double now) {
    int before = (int) now;
    int after = (int) Math.ceil(now);
    return Vectors.of(
        projection.at(0).length,
        stage ->
            projection.in(stage, before) * (1 - (now - before))
                + projection.in(stage, after) * (now - before));
  }

  private Table table() {
    Table.Builder table = Table.withColumns("Stage", "Number", "One dot stands for");
    IntStream.range(0, groups.size())
        .forEach(row -> table.row(groups.get(row).name(), numbers[row], units[row]));
    return table.build();
  }

  private int step() {
    return (int) Math.ceil(now);
  }

  private String date() {
    return "Year " + Numbers.significant(step() * run.population().stepYears(), 4);
  }

  private String caption() {
    Projection projection = run.projection();
    if (step() == 0) {
      return "There are " + Phrases.count(projection.total(0)) + " to begin with. Press play.";
    }
    double[] before = projection.at(step() - 1);
    double born = Vectors.sum(run.analysis().lifetimes().births().times(before));
    double survived = Vectors.sum(run.analysis().lifetimes().survival().times(before));
    // Whole numbers in a sentence must add up.
    survived =
        Math.min(born, survived) >= 11 ? Math.rint(born + survived) - Math.rint(born) : survived;
    return projection.total(step()) == 0
        ? "Nobody is left."
        : Phrases.count(born)
            + " are born and "
            + Phrases.count(survived)
            + " survive from the "
            + Phrases.count(projection.total(step() - 1))
            + " before: "
            + Phrases.count(projection.total(step()))
            + " in all.";
  }

  private static boolean isNarrow(Sketch sketch) {
    return Diagram.isNarrow(sketch.width(), LEAST_WIDTH);
  }

  /** The room for the arrows. */
  private static double side(Sketch sketch) {
    return isNarrow(sketch) ? 26 : 46;
  }

  private void draw(Sketch sketch) {
    boolean narrow = isNarrow(sketch);
    int type = narrow ? 12 : sketch.width() > 900 ? 17 : 13;
    sketch.text(date(), 2, narrow ? 8 : 12, Anchor.LEFT, Type.LARGE.sized(type + (narrow ? 4 : 6)));
    sketch.text(
        run.population().source().name().replaceFirst(narrow ? "^(.{26}).+" : "^(.{40}).+", "$1…"),
        sketch.width() - 2,
        narrow ? 8 : 12,
        Anchor.RIGHT,
        Type.SMALL.sized(type));
    Type words = Type.NORMAL.sized(narrow ? type : type + 1);
    sketch.text(
        narrow ? sketch.wrap(caption(), sketch.width() - 4, words) : caption(),
        2,
        narrow ? 34 : 36,
        Anchor.LEFT,
        words);
    double height = Math.min(80, (sketch.height() - HEAD - FOOT) / groups.size());
    double names =
        14
            + groups.stream()
                .mapToDouble(group -> sketch.textWidth(group.name(), Type.STRONG.sized(type)))
                .max()
                .orElseThrow();
    double side = side(sketch);
    // On a phone the dots go under the name.
    double left = side + (narrow ? 6 : names);
    double right = sketch.width() - side;
    double lift = narrow ? 8 : 0;
    int lines = height > 40 && !narrow ? 2 : 1;
    int across = DOTS / lines;
    double pitch = (right - left - (narrow ? 4 : 4.8 * type)) / across;
    double dot = Math.min(pitch - 1, (height - 8) / lines - 1);
    for (int row = 0; row < groups.size(); row++) {
      double y = HEAD + (row + 0.5) * height;
      sketch.fillBox(
          side, y - height / 2 + 2, right - side, height - 4, 8, Pen.of(Ink.FAINT).faded(0.55));
      sketch.text(groups.get(row).name(), side + 8, y - lift, Anchor.LEFT, Type.STRONG.sized(type));
      sketch.text(
          Phrases.count(numbers[row]), right - 8, y - lift, Anchor.RIGHT, Type.NORMAL.sized(type));
      double dots = numbers[row] / units[row];
      for (int i = 0; i < dots - 1e-9; i++) {
        int column = i / lines;
        sketch.marker(
            left + (column + 0.5) * pitch,
            y + lift + (i % lines - (lines - 1) / 2.0) * (dot + 1),
            dot * SIZES[key.indexOf(units[row])],
            Marker.DOT,
            Pen.of(Ink.GREEN).faded(Math.min(1, dots - i)));
      }
    }
    if (groups.size() == run.stages().size()) {
      arrows(sketch, height, right);
    }
    legend(sketch, Math.min(dot, 18));
  }

  /** An arrow is as wide as the share of its stage's newcomers that it brings in this step. */
  private void arrows(Sketch sketch, double height, double right) {
    Population population = run.population();
    for (Place place : population.matrix().arrows()) {
      if (place.row() == place.column() && !population.isBirth(place)) {
        continue;
      }
      double flow =
          step() == 0
              ? 0
              : population.matrix().at(place) * run.projection().in(place.column(), step() - 1);
      boolean birth = population.isBirth(place);
      double edge = birth ? right + 2 : side(sketch) - 2;
      double bulge =
          (birth ? 1 : -1)
              * side(sketch)
              / 46
              * (20 + 32.0 * Math.abs(place.row() - place.column()) / groups.size());
      double down = place.row() > place.column() ? 0.14 : -0.14;
      double from =
          HEAD + (place.column() + 0.5 + down * (place.row() == place.column() ? -2 : 1)) * height;
      double to =
          HEAD + (place.row() + 0.5 - down * (place.row() == place.column() ? -2 : 1)) * height;
      Pen pen = Pen.thin(birth ? Phrases.BIRTHS : Phrases.SURVIVAL);
      sketch.arrow(
          new double[] {edge, edge + bulge, edge + bulge, edge},
          new double[] {from, from, to, to},
          flow == 0
              ? pen.faded(0.35)
              : pen.wide(1.2 + 2.6 * flow / run.projection().in(place.row(), step())));
      sketch.clickable(
          edge + 0.75 * bulge - 8,
          (from + to) / 2 - 12,
          16,
          24,
          population.name(place) + ": " + Phrases.count(flow) + " in this step",
          EntryFamily.key(place));
    }
  }

  private void legend(Sketch sketch, double dot) {
    double y = sketch.height() - FOOT / 2 + 1;
    double x = isNarrow(sketch) ? 78 : 90;
    for (double unit : key) {
      if (Arrays.stream(units).anyMatch(each -> each == unit)) {
        String text = "= " + Numbers.significant(unit, 2);
        sketch.marker(x, y, dot * SIZES[key.indexOf(unit)], Marker.DOT, Pen.of(Ink.GREEN));
        sketch.text(text, x + 12, y, Anchor.LEFT, Type.SMALL);
        x += 38 + sketch.textWidth(text, Type.SMALL);
      }
    }
    sketch.text(
        isNarrow(sketch) ? "" : "A pale dot is part of one.", x - 8, y, Anchor.LEFT, Type.SMALL);
    if (groups.size() == run.stages().size()) {
      sketch.text("moving on", 2, y, Anchor.LEFT, Type.SMALL.in(Phrases.SURVIVAL));
      sketch.text("births", sketch.width() - 2, y, Anchor.RIGHT, Type.SMALL.in(Phrases.BIRTHS));
    }
  }
}
