package org.fahan.files.demography;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.fahan.files.tabular.Row;
import org.fahan.files.tabular.Rows;
import org.fahan.files.tabular.TableSource;
import org.fahan.text.BadInput;
import org.fahan.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * One pass over a file: it lists every place, and keeps the figures of the first that is wanted.
 */
final class PlaceScan implements TableSource.Sheets {
  private static final int MOST_FIGURES = 1_000_000;
  private static final int START = 1 << 18;
  private static final int SAMPLED_CELLS = 100_000;
  private static final int BATCH = 200;
  private static final int MOST_UNUSED = 100;

  private final String file;
  private final Subject subject;
  private final Corrections corrections;
  private final Predicate<Place> wanted;
  private final Catalogue catalogue;
  private final Map<Figures.Key, Figures.Builder> figures = new LinkedHashMap<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private @Nullable Place kept;
  private @Nullable Layout shown;
  private @Nullable BadInput fault;
  private @Nullable BadInput noTable;
  private boolean asks;
  private int count;
  private final Set<String> unused = new LinkedHashSet<>();
  private final List<String> remarks = new ArrayList<>();
  private String reading = "";
  private @Nullable String keptSheet;

  /** A place as a sheet meets it. */
  record Slot(BitSet years, boolean kept) {}

  PlaceScan(String file, Subject subject, Corrections corrections, Predicate<Place> wanted) {
    this.file = file;
    this.subject = subject;
    this.corrections = corrections;
    this.wanted = wanted;
    catalogue = new Catalogue(file);
  }

  @Override
  public void remark(String sheet, String remark) {
    if (sheet.equals(keptSheet) || catalogue.size() == 0) {
      remarks.add(remark);
    }
  }

  /** Notes a column or a measure of the place that is kept, which plays no part. */
  void passedOver(String name) {
    if (unused.size() < MOST_UNUSED) {
      unused.add(name);
    }
  }

  /** A sheet without a table, such as one of notes, is passed over. */
  @Override
  public void read(String sheet, Reader text) throws IOException {
    reading = sheet;
    String start = start(text);
    Reader rest = text;
    Optional<String> rates = SocsimRates.table(file, start, start.length() < START, subject);
    if (rates.isPresent()) {
      notes.addAll(SocsimRates.notes(start));
      start = rates.get();
      rest = new StringReader("");
    }
    Optional<Header> found = HeaderSearch.find(file, start, corrections);
    if (found.isEmpty()) {
      if (!sheet.isEmpty() && !start.isBlank()) {
        passedOver("sheet " + sheet);
      }
      passOver(
          start.isBlank()
              ? new BadInput(
                  file
                      + " is empty. It needs a row of column names, such as "
                      + subject.example()
                      + ", and figures.")
              : BadInput.at(
                  file,
                  1,
                  "no row names a column of ages. Put a row such as "
                      + subject.example()
                      + " above the figures, and one age on each row below it."));
      return;
    }
    Header header = found.get();
    Rows rows = new Rows(file, start, rest, header.delimiter());
    rows.next(header.above());
    if (rows.wasTooWide()) {
      throw BadInput.at(
          file, header.line(), "the limit is " + Numbers.fixed(Rows.MOST_COLUMNS, 0) + " columns.");
    }
    int sampled = Math.max(500, Math.min(5000, SAMPLED_CELLS / header.headings().size()));
    List<Row> batch = rows.next(sampled).stream().map(header::unpacked).toList();
    Layout layout =
        new Layout(
            subject, header, batch, batch.size() < sampled, corrections, List.of(sheet, file));
    if (layout.sources().isEmpty()) {
      if (!sheet.isEmpty()) {
        passedOver("sheet " + sheet);
      }
      shown = shown == null ? layout : shown;
      passOver(unnamed(layout));
      return;
    }
    shown = shown == null || (catalogue.size() == 0 && kept == null) ? layout : shown;
    catalogue.addTitle(header.title());
    Sheet walk = new Sheet(file, sheet, layout, corrections, subject, this);
    for (; !batch.isEmpty(); batch = rows.next(BATCH).stream().map(header::unpacked).toList()) {
      batch.forEach(walk::read);
    }
    passOver(BadInput.at(file, header.line(), "there are no figures under these column names."));
  }

  private static String start(Reader text) throws IOException {
    char[] start = new char[1 << 13];
    StringBuilder read = new StringBuilder();
    int more = 0;
    while (more >= 0 && read.length() < START) {
      more = text.read(start);
      read.append(start, 0, Math.max(0, more));
    }
    return read.toString();
  }

  private void passOver(BadInput why) {
    noTable = noTable == null ? why : noTable;
  }

  private BadInput unnamed(Layout layout) {
    String counts =
        subject == Subject.FERTILITY
            ? " Births need a column of women beside them."
            : " Deaths need a column of people beside them.";
    boolean counted =
        layout.one(subject == Subject.FERTILITY ? Kind.BIRTHS : Kind.DEATHS).isPresent();
    String cause =
        subject == Subject.FERTILITY
            ? "no column says that it holds rates of fertility."
            : "no column says whether it holds qx, mx or lx.";
    return BadInput.at(
        file,
        layout.header().line(),
        cause
            + (counted ? counts : "")
            + subject.adviseColumns(
                layout.isUnnamed()
                    ? "qx, mx, lx or px"
                    : "name one, as in \"column 2=" + subject.sources().get(0).word() + "\""));
  }

  Slot slot(Place place, Layout layout) {
    if (kept == null && wanted.test(place)) {
      kept = place;
      shown = layout;
    }
    if (place.equals(kept)) {
      notes.addAll(layout.notes());
      keptSheet = reading;
      layout.unused().forEach(this::passedOver);
      if (layout.isUnnamed()) {
        ask(unnamed(layout));
      }
    }
    return new Slot(catalogue.add(place), place.equals(kept));
  }

  void add(Figures.Key key, AgeGroup age, long line, String cell) {
    if (++count > MOST_FIGURES) {
      refuse(
          new BadInput(
              file
                  + " holds more than the limit of "
                  + Numbers.fixed(MOST_FIGURES, 0)
                  + " figures for one place. Keep fewer years or columns."));
    } else {
      figures.computeIfAbsent(key, each -> new Figures.Builder()).add(age, line, cell);
    }
  }

  /** A fault in the place that is kept. The pass goes on, since another place may be meant. */
  void refuse(BadInput why) {
    fault = fault == null ? why : fault;
  }

  void ask(BadInput question) {
    asks = asks || fault == null;
    refuse(question);
  }

  boolean asks() {
    return asks;
  }

  Catalogue catalogue() {
    return catalogue;
  }

  Optional<Place> kept() {
    return Optional.ofNullable(kept);
  }

  List<InterpretedTable.Column> columns() {
    return shown == null ? List.of() : shown.described();
  }

  /** Throws unless some sheet had a table. */
  void checkFound() {
    if (catalogue.size() == 0) {
      checkCalculated();
      throw Objects.requireNonNullElseGet(noTable, () -> new BadInput(file + " has no sheets."));
    }
    corrections.checkUsed(file);
  }

  /** It is the true cause of figures that are missing. */
  private void checkCalculated() {
    remarks.stream()
        .filter(remark -> remark.contains(TableSource.UNCALCULATED))
        .findFirst()
        .ifPresent(
            remark -> {
              throw new BadInput(file + ": " + remark);
            });
  }

  Extract extract(String columns) {
    if (fault != null) {
      checkCalculated();
      throw fault;
    }
    notes.addAll(remarks);
    unused.forEach(name -> notes.add(Schedule.UNUSED + name));
    Header header = requireNonNull(shown).header();
    List<Figures> all =
        figures.entrySet().stream()
            .flatMap(each -> each.getValue().build(each.getKey()).stream())
            .toList();
    if (all.isEmpty()) {
      checkCalculated();
      throw BadInput.at(file, header.line(), "there are no figures under these column names.");
    }
    if (all.stream().map(each -> each.key().period().isPresent()).distinct().count() > 1) {
      throw BadInput.at(
          file,
          header.line(),
          "some sheets or blocks name their year, and others do not. Name it for all.");
    }
    return new Extract(
        file,
        subject,
        new Extract.About(
            columns, header.title(), header.line(), requireNonNull(kept), List.copyOf(notes)),
        all);
  }
}
