package org.fahan.files.demography;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.fahan.files.tabular.TableSource;
import org.fahan.text.BadInput;
import org.fahan.text.Internal;
import org.jspecify.annotations.Nullable;

/**
 * Understands a user's table for one choice after another. It goes through the file again only for
 * another place or other corrections.
 */
@Internal
public final class TableReader {
  private final TableSource source;
  private final Subject subject;
  private @Nullable Pass last;

  /** What one pass found. */
  private record Pass(
      String columns,
      Catalogue catalogue,
      List<InterpretedTable.Column> described,
      Optional<Place> kept,
      Optional<Extract> extract,
      String problem,
      boolean asks) {}

  public TableReader(TableSource source, Subject subject) {
    this.source = source;
    this.subject = subject;
  }

  public TableSource source() {
    return source;
  }

  /** Whether the file, as last read, holds nothing but the chosen place. */
  public synchronized boolean hasOnePlace() {
    return last != null && last.catalogue.size() == 1;
  }

  /**
   * What is wrong with a table is in the result; a file that cannot be read throws {@link
   * BadInput}.
   */
  public synchronized InterpretedTable read(
      String choice, String columns, TableSource.Watcher watcher) {
    Pass pass =
        last != null && last.columns.equals(columns)
            ? last
            : pass(columns, likely(choice), watcher);
    last = pass;
    Catalogue catalogue = pass.catalogue;
    if (catalogue.size() == 0) {
      return new InterpretedTable(
          List.of(), pass.described, Optional.empty(), Optional.of(pass.problem), false);
    }
    List<Place> left;
    try {
      left = catalogue.narrowed(subject, choice);
    } catch (BadInput e) {
      return unsettled(pass, choice, e.getMessage(), false);
    }
    if (left.size() > 1) {
      return unsettled(pass, choice, catalogue.several(subject, choice, left), true);
    }
    Place place = left.get(0);
    if (!pass.kept.equals(Optional.of(place))) {
      pass = pass(columns, place::equals, watcher);
      last = pass;
    }
    List<InterpretedTable.Offer> offers =
        new ArrayList<>(catalogue.offers(choice, Optional.of(place)));
    List<Period> periods =
        pass.extract.map(Extract::periods).orElseGet(() -> catalogue.periods(place));
    if (periods.size() > 1) {
      Function<Period, InterpretedTable.Option> option =
          each -> new InterpretedTable.Option(each.text(), each.text());
      List<Period> picked = Extract.picked(periods, place, choice);
      offers.add(
          new InterpretedTable.Offer(
              InterpretedTable.YEAR,
              periods.stream().map(option).toList(),
              picked.stream().filter(each -> picked.size() == 1).findFirst().map(option)));
    }
    return new InterpretedTable(
        offers,
        pass.described,
        pass.extract,
        Optional.of(pass.problem).filter(text -> !text.isEmpty()),
        pass.asks);
  }

  private static InterpretedTable unsettled(
      Pass pass, String choice, String problem, boolean asks) {
    return new InterpretedTable(
        pass.catalogue.offers(choice, Optional.empty()),
        pass.described,
        Optional.empty(),
        Optional.of(problem),
        asks);
  }

  /** A guess, made before the places are known, that mostly saves a second pass. */
  private static Predicate<Place> likely(String choice) {
    List<String> terms =
        TableChoice.split(TableChoice.only(choice, false)).stream()
            .map(TableChoice::plain)
            .toList();
    return place -> terms.stream().allMatch(place::isNamedBy);
  }

  private Pass pass(String columns, Predicate<Place> wanted, TableSource.Watcher watcher) {
    Optional<String> stored = source.text().filter(ExtractText::isOne);
    if (stored.isPresent()) {
      return stored(ExtractText.read(source.name(), subject, stored.get()), columns);
    }
    PlaceScan gathering =
        new PlaceScan(source.name(), subject, new Corrections(subject, columns), wanted);
    source.read(gathering, watcher);
    Catalogue catalogue = new Catalogue(source.name());
    try {
      gathering.checkFound();
      catalogue = gathering.catalogue();
      return new Pass(
          columns,
          catalogue,
          gathering.columns(),
          gathering.kept(),
          gathering.kept().map(place -> gathering.extract(columns)),
          "",
          false);
    } catch (BadInput e) {
      return new Pass(
          columns,
          catalogue,
          gathering.columns(),
          gathering.kept(),
          Optional.empty(),
          e.getMessage(),
          gathering.asks());
    }
  }

  private Pass stored(Extract extract, String columns) {
    Extract.About about = extract.about();
    if (!columns.isEmpty() && !columns.equals(about.columns())) {
      throw new BadInput(
          subject.columnsId()
              + ": only a part of "
              + source.name()
              + " is stored. Open the file itself to read its columns in another way.");
    }
    Catalogue catalogue = new Catalogue(source.name());
    catalogue.addTitle(about.title());
    java.util.BitSet years = catalogue.add(about.place());
    extract.periods().forEach(period -> years.set(catalogue.number(period)));
    return new Pass(
        columns, catalogue, List.of(), Optional.of(about.place()), Optional.of(extract), "", false);
  }
}
