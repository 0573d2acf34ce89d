package org.fahan.study.rendille.watch;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fahan.chart.Pen;
import org.fahan.chart.Sketch;
import org.fahan.model.lineage.Line;
import org.fahan.model.lineage.Sisters;
import org.fahan.model.lineage.Weddings.Stage;
import org.fahan.model.lineage.Weddings.Women;
import org.fahan.study.rendille.LineStyle;
import org.fahan.study.rendille.Spot;
import org.fahan.study.watch.Glyphs;

/**
 * The figures of a scene. Each keeps her father's colour, and walks from her place at one moment to
 * her place at the next.
 */
final class Crowd {
  /** The stature of a girl under 14. */
  static final double CHILD = 0.64;

  /** The last of a party sets out after this share of the time that the party takes. */
  private static final double STAGGER = 0.42;

  /** Those who leave the scene have faded by this part of a moment. */
  private static final double FADED = 0.15;

  private record Figure(Sisters sisters, int number) {}

  private record Stand(Line camp, Stage stage, Spot feet, double stature, double rank) {}

  private final Sketch sketch;
  private final CampLayout layout;
  private final Now now;

  Crowd(Sketch sketch, CampLayout layout, Now now) {
    this.sketch = sketch;
    this.layout = layout;
    this.now = now;
  }

  void draw() {
    Map<Figure, Stand> after = stands(now.moment());
    Map<Figure, Stand> before = now.progress() < 1 ? stands(now.before()) : after;
    before.forEach(
        (figure, stand) -> {
          if (!after.containsKey(figure) && now.progress() < FADED) {
            paint(figure, stand.feet(), stand.stature(), 1 - now.progress() / FADED);
          }
        });
    after.forEach(
        (figure, end) -> {
          Stand start = before.get(figure);
          if (start == null) {
            appear(figure, end);
          } else {
            walk(figure, start, end);
          }
        });
  }

  private Map<Figure, Stand> stands(int moment) {
    double scale = FigureScale.at(now.weddings(), moment);
    int rows = FigureScale.rows(now.weddings(), moment);
    List<Women> census = now.weddings().census(moment);
    Map<Figure, Stand> stands = new LinkedHashMap<>();
    for (Line camp : Line.values()) {
      for (Stage stage : Stage.values()) {
        List<Women> there =
            census.stream()
                .filter(women -> women.home() == camp && women.stage() == stage)
                .toList();
        int count =
            there.stream().mapToInt(women -> FigureScale.figures(women.count(), scale)).sum();
        int index = 0;
        for (Women women : there) {
          int figures = FigureScale.figures(women.count(), scale);
          for (int number = 0; number < figures; number++) {
            stands.put(
                new Figure(women.sisters(), number),
                new Stand(
                    camp,
                    stage,
                    layout.place(camp, stage, index++, count, rows),
                    layout.stature(rows) * (women.age() == 1 ? CHILD : 1),
                    (double) number / figures));
          }
        }
      }
    }
    return stands;
  }

  /** A daughter comes from where her mother stands. */
  private void appear(Figure figure, Stand end) {
    double way = way(end, Now.SET_OUT, Now.ARRIVED);
    Spot mothers = layout.place(end.camp(), Stage.MARRIED, 0, 1, 1);
    Spot feet = end.stage() == Stage.DAUGHTER ? mothers.between(end.feet(), way) : end.feet();
    if (way > 0) {
      paint(figure, feet, end.stature() * (0.4 + 0.6 * way), Math.min(1, 4 * way));
    }
  }

  private void walk(Figure figure, Stand start, Stand end) {
    boolean away = start.camp() != end.camp();
    boolean wedsAtHome = !away && start.stage() != Stage.MARRIED && end.stage() == Stage.MARRIED;
    double way =
        wedsAtHome
            ? way(end, Now.SET_OUT, Now.WED_AT_HOME)
            : way(end, away ? 0.15 : 0.35, Now.ARRIVED);
    Spot feet =
        away
            ? layout.path(start.camp(), end.camp()).walked(start.feet(), end.feet(), way)
            : start.feet().between(end.feet(), way);
    paint(figure, feet, start.stature() + way * (end.stature() - start.stature()), 1);
  }

  private double way(Stand stand, double from, double to) {
    double stagger = STAGGER * (to - from);
    return Glyphs.eased(
        now.progress(), from + stagger * stand.rank(), to - stagger * (1 - stand.rank()));
  }

  private void paint(Figure figure, Spot feet, double stature, double opacity) {
    Glyphs.woman(
        sketch,
        feet.x(),
        feet.y(),
        stature,
        Pen.of(LineStyle.ink(figure.sisters().line())).faded(opacity));
  }
}
