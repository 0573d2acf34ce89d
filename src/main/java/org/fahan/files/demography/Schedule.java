package org.fahan.files.demography;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fahan.model.kinship.Sex;
import org.fahan.text.BadInput;

/**
 * All the figures of one place and year. {@code consulted} gathers those that have been asked for.
 */
record Schedule(
    String file,
    Subject subject,
    Extract.About about,
    Corrections corrections,
    List<Figures> figures,
    Set<Figures.Key> consulted) {
  /** Starts a stored note that names one thing which was passed over. */
  static final String UNUSED = "Not used: ";

  private static final int MOST_NAMED = 8;

  /** The measures that are there, in the order of use; one that the user named comes first. */
  List<Kind> sources() {
    Kind named = corrections.general().kind();
    if (named != Kind.UNNAMED && (!subject.sources().contains(named) || sexes(named).isEmpty())) {
      throw refusal(
          "there are no figures of "
              + named.word()
              + " to make a schedule from."
              + subject.adviseColumns(
                  "name their column, as in \"column 2=" + subject.sources().get(0).word() + "\""));
    }
    return Stream.concat(Stream.of(named), subject.sources().stream())
        .distinct()
        .filter(kind -> !sexes(kind).isEmpty())
        .toList();
  }

  List<Optional<Sex>> sexes(Kind kind) {
    return figures.stream()
        .map(Figures::key)
        .filter(key -> key.kind() == kind)
        .map(Figures.Key::sex)
        .distinct()
        .toList();
  }

  /** The plainest column of a kind; throws {@link BadInput} if two are as plain. */
  Optional<Series> series(Kind kind, Optional<Sex> sex) {
    List<Figures> rivals =
        figures.stream()
            .filter(each -> each.key().kind() == kind && each.key().sex().equals(sex))
            .sorted(Comparator.comparingInt(each -> each.key().doubt()))
            .toList();
    if (rivals.size() > 1 && rivals.get(0).key().doubt() == rivals.get(1).key().doubt()) {
      String other = rivals.get(1).key().name();
      throw refusal(
          "the columns "
              + BadInput.quote(rivals.get(0).key().name())
              + " and "
              + BadInput.quote(other)
              + " could both be meant."
              + subject.adviseColumns(
                  "drop one, as in \"" + other + "=ignore\", or to name each one's sex"));
    }
    rivals.stream().findFirst().ifPresent(each -> consulted.add(each.key()));
    return rivals.stream().findFirst().map(each -> each.series(file));
  }

  /** A column that only helps, and is done without if it is unsound. */
  Optional<Series> helper(Kind kind, Optional<Sex> sex) {
    try {
      return series(kind, sex);
    } catch (BadInput e) {
      return Optional.empty();
    }
  }

  /** Deaths or births for each of the people among whom they fell. */
  Series rates(Series events, Optional<Sex> sex) {
    Optional<Sex> other =
        sex.isEmpty() && subject == Subject.FERTILITY ? Optional.of(Sex.FEMALE) : sex;
    Series people =
        series(Kind.PEOPLE, other)
            .or(() -> series(Kind.PEOPLE, subject == Subject.FERTILITY ? Optional.empty() : sex))
            // Actuaries write the exposed as Ex or Px, beside Dx.
            .or(
                () ->
                    Stream.of(Kind.EX, Kind.PX)
                        .flatMap(kind -> series(kind, sex).stream())
                        .filter(
                            each ->
                                each.name().matches("n?[EP].?x.*")
                                    && events.name().matches("n?D.*"))
                        .findFirst())
            .orElseThrow(
                () ->
                    refusal(
                        BadInput.quote(events.name())
                            + " holds counts, and no column holds the people among whom they fell."
                            + subject.adviseColumns("name one, as in \"column 2=population\"")));
    return events.over(people);
  }

  BadInput refusal(String cause) {
    return BadInput.at(file, about.line(), cause);
  }

  /** Warnings that each name the file, after those about how it was read. */
  List<String> worded(List<String> warnings) {
    List<String> read = consulted.stream().map(Figures.Key::name).toList();
    List<String> unused =
        Stream.concat(
                figures.stream()
                    .map(Figures::key)
                    .filter(key -> !consulted.contains(key))
                    .map(
                        key ->
                            key.name()
                                + (read.contains(key.name())
                                    ? " (" + SexCodes.Meaning.of(key.sex()).word() + ")"
                                    : "")),
                about.notes().stream()
                    .filter(note -> note.startsWith(UNUSED))
                    .map(note -> note.substring(UNUSED.length())))
            .distinct()
            .toList();
    String passed =
        UNUSED
            + unused.stream()
                .limit(MOST_NAMED)
                .map(BadInput::quote)
                .collect(Collectors.joining(", "))
            + (unused.size() > MOST_NAMED
                ? " and " + (unused.size() - MOST_NAMED) + " more."
                : ".");
    return Stream.of(
            about.notes().stream().filter(note -> !note.startsWith(UNUSED)),
            warnings.stream(),
            Stream.of(passed).filter(note -> !unused.isEmpty()))
        .flatMap(each -> each)
        .distinct()
        .map(each -> file + ": " + each)
        .toList();
  }
}
