package org.fahan.study.agesets;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fahan.model.agesets.Chronicle;
import org.fahan.model.agesets.Counterfactual;
import org.fahan.model.agesets.Custom;
import org.fahan.model.agesets.Society;
import org.fahan.model.agesets.Survival;
import org.fahan.study.Choice;
import org.fahan.study.Computation;
import org.fahan.study.Description;
import org.fahan.study.Group;
import org.fahan.study.Page;
import org.fahan.study.Parameter;
import org.fahan.study.Provenance;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;
import org.fahan.study.rendille.RateParameters;
import org.fahan.text.Internal;

/** The sliders of the Age sets tab. */
@Internal
public final class AgeSetParameters {
  private static final int MOST_PERIODS = 600;
  private static final String TABLE_1 = "Kang and Engineer (2006), Table 1";
  private static final String OUR_RULE =
      "the paper's simulation program has this option but gives no equations";

  static final Quantity START =
      Quantity.whole(
              Description.of(
                      "sepaadeStart",
                      "Sepaade begins",
                      "The custom delays every wedding from this year on. Type a year, or the"
                          + " number of its 14-year period: period 5 opens in 1825.")
                  .from(Provenance.PAPER, TABLE_1),
              1,
              40,
              1,
              Chronicle.SEPAADE_BEGAN)
          .typedRange(1, 200)
          .shownAs(period -> Chronicle.opening((int) period), Chronicle::nextToMarry);
  static final Quantity END =
      Quantity.whole(
              Description.of(
                  "sepaadeEnd",
                  "Sepaade ends",
                  "Weddings are free of the custom from this year on. Type a year, or the number of"
                      + " its 14-year period. It was abolished in 1998, in period 17."),
              1,
              40,
              1,
              17)
          .typedRange(1, MOST_PERIODS)
          .startingAtWord("never")
          .shownAs(period -> Chronicle.endYear((int) period), Chronicle::nextToMarry);
  public static final Quantity PERIODS =
      Quantity.whole(
              Description.of(
                      "periods",
                      "Length",
                      "How many 14-year periods are run. Period 0 opens in 1755.")
                  .unit("periods"),
              1,
              120,
              1,
              30)
          .typedRange(1, MOST_PERIODS);
  static final Quantity BLOCKING_SHARE =
      Quantity.real(
          Description.of(
                  "blockingShare",
                  "Elders needed to block",
                  "The share of the elders that can block a decision.")
              .from(
                  Provenance.ASSUMED,
                  "the paper says only that decisions need a very large majority"),
          0,
          1,
          0.01,
          1.0 / 3);

  static final Quantity SEX_RATIO =
      Quantity.real(
          Description.of("sexRatio", "Sons per daughter", "Sons reared for each daughter reared.")
              .symbol("g"),
          0.5,
          1.5,
          0.01,
          1);
  private static final Quantity CLIMBING =
      share(
          "climbing",
          "Late-born sons who climb",
          "The share of late-born sons who join the set above their age mates', and so stay in"
              + " their father's line. Elders put it below 5%.",
          0);
  private static final Quantity EMIGRATION =
      share(
          "emigration",
          "Sons who emigrate",
          "The share of sons who leave before they become warriors.",
          0);
  private static final Quantity SURVIVAL =
      share(
          "survival",
          "Survival per period",
          "The chance of living from one period of life to the next. Below 1, the daughters per"
              + " mother are read as gross: those of a mother who survives.",
          1);
  private static final List<Quantity> SURVIVAL_STEPS =
      IntStream.range(1, Survival.PERIODS_OF_LIFE)
          .mapToObj(AgeSetParameters::survivalStep)
          .toList();

  /** The control of the pages that show one period. */
  static final Quantity PERIOD =
      Quantity.whole(
              Description.of(
                  "period",
                  "Period from",
                  "The year that opens the 14-year period in the picture. Press play to watch the"
                      + " sets move through the grades."),
              0,
              MOST_PERIODS,
              1,
              6)
          .shownAs(period -> Chronicle.opening((int) period), Chronicle::periodOf);

  public static final Choice<Boolean> AVERAGED =
      Choice.toggle(
          Description.of(
              "averaged",
              "Average wives over a fahan",
              "Each line marries once in three periods, so its count of wives jumps up and down."
                  + " Switch this off to see single periods, as the paper draws them."),
          true);

  static final List<Group> GROUPS =
      List.of(
          RateParameters.MARRIAGE,
          RateParameters.FERTILITY,
          Group.of("History", START, END, PERIODS),
          Group.of("Men and votes", SEX_RATIO, BLOCKING_SHARE),
          Group.advanced("Climbing and emigration", CLIMBING, EMIGRATION),
          new Group(
              "Survival",
              true,
              Stream.<Parameter<?>>concat(Stream.of(SURVIVAL), SURVIVAL_STEPS.stream()).toList()));

  /** The model at these sliders. */
  static final Computation<Counterfactual> RUN = Computation.of((settings, work) -> run(settings));

  static final Page.Extent<Counterfactual> PERIODS_RUN =
      new Page.Extent<>(PERIOD, RUN, (run, settings) -> new Quantity.Range(0, run.periods()));

  private AgeSetParameters() {}

  private static Quantity share(String id, String name, String help, double neutral) {
    return Quantity.real(
        Description.of(id, name, help).from(Provenance.EXTENSION, OUR_RULE), 0, 1, 0.01, neutral);
  }

  private static Quantity survivalStep(int age) {
    return Quantity.following(
        Description.of(
                "survival" + age,
                "From life period " + age + " to " + (age + 1),
                "Survival over this one step. It follows 'Survival per period' until it is set.")
            .from(Provenance.EXTENSION, OUR_RULE),
        SURVIVAL);
  }

  private static Counterfactual run(Settings settings) {
    return Counterfactual.of(society(settings), settings.count(PERIODS));
  }

  static int shownPeriod(Settings settings) {
    return Math.min(settings.count(PERIODS), settings.count(PERIOD));
  }

  public static Society society(Settings settings) {
    return new Society(
        RateParameters.rates(settings),
        new Custom(
            settings.count(START), settings.isWord(END) ? Custom.NEVER : settings.count(END)),
        settings.get(SEX_RATIO),
        new Survival(SURVIVAL_STEPS.stream().map(settings::get).toList()),
        settings.get(CLIMBING),
        settings.get(EMIGRATION));
  }
}
