package org.fahan.study.herds;

import static org.fahan.study.herds.OverviewPage.column;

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
import org.fahan.study.ChartSpec;
import org.fahan.study.Choice;
import org.fahan.study.Description;
import org.fahan.study.Page;
import org.fahan.study.Quantity;
import org.fahan.study.Reading;
import org.fahan.study.herds.Sensitivity.Effect;
import org.fahan.study.herds.Sensitivity.Response;
import org.fahan.text.Numbers;

/** The tornado chart. */
final class SensitivityPage {
  private static final Choice<Response> RESPONSE =
      Choice.of(
          Description.of("response", "Effect on", "What is counted at the last year."),
          Response.CATTLE,
          response -> response.title);

  static final Page PAGE =
      Page.of(
              "sensitivity",
              "Sensitivity",
              ChartSpec.of(
                  "tornado",
                  "What matters most",
                  Sensitivity.COMPUTATION,
                  (result, settings) -> tornado(result, settings.get(RESPONSE))))
          .withControls(RESPONSE, Sensitivity.NUDGE);

  private SensitivityPage() {}

  static Chart tornado(Sensitivity result, Response response) {
    String what = response.title.toLowerCase(Locale.ROOT);
    String title = "What matters most for the number of " + what;
    List<Effect> effects = result.on(response);
    if (effects.get(0).raised() instanceof Reading.Undefined undefined) {
      return Words.notice(title, undefined.reason());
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

  static String name(Quantity parameter) {
    return parameter.equals(Details.CALF_MORTALITY)
        ? "Calf mortality alone"
        : parameter.description().name();
  }

  private static List<Layer> bars(
      String name, List<Effect> effects, Function<Effect, Reading> side, boolean raised) {
    List<Reading.Value> changes =
        effects.stream().map(side).map(Reading.Value.class::cast).toList();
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
