package org.fahan.files.demography;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.fahan.model.kinship.Sex;
import org.fahan.text.BadInput;
import org.fahan.text.Numbers;

/**
 * What a user says of a table that does not explain itself, with ';' between the items: a column
 * ("rate=mx per 1000"), a code ("sex 1=male"), all the figures ("qx", "female") or "tfr=3.5".
 */
final class Corrections {
  private static final String TFR = "tfr";

  private final Subject subject;
  private final Map<String, Heading> named = new LinkedHashMap<>();
  private final Set<String> used = new HashSet<>();
  private final Heading general;
  private final OptionalDouble total;

  Corrections(Subject subject, String typed) {
    this.subject = subject;
    StringBuilder bare = new StringBuilder();
    OptionalDouble tfr = OptionalDouble.empty();
    for (String item : TableChoice.split(typed)) {
      int equals = item.lastIndexOf('=');
      String key = TableChoice.plain(item.substring(0, Math.max(0, equals)));
      String value = item.substring(equals + 1).strip();
      if (equals < 0) {
        bare.append(' ').append(item);
      } else if (key.equals(TFR) && !value.matches("\\p{L}.*")) {
        tfr = total(value);
      } else {
        named.put(key, role(value));
      }
    }
    general = role(bare.toString());
    total = tfr;
  }

  private OptionalDouble total(String value) {
    OptionalDouble tfr = Numbers.parse(value);
    if (subject != Subject.FERTILITY || tfr.orElse(0) <= 0 || tfr.orElse(0) > 20) {
      throw refusal("tfr=" + value, "for a fertility table, a total above 0 and up to 20");
    }
    return tfr;
  }

  private Heading role(String typed) {
    Kind kind = Kind.UNNAMED;
    Optional<Sex> sex = Optional.empty();
    OptionalDouble per =
        typed.matches("(?i).*per ?1(?![\\d,]| \\d).*") ? OptionalDouble.of(1) : Words.per(typed);
    String rest =
        per.isPresent() ? typed.replaceAll("(?i)per ?([\\d, ]+|thousand|cent)|[%‰]", " ") : typed;
    for (String word : rest.strip().split(" +", -1)) {
      Optional<Sex> own = Words.sex(Words.plain(word));
      if (own.isPresent()) {
        sex = own;
      } else if (!word.isEmpty() && !word.equalsIgnoreCase("both")) {
        if (kind != Kind.UNNAMED) {
          throw refusal(typed.strip(), "one measure for each column");
        }
        kind = Kind.ofWord(word).orElseThrow(() -> refusal(word, allowed()));
      }
    }
    return new Heading(0, typed, kind, sex, Optional.empty(), per, 0);
  }

  private String allowed() {
    return String.join(", ", roles(subject)) + ", male, female, both, per 1000";
  }

  /** What a column may be said to hold. */
  static List<String> roles(Subject subject) {
    return Arrays.stream(Kind.values())
        .filter(
            kind ->
                kind.holdsFigures()
                    ? subject.uses(kind) || kind == Kind.UNNAMED
                    : kind != Kind.OTHER)
        .map(Kind::word)
        .toList();
  }

  private BadInput refusal(String value, String allowed) {
    return new BadInput(
        subject.columnsId()
            + ": "
            + BadInput.quote(value)
            + " is not allowed. Allowed: "
            + allowed
            + ".");
  }

  /** What was said of a column, or of a code in one. */
  Optional<Heading> about(String name) {
    String key = TableChoice.plain(name);
    if (named.containsKey(key)) {
      used.add(key);
    }
    return Optional.ofNullable(named.get(key));
  }

  private Optional<Heading> about(Heading heading) {
    return about("column " + (heading.column() + 1)).or(() -> about(heading.text()));
  }

  boolean covers(Heading heading) {
    return about(heading).isPresent();
  }

  Heading applied(Heading heading) {
    return about(heading).map(said -> merged(heading, said)).orElse(heading);
  }

  /** The same for a measure that is named in the rows. */
  Heading measure(String cell) {
    Heading heading = Heading.of(0, cell);
    return about(cell).map(said -> merged(heading, said)).orElse(heading);
  }

  private static Heading merged(Heading heading, Heading said) {
    boolean keepsKind =
        said.is(Kind.UNNAMED)
            && heading.holdsFigures()
            && !said.text().contains(Kind.UNNAMED.word());
    return new Heading(
        heading.column(),
        heading.text(),
        keepsKind ? heading.kind() : said.kind(),
        said.text().contains("both") ? Optional.empty() : said.sex().or(heading::sex),
        heading.period(),
        said.per().isPresent() ? said.per() : heading.per(),
        heading.period().isPresent() ? heading.doubt() : -1);
  }

  /** What was said of all the figures. */
  Heading general() {
    return general;
  }

  OptionalDouble total() {
    return total;
  }

  /** Refuses a name that no column has, once the whole table has been seen. */
  void checkUsed(String file) {
    for (String key : named.keySet()) {
      if (!used.contains(key)) {
        throw new BadInput(
            subject.columnsId()
                + ": "
                + file
                + " has no column "
                + BadInput.quote(key)
                + ". Write its name, or its number as in 'column 3'.");
      }
    }
  }
}
