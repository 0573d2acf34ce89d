package org.fahan.files.demography;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Gives each column its part, by its name where that is plain and by its shape where it is not. */
final class Roles {
  private static final Pattern CODE =
      Pattern.compile(
          "(?i).*(code|iso\\d?|fips|level|country|region|state|area|geo|location|variant|scenario|parity).*|(.*["
              + " _])?(id|e0)|(?-i:.*[a-z]I[Dd])");
  private static final Pattern NAMES_MEASURES =
      Pattern.compile("(?i).*(measure|indic|variable|statistic|element|function|series|gho).*");

  private final Header header;
  private final Sample sample;
  private final Corrections corrections;
  private final List<Heading> headings;

  private Roles(Header header, Sample sample, Corrections corrections) {
    this.header = header;
    this.sample = sample;
    this.corrections = corrections;
    headings = new ArrayList<>(header.headings());
  }

  /**
   * Columns that are still of the kind {@code OTHER} hold figures that nothing names.
   *
   * @param whole whether the sample is all of the table
   */
  static List<Heading> of(Header header, Sample sample, Corrections corrections, boolean whole) {
    Roles roles = new Roles(header, sample, corrections);
    roles.findSex();
    roles.findMeasure();
    roles.findPeriod();
    roles
        .open()
        .filter(each -> !sample.isNumeric(each.column()))
        .toList()
        .forEach(roles::judgeWords);
    List<Integer> words = roles.columns(Kind.LABEL);
    roles.open().toList().forEach(each -> roles.judgeNumbers(each, words));
    if (whole && !sample.repeatsAnAge(roles.columns(Kind.SEX, Kind.MEASURE))) {
      roles.keepOneSchedule();
    }
    return roles.headings;
  }

  /** The columns whose part is still to be found. */
  private Stream<Heading> open() {
    return headings.stream()
        .filter(each -> !header.across().containsKey(each.column()) && !corrections.covers(each))
        .filter(each -> each.is(Kind.OTHER) || isMisnamed(each));
  }

  /** As a column "Population" of countries, or "Life expectancy" of a model table's levels. */
  private boolean isMisnamed(Heading heading) {
    int column = heading.column();
    return heading.holdsFigures()
        && (!header.agesRunDown()
            || sample.holdsOnly(column, cell -> !Cells.isFigure(cell) && !heading.is(Kind.QX))
            || (heading.is(Kind.EX)
                && sample.hasSeveralAges()
                && !sample.isMerged(column)
                && !sample.isConstant(column)
                && sample.holdsThroughAges(column)));
  }

  private List<Integer> columns(Kind... kinds) {
    return headings.stream()
        .filter(each -> List.of(kinds).contains(each.kind()))
        .map(Heading::column)
        .toList();
  }

  private void set(Heading heading, Kind kind) {
    headings.set(heading.column(), heading.as(kind));
  }

  /** Of two columns "sex", a code and a word, the word is read. */
  private void findSex() {
    List<Heading> named = header.all(Kind.SEX);
    Optional<Heading> found =
        named.stream()
            .filter(corrections::covers)
            .findFirst()
            .or(() -> Stream.concat(named.stream(), open()).filter(this::holdsSexes).findFirst())
            .or(() -> named.stream().findFirst())
            .or(() -> header.all(Kind.UNNAMED).stream().filter(this::isYesOrNo).findFirst());
    named.forEach(each -> set(each, Kind.SPARE));
    found.ifPresent(each -> set(each, Kind.SEX));
  }

  private boolean holdsSexes(Heading heading) {
    return sample.holdsOnly(heading.column(), cell -> SexCodes.word(cell).isPresent())
        && (heading.is(Kind.SEX)
            || sample.values(heading.column()).stream()
                .anyMatch(cell -> cell.length() > 1 && Words.sex(Words.of(cell)).isPresent()));
  }

  /** A column "male" of noughts and ones. */
  private boolean isYesOrNo(Heading heading) {
    return heading.sex().isPresent()
        && !corrections.covers(heading)
        && sample.holdsOnly(heading.column(), cell -> SexCodes.yes(cell).isPresent());
  }

  private void findMeasure() {
    boolean named =
        headings.stream()
            .anyMatch(
                each ->
                    each.is(Kind.MEASURE)
                        || (each.holdsFigures() && !each.is(Kind.UNNAMED) && !isMisnamed(each)));
    if (!named) {
      open()
          .filter(
              each ->
                  (!sample.isNumeric(each.column()) && !CODE.matcher(each.text()).matches())
                      || NAMES_MEASURES.matcher(each.text()).matches())
          .filter(
              each ->
                  measures(each) > 0
                      && (2 * measures(each) >= sample.values(each.column()).size()
                          || NAMES_MEASURES.matcher(each.text()).matches()))
          .max(Comparator.comparingLong(this::measures))
          .ifPresent(each -> set(each, Kind.MEASURE));
    }
  }

  private long measures(Heading heading) {
    return sample.values(heading.column()).stream()
        .limit(100)
        .map(corrections::measure)
        .filter(each -> each.holdsFigures() && !each.is(Kind.UNNAMED))
        .count();
  }

  private void findPeriod() {
    List<Heading> named = header.all(Kind.PERIOD);
    Optional<Heading> found =
        named.stream()
            .filter(corrections::covers)
            .findFirst()
            .or(
                () ->
                    named.stream()
                        .filter(
                            each ->
                                sample.holdsOnly(
                                    each.column(), cell -> Period.within(cell).isPresent()))
                        .findFirst())
            .or(() -> open().filter(this::holdsPeriods).findFirst());
    for (Heading each : named) {
      boolean repeats =
          found.isPresent() && sample.follows(each.column(), List.of(found.get().column()));
      set(each, repeats ? Kind.SPARE : Kind.LABEL);
    }
    found.ifPresent(each -> set(each, Kind.PERIOD));
  }

  private boolean holdsPeriods(Heading heading) {
    return !CODE.matcher(heading.text()).matches()
        && sample.holdsOnly(heading.column(), cell -> Period.parse(cell).isPresent())
        && ignoresAge(heading.column());
  }

  private boolean ignoresAge(int column) {
    return sample.holdsThroughAges(column) || sample.recursAtEachAge(column);
  }

  private void judgeWords(Heading heading) {
    int column = heading.column();
    boolean label =
        sample.values(column).isEmpty()
            ? CODE.matcher(heading.text()).matches()
            : ignoresAge(column)
                && (sample.isConstant(column)
                    || !sample.follows(column, columns(Kind.SEX, Kind.MEASURE)));
    boolean flag =
        sample.holdsOnly(column, cell -> cell.matches("(?i)true|false"))
            && sample.follows(column, columns(Kind.PERIOD));
    set(heading, label && !flag && !isTwin(heading) ? Kind.LABEL : Kind.SPARE);
  }

  private void judgeNumbers(Heading heading, List<Integer> words) {
    int column = heading.column();
    List<Integer> known = new ArrayList<>(words);
    known.addAll(columns(Kind.SEX, Kind.MEASURE, Kind.PERIOD));
    boolean follows = sample.follows(column, known);
    if (isTwin(heading)) {
      set(heading, Kind.SPARE);
    } else if (!header.agesRunDown()
        || (CODE.matcher(heading.text()).matches() && ignoresAge(column))
        || (sample.hasSeveralAges() && (follows || sample.holdsThroughAges(column)))) {
      boolean code =
          sample.holdsOnly(column, cell -> cell.matches("\\d+")) && sample.follows(column, words);
      set(
          heading,
          code || !follows || (CODE.matcher(heading.text()).matches() && sample.isConstant(column))
              ? Kind.LABEL
              : Kind.SPARE);
    }
  }

  /** As "SexID" beside "Sex", or "AgeGrpSpan" beside "AgeGrp". */
  private boolean isTwin(Heading heading) {
    String name = Words.plain(heading.text());
    return columns(Kind.AGE, Kind.SEX, Kind.MEASURE, Kind.PERIOD).stream()
        .flatMap(column -> Words.of(headings.get(column).text()).stream().limit(1))
        .anyMatch(word -> word.length() > 2 && word.matches("\\D+") && name.startsWith(word));
  }

  /**
   * Where no age comes twice, nothing tells schedules apart: a cohort's years, say, only follow it.
   */
  private void keepOneSchedule() {
    for (int column : columns(Kind.LABEL, Kind.PERIOD)) {
      if (!sample.isConstant(column) && !corrections.covers(headings.get(column))) {
        set(headings.get(column), Kind.SPARE);
      }
    }
  }
}
