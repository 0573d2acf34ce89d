package org.fahan.study.herds;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.fahan.chart.Axis;
import org.fahan.chart.Ink;
import org.fahan.chart.Notice;
import org.fahan.model.herds.Ensemble;
import org.fahan.text.Internal;

/** The colours, axes and stand-ins that several charts share. */
@Internal
public final class HerdCharts {
  public static final Ink CATTLE = Ink.ORANGE;
  public static final Ink PEOPLE = Ink.BLUE;

  private HerdCharts() {}

  public static Axis years(Ensemble ensemble) {
    return Axis.of("Year").whole().range(0, ensemble.years());
  }

  public static <T> double[] column(List<T> rows, ToDoubleFunction<T> of) {
    return rows.stream().mapToDouble(of).toArray();
  }

  /** Says why there is no chart, and how to get one. */
  public static Notice notice(String title, String reason) {
    String wayOut =
        reason.startsWith(HerdPhrases.NO_SURVIVOR)
            ? HerdPhrases.TRY_SURVIVING
            : reason.equals(HerdPhrases.ALL_OUTGREW)
                ? "Try fewer Years, or Reset."
                : "Set Model to Coupled.";
    return new Notice(title, "Nothing to show: " + reason + ". " + wayOut);
  }
}
