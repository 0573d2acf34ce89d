package org.fahan.study.kinship;

import java.util.Optional;
import org.fahan.chart.Anchor;
import org.fahan.chart.Diagram;
import org.fahan.chart.Ink;
import org.fahan.chart.Pen;
import org.fahan.chart.Sketch;
import org.fahan.chart.Type;
import org.fahan.model.kinship.Sex;
import org.fahan.model.kinship.census.CousinRule;
import org.fahan.model.kinship.census.FamilyHistory;
import org.fahan.model.kinship.census.FamilyHistory.Branch;
import org.fahan.model.kinship.census.FamilyHistory.Life;
import org.fahan.model.kinship.census.Sampling;
import org.fahan.study.watch.Glyphs;
import org.fahan.text.Numbers;
import org.fahan.text.Table;

/** The growing tree, with its date, caption, running counts and key. */
final class WatchScene {
  static final double LEAST_WIDTH = 540;
  static final double LEAST_HEIGHT = 340;

  private final FamilyHistory family;
  private final Sampling sampling;
  private final double now;
  private final int year;
  private final int told;
  private final String caption;

  WatchScene(FamilyHistory family, Sampling sampling, double now) {
    this.family = family;
    this.sampling = sampling;
    this.now = now;
    year = GrowingTreeDiagram.yearAt(now);
    FamilyCaptions captions = new FamilyCaptions(family, sampling);
    told = captions.told(year);
    caption = captions.latest(year);
  }

  void draw(Sketch sketch) {
    boolean narrow = isNarrow(sketch);
    double scale =
        narrow
            ? 1
            : Math.min(1.5, Math.min(sketch.width() / LEAST_WIDTH, sketch.height() / LEAST_HEIGHT));
    Type small = Type.SMALL.sized((int) (12 * scale));
    double top = narrow ? 64 : 44 * scale;
    double bottom = sketch.height() - 26 * scale;
    double heading = narrow ? 22 : 38 * scale;
    caption(sketch, scale);
    GrowingTreeLayout layout =
        new GrowingTreeLayout(family, sketch.width(), top + heading, bottom - top - heading - 3);
    for (Sex side : Sex.values()) {
      Ink ink = KinshipStyle.INK.of(side);
      double left = layout.left(side);
      sketch.fillBox(left, top, layout.width(side), bottom - top, 10, Pen.of(ink).faded(0.08));
      double middle = left + layout.width(side) / 2;
      if (narrow) {
        sketch.text(
            tally(side).replaceFirst(" cousins?$", ""),
            middle,
            top + 2,
            Anchor.TOP,
            Type.STRONG.in(ink));
      } else {
        sketch.text(
            tally(side),
            middle,
            top + 2 * scale,
            Anchor.TOP,
            Type.LARGE.sized((int) (15 * scale)).in(ink));
        sketch.text(whoCounts(side), middle, top + 20 * scale, Anchor.TOP, small.in(ink));
      }
    }
    new GrowingTreeDiagram(sketch, layout, sampling, now, told, Optional.of(small)).draw(family);
    key(sketch, small, scale);
  }

  static boolean isNarrow(Sketch sketch) {
    return Diagram.isNarrow(sketch.width(), LEAST_WIDTH);
  }

  private void caption(Sketch sketch, double scale) {
    if (isNarrow(sketch)) {
      Type small = Type.NORMAL.sized(12);
      sketch.text(
          FamilyCaptions.date(year).replace('\n', ' '),
          0,
          0,
          Anchor.TOP_LEFT,
          Type.STRONG.in(GrowingTreeDiagram.EGO));
      sketch.text(sketch.wrap(caption, sketch.width(), small), 0, 17, Anchor.TOP_LEFT, small);
      return;
    }
    Type date = Type.LARGE.sized((int) ((year < 0 ? 15 : 20) * scale)).in(GrowingTreeDiagram.EGO);
    Type words = Type.NORMAL.sized((int) (14 * scale));
    double left = 122 * scale;
    sketch.text(FamilyCaptions.date(year), 2, 20 * scale, Anchor.LEFT, date);
    sketch.text(
        sketch.wrap(caption, sketch.width() - left, words), left, 20 * scale, Anchor.LEFT, words);
  }

  private void key(Sketch sketch, Type type, double scale) {
    double y = sketch.height() - 11 * scale;
    double height = 17 * scale;
    double x = 2;
    for (Sex side : Sex.values()) {
      sketch.fillBox(
          x, y - 10 * scale, 15 * scale, 20 * scale, 3, Pen.of(KinshipStyle.INK.of(side)));
      Glyphs.woman(sketch, x + 7.5 * scale, y + 8 * scale, 16 * scale, Pen.of(Ink.PAPER));
      x += 17 * scale;
    }
    x = entry(sketch, isNarrow(sketch) ? "cousins counted" : "counted", x + 2, y, type);
    Glyphs.woman(sketch, x + 4, y + height / 2, height, Pen.of(Ink.MUTED));
    x = entry(sketch, "not counted", x + 13 * scale, y, type);
    Glyphs.woman(
        sketch, x + 4, y + height / 2, height, Pen.of(Ink.MUTED).faded(GrowingTreeDiagram.FADED));
    x = entry(sketch, "has died", x + 13 * scale, y, type);
    if (isNarrow(sketch)) {
      return;
    }
    sketch.box(x, y - 8 * scale, 11 * scale, 16 * scale, 3, GrowingTreeDiagram.NEWS);
    x = entry(sketch, "latest news", x + 16 * scale, y, type);
    sketch.line(x, y, x + 14 * scale, y, Pen.thin(Ink.MUTED).wide(1.5).dashed(Pen.Dash.DOTTED));
    entry(sketch, "half sibling", x + 18 * scale, y, type);
    sketch.text("1 figure = 1 person", sketch.width() - 2, y, Anchor.RIGHT, type);
  }

  /** Gives where the next entry starts. */
  private static double entry(Sketch sketch, String text, double x, double y, Type type) {
    sketch.text(text, x, y, Anchor.LEFT, type);
    return x + sketch.textWidth(text, type) + 0.6 * type.size();
  }

  private String tally(Sex side) {
    return GrowingTreeDiagram.PARENT.of(side)
        + "'s side: "
        + Numbers.count(
            family.sides().of(side).cousins(year, sampling.rule(), sampling.counted()), "cousin");
  }

  private String whoCounts(Sex side) {
    String whose = side == Sex.MALE ? "his" : "her";
    return sampling.rule() == CousinRule.SIDE
        ? "all " + whose + " siblings' children count"
        : "only " + whose + (side == Sex.MALE ? " brothers'" : " sisters'") + " children count";
  }

  String description() {
    return FamilyCaptions.date(year).replace('\n', ' ')
        + ". "
        + caption
        + " "
        + tally(Sex.MALE)
        + ". "
        + tally(Sex.FEMALE)
        + ".";
  }

  /** Everyone who has been born so far. */
  Table table() {
    Table.Builder table =
        Table.withColumns("Relative", "Person", "Sex", "Born in year", "Died in year", "Counted");
    row(table, "Ego", family.ego(), false);
    for (Sex side : Sex.values()) {
      FamilyHistory.Side kin = family.sides().of(side);
      String parent = GrowingTreeDiagram.PARENT.of(side);
      row(table, parent, kin.parent(), false);
      for (Sex which : Sex.values()) {
        row(
            table,
            parent + "'s " + KinshipStyle.lower(GrowingTreeDiagram.PARENT.of(which)),
            kin.grandparents().of(which),
            false);
      }
      for (Branch branch : kin.branches()) {
        String role = FamilyCaptions.role(side, branch);
        row(table, role, branch.head(), false);
        branch
            .cousins()
            .forEach(
                cousin ->
                    row(
                        table,
                        role + "'s child",
                        cousin,
                        sampling.counts(branch.rule(), cousin.isAlive(year))));
      }
    }
    return table.build();
  }

  private void row(Table.Builder table, String role, Life life, boolean counted) {
    if (life.isBorn(year)) {
      table.row(
          role,
          life.id(),
          KinshipStyle.lower(life.sex().name()),
          life.yearOfBirth(),
          life.isAlive(year) ? null : life.yearOfDeath(),
          counted ? 1 : 0);
    }
  }
}
