package org.fahan.study.lineage;

import java.awt.geom.Point2D;
import java.util.List;
import org.fahan.chart.Anchor;
import org.fahan.chart.Chart;
import org.fahan.chart.Diagram;
import org.fahan.chart.Ink;
import org.fahan.chart.Marker;
import org.fahan.chart.Pen;
import org.fahan.chart.Sketch;
import org.fahan.chart.Type;
import org.fahan.model.lineage.Flow;
import org.fahan.model.lineage.GenerationGroup;
import org.fahan.model.lineage.LifeCycle;
import org.fahan.model.lineage.Rates;
import org.fahan.study.rendille.LineStyle;
import org.fahan.study.rendille.Series;
import org.fahan.text.Numbers;
import org.fahan.text.Table;

/** The paper's Figure 1: the six groups on a ring, and an arrow for each flow. */
final class LifeCycleDiagram {
  private static final double NODE = 20;
  private static final double LEGEND = 24;
  private static final double LOOP = 62;

  /** In this order round the ring, no two arrows cross. */
  private static final List<GenerationGroup> RING =
      List.of(
          GenerationGroup.X,
          GenerationGroup.Z_LATE,
          GenerationGroup.Z,
          GenerationGroup.Y_LATE,
          GenerationGroup.Y,
          GenerationGroup.X_LATE);

  private final Sketch sketch;
  private final Point2D centre;

  private LifeCycleDiagram(Sketch sketch) {
    this.sketch = sketch;
    centre = new Point2D.Double(sketch.width() / 2, (sketch.height() - LEGEND) / 2);
  }

  static Chart of(String title, Rates rates) {
    LifeCycle cycle = LifeCycle.of(rates);
    return new Diagram(
        title,
        verdict(cycle, rates),
        480,
        380,
        sketch -> new LifeCycleDiagram(sketch).draw(cycle),
        () -> table(cycle));
  }

  private static String verdict(LifeCycle cycle, Rates rates) {
    if (cycle.isIrreducible()) {
      return "All groups are connected: the matrix is irreducible "
          + (cycle.isAperiodic() ? "and aperiodic." : "but periodic.");
    }
    String cause =
        rates.pX() == 0
            ? "No Teeria daughter marries young"
            : rates.ny2() == 0 ? "There are no late-born daughters" : "Some flows are cut";
    return cause + ": the matrix is reducible.";
  }

  private static Table table(LifeCycle cycle) {
    Table.Builder table =
        Table.withColumns("mothers", "marrying", "daughters", "daughtersPerWoman");
    cycle
        .flows()
        .forEach(
            flow ->
                table.row(
                    flow.mothers().symbol(),
                    flow.young() ? "young" : "old",
                    flow.daughters().symbol(),
                    flow.rate()));
    return table.build();
  }

  private void draw(LifeCycle cycle) {
    List<Point2D> middles =
        cycle.flows().stream()
            .map(flow -> flow.mothers() == flow.daughters() ? loop(flow) : link(flow))
            .toList();
    for (int i = 0; i < middles.size(); i++) {
      label(cycle.flows().get(i), middles.get(i));
    }
    RING.forEach(this::node);
    legend();
  }

  private Point2D place(GenerationGroup group) {
    double angle = Math.PI * (1 + RING.indexOf(group) / 3.0);
    double down = (centre.getY() - LOOP) / Math.sin(Math.PI / 3);
    double across = Math.min(centre.getX() - LOOP - 28, 1.4 * down);
    return new Point2D.Double(
        centre.getX() + across * Math.cos(angle), centre.getY() + down * Math.sin(angle));
  }

  /** Returns the place for the label. Old brides return along the side that young ones came by. */
  private Point2D link(Flow flow) {
    Point2D from = place(flow.mothers());
    Point2D to = place(flow.daughters());
    Point2D middle = toward(from, to, from.distance(to) / 2);
    Point2D control = flow.young() ? middle : toward(middle, centre, -70);
    Point2D start = toward(from, control, NODE + 2);
    Point2D end = toward(to, control, NODE + 3);
    sketch.arrow(
        start.getX(),
        start.getY(),
        control.getX(),
        control.getY(),
        end.getX(),
        end.getY(),
        pen(flow));
    return flow.young() ? middle : toward(middle, centre, -40);
  }

  private Point2D loop(Flow flow) {
    Point2D node = place(flow.mothers());
    double out = Math.atan2(node.getY() - centre.getY(), node.getX() - centre.getX());
    double[] turns = {-0.5, -0.5, 0.5, 0.5};
    double[] reaches = {NODE + 2, LOOP + 6, LOOP + 6, NODE + 3};
    sketch.arrow(
        Series.upTo(3, i -> node.getX() + reaches[i] * Math.cos(out + turns[i])),
        Series.upTo(3, i -> node.getY() + reaches[i] * Math.sin(out + turns[i])),
        pen(flow));
    return toward(node, centre, -LOOP);
  }

  private static Point2D toward(Point2D from, Point2D to, double length) {
    double part = length / from.distance(to);
    return new Point2D.Double(
        from.getX() + part * (to.getX() - from.getX()),
        from.getY() + part * (to.getY() - from.getY()));
  }

  private static Pen pen(Flow flow) {
    if (flow.rate() == 0) {
      return Pen.thin(Ink.MUTED).dashed(Pen.Dash.DOTTED).faded(0.5);
    }
    return Pen.of(LineStyle.ink(flow.mothers().line()))
        .wide(0.8 + 5 * flow.rate() / (1 + flow.rate() / 3))
        .dashed(flow.young() ? Pen.Dash.SOLID : Pen.Dash.DASHED);
  }

  private void label(Flow flow, Point2D at) {
    String rate = Numbers.significant(flow.rate(), 2);
    if (flow.rate() == 0) {
      sketch.text(
          "× cut", at.getX(), at.getY(), Anchor.CENTRE, Type.STRONG.in(Ink.PURPLE).onPlate());
    } else {
      sketch.text(
          flow.rate() < 0.005 ? rate : Numbers.fixed(flow.rate(), 2),
          at.getX(),
          at.getY(),
          Anchor.CENTRE,
          Type.NORMAL.onPlate());
    }
    sketch.hover(
        at.getX() - 20,
        at.getY() - 12,
        40,
        24,
        flow.mothers().symbol()
            + " → "
            + flow.daughters().symbol()
            + ": "
            + rate
            + " daughters per woman, through those who marry "
            + (flow.young() ? "young" : "old"));
  }

  private void node(GenerationGroup group) {
    Point2D at = place(group);
    Ink ink = LineStyle.ink(group.line());
    sketch.marker(
        at.getX(), at.getY(), 2 * NODE, group.isLate() ? Marker.RING : Marker.DOT, Pen.of(ink));
    sketch.text(
        group.symbol(),
        at.getX(),
        at.getY(),
        Anchor.CENTRE,
        Type.LARGE.in(group.isLate() ? ink : Ink.PAPER));
    sketch.hover(
        at.getX() - NODE,
        at.getY() - NODE,
        2 * NODE,
        2 * NODE,
        (group.isLate() ? "Late" : "Early")
            + "-born daughters of "
            + LineStyle.name(group.line())
            + " men");
  }

  private void legend() {
    double y = sketch.height() - LEGEND / 2 + 2;
    double x = centre.getX() - 232;
    sketch.text("Daughters per woman, through", x, y, Anchor.LEFT, Type.SMALL);
    sketch.line(x + 186, y, x + 216, y, Pen.of(Ink.MUTED));
    sketch.text("young brides", x + 222, y, Anchor.LEFT, Type.SMALL);
    sketch.line(x + 312, y, x + 342, y, Pen.of(Ink.MUTED).dashed(Pen.Dash.DASHED));
    sketch.text("old brides", x + 348, y, Anchor.LEFT, Type.SMALL);
  }
}
