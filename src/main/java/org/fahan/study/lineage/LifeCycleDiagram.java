package org.fahan.study.lineage;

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
import org.fahan.study.rendille.Spot;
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
  private final Spot centre;

  private LifeCycleDiagram(Sketch sketch) {
    this.sketch = sketch;
    centre = new Spot(sketch.width() / 2, (sketch.height() - LEGEND) / 2);
  }

  private static final double LEAST_WIDTH = 480;

  static Chart of(String title, Rates rates) {
    LifeCycle cycle = LifeCycle.of(rates);
    return new Diagram(
            title,
            verdict(cycle, rates),
            LEAST_WIDTH,
            380,
            sketch -> new LifeCycleDiagram(sketch).draw(cycle),
            () -> table(cycle))
        .narrowing(350);
  }

  private static String verdict(LifeCycle cycle, Rates rates) {
    if (cycle.isIrreducible()) {
      return "Every group has descendants in every other"
          + (cycle.isAperiodic() ? "." : ", in waves that never fade.");
    }
    String cause =
        rates.pX() == 0
            ? "No Teeria daughter marries young"
            : rates.ny2() == 0 ? "There are no late-born daughters" : "Some flows are cut";
    return cause + ", so some groups have no descendants in others.";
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
    List<Spot> middles =
        cycle.flows().stream()
            .map(flow -> flow.mothers() == flow.daughters() ? loop(flow) : link(flow))
            .toList();
    for (int i = 0; i < middles.size(); i++) {
      label(cycle.flows().get(i), middles.get(i));
    }
    RING.forEach(this::node);
    legend();
  }

  private Spot place(GenerationGroup group) {
    double angle = Math.PI * (1 + RING.indexOf(group) / 3.0);
    double down = (centre.y() - LOOP) / Math.sin(Math.PI / 3);
    double across = Math.min(centre.x() - LOOP - 28, 1.4 * down);
    return new Spot(centre.x() + across * Math.cos(angle), centre.y() + down * Math.sin(angle));
  }

  /** Returns the place for the label. Old brides return along the side that young ones came by. */
  private Spot link(Flow flow) {
    Spot from = place(flow.mothers());
    Spot to = place(flow.daughters());
    Spot middle = from.toward(to, from.distance(to) / 2);
    Spot control = flow.young() ? middle : middle.toward(centre, -70);
    Spot start = from.toward(control, NODE + 2);
    Spot end = to.toward(control, NODE + 3);
    sketch.arrow(start.x(), start.y(), control.x(), control.y(), end.x(), end.y(), pen(flow));
    return flow.young() ? middle : middle.toward(centre, -40);
  }

  private Spot loop(Flow flow) {
    Spot node = place(flow.mothers());
    double out = Math.atan2(node.y() - centre.y(), node.x() - centre.x());
    double[] turns = {-0.5, -0.5, 0.5, 0.5};
    double[] reaches = {NODE + 2, LOOP + 6, LOOP + 6, NODE + 3};
    sketch.arrow(
        Series.upTo(3, i -> node.x() + reaches[i] * Math.cos(out + turns[i])),
        Series.upTo(3, i -> node.y() + reaches[i] * Math.sin(out + turns[i])),
        pen(flow));
    return node.toward(centre, -LOOP);
  }

  private static Pen pen(Flow flow) {
    if (flow.rate() == 0) {
      return Pen.thin(Ink.MUTED).dashed(Pen.Dash.DOTTED).faded(0.5);
    }
    return Pen.of(LineStyle.ink(flow.mothers().line()))
        .wide(0.8 + 5 * flow.rate() / (1 + flow.rate() / 3))
        .dashed(flow.young() ? Pen.Dash.SOLID : Pen.Dash.DASHED);
  }

  private void label(Flow flow, Spot at) {
    String rate = Numbers.significant(flow.rate(), 2);
    if (flow.rate() == 0) {
      sketch.text("× cut", at.x(), at.y(), Anchor.CENTRE, Type.STRONG.in(Ink.PURPLE).onPlate());
    } else {
      sketch.text(
          flow.rate() < 0.005 ? rate : Numbers.fixed(flow.rate(), 2),
          at.x(),
          at.y(),
          Anchor.CENTRE,
          Type.NORMAL.onPlate());
    }
    sketch.hover(
        at.x() - 20,
        at.y() - 12,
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
    Spot at = place(group);
    Ink ink = LineStyle.ink(group.line());
    sketch.marker(at.x(), at.y(), 2 * NODE, group.isLate() ? Marker.RING : Marker.DOT, Pen.of(ink));
    sketch.text(
        group.symbol(),
        at.x(),
        at.y(),
        Anchor.CENTRE,
        Type.LARGE.in(group.isLate() ? ink : Ink.PAPER));
    sketch.hover(
        at.x() - NODE,
        at.y() - NODE,
        2 * NODE,
        2 * NODE,
        (group.isLate() ? "Late" : "Early")
            + "-born daughters of "
            + LineStyle.name(group.line())
            + " men");
  }

  private void legend() {
    double y = sketch.height() - LEGEND / 2 + 2;
    boolean narrow = Diagram.isNarrow(sketch.width(), LEAST_WIDTH);
    double x = centre.x() - (narrow ? 250 : 232);
    sketch.text(
        narrow ? "Daughters of" : "Daughters per woman, through",
        x + 180,
        y,
        Anchor.RIGHT,
        Type.SMALL);
    sketch.line(x + 186, y, x + 216, y, Pen.of(Ink.MUTED));
    sketch.text("young brides", x + 222, y, Anchor.LEFT, Type.SMALL);
    sketch.line(x + 312, y, x + 342, y, Pen.of(Ink.MUTED).dashed(Pen.Dash.DASHED));
    sketch.text("old brides", x + 348, y, Anchor.LEFT, Type.SMALL);
  }
}
