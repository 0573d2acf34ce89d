package org.fahan.study.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fahan.files.TextFiles;
import org.fahan.files.demography.TableChoice;
import org.fahan.files.matrix.MatrixFile;
import org.fahan.model.matrix.FormulaReader;
import org.fahan.model.matrix.Matrix;
import org.fahan.model.matrix.NamedRates;
import org.fahan.model.matrix.Place;
import org.fahan.model.matrix.Recipe;
import org.fahan.study.Grid;
import org.fahan.study.Parameter;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;
import org.fahan.study.rendille.Spot;
import org.fahan.text.BadInput;
import org.fahan.text.Numbers;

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
          return new Content(
              shown(value),
              formula(population, place(spot)).orElse(Numbers.exact(value)),
              population.isBirth(place(spot)));
        },
        (population.proposed()
                ? "Fahan proposed the orange cells as births: check them."
                : "Orange cells are births.")
            + (population.isSeveral()
                ? " This is the mean of " + population.years().size() + " matrices."
                : "")
            + (population.recipe().isEmpty()
                ? " A cell may be a formula, as in s*g; s=0.7; g=0.2."
                : " Edit a cell to see its formula."));
  }

  /** Empty unless all the matrices have the same one there. */
  private static Optional<String> formula(Population population, Place place) {
    List<String> all =
        population.recipe().texts().stream()
            .map(each -> each.getOrDefault(place, ""))
            .distinct()
            .toList();
    return Optional.of(all.get(0)).filter(text -> all.size() == 1 && !text.isEmpty());
  }

  private static boolean isPlain(String text) {
    return text.isBlank() || Numbers.parse(text.strip().replaceFirst("%$", "")).isPresent();
  }

  /**
   * Numbers and formulas. After a formula may come its rates, as in "s*g; g=0.2"; a new name alone
   * takes the cell's value.
   */
  private static Settings withCells(Settings settings, Map<Place, String> cells) {
    Population population = Population.of(settings);
    List<Matrix> years = population.years();
    Map<String, NamedRates.Definition> rates = new LinkedHashMap<>();
    population.recipe().rates().definitions().forEach(rate -> rates.put(rate.name(), rate));
    List<Map<Place, String>> formulas =
        population.recipe().texts().stream().<Map<Place, String>>map(LinkedHashMap::new).toList();
    Settings kept = settings;
    for (Map.Entry<Place, String> cell : cells.entrySet()) {
      Place place = cell.getKey();
      formulas.forEach(each -> each.remove(place));
      if (isPlain(cell.getValue())) {
        years =
            Population.withMean(
                years,
                population.matrix(),
                place,
                cell.getValue().isBlank() ? 0 : EntryFamily.at(place).parse(cell.getValue()));
        continue;
      }
      List<String> parts = TableChoice.split(cell.getValue().strip().replaceFirst("^=", ""));
      String formula = parts.isEmpty() ? "" : parts.get(0).split("=", 2)[0].strip();
      if (formula.matches(FormulaReader.NAME) && !rates.containsKey(formula)) {
        rates.put(
            formula,
            new NamedRates.Definition(formula, Numbers.exact(population.matrix().at(place)), ""));
      }
      for (String part :
          parts.subList(parts.isEmpty() || parts.get(0).contains("=") ? 0 : 1, parts.size())) {
        String[] sides = part.split("\\s*=\\s*", 2);
        if (sides.length < 2 || !sides[0].matches(FormulaReader.NAME)) {
          throw new BadInput(
              BadInput.quote(part) + " gives no rate. Write a name and its value, as in g = 0.2.");
        }
        rates.merge(
            sides[0],
            new NamedRates.Definition(sides[0], sides[1], ""),
            (old, given) -> new NamedRates.Definition(old.name(), given.text(), old.label()));
        kept = kept.without(RateSliders.of(sides[0]));
      }
      formulas.forEach(each -> each.put(place, formula));
      try {
        NamedRates.neededBy(List.of(formula), List.copyOf(rates.values())).read(formula);
      } catch (BadInput cause) {
        throw new BadInput(
            "Row "
                + (place.row() + 1)
                + ", column "
                + (place.column() + 1)
                + ", "
                + BadInput.quote(formula)
                + ", "
                + cause
                    .getMessage()
                    .replace("Give it one, as in '", "Give it one, as in '" + formula + "; ")
                + ".");
      }
    }
    Recipe recipe = new Recipe(List.copyOf(rates.values()), formulas);
    return written(
        kept,
        population,
        population.stages(),
        recipe.filled(years, RateSliders.values(recipe.rates(), kept)),
        population.births(),
        recipe);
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
    Optional<String> formula = formula(Population.of(settings), place);
    if (!isPlain(text) || formula.isPresent()) {
      return formula.equals(Optional.of(text.strip()))
          ? settings
          : withCells(settings, Map.of(place, text));
    }
    Quantity entry = EntryFamily.at(place);
    double value = text.isBlank() ? 0 : entry.parse(text);
    if (value == settings.get(entry)) {
      return settings;
    }
    if (!settings.isSet(MatrixParameters.MATRIX)) {
      return EntryFamily.choose(settings, place).with(entry, value);
    }
    Settings written = withCells(settings, Map.of(place, text));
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
    Set<String> known =
        Source.of(settings).recipe().rates().definitions().stream()
            .map(NamedRates.Definition::name)
            .collect(Collectors.toSet());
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
                                        || (!FormulaReader.names(cell).isEmpty()
                                            && known.containsAll(FormulaReader.names(cell)))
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
    Map<Place, String> cells = new LinkedHashMap<>();
    for (int i = 0; i < rows.size() * width; i++) {
      cells.put(
          new Place(spot.row() + i / width, spot.column() + i % width),
          rows.get(i / width)[i % width]);
    }
    return withCells(settings, cells);
  }

  @Override
  public Settings marked(Settings settings, List<Spot> spots, boolean marked) {
    double[][] births = Population.of(settings).births().toArray();
    spots.forEach(spot -> births[spot.row()][spot.column()] = marked ? 1 : 0);
    Matrix shares = Matrix.of(births);
    if (isPartial(shares)) {
      Population population = Population.of(settings);
      return written(
          settings,
          population,
          population.stages(),
          population.years(),
          shares,
          population.recipe());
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
    return written(
        settings, population, stages, population.years(), population.births(), population.recipe());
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
    List<Integer> places = Arrays.stream(old).boxed().toList();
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
            reshape.apply(population.births()),
            population
                .recipe()
                .moved(
                    place ->
                        Optional.of(
                                new Place(
                                    places.indexOf(place.row()), places.indexOf(place.column())))
                            .filter(to -> to.row() >= 0 && to.column() >= 0)));
    if (!next.isSet(MatrixParameters.START_NUMBERS)) {
      return next;
    }
    double[] start =
        StageLists.numbers(next.get(MatrixParameters.START_NUMBERS), population.size());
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
      Matrix births,
      Recipe recipe) {
    boolean partial = isPartial(births);
    MatrixFile file =
        new MatrixFile(
            stages,
            population.source().file().labels(),
            years,
            Optional.of(births).filter(shares -> partial),
            MatrixFile.Facts.of(recipe, population.source().odds()),
            List.of());
    List<Double> start = population.source().file().facts().start();
    Settings started =
        start.isEmpty() || settings.isSet(MatrixParameters.START_NUMBERS)
            ? settings
            : settings.withTyped(
                MatrixParameters.START_NUMBERS,
                start.stream().map(Numbers::exact).collect(Collectors.joining(";")));
    String name = population.source().name();
    return EntryFamily.withoutEntries(RateSliders.keeping(started, recipe.rates().free()))
        .without(MatrixParameters.CHOICE, MatrixParameters.CENSUS)
        .without(Source.TABLES.toArray(Parameter<?>[]::new))
        .withFile(
            MatrixParameters.MATRIX, name.endsWith(EDITED) ? name : name + EDITED, file.text())
        .withTyped(
            MatrixParameters.BIRTHS,
            partial || population.proposed() ? "" : StageLists.text(births))
        .with(MatrixParameters.STEP_YEARS, population.stepYears());
  }

  @Override
  public String text(Settings settings) {
    Population population = Population.of(settings);
    List<NamedRates.Definition> free = population.recipe().rates().free();
    List<NamedRates.Definition> now =
        population.recipe().rates().definitions().stream()
            .map(
                rate ->
                    free.contains(rate)
                        ? new NamedRates.Definition(
                            rate.name(),
                            Numbers.exact(population.rates().get(free.indexOf(rate))),
                            rate.label())
                        : rate)
            .toList();
    return new MatrixFile(
            population.stages(),
            population.source().file().labels(),
            population.years(),
            Optional.empty(),
            MatrixFile.Facts.of(
                new Recipe(now, population.recipe().texts()), population.source().odds()),
            List.of())
        .text();
  }
}
