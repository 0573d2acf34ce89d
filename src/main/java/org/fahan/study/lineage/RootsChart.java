package org.fahan.study.lineage;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.fahan.chart.Anchor;
import org.fahan.chart.Axis;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.Marker;
import org.fahan.chart.Pen;
import org.fahan.chart.XyChart;
import org.fahan.model.lineage.Spectrum;
import org.fahan.study.rendille.Series;
import org.fahan.text.Numbers;

/** The frame and the marks that both charts of the roots share. */
final class RootsChart {
  private static final double[] ANGLES = Series.evenly(0, 2 * Math.PI, 97);
  private static final Layer UNIT_CIRCLE =
      new Layer.Line(
          "",
          Series.at(ANGLES, Math::cos),
          Series.at(ANGLES, Math::sin),
          Pen.of(Ink.MUTED).wide(1.5));
  private static final Pen AXIS = Pen.thin(Ink.MUTED).faded(0.5);

  /** Marks overlap when roots are closer than this part of the real axis's positive half. */
  private static final double TOUCHING = 0.04;

  private RootsChart() {}

  /** The roots over the unit circle and any other layers. */
  static XyChart chart(String title, List<Layer> beneath, Spectrum spectrum) {
    List<Layer> layers = new ArrayList<>();
    layers.add(new Layer.Rule("", true, 0, AXIS));
    layers.add(new Layer.Rule("", false, 0, AXIS));
    layers.add(UNIT_CIRCLE);
    layers.addAll(beneath);

    layers.add(
        Layer.Points.at("Largest root r*", spectrum.rStar(), 0, Ink.PURPLE, Marker.DOT).sized(17));
    layers.add(
        points("Other roots", spectrum.roots().subList(1, 6), Ink.TEXT, Marker.CROSS).sized(11));
    layers.add(new Layer.Callout("unit circle: no steady growth", 0, 1, Anchor.BOTTOM, Ink.MUTED));
    List<Spectrum.Root> distinct = spectrum.distinct();
    String rStar = "r* = " + Numbers.fixed(spectrum.rStar(), 3);
    int times = distinct.get(0).multiplicity();
    layers.add(
        new Layer.Callout(
            times == 1 ? rStar : rStar + ", " + times + " equal roots",
            spectrum.rStar(),
            0,
            Anchor.BOTTOM_LEFT,
            Ink.PURPLE));
    // Labels run away from r* when it is near.
    Anchor side = spectrum.rStar() < 0.5 ? Anchor.TOP_RIGHT : Anchor.TOP_LEFT;
    double touching = TOUCHING * Math.max(1.5, spectrum.rStar());
    List<Spectrum.Root> rest = new ArrayList<>(distinct.subList(1, distinct.size()));
    while (!rest.isEmpty()) {
      Complex at = rest.get(0).value();
      List<Spectrum.Root> near =
          rest.stream().filter(root -> root.value().subtract(at).abs() < touching).toList();
      rest.removeAll(near);
      int count = near.stream().mapToInt(Spectrum.Root::multiplicity).sum();
      if (count > 1 && (beneath.isEmpty() || near.size() == 1)) {
        layers.add(
            new Layer.Callout(
                cluster(near, count), at.getReal(), at.getImaginary(), side, Ink.MUTED));
      }
    }
    // The real axis leaves room for r* as p_X crosses its whole range at the calibrated rates.
    return XyChart.of(
            title,
            Axis.of("Real part").including(-1.1, 1.9),
            Axis.of("Imaginary part").including(-1.2, 1.2),
            layers)
        .withEqualScales();
  }

  static Layer.Points points(String name, List<Complex> roots, Ink ink, Marker marker) {
    return new Layer.Points(
        name,
        Series.of(roots, Complex::getReal),
        Series.of(roots, Complex::getImaginary),
        ink,
        marker);
  }

  /** Names roots whose marks overlap, so that all six can be counted. */
  private static String cluster(List<Spectrum.Root> near, int count) {
    if (near.size() == 1) {
      return count + " equal roots";
    }
    return count + " roots";
  }
}
