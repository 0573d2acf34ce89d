package org.fahan.files.demography;

import java.util.List;
import java.util.Optional;
import org.fahan.text.BadInput;
import org.fahan.text.Internal;

/**
 * A table as it was understood, or as far as it was.
 *
 * @param extract the chosen place, with all of its years
 * @param problem why there is no extract
 * @param asks whether the problem is only that the user has yet to choose or to name something
 */
@Internal
public record InterpretedTable(
    List<Offer> offers,
    List<Column> columns,
    Optional<Extract> extract,
    Optional<String> problem,
    boolean asks) {
  public static final List<String> SEXES = List.of("female", "male", "both");

  /** What unnamed figures are called until somebody says what they are. */
  public static final String UNNAMED = "figures";

  /** The name of the offer of years. */
  public static final String YEAR = "Year";

  /** The measures that unnamed figures of deaths may be. */
  public static final List<String> MEASURES = List.of("qx", "mx", "lx", "px", "Lx");

  /** A role in plain words. */
  public static String title(String role) {
    return switch (role) {
      case "qx" -> "qx, chance of dying";
      case "px" -> "px, chance of surviving";
      case "lx" -> "lx, survivors";
      case "Lx" -> "Lx, years lived";
      case "mx" -> "mx, yearly rate";
      case "ex" -> "ex, life expectancy";
      case "asfr" -> "birth rate";
      case "label" -> "place or variant";
      case "measure" -> "names of measures";
      case "ignore" -> "not used";
      default -> role;
    };
  }

  /** One thing to choose: a country, say, or a year. */
  public record Offer(String name, List<Option> options, Optional<Option> chosen) {}

  /** A value as the file has it, and as a choice names it. */
  public record Option(String text, String term) {}

  /**
   * A column, or a code in one.
   *
   * @param key how a correction names it
   * @param role one of the roles, or empty if that is the question
   * @param sex whose figures it holds, unless the rows say that
   */
  public record Column(
      String key,
      String name,
      String example,
      String role,
      Optional<String> sex,
      List<String> roles) {}

  /** For a table whose year is chosen elsewhere. */
  public InterpretedTable withoutYears() {
    return new InterpretedTable(
        offers.stream().filter(offer -> !offer.name.equals(YEAR)).toList(),
        columns,
        extract,
        problem,
        asks);
  }

  /** The extract; throws {@link BadInput} with the problem if there is none. */
  public Extract require() {
    return extract.orElseThrow(() -> new BadInput(problem.orElse("")));
  }
}
