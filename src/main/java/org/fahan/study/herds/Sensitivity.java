package org.fahan.study.herds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.fahan.model.Cancellation;
import org.fahan.model.herds.Model;
import org.fahan.model.herds.Run;
import org.fahan.study.Computation;
import org.fahan.study.Description;
import org.fahan.study.Quantity;
import org.fahan.study.Reading;
import org.fahan.study.Settings;
import org.fahan.study.Work;

/**
 * The paper's local sensitivity analysis: each parameter is lowered and raised, and every run is
 * made again with the same seed. Totals are means over all runs, so one that dies out counts as 0.
 */
record Sensitivity(int runs, int years, double nudge, int outgrown, List<Effect> effects) {
  /** The paper's nine, and the mortality of calves alone, which its text singles out. */
  static final List<Quantity> PARAMETERS =
      List.of(
          Inputs.CALVING,
          Inputs.CATTLE_MORTALITY,
          Inputs.STARTING_HERD,
          Inputs.BIRTH,
          Inputs.HUMAN_MORTALITY,
          Inputs.TERMS_OF_TRADE,
          Inputs.NEED,
          Inputs.LABOUR_COST,
          Inputs.MILK_PER_COW,
          Details.CALF_MORTALITY);

  /** A difference is noisier than a level, so it takes more runs than the side panel's. */
  private static final int RUNS_FACTOR = 5;

  static final Quantity NUDGE =
      Quantity.real(
          Description.of("nudge", "Change each by", "How far each parameter is lowered and raised.")
              .unit("%"),
          1,
          20,
          1,
          5);

  static final Computation<Sensitivity> COMPUTATION =
      Computation.<Sensitivity>of(Sensitivity::run)
          .reading(NUDGE)
          .narrowedBy(Presets::forComparison)
          .slow();

  /** What is counted at the last year. */
  enum Response {
    PEOPLE("People"),
    CATTLE("Cattle"),
    HERDS("Herds");

    final String title;

    Response(String title) {
      this.title = title;
    }

    int of(Run run) {
      return this == PEOPLE ? run.people() : this == CATTLE ? run.cattle() : run.households();
    }
  }

  /** Relative changes in a mean, with 95% intervals. */
  record Effect(Quantity parameter, Response response, Reading lowered, Reading raised) {
    double swing() {
      return Math.abs(raised.number().orElse(0) - lowered.number().orElse(0));
    }
  }

  /** One run at each set of rules: the responses in order, and how many outgrew the limit. */
  private record Trial(List<int[]> totals, int outgrown) {}

  /** Strongest first. */
  List<Effect> on(Response response) {
    return effects.stream()
        .filter(each -> each.response() == response)
        .sorted(Comparator.comparingDouble(Effect::swing).reversed())
        .toList();
  }

  static Sensitivity run(Settings settings, Work<Sensitivity> work) {
    double nudge = settings.get(NUDGE) / 100;
    List<Model> models = new ArrayList<>(List.of(new Model(RulesReader.read(settings))));
    for (Quantity parameter : PARAMETERS) {
      work.cancellation().check();
      models.add(new Model(RulesReader.read(settings, parameter, 1 - nudge)));
      models.add(new Model(RulesReader.read(settings, parameter, 1 + nudge)));
    }
    int years = settings.count(Inputs.YEARS);
    Sums sums = new Sums(years, nudge);
    work.atMost(Ensembles.MOST_AT_ONCE)
        .runs(
            RUNS_FACTOR * settings.count(Inputs.RUNS),
            "sets of " + models.size() + " runs",
            index -> trial(models, settings.seed(), index + 1, years, work.cancellation()),
            trial -> {
              sums.add(trial);
              work.partial(sums::result);
            });
    return sums.result();
  }

  private static Trial trial(
      List<Model> models, long seed, int number, int years, Cancellation cancellation) {
    List<int[]> totals = new ArrayList<>();
    int outgrown = 0;
    for (Model model : models) {
      Run run = new Run(model, seed, number).until(years, cancellation);
      totals.add(Arrays.stream(Response.values()).mapToInt(response -> response.of(run)).toArray());
      outgrown += run.survives() && run.year() < years ? 1 : 0;
    }
    return new Trial(totals, outgrown);
  }

  private static final class Sums {
    private final int years;
    private final double nudge;

    /** For each set of rules after the first, and each response. */
    private final PairedRatio[][] ratios =
        new PairedRatio[2 * PARAMETERS.size()][Response.values().length];

    private int runs;
    private int outgrown;

    Sums(int years, double nudge) {
      this.years = years;
      this.nudge = nudge;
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

    Sensitivity result() {
      List<Effect> effects = new ArrayList<>();
      for (Response response : Response.values()) {
        for (int i = 0; i < PARAMETERS.size(); i++) {
          effects.add(
              new Effect(
                  PARAMETERS.get(i),
                  response,
                  ratios[2 * i][response.ordinal()].change(),
                  ratios[2 * i + 1][response.ordinal()].change()));
        }
      }
      return new Sensitivity(runs, years, nudge, outgrown, List.copyOf(effects));
    }
  }
}
