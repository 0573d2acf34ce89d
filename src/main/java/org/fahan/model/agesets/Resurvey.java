package org.fahan.model.agesets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.fahan.model.RandomStreams;
import org.fahan.model.Runner;
import org.fahan.model.lineage.Characteristic;
import org.fahan.model.lineage.Rates;
import org.fahan.model.statistics.Interval;
import org.fahan.text.Internal;

/**
 * A survey drawn again many times, and the rates that each draw would have given. The women are
 * taken to be independent, and their families complete. This is ours: the papers give no error.
 */
@Internal
public record Resurvey(List<Optional<Rates>> draws) {
  /** What varies from one survey to the next. */
  public enum Sampling {
    /** Only who married young. */
    SHARES,
    /** Also how many daughters they reared, by Poisson's law, as no variance is published. */
    DAUGHTERS
  }

  /** How many surveys, of how many other and Teeria women. */
  public record Design(
      Survey survey, int women, int womenX, Sampling sampling, int surveys, long seed) {
    /** After each draw, {@code partial} is offered those so far. */
    public Resurvey run(Runner runner, Consumer<Supplier<Resurvey>> partial) {
      List<Optional<Rates>> draws = new ArrayList<>();
      runner.runs(
          surveys,
          "surveys",
          this::draw,
          rates -> {
            draws.add(rates);
            partial.accept(() -> new Resurvey(List.copyOf(draws)));
          });
      return new Resurvey(List.copyOf(draws));
    }

    private Optional<Rates> draw(int index) {
      UniformRandomProvider random = RandomStreams.forRun(seed, index + 1);
      int young = brides(women, survey.shareYoung(), random);
      int youngX = brides(womenX, survey.shareYoungX(), random);
      double share = young / (double) women;
      return survey
          .fertility()
          .map(
              fertility ->
                  new Survey(
                      daughters(fertility, young, women, random) / women,
                      daughters(fertility, youngX, womenX, random) / womenX,
                      share,
                      youngX / (double) womenX,
                      survey.firstSet()))
          .flatMap(drawn -> Calibration.atPPrime(drawn, (1 + share) / 2))
          .map(Calibration::rates)
          .optional();
    }

    private static int brides(int women, double share, UniformRandomProvider random) {
      int young = 0;
      for (int i = 0; i < women; i++) {
        young += random.nextDouble() < share ? 1 : 0;
      }
      return young;
    }

    private double daughters(
        Survey.Fertility fertility, int young, int all, UniformRandomProvider random) {
      double mean = young * fertility.ny() + (all - young) * fertility.no();
      return sampling == Sampling.SHARES || mean == 0
          ? mean
          : PoissonSampler.of(random, mean).sample();
    }
  }

  public static double growth(Rates rates) {
    return new Characteristic(rates).growthPerPeriod();
  }

  public static double growthWithout(Rates rates) {
    return growth(rates.withPX(rates.pY()));
  }

  /** The draws that could be calibrated. */
  public List<Rates> rates() {
    return draws.stream().flatMap(Optional::stream).toList();
  }

  /** The median of a figure and the middle 95% of it; NaN without any draw. */
  public Interval spread(ToDoubleFunction<Rates> figure) {
    return Interval.ofMiddle(rates().stream().mapToDouble(figure).toArray());
  }

  /** Of the draws that could be calibrated. */
  public double shareShrinking() {
    return rates().stream().mapToInt(each -> growth(each) < 0 ? 1 : 0).average().orElse(Double.NaN);
  }
}
