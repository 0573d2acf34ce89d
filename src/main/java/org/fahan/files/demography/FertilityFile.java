package org.fahan.files.demography;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fahan.files.demography.Heading.Kind;
import org.fahan.model.kinship.BySex;
import org.fahan.model.kinship.Fertility;
import org.fahan.model.kinship.Sex;

/** A user's fertility table: women's rates and, for comparison only, men's if it has them. */
public record FertilityFile(Fertility women, Optional<Fertility> men) {
  public static final int MOST_MEGABYTES = 2;

  private static final String EXAMPLE = "'age,asfr'";
  private static final BySex<Integer> OLDEST_PARENT = new BySex<>(100, 65);
  private static final int YOUNGEST_PARENT = 10;
  private static final int CHILDBEARING_FROM = 15;
  private static final int CHILDBEARING_TO = 50;

  /** No population's peak is lower, per thousand; nor higher, per hundred. */
  private static final double LOWEST_PEAK = 50;

  private static final Pattern COUNTS =
      Pattern.compile(".*(births|population|number|count|exposure).*");

  /** Throws {@link BadInput} with the line and the cause. */
  public static FertilityFile read(String name, String text) {
    Sheet sheet = Sheet.of(name, text, EXAMPLE);
    Map<Optional<Sex>, Series> bySex = sheet.read(columns(sheet));
    Series women = bySex.getOrDefault(Optional.of(Sex.FEMALE), bySex.get(Optional.<Sex>empty()));
    if (women == null) {
      throw sheet.refusal(
          bySex.isEmpty()
              ? "there are no figures under these column names."
              : "there are no rates for women. Men's fertility is simulated, not read.");
    }
    return new FertilityFile(
        schedule(sheet, women, Sex.FEMALE),
        Optional.ofNullable(bySex.get(Optional.of(Sex.MALE)))
            .map(men -> schedule(sheet, men, Sex.MALE)));
  }

  private static List<Heading> columns(Sheet sheet) {
    Header header = sheet.header();
    // Ecologists, and the paper, write fertility as m(x).
    for (Kind kind : List.of(Kind.FX, Kind.MX, Kind.UNNAMED)) {
      if (!header.all(kind).isEmpty()) {
        return header.all(kind);
      }
    }
    List<Heading> others =
        header.all(Kind.OTHER).stream().filter(each -> !each.text().isEmpty()).toList();
    if (others.size() == 1
        && header.headings().stream().noneMatch(Heading::holdsFigures)
        && !COUNTS.matcher(Words.plain(others.get(0).text())).matches()) {
      return others;
    }
    throw sheet.refusal(
        "no column says that it holds rates of fertility. Name the columns as in " + EXAMPLE + ".");
  }

  private static Fertility schedule(Sheet sheet, Series series, Sex sex) {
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
    double per = per(sheet, series, from + peak);
    return new Fertility(
        IntStream.rangeClosed(from, series.filled())
            .map(row -> row == from ? series.age(row) : series.end(row - 1))
            .toArray(),
        Arrays.stream(figures).map(figure -> figure / per).toArray());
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
  private static double per(Sheet sheet, Series series, int peakRow) {
    double peak = series.number(peakRow);
    OptionalDouble stated = series.per();
    if (stated.isEmpty() && peak > 1) {
      stated = Words.per(sheet.header().title());
    }
    if (stated.isEmpty() && peak > 1 && peak < LOWEST_PEAK) {
      throw series.impossible(
          peakRow,
          "is too high for a rate per person, and low for one per thousand. Name the unit, as in"
              + " 'asfr per 1000'.");
    }
    double per = stated.orElse(peak > 1 ? 1000 : 1);
    if (peak > per) {
      throw series.impossible(peakRow, "is more than one birth a year for each person.");
    }
    if (per > 1 && peak < 1) {
      throw series.impossible(
          peakRow,
          "is the highest rate, and looks like one per person. Take the unit out of the name.");
    }
    return per;
  }
}
