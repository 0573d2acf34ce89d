package org.fahan.study.rendille.watch;

import org.fahan.chart.Anchor;
import org.fahan.chart.Sketch;
import org.fahan.chart.Type;
import org.fahan.model.lineage.Line;
import org.fahan.model.lineage.Rates;
import org.fahan.model.lineage.Sisters;
import org.fahan.model.lineage.Weddings;
import org.fahan.model.lineage.Weddings.Women;

/** What has just happened: one line in bold, and a sentence or two under it. */
public record Caption(String headline, String detail) {
  static Caption of(Now now) {
    Weddings weddings = now.weddings();
    double most = weddings.census(now.moment()).stream().mapToDouble(Women::count).sum();
    if (most < 0.5) {
      return new Caption(
          most == 0 ? "The camps are empty." : "The camps are empty: less than one woman is left.",
          "Move back in time, or let more women marry young or rear daughters.");
    }
    return now.story()
        .news(now.moment())
        .orElseGet(
            () ->
                Weddings.isWedding(now.moment()) ? new WeddingCaption(now).caption() : births(now));
  }

  private static final double PHONE = 430;

  void draw(Sketch sketch, CampLayout layout) {
    double width = layout.width();
    if (layout.isNarrow()) {
      // Larger text in the window makes the scene narrow too, and must not shrink its caption.
      Type strong = width < PHONE ? Type.STRONG : Type.STRONG.sized(17);
      String lead = sketch.wrap(headline, width, strong);
      Type small = Type.NORMAL.sized(width < PHONE ? 12 : 13);
      sketch.text(lead, width / 2, layout.captionTop(), Anchor.TOP, strong);
      sketch.text(
          sketch.wrap(detail, width, small),
          width / 2,
          layout.captionTop() + lead.split("\n", -1).length * strong.lineHeight() + 2,
          Anchor.TOP,
          small);
      return;
    }
    sketch.text(
        headline,
        width / 2,
        layout.captionTop(),
        Anchor.TOP,
        fitted(sketch, headline, layout.type(Type.STRONG, 17), width));
    Type type = fitted(sketch, detail, layout.type(Type.NORMAL, 14), 1.8 * width);
    sketch.text(
        sketch.wrap(detail, width, type),
        width / 2,
        layout.captionTop() + 23 * layout.zoom(),
        Anchor.TOP,
        type);
  }

  /** The type, made smaller if the text would be wider than the room. */
  static Type fitted(Sketch sketch, String text, Type type, double room) {
    double width = sketch.textWidth(text, type);
    return width <= room ? type : type.sized(Math.max(1, (int) (type.size() * room / width)));
  }

  /** As in "124 Teeria daughters". */
  public static String count(double number, String one, String many) {
    String shown = FigureScale.shown(number);
    return shown + " " + (shown.equals("1") || shown.equals("under 1") ? one : many);
  }

  public static String daughters(double number, Line line) {
    return line == Line.X
        ? count(number, "Teeria daughter", "Teeria daughters")
        : count(number, "daughter", "daughters") + " of " + line;
  }

  static String camp(Line line) {
    return line == Line.X ? "the Teeria" : line.name();
  }

  private static Caption births(Now now) {
    Weddings weddings = now.weddings();
    int set = now.set();
    double early = weddings.daughters(set, false);
    double late = weddings.daughters(set - 1, true);
    boolean lateAreNew = weddings.stage(new Sisters(set - 1, true, true), now.before()).isEmpty();
    String born =
        early == 0
            ? "No daughter is"
            : early < 0.5 ? "Hardly a daughter is" : count(early, "daughter is", "daughters are");
    return new Caption(
        born
            + " born to "
            + camp(Line.ofSet(set))
            + (lateAreNew && late >= 0.5
                ? ", and " + FigureScale.shown(late) + " to older couples in " + Line.ofSet(set - 1)
                : "")
            + ".",
        lesson(now));
  }

  private static String lesson(Now now) {
    Weddings weddings = now.weddings();
    int set = now.set();
    double waiting = weddings.brides(new Sisters(set - 2, false, false));
    if (weddings.holdsBack(set - 2) && waiting >= 0.5) {
      return "Meanwhile Sepaade keeps " + daughters(waiting, Line.X) + " at home, herding camels.";
    }
    if (weddings.holdsBack(set - 3) && weddings.brides(new Sisters(set - 3, false, false)) >= 0.5) {
      Rates rates = weddings.rates();
      return (rates.no() < rates.ny1() + rates.ny2()
              ? "Women who marry late have fewer children, which slows the whole people. But those"
              : "Those")
          + " who waited married Teeria men, so their children are Teeria.";
    }
    return "A daughter belongs to her father's line, wherever her mother came from.";
  }
}
