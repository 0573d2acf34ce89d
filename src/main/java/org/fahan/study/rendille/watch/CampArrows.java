package org.fahan.study.rendille.watch;

import org.fahan.chart.Anchor;
import org.fahan.chart.Ink;
import org.fahan.chart.Pen;
import org.fahan.chart.Sketch;
import org.fahan.chart.Type;
import org.fahan.model.lineage.Line;
import org.fahan.model.lineage.Sisters;
import org.fahan.model.lineage.Weddings.Stage;
import org.fahan.study.rendille.LineStyle;
import org.fahan.study.rendille.watch.CampLayout.Plot;

/** The arrows of a scene, which let a still say who went where. */
record CampArrows(Sketch sketch, CampLayout layout, Now now) {
  void betweenCamps() {
    for (Line from : Line.values()) {
      youngBrides(from);
    }
  }

  private void youngBrides(Line from) {
    double zoom = layout.zoom();
    Plot x = layout.camp(Line.X);
    Plot y = layout.camp(Line.Y);
    Plot z = layout.camp(Line.Z);
    double brides =
        now.isWedding() && Line.ofSet(now.set() - 2) == from
            ? now.weddings().brides(new Sisters(now.set() - 2, false, true))
            : 0;
    Pen pen =
        brides > 0
            ? Pen.of(LineStyle.ink(from)).wide(4.5 * zoom)
            : Pen.of(Ink.MUTED).wide(1.6 * zoom).faded(0.45);
    Footpath path = layout.path(from);
    sketch.arrow(
        path.leaving().x(),
        path.leaving().y(),
        path.bend().x(),
        path.bend().y(),
        path.arriving().x(),
        path.arriving().y(),
        pen);

    if (layout.isNarrow()) {
      return;
    }
    Type type = layout.type(brides > 0 ? Type.STRONG.in(LineStyle.ink(from)) : Type.SMALL, 13);
    String count =
        brides > 0 && brides < 1e5 ? FigureScale.shown(brides) + (from == Line.Z ? "\n" : " ") : "";
    String label = count + "young\nbrides";
    switch (from) {
      case Y ->
          sketch.text(label, x.left() - 8 * zoom, y.top() - 4 * zoom, Anchor.BOTTOM_RIGHT, type);
      case X ->
          sketch.text(label, x.right() + 8 * zoom, z.top() - 4 * zoom, Anchor.BOTTOM_LEFT, type);
      case Z ->
          sketch.text(
              label,
              layout.width() / 2,
              path.bend().y() - layout.stature(3) - 2,
              Anchor.BOTTOM,
              type);
    }
  }

  /** Once those who waited have left their ground, it tells where they went. */
  void atHome() {
    Line line = Line.ofSet(now.set());
    double waited = now.weddings().brides(new Sisters(now.set() - 3, false, false));
    boolean held = now.weddings().holdsBack(now.set() - 3);
    // While Teeria daughters are being held back, the few who waited elsewhere would only distract.
    boolean told =
        held
            ? waited >= 0.5
            : !now.weddings().holdsBack(now.set() - 2)
                && FigureScale.figures(waited, now.scale()) > 0;
    if (!now.isWedding() || !told || now.progress() < Now.WED_AT_HOME) {
      return;
    }
    double zoom = layout.zoom();
    Plot ground = layout.ground(line, Stage.WAITING);
    Ink ink = LineStyle.ink(line);
    // The ground that they have left stays marked, so that the arrow starts somewhere.
    sketch.fillBox(
        ground.left(),
        ground.top(),
        ground.width(),
        ground.height(),
        7 * zoom,
        Pen.of(held ? Ink.GOLD : Ink.MUTED).faded(0.14));
    double middle = ground.centre().x();
    double reach = (line == Line.X ? -0.56 : 0.56) * ground.width();
    double level = layout.isNarrow() ? ground.bottom() - 9 : ground.top() + 47 * zoom;
    sketch.text(
        (waited < 1e4 ? FigureScale.shown(waited) : "some") + " who\nwaited",
        middle,
        ground.top() + 4 * zoom,
        Anchor.TOP,
        layout.type(held ? Type.STRONG : Type.NORMAL, 13).in(ink));
    sketch.arrow(
        middle - 0.3 * reach,
        level,
        middle,
        level,
        middle + reach,
        level,
        Pen.of(ink).wide((held ? 4.5 : 2) * zoom));
  }
}
