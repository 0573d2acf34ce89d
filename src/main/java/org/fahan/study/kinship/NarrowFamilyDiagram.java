package org.fahan.study.kinship;

import java.util.List;
import org.fahan.chart.Anchor;
import org.fahan.chart.Ink;
import org.fahan.chart.Pen;
import org.fahan.chart.Sketch;
import org.fahan.chart.Type;
import org.fahan.model.kinship.Sex;
import org.fahan.model.kinship.census.CousinRule;
import org.fahan.model.kinship.census.Family;
import org.fahan.model.kinship.census.Sampling;

/** A family on a phone: a band for each side, with the uncles and aunts over their children. */
record NarrowFamilyDiagram(Family family, Sampling sampling) {
  static final double HEIGHT = 330;
  private static final double KEY_ROW = 26;
  private static final int STACK = 4;

  void draw(Sketch sketch) {
    double band = (sketch.height() - CousinRule.values().length * KEY_ROW) / 2;
    side(sketch, Sex.MALE, 0, band - 4);
    side(sketch, Sex.FEMALE, band, band - 4);
    for (CousinRule rule : CousinRule.values()) {
      key(sketch, rule, 2 * band + rule.ordinal() * KEY_ROW);
    }
  }

  private static int columns(Family.Branch branch) {
    return Math.max(1, (branch.cousins().size() + STACK - 1) / STACK);
  }

  private void side(Sketch sketch, Sex side, double top, double height) {
    Ink own = KinshipStyle.INK.of(side);
    String parent = side == Sex.MALE ? "Father" : "Mother";
    List<Family.Branch> branches = family.sides().of(side).branches();
    sketch.fillBox(0, top, sketch.width(), height, 8, Pen.of(own).faded(0.08));
    sketch.text(
        parent
            + "'s brothers and sisters"
            + (branches.isEmpty() ? ": none" : ", and their children"),
        6,
        top + 3,
        Anchor.TOP_LEFT,
        Type.STRONG.sized(12).in(own));
    double units = branches.stream().mapToDouble(branch -> columns(branch) + 0.5).sum();
    double pitch = Math.min(24, (sketch.width() - 8) / Math.max(1, units));
    double row = Math.min(pitch, (height - 46) / STACK);
    double x = (sketch.width() - units * pitch) / 2;
    for (Family.Branch branch : branches) {
      int columns = columns(branch);
      double middle = x + (columns + 0.5) * pitch / 2;
      Ink ink = sampling.rule().includes(branch.rule()) ? own : Ink.MUTED;
      String name =
          parent
              + "'s "
              + (branch.shares().male() && branch.shares().female() ? "" : "half ")
              + (branch.head().sex() == Sex.MALE ? "brother" : "sister");
      FamilyDiagram.person(sketch, branch.head(), middle, top + 29, Math.min(19, pitch), ink, name);
      if (!branch.cousins().isEmpty()) {
        sketch.line(middle, top + 38, middle, top + 44, Pen.thin(Ink.MUTED));
      }
      for (int i = 0; i < branch.cousins().size(); i++) {
        Family.Member cousin = branch.cousins().get(i);
        double across = middle + (i % columns - (columns - 1) / 2.0) * pitch;
        double down = top + 44 + (Math.floorDiv(i, columns) + 0.5) * row;
        boolean counted = sampling.counts(branch.rule(), cousin.alive());
        if (counted) {
          sketch.fillBox(
              across - row / 2, down - row / 2, row, row - 1, 4, Pen.of(ink).faded(0.25));
        }
        FamilyDiagram.person(
            sketch,
            cousin,
            across,
            down,
            0.8 * row,
            counted ? ink : Ink.MUTED,
            (counted ? "Counted: " : "Not counted: ") + KinshipStyle.lower(name) + "'s child");
      }
      x += (columns + 0.5) * pitch;
    }
  }

  private void key(Sketch sketch, CousinRule rule, double top) {
    boolean chosen = rule == sampling.rule();
    double y = top + KEY_ROW / 2 - 1;
    sketch.box(
        1,
        top,
        sketch.width() - 2,
        KEY_ROW - 3,
        6,
        chosen ? Pen.of(Ink.TEXT).wide(2) : Pen.thin(Ink.MUTED).faded(0.5));
    sketch.text(
        rule == CousinRule.LINEAL ? "Own line" : KinshipStyle.name(rule),
        8,
        y,
        Anchor.LEFT,
        chosen ? Type.STRONG : Type.NORMAL);
    for (Sex side : Sex.values()) {
      sketch.text(
          family.sides().of(side).cousins(rule, sampling.counted())
              + " "
              + KinshipStyle.lower(KinshipStyle.SIDE.of(side)),
          sketch.width() - (side == Sex.MALE ? 104 : 8),
          y,
          Anchor.RIGHT,
          Type.STRONG.in(KinshipStyle.INK.of(side)));
    }
    sketch.clickable(0, top, sketch.width(), KEY_ROW, "Count these cousins", rule.ordinal());
  }
}
