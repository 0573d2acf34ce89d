package org.fahan.files.demography;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fahan.files.tabular.Row;
import org.fahan.model.kinship.Sex;

/** What a sheet's name, its titles and the captions between its blocks say of the rows below. */
final class Captions {
  private final boolean dated;
  private final boolean splits;
  private final Optional<Place.Label> sheet;
  private final Set<Optional<Sex>> seen = new HashSet<>();
  private Optional<Sex> sex;
  private Optional<Period> period;
  private String block = "";
  private String met = "";
  private int lastAge = -1;

  /**
   * @param dated whether the table gives its own years
   * @param splits whether a caption may start another schedule, as it cannot among labelled rows
   */
  Captions(String name, List<Row> titles, boolean dated, boolean splits) {
    this.dated = dated;
    this.splits = splits;
    String stem = name.replaceFirst("(?i)\\.(csv|tsv|txt|dat)$", "");
    Optional<Period> own = dated ? Optional.empty() : Period.within(stem);
    Optional<Sex> named = Words.sex(Words.of(stem));
    // "Males" and "Females", or "2018" and "2019", are sheets of one place.
    boolean says =
        Words.of(own.isPresent() ? Period.without(stem) : stem).stream()
            .anyMatch(word -> named.isEmpty() || Words.sex(word).isEmpty());
    sheet = Optional.of(new Place.Label("Sheet", name)).filter(label -> says);
    List<String> lines = titles.stream().map(Row::text).toList();
    sex =
        (lines.isEmpty() ? Optional.<Sex>empty() : sexIn(lines.get(lines.size() - 1)))
            .or(() -> named);
    period = own.or(() -> dated ? Optional.empty() : Period.within(String.join(" ", lines)));
    for (String line : lines) {
      block = splits && name.isEmpty() && !words(line).isEmpty() ? words(line) : block;
    }
  }

  /** Between spaces, a title that ends a block falls into cells as a row of figures does. */
  static boolean isWords(Row row) {
    return row.cells().stream().filter(cell -> cell.matches(".*\\p{L}{3}.*")).count() > 2;
  }

  /** The sex named by a row such as "Females", which heads the block below it. */
  private static Optional<Sex> sexIn(String text) {
    return Words.sex(Words.of(text).stream().filter(word -> word.length() > 1).toList());
  }

  /** A caption without its sex and, unless the rows have years, its year. */
  private String words(String caption) {
    return Arrays.stream((dated ? caption : Period.without(caption)).split(" +"))
        .filter(word -> sexIn(word).isEmpty())
        .collect(Collectors.joining(" "))
        .replaceAll("^[^\\p{L}\\d]+|[^\\p{L}\\d)]+$", "");
  }

  /** A row that holds no figures. */
  void meet(Row row) {
    if (row.cells().stream().anyMatch(cell -> Heading.of(0, cell).is(Kind.AGE))
        && row.cells().size() > 1
        && sexIn(row.text()).isEmpty()) {
      return;
    }
    String text = row.text();
    sex = sexIn(text).or(() -> sex);
    if (met.length() < 1000 && !Cells.isTotal(text)) {
      met = (met + " " + text).strip();
    }
  }

  /** A row of figures. Ages that start again, for a sex already seen, start another schedule. */
  void reach(Optional<AgeGroup> age) {
    int first = age.map(AgeGroup::first).orElse(lastAge);
    if (!met.isEmpty() && splits && first < lastAge && seen.contains(sex)) {
      Optional<Period> year = dated ? Optional.empty() : Period.within(met);
      if (year.isPresent() && !year.equals(period)) {
        period = year;
      } else if (!words(met).isEmpty()) {
        block = words(met);
      }
      seen.clear();
    }
    if (!met.isEmpty() || seen.isEmpty()) {
      seen.add(sex);
    }
    met = "";
    lastAge = first;
  }

  Optional<Sex> sex() {
    return sex;
  }

  Optional<Period> period() {
    return period;
  }

  String block() {
    return block;
  }

  List<Place.Label> labels() {
    return Stream.concat(
            sheet.stream(),
            Stream.of(new Place.Label("Table", block)).filter(label -> !block.isEmpty()))
        .toList();
  }
}
