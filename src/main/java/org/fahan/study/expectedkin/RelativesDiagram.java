package org.fahan.study.expectedkin;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.fahan.chart.Anchor;
import org.fahan.chart.Diagram;
import org.fahan.chart.Ink;
import org.fahan.chart.Pen;
import org.fahan.chart.Sketch;
import org.fahan.chart.Type;
import org.fahan.model.kinship.expected.KinGroup;
import org.fahan.study.kinship.KinNames;
import org.fahan.study.watch.Glyphs;
import org.fahan.text.Numbers;

/** Ego among her relatives, a generation to a row, with a figure for each that she can expect. */
final class RelativesDiagram {
  static final double LEAST_WIDTH = 530;
  static final double LEAST_HEIGHT = 380;

  private static final int ROWS = 7;
  private static final int MIDDLE = 1;
  private static final int EGOS_ROW = 3;

  /** With more than this many figures in a card, one stands for several. */
  private static final int MOST_FIGURES = 12;

  private static final Pen LINK = Pen.thin(Ink.MUTED).wide(1.5);

  private final Sketch sketch;
  private final Relatives relatives;
  private final KinGroup chosen;
  private final double scale;
  private final double width;
  private final double height;
  private final int perFigure;
  private final boolean narrow;

  RelativesDiagram(Sketch sketch, Relatives relatives, KinGroup chosen) {
    this.sketch = sketch;
    this.relatives = relatives;
    this.chosen = chosen;
    narrow = Diagram.isNarrow(sketch.width(), LEAST_WIDTH);
    scale =
        narrow
            ? 1
            : Math.min(1.5, Math.min(sketch.width() / LEAST_WIDTH, sketch.height() / LEAST_HEIGHT));
    width = sketch.width() / 3 - (narrow ? 5 : 10 * scale);
    height = sketch.height() / ROWS - 8 * scale;
    double most =
        Arrays.stream(KinGroup.values())
            .mapToDouble(group -> relatives.living(group.kinds()))
            .max()
            .orElseThrow();
    perFigure = perFigure(most);
  }

  /** 1, 2, 5, 10, 20 … */
  private static int perFigure(double most) {
    int power = 1;
    while (most > 5.0 * power * MOST_FIGURES) {
      power *= 10;
    }
    return most <= (double) power * MOST_FIGURES
        ? power
        : most <= 2.0 * power * MOST_FIGURES ? 2 * power : 5 * power;
  }

  void draw() {
    sketch.line(centre(MIDDLE), top(0) + height, centre(MIDDLE), top(ROWS - 1), LINK);
    for (KinGroup sister : List.of(KinGroup.AUNTS, KinGroup.SISTERS)) {
      double x = centre(column(sister));
      double fork = top(row(sister) - 1) + height / 2;
      sketch.polyline(
          new double[] {centre(MIDDLE), x, x},
          new double[] {fork, fork, top(row(sister) + 1)},
          LINK);
    }
    Arrays.stream(KinGroup.values()).forEach(this::card);
    ego();
    key();
  }

  private void ego() {
    double left = centre(MIDDLE) - width / 2;
    double top = top(EGOS_ROW);
    sketch.fillBox(left, top, width, height, 8, Pen.of(Ink.GREEN));
    if (narrow) {
      sketch.text(
          "Ego, aged " + relatives.age(),
          centre(MIDDLE),
          top + height / 2,
          Anchor.CENTRE,
          Type.STRONG.in(Ink.PAPER));
      return;
    }
    Glyphs.woman(sketch, left + 22 * scale, top + 0.9 * height, 0.8 * height, Pen.of(Ink.PAPER));
    sketch.text(
        "Ego, aged " + relatives.age(),
        left + 42 * scale,
        top + height / 2,
        Anchor.LEFT,
        Type.LARGE.sized((int) (16 * scale)).in(Ink.PAPER));
  }

  /** On a phone, a card that has its row to itself is wider, for the sake of its name. */
  private void card(KinGroup group) {
    card(group, narrow && Math.abs(group.generation()) > 1 ? 1.6 * width : width);
  }

  private void card(KinGroup group, double width) {
    double left = centre(column(group)) - width / 2;
    double top = top(row(group));
    double living = relatives.living(group.kinds());
    Ink ink = KinNames.ink(group);
    double pad = 6 * scale;
    sketch.fillBox(left, top, width, height, 8, Pen.of(Ink.PAPER));
    figures(
        living / perFigure, left + pad, top + height - 3 * scale, width - pad - 50 * scale, ink);
    sketch.box(
        left,
        top,
        width,
        height,
        8,
        group == chosen ? Pen.of(ink).wide(3) : Pen.thin(ink).faded(0.6));
    Type name = Type.STRONG.sized((int) (13 * scale)).in(ink);
    Type small = Type.SMALL.sized((int) (12 * scale));
    sketch.text(KinNames.of(group), left + pad, top + 2 * scale, Anchor.TOP_LEFT, name);
    String age =
        living < 0.005
            ? ""
            : "aged " + Numbers.fixed(relatives.kin().meanAge(group.kinds(), relatives.age()), 0);
    if (sketch.textWidth(KinNames.of(group), name) + sketch.textWidth(age, small)
        < width - 2.5 * pad) {
      sketch.text(age, left + width - pad, top + 3 * scale, Anchor.TOP_RIGHT, small);
    }
    sketch.text(
        Relatives.shown(living),
        left + width - pad,
        top + height - 2 * scale,
        Anchor.BOTTOM_RIGHT,
        Type.LARGE.sized((int) (17 * scale)).in(living < 0.005 ? Ink.MUTED : Ink.TEXT));
    sketch.clickable(left, top, width, height, tip(group, age), group.ordinal());
  }

  /** Whole figures, and then the part of one that the fraction gives. */
  private void figures(double count, double left, double feet, double room, Ink ink) {
    double step = Math.min(15 * scale, room / Math.max(1, Math.ceil(count)));
    double tall = Math.min(0.54 * height, 1.9 * step);
    for (int i = 0; i < count - 0.005; i++) {
      Glyphs.woman(sketch, left + (i + 0.5) * step, feet, tall, Pen.of(ink));
    }
    double missing = Math.ceil(count - 0.005) - count;
    if (missing > 0) {
      sketch.fillBox(
          left + Math.floor(count) * step,
          feet - tall - 0.5,
          step,
          missing * tall + 0.5,
          0,
          Pen.of(Ink.PAPER).faded(0.8));
    }
  }

  private String tip(KinGroup group, String age) {
    String split =
        group.kinds().size() == 1
            ? ""
            : group.kinds().stream()
                .map(
                    kin ->
                        KinNames.of(kin) + ": " + Relatives.shown(relatives.living(List.of(kin))))
                .collect(Collectors.joining("; ", ". ", ""));
    return KinNames.of(group)
        + ": "
        + Relatives.shown(relatives.living(group.kinds()))
        + " living"
        + (age.isEmpty() ? "" : ", " + age + " on average")
        + ", and "
        + Relatives.shown(relatives.lost(group.kinds()))
        + " lost"
        + split;
  }

  private void key() {
    Type small = Type.SMALL.sized((int) (12 * scale));
    if (narrow) {
      sketch.text(
          "1 figure =\n" + Numbers.count(perFigure, "relative"),
          0,
          top(ROWS - 1),
          Anchor.TOP_LEFT,
          small);
      return;
    }
    String averages =
        "Numbers and ages are averages. 0.50 for the mother means that half still have her.";
    String who =
        "Aunts are the mother's sisters, and cousins their daughters. Nieces are daughters of"
            + " sisters.";
    sketch.text(
        sketch.wrap(who, width, small),
        centre(2) - width / 2 + 6 * scale,
        top(0),
        Anchor.TOP_LEFT,
        small);
    double left = centre(0) - width / 2;
    sketch.text(
        "1 figure = " + Numbers.count(perFigure, "living relative"),
        left,
        top(5) + 4 * scale,
        Anchor.TOP_LEFT,
        Type.STRONG.sized(small.size()));
    sketch.text(
        sketch.wrap(averages, width, small), left, top(5) + 22 * scale, Anchor.TOP_LEFT, small);
  }

  private static int row(KinGroup group) {
    return EGOS_ROW - group.generation();
  }

  private static int column(KinGroup group) {
    return switch (group) {
      case AUNTS, COUSINS -> 0;
      case SISTERS, NIECES -> 2;
      default -> MIDDLE;
    };
  }

  private double centre(int column) {
    return (column + 0.5) * sketch.width() / 3;
  }

  private double top(int row) {
    return row * sketch.height() / ROWS + 4 * scale;
  }
}
