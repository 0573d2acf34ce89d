package org.fahan.study.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fahan.files.TextFiles;
import org.fahan.files.matrix.MatrixFile;
import org.fahan.model.matrix.Matrix;
import org.fahan.model.matrix.Place;
import org.fahan.study.Grid;
import org.fahan.study.Parameter;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;
import org.fahan.study.rendille.Spot;
import org.fahan.text.BadInput;
import org.fahan.text.Numbers;
import org.fahan.text.Table;

/**
 * The editor's changes. A number typed into a built-in matrix is an entry's own value, as its
 * slider gives it. Every other edit writes the user's own matrix, so that building one does not
 * fill the panel with sliders.
 */
final class MatrixGrid implements Grid {
  /** How the name of a matrix ends once the editor has written it. */
  static final String EDITED = " (edited)";

  @Override
  public Nouns nouns() {
    return new Nouns("stage", "births", "To \\ from");
  }

  private static Place place(Spot spot) {
    return new Place(spot.row(), spot.column());
  }

  @Override
  public Sheet sheet(Settings settings) {
    Population population = Population.of(settings);
    return new Sheet(
        population.stages(),
        spot -> {
          double value = population.matrix().at(place(spot));
          return new Content(shown(value), Numbers.exact(value), population.isBirth(place(spot)));
        },
        (population.proposed()
                ? "Fahan proposed the orange cells as births: check them."
                : "Orange cells are births.")
            + (population.isSeveral()
                ? " This is the mean of " + population.years().size() + " matrices."
                : ""));
  }

  /** In about six characters. */
  private static String shown(double value) {
    return value == 0
        ? ""
        : Numbers.significant(
                value, value >= 0.1 && value < 1e7 ? 4 : value >= 0.01 ? 3 : value >= 0.001 ? 2 : 1)
            .replace(",", "");
  }

  @Override
  public Settings chosen(Settings settings, Spot spot) {
    return EntryFamily.choose(settings, place(spot));
  }

  @Override
  public Settings typed(Settings settings, Spot spot, String text) {
    Place place = place(spot);
    Quantity entry = EntryFamily.at(place);
    double value = text.isBlank() ? 0 : entry.parse(text);
    if (value == settings.get(entry)) {
      return settings;
    }
    if (!settings.isSet(MatrixParameters.MATRIX)) {
      return EntryFamily.choose(settings, place).with(entry, value);
    }
    Settings written = withValues(settings, Map.of(place, value));
    return settings.isSet(entry) ? EntryFamily.choose(written, place) : written;
  }

  /**
   * Bare numbers that fit go in at the spot. Anything else is read as a whole matrix, in any
   * layout.
   */
  @Override
  public Settings pasted(Settings settings, Spot spot, String text) {
    if (text.isBlank()) {
      throw new BadInput("The clipboard holds no text. Copy some cells, or a whole matrix, first.");
    }
    List<String[]> rows =
        Arrays.stream(TextFiles.tidy(text).replaceFirst("\n+$", "").split("\n", -1))
            .map(row -> row.split("\t", -1))
            .toList();
    int size = Source.of(settings).size();
    int width = rows.get(0).length;
    boolean bare =
        rows.stream()
            .allMatch(
                row ->
                    row.length == width
                        && Arrays.stream(row)
                            .allMatch(
                                cell ->
                                    cell.isBlank()
                                        || Numbers.parse(cell).isPresent()
                                        || (rows.size() * width == 1 && cell.endsWith("%"))));
    boolean fits = spot.row() + rows.size() <= size && spot.column() + width <= size;
    if (bare && rows.size() * width == 1) {
      return typed(settings, spot, rows.get(0)[0]);
    }
    if (bare && !fits && width != rows.size()) {
      throw new BadInput(
          "The "
              + rows.size()
              + " by "
              + width
              + " cells do not fit from row "
              + (spot.row() + 1)
              + ", column "
              + (spot.column() + 1)
              + " on. Add stages first, or paste a whole matrix.");
    }
    if (!bare || !fits) {
      return settings.withFile(MatrixParameters.MATRIX, "pasted matrix", text);
    }
    Map<Place, Double> values = new HashMap<>();
    for (int i = 0; i < rows.size() * width; i++) {
      Place place = new Place(spot.row() + i / width, spot.column() + i % width);
      String cell = rows.get(i / width)[i % width];
      values.put(place, cell.isBlank() ? 0 : EntryFamily.at(place).parse(cell));
    }
    return withValues(settings, values);
  }

  private static Settings withValues(Settings settings, Map<Place, Double> values) {
    Population population = Population.of(settings);
    List<Matrix> years = population.years();
    for (Map.Entry<Place, Double> each : values.entrySet()) {
      years = Population.withMean(years, population.matrix(), each.getKey(), each.getValue());
    }
    return written(settings, population, population.stages(), years, population.births());
  }

  @Override
  public Settings marked(Settings settings, List<Spot> spots, boolean marked) {
    double[][] births = Population.of(settings).births().toArray();
    spots.forEach(spot -> births[spot.row()][spot.column()] = marked ? 1 : 0);
    Matrix shares = Matrix.of(births);
    if (isPartial(shares)) {
      Population population = Population.of(settings);
      return written(settings, population, population.stages(), population.years(), shares);
    }
    return settings.withTyped(MatrixParameters.BIRTHS, StageLists.text(shares));
  }

  @Override
  public Settings renamed(Settings settings, int line, String name) {
    Population population = Population.of(settings);
    List<String> stages = new ArrayList<>(population.stages());
    if (stages.set(line, name.strip()).equals(name.strip())) {
      return settings;
    }
    if (name.isBlank() || Collections.frequency(stages, name.strip()) > 1) {
      throw new BadInput(
          "Each stage needs a name of its own, and " + BadInput.quote(name) + " is not one.");
    }
    return written(settings, population, stages, population.years(), population.births());
  }

  @Override
  public Settings added(Settings settings, int line) {
    int size = Source.of(settings).size();
    if (size == Matrix.MOST_STAGES) {
      throw new BadInput("A matrix has at most " + Matrix.MOST_STAGES + " stages.");
    }
    return reshaped(
        settings,
        IntStream.rangeClosed(0, size)
            .map(stage -> stage < line ? stage : stage == line ? -1 : stage - 1)
            .toArray());
  }

  @Override
  public Settings removed(Settings settings, int line) {
    int size = Source.of(settings).size();
    if (size == 1) {
      throw new BadInput("A matrix needs at least one stage.");
    }
    return reshaped(settings, IntStream.range(0, size).filter(stage -> stage != line).toArray());
  }

  /** {@code old} gives each new stage's place before, or −1. */
  private static Settings reshaped(Settings settings, int[] old) {
    Population population = Population.of(settings);
    UnaryOperator<Matrix> reshape =
        matrix ->
            Matrix.of(
                old.length,
                (row, column) ->
                    old[row] < 0 || old[column] < 0 ? 0 : matrix.at(old[row], old[column]));
    String fresh =
        IntStream.iterate(1, i -> i + 1)
            .mapToObj(i -> i == 1 ? "New stage" : "New stage " + i)
            .filter(name -> !population.stages().contains(name))
            .findFirst()
            .orElseThrow();
    Settings next =
        written(
            settings,
            population,
            Arrays.stream(old)
                .mapToObj(stage -> stage < 0 ? fresh : population.stages().get(stage))
                .toList(),
            population.years().stream().map(reshape).toList(),
            reshape.apply(population.births()));
    if (!settings.isSet(MatrixParameters.START_NUMBERS)) {
      return next;
    }
    double[] start =
        StageLists.numbers(settings.get(MatrixParameters.START_NUMBERS), population.size());
    boolean anyone = Arrays.stream(old).anyMatch(stage -> stage >= 0 && start[stage] > 0);
    return next.withTyped(
        MatrixParameters.START_NUMBERS,
        anyone
            ? Arrays.stream(old)
                .mapToObj(stage -> stage < 0 ? "0" : Numbers.exact(start[stage]))
                .collect(Collectors.joining(";"))
            : "");
  }

  /** Whether an entry is partly births and partly survival, which only the file can say. */
  private static boolean isPartial(Matrix births) {
    return births.arrows().stream().anyMatch(place -> births.at(place) < 1);
  }

  private static Settings written(
      Settings settings,
      Population population,
      List<String> stages,
      List<Matrix> years,
      Matrix births) {
    boolean partial = isPartial(births);
    MatrixFile file =
        new MatrixFile(
            stages,
            population.source().file().labels(),
            years,
            Optional.of(births).filter(shares -> partial),
            List.of());
    String name = population.source().name();
    return EntryFamily.withoutEntries(settings)
        .without(Source.TABLES.toArray(Parameter<?>[]::new))
        .withFile(
            MatrixParameters.MATRIX, name.endsWith(EDITED) ? name : name + EDITED, file.text())
        .withTyped(
            MatrixParameters.BIRTHS,
            partial || population.proposed() ? "" : StageLists.text(births))
        .with(MatrixParameters.STEP_YEARS, population.stepYears());
  }

  @Override
  public Table table(Settings settings) {
    return Population.of(settings).file().table();
  }
}
