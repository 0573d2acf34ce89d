package org.fahan.study.rendille;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.fahan.chart.Chart;
import org.fahan.chart.Notice;
import org.fahan.model.lineage.Assumption;
import org.fahan.model.lineage.Characteristic;
import org.fahan.model.lineage.Outcome;
import org.fahan.model.lineage.Rates;
import org.fahan.model.lineage.Trend;
import org.fahan.study.Preset;
import org.fahan.study.Reading;
import org.fahan.study.Summary;
import org.fahan.text.Format;
import org.fahan.text.Internal;
import org.fahan.text.Numbers;

/** The sentences and warnings that the Rendille studies share. */
public final class Wording {
  public static final Format GROWTH = Format.signedPercent(1);

  private Wording() {}

  public static Reading reading(Outcome<Double> outcome) {
    return outcome.either(value -> Reading.of(value.doubleValue()), Reading.Undefined::new);
  }

  /** The chart, or a notice of why there is none. */
  public static <T> Chart chartOf(String title, Outcome<T> outcome, Function<T, Chart> draw) {
    return outcome.either(
        draw, reason -> new Notice(title, "Not defined, because " + reason + "."));
  }

  /** Long-run growth per period, in the same words in both tabs. */
  @Internal
  public static Summary.Headline growth(String label, Characteristic f) {
    String text =
        switch (f.trend()) {
          case GROWING -> "Grows " + size(f.growthPerPeriod());
          case STEADY -> f.growsEverMoreSlowly() ? "Grows ever slower" : "No growth";
          case DECLINING -> "Shrinks " + size(f.growthPerPeriod());
        };
    return new Summary.Headline(label, text, Reading.of(f.growthPerPeriod()), GROWTH);
  }

  /** What the custom does to long-run growth, without a full stop. */
  public static String effectOnGrowth(Characteristic with, Characteristic without) {
    double now = with.growthPerPeriod();
    double before = without.growthPerPeriod();
    if (with.rStar() == 0) {
      return "No line reproduces: no daughters are left after a few fahans";
    }
    if (with.rates().equals(without.rates())) {
      return "Without the custom of waiting (Sepaade), the population " + trend(with);
    }
    String cause =
        with.rates().pX() < without.rates().pX()
            ? "Making daughters marry late (Sepaade)"
            : "Teeria daughters marrying earlier than others";
    boolean alike =
        with.trend() == without.trend()
            && with.growsEverMoreSlowly() == without.growsEverMoreSlowly();
    if (alike && size(now).equals(size(before))) {
      return cause + " leaves the trend as it is: the population " + trend(with);
    }
    if (!alike) {
      return cause
          + " turns "
          + noun(without)
          + " into "
          + noun(with)
          + (with.trend() == Trend.STEADY ? "" : " every 14 years");
    }
    String verb = Math.abs(now) < Math.abs(before) ? " slows " : " speeds up ";
    return cause
        + verb
        + (now > 0 ? "growth" : "the decline")
        + " from "
        + size(before)
        + " to "
        + size(now)
        + " every 14 years";
  }

  private static String trend(Characteristic f) {
    return switch (f.trend()) {
      case GROWING -> "grows by " + size(f.growthPerPeriod()) + " every 14 years";
      case STEADY -> f.growsEverMoreSlowly() ? "grows ever more slowly" : "has no long-run growth";
      case DECLINING -> "declines by " + size(f.growthPerPeriod()) + " every 14 years";
    };
  }

  private static String noun(Characteristic f) {
    return switch (f.trend()) {
      case GROWING -> "growth of " + size(f.growthPerPeriod());
      case STEADY -> f.growsEverMoreSlowly() ? "ever slower growth" : "no long-run growth";
      case DECLINING -> "a decline of " + size(f.growthPerPeriod());
    };
  }

  private static String size(double growth) {
    return Numbers.percent(Math.abs(growth), 1);
  }

  /**
   * One warning for all the assumptions that these rates break, if they break any. The society
   * without Sepaade is the papers' own baseline, so its p_X breaks none.
   */
  public static Optional<String> brokenAssumptions(Rates rates) {
    List<String> breaches =
        Assumption.brokenBy(rates).stream()
            .filter(each -> each != Assumption.SEPAADE_HOLDS_MOST_BACK || rates.pX() != rates.pY())
            .map(Wording::breach)
            .toList();
    return breaches.isEmpty()
        ? Optional.empty()
        : Optional.of(String.join("; ", breaches) + ": outside the paper's assumptions.");
  }

  /** The same, but a breach that comes with one of a paper's own examples is laid at its door. */
  @Internal
  public static Optional<String> brokenAssumptions(Rates rates, List<Preset> examples) {
    boolean example =
        examples.stream()
            .map(each -> RateParameters.rates(each.settings()))
            .anyMatch(
                each ->
                    each.ny1() == rates.ny1()
                        && each.ny2() == rates.ny2()
                        && each.no() == rates.no()
                        && Assumption.brokenBy(each).equals(Assumption.brokenBy(rates)));
    return brokenAssumptions(rates)
        .map(warning -> example ? "As in the paper's own example, " + warning : warning);
  }

  private static String breach(Assumption assumption) {
    return switch (assumption) {
      case SEPAADE_HOLDS_MOST_BACK -> "p_{X} is above 0.4";
      case OTHERS_MARRY_YOUNG -> "p is below 0.8";
      case LATE_BORN_MARRY_YOUNGER -> "p′ is below p";
      case MOST_BIRTHS_ARE_EARLY -> "n^{y}_{1} is below n^{y}_{2}";
      case SOME_BIRTHS_ARE_LATE -> "n^{y}_{2} is 0";
      case YOUNG_BRIDES_REAR_MORE -> "n^{o} is above n^{y}_{1} + n^{y}_{2}";
      case OLD_BRIDES_CATCH_UP -> "n^{o} is below n^{y}_{2}";
      case LATE_BORN_DO_NOT_MULTIPLY -> "n^{y}_{2}·p′ is above 1";
    };
  }
}
