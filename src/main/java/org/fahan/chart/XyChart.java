package org.fahan.chart;

import java.util.List;
import org.fahan.text.Table;

/** Layers over two axes, drawn in order: maps, then shaded areas, then lines and points. */
public record XyChart(
    String title, String note, Axis x, Axis y, List<Layer> layers, boolean equalScales, String hint)
    implements Chart {
  public XyChart(
      String title, String note, Axis x, Axis y, List<Layer> layers, boolean equalScales) {
    this(title, note, x, y, layers, equalScales, "");
  }

  public static XyChart of(String title, Axis x, Axis y, List<? extends Layer> layers) {
    return new XyChart(title, "", x, y, List.copyOf(layers), false);
  }

  public XyChart withNote(String text) {
    return new XyChart(title, text, x, y, layers, equalScales, hint);
  }

  public XyChart withHint(String text) {
    return new XyChart(title, note, x, y, layers, equalScales, text);
  }

  /** One unit is as long on x as on y, as the complex plane needs. */
  public XyChart withEqualScales() {
    return new XyChart(title, note, x, y, layers, true, hint);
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
    return Chart.super.summary() + " " + XyData.describe(this);
  }
}
