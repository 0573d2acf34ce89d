package org.fahan.model.kinship.experiment;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.fahan.model.Runner;
import org.fahan.model.kinship.Population;
import org.fahan.model.kinship.Sex;
import org.fahan.model.kinship.census.Counted;
import org.fahan.model.kinship.census.CousinRule;
import org.fahan.model.kinship.census.Kindred;
import org.fahan.model.kinship.census.Sampling;

/** One counted ego's cousins under every definition. It is small, as there may be a million. */
public final class EgoCousins {
  private static final int RULES = CousinRule.values().length;
  private static final int WAYS = Counted.values().length;

  private final int id;
  private final int[] counts = new int[Sex.values().length * WAYS * RULES];

  private EgoCousins(Population population, int ego) {
    id = population.id().applyAsInt(ego);
    for (Sex side : Sex.values()) {
      Kindred kindred = new Kindred(population.people(), ego, side);
      for (Counted counted : Counted.values()) {
        System.arraycopy(kindred.cousins(counted), 0, counts, place(side, counted), RULES);
      }
    }
  }

  /**
   * Hands on each run's egos in the order of their ids. They are those of the ensemble's census.
   */
  public static void count(
      Ensemble ensemble, Sampling sampling, Runner runner, Consumer<List<EgoCousins>> eachRun) {
    ensemble.each(
        runner,
        (population, random) ->
            Arrays.stream(sampling.draw(population.people(), random))
                .mapToObj(
                    ego -> {
                      runner.cancellation().check();
                      return new EgoCousins(population, ego);
                    })
                .sorted(Comparator.comparingInt(EgoCousins::id))
                .toList(),
        eachRun);
  }

  public int id() {
    return id;
  }

  public int cousins(Sex side, Counted counted, CousinRule rule) {
    return counts[place(side, counted) + rule.ordinal()];
  }

  private static int place(Sex side, Counted counted) {
    return (side.ordinal() * WAYS + counted.ordinal()) * RULES;
  }
}
