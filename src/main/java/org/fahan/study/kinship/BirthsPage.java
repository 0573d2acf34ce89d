package org.fahan.study.kinship;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fahan.chart.Axis;
import org.fahan.chart.Chart;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.Marker;
import org.fahan.chart.Pen;
import org.fahan.chart.XyChart;
import org.fahan.model.kinship.Fertility;
import org.fahan.model.kinship.PublishedFertility;
import org.fahan.model.kinship.Sex;
import org.fahan.model.kinship.experiment.EnsembleCensus;
import org.fahan.model.kinship.experiment.VitalRates;
import org.fahan.study.ChartSpec;
import org.fahan.study.Page;
import org.fahan.study.Settings;
import org.fahan.study.vital.PopulationFiles;
import org.fahan.study.vital.VitalTables;
import org.fahan.text.Internal;
import org.fahan.text.Numbers;

/** Women's fertility as it is put in, and both sexes' as it comes out. */
@Internal
public final class BirthsPage {
  private static final String SCHEDULE_TITLE = "Women's fertility, as put in";
  private static final String SIMULATED_TITLE = "Fertility, as it comes out";
  private static final int YOUNGEST = 10;
  private static final int OLDEST = 80;
  private static final int GROUP = 5;

  static final ChartSpec<VitalRates> SCHEDULE =
      ChartSpec.of("fertility", SCHEDULE_TITLE, KinshipComputations.RATES, BirthsPage::schedule);
  private static final ChartSpec<EnsembleCensus> SIMULATED =
      ChartSpec.of(
          "simulated-fertility",
          SIMULATED_TITLE,
          KinshipComputations.CENSUS,
          BirthsPage::simulated);

  static final Page PAGE = Page.of("births", "Births", SCHEDULE, SIMULATED);

  private BirthsPage() {}

  public static Chart schedule(VitalRates rates, Settings settings) {
    if (!PopulationFiles.simulates(settings)) {
      return KinshipStyle.notice(SCHEDULE_TITLE, KinshipMeasures.FROM_FILE);
    }
    Fertility smoothed = rates.society().fertility();
    double r0 = rates.society().netReproduction();
    int[] ages = rates.published().ages();
    List<Layer> layers = new ArrayList<>();
    layers.add(
        Layer.Bars.bins(
                VitalTables.hasOwnFertility(settings)
                    ? "Your table"
                    : settings.shown(VitalTables.FERTILITY),
                KinshipStyle.each(ages.length - 1, i -> ages[i]),
                KinshipStyle.each(ages.length - 1, i -> ages[i + 1]),
                KinshipStyle.each(ages.length - 1, i -> rates.published().rate(ages[i])),
                Ink.MUTED)
            .outlined());
    if (settings.get(KinshipParameters.SMOOTHING) > 0) {
      layers.add(curve("Smoothed", smoothed, Pen.of(Ink.PURPLE).dashed(Pen.Dash.DASH_DOT)));
    }
    if (settings.get(KinshipParameters.STANDARDISE)) {
      layers.add(curve("Divided by R_{0}", smoothed.times(1 / r0), Pen.of(Ink.ORANGE)));
    }
    return XyChart.of(SCHEDULE_TITLE, ageAxis().range(5, 60), rateAxis().including(0.35), layers)
        .withNote(
            "Total "
                + Numbers.fixed(smoothed.total(), 2)
                + " children; each newborn girl leaves R_{0} = "
                + Numbers.significant(r0, 3)
                + " daughters");
  }

  public static Chart simulated(EnsembleCensus result, Settings settings) {
    double women = result.exposure(Sex.FEMALE).totalFertility();
    if (!(women > 0)) {
      return KinshipStyle.notice(
          SIMULATED_TITLE,
          "no woman gave birth in the second half of the run; raise the marriage rates or the"
              + " growth");
    }
    int groups = (OLDEST - YOUNGEST) / GROUP;
    double[] middles = KinshipStyle.each(groups, i -> YOUNGEST + GROUP * (i + 0.5));
    List<Layer> layers = new ArrayList<>();
    for (Sex sex : Sex.values()) {
      double[] rates =
          KinshipStyle.each(
              groups,
              i ->
                  result.exposure(sex).fertility(YOUNGEST + GROUP * i, YOUNGEST + GROUP * (i + 1)));
      layers.add(
          new Layer.Line(KinshipStyle.PEOPLE.of(sex), middles, rates, KinshipStyle.PEN.of(sex))
              .inLegend());
    }
    // Men's published rates are scaled as their wives' have been, so that the two can be compared.
    Optional<Fertility> own = VitalTables.mensFertility(settings);
    Fertility men = own.orElse(PublishedFertility.GWEMBE_MEN);
    double scale =
        women
            / (own.isPresent()
                    ? VitalTables.fertility(settings)
                    : PublishedFertility.GWEMBE.women())
                .total();
    int[] ages = men.ages();
    layers.add(
        new Layer.Points(
            (own.isPresent() ? "Men in your table" : "Published Gwembe men (stand-in)")
                + " × "
                + Numbers.fixed(scale, 2),
            KinshipStyle.each(ages.length - 1, i -> (ages[i] + ages[i + 1]) / 2.0),
            KinshipStyle.each(ages.length - 1, i -> scale * men.rate(ages[i])),
            Ink.TEXT,
            Marker.CROSS));
    return XyChart.of(
            SIMULATED_TITLE, ageAxis().range(YOUNGEST, OLDEST), rateAxis().including(0.2), layers)
        .withNote(
            "Total "
                + Numbers.fixed(women, 2)
                + " children for women and "
                + Numbers.fixed(result.exposure(Sex.MALE).totalFertility(), 2)
                + " for men");
  }

  private static Layer curve(String name, Fertility fertility, Pen pen) {
    int[] ages = fertility.ages();
    return new Layer.Line(
            name,
            KinshipStyle.each(ages.length - 1, i -> (ages[i] + ages[i + 1]) / 2.0),
            KinshipStyle.each(ages.length - 1, i -> fertility.rate(ages[i])),
            pen)
        .inLegend();
  }

  private static Axis ageAxis() {
    return Axis.of("Age (years)").whole();
  }

  private static Axis rateAxis() {
    return Axis.of("Births a year per person").from(0);
  }
}
