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
import org.fahan.files.demography.FertilityFile;
import org.fahan.model.kinship.Fertility;
import org.fahan.model.kinship.Sex;
import org.fahan.study.ChartSpec;
import org.fahan.study.Settings;
import org.fahan.text.Numbers;

/** Women's fertility as it is put in, and both sexes' as it comes out. */
final class FertilityCharts {
  private static final String SCHEDULE_TITLE = "Women's fertility, as put in";
  private static final String SIMULATED_TITLE = "Fertility, as it comes out";
  private static final int YOUNGEST = 10;
  private static final int OLDEST = 80;
  private static final int GROUP = 5;

  static final ChartSpec<Rates> SCHEDULE =
      ChartSpec.of("fertility", SCHEDULE_TITLE, Rates.LIVE, FertilityCharts::schedule);
  static final ChartSpec<Outcome> SIMULATED =
      ChartSpec.of(
          "simulated-fertility", SIMULATED_TITLE, Outcome.MAIN, FertilityCharts::simulated);

  private FertilityCharts() {}

  static Chart schedule(Rates rates, Settings settings) {
    if (!Inputs.simulates(settings)) {
      return Look.notice(SCHEDULE_TITLE, Measures.FROM_FILE);
    }
    Fertility smoothed = rates.society().fertility();
    double r0 = rates.society().netReproduction();
    int[] ages = rates.published().ages();
    List<Layer> layers = new ArrayList<>();
    layers.add(
        Layer.Bars.bins(
                settings.isSet(Inputs.FERTILITY_TABLE)
                    ? "Your table"
                    : settings.shown(Inputs.FERTILITY),
                Look.each(ages.length - 1, i -> ages[i]),
                Look.each(ages.length - 1, i -> ages[i + 1]),
                Look.each(ages.length - 1, i -> rates.published().rate(ages[i])),
                Ink.MUTED)
            .outlined());
    if (settings.get(Inputs.SMOOTHING) > 0) {
      layers.add(curve("Smoothed", smoothed, Pen.of(Ink.PURPLE).dashed(Pen.Dash.DASH_DOT)));
    }
    if (settings.get(Inputs.STANDARDISE)) {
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

  static Chart simulated(Outcome outcome, Settings settings) {
    double women = outcome.exposure(Sex.FEMALE).totalFertility();
    if (!(women > 0)) {
      return Look.notice(SIMULATED_TITLE, "no woman gave birth in the second half of the run");
    }
    int groups = (OLDEST - YOUNGEST) / GROUP;
    double[] middles = Look.each(groups, i -> YOUNGEST + GROUP * (i + 0.5));
    List<Layer> layers = new ArrayList<>();
    for (Sex sex : Sex.values()) {
      double[] rates =
          Look.each(
              groups,
              i ->
                  outcome
                      .exposure(sex)
                      .fertility(YOUNGEST + GROUP * i, YOUNGEST + GROUP * (i + 1)));
      layers.add(new Layer.Line(Look.PEOPLE.of(sex), middles, rates, Look.PEN.of(sex)).inLegend());
    }
    // Men's published rates are scaled as their wives' have been, so that the two can be compared.
    Optional<FertilityFile> own =
        settings.content(Inputs.FERTILITY_TABLE).filter(file -> file.men().isPresent());
    Fertility men = own.flatMap(FertilityFile::men).orElse(Schedule.GWEMBE_MEN);
    double scale = women / own.map(FertilityFile::women).orElse(Schedule.GWEMBE.women()).total();
    int[] ages = men.ages();
    layers.add(
        new Layer.Points(
            (own.isPresent() ? "Men in your table" : "Published Gwembe men (stand-in)")
                + " × "
                + Numbers.fixed(scale, 2),
            Look.each(ages.length - 1, i -> (ages[i] + ages[i + 1]) / 2.0),
            Look.each(ages.length - 1, i -> scale * men.rate(ages[i])),
            Ink.TEXT,
            Marker.CROSS));
    return XyChart.of(
            SIMULATED_TITLE, ageAxis().range(YOUNGEST, OLDEST), rateAxis().including(0.2), layers)
        .withNote(
            "Total "
                + Numbers.fixed(women, 2)
                + " children for women and "
                + Numbers.fixed(outcome.exposure(Sex.MALE).totalFertility(), 2)
                + " for men");
  }

  private static Layer curve(String name, Fertility fertility, Pen pen) {
    int[] ages = fertility.ages();
    return new Layer.Line(
            name,
            Look.each(ages.length - 1, i -> (ages[i] + ages[i + 1]) / 2.0),
            Look.each(ages.length - 1, i -> fertility.rate(ages[i])),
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
