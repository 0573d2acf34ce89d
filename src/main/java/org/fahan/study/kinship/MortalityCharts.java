package org.fahan.study.kinship;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fahan.chart.Axis;
import org.fahan.chart.Chart;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.Pen;
import org.fahan.chart.XyChart;
import org.fahan.files.demography.LifeTableFile;
import org.fahan.model.kinship.BySex;
import org.fahan.model.kinship.LifeTable;
import org.fahan.model.kinship.ModelPattern;
import org.fahan.model.kinship.Sex;
import org.fahan.study.ChartSpec;
import org.fahan.study.Computation;
import org.fahan.study.Settings;
import org.fahan.text.Numbers;

/** The life table in use, beside one with or without malaria at the same life expectancy. */
final class MortalityCharts {
  private static final String RATES_TITLE = "Death rates by age";
  private static final String SURVIVAL_TITLE = "Survivors by age";
  private static final int OLDEST = 90;
  private static final double TOO_FEW = 0.001;
  private static final int[] GROUPS = ModelPattern.ages();

  private static final Computation<Comparison> COMPARISON =
      Computation.of((settings, work) -> Comparison.of(settings));

  static final ChartSpec<Comparison> RATES =
      ChartSpec.of("death-rates", RATES_TITLE, COMPARISON, MortalityCharts::rates);
  static final ChartSpec<Comparison> SURVIVAL =
      ChartSpec.of("survivorship", SURVIVAL_TITLE, COMPARISON, MortalityCharts::survival);

  private MortalityCharts() {}

  /** Pattern 2 is set against pattern 1, and everything else against pattern 2. */
  record Comparison(Rates own, String ownName, BySex<LifeTable> other, String otherName) {
    static Comparison of(Settings settings) {
      Optional<LifeTableFile> file = settings.content(Inputs.LIFE_TABLE);
      Indepth pattern = settings.get(Inputs.PATTERN);
      Indepth against = file.isEmpty() && pattern == Indepth.TWO ? Indepth.ONE : Indepth.TWO;
      return new Comparison(
          Rates.of(settings),
          file.isPresent() ? "your table" : name(pattern),
          file.map(
                  own ->
                      BySex.each(
                          sex ->
                              against
                                  .of(sex)
                                  .at(
                                      Inputs.E0
                                          .slider()
                                          .clamp(own.tables().of(sex).lifeExpectancy()))))
              .orElseGet(() -> Rates.modelTables(settings, against)),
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

          Pen pen = inUse ? Look.PEN.of(sex).wide(3) : Look.PEN.of(sex).wide(1.3);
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

  private static Chart rates(Comparison comparison, Settings settings) {
    if (!Inputs.simulates(settings)) {
      return Look.notice(RATES_TITLE, Measures.FROM_FILE);
    }
    return XyChart.of(
            RATES_TITLE,
            ageAxis(),
            Axis.of("Deaths a year per 1,000")
                .scale(Axis.Scale.LOG_OR_LINEAR)
                .from(0)
                .including(1, 300),
            comparison.lines(
                Look.each(GROUPS.length - 1, i -> (GROUPS[i] + GROUPS[i + 1]) / 2.0),
                MortalityCharts::perThousand))
        .withNote(
            "Life expectancy "
                + bySex(sex -> Numbers.fixed(comparison.own().table(sex).lifeExpectancy(), 1)));
  }

  private static Chart survival(Comparison comparison, Settings settings) {
    if (!Inputs.simulates(settings)) {
      return Look.notice(SURVIVAL_TITLE, Measures.FROM_FILE);
    }
    List<Layer> layers =
        comparison.lines(
            Look.each(OLDEST + 1, age -> age), table -> Look.each(OLDEST + 1, table::survival));
    layers.add(Layer.Rule.atX("Age 15", Rates.BOYHOOD));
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
    return Look.each(
        GROUPS.length - 1,
        i -> {
          double alive = table.survival(GROUPS[i]);
          double years =
              IntStream.range(GROUPS[i], GROUPS[i + 1])
                  .mapToDouble(age -> table.survival(age + 0.5))
                  .sum();
          return alive < TOO_FEW
              ? Double.NaN
              : 1000 * (alive - table.survival(GROUPS[i + 1])) / years;
        });
  }

  private static Axis ageAxis() {
    return Axis.of("Age (years)").whole().range(0, OLDEST);
  }
}
