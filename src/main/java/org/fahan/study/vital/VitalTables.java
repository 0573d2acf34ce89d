package org.fahan.study.vital;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fahan.files.demography.Extract;
import org.fahan.files.demography.FertilityFile;
import org.fahan.files.demography.Subject;
import org.fahan.model.kinship.BySex;
import org.fahan.model.kinship.Fertility;
import org.fahan.model.kinship.Indepth;
import org.fahan.model.kinship.LifeTable;
import org.fahan.model.kinship.PublishedFertility;
import org.fahan.model.kinship.Sex;
import org.fahan.study.Choice;
import org.fahan.study.Description;
import org.fahan.study.FileParameter;
import org.fahan.study.Parameter;
import org.fahan.study.Provenance;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;
import org.fahan.text.Internal;

/** Where a study gets its life tables and fertility: from a user's tables, or the built-in ones. */
@Internal
public final class VitalTables {
  private static final OwnTable LIFE =
      new OwnTable(
          Subject.LIFE,
          "Life table",
          "Deaths by age, for one sex or both, as you downloaded or typed them. It keeps its own"
              + " life expectancy.",
          Optional.empty());
  private static final OwnTable MEN =
      new OwnTable(
          Subject.MEN,
          "Men's life table",
          "A second file, for sources that keep the sexes apart. The first is then the women's.",
          Optional.of(LIFE));
  private static final OwnTable BIRTHS =
      new OwnTable(
          Subject.FERTILITY,
          "Fertility table",
          "Births by age of mother, as you downloaded or typed them.",
          Optional.empty());
  private static final List<OwnTable> TABLES = List.of(LIFE, MEN, BIRTHS);

  public static final FileParameter<StoredTable> LIFE_TABLE = LIFE.file();
  public static final FileParameter<StoredTable> FERTILITY_TABLE = BIRTHS.file();

  public static final Choice<Indepth> PATTERN =
      new Choice<>(
          modelled(
                  "pattern",
                  "Pattern of deaths",
                  "How deaths are spread over the ages. Pattern 1 has the many child deaths of"
                      + " malaria.")
              .from(Provenance.LITERATURE, "INDEPTH model life tables, Clark (2001)"),
          Arrays.stream(Indepth.values())
              .map(each -> new Choice.Option<>(Integer.toString(each.number()), each.title(), each))
              .toList(),
          Indepth.ONE);
  public static final Quantity E0 =
      Quantity.real(
          modelled(
                  "e0",
                  "Life expectancy",
                  "The mean length of life of both sexes, before any extra deaths among boys.")
              .symbol("e_{0}")
              .unit("years")
              .from(Provenance.ASSUMED, "The paper gives no value."),
          25,
          75,
          1,
          45);
  public static final Quantity E0_WOMEN =
      Quantity.following(
          modelled(
                  "e0Women",
                  "Women's life expectancy",
                  "It follows the life expectancy of both sexes until you set it.")
              .unit("years"),
          E0);
  public static final Quantity E0_MEN =
      Quantity.following(
          modelled(
                  "e0Men",
                  "Men's life expectancy",
                  "It follows the life expectancy of both sexes until you set it.")
              .unit("years"),
          E0);
  public static final Choice<PublishedFertility> FERTILITY =
      Choice.of(
          Description.of(
                  "fertility",
                  "Fertility by age",
                  "Women's births at each age. The Gambian and Gwembe schedules stand in for curves"
                      + " that the paper does not print.")
              .from(
                  Provenance.LITERATURE,
                  "Hill and Hurtado (1996); Ratcliffe et al. (2000) and the UN; Clark (2001)")
              .onlyWhen(
                  settings ->
                      PopulationFiles.simulates(settings) && !settings.isSet(FERTILITY_TABLE)),
          PublishedFertility.ACHE,
          PublishedFertility::title);
  public static final Quantity BOYS =
      Quantity.real(
          ofRates("shareBoys", "Share of boys at birth", "The chance that a newborn is a boy.")
              .from(Provenance.LITERATURE, "SOCSIM's default"),
          0.4,
          0.6,
          0.0001,
          0.5112);

  /** All that brings in a user's own tables, in the order of the side panel. */
  public static final List<Parameter<?>> OWN_TABLES =
      TABLES.stream().flatMap(OwnTable::parameters).toList();

  private VitalTables() {}

  public static BySex<LifeTable> lifeTables(Settings settings) {
    return ownLifeTables(settings)
        .orElseGet(() -> settings.get(PATTERN).at(lifeExpectancy(settings)));
  }

  public static Optional<BySex<LifeTable>> ownLifeTables(Settings settings) {
    return LIFE.lifeTable(settings)
        .map(
            first ->
                MEN.lifeTable(settings)
                    .map(
                        men ->
                            new BySex<>(
                                men.table().tables().male(), first.table().tables().female()))
                    .orElse(first.table().tables()));
  }

  /** The life expectancies that are asked of the built-in patterns. */
  public static BySex<Double> lifeExpectancy(Settings settings) {
    return new BySex<>(settings.get(E0_MEN), settings.get(E0_WOMEN));
  }

  /** Births of both sexes, per woman and year. */
  public static Fertility fertility(Settings settings) {
    return BIRTHS
        .fertility(settings)
        .map(Extract.Finding::table)
        .map(FertilityFile::women)
        .orElse(settings.get(FERTILITY).women());
  }

  /** Men's rates, if the user's table has them. */
  public static Optional<Fertility> mensFertility(Settings settings) {
    return BIRTHS.fertility(settings).map(Extract.Finding::table).flatMap(FertilityFile::men);
  }

  public static boolean hasOwnFertility(Settings settings) {
    return settings.isSet(FERTILITY_TABLE);
  }

  /** The settings with the built-in patterns in place of a user's life table. */
  public static Settings withoutLifeTable(Settings settings) {
    return MEN.file().removedFrom(LIFE_TABLE.removedFrom(settings));
  }

  /** The years on offer for the chosen place, in order; none unless a table has several. */
  public static List<Integer> years(Settings settings) {
    return TABLES.stream()
        .map(table -> table.years(settings))
        .filter(years -> years.size() > 1)
        .flatMap(List::stream)
        .distinct()
        .sorted()
        .toList();
  }

  /** The settings with each table of several years narrowed to the one nearest to this. */
  public static Settings inYear(Settings settings, int year) {
    return BIRTHS.inYear(MEN.inYear(LIFE.inYear(settings, year), year), year);
  }

  /** What a user should know about how their tables were understood. */
  public static List<String> warnings(Settings settings) {
    return warnings(settings, settings.isSet(MEN.file()));
  }

  /** The same for a model of women alone, for which a women's table is enough. */
  public static List<String> warningsForWomen(Settings settings) {
    Optional<Sex> sex = LIFE.lifeTable(settings).flatMap(found -> found.sex());
    return warnings(settings, settings.isSet(MEN.file()) || sex.equals(Optional.of(Sex.FEMALE)));
  }

  private static List<String> warnings(Settings settings, boolean enough) {
    List<String> warnings = new ArrayList<>();
    if (!enough
        && LIFE.lifeTable(settings).filter(found -> !found.table().bothSexes()).isPresent()) {
      warnings.add("The life table has one schedule, which is used for both sexes.");
    }
    Stream.of(LIFE.lifeTable(settings), MEN.lifeTable(settings), BIRTHS.fertility(settings))
        .forEach(found -> found.ifPresent(each -> warnings.addAll(each.warnings())));
    return warnings;
  }

  private static Description ofRates(String id, String name, String help) {
    return Description.of(id, name, help).onlyWhen(settings -> PopulationFiles.simulates(settings));
  }

  private static Description modelled(String id, String name, String help) {
    return Description.of(id, name, help)
        .onlyWhen(settings -> PopulationFiles.simulates(settings) && !settings.isSet(LIFE_TABLE));
  }
}
