package org.fahan.study.matrix;

import java.util.List;
import org.fahan.files.matrix.MatrixFile;
import org.fahan.files.matrix.MatrixShelf;
import org.fahan.model.matrix.Leslie;
import org.fahan.study.Choice;
import org.fahan.study.Description;
import org.fahan.study.FileParameter;
import org.fahan.study.Group;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;
import org.fahan.study.TextParameter;

/** The side panel of the Matrices tab, but for the entries. */
final class MatrixParameters {
  /** The population at step 0. */
  enum Start {
    BREEDERS("100 of the chief breeders"),
    FIRST("100 in the first stage"),
    LAST("100 in the last stage"),
    EQUAL("100 in each stage"),
    STABLE("100 in the stable shares");

    private final String label;

    Start(String label) {
      this.label = label;
    }
  }

  static final int MOST_STEPS = 500;

  static final FileParameter<MatrixShelf> MATRIX =
      new FileParameter<MatrixShelf>(
              Description.of(
                  "matrix",
                  "Your own matrix",
                  "One matrix or several, in numbers or named rates, from a spreadsheet, R, MATLAB"
                      + " or COMPADRE; or a life table with x, lx and mx. A column is the stage"
                      + " now, and a row the stage a step later."),
              MatrixFile.MOST_MEGABYTES,
              MatrixShelf::read)
          .loadedBy(MatrixShelf::text);

  static final Choice<String> CHOICE =
      Choice.open(
          Description.of(
                  "matrixChoice",
                  "Which population",
                  "A species, site, year or sheet of a file that holds several. 'mean' takes them"
                      + " as years of one population, and 'sum' as parts of one matrix.")
              .onlyWhen(
                  settings ->
                      !offers(settings).isEmpty() || settings.isSet(MatrixParameters.CHOICE)),
          MatrixParameters::offers);

  static final Choice<Leslie.Census> CENSUS =
      Choice.of(
          Description.of(
                  "census",
                  "Counted",
                  "When the population of a life table is counted. The matrices differ, and have"
                      + " the same λ and R_{0}.")
              .onlyWhen(
                  settings ->
                      settings.content(MATRIX).filter(MatrixShelf::isLifeTable).isPresent()),
          Leslie.Census.BEFORE,
          census ->
              census == Leslie.Census.BEFORE ? "Just before breeding" : "Just after breeding");

  static final Choice<Example> POPULATION =
      Choice.of(
          Description.of(
                  "population", "Built-in population", "The About page gives each one's source.")
              .onlyWhen(settings -> !settings.isSet(MATRIX) && !Source.hasTables(settings)),
          Example.LOGGERHEAD,
          Example::title);

  static final TextParameter BIRTHS =
      new TextParameter(
          Description.of(
              "births",
              "Entries that are births",
              "R_{0} and the generation time depend on them. Left empty, they are the source's, or"
                  + " else Fahan proposes them."),
          "ROWS:COLUMNS, such as 1:2-4 or 1-2:3-6, with ';' between blocks; or 'none'");

  private static final Description STEP =
      Description.of(
              "stepYears",
              "Length of a step",
              "The time between one count of the population and the next.")
          .unit("years");

  static final Quantity STEP_YEARS =
      Quantity.derived(
          step(1),
          new Quantity.Range(0.0001, 1000),
          settings -> step(Source.ifAny(settings).map(Source::stepYears).orElse(1.0)));

  static final Quantity STEPS =
      Quantity.whole(
              Description.of("steps", "Length", "How far the projection runs.").unit("steps"),
              1,
              100,
              1,
              30)
          .typedRange(1, MOST_STEPS);

  static final TextParameter START_NUMBERS =
      new TextParameter(
          Description.of(
              "startNumbers",
              "Starting numbers",
              "A number for each stage, in place of the choice under Start from."),
          "a number for each stage, with spaces or ';' between them");

  static final Choice<Start> START =
      Choice.of(
          Description.of(
                  "start",
                  "Start from",
                  "The population at step 0. The chief breeders are the stage with the most births"
                      + " a head.")
              .onlyWhen(
                  settings ->
                      !settings.isSet(START_NUMBERS)
                          && Source.ifAny(settings)
                              .filter(source -> !source.file().facts().start().isEmpty())
                              .isEmpty()),
          Start.BREEDERS,
          start -> start.label);

  static final Group ENTRIES = Group.of("Rates and entries");

  static final List<Group> GROUPS =
      List.of(
          Group.of("Population", POPULATION, MATRIX, CHOICE, CENSUS),
          ENTRIES,
          Group.of("Projection", STEPS, START),
          Group.advanced("Step, births and start", STEP_YEARS, BIRTHS, START_NUMBERS),
          new Group("From a life table", true, Source.TABLES));

  private MatrixParameters() {}

  private static List<String> offers(Settings settings) {
    return settings.content(MATRIX).map(MatrixShelf::offers).orElse(List.of());
  }

  private static Quantity.Fit step(double years) {
    return new Quantity.Fit(STEP, new Quantity.Range(0, 0), 1, years);
  }
}
