package org.fahan.study.rendille.watch;

import org.fahan.chart.Anchor;
import org.fahan.chart.Diagram;
import org.fahan.chart.Ink;
import org.fahan.chart.Pen;
import org.fahan.chart.Sketch;
import org.fahan.chart.Type;
import org.fahan.model.lineage.Line;
import org.fahan.model.lineage.Weddings.Stage;
import org.fahan.study.rendille.LineStyle;
import org.fahan.study.rendille.Series;
import org.fahan.study.rendille.watch.CampLayout.Plot;
import org.fahan.study.watch.Glyphs;

/** The scene: a camp for each line, the paths between them, the date, a key and a caption. */
final class CampsDiagram {
  static final String TITLE = "Rendille camel herders of northern Kenya";

  private static final double[] CAMEL_X = {
    -0.6, -0.55, -0.4, -0.3, -0.18, -0.06, 0.1, 0.24, 0.34, 0.4, 0.44, 0.52, 0.72, 0.72, 0.56, 0.53,
    0.42, 0.18, 0.16, 0.07, 0.04, -0.34, -0.44, -0.42, -0.51, -0.55
  };
  private static final double[] CAMEL_Y = {
    0.48, 0.68, 0.78, 0.92, 0.97, 0.92, 0.74, 0.64, 0.64, 0.74, 0.96, 1, 0.94, 0.86, 0.85, 0.64,
    0.5, 0.45, 0, 0, 0.42, 0.44, 0.28, 0, 0, 0.34
  };

  private final Sketch sketch;
  private final CampLayout layout;
  private final Now now;
  private final double zoom;

  private CampsDiagram(Sketch sketch, Now now) {
    this.sketch = sketch;
    this.now = now;
    layout = new CampLayout(sketch.width(), sketch.height());
    zoom = layout.zoom();
  }

  static Diagram of(Now now) {
    Caption caption = Caption.of(now);
    return new Diagram(
            TITLE,
            now.story().premise(),
            CampLayout.LEAST_WIDTH,
            CampLayout.LEAST_HEIGHT,
            sketch -> new CampsDiagram(sketch, now).draw(caption),
            () -> CampCensus.table(now))
        .narrowing(CampLayout.NARROW_HEIGHT)
        .described(
            now.story().date(now.moment())
                + ". "
                + caption.headline()
                + " "
                + caption.detail()
                + " "
                + CampCensus.spoken(now));
  }

  private void draw(Caption caption) {
    for (Line line : Line.values()) {
      camp(line);
    }
    CampArrows arrows = new CampArrows(sketch, layout, now);
    arrows.betweenCamps();
    new Crowd(sketch, layout, now).draw();
    arrows.atHome();
    if (layout.isNarrow()) {
      heading();
    } else {
      date();
      key();
    }
    caption.draw(sketch, layout);
  }

  private void camp(Line line) {
    Plot camp = layout.camp(line);
    Ink ink = LineStyle.ink(line);
    boolean marrying = now.isWedding() && Line.ofSet(now.set()) == line;
    sketch.fillBox(
        camp.left(),
        camp.top(),
        camp.width(),
        camp.height(),
        14 * zoom,
        Pen.of(ink).faded(marrying ? 0.12 : 0.06));
    sketch.box(
        camp.left(),
        camp.top(),
        camp.width(),
        camp.height(),
        14 * zoom,
        marrying ? Pen.of(ink).wide(3) : Pen.thin(ink).faded(0.6));
    double middle = camp.top() + (layout.isNarrow() ? 12 : 15 * zoom);
    Glyphs.dwelling(sketch, camp.left() + 20 * zoom, middle + 7 * zoom, 15 * zoom, Pen.of(ink));
    sketch.text(
        line == Line.X ? "X, the Teeria" : "Line " + line,
        camp.left() + 35 * zoom,
        middle,
        Anchor.LEFT,
        layout.type(Type.STRONG, layout.isNarrow() ? 13 : 15).in(ink));
    if (marrying) {
      // Emblems too: this model counts no men.
      for (int man = 0; man < 3; man++) {
        Glyphs.man(
            sketch,
            camp.right() - (14 + 11 * man) * zoom,
            middle + 10 * zoom,
            21 * zoom,
            Pen.of(Ink.TEXT));
      }
      sketch.text(
          "men marry",
          camp.right() - 45 * zoom,
          middle,
          Anchor.RIGHT,
          layout.type(Type.STRONG, 12));
    } else {
      camel(camp.right() - 24 * zoom, middle + 9 * zoom, 20 * zoom, Pen.of(ink).faded(0.55));
    }
    for (Stage stage : Stage.values()) {
      ground(line, stage);
    }
  }

  /** An emblem of the camp, like its dwelling: the models count no animals. */
  private void camel(double x, double y, double height, Pen pen) {
    sketch.fillPolygon(
        Series.at(CAMEL_X, across -> x + height * across),
        Series.at(CAMEL_Y, up -> y - height * up),
        pen);
  }

  private void ground(Line line, Stage stage) {
    Plot ground = layout.ground(line, stage);
    boolean held = stage == Stage.WAITING && line == Line.X && isHolding();
    if (held) {
      sketch.fillBox(
          ground.left(),
          ground.top(),
          ground.width(),
          ground.height() + 2.5 * zoom,
          7 * zoom,
          Pen.of(Ink.GOLD).faded(0.2));
      sketch.box(
          ground.left(),
          ground.top(),
          ground.width(),
          ground.height() + 2.5 * zoom,
          7 * zoom,
          Pen.of(Ink.GOLD).wide(1.6).dashed(Pen.Dash.DASHED));
      if (layout.isNarrow()) {
        sketch.text(
            "Sepaade",
            ground.centre().x() + 8,
            ground.top() - 2,
            Anchor.BOTTOM,
            Type.STRONG.sized(12).in(Ink.GOLD));
      } else if (now.weddings().count(line, stage, now.moment())
          < 1.3 * Math.pow(FigureScale.rows(now.weddings(), now.moment()), 2) * now.scale()) {
        sketch.text(
            "Sepaade",
            ground.centre().x(),
            ground.top() + 4 * zoom,
            Anchor.TOP,
            layout.type(Type.STRONG, 14).in(Ink.GOLD));
      }
    }
    int moment = now.progress() < Now.SET_OUT ? now.before() : now.moment();
    String label = CampCensus.label(now.weddings(), line, stage, moment);
    if (now.progress() < Now.ARRIVED - Now.SET_OUT
        && !label.equals(CampCensus.label(now.weddings(), line, stage, now.before()))) {
      // No count is true while its women come and go.
      return;
    }
    // The number stands over its word, so that neighbours cannot run together.
    sketch.text(
        layout.isNarrow() ? label : label.replaceFirst(" (?=\\S+$)", "\n"),
        ground.centre().x(),
        ground.bottom() - layout.count() / 2 + zoom,
        Anchor.CENTRE,
        layout.type(held ? Type.STRONG : Type.NORMAL, 12));
    sketch.hover(
        ground.left(),
        ground.top(),
        ground.width(),
        ground.height(),
        CampCensus.tip(now.weddings(), line, stage, moment));
  }

  /** From the wedding that Teeria daughters miss until they have left for their own. */
  private boolean isHolding() {
    int fathers = Line.X.latestSet(now.set() - 2);
    int wedding = 2 * (fathers + 3);
    boolean begun =
        now.moment() > now.weddings().first()
            || now.weddings().count(Line.X, Stage.WAITING, now.moment()) > 0;
    return now.weddings().holdsBack(fathers)
        && begun
        && (now.moment() < wedding
            || (now.moment() == wedding && now.progress() < Now.WED_AT_HOME));
  }

  private void heading() {
    String unit = "= " + Caption.count(now.scale(), "woman", "women");
    sketch.text(now.story().date(now.moment()), 0, 10, Anchor.LEFT, Type.LARGE);
    sketch.text(unit, layout.width(), 10, Anchor.RIGHT, Type.SMALL);
    Glyphs.woman(
        sketch, layout.width() - sketch.textWidth(unit, Type.SMALL) - 8, 18, 16, Pen.of(Ink.MUTED));
  }

  private void date() {
    double room = layout.camp(Line.X).left() - 14 * zoom;
    String date = now.story().date(now.moment());
    sketch.text(date, 0, 0, Anchor.TOP_LEFT, fitted(date, layout.type(Type.STRONG, 25), room));
    Type type = layout.type(Type.SMALL, 13);
    sketch.text(
        sketch.wrap(now.story().era(now.moment()), room, type),
        0,
        32 * zoom,
        Anchor.TOP_LEFT,
        type);
  }

  private void key() {
    double scale = now.scale();
    double before = FigureScale.at(now.weddings(), now.before());
    boolean changed = scale != before;
    double left = Math.max(layout.camp(Line.X).right() + 14 * zoom, layout.width() - 140 * zoom);
    String text = (changed ? "now " : "= ") + Caption.count(scale, "woman", "women");
    Glyphs.woman(sketch, left + 7 * zoom, 27 * zoom, 25 * zoom, Pen.of(Ink.MUTED));
    sketch.text(
        text,
        left + 20 * zoom,
        16 * zoom,
        Anchor.LEFT,
        fitted(
            text,
            layout.type(Type.STRONG, 14).in(changed ? Ink.PURPLE : Ink.TEXT),
            layout.width() - left - 20 * zoom));
    Type small = layout.type(Type.SMALL, 12);
    Glyphs.woman(sketch, left + 7 * zoom, 46 * zoom, 25 * Crowd.CHILD * zoom, Pen.of(Ink.MUTED));
    sketch.text("girls under 14", left + 20 * zoom, 39 * zoom, Anchor.LEFT, small);
    sketch.text("colour: father's line", left, 56 * zoom, Anchor.LEFT, small);
  }

  private Type fitted(String text, Type type, double room) {
    return Caption.fitted(sketch, text, type, room);
  }
}
