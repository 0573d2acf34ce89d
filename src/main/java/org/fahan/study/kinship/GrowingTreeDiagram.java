package org.fahan.study.kinship;

import java.util.List;
import java.util.Optional;
import org.fahan.chart.Anchor;
import org.fahan.chart.Ink;
import org.fahan.chart.Pen;
import org.fahan.chart.Sketch;
import org.fahan.chart.Type;
import org.fahan.model.kinship.BySex;
import org.fahan.model.kinship.Sex;
import org.fahan.model.kinship.census.Counted;
import org.fahan.model.kinship.census.FamilyHistory;
import org.fahan.model.kinship.census.FamilyHistory.Branch;
import org.fahan.model.kinship.census.FamilyHistory.Life;
import org.fahan.model.kinship.census.Sampling;
import org.fahan.study.kinship.GrowingTreeLayout.Place;
import org.fahan.study.watch.Glyphs;

/**
 * A family's tree at one moment. What happens in a year moves during the half year before its end,
 * so that at every whole year the picture is a still.
 */
final class GrowingTreeDiagram {
  static final BySex<String> PARENT = new BySex<>("Father", "Mother");
  static final Ink EGO = Ink.GREEN;

  static final double FADED = 0.25;
  static final Pen NEWS = Pen.of(Ink.TEXT).wide(2.4);

  private static final double GROWN_AT = 16;
  private static final Pen LINK = Pen.thin(Ink.MUTED).wide(1.5);

  private final Sketch sketch;
  private final GrowingTreeLayout layout;
  private final Sampling sampling;
  private final double now;
  private final int year;
  private final int told;
  private final Optional<Type> lettering;

  /** The births and deaths of the year {@code told} are outlined; without lettering, none is. */
  GrowingTreeDiagram(
      Sketch sketch,
      GrowingTreeLayout layout,
      Sampling sampling,
      double now,
      int told,
      Optional<Type> lettering) {
    this.sketch = sketch;
    this.layout = layout;
    this.sampling = sampling;
    this.now = now;
    this.year = yearAt(now);
    this.told = told;
    this.lettering = lettering;
  }

  /** The year whose events are on show. */
  static int yearAt(double now) {
    return (int) Math.ceil(now - 0.5);
  }

  void draw(FamilyHistory family) {
    ego(family.ego());
    for (Sex side : Sex.values()) {
      FamilyHistory.Side kin = family.sides().of(side);
      grandparents(side, kin);
      List<Branch> branches = layout.branches(side);
      for (int i = 0; i < branches.size(); i++) {
        if (branches.get(i).head().isBorn(year)) {
          branch(side, branches.get(i), layout.head(side, i));
        }
      }
      lettering
          .filter(type -> !hasLabels(side) && !WatchScene.isNarrow(sketch))
          .ifPresent(type -> rowLabel(side, type));
      if (kin.parent().isBorn(year)) {
        Place place = layout.parent(side);
        hang(side, place, LINK);
        adult(kin.parent(), place, KinshipStyle.INK.of(side), PARENT.of(side));
        lettering.ifPresent(
            type ->
                label(
                    PARENT.of(side) + (kin.parent().isAlive(year) ? "" : "\n(died)"),
                    new Place(place.x() + (side == Sex.MALE ? 5 : -5), place.y(), place.height()),
                    Type.STRONG.sized(type.size()).in(KinshipStyle.INK.of(side))));
      }
    }
  }

  private void ego(Life ego) {
    Place place = layout.ego();
    Place father = layout.parent(Sex.MALE);
    Place mother = layout.parent(Sex.FEMALE);
    double level = father.y() - 0.45 * father.height();
    double apart = 0.32 * father.height();
    if (ego.isBorn(year)) {
      Pen link = LINK.faded(arrived(ego));
      sketch.line(father.x() + apart, level, mother.x() - apart, level, link);
      sketch.line(place.x(), level, place.x(), place.y() - place.height() * grown(ego) - 4, link);
      figure(ego, place.x(), place.y(), place.height() * grown(ego) * arrived(ego), Pen.of(EGO));
      hover(ego, place, "Ego");
    }
    lettering.ifPresent(
        type ->
            label(
                ego.isBorn(year) ? "Ego" : "Ego,\nnot yet\nborn",
                place,
                ego.isBorn(year) ? Type.LARGE.sized(type.size() + 5).in(EGO) : type.in(EGO)));
  }

  private void grandparents(Sex side, FamilyHistory.Side kin) {
    double middle = layout.middle(side);
    Place place = layout.grandparent(side, Sex.MALE);
    double level = place.y() - 0.45 * place.height();
    if (kin.parent().isBorn(year)
        || layout.branches(side).stream().anyMatch(each -> each.head().isBorn(year))) {
      sketch.line(
          middle - 0.15 * place.height(), level, middle + 0.15 * place.height(), level, LINK);
      sketch.line(middle, level, middle, layout.bar(), LINK);
    }
    for (Sex which : Sex.values()) {
      Life life = kin.grandparents().of(which);
      if (life.isBorn(year)) {
        adult(
            life,
            layout.grandparent(side, which),
            which == side ? KinshipStyle.INK.of(side) : Ink.MUTED,
            PARENT.of(side) + "'s " + KinshipStyle.lower(PARENT.of(which)));
      }
    }
    boolean roomOnLeft = middle > layout.left(side) + layout.width(side) / 2;
    lettering
        .filter(type -> !WatchScene.isNarrow(sketch))
        .ifPresent(
            type ->
                sketch.text(
                    "grand-\nparents",
                    middle + (roomOnLeft ? -0.8 : 0.8) * place.height(),
                    level,
                    roomOnLeft ? Anchor.RIGHT : Anchor.LEFT,
                    type));
  }

  /** Whether each uncle and aunt is named, as they are where there is room. */
  private boolean hasLabels(Sex side) {
    return lettering
        .filter(type -> sketch.textWidth("uncle", type) + 4 < layout.columnWidth(side))
        .isPresent();
  }

  private void rowLabel(Sex side, Type type) {
    double parent = layout.parent(side).x();
    double edge = layout.left(side) + (side == Sex.MALE ? 0 : layout.width(side));
    double middle = (edge + parent) / 2 + (side == Sex.MALE ? -0.8 : 0.8) * type.size();
    sketch.text("uncles and aunts", middle, layout.parent(side).y() + 1, Anchor.TOP, type);
  }

  private void hang(Sex side, Place place, Pen pen) {
    sketch.polyline(
        new double[] {layout.middle(side), place.x(), place.x()},
        new double[] {layout.bar(), layout.bar(), place.y() - place.height() - 2},
        pen);
  }

  private void branch(Sex side, Branch branch, Place head) {
    boolean included = sampling.rule().includes(branch.rule());
    Ink ink = included ? KinshipStyle.INK.of(side) : Ink.MUTED;
    hang(side, head, branch.full() ? LINK : LINK.dashed(Pen.Dash.DOTTED));
    String role = FamilyCaptions.role(side, branch);
    adult(branch.head(), head, ink, role);
    String word = branch.head().sex() == Sex.MALE ? "uncle" : "aunt";
    lettering.filter(type -> hasLabels(side)).ifPresent(type -> label(word, head, type.in(ink)));
    List<Life> born = branch.cousins().stream().filter(each -> each.isBorn(year)).toList();
    if (born.isEmpty()) {
      return;
    }
    double bottom = 0;
    for (int i = 0; i < born.size(); i++) {
      bottom = Math.max(bottom, travelled(born.get(i), head, layout.cousin(head, branch, i)).y());
    }
    double top = layout.cousinsTop();
    double width = layout.broodWidth(branch) + 2;
    Pen frame = Pen.thin(ink).faded(0.6 * arrived(born.get(0)));
    sketch.line(
        head.x(),
        head.y() + 2 + lettering.map(Type::lineHeight).orElse(0.0),
        head.x(),
        top - 1,
        frame);
    if (bottom > top) {
      sketch.fillBox(
          head.x() - width / 2,
          top - 1,
          width,
          bottom - top + 2,
          0.2 * layout.cellWidth(),
          Pen.of(Ink.PAPER));
      sketch.box(
          head.x() - width / 2, top - 1, width, bottom - top + 2, 0.2 * layout.cellWidth(), frame);
    }
    for (int i = 0; i < born.size(); i++) {
      Place place = travelled(born.get(i), head, layout.cousin(head, branch, i));
      cousin(born.get(i), place, included, ink);
      hover(born.get(i), place, "Cousin, child of " + role);
    }
  }

  /** A newborn comes down from their parent. */
  private Place travelled(Life life, Place from, Place to) {
    double share = arrived(life);
    return new Place(
        from.x() + share * (to.x() - from.x()),
        from.y() + share * (to.y() - from.y()),
        share * to.height());
  }

  private void cousin(Life life, Place place, boolean included, Ink ink) {
    double height = 0.8 * place.height() * Math.max(0.8, grown(life));
    double feet = place.y() - 0.1 * place.height();
    double lit =
        !included ? 0 : sampling.counted() == Counted.BORN ? 1 - 0.55 * gone(life) : 1 - gone(life);
    if (lit > 0) {
      double width = layout.cellWidth() * arrived(life);
      sketch.fillBox(
          place.x() - 0.46 * width,
          place.y() - 0.97 * place.height(),
          0.92 * width,
          0.94 * place.height(),
          0.18 * width,
          Pen.of(ink).faded(lit));
    }
    figure(
        life,
        place.x(),
        feet,
        height,
        lit > 0.4 ? Pen.of(Ink.PAPER) : Pen.of(ink).faded(included ? FADED : presence(life)));
    mark(life, place, layout.cellWidth() * arrived(life));
  }

  private void adult(Life life, Place place, Ink ink, String role) {
    figure(
        life,
        place.x(),
        place.y(),
        place.height() * grown(life) * arrived(life),
        Pen.of(ink).faded(presence(life)));
    mark(life, place, 0.66 * place.height());
    hover(life, place, role);
  }

  /** An outline around those of whom the caption tells, so that the eye finds them. */
  private void mark(Life life, Place place, double width) {
    if (lettering.isPresent() && (life.yearOfBirth() == told || life.yearOfDeath() == told)) {
      sketch.box(
          place.x() - width / 2,
          place.y() - place.height() - 1,
          width,
          place.height() + 2,
          0.2 * width,
          NEWS);
    }
  }

  private void figure(Life life, double x, double y, double height, Pen pen) {
    if (life.sex() == Sex.MALE) {
      Glyphs.man(sketch, x, y, height, pen);
    } else {
      Glyphs.woman(sketch, x, y, height, pen);
    }
  }

  private void label(String text, Place place, Type type) {
    sketch.text(text, place.x(), place.y() + 1, Anchor.TOP, type);
  }

  private void hover(Life life, Place place, String role) {
    sketch.hover(
        place.x() - 0.3 * place.height(),
        place.y() - place.height(),
        0.6 * place.height(),
        place.height(),
        role + (life.isAlive(year) ? ", aged " : ", died at ") + (int) life.age(year));
  }

  private double arrived(Life life) {
    return Glyphs.eased(now, life.yearOfBirth() - 0.5, life.yearOfBirth());
  }

  private double gone(Life life) {
    return Glyphs.eased(now, life.yearOfDeath() - 0.5, life.yearOfDeath());
  }

  private double presence(Life life) {
    return 1 - (1 - FADED) * gone(life);
  }

  private double grown(Life life) {
    return 0.6 + 0.4 * Math.min(1, life.age(now) / GROWN_AT);
  }
}
