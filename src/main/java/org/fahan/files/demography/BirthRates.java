package org.fahan.files.demography;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fahan.model.kinship.BySex;
import org.fahan.model.kinship.Fertility;
import org.fahan.model.kinship.Sex;
import org.fahan.text.BadInput;
import org.fahan.text.Numbers;

/** Makes the fertility of one place and year from its rates or its counts, and checks it. */
final class BirthRates {
  private static final BySex<Integer> OLDEST_PARENT = new BySex<>(100, 65);
  private static final int YOUNGEST_PARENT = 10;
  private static final int CHILDBEARING_FROM = 15;
  private static final int CHILDBEARING_TO = 50;
  private static final double LOWEST_TFR = 0.6;
  private static final double HIGHEST_TFR = 11;

  /** No population's peak is lower, per thousand; nor higher, per hundred. */
  private static final double LOWEST_PEAK = 50;

  private static final Pattern SHARES =
      Pattern.compile("(?i).*(percent|pasfr|share|proportion|distribution|%).*");

  private static final Pattern DAUGHTERS = Pattern.compile("(?i).*(daughters|female births).*");
  private static final double BIRTHS_A_DAUGHTER = 2.05;

  private final Schedule schedule;
  private final List<String> warnings = new ArrayList<>();

  private BirthRates(Schedule schedule) {
    this.schedule = schedule;
  }

  static Extract.Finding<FertilityFile> of(Schedule schedule) {
    return new BirthRates(schedule).find();
  }

  private Extract.Finding<FertilityFile> find() {
    List<Kind> sources = schedule.sources();
    if (sources.isEmpty()) {
      throw schedule.refusal(
          "there are no rates of fertility, and no births, under these column names.");
    }
    Kind kind = sources.get(0);
    Series series =
        womens(kind)
            .orElseThrow(
                () ->
                    schedule.refusal(
                        "there are no rates for women. Men's fertility is simulated, not read."));
    Fertility women = rates(series, Sex.FEMALE);
    // Births "of males" are sons, not fathers' children.
    Optional<Fertility> men =
        schedule
            .series(kind, Optional.of(Sex.MALE))
            .filter(each -> kind != Kind.BIRTHS)
            .map(each -> rates(each, Sex.MALE));
    double total = women.total();
    OptionalDouble stated = schedule.corrections().total();
    if (stated.isPresent()) {
      women = women.times(stated.getAsDouble() / total);
      men = men.map(each -> each.times(stated.getAsDouble() / total));
    } else if (kind != Kind.BIRTHS && DAUGHTERS.matcher(series.name()).matches()) {
      women = women.times(BIRTHS_A_DAUGHTER);
      warnings.add("The rates count daughters, so 105 sons were added for every 100 of them.");
    } else if (kind != Kind.BIRTHS && sources.contains(Kind.BIRTHS)) {
      compareWithCounts(total);
    }
    checkSense(women);
    return new Extract.Finding<>(
        new FertilityFile(women, men),
        (kind == Kind.BIRTHS ? "births and women" : "rates")
            + (stated.isPresent() ? ", scaled to your total" : ""),
        Optional.empty(),
        schedule.worded(warnings));
  }

  private Optional<Series> womens(Kind kind) {
    Optional<Sex> female = Optional.of(Sex.FEMALE);
    if (kind != Kind.BIRTHS) {
      return schedule.series(kind, female).or(() -> schedule.series(kind, Optional.empty()));
    }
    Optional<Series> all = schedule.series(kind, Optional.empty());
    if (all.isEmpty() && schedule.sexes(kind).size() > 1) {
      warnings.add(
          "Only births marked female are counted. If those are daughters, the sons are missing.");
    }
    return all.or(() -> schedule.series(kind, female))
        .map(births -> schedule.rates(births, female));
  }

  private void compareWithCounts(double total) {
    try {
      double counted =
          womens(Kind.BIRTHS).map(each -> rates(each, Sex.FEMALE).total()).orElse(total);
      if (Math.abs(counted - total) > 0.03 * total) {
        warnings.add(
            "The births and women disagree with the rates, which are used: total fertility "
                + Numbers.fixed(counted, 2)
                + " against "
                + Numbers.fixed(total, 2)
                + ".");
      }
    } catch (BadInput e) {
      if (!schedule.sexes(Kind.PEOPLE).isEmpty()) {
        warnings.add(
            "The births and women make no schedule, so the rates could not be checked against"
                + " them.");
      }
    }
  }

  private void checkSense(Fertility women) {
    double total = women.total();
    int[] ages = women.ages();
    if (total < LOWEST_TFR || total > HIGHEST_TFR) {
      warnings.add(
          "A total fertility of "
              + Numbers.significant(total, 3)
              + " children is implausible. Check that these are births a year, and their unit.");
    } else if (ages[ages.length - 1] > CHILDBEARING_TO
        && women.rate(CHILDBEARING_TO) > women.rate(25)) {
      warnings.add("Women have more births at 50 than at 25. Check which column holds the rates.");
    } else if (ages[0] > 20 || ages[ages.length - 1] < 40) {
      warnings.add(
          "The rates cover only ages "
              + ages[0]
              + " to "
              + (ages[ages.length - 1] - 1)
              + ", so there are no births at others.");
    }
  }

  private Fertility rates(Series series, Sex sex) {
    series.checkGroups();
    int from = firstFilled(series, sex);
    double[] figures = IntStream.range(from, series.filled()).mapToDouble(series::number).toArray();
    int peak =
        IntStream.range(0, figures.length)
            .reduce((a, b) -> figures[b] > figures[a] ? b : a)
            .orElseThrow();
    if (figures.length < 2 || figures[peak] == 0) {
      throw series.refusal(from, "a schedule needs two age groups or more, and some births.");
    }
    for (int row = from; row < series.filled(); row++) {
      if (figures[row - from] > 0
          && (series.end(row) <= YOUNGEST_PARENT || series.age(row) >= OLDEST_PARENT.of(sex))) {
        throw series.impossible(
            row, "gives births at age " + series.age(row) + ". Is this a table of fertility?");
      }
    }
    double sum = Arrays.stream(figures).sum();
    int[] ages =
        IntStream.rangeClosed(from, series.filled())
            .map(row -> row == from ? series.age(row) : series.end(row - 1))
            .toArray();
    if (sex == Sex.FEMALE && areShares(series, sum, figures[peak])) {
      if (schedule.corrections().total().isEmpty()) {
        throw series.refusal(
            from,
            "the figures sum to "
                + (sum > 2 ? "100" : "100%")
                + ": they are shares of births, and hold no level of fertility."
                + schedule.subject().adviseColumns("give the total, as in \"tfr=3.5\""));
      }
      return new Fertility(
          ages,
          IntStream.range(0, figures.length)
              .mapToDouble(i -> figures[i] / sum / (ages[i + 1] - ages[i]))
              .toArray());
    }
    double per = per(series, from + peak);
    return new Fertility(ages, Arrays.stream(figures).map(figure -> figure / per).toArray());
  }

  /**
   * Rates in five-year groups may sum to 1 by chance, so there it takes a word or a sign to tell.
   */
  private boolean areShares(Series series, double sum, double peak) {
    if (Math.abs(sum - 100) <= 0.35) {
      return series.per().orElse(100) == 100 && peak > 1;
    }
    boolean said =
        SHARES
            .matcher(
                series.name()
                    + " "
                    + schedule.file()
                    + " "
                    + schedule.about().title()
                    + series.entries().get(0).text())
            .matches();
    if (Math.abs(sum - 1) < 0.0005 && !said && schedule.corrections().total().isEmpty()) {
      warnings.add(
          "The rates sum to exactly 1. If they are shares of births, their level is wrong.");
    }
    return Math.abs(sum - 1) <= 0.0035 && said;
  }

  /**
   * A blank at either end means no births, unless it falls in women's usual years of childbearing.
   */
  private static int firstFilled(Series series, Sex sex) {
    int first = -1;
    for (int row = 0; row < series.entries().size(); row++) {
      if (!series.entries().get(row).isMissing()) {
        first = first < 0 ? row : first;
      } else if (sex == Sex.FEMALE
          && series.end(row) > CHILDBEARING_FROM
          && series.age(row) < CHILDBEARING_TO) {
        throw series.refusal(
            row,
            "the rate at age " + series.age(row) + " is missing. Write 0 if there are no births.");
      }
    }
    return first;
  }

  /** The unit: as the column says, or as the highest rate shows. */
  private double per(Series series, int peakRow) {
    double peak = series.number(peakRow);
    OptionalDouble stated = series.per();
    if (stated.isEmpty() && peak > 1) {
      stated = Words.per(schedule.about().title());
    }
    if (stated.isEmpty() && peak > 1 && peak < LOWEST_PEAK) {
      throw series.impossible(
          peakRow,
          "is too high for a rate per person, and low for one per thousand."
              + schedule.subject().adviseColumns("name the unit, as in \"per 1000\""));
    }
    double per = stated.orElse(peak > 1 ? 1000 : 1);
    if (peak > per) {
      throw series.impossible(peakRow, "is more than one birth a year for each person.");
    }
    if (per > 1 && peak < 1) {
      throw series.impossible(
          peakRow,
          "is the highest rate, and looks like one per person."
              + schedule.subject().adviseColumns("\"per 1\" if it is"));
    }
    return per;
  }
}
