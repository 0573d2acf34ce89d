package org.fahan.study.kinship;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.fahan.chart.Anchor;
import org.fahan.chart.Diagram;
import org.fahan.chart.Ink;
import org.fahan.chart.Marker;
import org.fahan.chart.Pen;
import org.fahan.chart.Sketch;
import org.fahan.chart.Type;
import org.fahan.model.kinship.BySex;
import org.fahan.model.kinship.Sex;
import org.fahan.model.kinship.census.CousinRule;
import org.fahan.model.kinship.census.Family;
import org.fahan.model.kinship.census.Sampling;

/**
 * Lays out a family in three generations, with ego's parents in the middle. Half siblings of a
 * parent stand further out, under a second copy of the grandparent they share.
 */
final class FamilyDiagram {
  static final double LEAST_HEIGHT = 380;

  private static final double LEAST_WIDTH = 760;
  private static final double COLUMN = 30;
  private static final double LEAST_GROUP = 122;
  private static final double MIDDLE = 44;
  private static final double SIZE = 19;
  private static final double GRANDPARENTS = 50;
  private static final double BAR = 80;
  private static final double PARENTS = 106;
  private static final double COUSINS = 162;
  private static final double KEY_HEIGHT = 62;
  private static final int STACK = 6;

  /** With more uncles and aunts than this on a side, those without children are left out. */
  private static final int CROWD = 10;

  private static final Pen LINK = Pen.thin(Ink.MUTED);
  private static final BySex<String> PARENT = new BySex<>("Father", "Mother");

  private final Family family;
  private final Sampling sampling;
  private final BySex<List<Sibship>> sibships;

  /** Uncles and aunts who share one grandparent with ego, or both. */
  private record Sibship(List<Sex> through, List<Family.Branch> branches) {
    boolean isFull() {
      return through.size() == 2;
    }

    int columns() {
      return (isFull() ? 1 : 0) + branches.stream().mapToInt(FamilyDiagram::columns).sum();
    }

    double width() {
      return Math.max(LEAST_GROUP, COLUMN * (columns() + 0.5));
    }
  }

  FamilyDiagram(Family family, Sampling sampling) {
    this.family = family;
    this.sampling = sampling;
    this.sibships = BySex.each(side -> sibships(family.sides().of(side).branches()));
  }

  private static List<Sibship> sibships(List<Family.Branch> branches) {
    return Stream.of(List.of(Sex.MALE, Sex.FEMALE), List.of(Sex.MALE), List.of(Sex.FEMALE))
        .map(
            through ->
                new Sibship(
                    through,
                    branches.stream()
                        .filter(branch -> branch.shares().equals(BySex.each(through::contains)))
                        .filter(branch -> branches.size() <= CROWD || !branch.cousins().isEmpty())
                        .toList()))
        .filter(sibship -> sibship.columns() > 0)
        .toList();
  }

  private static int columns(Family.Branch branch) {
    return Math.max(1, (branch.cousins().size() + STACK - 1) / STACK);
  }

  double leastWidth() {
    return Math.max(LEAST_WIDTH, naturalWidth());
  }

  private double naturalWidth() {
    return 2 * MIDDLE + width(Sex.MALE) + width(Sex.FEMALE);
  }

  private double width(Sex side) {
    return sibships.of(side).stream().mapToDouble(Sibship::width).sum();
  }

  void draw(Sketch sketch) {
    if (Diagram.isNarrow(sketch.width(), leastWidth())) {
      new NarrowFamilyDiagram(family, sampling).draw(sketch);
      return;
    }
    double stretch = Math.min(1.8, sketch.width() / naturalWidth());
    double centre = sketch.width() / 2 + stretch * (width(Sex.MALE) - width(Sex.FEMALE)) / 2;
    double reach = stretch * (MIDDLE + COLUMN / 2);
    sketch.line(centre - reach, PARENTS, centre + reach, PARENTS, LINK);
    sketch.line(centre, PARENTS, centre, COUSINS, LINK);
    person(sketch, family.ego(), centre, COUSINS, Ink.TEXT, "Ego");
    sketch.text("Ego", centre, COUSINS + SIZE, Anchor.TOP, Type.LARGE);
    for (Sex side : Sex.values()) {
      double outward = stretch * (side == Sex.MALE ? -1 : 1);
      double edge = centre + outward * MIDDLE;
      for (Sibship sibship : sibships.of(side)) {
        sibship(sketch, side, sibship, edge, outward);
        edge += outward * sibship.width();
      }
    }
    for (CousinRule rule : CousinRule.values()) {
      key(sketch, rule);
    }
  }

  /** How many childless uncles and aunts are not drawn. */
  int leftOut() {
    return Arrays.stream(Sex.values())
        .mapToInt(
            side ->
                family.sides().of(side).branches().size()
                    - sibships.of(side).stream().mapToInt(each -> each.branches().size()).sum())
        .sum();
  }

  private void sibship(Sketch sketch, Sex side, Sibship sibship, double edge, double outward) {
    Family.Side kin = family.sides().of(side);
    double step = outward * (sibship.width() - COLUMN / 2) / sibship.columns();
    double middle = edge + outward * (sibship.width() - COLUMN / 2) / 2;
    grandparents(sketch, side, sibship, middle);
    double from = edge;
    if (sibship.isFull()) {
      double x = edge + outward * COLUMN / 2;
      hang(sketch, middle, x);
      person(sketch, kin.parent(), x, PARENTS, KinshipStyle.INK.of(side), PARENT.of(side));
      sketch.text(
          PARENT.of(side),
          x - outward * 8,
          PARENTS + 14,
          Anchor.TOP,
          Type.STRONG.in(KinshipStyle.INK.of(side)));
      from += step;
    }
    for (Family.Branch branch : sibship.branches()) {
      double x = from + step * columns(branch) / 2;
      hang(sketch, middle, x);
      branch(sketch, side, branch, x);
      from += step * columns(branch);
    }
  }

  private static void hang(Sketch sketch, double middle, double x) {
    sketch.polyline(new double[] {middle, x, x}, new double[] {BAR, BAR, PARENTS}, LINK);
  }

  private void grandparents(Sketch sketch, Sex side, Sibship sibship, double x) {
    double apart = sibship.isFull() ? 24 : 0;
    sketch.line(x - apart, GRANDPARENTS, x + apart, GRANDPARENTS, LINK);
    sketch.line(x, GRANDPARENTS, x, BAR, LINK);
    for (Sex which : sibship.through()) {
      person(
          sketch,
          family.sides().of(side).grandparents().of(which),
          x + (which == Sex.MALE ? -apart : apart),
          GRANDPARENTS,
          Ink.MUTED,
          PARENT.of(side) + "'s " + KinshipStyle.lower(PARENT.of(which)));
    }
    Sex only = sibship.through().get(0);
    String who =
        sibship.isFull()
            ? "parents"
            : KinshipStyle.lower(PARENT.of(only))
                + (only == Sex.MALE ? ",\nby other wives" : ",\nby other husbands");
    sketch.text(PARENT.of(side) + "'s " + who, x, GRANDPARENTS - 14, Anchor.BOTTOM, Type.NORMAL);
  }

  private void branch(Sketch sketch, Sex side, Family.Branch branch, double x) {
    boolean included = sampling.rule().includes(branch.rule());
    Ink ink = included ? KinshipStyle.INK.of(side) : Ink.MUTED;
    boolean uncle = branch.head().sex() == Sex.MALE;
    String name =
        PARENT.of(side)
            + "'s "
            + (branch.shares().male() && branch.shares().female() ? "" : "half ")
            + (uncle ? "brother" : "sister");
    double row = Math.min(34, (sketch.height() - KEY_HEIGHT - COUSINS - 22) / (STACK - 1));
    if (!branch.cousins().isEmpty()) {
      sketch.line(x, PARENTS + 32, x, COUSINS - 14, LINK);
    }
    person(sketch, branch.head(), x, PARENTS, ink, name);
    sketch.text(
        PARENT.of(side).substring(0, 1) + (uncle ? "B" : "Z"),
        x,
        PARENTS + 14,
        Anchor.TOP,
        (included ? Type.STRONG : Type.NORMAL).in(ink));
    int columns = columns(branch);
    for (int i = 0; i < branch.cousins().size(); i++) {
      Family.Member cousin = branch.cousins().get(i);
      int level = i / columns;
      double cx = x + (i % columns - (columns - 1) / 2.0) * (COLUMN - 2);
      double cy = COUSINS + level * row;
      boolean counted = sampling.counts(branch.rule(), cousin.alive());
      if (counted) {
        sketch.fillBox(cx - 13, cy - 13, 26, 26, 6, Pen.of(ink).faded(0.2));
        sketch.box(cx - 13, cy - 13, 26, 26, 6, Pen.thin(ink));
      }
      person(
          sketch,
          cousin,
          cx,
          cy,
          counted ? ink : Ink.MUTED,
          (counted ? "Counted: " : "Not counted: ") + KinshipStyle.lower(name) + "'s child");
    }
  }

  private static void person(
      Sketch sketch, Family.Member member, double x, double y, Ink ink, String role) {
    person(sketch, member, x, y, SIZE, ink, role);
  }

  static void person(
      Sketch sketch, Family.Member member, double x, double y, double size, Ink ink, String role) {
    Pen fill = Pen.of(member.alive() ? ink : Ink.PAPER);
    Pen outline = Pen.of(ink).wide(1.6);
    double half = size / 2 - 1;
    if (member.sex() == Sex.MALE) {
      double[] xs = {x, x + half, x - half, x};
      double[] ys = {y - half, y + half - 1, y + half - 1, y - half};
      sketch.fillPolygon(xs, ys, fill);
      sketch.polyline(xs, ys, outline);
    } else {
      sketch.marker(x, y, 2 * half - 1, Marker.DOT, fill);
      sketch.marker(x, y, 2 * half - 1, Marker.RING, outline);
    }
    sketch.hover(
        x - half,
        y - half,
        2 * half,
        2 * half,
        role
            + ", person "
            + member.id()
            + (member.alive() ? ", aged " : ", died at ")
            + member.age());
  }

  private void key(Sketch sketch, CousinRule rule) {
    double width = sketch.width() / CousinRule.values().length - 8;
    double x = 4 + rule.ordinal() * (width + 8);
    double y = sketch.height() - KEY_HEIGHT - 2;
    boolean chosen = rule == sampling.rule();
    sketch.box(
        x,
        y,
        width,
        KEY_HEIGHT,
        8,
        chosen ? Pen.of(Ink.TEXT).wide(2) : Pen.thin(Ink.MUTED).faded(0.5));
    sketch.text(
        KinshipStyle.name(rule), x + 10, y + 15, Anchor.LEFT, chosen ? Type.STRONG : Type.NORMAL);
    double right = x + width - 10;
    for (Sex side : List.of(Sex.FEMALE, Sex.MALE)) {
      String count =
          family.sides().of(side).cousins(rule, sampling.counted())
              + " "
              + KinshipStyle.lower(KinshipStyle.SIDE.of(side));
      Type type = Type.STRONG.in(KinshipStyle.INK.of(side));
      sketch.text(count, right, y + 15, Anchor.RIGHT, type);
      right -= sketch.textWidth(count, type) + 8;
    }
    String meaning =
        switch (rule) {
          case LINEAL -> "Children of FB by the same father, and of MZ by the same mother";
          case PARALLEL -> "Children of every FB and every MZ, half or full";
          case SIDE -> "Children of every uncle and aunt: FB and FZ, MB and MZ";
        };
    sketch.text(
        sketch.wrap(meaning, width - 20, Type.SMALL), x + 10, y + 27, Anchor.TOP_LEFT, Type.SMALL);
    sketch.clickable(x, y, width, KEY_HEIGHT, "Count these cousins", rule.ordinal());
  }
}
