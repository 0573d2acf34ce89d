package org.fahan.files.demography;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.fahan.model.kinship.Sex;

/**
 * Reads a column of sexes: words, a yes or no under "male" or "female", or codes as the user says.
 */
final class SexCodes {
  /** What a cell means. */
  enum Meaning {
    FEMALE,
    MALE,
    BOTH;

    static Meaning of(Optional<Sex> sex) {
      return sex.map(one -> one == Sex.MALE ? MALE : FEMALE).orElse(BOTH);
    }

    Optional<Sex> sex() {
      return this == BOTH ? Optional.empty() : Optional.of(this == MALE ? Sex.MALE : Sex.FEMALE);
    }

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Heading heading;
  private final Corrections corrections;
  private final Map<String, Optional<Meaning>> known = new HashMap<>();

  SexCodes(Heading heading, Corrections corrections) {
    this.heading = heading;
    this.corrections = corrections;
  }

  static Optional<Meaning> word(String cell) {
    List<String> words = Words.of(cell);
    return Words.sex(words).isPresent() || Words.meanBothSexes(words)
        ? Optional.of(Meaning.of(Words.sex(words)))
        : Optional.empty();
  }

  static Optional<Boolean> yes(String cell) {
    return Optional.of(cell.matches("(?i)1(\\.0+)?|true|yes"))
        .filter(yes -> yes || cell.matches("(?i)0(\\.0+)?|false|no"));
  }

  int column() {
    return heading.column();
  }

  /** How a correction names a code. */
  static String key(String cell) {
    return "sex " + cell;
  }

  Optional<Meaning> read(String cell) {
    return known.computeIfAbsent(cell, this::meaning);
  }

  private Optional<Meaning> meaning(String cell) {
    return corrections
        .about(key(cell))
        .map(said -> Meaning.of(said.sex()))
        .or(
            () ->
                heading
                    .sex()
                    .flatMap(
                        sex ->
                            yes(cell)
                                .map(
                                    yes ->
                                        yes == (sex == Sex.MALE) ? Meaning.MALE : Meaning.FEMALE)))
        .or(() -> word(cell));
  }
}
