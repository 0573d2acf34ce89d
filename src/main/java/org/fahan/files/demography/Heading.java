package org.fahan.files.demography;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fahan.model.kinship.Sex;

/**
 * What a column's name says of it.
 *
 * @param doubt how much of the name is unexplained; of two columns of a kind, the plainer is used
 */
record Heading(int column, String text, Kind kind, Optional<Sex> sex, int doubt) {
  private static final Pattern AGE =
      Pattern.compile(
          "(exact |start |lower |mothers? (s )?|maternal )?"
              + "(ages?|alter|altersgruppe|edad|idade|age(group|grp|start|grpstart|groupstart))("
              + " (groups?|grp|class|interval|range|band|start|from|lower|x|n|in|years?|yrs?|of|mother|woman|women))*");
  private static final Pattern SEX = Pattern.compile("sex|gender|geschlecht|sexe|sexo");

  /** What a column holds. */
  enum Kind {
    QX("[n145]?qx", "n?q|n q x|q x|.*probability of (dying|death).*|.*death probability.*"),
    LX("lx", "l|l x|.*survivors.*|.*number surviving.*"),
    MX("[n145]?mx", "n? ?m x|.*(death|mortality) rates?.*"),
    EX("ex", "e x|.*life expectancy.*|.*expectation of life.*"),
    FX("asfrs?|[n15]?fx", "n? ?f x|.*(fertility|birth rates?|births per).*|rates?( .*)?"),
    /** Named only by a sex. */
    UNNAMED("", ""),
    AGE("", ""),
    SEX("", ""),
    OTHER("", "");

    private final Pattern symbol;
    private final Pattern phrase;

    Kind(String symbol, String phrase) {
      this.symbol = Pattern.compile(symbol);
      this.phrase = Pattern.compile(phrase);
    }

    boolean isNamedBy(List<String> words) {
      return !words.isEmpty()
          && (words.stream().anyMatch(word -> symbol.matcher(word).matches())
              || phrase.matcher(String.join(" ", words)).matches());
    }
  }

  static Heading of(int column, String text) {
    if (text.chars().noneMatch(Character::isLetter)) {
      return new Heading(column, text, Kind.OTHER, Optional.empty(), 0);
    }
    List<String> words = Words.of(text);
    String joined = String.join(" ", words);
    if (AGE.matcher(joined).matches() || joined.equals("x")) {
      // R names a column of row numbers "X".
      return new Heading(column, text, Kind.AGE, Optional.empty(), joined.equals("x") ? 1 : 0);
    }
    if (SEX.matcher(joined).matches()) {
      return new Heading(column, text, Kind.SEX, Optional.empty(), 0);
    }
    Optional<Sex> sex = joined.matches("(n )?[mf] x") ? Optional.empty() : Words.sex(words);
    List<String> rest =
        words.stream().filter(word -> sex.isEmpty() || Words.sex(word).isEmpty()).toList();
    for (Kind kind : Kind.values()) {
      if (kind.isNamedBy(rest)) {
        // Lx, the years lived, differs from lx only by its capital.
        int capital = kind == Kind.LX && text.matches(".*L\\(?x.*") ? 1 : 0;
        return new Heading(column, text, kind, sex, (rest.size() > 1 ? 2 : 0) + capital);
      }
    }
    boolean onlySex = sex.isPresent() && (rest.isEmpty() || Words.per(text).isPresent());
    return new Heading(column, text, onlySex ? Kind.UNNAMED : Kind.OTHER, sex, 0);
  }

  static List<Heading> of(List<String> cells) {
    return IntStream.range(0, cells.size())
        .mapToObj(column -> of(column, cells.get(column)))
        .toList();
  }

  boolean is(Kind other) {
    return kind == other;
  }

  boolean holdsFigures() {
    return kind.compareTo(Kind.UNNAMED) <= 0;
  }
}
