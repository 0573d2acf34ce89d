package org.fahan.files.demography;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.fahan.files.tabular.Row;
import org.fahan.model.kinship.Sex;
import org.fahan.text.BadInput;

/** Walks the rows of one sheet, in any layout: long, wide, or a block under each caption. */
final class Sheet {
  /** But not a spreadsheet's #REF! or #N/A. */
  private static final Pattern COMMENT = Pattern.compile("#(?![A-Z/0]{3,})");

  private static final int MOST_REMEMBERED = 10_000;

  private final String file;
  private final Layout layout;
  private final Header header;
  private final Corrections corrections;
  private final Subject subject;
  private final PlaceScan gathering;
  private final Captions captions;
  private final List<Heading> labels;
  private final List<String> sideBySide;
  private final Optional<SexCodes> sexes;
  private final Optional<Heading> years;
  private final Optional<Heading> measures;
  private final boolean[] merged;
  private final String[] above;
  private final Map<String, Optional<AgeGroup>> ages = new HashMap<>();
  private final Map<String, Optional<Period>> periods = new HashMap<>();
  private final Map<String, Heading> names = new HashMap<>();
  private final Map<List<String>, List<PlaceScan.Slot>> slots = new HashMap<>();
  private final Map<String, String> plain = new HashMap<>();
  private final int[] sides;
  private List<String> lastLabels = List.of();
  private List<PlaceScan.Slot> lastSlots = List.of();

  Sheet(
      String file,
      String name,
      Layout layout,
      Corrections corrections,
      Subject subject,
      PlaceScan gathering) {
    this.file = file;
    this.layout = layout;
    this.corrections = corrections;
    this.subject = subject;
    this.gathering = gathering;
    header = layout.header();
    labels = layout.all(Kind.LABEL);
    sexes = layout.one(Kind.SEX).map(heading -> new SexCodes(heading, corrections));
    years = layout.one(Kind.PERIOD);
    measures = layout.one(Kind.MEASURE);
    List<String> sideLabels =
        layout.sources().stream().map(Layout.Source::label).distinct().toList();
    sideBySide = sideLabels;
    sides = layout.sources().stream().mapToInt(each -> sideLabels.indexOf(each.label())).toArray();
    boolean dated = years.isPresent() || layout.sources().get(0).heading().period().isPresent();
    captions = new Captions(name, header.titles(), dated, labels.isEmpty() && header.agesRunDown());
    merged = new boolean[header.headings().size()];
    above = new String[merged.length];
    Arrays.fill(above, "");
    for (Kind kind : List.of(Kind.LABEL, Kind.PERIOD, Kind.MEASURE, Kind.SEX)) {
      for (Heading each : layout.all(kind)) {
        merged[each.column()] = kind == Kind.SEX || layout.isMerged(each);
      }
    }
  }

  void read(Row row) {
    List<Layout.Source> sources = layout.sources();
    boolean data =
        header.agesRunDown()
            ? sources.stream().anyMatch(source -> age(row, source).isPresent())
            : Sample.hasFiguresAcross(header, row);
    if (data) {
      captions.reach(header.agesRunDown() ? age(row, sources.get(0)) : Optional.empty());
      readFigures(row);
    } else if (header.agesRunDown() && isData(row, sources.get(0))) {
      if (slots(row).stream().anyMatch(PlaceScan.Slot::kept)) {
        gathering.refuse(notAnAge(row, sources.get(0)));
      }
    } else {
      captions.meet(row);
    }
  }

  private void readFigures(Row row) {
    List<PlaceScan.Slot> places = slots(row);
    Optional<Period> period =
        years.isPresent() ? period(cell(row, years.get().column())) : captions.period();
    Optional<Heading> measure =
        measures.map(each -> remembered(names, cell(row, each.column()), corrections::measure));
    String sex = sexes.isPresent() ? cell(row, sexes.get().column()) : "";
    for (int i = 0; i < sides.length; i++) {
      Layout.Source source = layout.sources().get(i);
      PlaceScan.Slot slot = places.get(sides[i]);
      Optional<Period> own =
          source.heading().period().isPresent() ? source.heading().period() : period;
      // Most rows of a large file are another place's, and one column then says all about them.
      if (own.isPresent()
          && (i == 0 || places.size() > 1 || source.heading().period().isPresent())) {
        slot.years().set(gathering.catalogue().number(own.get()));
      }
      if (slot.kept()) {
        keep(row, source, measure.orElse(source.heading()), own, sex);
      }
    }
  }

  private void keep(
      Row row, Layout.Source source, Heading measure, Optional<Period> period, String sexCell) {
    Heading column = source.heading();
    Optional<AgeGroup> age = age(row, source);
    String figure = row.cell(column.column());
    checkWidth(row, figure);
    if (age.isEmpty()) {
      if (isData(row, source)) {
        gathering.refuse(notAnAge(row, source));
      }
    } else if (years.isPresent() && period.isEmpty()) {
      gathering.refuse(
          BadInput.at(
              file,
              row.line(),
              BadInput.quote(cell(row, years.get().column())) + " is not a year."));
    } else if (subject.uses(measure.kind())) {
      // In a long table "births per woman" does not make every row a woman's.
      Optional<Sex> sex =
          sexCell.isEmpty() ? column.sex().or(measure::sex).or(captions::sex) : sex(row, sexCell);
      double per = corrections.general().per().orElse(measure.per().orElse(column.per().orElse(0)));
      gathering.add(
          new Figures.Key(
              period,
              sex.or(() -> sexes.isEmpty() ? corrections.general().sex() : Optional.empty()),
              measure.kind(),
              header.agesRunDown() || measures.isPresent()
                  ? name(measure, source)
                  : measure.kind().word(),
              measure.is(Kind.EX) ? 0 : per,
              header.agesRunDown() ? measure.doubt() : 0),
          age.get(),
          row.line(),
          figure);
    } else {
      gathering.passedOver(measure.name());
    }
  }

  /** Two columns of one name are told apart by their numbers. */
  private String name(Heading measure, Layout.Source source) {
    return measures.isEmpty()
            && layout.sources().stream()
                .anyMatch(
                    other ->
                        other.heading().column() < measure.column()
                            && other.heading().text().equals(source.heading().text()))
        ? "column " + (measure.column() + 1)
        : measure.name();
  }

  private Optional<Sex> sex(Row row, String cell) {
    Optional<SexCodes.Meaning> meaning = sexes.orElseThrow().read(cell);
    if (meaning.isEmpty()) {
      gathering.ask(
          BadInput.at(
              file,
              row.line(),
              "it is not clear which sex "
                  + BadInput.quote(cell)
                  + " is."
                  + subject.adviseColumns("say, as in \"sex 1=male;sex 2=female\"")));
    }
    return meaning.flatMap(SexCodes.Meaning::sex);
  }

  private List<PlaceScan.Slot> slots(Row row) {
    List<String> values = new ArrayList<>(labels.size() + 1);
    for (Heading label : labels) {
      values.add(cell(row, label.column()));
    }
    values.add(captions.block());
    if (!values.equals(lastLabels)) {
      // A choice cannot tell "Annual" from "ANNUAL", so they are one place.
      lastSlots =
          slots.computeIfAbsent(
              values.stream().map(value -> remembered(plain, value, TableChoice::plain)).toList(),
              key ->
                  sideBySide.stream()
                      .map(side -> gathering.slot(place(values, side), layout))
                      .toList());
      lastLabels = values;
    }
    return lastSlots;
  }

  private Place place(List<String> values, String side) {
    List<Place.Label> all = new ArrayList<>(captions.labels());
    for (int i = 0; i < labels.size(); i++) {
      String name = labels.get(i).name().replace("*", "").strip();
      all.add(
          new Place.Label(
              all.stream().anyMatch(each -> each.name().equals(name)) ? name + " " + (i + 1) : name,
              values.get(i)));
    }
    if (sideBySide.size() > 1) {
      all.add(new Place.Label("Column", side));
    }
    return new Place(List.copyOf(all));
  }

  /** A merged cell is saved in its first row. */
  private String cell(Row row, int column) {
    String cell = row.cell(column);
    above[column] = cell.isEmpty() && merged[column] ? above[column] : cell;
    return above[column];
  }

  private Optional<AgeGroup> age(Row row, Layout.Source source) {
    // A footnote such as "1 Provisional" has no figure beside it.
    return header.agesRunDown()
        ? row.cells().size() > 1
            ? remembered(ages, row.cell(source.ages()), AgeGroup::parse)
            : AgeGroup.inUsualForm(row.cell(source.ages()))
        : Optional.ofNullable(header.across().get(source.heading().column()));
  }

  private Optional<Period> period(String cell) {
    return remembered(periods, cell, text -> Period.parse(text).or(() -> Period.within(text)));
  }

  private static <T> T remembered(Map<String, T> known, String cell, Function<String, T> reading) {
    if (known.size() > MOST_REMEMBERED) {
      known.clear();
    }
    return known.computeIfAbsent(cell, reading);
  }

  /** Captions, notes, totals and repeated headers are not. */
  private boolean isData(Row row, Layout.Source source) {
    String label = row.cell(source.ages());
    String figure = row.cell(source.heading().column());
    return figure.matches("[-+]?[\\d.,].*")
        && !(Period.parse(figure).isPresent() && source.heading().text().contains(figure))
        && !Cells.isTotal(label)
        && !COMMENT.matcher(row.text()).lookingAt()
        && !Cells.isTotal(row.text())
        && !(label.isEmpty() && row.cells().size() < 3 && Period.parse(figure).isPresent())
        && !(header.delimiter() == ' ' && Captions.isWords(row));
  }

  private BadInput notAnAge(Row row, Layout.Source source) {
    String label = row.cell(source.ages());
    return BadInput.at(
        file,
        row.line(),
        (label.isEmpty() ? "the age is missing" : BadInput.quote(label) + " is not an age")
            + ". Write whole years, as in 5, 1-4 or 85+.");
  }

  /** A decimal comma between commas, or a gap between spaces, would shift the columns unseen. */
  private void checkWidth(Row row, String figure) {
    int width = header.headings().size();
    boolean shifted =
        header.delimiter() == ' '
            ? row.cells().size() != width && !figure.isEmpty()
            : header.delimiter() == ','
                && row.cells().size() > width
                && row.cell(width).matches("\\d+");
    if (shifted) {
      gathering.refuse(
          BadInput.at(
              file,
              row.line(),
              "there are "
                  + row.cells().size()
                  + " cells under "
                  + width
                  + " column names. Separate the columns with semicolons or tabs, or name them"
                  + " all."));
    }
  }
}
