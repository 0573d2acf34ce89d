package org.fahan.files.demography;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fahan.model.kinship.Sex;
import org.fahan.text.BadInput;
import org.fahan.text.Internal;

/** The figures of one place in a user's file, for all of its years. */
@Internal
public final class Extract {
  private final String file;
  private final Subject subject;
  private final About about;
  private final List<Figures> figures;
  private final List<Period> periods;
  private final Map<Optional<Period>, Finding<LifeTableFile>> lifeTables = new HashMap<>();
  private final Map<Optional<Period>, Finding<FertilityFile>> fertilities = new HashMap<>();

  /** Where the figures came from, and the corrections with which they were read. */
  record About(String columns, String title, long line, Place place, List<String> notes) {}

  /**
   * What a year's figures give.
   *
   * @param basis the measure that was used
   * @param sex the one sex that the table is for, if it says so
   */
  public record Finding<T>(T table, String basis, Optional<Sex> sex, List<String> warnings) {}

  Extract(String file, Subject subject, About about, List<Figures> figures) {
    this.file = file;
    this.subject = subject;
    this.about = about;
    this.figures = figures;
    periods =
        figures.stream()
            .flatMap(each -> each.key().period().stream())
            .distinct()
            .sorted(Period.ORDER)
            .toList();
  }

  About about() {
    return about;
  }

  List<Figures> figures() {
    return figures;
  }

  List<Period> periods() {
    return periods;
  }

  /** What a scenario stores. */
  public String text() {
    return ExtractText.write(this);
  }

  /** The first year of each period. */
  public List<Integer> years() {
    return periods.stream().map(Period::first).distinct().toList();
  }

  /** A choice with its year replaced by the period nearest to this one; of two, the later. */
  public String inYear(String choice, int year) {
    return periods.stream()
        .min(
            Comparator.comparingInt((Period each) -> each.distance(year))
                .thenComparingInt(each -> Math.abs(each.first() - year)))
        .map(
            nearest -> TableChoice.join(Stream.of(TableChoice.only(choice, false), nearest.text())))
        .orElse(choice);
  }

  public synchronized Finding<LifeTableFile> lifeTable(String choice) {
    return lifeTables.computeIfAbsent(period(choice), period -> LifeTables.of(schedule(period)));
  }

  public synchronized Finding<FertilityFile> fertility(String choice) {
    return fertilities.computeIfAbsent(period(choice), period -> BirthRates.of(schedule(period)));
  }

  private Schedule schedule(Optional<Period> period) {
    return new Schedule(
        file,
        subject,
        about,
        new Corrections(subject, about.columns),
        figures.stream().filter(each -> each.key().period().equals(period)).toList(),
        new HashSet<>());
  }

  /** The periods that a choice leaves. */
  static List<Period> picked(List<Period> periods, Place place, String choice) {
    List<Period> left = periods;
    for (String term : TableChoice.split(TableChoice.only(choice, true))) {
      List<Period> picks = Period.parse(term).orElseThrow().picks(left);
      left = picks.isEmpty() && place.isNamedBy(TableChoice.plain(term)) ? left : picks;
    }
    return left;
  }

  private Optional<Period> period(String choice) {
    String years = TableChoice.only(choice, true);
    if (periods.isEmpty()) {
      Optional<String> stray =
          TableChoice.split(years).stream()
              .filter(
                  term ->
                      subject != Subject.MEN
                          && !about.place.isNamedBy(term)
                          && !(file + about.title).contains(term))
              .findFirst();
      if (stray.isPresent()) {
        throw new BadInput(
            subject.choiceId()
                + ": "
                + file
                + " names no years, so "
                + BadInput.quote(stray.get())
                + " cannot be chosen.");
      }
      return Optional.empty();
    }
    List<Period> left = picked(periods, about.place, choice);
    if (left.size() == 1) {
      return Optional.of(left.get(0));
    }
    List<String> offered = (left.isEmpty() ? periods : left).stream().map(Period::text).toList();
    throw new BadInput(
        file
            + (left.isEmpty() ? " has no year " + BadInput.quote(years) : " holds several years")
            + ". On offer: "
            + TableChoice.listed(offered)
            + "."
            + subject.adviseChoice(
                TableChoice.join(
                    Stream.of(TableChoice.only(choice, false), offered.get(offered.size() - 1)))));
  }
}
