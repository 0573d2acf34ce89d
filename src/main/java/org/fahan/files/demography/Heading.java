package org.fahan.files.demography;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fahan.model.kinship.Sex;

/**
 * What a column's name says of it.
 *
 * @param per how many people its rates are for, if it says
 * @param doubt how much of the name is unexplained; of two columns of a kind, the plainer is used
 */
record Heading(
    int column,
    String text,
    Kind kind,
    Optional<Sex> sex,
    Optional<Period> period,
    OptionalDouble per,
    int doubt) {
  private static final Pattern AGE =
      Pattern.compile(
          "(exact |start |lower |mothers? (s )?|maternal )?"
              + "("
              + Words.known("age")
              + "|age(group|grp|start|grpstart|groupstart))("
              + " (groups?|grp|class|interval|range|band|start|from|lower|x|n|in|years?|yrs?|of|mother|woman|women|"
              + Words.known("age-detail")
              + "))*");

  /** DemoKin writes survival and fertility of females and males as pf, pm, ff and fm. */
  private static final Pattern INITIALS = Pattern.compile("([pqf])([fm])");

  static Heading of(int column, String text) {
    Optional<Period> period = Period.within(text);
    List<String> words =
        Words.of(
            INITIALS.matcher(text).matches()
                ? text.charAt(0) + "x " + text.charAt(1)
                : Period.without(text));
    String joined = String.join(" ", words);
    Optional<Sex> sex = joined.matches("(n )?[mf] x") ? Optional.empty() : Words.sex(words);
    List<String> rest =
        words.stream().filter(word -> sex.isEmpty() || Words.sex(word).isEmpty()).toList();
    OptionalDouble per = Words.per(text);
    if (period.isEmpty() && (AGE.matcher(joined).matches() || joined.equals("x"))) {
      // R names a column of row numbers "X".
      return new Heading(
          column, text, Kind.AGE, Optional.empty(), period, per, joined.equals("x") ? 1 : 0);
    }
    Kind kind = Kind.namedBy(rest);
    if (kind == Kind.LX && text.matches(".*L[(_]?x.*|L")) {
      // Lx, the years lived, differs from lx only by its capital.
      kind = Kind.YEARS_LIVED;
    }
    boolean bare = rest.isEmpty() || Words.meanBothSexes(rest);
    if ((kind == Kind.OTHER && sex.isPresent() && per.isPresent())
        || (bare && (!words.isEmpty() || period.isPresent()))
        || (kind == Kind.PERIOD && period.isPresent())) {
      kind = Kind.UNNAMED;
    }
    return new Heading(
        column, text, kind, sex, period, per, rest.size() > 1 || period.isPresent() ? 2 : 0);
  }

  static List<Heading> of(List<String> cells) {
    return IntStream.range(0, cells.size())
        .mapToObj(column -> actuarial(of(column, cells.get(column)), cells))
        .toList();
  }

  /** Actuaries write x for a man's age and y for a woman's: qx and qy. */
  private static Heading actuarial(Heading heading, List<String> cells) {
    String symbol = symbol(heading.text);
    if (!symbol.matches("[qlpe][xy]")
        || cells.stream().noneMatch(cell -> symbol(cell).matches("[qlpe]y"))) {
      return heading;
    }
    Heading plain = of(heading.column, symbol.charAt(0) + "x");
    return new Heading(
        heading.column,
        heading.text,
        plain.kind,
        Optional.of(symbol.endsWith("y") ? Sex.FEMALE : Sex.MALE),
        plain.period,
        plain.per,
        0);
  }

  private static String symbol(String text) {
    return text.length() > 5 ? "" : text.replaceAll("[()_ ]", "").replaceFirst("^Q", "q");
  }

  Heading as(Kind other) {
    return new Heading(column, text, other, sex, period, per, doubt);
  }

  boolean is(Kind other) {
    return kind == other;
  }

  boolean holdsFigures() {
    return kind.holdsFigures();
  }

  /** The name, or for want of one the column's number. */
  String name() {
    return text.isEmpty() ? "column " + (column + 1) : text;
  }

  /** What the name says besides the measure, the sex and the year: a country, perhaps. */
  String remainder() {
    String rest =
        Arrays.stream(Period.without(name()).split("[ _]+"))
            .filter(
                part -> {
                  List<String> words = Words.of(part);
                  return Words.sex(words).isEmpty()
                      && !Words.meanBothSexes(words)
                      && !kind.hasSymbolIn(words);
                })
            .collect(Collectors.joining(" "));
    return rest.strip();
  }
}
