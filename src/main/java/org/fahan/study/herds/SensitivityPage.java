package org.fahan.study.herds;

import static org.fahan.study.herds.HerdCharts.column;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fahan.chart.Axis;
import org.fahan.chart.Chart;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.Pen;
import org.fahan.chart.XyChart;
import org.fahan.model.herds.Sensitivity;
import org.fahan.model.herds.Sensitivity.Effect;
import org.fahan.model.herds.Sensitivity.Response;
import org.fahan.model.statistics.Interval;
import org.fahan.study.ChartSpec;
import org.fahan.study.Choice;
import org.fahan.study.Computation;
import org.fahan.study.Description;
import org.fahan.study.Page;
import org.fahan.study.Quantity;
import org.fahan.study.Reading;
import org.fahan.study.Settings;
import org.fahan.study.Work;
import org.fahan.text.Internal;
import org.fahan.text.Numbers;

/** The tornado chart. */
@Internal
public final class SensitivityPage {
  /** The paper's nine, and the mortality of calves alone, which its text singles out. */
  private static final List<Quantity> PARAMETERS =
      List.of(
          HerdParameters.CALVING,
          HerdParameters.CATTLE_MORTALITY,
          HerdParameters.STARTING_HERD,
          HerdParameters.BIRTH,
          HerdParameters.HUMAN_MORTALITY,
          HerdParameters.TERMS_OF_TRADE,
          HerdParameters.NEED,
          HerdParameters.LABOUR_COST,
          HerdParameters.MILK_PER_COW,
          HerdAdvancedParameters.CALF_MORTALITY);

  private static final Quantity NUDGE =
      Quantity.real(
          Description.of(
                  "nudge", "Per cent change", "How far each parameter is lowered and raised.")
              .unit("%"),
          1,
          20,
          1,
          5);

  static final Computation<Sensitivity<Quantity>> SENSITIVITY =
      Computation.<Sensitivity<Quantity>>of(SensitivityPage::run)
          .reading(NUDGE)
          .narrowedBy(HerdPresets::forComparison)
          .slow();

  private static final Choice<Response> RESPONSE =
      Choice.of(
          Description.of("response", "Effect on", "What is counted at the last year."),
          Response.CATTLE,
          HerdPhrases::title);

  static final Page PAGE =
      Page.of(
              "sensitivity",
              "Sensitivity",
              ChartSpec.of(
                  "tornado",
                  "What matters most",
                  SENSITIVITY,
                  (result, settings) -> tornado(result, settings.get(RESPONSE))))
          .withControls(RESPONSE, NUDGE);

  private SensitivityPage() {}

  public static Sensitivity<Quantity> run(Settings settings, Work<Sensitivity<Quantity>> work) {
    return Sensitivity.run(
        new Sensitivity.Subject<>(
            RulesReader.read(settings),
            PARAMETERS,
            (parameter, factor) -> RulesReader.read(settings, parameter, factor)),
        settings.get(NUDGE) / 100,
        HerdComputations.design(settings),
        work.runner(),
        work::partial);
  }

  public static Chart tornado(Sensitivity<Quantity> result, Response response) {
    String what = HerdPhrases.title(response).toLowerCase(Locale.ROOT);
    String title = "What matters most for the number of " + what;
    List<Effect<Quantity>> effects = result.on(response);
    if (Double.isNaN(effects.get(0).raised().value())) {
      return HerdCharts.notice(title, HerdPhrases.NO_SURVIVOR);
    }
    String by = " by " + Numbers.significant(100 * result.nudge(), 3) + "%";
    List<Layer> layers = new ArrayList<>();
    layers.addAll(bars("Lowered" + by, effects, Effect::lowered, false));
    layers.addAll(bars("Raised" + by, effects, Effect::raised, true));
    layers.add(new Layer.Rule("", true, 0, Pen.thin(Ink.TEXT)));
    return XyChart.of(
            title,
            Axis.of("Change in mean " + what + " at year " + result.years() + ", over all runs")
                .percent(),
            Axis.categories("", effects.stream().map(each -> name(each.parameter())).toList()),
            layers)
        .withNote(
            Numbers.count(result.runs(), "coupled run")
                + " for each bar, with 95% intervals. "
                + (result.outgrown() > 0
                    ? Numbers.count(result.outgrown(), "run")
                        + " outgrew the limit, and count as they stopped."
                    : "The paper finds cattle fertility and calf mortality the strongest."));
  }

  public static String name(Quantity parameter) {
    return parameter.equals(HerdAdvancedParameters.CALF_MORTALITY)
        ? "Calf mortality alone"
        : parameter.description().name();
  }

  private static List<Layer> bars(
      String name,
      List<Effect<Quantity>> effects,
      Function<Effect<Quantity>, Interval> side,
      boolean raised) {
    List<Reading.Value> changes =
        effects.stream().map(side).map(Reading::of).map(Reading.Value.class::cast).toList();
    double[] rows =
        IntStream.range(0, effects.size())
            .mapToDouble(row -> row + (raised ? 0.19 : -0.19))
            .toArray();
    Layer.Bars bars =
        Layer.Bars.of(
                name,
                rows,
                0.38,
                column(changes, Reading.Value::value),
                raised ? Ink.ORANGE : Ink.BLUE)
            .sideways();
    return List.of(
        raised ? bars : bars.outlined(),
        new Layer.Intervals(
            name + ", 95% interval",
            rows,
            column(changes, Reading.Value::low),
            column(changes, Reading.Value::high),
            Ink.TEXT,
            true));
  }
}
