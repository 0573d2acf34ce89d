package org.fahan.ui.pages;

import java.util.Optional;
import javafx.geometry.Bounds;
import javafx.geometry.Pos;
import javafx.scene.Group;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Line;
import org.fahan.chart.Ink;
import org.fahan.chart.paint.Crosshair;
import org.fahan.chart.paint.Look;
import org.fahan.chart.paint.Painted;
import org.fahan.text.Markup;
import org.fahan.ui.widgets.RichText;
import org.fahan.ui.widgets.Widgets;

/** What the pointer reads on a chart: a crosshair through every line, or a ring on one thing. */
final class ChartReadout extends Pane {
  private static final double OFFSET = 12;

  private final VBox box = Widgets.styled(new VBox(), "chart-tip");
  private final Group marks = new Group();
  private Optional<Object> shown = Optional.empty();

  ChartReadout() {
    setMouseTransparent(true);
    setManaged(false);
    setVisible(false);
    box.setManaged(false);
    marks.setManaged(false);
    getChildren().addAll(marks, box);
  }

  void hide() {
    setVisible(false);
    shown = Optional.empty();
  }

  Optional<String> words() {
    return shown.map(reading -> box.getAccessibleText());
  }

  void show(Painted.Tip tip) {
    if (isNew(tip)) {
      marks.getChildren().setAll(Widgets.styled(new Circle(tip.x(), tip.y(), 6), "chart-ring"));
      box.getChildren().setAll(new RichText(tip.text(), "chart-tip-line"));
      fit(tip.text());
      double above = tip.y() - OFFSET - box.getHeight();
      place(tip.x() + OFFSET, above < 0 ? tip.y() + OFFSET : above);
    }
  }

  void show(Crosshair crosshair, Look look) {
    if (!isNew(crosshair)) {
      return;
    }
    Line rule = new Line(crosshair.x(), crosshair.top(), crosshair.x(), crosshair.bottom());
    rule.setStroke(colour(Ink.MUTED, look));
    marks.getChildren().setAll(rule);
    box.getChildren().setAll(new RichText(crosshair.heading(), "chart-tip-line"));
    for (Crosshair.Value value : crosshair.values()) {
      Color ink = colour(value.ink(), look);
      value.y().ifPresent(y -> marks.getChildren().add(dot(crosshair.x(), y, ink, look)));
      HBox row =
          new HBox(
              6,
              dot(0, 0, ink, look),
              new RichText(value.name() + ": " + value.text(), "chart-tip-line"));
      row.setAlignment(Pos.CENTER_LEFT);
      box.getChildren().add(row);
    }
    fit(crosshair.text());
    boolean right = crosshair.x() < room().getWidth() / 2;
    place(
        right ? crosshair.x() + OFFSET : crosshair.x() - OFFSET - box.getWidth(), crosshair.top());
  }

  private static Circle dot(double x, double y, Color ink, Look look) {
    Circle dot = new Circle(x, y, 4.5 * look.scale(), ink);
    dot.setStroke(colour(Ink.PAPER, look));
    return dot;
  }

  private static Color colour(Ink ink, Look look) {
    int rgb = ink.rgb(look.dark());
    return Color.rgb(rgb >> 16, rgb >> 8 & 255, rgb & 255);
  }

  private boolean isNew(Object reading) {
    boolean fresh = !shown.equals(Optional.of(reading));
    shown = Optional.of(reading);
    setVisible(true);
    return fresh;
  }

  private Bounds room() {
    return getParent().getLayoutBounds();
  }

  private void fit(String text) {
    box.setAccessibleText(Markup.plain(text));
    box.applyCss();
    double width = Math.min(box.prefWidth(-1) + 2, 0.8 * room().getWidth());
    box.resize(width, box.prefHeight(width));
    box.layout();
  }

  private void place(double x, double y) {
    box.relocate(
        Math.rint(Math.max(0, Math.min(x, room().getWidth() - box.getWidth()))),
        Math.rint(Math.max(0, Math.min(y, room().getHeight() - box.getHeight()))));
  }
}
