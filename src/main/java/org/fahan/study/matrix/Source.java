package org.fahan.study.matrix;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fahan.files.matrix.MatrixFile;
import org.fahan.files.matrix.MatrixShelf;
import org.fahan.model.Cancellation;
import org.fahan.model.matrix.Births;
import org.fahan.model.matrix.Leslie;
import org.fahan.model.matrix.LongRun;
import org.fahan.model.matrix.Matrix;
import org.fahan.model.matrix.Odds;
import org.fahan.model.matrix.Place;
import org.fahan.model.matrix.Recipe;
import org.fahan.study.FileParameter;
import org.fahan.study.Parameter;
import org.fahan.study.Settings;
import org.fahan.study.vital.VitalTables;
import org.fahan.text.BadInput;

/**
 * The matrices before any slider moves them: the user's own, or else a Leslie matrix from her
 * tables, or else a built-in population. Without {@code births}, the source does not say which
 * entries are births.
 */
record Source(
    String name,
    String origin,
    MatrixFile file,
    Matrix mean,
    Optional<Matrix> births,
    double stepYears,
    List<Place> sliders) {
  /** What makes a Leslie matrix. */
  static final List<Parameter<?>> TABLES =
      Stream.<Parameter<?>>concat(VitalTables.OWN_TABLES.stream(), Stream.of(VitalTables.BOYS))
          .toList();

  private static final int REMEMBERED = 6;
  private static final int MOST_RANKED = 40;
  private static final int SLIDERS = 3;

  /** Every slider asks for its source at every move of a drag. */
  private static final Map<Settings, Source> RECENT = new LinkedHashMap<>();

  static boolean hasTables(Settings settings) {
    return settings.isSet(VitalTables.LIFE_TABLE) || settings.isSet(VitalTables.FERTILITY_TABLE);
  }

  /** All of the settings that choose the source. */
  static Settings key(Settings settings) {
    Settings key = Settings.DEFAULTS;
    for (Parameter<?> each :
        settings.isSet(MatrixParameters.MATRIX)
            ? List.<Parameter<?>>of(
                MatrixParameters.MATRIX, MatrixParameters.CHOICE, MatrixParameters.CENSUS)
            : hasTables(settings) ? TABLES : List.<Parameter<?>>of(MatrixParameters.POPULATION)) {
      key = key.withCopy(each, settings);
    }
    return key;
  }

  static synchronized Source of(Settings settings) {
    Settings key = key(settings);
    Source known = RECENT.remove(key);
    Source source = known == null ? read(key) : known;
    RECENT.put(key, source);
    if (RECENT.size() > REMEMBERED) {
      RECENT.remove(RECENT.keySet().iterator().next());
    }
    return source;
  }

  /** For controls, which stay in place while the computation says what is wrong with the tables. */
  static Optional<Source> ifAny(Settings settings) {
    try {
      return Optional.of(of(settings));
    } catch (BadInput refused) {
      return Optional.empty();
    }
  }

  private static Source read(Settings settings) {
    Optional<FileParameter.Imported<MatrixShelf>> own = settings.get(MatrixParameters.MATRIX);
    if (own.isPresent()) {
      return own(
          own.get().name(),
          own.get()
              .content()
              .chosen(
                  settings.get(MatrixParameters.CHOICE), settings.get(MatrixParameters.CENSUS)));
    }
    if (hasTables(settings)) {
      return ecologists(settings).orElseGet(() -> leslie(settings));
    }
    Example example = settings.get(MatrixParameters.POPULATION);
    MatrixFile file = example.file();
    return made(
        example.title(),
        example.origin(),
        file,
        Optional.of(StageLists.births(example.births(), file.stages().size())),
        example.stepYears(),
        example.sliders());
  }

  private static Source own(String name, MatrixFile file) {
    return made(
        name, name + ".", file, file.births(), file.facts().stepYears().orElse(1), List.of());
  }

  /**
   * One table of x, lx and mx, given for both deaths and births, counts daughters and not children.
   */
  private static Optional<Source> ecologists(Settings settings) {
    return settings
        .get(VitalTables.LIFE_TABLE)
        .filter(
            table ->
                settings
                    .get(VitalTables.FERTILITY_TABLE)
                    .filter(other -> other.text().equals(table.text()))
                    .isPresent())
        .filter(
            table ->
                table.text().matches("(?is)\\W*(x|age)\\W+lx\\W+[mb]x\\W+0\\W+1(\\.0*)?[^\\w.].*"))
        .map(table -> own(table.name(), MatrixFile.read(table.name(), table.text())))
        .filter(source -> source.stepYears() == 1);
  }

  private static Source leslie(Settings settings) {
    Matrix matrix =
        Leslie.ofWomen(
            VitalTables.lifeTables(settings).female(),
            VitalTables.fertility(settings),
            1 - settings.get(VitalTables.BOYS));
    List<String> notes = new ArrayList<>(VitalTables.warningsForWomen(settings));
    if (!settings.isSet(VitalTables.LIFE_TABLE)) {
      notes.add("There is no life table yet, so the Kinship tab's default stands in.");
    }
    if (!settings.isSet(VitalTables.FERTILITY_TABLE)) {
      notes.add("There is no fertility table yet, so the Kinship tab's default stands in.");
    }
    MatrixFile file =
        Example.single(
            matrix, stage -> Leslie.YEARS * stage + "–" + (Leslie.YEARS * (stage + 1) - 1));
    return made(
        "Leslie matrix",
        "a Leslie matrix from the tables that were opened.",
        new MatrixFile(
            file.stages(), file.labels(), file.matrices(), file.births(), file.facts(), notes),
        Optional.of(Matrix.of(matrix.size(), (row, column) -> row == 0 ? 1 : 0)),
        Leslie.YEARS,
        List.of());
  }

  private static Source made(
      String name,
      String origin,
      MatrixFile file,
      Optional<Matrix> births,
      double stepYears,
      List<Place> sliders) {
    Matrix mean = file.mean();
    return new Source(
        name,
        origin,
        file,
        mean,
        births,
        stepYears,
        sliders.isEmpty() && file.facts().recipe().isEmpty()
            ? weightiest(mean, births.orElseGet(() -> Births.proposed(mean)))
            : sliders);
  }

  /**
   * The entries with the largest elasticities, one of births among them. A large matrix, which
   * would keep the window waiting, goes by size.
   */
  private static List<Place> weightiest(Matrix matrix, Matrix births) {
    Matrix weights =
        matrix.size() > MOST_RANKED
            ? matrix
            : new LongRun(matrix, Cancellation.NEVER).elasticities().value().orElse(matrix);
    List<Place> ranked = Population.ranked(matrix, weights);
    return Stream.concat(
            ranked.stream().filter(place -> births.at(place) > 0).limit(1), ranked.stream())
        .distinct()
        .limit(SLIDERS)
        .sorted(EntryFamily.ORDER)
        .toList();
  }

  /** Whether it is the lineage model's, whose step is a generation of men. */
  boolean isOfLineages() {
    return file.stages().contains(Example.Z_BEFORE);
  }

  Recipe recipe() {
    return file.facts().recipe();
  }

  Odds odds() {
    return file.facts().odds();
  }

  int size() {
    return mean.size();
  }
}
