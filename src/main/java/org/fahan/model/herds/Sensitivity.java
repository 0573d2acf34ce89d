package org.fahan.model.herds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.fahan.model.Cancellation;
import org.fahan.model.Runner;
import org.fahan.model.statistics.Interval;
import org.fahan.model.statistics.PairedRatio;
import org.fahan.text.Internal;

/**
 * The paper's local sensitivity analysis: each parameter is lowered and raised, and every run is
 * made again with the same seed. Totals are means over all runs, so one that dies out counts as 0.
 *
 * @param <P> whatever the caller names its parameters by
 */
@Internal
public record Sensitivity<P>(
    int runs, int years, double nudge, int outgrown, List<Effect<P>> effects) {
  /** A difference is noisier than a level, so it takes this many times the design's runs. */
  private static final int RUNS_FACTOR = 5;

  /** What is counted at the last year. */
  public enum Response {
    PEOPLE,
    CATTLE,
    HERDS;

    int of(Run run) {
      return switch (this) {
        case PEOPLE -> run.people();
        case CATTLE -> run.cattle();
        case HERDS -> run.households();
      };
    }
  }

  /** The rules as they stand, and with any one parameter multiplied by a factor. */
  public record Subject<P>(Rules rules, List<P> parameters, BiFunction<P, Double, Rules> scaled) {}

  /** Relative changes in a mean; NaN if no run survives under the unchanged rules. */
  public record Effect<P>(P parameter, Response response, Interval lowered, Interval raised) {
    public double swing() {
      return Math.abs(raised.value() - lowered.value());
    }
  }

  /** One run at each set of rules: the responses in order, and how many outgrew the limit. */
  private record Trial(List<int[]> totals, int outgrown) {}

  /** Strongest first. */
  public List<Effect<P>> on(Response response) {
    return effects.stream()
        .filter(each -> each.response() == response)
        .sorted(Comparator.<Effect<P>>comparingDouble(Effect::swing).reversed())
        .toList();
  }

  /** The nudge is a fraction. After each set of runs, {@code partial} is offered those so far. */
  public static <P> Sensitivity<P> run(
      Subject<P> subject,
      double nudge,
      Design design,
      Runner runner,
      Consumer<Supplier<Sensitivity<P>>> partial) {
    List<Model> models = new ArrayList<>(List.of(new Model(subject.rules())));
    for (P parameter : subject.parameters()) {
      runner.cancellation().check();
      models.add(new Model(subject.scaled().apply(parameter, 1 - nudge)));
      models.add(new Model(subject.scaled().apply(parameter, 1 + nudge)));
    }
    Sums<P> sums = new Sums<>(subject.parameters(), design.years(), nudge);
    runner
        .eachTaking(Design.BYTES_A_RUN)
        .runs(
            RUNS_FACTOR * design.runs(),
            "sets of " + models.size() + " runs",
            index -> trial(models, design, index + 1, runner.cancellation()),
            trial -> {
              sums.add(trial);
              partial.accept(sums::result);
            });
    return sums.result();
  }

  private static Trial trial(
      List<Model> models, Design design, int number, Cancellation cancellation) {
    List<int[]> totals = new ArrayList<>();
    int outgrown = 0;
    for (Model model : models) {
      Run run = new Run(model, design.seed(), number).until(design.years(), cancellation);
      totals.add(Arrays.stream(Response.values()).mapToInt(response -> response.of(run)).toArray());
      outgrown += run.survives() && run.year() < design.years() ? 1 : 0;
    }
    return new Trial(totals, outgrown);
  }

  private static final class Sums<P> {
    private final List<P> parameters;
    private final int years;
    private final double nudge;

    /** For each set of rules after the first, and each response. */
    private final PairedRatio[][] ratios;

    private int runs;
    private int outgrown;

    Sums(List<P> parameters, int years, double nudge) {
      this.parameters = parameters;
      this.years = years;
      this.nudge = nudge;
      ratios = new PairedRatio[2 * parameters.size()][Response.values().length];
      Arrays.stream(ratios).forEach(row -> Arrays.setAll(row, response -> new PairedRatio()));
    }

    void add(Trial trial) {
      runs++;
      outgrown += trial.outgrown();
      for (int rules = 0; rules < ratios.length; rules++) {
        for (int response = 0; response < ratios[rules].length; response++) {
          ratios[rules][response].add(
              trial.totals().get(0)[response], trial.totals().get(rules + 1)[response]);
        }
      }
    }

    Sensitivity<P> result() {
      List<Effect<P>> effects = new ArrayList<>();
      for (Response response : Response.values()) {
        for (int i = 0; i < parameters.size(); i++) {
          effects.add(
              new Effect<>(
                  parameters.get(i),
                  response,
                  ratios[2 * i][response.ordinal()].change(),
                  ratios[2 * i + 1][response.ordinal()].change()));
        }
      }
      return new Sensitivity<>(runs, years, nudge, outgrown, List.copyOf(effects));
    }
  }
}
