package org.fahan.files.demography;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fahan.model.kinship.Sex;
import org.fahan.text.Resources;

/** The words that tables use for the sexes and for units, whatever their case and accents. */
final class Words {
  private static final List<String> KNOWN =
      List.of(Resources.text("tables/words.txt").split("\r?\n", -1));
  private static final String FEMALE = known("female");
  private static final String MALE = known("male");
  private static final Pattern FEMALE_WORD = Pattern.compile(FEMALE + "|f|w");
  private static final Pattern MALE_WORD = Pattern.compile(MALE + "|m");
  private static final Pattern BOTH = Pattern.compile(known("both"));
  private static final Pattern PER =
      Pattern.compile(
          "(?:per|pro|pour|por|/|x|×|\\*)[ _]?(10{2,5})(?![\\dx])|(?<!\\d)(10{3,5}) ?n?[qmf]x");
  private static final Pattern IN_BRACKETS =
      Pattern.compile("(?<![a-z])(n?[qlmefp])[ _]?\\(x(?:, ?(?:n|x ?\\+ ?[1n]))?\\)");
  private static final Pattern SEX_AFTER =
      Pattern.compile("(?<![a-z])(n?[qlmefp]x|asfr)(" + FEMALE + "|" + MALE + "|m|f)(?![a-z])");
  private static final Pattern SEX_BEFORE =
      Pattern.compile("(?<![a-z])(" + FEMALE + "|" + MALE + ")(n?[qlmefp]x|asfr)(?![a-z])");

  // Not \p{N}, which the page's regular expressions ignore in a negated class.
  private static final Pattern BETWEEN = Pattern.compile("[^\\p{L}\\d]+");
  private static final Pattern ACCENT = Pattern.compile("\\p{M}");

  private Words() {}

  /** The words for one thing, as a pattern. */
  static String known(String key) {
    return KNOWN.stream()
        .filter(line -> line.startsWith(key + ": "))
        .map(line -> line.substring(key.length() + 2).replace(", ", "|"))
        .collect(Collectors.joining("|"));
  }

  static String plain(String text) {
    return ACCENT
        .matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
        .replaceAll("")
        .toLowerCase(Locale.ROOT);
  }

  /** Runs of letters and digits. "q(x,n)" is "qx", and "qxMale" is "qx" and "male". */
  static List<String> of(String text) {
    String spaced = IN_BRACKETS.matcher(plain(text)).replaceAll("$1x");
    spaced = SEX_AFTER.matcher(spaced).replaceAll("$1 $2");
    spaced = SEX_BEFORE.matcher(spaced).replaceAll("$1 $2");
    return Arrays.stream(BETWEEN.split(spaced, -1)).filter(word -> !word.isEmpty()).toList();
  }

  static Optional<Sex> sex(String word) {
    if (FEMALE_WORD.matcher(word).matches()) {
      return Optional.of(Sex.FEMALE);
    }
    return MALE_WORD.matcher(word).matches() ? Optional.of(Sex.MALE) : Optional.empty();
  }

  /** The sex that these words name, if they name just one. */
  static Optional<Sex> sex(List<String> words) {
    List<Sex> named = words.stream().flatMap(word -> sex(word).stream()).distinct().toList();
    return named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty();
  }

  static boolean meanBothSexes(List<String> words) {
    return BOTH.matcher(String.join(" ", words)).matches();
  }

  /** The number of people that a rate is for, if the text says: 1,000 for "per thousand" or "‰". */
  static OptionalDouble per(String text) {
    String plain = plain(text).replaceAll("(?<=\\d)[ ,.'](?=000)", "");
    Matcher per = PER.matcher(plain);
    if (per.find()) {
      return OptionalDouble.of(
          Double.parseDouble(Objects.requireNonNullElse(per.group(1), per.group(2))));
    }
    if (plain.contains("‰")
        || plain.contains("thousand")
        || plain.matches(".*(per.?mille|_1000).*")) {
      return OptionalDouble.of(1000);
    }
    return plain.matches(".*(%|per.?cent).*") ? OptionalDouble.of(100) : OptionalDouble.empty();
  }
}
