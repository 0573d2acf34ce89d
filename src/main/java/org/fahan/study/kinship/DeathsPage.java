package org.fahan.study.kinship;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.fahan.chart.Axis;
import org.fahan.chart.Chart;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.Pen;
import org.fahan.chart.XyChart;
import org.fahan.model.kinship.BySex;
import org.fahan.model.kinship.Indepth;
import org.fahan.model.kinship.LifeTable;
import org.fahan.model.kinship.ModelPattern;
import org.fahan.model.kinship.Sex;
import org.fahan.model.kinship.experiment.VitalRates;
import org.fahan.study.ChartSpec;
import org.fahan.study.Computation;
import org.fahan.study.Page;
import org.fahan.study.Settings;
import org.fahan.study.vital.PopulationFiles;
import org.fahan.study.vital.VitalTables;
import org.fahan.text.Numbers;

/** The life table in use, beside one with or without malaria at the same life expectancy. */
final class DeathsPage {
  private static final String RATES_TITLE = "Death rates by age";
  private static final String SURVIVAL_TITLE = "Survivors by age";
  private static final int OLDEST = 90;

  private static final int[] GROUPS = ModelPattern.ages();

  private static final Computation<ComparedTables> COMPARISON =
      Computation.of((settings, work) -> ComparedTables.of(settings));

  static final ChartSpec<ComparedTables> RATES =
      ChartSpec.of("death-rates", RATES_TITLE, COMPARISON, DeathsPage::rates);
  static final ChartSpec<ComparedTables> SURVIVAL =
      ChartSpec.of("survivorship", SURVIVAL_TITLE, COMPARISON, DeathsPage::survival);

  static final Page PAGE = Page.of("deaths", "Deaths", RATES, SURVIVAL);

  private DeathsPage() {}

  /** Pattern 2 is set against pattern 1, and everything else against pattern 2. */
  record ComparedTables(VitalRates own, String ownName, BySex<LifeTable> other, String otherName) {
    static ComparedTables of(Settings settings) {
      Optional<BySex<LifeTable>> file = VitalTables.ownLifeTables(settings);
      Indepth pattern = settings.get(VitalTables.PATTERN);
      Indepth against = file.isEmpty() && pattern == Indepth.TWO ? Indepth.ONE : Indepth.TWO;
      return new ComparedTables(
          KinshipComputations.rates(settings),
          file.isPresent() ? "your table" : name(pattern),
          file.map(
                  own ->
                      BySex.each(
                          sex ->
                              against
                                  .of(sex)
                                  .at(VitalTables.E0.slider().clamp(own.of(sex).lifeExpectancy()))))
              .orElseGet(() -> against.at(VitalTables.lifeExpectancy(settings))),
          name(against));
    }

    private static String name(Indepth pattern) {
      return pattern == Indepth.ONE
          ? "malaria"
          : pattern == Indepth.TWO ? "no malaria" : "pattern " + pattern.number();
    }

    List<Layer> lines(double[] ages, Function<LifeTable, double[]> values) {
      List<Layer> layers = new ArrayList<>();
      for (boolean inUse : new boolean[] {true, false}) {
        for (Sex sex : Sex.values()) {
          LifeTable table = inUse ? own.table(sex) : other.of(sex);

          Pen pen = inUse ? KinshipStyle.PEN.of(sex).wide(3) : KinshipStyle.PEN.of(sex).wide(1.3);
          layers.add(
              new Layer.Line(
                      (sex == Sex.MALE ? "Males, " : "Females, ") + (inUse ? ownName : otherName),
                      ages,
                      values.apply(table),
                      inUse ? pen : new Pen(Ink.TEXT, pen.dash(), pen.width(), 0.8))
                  .inLegend());
        }
      }
      return layers;
    }
  }

  private static Chart rates(ComparedTables comparison, Settings settings) {
    if (!PopulationFiles.simulates(settings)) {
      return KinshipStyle.notice(RATES_TITLE, KinshipMeasures.FROM_FILE);
    }
    return XyChart.of(
            RATES_TITLE,
            ageAxis(),
            Axis.of("Deaths a year per 1,000")
                .scale(Axis.Scale.LOG_OR_LINEAR)
                .from(0)
                .including(1, 300),
            comparison.lines(
                KinshipStyle.each(GROUPS.length - 1, i -> (GROUPS[i] + GROUPS[i + 1]) / 2.0),
                DeathsPage::perThousand))
        .withNote(
            "Life expectancy "
                + bySex(sex -> Numbers.fixed(comparison.own().table(sex).lifeExpectancy(), 1)));
  }

  private static Chart survival(ComparedTables comparison, Settings settings) {
    if (!PopulationFiles.simulates(settings)) {
      return KinshipStyle.notice(SURVIVAL_TITLE, KinshipMeasures.FROM_FILE);
    }
    List<Layer> layers =
        comparison.lines(
            KinshipStyle.each(OLDEST + 1, age -> age),
            table -> KinshipStyle.each(OLDEST + 1, table::survival));
    layers.add(Layer.Rule.atX("Age 15", VitalRates.BOYHOOD));
    return XyChart.of(
            SURVIVAL_TITLE,
            ageAxis(),
            Axis.of("Share of newborns still alive").percent().range(0, 1),
            layers)
        .withNote(
            "Alive at 15: "
                + bySex(sex -> Numbers.percent(comparison.own().survivingChildhood(sex), 1)));
  }

  private static String bySex(Function<Sex, String> figure) {
    return figure.apply(Sex.MALE) + " for males, " + figure.apply(Sex.FEMALE) + " for females";
  }

  /** In the model tables' age groups, since a small population's single years are mostly noise. */
  private static double[] perThousand(LifeTable table) {
    return KinshipStyle.each(
        GROUPS.length - 1, i -> 1000 * table.centralRate(GROUPS[i], GROUPS[i + 1]));
  }

  private static Axis ageAxis() {
    return Axis.of("Age (years)").whole().range(0, OLDEST);
  }
}
