package org.fahan.study.lineage;

import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;
import org.fahan.chart.Axis;
import org.fahan.chart.Chart;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.Marker;
import org.fahan.chart.Notice;
import org.fahan.chart.Pick;
import org.fahan.chart.XyChart;
import org.fahan.model.Cancellation;
import org.fahan.model.lineage.Characteristic;
import org.fahan.model.lineage.Rate;
import org.fahan.model.lineage.RateScans;
import org.fahan.model.lineage.Spectrum;
import org.fahan.study.ChartSpec;
import org.fahan.study.Choice;
import org.fahan.study.Computation;
import org.fahan.study.Description;
import org.fahan.study.Page;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;
import org.fahan.study.rendille.RateParameters;
import org.fahan.study.rendille.Series;
import org.fahan.text.Format;

/** The roots and r* beyond the current settings. */
final class MapsPage {
  private static final String PATH_TITLE = "The roots as p_{X} goes from 0 to 1";
  private static final String MAP_TITLE = "Where the people grow or shrink";
  private static final int PATH_POINTS = 81;
  private static final int MAP_POINTS = 200;

  private static final Choice<Quantity> ACROSS =
      Choice.among(
          Description.of("mapX", "Across", "The parameter along the bottom."),
          LineageParameters.RATES,
          RateParameters.P_X);
  private static final Choice<Quantity> UP =
      Choice.among(
          Description.of("mapY", "Up", "The parameter up the side."),
          LineageParameters.RATES,
          RateParameters.NY1);

  private static final Computation<List<Spectrum>> PATH =
      Computation.<List<Spectrum>>of(
              (settings, work) ->
                  RateScans.rootPath(LineageParameters.rates(settings), PATH_POINTS))
          .narrowedBy(
              settings -> LineageParameters.ratesOnly(settings).without(RateParameters.P_X));
  private static final Computation<Layer.Heat> HEAT =
      Computation.<Layer.Heat>of((settings, work) -> heat(settings, work.cancellation()))
          .reading(ACROSS, UP)
          .narrowedBy(
              settings ->
                  LineageParameters.ratesOnly(settings)
                      .without(settings.get(ACROSS), settings.get(UP)));

  static final ChartSpec<List<Spectrum>> ROOT_PATH =
      ChartSpec.of("root-path", PATH_TITLE, PATH, MapsPage::rootPath);
  static final ChartSpec<Layer.Heat> MAP =
      ChartSpec.of("map", MAP_TITLE, HEAT, MapsPage::map).picking(MapsPage::moveTo);
  static final Page PAGE =
      Page.of("maps", "Grow or shrink", MAP, ROOT_PATH).withControls(ACROSS, UP);

  private MapsPage() {}

  private static Chart rootPath(List<Spectrum> path, Settings settings) {
    List<Complex> all = path.stream().flatMap(each -> each.roots().stream()).toList();
    List<Layer> beneath =
        List.of(
            RootsChart.points("Path", all, Ink.GOLD, Marker.DOT).sized(3.5).unlabelled(),
            RootsChart.points("p_{X} = 0", path.get(0).roots(), Ink.GOLD, Marker.RING),
            RootsChart.points(
                    "p_{X} = 1", path.get(path.size() - 1).roots(), Ink.GOLD, Marker.SQUARE)
                .sized(8));
    return RootsChart.chart(
            PATH_TITLE, beneath, Spectrum.of(new Characteristic(LineageParameters.rates(settings))))
        .withNote("The roots slide along the dotted paths as p_{X} changes.");
  }

  private static Layer.Heat heat(Settings settings, Cancellation cancellation) {
    Quantity across = settings.get(ACROSS);
    Quantity up = settings.get(UP);
    // A per-line slider on an axis stops following its leader.
    Settings origin = settings.with(across, 0).with(up, 0);
    List<Rate> movedAcross = LineageParameters.movedBy(across, origin);
    List<Rate> movedUp = LineageParameters.movedBy(up, origin);
    double[] xs = Series.evenly(0, across.slider().max(), MAP_POINTS);
    double[] ys = Series.evenly(0, up.slider().max(), MAP_POINTS);
    double[][] rows =
        RateScans.map(LineageParameters.rates(origin), movedAcross, xs, movedUp, ys, cancellation);
    return new Layer.Heat("r*", xs, ys, rows, Format.fixed(2), OptionalDouble.of(1))
        .withContour("no growth", 1);
  }

  private static Chart map(Layer.Heat heat, Settings settings) {
    Quantity across = settings.get(ACROSS);
    Quantity up = settings.get(UP);
    if (across.equals(up)) {
      return new Notice(MAP_TITLE, "Choose two different parameters.");
    }
    double x = settings.get(across);
    double y = settings.get(up);
    List<Layer> layers =
        List.of(
            heat,
            Layer.Points.at("", x, y, Ink.PAPER, Marker.DOT).sized(21).unlabelled(),
            Layer.Points.at("Current settings", x, y, Ink.PURPLE, Marker.DOT)
                .sized(15)
                .unlabelled());
    return XyChart.of(MAP_TITLE, axis(across), axis(up), layers)
        .withNote("Colour: growth in 42 years, r*.")
        .withHint("Drag the dot to move the sliders.");
  }

  private static Axis axis(Quantity slider) {
    return Axis.of(slider.description().axisLabel())
        .range(slider.slider().min(), slider.slider().max());
  }

  private static Settings moveTo(Pick pick, Settings settings) {
    Quantity across = settings.get(ACROSS);
    Quantity up = settings.get(UP);
    return settings.with(across, across.snap(pick.x())).with(up, up.snap(pick.y()));
  }
}
