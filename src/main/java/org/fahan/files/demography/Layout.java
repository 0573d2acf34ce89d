package org.fahan.files.demography;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fahan.files.tabular.Row;
import org.fahan.files.tabular.Rows;
import org.fahan.model.kinship.Sex;
import org.fahan.text.BadInput;

/** Which columns of a sheet are read, and as what. */
final class Layout {
  private static final Pattern VALUE =
      Pattern.compile(
          "(obs |fact ?)?(values?|val|numeric|valuenumeric|estimate|wert|valeur|valor)");
  private static final Pattern COUNTS = Pattern.compile(".*(number|count).*");
  private static final int MOST_CODES_SHOWN = 12;

  /**
   * A column that is read.
   *
   * @param ages the column of its ages, if they run down
   * @param label what sets it apart from other columns of its kind, sex and year
   */
  record Source(Heading heading, int ages, String label) {}

  private final Subject subject;
  private final Header header;
  private final Sample sample;
  private final Corrections corrections;
  private final List<Heading> headings;
  private final List<Source> sources;
  private final List<String> notes = new ArrayList<>();

  /** The names are the sheet's and the file's, which may be all that says what the figures are. */
  Layout(
      Subject subject,
      Header header,
      List<Row> body,
      boolean whole,
      Corrections corrections,
      List<String> names) {
    this.subject = subject;
    this.header = header;
    this.corrections = corrections;
    sample = new Sample(header, body);
    headings = Roles.of(header, sample, corrections, whole);
    sources = sources(withTheirYears(figures(names)));
  }

  /** The columns that hold something, and play no part. */
  List<String> unused() {
    Set<Integer> read = new HashSet<>();
    sources.forEach(
        each ->
            read.addAll(List.of(each.heading().column(), header.agesRunDown() ? each.ages() : -1)));
    Stream.of(Kind.LABEL, Kind.PERIOD, Kind.MEASURE, Kind.SEX)
        .forEach(kind -> all(kind).forEach(each -> read.add(each.column())));
    return headings.stream()
        .filter(
            each ->
                !read.contains(each.column())
                    && !corrections.covers(each)
                    && !sample.values(each.column()).isEmpty())
        // R's row numbers.
        .filter(each -> each.column() > 0 || !each.text().matches("X?"))
        .map(Heading::name)
        .toList();
  }

  Header header() {
    return header;
  }

  List<Source> sources() {
    return sources;
  }

  List<String> notes() {
    return notes;
  }

  List<Heading> all(Kind kind) {
    return headings.stream()
        .filter(each -> each.is(kind) && !header.across().containsKey(each.column()))
        .toList();
  }

  Optional<Heading> one(Kind kind) {
    return all(kind).stream().findFirst();
  }

  boolean isMerged(Heading heading) {
    return sample.isMerged(heading.column());
  }

  /** Whether there are figures, and nothing says what they are. */
  boolean isUnnamed() {
    return one(Kind.MEASURE).isEmpty()
        && sources.stream().anyMatch(each -> each.heading().is(Kind.UNNAMED));
  }

  private List<Heading> figures(List<String> names) {
    if (!header.agesRunDown()) {
      return named(
          header.across().keySet().stream()
              .map(headings::get)
              .filter(each -> !each.is(Kind.SPARE))
              .map(each -> subject.uses(each.kind()) ? each : each.as(Kind.UNNAMED))
              .toList(),
          names);
    }
    List<Heading> named =
        new ArrayList<>(headings.stream().filter(each -> subject.uses(each.kind())).toList());
    if (!all(Kind.BIRTHS).isEmpty() && all(Kind.PEOPLE).isEmpty() && subject == Subject.FERTILITY) {
      all(Kind.UNNAMED).stream()
          .filter(each -> each.sex().equals(Optional.of(Sex.FEMALE)))
          .forEach(each -> named.add(each.as(Kind.PEOPLE)));
    }
    boolean suffices =
        named.stream()
            .anyMatch(
                each ->
                    subject.sources().contains(each.kind())
                        && (named.size() > 1 || !(each.is(Kind.DEATHS) || each.is(Kind.BIRTHS))));
    if (suffices && one(Kind.MEASURE).isEmpty()) {
      return named;
    }
    return named(unnamed(), names);
  }

  private List<Heading> unnamed() {
    List<Heading> others =
        all(Kind.OTHER).stream()
            .filter(
                each ->
                    !COUNTS.matcher(Words.plain(each.text())).matches()
                        || one(Kind.MEASURE).isPresent())
            .map(each -> each.as(Kind.UNNAMED))
            .toList();
    List<Heading> titled = others.stream().filter(each -> !each.text().isEmpty()).toList();
    List<Heading> values =
        others.stream()
            .filter(each -> VALUE.matcher(String.join(" ", Words.of(each.text()))).matches())
            .limit(1)
            .toList();
    // Beside a column of counts, one of unknown figures could be anything.
    boolean counted =
        !all(Kind.BIRTHS).isEmpty() || (!all(Kind.PEOPLE).isEmpty() && others.size() > 1);
    return Stream.of(
            values,
            all(Kind.UNNAMED),
            counted ? List.<Heading>of() : titled.isEmpty() ? others : titled)
        .filter(each -> !each.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /**
   * Figures without a name take it from the user, or else from the title or the name of the file.
   */
  private List<Heading> named(List<Heading> columns, List<String> names) {
    if (one(Kind.MEASURE).isPresent()
        || columns.stream().noneMatch(each -> each.is(Kind.UNNAMED))) {
      return columns;
    }
    Optional<Kind> said = Optional.of(corrections.general().kind()).filter(subject::uses);
    if (subject == Subject.FERTILITY) {
      return as(columns, said.orElse(Kind.FX), Optional.empty(), OptionalDouble.empty());
    }
    Optional<Kind> kind = said.or(() -> measureIn(header.title()));
    if (kind.isPresent()) {
      return as(columns, kind.get(), Optional.empty(), Words.per(header.title()));
    }
    for (String name : names) {
      // In capitals, MX is Mexico.
      kind = measureIn(name.replace("MX", "").replace("Lx", "nLx"));
      if (kind.isPresent()) {
        notes.add(
            "Only the name "
                + BadInput.quote(name)
                + " says that the figures are "
                + kind.get().word()
                + ".");
        return as(columns, kind.get(), Words.sex(Words.of(name)), OptionalDouble.empty());
      }
    }
    if (areSurvivors(columns)) {
      notes.add(
          "Nothing names the figures. They fall from 100,000, so they are taken as survivors, lx.");
      return as(columns, Kind.LX, Optional.empty(), OptionalDouble.empty());
    }
    return columns;
  }

  private boolean areSurvivors(List<Heading> columns) {
    return (header.agesRunDown() ? columns : columns.subList(0, 1))
        .stream()
            .allMatch(
                each ->
                    sample.size() > 0
                        && sample.cells(each.column()).get(0).matches("100[ ,.]?000"));
  }

  private static Optional<Kind> measureIn(String text) {
    List<String> words = Words.of(text);
    List<Kind> named =
        Stream.of(Kind.QX, Kind.LX, Kind.MX, Kind.PX)
            .filter(kind -> kind.isNamedBy(words))
            .toList();
    return named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty();
  }

  private static List<Heading> as(
      List<Heading> columns, Kind kind, Optional<Sex> sex, OptionalDouble per) {
    return columns.stream()
        .map(
            each ->
                each.is(Kind.UNNAMED)
                    ? new Heading(
                        each.column(),
                        each.text(),
                        kind,
                        each.sex().or(() -> sex),
                        each.period(),
                        each.per().isPresent() ? each.per() : per,
                        0)
                    : each)
        .toList();
  }

  /** Years in the names count only if they tell columns apart, or are all the same. */
  private List<Heading> withTheirYears(List<Heading> columns) {
    List<Heading> leading = leading(columns);
    long years = leading.stream().map(Heading::period).distinct().count();
    boolean count =
        one(Kind.PERIOD).isEmpty()
            && leading.stream().allMatch(each -> each.period().isPresent())
            && (years == 1 || hasRivals(leading, each -> Optional.empty()));
    return count
        ? columns
        : columns.stream()
            .map(
                each ->
                    new Heading(
                        each.column(),
                        each.text(),
                        each.kind(),
                        each.sex(),
                        Optional.empty(),
                        each.per(),
                        each.doubt()))
            .toList();
  }

  /** The plainest columns of the measure that will be used. */
  private List<Heading> leading(List<Heading> columns) {
    Kind first =
        subject.sources().stream()
            .filter(kind -> columns.stream().anyMatch(each -> each.is(kind)))
            .findFirst()
            .orElse(Kind.UNNAMED);
    int least =
        columns.stream().filter(each -> each.is(first)).mapToInt(Heading::doubt).min().orElse(0);
    return columns.stream()
        .filter(each -> each.is(first) && (each.doubt() == least || first == Kind.UNNAMED))
        .toList();
  }

  private boolean hasRivals(List<Heading> columns, Function<Heading, Optional<Period>> period) {
    return columns.stream()
            .map(
                each ->
                    List.of(
                        each.sex(),
                        period.apply(each),
                        Optional.ofNullable(header.across().get(each.column()))))
            .distinct()
            .count()
        < columns.size();
  }

  private List<Source> sources(List<Heading> columns) {
    boolean rivals = header.agesRunDown() && hasRivals(leading(columns), Heading::period);
    List<Heading> ages =
        all(Kind.AGE).stream()
            .filter(
                each ->
                    sample.values(each.column()).stream()
                        .anyMatch(cell -> AgeGroup.parse(cell).isPresent()))
            .toList();
    return columns.stream()
        .map(
            each ->
                new Source(
                    each,
                    agesFor(each, ages.isEmpty() ? all(Kind.AGE) : ages),
                    rivals ? each.remainder() : ""))
        .toList();
  }

  /** Of tables side by side, each has its own ages: those nearest on its left. */
  private static int agesFor(Heading figures, List<Heading> ages) {
    return ages.stream()
        .min(
            Comparator.comparingInt(Heading::doubt)
                .thenComparingInt(
                    age -> Math.floorMod(figures.column() - age.column(), Rows.MOST_COLUMNS)))
        .map(Heading::column)
        .orElse(0);
  }

  /** The columns, and the codes in them, as a user can check and correct them. */
  List<InterpretedTable.Column> described() {
    List<InterpretedTable.Column> described = new ArrayList<>();
    Map<Integer, Heading> read = new HashMap<>();
    sources.forEach(each -> read.put(each.heading().column(), each.heading()));
    List<String> roles = Corrections.roles(subject);
    for (Heading each : headings) {
      Heading shown =
          read.getOrDefault(
              each.column(),
              each.holdsFigures() || each.is(Kind.OTHER) ? each.as(Kind.SPARE) : each);
      boolean unique =
          headings.stream().filter(other -> other.name().equalsIgnoreCase(each.name())).count()
              == 1;
      described.add(
          new InterpretedTable.Column(
              unique && !each.text().contains(";") ? each.name() : "column " + (each.column() + 1),
              each.name(),
              sample.example(each.column()),
              shown.kind().word(),
              shown.holdsFigures()
                  ? Optional.of(SexCodes.Meaning.of(shown.sex()).word())
                      .filter(
                          sex ->
                              one(Kind.SEX).isEmpty()
                                  && (shown.sex().isPresent() || maySplitBySex()))
                  : Optional.empty(),
              roles));
    }
    for (String cell : codes(Kind.MEASURE)) {
      Kind kind = corrections.measure(cell).kind();
      described.add(
          new InterpretedTable.Column(
              cell.replace(';', ','),
              cell,
              "in the rows",
              (subject.uses(kind) ? kind : Kind.SPARE).word(),
              Optional.empty(),
              roles.stream()
                  .filter(
                      role ->
                          Kind.ofWord(role)
                              .filter(one -> subject.uses(one) || one == Kind.SPARE)
                              .isPresent())
                  .toList()));
    }
    for (String cell : codes(Kind.SEX)) {
      if (SexCodes.word(cell).isEmpty()) {
        described.add(
            new InterpretedTable.Column(
                SexCodes.key(cell),
                SexCodes.key(cell),
                "a code",
                new SexCodes(one(Kind.SEX).orElseThrow(), corrections)
                    .read(cell)
                    .map(SexCodes.Meaning::word)
                    .orElse(""),
                Optional.empty(),
                InterpretedTable.SEXES));
      }
    }
    return described;
  }

  /** A lone column of births is women's, and columns by age or year are not by sex. */
  private boolean maySplitBySex() {
    return header.agesRunDown()
        && (sources.size() == 1
            ? subject != Subject.FERTILITY
            : sources.get(0).heading().period().isEmpty());
  }

  private List<String> codes(Kind kind) {
    return one(kind).stream()
        .flatMap(each -> sample.values(each.column()).stream())
        .limit(MOST_CODES_SHOWN)
        .toList();
  }
}
