package org.fahan.study.lineage;

import static org.fahan.study.rendille.RateParameters.NO;
import static org.fahan.study.rendille.RateParameters.NY1;
import static org.fahan.study.rendille.RateParameters.NY2;
import static org.fahan.study.rendille.RateParameters.P;
import static org.fahan.study.rendille.RateParameters.P_PRIME;
import static org.fahan.study.rendille.RateParameters.P_X;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fahan.model.lineage.Daughters;
import org.fahan.model.lineage.GenerationGroup;
import org.fahan.model.lineage.Outcome;
import org.fahan.model.lineage.Projection;
import org.fahan.model.lineage.Rate;
import org.fahan.model.lineage.Rates;
import org.fahan.study.Choice;
import org.fahan.study.Computation;
import org.fahan.study.Description;
import org.fahan.study.Group;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;
import org.fahan.study.rendille.RateParameters;
import org.fahan.study.rendille.Series;
import org.fahan.text.Internal;

/** The sliders of the Lineages tab. */
@Internal
public final class LineageParameters {
  /** The population at fahan 0. */
  enum Start {
    STABLE("Stable, before Sepaade"),
    EQUAL("Six equal groups"),
    TYPED("Typed numbers");

    private final String label;

    Start(String label) {
      this.label = label;
    }
  }

  static final Quantity FAHANS =
      Quantity.whole(
          Description.of(
                  "fahans",
                  "Length",
                  "How far the projection runs. A fahan is one rotation of the three lines: 42"
                      + " years.")
              .unit("fahans"),
          1,
          200,
          1,
          12);
  static final Choice<Start> START =
      Choice.of(
          Description.of(
              "start",
              "Start from",
              "The daughters of fahan 0: 100 in the stable shares of the same society without"
                  + " Sepaade, 100 in equal groups, or the numbers typed under Starting numbers."),
          Start.STABLE,
          start -> start.label);

  private static final Quantity P_Y = perLine("pY", "Early-born of Y", "p_{Y}", P);
  private static final Quantity P_Z = perLine("pZ", "Early-born of Z", "p_{Z}", P);
  private static final Quantity Q_X = perLine("pPrimeX", "Late-born of X", "p′_{X}", P_PRIME);
  private static final Quantity Q_Y = perLine("pPrimeY", "Late-born of Y", "p′_{Y}", P_PRIME);
  private static final Quantity Q_Z = perLine("pPrimeZ", "Late-born of Z", "p′_{Z}", P_PRIME);
  private static final List<Quantity> PER_LINE = List.of(P_Y, P_Z, Q_X, Q_Y, Q_Z);
  private static final List<Quantity> TYPED =
      GenerationGroup.ALL.stream().map(LineageParameters::typed).toList();

  /** Every slider that changes r*. */
  static final List<Quantity> RATES =
      Stream.concat(RateParameters.ALL.stream(), PER_LINE.stream()).toList();

  static final List<Group> GROUPS =
      List.of(
          RateParameters.MARRIAGE,
          RateParameters.FERTILITY,
          Group.of("Projection", FAHANS, START),
          new Group("Who marries young, by line", true, List.copyOf(PER_LINE)),
          new Group("Starting numbers", true, List.copyOf(TYPED)));

  /** The model at these sliders. */
  public static final Computation<Projection> PROJECTION =
      Computation.<Projection>of(
              (settings, work) -> SurveyDoubt.around(projection(settings), settings, work))
          .reading(SurveyDoubt.SHOWN, SurveyDoubt.SURVEYED, SurveyDoubt.SAMPLING);

  private LineageParameters() {}

  private static Quantity perLine(String id, String name, String symbol, Quantity leader) {
    String help =
        "The share of this group who marry young. It follows "
            + leader.description().symbol()
            + " until it is set.";
    return Quantity.following(Description.of(id, name, help).symbol(symbol), leader);
  }

  private static Quantity typed(GenerationGroup group) {
    Description description =
        Description.of(
                "start" + group.line() + (group.isLate() ? "Late" : ""),
                (group.isLate() ? "Late" : "Early") + "-born at the start",
                "Daughters of group "
                    + group.symbol()
                    + " in fahan 0, when the start is 'Typed numbers'.")
            .symbol(group.symbol())
            .unit("daughters")
            .onlyWhen(settings -> settings.get(START) == Start.TYPED);
    return Quantity.real(description, 0, 100, 1, group == GenerationGroup.X ? 100 : 0)
        .typedRange(0, 1e9);
  }

  public static Projection projection(Settings settings) {
    Rates rates = rates(settings);
    Rates without = rates.withPX(settings.get(P));
    return Projection.of(rates, without, start(settings, without), settings.count(FAHANS));
  }

  static Outcome<Daughters> start(Settings settings, Rates without) {
    return switch (settings.get(START)) {
      case STABLE -> Projection.stableStart(without);
      case EQUAL -> Outcome.of(Projection.EQUAL_START);
      case TYPED -> Outcome.of(typedStart(settings));
    };
  }

  static Rates rates(Settings settings) {
    return new Rates(
        settings.get(P_X),
        settings.get(P_Y),
        settings.get(P_Z),
        settings.get(Q_X),
        settings.get(Q_Y),
        settings.get(Q_Z),
        settings.get(NY1),
        settings.get(NY2),
        settings.get(NO));
  }

  /** The previous fahan's Z′ is taken to equal Z′. */
  private static Daughters typedStart(Settings settings) {
    double[] n = Series.of(TYPED, settings::get);
    return new Daughters(n[0], n[1], n[2], n[3], n[4], n[5], n[5]);
  }

  /** The settings without those that only shape the projection. */
  static Settings ratesOnly(Settings settings) {
    return settings.without(FAHANS, START).without(TYPED.toArray(Quantity[]::new));
  }

  /** The rates that a slider moves: its own, and those that still follow it. */
  static List<Rate> movedBy(Quantity slider, Settings settings) {
    return Arrays.stream(Rate.values())
        .filter(
            rate -> {
              Quantity own = sliderOf(rate);
              return own.equals(slider)
                  || (settings.isFollowing(own) && own.leader().equals(Optional.of(slider)));
            })
        .toList();
  }

  private static Quantity sliderOf(Rate rate) {
    return switch (rate) {
      case P_X -> P_X;
      case P_Y -> P_Y;
      case P_Z -> P_Z;
      case Q_X -> Q_X;
      case Q_Y -> Q_Y;
      case Q_Z -> Q_Z;
      case NY1 -> NY1;
      case NY2 -> NY2;
      case NO -> NO;
    };
  }
}
