package org.fahan.study.expectedkin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fahan.chart.Axis;
import org.fahan.chart.Chart;
import org.fahan.chart.Layer;
import org.fahan.chart.Pen;
import org.fahan.chart.Pick;
import org.fahan.chart.XyChart;
import org.fahan.model.kinship.expected.AgeSchedule;
import org.fahan.model.kinship.expected.Kin;
import org.fahan.model.kinship.expected.KinGroup;
import org.fahan.study.ChartSpec;
import org.fahan.study.Page;
import org.fahan.study.Settings;
import org.fahan.study.kinship.KinNames;
import org.fahan.study.kinship.KinshipStyle;

/** Every kind of relative through ego's life, and those she has lost. */
final class CurvesPage {
  private static final int LAST = AgeSchedule.LEAST_LAST_AGE;
  private static final List<Pen.Dash> DASHES = List.of(Pen.Dash.values());
  private static final String LOST = "Relatives lost since her birth";

  static final Page PAGE =
      Page.of(
              "kin-curves",
              "Kin curves",
              generation("older-kin", "Older generations", 1),
              generation("own-generation", "Her own generation", 0),
              generation("younger-kin", "Younger generations", -1),
              ChartSpec.of(
                      "kin-lost", LOST, Relatives.COMPUTATION, (result, settings) -> lost(result))
                  .picking(CurvesPage::moveAge))
          .withControls(ExpectedKinParameters.YEAR)
          .withExtents(ExpectedKinParameters.YEARS)
          .under(Page.Depth.UNLISTED);

  private CurvesPage() {}

  private static ChartSpec<Relatives> generation(String id, String title, int sign) {
    return ChartSpec.of(
            id,
            title,
            Relatives.COMPUTATION,
            (result, settings) -> {
              List<Layer> layers = new ArrayList<>();
              for (KinGroup group : groups(sign)) {
                layers.add(
                    line(
                            KinNames.of(group),
                            living(result, group.kinds()),
                            Pen.of(KinNames.ink(group)).dashed(DASHES.get(layers.size())))
                        .inLegend());
              }
              return chart(title, "Living women", result, layers);
            })
        .picking(CurvesPage::moveAge);
  }

  private static Chart lost(Relatives result) {
    List<Layer> layers = new ArrayList<>();
    for (String name : List.of("Older", "Her own generation", "Younger")) {
      List<KinGroup> groups = groups(1 - layers.size());
      layers.add(
          line(
                  name,
                  result
                      .kin()
                      .lost(groups.stream().flatMap(group -> group.kinds().stream()).toList()),
                  Pen.of(KinNames.ink(groups.get(0))).dashed(DASHES.get(layers.size())))
              .inLegend());
    }
    return chart(LOST, "Women who have died", result, layers);
  }

  private static List<KinGroup> groups(int sign) {
    return Arrays.stream(KinGroup.values())
        .filter(group -> Integer.signum(group.generation()) == sign)
        .toList();
  }

  static double[] living(Relatives result, List<Kin> kinds) {
    return KinshipStyle.each(LAST + 1, age -> result.kin().living(kinds, age));
  }

  static Layer.Line line(String name, double[] byAge, Pen pen) {
    return new Layer.Line(
        name, KinshipStyle.each(LAST + 1, age -> age), Arrays.copyOf(byAge, LAST + 1), pen);
  }

  static XyChart chart(String title, String counted, Relatives result, List<Layer> series) {
    List<Layer> layers = new ArrayList<>(series);
    layers.add(Layer.Rule.atX("", result.age()));
    return XyChart.of(
            title,
            Axis.of("Ego's age (years)").whole().range(0, LAST),
            Axis.of(counted).from(0).including(1),
            layers)
        .withNote(result.rates());
  }

  static Settings moveAge(Pick pick, Settings settings) {
    return settings.with(ExpectedKinParameters.AGE, ExpectedKinParameters.AGE.snap(pick.x()));
  }
}
