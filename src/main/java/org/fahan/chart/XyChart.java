package org.fahan.chart;

import java.util.List;
import java.util.Optional;
import org.fahan.text.Table;

/** Layers over two axes, drawn in order: maps, then shaded areas, then lines and points. */
public record XyChart(
    String title,
    String note,
    Axis x,
    Axis y,
    List<Layer> layers,
    boolean equalScales,
    String hint,
    Optional<Layer.Line> telling)
    implements Chart {
  public XyChart(
      String title,
      String note,
      Axis x,
      Axis y,
      List<Layer> layers,
      boolean equalScales,
      String hint) {
    this(title, note, x, y, layers, equalScales, hint, Optional.empty());
  }

  public XyChart(
      String title, String note, Axis x, Axis y, List<Layer> layers, boolean equalScales) {
    this(title, note, x, y, layers, equalScales, "");
  }

  public static XyChart of(String title, Axis x, Axis y, List<? extends Layer> layers) {
    return new XyChart(title, "", x, y, List.copyOf(layers), false);
  }

  public XyChart withNote(String text) {
    return new XyChart(title, text, x, y, layers, equalScales, hint, telling);
  }

  public XyChart withHint(String text) {
    return new XyChart(title, note, x, y, layers, equalScales, text, telling);
  }

  /**
   * The one line by which cases are compared, if not the first that differs. It may be a total that
   * is not drawn otherwise.
   */
  public XyChart comparedBy(Layer.Line line) {
    return new XyChart(title, note, x, y, layers, equalScales, hint, Optional.of(line));
  }

  /** One unit is as long on x as on y, as the complex plane needs. */
  public XyChart withEqualScales() {
    return new XyChart(title, note, x, y, layers, true, hint, telling);
  }

  public boolean offersLog() {
    return x.switchable() || y.switchable();
  }

  public boolean logByDefault() {
    return (y.switchable() ? y : x).logByDefault();
  }

  @Override
  public Table data() {
    return XyData.table(this);
  }

  @Override
  public String summary() {
    return Chart.super.summary() + " " + XyStory.of(this);
  }
}
