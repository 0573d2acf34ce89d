package org.fahan.study.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fahan.chart.Anchor;
import org.fahan.chart.Chart;
import org.fahan.chart.Diagram;
import org.fahan.chart.Ink;
import org.fahan.chart.Notice;
import org.fahan.chart.Pen;
import org.fahan.chart.Sketch;
import org.fahan.chart.Type;
import org.fahan.chart.surface.Box;
import org.fahan.chart.surface.Point;
import org.fahan.model.matrix.Matrix;
import org.fahan.model.matrix.Place;
import org.fahan.model.matrix.Vectors;
import org.fahan.text.Numbers;

/** The stages clockwise on a ring, and an arrow for each entry that is not 0 or has a slider. */
final class LifeCycleDiagram {
  private static final int MOST_NAMED = 12;
  private static final int MOST_STAGES = 60;
  private static final int MOST_ARROWS = 400;
  private static final int MOST_LABELS = 40;
  private static final int SAMPLES = 40;
  private static final int SLICES = 1440;
  private static final double LOOP = 25;
  private static final double[] LABEL_PLACES = {0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8};

  private final Sketch sketch;
  private final Population population;
  private final Matrix weights;
  private final boolean relative;
  private final Kind kind;
  private final boolean worded;
  private final double largest;
  private final Point centre;
  private final List<String> names = new ArrayList<>();
  private final List<Box> nodes = new ArrayList<>();
  private final List<Box> taken = new ArrayList<>();

  /** How a stage is drawn. */
  private enum Kind {
    NAMED,
    NUMBERED,
    TURTLE
  }

  /** With {@code relative}, widths go by the largest weight, and otherwise by 1. */
  private LifeCycleDiagram(
      Sketch sketch, Population population, Matrix weights, boolean relative, Kind kind) {
    this.sketch = sketch;
    this.population = population;
    this.weights = weights;
    this.relative = relative;
    this.kind = kind;
    worded = kind == Kind.NAMED;
    largest = population.matrix().arrows().stream().mapToDouble(weights::at).max().orElse(1);
    centre = new Point(sketch.width() / 2, sketch.height() / 2);
    placeNodes();
  }

  static Chart of(
      String title,
      String note,
      Population population,
      Matrix weights,
      boolean relative,
      List<Place> sliders) {
    List<Place> arrows =
        Stream.concat(sliders.stream(), Population.ranked(population.matrix(), weights).stream())
            .distinct()
            .toList();
    if (population.size() > MOST_STAGES || arrows.size() > MOST_ARROWS) {
      return new Notice(
          title,
          "A graph of "
              + Numbers.count(population.size(), "stage")
              + " and "
              + Numbers.count(arrows.size(), "arrow")
              + " could not be read. Find a chart has the elasticities of every entry.");
    }
    int longest =
        population.size() > MOST_NAMED
            ? 0
            : population.stages().stream()
                .mapToInt(name -> Math.min(12, name.length()))
                .max()
                .orElseThrow();
    double room =
        Math.max(1, Math.min(MOST_NAMED, population.size()) * (longest > 7 ? 0.112 : 0.09));
    return new Diagram(
            title,
            note,
            400 * room,
            330 * room,
            sketch ->
                new LifeCycleDiagram(
                        sketch,
                        population,
                        weights,
                        relative,
                        population.size() <= MOST_NAMED ? Kind.NAMED : Kind.NUMBERED)
                    .draw(arrows, sliders),
            () -> CellMap.table(population, weights, arrows))
        .narrowing(room > 1 ? 0 : population.size() > 4 ? 340 : 280)
        .withHint("Pick an arrow for its slider, unless it is a formula.")
        .described(
            Numbers.count(population.size(), "stage")
                + " and "
                + Numbers.count(arrows.size(), "arrow")
                + ". "
                + CellMap.described(
                    population,
                    Matrix.of(
                        weights.size(),
                        (row, column) ->
                            population.matrix().at(row, column) == 0
                                ? 0
                                : weights.at(row, column))));
  }

  /** Without words, for the Start screen. */
  static Chart picture(Population population, Matrix weights) {
    List<Place> arrows = population.matrix().arrows();
    return new Diagram(
            "",
            "",
            250,
            230,
            sketch ->
                new LifeCycleDiagram(sketch, population, weights, true, Kind.TURTLE)
                    .draw(arrows, List.of()),
            () -> CellMap.table(population, weights, arrows))
        .described(
            "The life cycle of a turtle, with the thickest arrows where growth depends most on"
                + " them.");
  }

  private void placeNodes() {
    int n = population.size();
    for (int stage = 0; stage < n; stage++) {
      names.add(
          worded
              ? sketch.wrap(Phrases.shortened(population.stages().get(stage)), 72, Type.SMALL)
              : Integer.toString(stage + 1));
    }
    double widest = worded ? 12 + names.stream().mapToDouble(this::width).max().orElseThrow() : 20;
    double down = centre.y() - LOOP - (worded ? 40 : 18);
    double across =
        Math.min(
            1.6 * down,
            centre.x() - widest / 2 - (worded ? widest > 50 ? 10 : LOOP + 26 : LOOP + 8));
    double[] angles =
        angles(
            n,
            across / (widest + 20),
            down / (names.stream().anyMatch(name -> name.contains("\n")) ? 61 : worded ? 46 : 40));
    for (int stage = 0; stage < n; stage++) {
      double angle = angles[stage];
      double width =
          worded
              ? Math.max(34, width(names.get(stage)) + 12)
              : kind == Kind.TURTLE ? 20 + 26.0 * stage / n : n > 30 ? 16 : 22;
      double height = worded ? 11 + 15 * names.get(stage).split("\n", -1).length : width;
      double reach = n == 1 ? 0 : 1;
      nodes.add(
          new Box(
              centre.x() + reach * across * Math.cos(angle) - width / 2,
              centre.y() + reach * down * Math.sin(angle) - height / 2,
              width,
              height));
    }
    taken.addAll(nodes);
  }

  /**
   * Evenly spaced, on a ring whose half-axes are given in nodes' widths and heights: wide nodes lie
   * closer at the sides.
   */
  private static double[] angles(int n, double across, double down) {
    double first = n == 2 ? -Math.PI : -Math.PI / 2;
    double turn = 2 * Math.PI / SLICES;
    double[] way = new double[SLICES + 1];
    for (int i = 0; i < SLICES; i++) {
      double angle = first + (i + 0.5) * turn;
      way[i + 1] =
          way[i] + Math.max(across * Math.abs(Math.sin(angle)), down * Math.abs(Math.cos(angle)));
    }
    return Vectors.of(
        n,
        stage -> {
          int found = Arrays.binarySearch(way, way[SLICES] * stage / n);
          return first + turn * (found < 0 ? -found - 1 : found);
        });
  }

  private double width(String name) {
    return Arrays.stream(name.split("\n", -1))
        .mapToDouble(line -> sketch.textWidth(line, Type.SMALL))
        .max()
        .orElseThrow();
  }

  private void draw(List<Place> arrows, List<Place> sliders) {
    List<List<Point>> paths =
        arrows.stream()
            .map(place -> place.row() == place.column() ? loop(place) : link(place))
            .toList();
    for (int i = 0; i < arrows.size(); i++) {
      for (int at = 0; at < paths.get(i).size(); at += 2) {
        click(around(paths.get(i).get(at), 12, 12), arrows.get(i));
      }
    }
    IntStream.range(0, nodes.size()).forEach(this::node);
    for (int i = 0; worded && i < Math.min(MOST_LABELS, arrows.size()); i++) {
      label(arrows.get(i), paths.get(i), sliders.contains(arrows.get(i)));
    }
  }

  private static Point middle(Box box) {
    return new Point(box.x() + box.width() / 2, box.y() + box.height() / 2);
  }

  private static Box around(Point at, double width, double height) {
    return new Box(at.x() - width / 2, at.y() - height / 2, width, height);
  }

  private static double overlap(Box a, Box b) {
    return Math.max(0, Math.min(a.x() + a.width(), b.x() + b.width()) - Math.max(a.x(), b.x()))
        * Math.max(0, Math.min(a.y() + a.height(), b.y() + b.height()) - Math.max(a.y(), b.y()));
  }

  /**
   * Arrows to the next stage follow the ring, and the others bend toward its centre. Two that run
   * opposite ways each keep to their left.
   */
  private List<Point> link(Place place) {
    Point from = middle(nodes.get(place.column()));
    Point to = middle(nodes.get(place.row()));
    int ahead = Math.floorMod(place.row() - place.column(), nodes.size());
    boolean twoWay =
        population.matrix().at(/* row= */ place.column(), /* column= */ place.row()) > 0;
    double left = ahead == 1 ? 0.16 : ahead == nodes.size() - 1 ? 0.4 : twoWay ? 0.12 : 0;
    double inward = ahead == 1 || ahead == nodes.size() - 1 ? 0 : 0.6;
    Point half = new Point((from.x() + to.x()) / 2, (from.y() + to.y()) / 2);
    Point control =
        new Point(
            half.x() + inward * (centre.x() - half.x()) + left * (to.y() - from.y()),
            half.y() + inward * (centre.y() - half.y()) - left * (to.x() - from.x()));
    DoubleFunction<Point> curve =
        t ->
            new Point(
                (1 - t) * (1 - t) * from.x() + 2 * t * (1 - t) * control.x() + t * t * to.x(),
                (1 - t) * (1 - t) * from.y() + 2 * t * (1 - t) * control.y() + t * t * to.y());
    double first = outside(curve, nodes.get(place.column()), 0, 1);
    double last = outside(curve, nodes.get(place.row()), 1, -1);
    List<Point> path =
        IntStream.rangeClosed(0, SAMPLES)
            .mapToObj(i -> curve.apply(first + (last - first) * i / SAMPLES))
            .toList();
    Point start = path.get(0);
    Point top = path.get(SAMPLES / 2);
    Point end = path.get(SAMPLES);
    sketch.arrow(
        start.x(),
        start.y(),
        2 * top.x() - (start.x() + end.x()) / 2,
        2 * top.y() - (start.y() + end.y()) / 2,
        end.x(),
        end.y(),
        pen(place));
    return path;
  }

  /** How far along the curve it leaves the node. */
  private static double outside(DoubleFunction<Point> curve, Box node, double from, int way) {
    double t = from;
    while (Math.abs(t - from) < 0.45 && overlap(around(curve.apply(t), 4, 4), node) > 0) {
      t += way * 0.005;
    }
    return t;
  }

  /** Named stages are wide, so their loops stand above or below them. */
  private List<Point> loop(Place place) {
    Box node = nodes.get(place.row());
    Point at = middle(node);
    double out = Math.atan2(at.y() - centre.y(), at.x() - centre.x());
    boolean upright = worded && node.width() > 50;
    double angle =
        upright || nodes.size() == 1 ? Math.copySign(Math.PI / 2, at.y() - centre.y() - 1) : out;
    double x =
        at.x()
            + (upright && Math.abs(Math.cos(out)) > 0.3
                ? Math.signum(Math.cos(out)) * (node.width() / 2 - 12)
                : 0);
    double edge =
        Math.min(
                node.width() / 2 / Math.abs(Math.cos(angle)),
                node.height() / 2 / Math.abs(Math.sin(angle)))
            + 1;
    double[] outward = {edge, edge + 1.3 * LOOP, edge + 1.3 * LOOP, edge};
    double[] sideways = {-7, -26, 26, 7};
    double[] xs =
        Vectors.of(4, i -> x + outward[i] * Math.cos(angle) - sideways[i] * Math.sin(angle));
    double[] ys =
        Vectors.of(4, i -> at.y() + outward[i] * Math.sin(angle) + sideways[i] * Math.cos(angle));
    sketch.arrow(xs, ys, pen(place));
    double top = edge + LOOP + pen(place).width() / 2;
    return List.of(
        new Point(
            x + (edge + LOOP / 2) * Math.cos(angle), at.y() + (edge + LOOP / 2) * Math.sin(angle)),
        new Point(x + (top + 14) * Math.cos(angle), at.y() + (top + 10) * Math.sin(angle)));
  }

  private Pen pen(Place place) {
    if (population.matrix().at(place) == 0) {
      return Pen.thin(Ink.MUTED).dashed(Pen.Dash.DOTTED);
    }
    double weight = weights.at(place);
    double share =
        relative ? weight / Math.max(largest, Double.MIN_NORMAL) : weight / (0.7 + weight);
    Pen pen =
        Pen.of(population.isBirth(place) ? Phrases.BIRTHS : Phrases.SURVIVAL)
            .wide(1 + (relative ? 5 : 3) * share * (nodes.size() > MOST_NAMED ? 0.4 : 1));
    return population.isBirth(place) ? pen.dashed(Pen.Dash.DASHED) : pen;
  }

  private void node(int stage) {
    Box box = nodes.get(stage);
    if (kind == Kind.TURTLE) {
      TurtleGlyph.draw(sketch, box);
      return;
    }
    sketch.fillBox(box.x(), box.y(), box.width(), box.height(), 12, Pen.of(Ink.FAINT));
    sketch.box(box.x(), box.y(), box.width(), box.height(), 12, Pen.thin(Ink.MUTED));
    sketch.text(
        names.get(stage),
        middle(box).x(),
        middle(box).y(),
        Anchor.CENTRE,
        Type.SMALL.in(Ink.TEXT).sized(nodes.size() > 30 ? 9 : 12));
    sketch.hover(
        box.x(),
        box.y(),
        box.width(),
        box.height(),
        "Stage " + (stage + 1) + ": " + population.stages().get(stage));
  }

  /**
   * On its arrow where that is free, or else just outside it. One that would cover another is left
   * to the pointer.
   */
  private void label(Place place, List<Point> path, boolean hasSlider) {
    double weight = weights.at(place);
    String text =
        relative && weight < 10
            ? weight > 0 && weight < 0.005 ? "<0.01" : Numbers.fixed(weight, 2)
            : Numbers.significant(weight, weight < 0.1 ? 2 : 3);
    Type type =
        new Type(
            12, hasSlider, population.isBirth(place) ? Phrases.BIRTHS : Phrases.SURVIVAL, true);
    double width = sketch.textWidth(text, type) + 4;
    Point start = path.get(0);
    Point end = path.get(path.size() - 1);
    List<Point> spots = new ArrayList<>();
    if (place.row() == place.column()) {
      spots.add(end);
    } else if (Math.hypot(end.x() - start.x(), end.y() - start.y()) > width + 34) {
      Arrays.stream(LABEL_PLACES).forEach(share -> spots.add(path.get((int) (share * SAMPLES))));
    }
    Point half = path.get(path.size() / 2);
    double out = Math.atan2(half.y() - centre.y(), half.x() - centre.x());
    for (double away : new double[] {-1, 1, -1.7, 1.7}) {
      spots.add(
          new Point(
              half.x() + away * (width / 2 + 6) * Math.cos(out),
              half.y() + away * 14 * Math.sin(out)));
    }
    Point best =
        spots.stream()
            .min(Comparator.comparingDouble(spot -> covered(around(spot, width, 15))))
            .orElseThrow();
    Box box =
        around(
            new Point(
                Math.max(width / 2, Math.min(sketch.width() - width / 2, best.x())), best.y()),
            width,
            15);
    if (hasSlider || covered(box) < 3 * width) {
      sketch.text(text, middle(box).x(), middle(box).y(), Anchor.CENTRE, type);
      taken.add(box);
      click(box, place);
    }
  }

  private double covered(Box box) {
    return taken.stream().mapToDouble(other -> overlap(box, other)).sum();
  }

  private void click(Box box, Place place) {
    sketch.clickable(
        box.x(),
        box.y(),
        box.width(),
        box.height(),
        population.name(place) + ": " + Numbers.significant(weights.at(place), 4),
        EntryFamily.key(place));
  }
}
