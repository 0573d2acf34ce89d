package org.fahan.files.demography;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A year or a run of years, as in 2012, 2010-2015 or 2010-15. */
record Period(String text, int first, int last) {
  static final Comparator<Period> ORDER =
      Comparator.comparingInt(Period::first)
          .thenComparingInt(Period::last)
          .thenComparing(Period::text);

  private static final String YEAR = "(?:1[5-9]|2[0-3])\\d\\d";

  /** R puts an X before a name that starts with a digit, and a point for its hyphen. */
  private static final Pattern RUN =
      Pattern.compile(
          "(?:(?<![A-Za-z])[XYxy])?(?<![\\d,])(?<!\\d\\.)("
              + YEAR
              + ")(?: ?(?:[-–—/._]|to) ?("
              + YEAR
              + ")|[-–/](\\d\\d)(?![-/]\\d)|\\.0+)?(?!\\d)");

  /** The HMD gives a year in which borders moved twice, as 1959- and 1959+. */
  static Optional<Period> parse(String cell) {
    Matcher run = RUN.matcher(cell);
    return run.lookingAt() && cell.substring(run.end()).matches("[-+]?")
        ? Optional.of(of(run, cell.substring(run.end())))
        : Optional.empty();
  }

  /** The period that a text mentions, if it mentions just one. */
  static Optional<Period> within(String text) {
    Set<Period> found = new HashSet<>();
    Matcher run = RUN.matcher(text);
    while (run.find()) {
      found.add(of(run, ""));
    }
    return found.size() == 1 ? found.stream().findFirst() : Optional.empty();
  }

  static String without(String text) {
    return RUN.matcher(text).replaceAll(" ");
  }

  private static Period of(Matcher run, String mark) {
    int first = Integer.parseInt(run.group(1));
    int last = run.group(2) == null ? first : Integer.parseInt(run.group(2));
    if (run.group(3) != null) {
      int years = Math.floorMod(Integer.parseInt(run.group(3)) - first, 100);
      last = years <= 25 ? first + years : first;
    }
    return new Period(
        first + (last > first ? "-" + last : "") + mark, first, Math.max(first, last));
  }

  /**
   * Those of some periods that this one picks: itself, or else any that it falls in. The year that
   * ends one period and starts the next, as 2015 in the UN's, belongs to the next.
   */
  List<Period> picks(Collection<Period> offered) {
    if (offered.contains(this)) {
      return List.of(this);
    }
    List<Period> around =
        offered.stream()
            .filter(each -> each.first <= first && last <= each.last)
            .sorted(ORDER)
            .toList();
    return around.size() == 2
            && around.get(0).last == around.get(1).first
            && around.get(0).first < first
        ? around.subList(1, 2)
        : around;
  }

  int distance(int year) {
    return Math.max(0, Math.max(first - year, year - last));
  }
}
