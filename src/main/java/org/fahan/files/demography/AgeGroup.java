package org.fahan.files.demography;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fahan.text.Numbers;

/**
 * An age as a table writes it: 5, 1-4, &lt;1 or 85+.
 *
 * @param last the upper age if one is written, which tables use for the last age or the next
 */
record AgeGroup(int first, OptionalInt last, boolean open) {
  static final int OLDEST = 130;

  /** From here a number is no mistyped age, but a year in a footnote. */
  private static final int YEAR_OF_A_DATE = 1000;

  private static final String NUMBER = "(\\d{1,3})(?:[.,]0+)?";

  private static final Pattern RANGE =
      Pattern.compile(NUMBER + " ?(?:-+|to|t|bis|a|\\.\\.+|_) ?" + NUMBER);
  private static final Pattern RANGE_IN_NAME =
      Pattern.compile("(?:\\D*|.*\\p{L}\\D*)(\\d\\d?) ?[-–_] ?(\\d\\d?)(?:\\D.*)?");
  private static final Pattern BRACKETS = Pattern.compile("\\[(\\d{1,3})[,;] ?(\\d{1,3})[)\\]]");
  private static final Pattern UNDER = Pattern.compile("(?:<|under|less than|below) ?" + NUMBER);
  private static final Pattern OPEN =
      Pattern.compile(
          "(?:>=|≥) ?(\\d{1,3})|(\\d{1,3}) ?(?:\\+|-|plus|(?:and|or|&)"
              + " (?:over|older|above|more|up))");
  private static final List<String> MONTHS =
      List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
  private static final Pattern DATE =
      Pattern.compile("(\\d\\d?)[-. ]+([a-z]{3})(?:-\\d{4})?|([a-z]{3})[-. ]+(\\d\\d?)");

  private static final Pattern BELOW = Pattern.compile(Words.known("under"));
  private static final Pattern UPWARD = Pattern.compile(Words.known("and-over"));
  private static final Pattern OPENING =
      Pattern.compile(
          "\\d+|" + Words.known("before-an-age") + "|" + BELOW.pattern() + "|" + UPWARD.pattern());
  private static final Pattern NO_YEARS = Pattern.compile(Words.known("not-years"));
  private static final int MOST_WORDS = 8;

  static Optional<AgeGroup> parse(String cell) {
    return inUsualForm(cell).or(() -> byItsNumbers(cell));
  }

  /**
   * One number or two, whatever few words stand round them. A number that comes after an unknown
   * word, as in "Table 1", is no age.
   */
  private static Optional<AgeGroup> byItsNumbers(String cell) {
    List<String> words =
        cell.length() > 60 || cell.matches("[-−+].*|.*(\\d[.,/:]\\d|[%‰=]).*")
            ? List.of()
            : Words.of(cell);
    int[] numbers =
        words.stream()
            .filter(word -> word.matches("\\d{1,3}"))
            .mapToInt(Integer::parseInt)
            .toArray();
    List<String> rest = words.stream().filter(word -> !word.matches("\\d{1,3}")).toList();
    if (numbers.length == 0
        || numbers.length > 2
        || rest.isEmpty()
        || words.size() > MOST_WORDS
        || numbers[0] > OLDEST
        || !OPENING.matcher(words.get(0)).matches()
        || rest.stream()
            .anyMatch(word -> word.matches(".*\\d.*") || NO_YEARS.matcher(word).matches())) {
      return Optional.empty();
    }
    boolean below =
        cell.contains("<") || rest.stream().anyMatch(word -> BELOW.matcher(word).matches());
    if (numbers.length == 2) {
      return range(numbers[0], numbers[1] - (below ? 1 : 0));
    }
    if (below && !words.get(0).matches("\\d+")) {
      return range(Math.max(0, numbers[0] - 5), numbers[0] - 1);
    }
    // "Alter" before a number is the age, and after it "older".
    return from(
        numbers[0],
        cell.contains("+")
            || words.stream()
                .skip(words.get(0).equals("alter") ? 1 : 0)
                .anyMatch(word -> UPWARD.matcher(word).matches()));
  }

  static Optional<AgeGroup> inUsualForm(String cell) {
    if (!cell.isEmpty() && cell.length() < 4 && cell.chars().allMatch(c -> c >= '0' && c <= '9')) {
      return from(Integer.parseInt(cell), false);
    }
    String text =
        Words.plain(cell)
            .replaceAll("[\\p{Pd}−]", "-")
            .replaceAll("^['=\"]+|\"$|^ages? ?|(?<![a-z]) ?(years?|yrs?|y)\\b", "")
            // The codes of Eurostat and the WHO: Y_LT1, Y15-19, Y_GE85, AGE85PLUS.
            .replaceFirst("^(agegroup_)?(y_?|years|age_?|a|_)?(?=\\d|lt\\d|ge\\d)", "")
            .replaceFirst("^lt(?=\\d)", "<")
            .replaceFirst("^ge(?=\\d)", ">=")
            .replaceFirst("(?<=\\d) (and|or) (under|younger|less)$|^(<=|≤) ?(?=\\d)", "")
            .replace("okt", "oct")
            .replace("mai", "may")
            .strip();
    double plain = Numbers.parse(text).orElse(-1);
    return from((int) plain, false)
        .filter(
            age ->
                age.first == plain && plain >= 0 && plain < YEAR_OF_A_DATE && !text.startsWith("+"))
        .or(() -> read(text, RANGE, AgeGroup::fromBounds))
        .or(() -> read(text, BRACKETS, AgeGroup::fromBounds))
        .or(() -> read(text, UNDER, AgeGroup::fromLimit))
        .or(
            () ->
                read(
                    text, OPEN, found -> from(number(found, found.group(1) == null ? 2 : 1), true)))
        .or(() -> read(text, DATE, AgeGroup::fromDate));
  }

  /** The age of a column, whose name may be "15-19", "ASFR 15-19" or, from R, "X15.19". */
  static Optional<AgeGroup> inHeading(String name) {
    return parse(name)
        .or(
            () ->
                Optional.of(name)
                    .filter(text -> text.matches("(?i)(x|age|asfr|f|[qmlpf]x)[ _.]?\\d.*"))
                    .flatMap(text -> parse(text.replaceFirst("^\\D+", "").replace('.', '-'))))
        .or(
            () ->
                Optional.of(RANGE_IN_NAME.matcher(name))
                    .filter(Matcher::matches)
                    .flatMap(AgeGroup::fromBounds))
        .filter(age -> age.first <= OLDEST);
  }

  /** The plainest way to write it, which {@link #ofText} reads. */
  String text() {
    return first + (open ? "+" : last.isPresent() ? "-" + last.getAsInt() : "");
  }

  static AgeGroup ofText(String text) {
    int dash = text.indexOf('-');
    boolean open = text.endsWith("+");
    return new AgeGroup(
        Integer.parseInt(text.substring(0, dash >= 0 ? dash : text.length() - (open ? 1 : 0))),
        dash >= 0
            ? OptionalInt.of(Integer.parseInt(text.substring(dash + 1)))
            : OptionalInt.empty(),
        open);
  }

  /** How many years it is written to span; an open group spans more than any other. */
  int span() {
    return open ? OLDEST : last.orElse(first) - first;
  }

  private static Optional<AgeGroup> read(
      String text, Pattern form, Function<Matcher, Optional<AgeGroup>> meaning) {
    return Optional.of(form.matcher(text)).filter(Matcher::matches).flatMap(meaning);
  }

  private static Optional<AgeGroup> from(int first, boolean open) {
    return Optional.of(new AgeGroup(first, OptionalInt.empty(), open));
  }

  private static Optional<AgeGroup> fromBounds(Matcher bounds) {
    return range(number(bounds, 1), number(bounds, 2));
  }

  /** Life tables start with "under 1", and fertility tables write 15–19 as "under 20". */
  private static Optional<AgeGroup> fromLimit(Matcher limit) {
    return range(Math.max(0, number(limit, 1) - 5), number(limit, 1) - 1);
  }

  /** Spreadsheets turn 1-4, 5-9 and 10-14 into dates such as 04-Jan, which keep both numbers. */
  private static Optional<AgeGroup> fromDate(Matcher date) {
    boolean dayFirst = date.group(1) != null;
    int day = number(date, dayFirst ? 1 : 4);
    int month = MONTHS.indexOf(date.group(dayFirst ? 2 : 3)) + 1;
    return month == 0 ? Optional.empty() : range(Math.min(day, month), Math.max(day, month));
  }

  private static Optional<AgeGroup> range(int first, int last) {
    return first <= last
        ? Optional.of(new AgeGroup(first, OptionalInt.of(last), false))
        : Optional.empty();
  }

  private static int number(Matcher found, int group) {
    return Integer.parseInt(found.group(group));
  }
}
