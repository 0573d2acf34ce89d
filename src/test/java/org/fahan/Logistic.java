package org.fahan;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import org.fahan.chart.Axis;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.Pen;
import org.fahan.chart.XyChart;
import org.fahan.study.ChartSpec;
import org.fahan.study.Choice;
import org.fahan.study.Computation;
import org.fahan.study.Description;
import org.fahan.study.FileParameter;
import org.fahan.study.Group;
import org.fahan.study.Measure;
import org.fahan.study.Page;
import org.fahan.study.Quantity;
import org.fahan.study.Reading;
import org.fahan.study.Settings;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.study.Summary;
import org.fahan.study.Work;
import org.fahan.text.Format;

/** A throwaway model, which proves that one declaration gets all that the others have. */
public final class Logistic {
  public static final Quantity RATE =
      Quantity.real(
          Description.of("rate", "Growth rate", "How fast a small population grows.")
              .symbol("r_{0}"),
          0,
          1,
          0.01,
          0.3);
  public static final Quantity LIMIT =
      Quantity.whole(Description.of("limit", "Limit", "The most people."), 10, 1000, 10, 100);
  public static final Choice<Boolean> FAULTY =
      Choice.toggle(Description.of("faulty", "Fail", "Makes the model throw."), false);
  public static final FileParameter<String> NOTES =
      new FileParameter<>(Description.of("notes", "Notes", "Any text."), 1, (name, text) -> text);
  public static final int YEARS = 20;

  /** Runs wait here, so that a test decides when each of them may end. */
  public final Map<Double, CountDownLatch> gates = new ConcurrentHashMap<>();

  public final Set<Double> cancelled = ConcurrentHashMap.newKeySet();
  public final Study<double[]> study;

  public Logistic() {
    Computation<double[]> main = Computation.of(this::grow);
    Measure<double[]> last =
        new Measure<>("last", "Final size", Format.fixed(1), sizes -> Reading.of(sizes[YEARS]));
    ChartSpec<double[]> curve =
        ChartSpec.of(
            "curve",
            "Population",
            main,
            (sizes, settings) ->
                XyChart.of(
                    "Population",
                    Axis.of("Year").whole(),
                    Axis.of("People").from(0),
                    List.of(
                        new Layer.Line(
                            settings.get(NOTES).map(FileParameter.Imported::name).orElse("People"),
                            IntStream.rangeClosed(0, YEARS).asDoubleStream().toArray(),
                            sizes,
                            Pen.of(Ink.BLUE)))));
    study =
        Study.builder(
                "logistic",
                "Logistic",
                "Growth to a limit",
                main,
                (sizes, settings) ->
                    new Summary(
                        List.of(Summary.Headline.of("people", last, sizes)),
                        "It levels off.",
                        List.of()))
            .groups(List.of(Group.of("Growth", RATE, LIMIT, FAULTY, NOTES)))
            .measures(List.of(last))
            .pages(List.of(Page.of("overview", "Overview", curve)))
            .build();
  }

  public Studies studies() {
    return new Studies(List.of(study));
  }

  public static double size(double rate, double limit, int year) {
    return limit / (1 + (limit - 1) * Math.exp(-rate * year));
  }

  private double[] grow(Settings settings, Work<double[]> work) {
    double rate = settings.get(RATE);
    CountDownLatch gate = gates.get(rate);
    try {
      if (gate != null) {
        work.progress(1, 2, "runs");
        gate.await();
      }
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
    // It finishes even when cancelled, as a model between two checks does.
    if (work.cancellation().isRequested()) {
      cancelled.add(rate);
    }
    if (settings.get(FAULTY)) {
      throw new IllegalStateException("a bug in the model");
    }
    return IntStream.rangeClosed(0, YEARS)
        .mapToDouble(year -> size(rate, settings.get(LIMIT), year))
        .toArray();
  }
}
