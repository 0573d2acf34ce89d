package org.fahan.study.matrix;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fahan.chart.Pick;
import org.fahan.model.matrix.Births;
import org.fahan.model.matrix.Matrix;
import org.fahan.model.matrix.Place;
import org.fahan.study.Description;
import org.fahan.study.Group;
import org.fahan.study.ParameterFamily;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;
import org.fahan.study.vital.VitalTables;
import org.fahan.text.BadInput;
import org.fahan.text.Numbers;

/**
 * The entries of the matrix as parameters, after its {@link RateSliders named rates}: a2_1 is row
 * 2, column 1.
 */
final class EntryFamily implements ParameterFamily {
  static final Comparator<Place> ORDER =
      Comparator.comparingInt(Place::column).thenComparingInt(Place::row);

  private static final Pattern ID = Pattern.compile("[aA](\\d{1,9})_(\\d{1,9})");
  private static final Quantity.Range TYPED = new Quantity.Range(0, Matrix.LARGEST_ENTRY);
  private static final String ANY =
      " Any entry can be set, as aROW_COLUMN. Of several matrices it is the mean, and all move in"
          + " proportion.";

  static Quantity at(Place place) {
    Quantity.Fit plain =
        new Quantity.Fit(
            description(
                place,
                "Entry",
                "The number in the row's stage for each one in the column's a step before."),
            new Quantity.Range(0, 1),
            0.001,
            0);
    return Quantity.derived(
        plain,
        TYPED,
        settings ->
            Source.ifAny(settings)
                .filter(source -> source.mean().holds(place))
                .map(source -> fit(place, source, settings))
                .orElse(plain));
  }

  private static Description description(Place place, String name, String help) {
    String row = Integer.toString(place.row() + 1);
    String column = Integer.toString(place.column() + 1);
    return Description.of("a" + row + "_" + column, name, help + ANY)
        .symbol("a_{" + row + "," + column + "}");
  }

  private static Quantity.Fit fit(Place place, Source source, Settings settings) {
    double value = source.mean().at(place);
    List<String> stages = source.file().stages();
    boolean birth = marks(source, settings).at(place) > 0;
    double wanted =
        value == 0
            ? 1
            : value < 0.02
                ? 10 * value
                : birth || value > 1 ? Math.max(1, (value < 10 ? 2 : 4) * value) : 1;
    double end = Math.min(Matrix.LARGEST_ENTRY, Phrases.roundedUp(wanted));
    return new Quantity.Fit(
        description(
            place,
            Phrases.entry(stages, place, birth),
            "The number of “"
                + stages.get(place.row())
                + "” for each one in “"
                + stages.get(place.column())
                + "” a step before."),
        new Quantity.Range(0, end),
        BigDecimal.valueOf(end).movePointLeft(3).doubleValue(),
        atRates(place, source, settings));
  }

  /** Until it is set, an entry follows the rates in its formula. */
  private static double atRates(Place place, Source source, Settings settings) {
    try {
      return source.recipe().isEmpty() || RateSliders.set(settings).isEmpty()
          ? source.mean().at(place)
          : source
              .odds()
              .mean(
                  source
                      .recipe()
                      .filled(
                          source.file().matrices(),
                          RateSliders.values(source.recipe().rates(), settings)))
              .at(place);
    } catch (BadInput reportedByTheComputation) {
      return source.mean().at(place);
    }
  }

  private static Matrix marks(Source source, Settings settings) {
    try {
      return settings.isSet(MatrixParameters.BIRTHS)
          ? StageLists.births(settings.get(MatrixParameters.BIRTHS), source.size())
          : source.births().orElseGet(() -> Births.proposed(source.mean()));
    } catch (BadInput reportedByTheComputation) {
      return Births.proposed(source.mean());
    }
  }

  private static Optional<Place> place(String id) {
    Matcher match = ID.matcher(id);
    return match.matches()
        ? Optional.of(
            new Place(Integer.parseInt(match.group(1)) - 1, Integer.parseInt(match.group(2)) - 1))
        : Optional.empty();
  }

  /** The entries that have a value of their own. */
  static List<Place> set(Settings settings) {
    return settings.allSet().stream()
        .flatMap(each -> place(each.id()).stream())
        .sorted(ORDER)
        .toList();
  }

  static List<Place> withSliders(Settings settings) {
    return Stream.concat(
            Source.ifAny(settings).map(Source::sliders).orElse(List.of()).stream(),
            set(settings).stream())
        .distinct()
        .toList();
  }

  /**
   * Gives an entry a slider. One that was asked for and never moved gives way, so that clicks do
   * not fill the panel.
   */
  static Settings choose(Settings settings, Place place) {
    // A value of its own would cut an entry off from its rates, which have sliders already.
    if (withSliders(settings).contains(place)
        || Source.ifAny(settings)
            .filter(source -> source.recipe().texts().get(0).containsKey(place))
            .isPresent()) {
      return settings;
    }
    Settings tidy = settings;
    for (Place other : set(settings)) {
      Quantity entry = at(other);
      tidy =
          settings.get(entry).equals(entry.at(settings).defaultValue())
              ? tidy.without(entry)
              : tidy;
    }
    return tidy.with(at(place), settings.get(at(place)));
  }

  /** The key of an entry in a diagram. A pick without a key is a point of a map. */
  static int key(Place place) {
    return 1 + place.row() * Matrix.MOST_STAGES + place.column();
  }

  static Settings picked(Pick pick, Settings settings) {
    Place place =
        pick.key() > 0
            ? new Place(
                (pick.key() - 1) / Matrix.MOST_STAGES, (pick.key() - 1) % Matrix.MOST_STAGES)
            : new Place(
                (int) Math.max(0, Math.round(pick.y()) - 1),
                (int) Math.max(0, Math.round(pick.x()) - 1));
    return Source.ifAny(settings).filter(source -> source.mean().holds(place)).isPresent()
        ? choose(settings, place)
        : settings;
  }

  static Settings withoutEntries(Settings settings) {
    return settings.without(set(settings).stream().map(EntryFamily::at).toArray(Quantity[]::new));
  }

  static void check(Place place, Source source) {
    if (!source.mean().holds(place)) {
      throw new BadInput(
          at(place).id()
              + " is outside the matrix: "
              + source.name()
              + " has "
              + Numbers.count(source.size(), "stage")
              + ". Allowed: a1_1 to a"
              + source.size()
              + "_"
              + source.size()
              + ".");
    }
  }

  @Override
  public void check(Quantity member, Settings settings) {
    RateSliders.name(member.id())
        .ifPresentOrElse(
            name -> RateSliders.check(name, Source.of(settings)),
            () -> check(place(member.id()).orElseThrow(), Source.of(settings)));
  }

  @Override
  public Group group() {
    return MatrixParameters.ENTRIES;
  }

  @Override
  public Optional<Quantity> member(String id) {
    Optional<Place> place = place(id);
    if (place
        .filter(
            at ->
                Math.min(at.row(), at.column()) < 0
                    || Math.max(at.row(), at.column()) >= Matrix.MOST_STAGES)
        .isPresent()) {
      throw new BadInput(
          id
              + " is outside the matrix: rows and columns count from 1, and there are at most "
              + Matrix.MOST_STAGES
              + ".");
    }
    return place.map(EntryFamily::at).or(() -> RateSliders.name(id).map(RateSliders::of));
  }

  @Override
  public Quantity example() {
    return at(new Place(1, 0));
  }

  @Override
  public List<Quantity> offered(Settings settings) {
    return Stream.concat(
            RateSliders.offered(settings).stream(),
            withSliders(settings).stream().map(EntryFamily::at))
        .toList();
  }

  @Override
  public Settings settled(Settings before, Settings after) {
    boolean edited =
        after
            .get(MatrixParameters.MATRIX)
            .filter(file -> file.name().endsWith(MatrixGrid.EDITED))
            .isPresent();
    boolean same =
        Source.key(before)
            .without(VitalTables.BOYS)
            .equals(Source.key(after).without(VitalTables.BOYS));
    boolean otherFile =
        !before.get(MatrixParameters.MATRIX).equals(after.get(MatrixParameters.MATRIX));
    return same || edited
        ? after
        : withoutEntries(
                RateSliders.keeping(
                    otherFile
                        ? after.without(MatrixParameters.CHOICE, MatrixParameters.CENSUS)
                        : after,
                    List.of()))
            .without(
                MatrixParameters.BIRTHS,
                MatrixParameters.STEP_YEARS,
                MatrixParameters.START_NUMBERS);
  }
}
