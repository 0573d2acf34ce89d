package org.fahan.study.vital;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fahan.files.demography.Extract;
import org.fahan.files.demography.FertilityFile;
import org.fahan.files.demography.InterpretedTable;
import org.fahan.files.demography.LifeTableFile;
import org.fahan.files.demography.Subject;
import org.fahan.files.demography.TableChoice;
import org.fahan.files.demography.TableReader;
import org.fahan.files.tabular.TableSource;
import org.fahan.model.kinship.Sex;
import org.fahan.study.Description;
import org.fahan.study.FileParameter;
import org.fahan.study.Parameter;
import org.fahan.study.Settings;
import org.fahan.study.TableImport;
import org.fahan.study.TextParameter;
import org.fahan.study.Work;
import org.fahan.text.BadInput;

/** One of a user's tables: its file, the choice in it, and what is said of its columns. */
final class OwnTable implements TableImport {
  /** What is stored of a file: a million figures. */
  private static final int MOST_MEGABYTES = 24;

  private final Subject subject;
  private final Optional<OwnTable> womens;
  private final FileParameter<StoredTable> file;
  private final TextParameter choice;
  private final TextParameter columns;

  /** The men's table follows the choice in the women's, unless it is given its own. */
  OwnTable(Subject subject, String name, String help, Optional<OwnTable> womens) {
    this.subject = subject;
    this.womens = womens;
    FileParameter<StoredTable> own =
        new FileParameter<>(
            Description.of(subject.id(), name, help)
                .onlyWhen(
                    settings ->
                        PopulationFiles.simulates(settings)
                            && womens.map(first -> settings.isSet(first.file)).orElse(true)),
            MOST_MEGABYTES,
            (title, text) -> new StoredTable(subject, title, text),
            Optional.of(this));
    file = own;
    Predicate<Settings> inUse =
        settings -> own.description().applies().test(settings) && settings.isSet(own);
    choice =
        new TextParameter(
                Description.of(
                        subject.choiceId(),
                        name + ": choice",
                        "Which schedule to use, of a file that holds several.")
                    .onlyWhen(inUse),
                "countries, years, variants or sheets of the file, with ';' between them")
            .withoutControl();
    columns =
        new TextParameter(
                Description.of(
                        subject.columnsId(),
                        name + ": columns",
                        "Which column is what, where the file does not say.")
                    .onlyWhen(inUse),
                "a measure such as "
                    + (subject == Subject.FERTILITY ? "asfr" : "qx")
                    + ", a unit such as 'per 1000', or NAME=ROLE, with ';' between them")
            .withoutControl();
  }

  FileParameter<StoredTable> file() {
    return file;
  }

  Stream<Parameter<?>> parameters() {
    return Stream.of(file, choice, columns);
  }

  @Override
  public TextParameter choice() {
    return choice;
  }

  @Override
  public TextParameter columns() {
    return columns;
  }

  @Override
  public TableReader reader(TableSource source) {
    return new TableReader(source, subject);
  }

  /** The year of the women's table always holds for the men's too. */
  private String chosen(Settings settings) {
    String own = settings.get(choice);
    String first = womens.map(table -> settings.get(table.choice)).orElse("");
    if (first.isEmpty()) {
      return own;
    }
    String place = TableChoice.only(own, false);
    String year = TableChoice.only(first, true);
    return TableChoice.join(
        Stream.of(
            place.isEmpty() ? TableChoice.only(first, false) : place,
            year.isEmpty() ? TableChoice.only(own, true) : year));
  }

  private Optional<Extract> extract(Settings settings) {
    return womens.map(first -> settings.isSet(first.file)).orElse(true)
        ? settings
            .content(file)
            .map(table -> table.extract(chosen(settings), settings.get(columns)))
        : Optional.empty();
  }

  Optional<Extract.Finding<LifeTableFile>> lifeTable(Settings settings) {
    return extract(settings).map(extract -> lifeTable(extract, settings));
  }

  private Extract.Finding<LifeTableFile> lifeTable(Extract extract, Settings settings) {
    Extract.Finding<LifeTableFile> found = extract.lifeTable(chosen(settings));
    if (womens.isPresent()) {
      if (found.sex().equals(Optional.of(Sex.FEMALE))) {
        throw new BadInput(
            subject.id()
                + ": this table is for women. Give it as the life table, and the men's here.");
      }
      if (womens
          .get()
          .lifeTable(settings)
          .flatMap(Extract.Finding::sex)
          .equals(Optional.of(Sex.MALE))) {
        throw new BadInput(
            subject.id() + ": the first life table is for men too. Give the women's there.");
      }
    }
    return found;
  }

  Optional<Extract.Finding<FertilityFile>> fertility(Settings settings) {
    return extract(settings).map(extract -> extract.fertility(chosen(settings)));
  }

  /** None while the choice names no place: whoever uses the table then says so. */
  List<Integer> years(Settings settings) {
    try {
      return extract(settings).map(Extract::years).orElse(List.of());
    } catch (BadInput e) {
      return List.of();
    }
  }

  Settings inYear(Settings settings, int year) {
    return years(settings).size() > 1
        ? settings.withTyped(
            choice, extract(settings).orElseThrow().inYear(settings.get(choice), year))
        : settings;
  }

  @Override
  public Preview preview(TableReader reader, Settings given, Work<?> work) {
    Settings settings = withWomensMeasure(given);
    InterpretedTable understood =
        reader.read(
            chosen(settings),
            settings.get(columns),
            (bytes, total) -> {
              work.cancellation().check();
              work.progress(bytes >> 20, total >> 20, "MB");
            });
    if (womens
        .filter(first -> !TableChoice.only(settings.get(first.choice), true).isEmpty())
        .isPresent()) {
      understood = understood.withoutYears();
    }
    try {
      Extract extract = understood.require();
      TablePicture picture =
          subject == Subject.FERTILITY
              ? TablePicture.ofBirths(extract.fertility(chosen(settings)))
              : TablePicture.ofDeaths(lifeTable(extract, settings), womens.isPresent());
      return new Preview(
          understood,
          Optional.of(picture.chart()),
          picture.headline(),
          picture.warnings(),
          Optional.empty(),
          Optional.of(stored(reader, extract, settings)));
    } catch (BadInput e) {
      return Preview.refused(understood, e);
    }
  }

  /** Two files of one source hold the same measure, in the same unit. */
  private Settings withWomensMeasure(Settings settings) {
    return womens
        .filter(first -> !settings.isSet(columns))
        .map(
            first ->
                settings.withTyped(
                    columns,
                    TableChoice.join(
                        TableChoice.split(
                                settings
                                    .get(first.columns)
                                    .replaceAll("(?i)\\b(females?|women)\\b", ""))
                            .stream()
                            .filter(item -> !item.contains("=")))))
        .orElse(settings);
  }

  /** A small text of one place is kept as it is, so that its columns can be corrected later. */
  private Settings stored(TableReader reader, Extract extract, Settings settings) {
    String name = reader.source().name();
    Optional<String> whole = reader.source().text().filter(text -> reader.hasOnePlace());
    try {
      return settings.withFile(file, name, whole.orElseGet(extract::text));
    } catch (BadInput unsoundWithoutCorrections) {
      return settings.withFile(file, name, extract.text());
    }
  }
}
