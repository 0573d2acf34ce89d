package org.fahan.files.demography;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fahan.text.Internal;
import org.fahan.text.Numbers;

/** The values that narrow a table to one schedule, as in "Kenya;2012", in any order and case. */
@Internal
public final class TableChoice {
  private TableChoice() {}

  public static List<String> split(String typed) {
    return Arrays.stream(typed.split(";", -1))
        .map(String::strip)
        .filter(term -> !term.isEmpty())
        .toList();
  }

  /** Without case, accents, the star of a footnote, or noughts after a point. */
  static String plain(String term) {
    boolean ascii = term.chars().allMatch(c -> c < 128);
    String plain =
        (ascii
                ? term.toLowerCase(Locale.ROOT)
                : Words.plain(term).replace('’', '\'').replace('–', '-'))
            .replace(';', ',')
            .replace('*', ' ')
            .strip();
    return plain.endsWith("0") && plain.indexOf('.') > 0 && plain.matches("\\d+\\.\\d+")
        ? plain.replaceFirst("\\.?0+$", "")
        : plain;
  }

  public static boolean isYear(String term) {
    return Period.parse(term).isPresent();
  }

  /** The terms that are years, or those that are not. */
  public static String only(String typed, boolean years) {
    return join(split(typed).stream().filter(term -> isYear(term) == years));
  }

  public static String join(Stream<String> terms) {
    return terms.filter(term -> !term.isEmpty()).collect(Collectors.joining(";"));
  }

  /** A long list is cut short in the middle. */
  static String listed(List<String> values) {
    int most = 24;
    if (values.size() <= most) {
      return String.join("; ", values);
    }
    return String.join("; ", values.subList(0, most / 2))
        + "; … "
        + String.join("; ", values.subList(values.size() - 3, values.size()))
        + " ("
        + Numbers.fixed(values.size(), 0)
        + " in all)";
  }
}
