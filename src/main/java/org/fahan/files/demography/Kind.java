package org.fahan.files.demography;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** What a column holds, with the symbols and phrases by which tables name it. */
enum Kind {
  QX("qx", "[n145]?qxn?|probdeath", "n?q|n q x|q x"),
  LX("lx", "lxn?", "l|l x"),
  MX("mx", "[n145]?mxn?|deathrate", "n? ?m x"),
  EX("ex", "exn?|lifexp", "e|e x"),
  FX("asfr", "asfrs?|[n15]?fx", "n? ?f x"),
  PX(
      "px",
      "[n145]?pxn?|probsurv",
      "n?p|(n )?p x|.*prob(ability)? (of )?surviv.*|.*survival prob.*"),
  YEARS_LIVED("Lx", "[n145]lx|pylived", "(?!total|.* above ).*years lived.*"),
  DEATHS(
      "deaths", "[n145]?dxn?|dths", "d|d x|(.* )?deaths?( count)?|.*number (of people )?dying.*"),
  PEOPLE(
      "population",
      "n?[nk]x|pop",
      ".*(population|exposures?|at risk|person years|woman years).*|number( of)?"),
  BIRTHS("births", "n?bx", "(.* )?births?( count)?"),
  /** Figures named only by a sex or a year. */
  UNNAMED("figures", "", ""),
  AGE("age", "", ""),
  SEX("sex", "", "sex|gender|geschlecht|sexe|sexo"),
  PERIOD(
      "year",
      "",
      "(calendar |reference |ref )?(years?|yr|time|period|date|time period|jahr|annee|ano|anno)("
          + " s)?"),
  /** Says, row by row, what the figures are. */
  MEASURE("measure", "", ""),
  /** A country, a variant, a level: whatever else tells one schedule from another. */
  LABEL("label", "", ""),
  SPARE(
      "ignore",
      "[n145]?[tas]xn?|totpylived",
      "n|index|(foot)?notes?|comments?|(.* )?(flags?|status)|mid ?period|sort ?order|width|.*years"
          + " lived.*|tfr"),
  OTHER("", "", "");

  private static final Pattern UNCERTAINTY = Pattern.compile(Words.known("uncertainty"));

  private final String word;
  private final Pattern symbol;
  private final Pattern phrase;

  Kind(String word, String symbol, String phrase) {
    this.word = word;
    this.symbol = Pattern.compile(symbol);
    this.phrase =
        Pattern.compile(phrase + (word.matches("[qlme]x|asfr") ? "|" + Words.known(word) : ""));
  }

  /** As a user writes it in a correction. */
  String word() {
    return word;
  }

  static Optional<Kind> ofWord(String word) {
    return Arrays.stream(values())
        .filter(kind -> kind.word.equals(word))
        .findFirst()
        .or(
            () ->
                Arrays.stream(values())
                    .filter(kind -> kind.word.equalsIgnoreCase(word))
                    .findFirst());
  }

  /** A symbol outranks a phrase, which often goes on to mention other things. */
  static Kind namedBy(List<String> words) {
    if (words.stream().anyMatch(word -> UNCERTAINTY.matcher(word).matches())) {
      return SPARE;
    }
    return Arrays.stream(values())
        .filter(kind -> kind.hasSymbolIn(words))
        .findFirst()
        .or(() -> Arrays.stream(values()).filter(kind -> kind.isNamedBy(words)).findFirst())
        .orElse(OTHER);
  }

  boolean isNamedBy(List<String> words) {
    return !words.isEmpty()
        && (hasSymbolIn(words) || phrase.matcher(String.join(" ", words)).matches());
  }

  boolean hasSymbolIn(List<String> words) {
    return words.stream().anyMatch(word -> symbol.matcher(word).matches());
  }

  boolean holdsFigures() {
    return compareTo(UNNAMED) <= 0;
  }
}
