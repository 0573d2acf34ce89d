package org.fahan.study.rendille.watch;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fahan.chart.Anchor;
import org.fahan.chart.Diagram;
import org.fahan.chart.Ink;
import org.fahan.chart.Pen;
import org.fahan.chart.Sketch;
import org.fahan.chart.Type;
import org.fahan.model.agesets.Chronicle;
import org.fahan.model.agesets.History;
import org.fahan.model.lineage.Line;
import org.fahan.model.lineage.Sisters;
import org.fahan.model.lineage.Weddings;
import org.fahan.study.rendille.LineStyle;
import org.fahan.study.rendille.Spot;
import org.fahan.study.rendille.watch.CampLayout.Plot;
import org.fahan.study.watch.Glyphs;
import org.fahan.text.Table;

/** The scene of Age sets: a row for each line, with ten men of its latest set and their wives. */
final class WivesDiagram {
  private final Sketch sketch;
  private final CampLayout layout;
  private final History history;
  private final Now now;
  private final double zoom;

  private WivesDiagram(Sketch sketch, History history, Now now) {
    this.sketch = sketch;
    this.history = history;
    this.now = now;
    layout = new CampLayout(sketch.width(), sketch.height());
    zoom = layout.zoom();
  }

  static Diagram of(History history, Now now) {
    IntFunction<Grooms> grooms = set -> new Grooms(history, now.weddings(), set);
    Caption caption = WivesCaption.of(now, grooms.apply(now.set()), grooms.apply(now.set() + 1));
    List<Grooms> rows =
        Arrays.stream(Line.values()).map(line -> grooms.apply(line.latestSet(now.set()))).toList();
    String spoken =
        rows.stream()
            .map(row -> row.who() + " " + row.when() + ": " + row.counts() + ".")
            .collect(Collectors.joining(" "));
    return new Diagram(
            CampsDiagram.TITLE,
            now.story().premise(),
            CampLayout.LEAST_WIDTH,
            CampLayout.LEAST_HEIGHT,
            sketch -> new WivesDiagram(sketch, history, now).draw(rows, caption),
            () -> table(rows))
        .narrowing(CampLayout.NARROW_HEIGHT)
        .described(
            String.join(
                " ",
                now.story().date(now.moment()) + ".",
                caption.headline(),
                caption.detail(),
                spoken));
  }

  private static Table table(List<Grooms> rows) {
    Table.Builder table = Table.withColumns("Line", "Wedding", "Men", "Wives", "Figures of wives");
    for (Grooms row : rows) {
      table.row(
          row.line(),
          Integer.toString(Chronicle.weddingYear(row.set())),
          row.men(),
          row.wives(),
          row.wifeFigures().size());
    }
    return table.build();
  }

  private void draw(List<Grooms> rows, Caption caption) {
    String date = now.story().date(now.moment());
    Type large = layout.type(Type.STRONG, layout.isNarrow() ? 16 : 25);
    Type small = layout.type(Type.SMALL, 12);
    double y = layout.isNarrow() ? 8 : 15 * zoom;
    sketch.text(date, 0, y, Anchor.LEFT, large);
    sketch.text(
        now.story().era(now.moment()),
        sketch.textWidth(date, large) + 10 * zoom,
        1.2 * y,
        Anchor.LEFT,
        small);
    if (layout.isNarrow()) {
      sketch.text("An age set is drawn as ten men, with their wives.", 0, 24, Anchor.LEFT, small);
    } else {
      sketch.text(
          "All who marry in one year are drawn as ten men.\nA wife has her father's colour.",
          layout.width(),
          y,
          Anchor.RIGHT,
          small);
    }
    rows.forEach(this::row);
    waiting(new Grooms(history, now.weddings(), Line.X.latestSet(now.set() + 1)));
    rows.forEach(this::couples);
    caption.draw(sketch, layout);
  }

  private Plot band(Line line) {
    double pitch = (layout.captionTop() - 36 * zoom) / 3;
    return new Plot(
        2,
        34 * zoom + line.ordinal() * pitch,
        layout.width() - (layout.isNarrow() ? 84 : 96 * zoom),
        pitch - 6 * zoom);
  }

  /** Beside the Teeria's row: where their daughters wait. */
  private Plot pen() {
    Plot teeria = band(Line.X);
    double left = teeria.right() + 6 * zoom;
    return new Plot(
        left, teeria.top(), layout.width() - 2 - left, band(Line.Y).bottom() - teeria.top());
  }

  private boolean isMarrying(Grooms grooms) {
    return Weddings.isWedding(now.moment()) && grooms.set() == now.set();
  }

  private void row(Grooms grooms) {
    Plot band = band(grooms.line());
    Ink ink = LineStyle.ink(grooms.line());
    ground(
        band,
        Pen.of(ink).faded(0.08),
        isMarrying(grooms) ? Pen.of(ink).wide(3) : Pen.thin(ink).faded(0.4));
    double y = band.top() + 14 * zoom;
    double left = band.left() + 10 * zoom;
    Type strong = layout.type(Type.STRONG, layout.isNarrow() ? 12 : 14).in(ink);
    String each = grooms.isEmpty() ? "no men" : grooms.wivesEach() + " wives per man";
    sketch.text(grooms.who(), left, y, Anchor.LEFT, strong);
    sketch.text(each, band.right() - 10 * zoom, y, Anchor.RIGHT, strong);
    double from = left + sketch.textWidth(grooms.who(), strong) + 6 * zoom;
    double room = band.right() - 20 * zoom - sketch.textWidth(each, strong) - from;
    Type small = layout.type(Type.SMALL, 12);
    Stream.of(grooms.when(), "wed in " + Chronicle.weddingYear(grooms.set()))
        .filter(when -> sketch.textWidth(when, small) <= room)
        .findFirst()
        .ifPresent(when -> sketch.text(when, from, y + zoom, Anchor.LEFT, small));
    sketch.hover(band.left(), band.top(), band.width(), band.height(), grooms.counts());
  }

  private void ground(Plot plot, Pen fill, Pen edge) {
    sketch.fillBox(plot.left(), plot.top(), plot.width(), plot.height(), 12 * zoom, fill);
    sketch.box(plot.left(), plot.top(), plot.width(), plot.height(), 12 * zoom, edge);
  }

  /** Those held back for these men, from the wedding that they miss until their own. */
  private void waiting(Grooms grooms) {
    Plot pen = pen();
    boolean ahead = grooms.set() > now.set();
    boolean held = grooms.marriesHeld() && (ahead || isMarrying(grooms));
    ground(
        pen,
        Pen.of(held ? Ink.GOLD : Ink.MUTED).faded(held ? 0.2 : 0.05),
        Pen.of(held ? Ink.GOLD : Ink.MUTED)
            .wide(1.4)
            .dashed(Pen.Dash.DASHED)
            .faded(held ? 1 : 0.4));
    String count = FigureScale.shown(now.weddings().count(grooms.held(), ahead ? 2 : 3));
    String label =
        !held
            ? "Nobody is\nheld back"
            : count + (ahead ? "\ndaughters\nwait" : "\nwaited, and\nnow marry");
    sketch.text(
        label,
        pen.centre().x(),
        pen.top() + 6 * zoom,
        Anchor.TOP,
        layout.type(held ? Type.STRONG : Type.SMALL, 12));
    if (held && ahead) {
      int figures = Collections.frequency(grooms.wifeFigures(), grooms.held());
      double come =
          Weddings.isWedding(now.moment())
              ? Glyphs.eased(now.progress(), Now.SET_OUT, Now.WED_AT_HOME)
              : 1;
      for (int i = 0; i < figures; i++) {
        Spot feet = inPen(i, figures);
        Glyphs.woman(
            sketch, feet.x(), feet.y(), 32 * zoom, Pen.of(LineStyle.ink(Line.X)).faded(come));
      }
    } else if (held) {
      double y = band(Line.X).bottom() - 14 * zoom;
      sketch.arrow(
          pen.centre().x() + 16 * zoom,
          y,
          pen.left(),
          y,
          pen.left() - 10 * zoom,
          y,
          Pen.of(LineStyle.ink(Line.X)).wide(4 * zoom));
    }
  }

  private Spot inPen(int index, int count) {
    Plot pen = pen();
    int columns = Math.max(3, (count + 2) / 3);
    return new Spot(
        pen.left() + pen.width() * (index % columns + 1) / (columns + 1),
        pen.bottom() - (8 + 36 * Math.floorDiv(index, columns)) * zoom);
  }

  /** Each man has a wife before any has two. The model knows only the mean. */
  private void couples(Grooms grooms) {
    if (grooms.isEmpty()) {
      return;
    }
    Plot band = band(grooms.line());
    List<Sisters> wives = grooms.wifeFigures();
    double pitch = (band.width() - 16 * zoom) / Grooms.FIGURES;
    double height = Math.min((band.height() - 35 * zoom) / 1.15, 0.8 * pitch);
    int most = Math.max(2, (wives.size() + Grooms.FIGURES - 1) / Grooms.FIGURES);
    double apart = Math.min(0.42 * height, 0.58 * pitch / most);
    IntFunction<Spot> man =
        i ->
            new Spot(
                band.left() + 16 * zoom + i % Grooms.FIGURES * pitch, band.bottom() - 10 * zoom);
    for (int i = 0; i < Grooms.FIGURES; i++) {
      Glyphs.man(
          sketch, man.apply(i).x(), man.apply(i).y(), 1.15 * height, Pen.of(Ink.TEXT).faded(0.8));
    }
    for (int i = 0; i < wives.size(); i++) {
      Sisters sisters = wives.get(i);
      Spot end =
          new Spot(
              man.apply(i).x() + apart * (1.08 + Math.floorDiv(i, Grooms.FIGURES)),
              man.apply(i).y());
      boolean held = grooms.marriesHeld() && sisters.equals(grooms.held());
      Plot home = band(sisters.line());
      Spot start =
          held
              ? inPen(i, Collections.frequency(wives, sisters))
              : new Spot(end.x(), home.bottom() - 10 * zoom);
      double lag = 0.3 * i / wives.size();
      double way =
          isMarrying(grooms)
              ? Glyphs.eased(now.progress(), Now.SET_OUT + lag, Now.ARRIVED - 0.3 + lag)
              : 1;
      Spot feet = start.between(end, way);
      Glyphs.woman(
          sketch,
          feet.x(),
          feet.y(),
          0.88 * height,
          Pen.of(LineStyle.ink(sisters.line())).faded(held ? 1 : Math.min(1, 3 * way)));
    }
  }
}
