package org.fahan.study.expectedkin;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.fahan.chart.Arrangement;
import org.fahan.chart.Axis;
import org.fahan.chart.Chart;
import org.fahan.chart.Diagram;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.Marker;
import org.fahan.chart.Notice;
import org.fahan.chart.Pen;
import org.fahan.chart.XyChart;
import org.fahan.model.kinship.expected.AgeSchedule;
import org.fahan.model.kinship.expected.Kin;
import org.fahan.model.kinship.expected.KinGroup;
import org.fahan.study.ChartSpec;
import org.fahan.study.Page;
import org.fahan.study.Settings;
import org.fahan.study.kinship.KinNames;
import org.fahan.study.kinship.KinshipStyle;
import org.fahan.text.Table;

/** The family around ego, and one kind of relative more closely. */
final class RelativesPage {
  private static final String TITLE = "The relatives that a woman can expect";
  private static final int BAND = 5;

  static final ChartSpec<Relatives> DIAGRAM =
      ChartSpec.of("relatives", TITLE, Relatives.COMPUTATION, RelativesPage::diagram)
          .picking(
              (pick, settings) -> settings.with(KinNames.CHOICE, KinGroup.values()[pick.key()]));
  static final ChartSpec<Relatives> LIFE =
      ChartSpec.of(
              "through-life",
              "One kind of relative through ego's life",
              Relatives.COMPUTATION,
              (result, settings) -> life(result, settings.get(KinNames.CHOICE)))
          .picking(CurvesPage::moveAge);
  static final ChartSpec<Relatives> AGES =
      ChartSpec.of(
          "their-ages",
          "How old they are",
          Relatives.COMPUTATION,
          (result, settings) -> ages(result, settings.get(KinNames.CHOICE)));

  static final Page PAGE =
      Page.of("relatives", "Relatives", DIAGRAM, LIFE, AGES)
          .arranged(Arrangement.LEAD_LEFT)
          .withControls(KinNames.CHOICE, ExpectedKinParameters.YEAR)
          .withExtents(ExpectedKinParameters.YEARS);

  private RelativesPage() {}

  private static Chart diagram(Relatives result, Settings settings) {
    return new Diagram(
            TITLE + result.year().map(year -> ", with " + year.name()).orElse(""),
            KinNames.WOMEN_ONLY + ". " + result.rates(),
            RelativesDiagram.LEAST_WIDTH,
            RelativesDiagram.LEAST_HEIGHT,
            sketch -> new RelativesDiagram(sketch, result, settings.get(KinNames.CHOICE)).draw(),
            () -> table(result))
        .narrowing(336)
        .withHint("Pick a box to see more of it.")
        .described(
            Arrays.stream(KinGroup.values())
                .map(
                    group ->
                        KinNames.of(group) + " " + Relatives.shown(result.living(group.kinds())))
                .collect(
                    Collectors.joining(", ", "Living, when ego is " + result.age() + ": ", ".")));
  }

  private static Table table(Relatives result) {
    Table.Builder table =
        Table.withColumns("Relatives", "Living", "Mean age", "Lost since ego's birth");
    for (KinGroup group : KinGroup.values()) {
      table.row(
          KinNames.of(group),
          result.living(group.kinds()),
          result.kin().meanAge(group.kinds(), result.age()),
          result.lost(group.kinds()));
    }
    return table.build();
  }

  private static Chart life(Relatives result, KinGroup group) {
    Ink ink = KinNames.ink(group);
    return CurvesPage.chart(
        KinNames.of(group) + ", living and lost",
        "Relatives",
        result,
        List.of(
            CurvesPage.line("Living", CurvesPage.living(result, group.kinds()), Pen.of(ink))
                .inLegend(),
            CurvesPage.line(
                    "Lost since her birth",
                    result.kin().lost(group.kinds()),
                    Pen.of(Ink.MUTED).dashed(Pen.Dash.DASHED))
                .inLegend(),
            Layer.Points.at("", result.age(), result.living(group.kinds()), ink, Marker.DOT)));
  }

  private static Chart ages(Relatives result, KinGroup group) {
    String title =
        "Age of her " + KinshipStyle.lower(KinNames.of(group)) + ", when she is " + result.age();
    List<Kin> kinds = group.kinds();
    if (result.living(kinds) < 0.005) {
      return new Notice(
          title,
          "She has "
              + (result.living(kinds) > 0 ? "almost " : "")
              + "none at this age. Drag Ego's age, or choose other relatives.");
    }
    int bands = AgeSchedule.LEAST_LAST_AGE / BAND + 1;
    double[] counts =
        KinshipStyle.each(
            bands,
            band ->
                result
                    .kin()
                    .aged(
                        kinds,
                        result.age(),
                        band * BAND,
                        band + 1 < bands ? (band + 1) * BAND : Integer.MAX_VALUE));
    return XyChart.of(
            title,
            Axis.of("Their age (years, in groups of 5)").whole().range(0, bands * BAND),
            Axis.of("Living").from(0),
            List.of(
                Layer.Bars.of(
                        KinNames.of(group),
                        KinshipStyle.each(bands, band -> (band + 0.5) * BAND),
                        0.9 * BAND,
                        counts,
                        KinNames.ink(group))
                    .unlabelled(),
                Layer.Rule.atX("Ego", result.age())))
        .withNote(result.rates());
  }
}
