package org.fahan.files.demography;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import org.fahan.model.kinship.BySex;
import org.fahan.model.kinship.LifeTable;
import org.fahan.model.kinship.Sex;
import org.fahan.text.BadInput;
import org.fahan.text.Numbers;

/** Makes the life tables of one place and year from the soundest column, and checks the others. */
final class LifeTables {
  /** Sources differ by up to about this much in how they spread deaths within age groups. */
  private static final double YEARS_APART = 0.3;

  private static final double SURVIVORS_APART = 0.02;
  private static final double LOWEST_E0 = 15;
  private static final double HIGHEST_E0 = 95;

  private final Schedule schedule;
  private final List<Kind> sources;
  private final List<String> warnings = new ArrayList<>();
  private final Set<String> used = new LinkedHashSet<>();

  /** A life table as one column gives it. */
  private record Version(Series series, Kind kind, LifeTable table, List<String> warnings) {
    double e0() {
      return table.lifeExpectancy();
    }

    String name() {
      return kind == Kind.DEATHS ? "deaths and population" : kind.word();
    }
  }

  private LifeTables(Schedule schedule) {
    this.schedule = schedule;
    List<Kind> all = schedule.sources();
    // Beside deaths, Px is the population.
    sources =
        all.contains(Kind.DEATHS)
                && schedule.figures().stream()
                    .anyMatch(
                        each ->
                            each.key().kind() == Kind.PX && each.key().name().matches("n?P.?x.*"))
            ? all.stream().filter(kind -> kind != Kind.PX).toList()
            : all;
  }

  static Extract.Finding<LifeTableFile> of(Schedule schedule) {
    return new LifeTables(schedule).find();
  }

  private Extract.Finding<LifeTableFile> find() {
    if (sources.isEmpty()) {
      throw schedule.refusal("there are no figures of qx, mx or lx under these column names.");
    }
    List<Optional<Sex>> sexes = schedule.sexes(sources.get(0));
    List<Sex> named = sexes.stream().flatMap(Optional::stream).toList();
    if (named.size() == 2) {
      return finding(
          new LifeTableFile(BySex.each(sex -> table(Optional.of(sex))), true), Optional.empty());
    }
    if (sexes.size() > 1) {
      throw schedule.refusal(
          "one sex is named, and other figures have none. Name both sexes, or keep one table.");
    }
    LifeTable only = table(sexes.get(0));
    return finding(new LifeTableFile(new BySex<>(only, only), false), sexes.get(0));
  }

  private Extract.Finding<LifeTableFile> finding(LifeTableFile file, Optional<Sex> sex) {
    return new Extract.Finding<>(file, String.join(" and ", used), sex, schedule.worded(warnings));
  }

  private LifeTable table(Optional<Sex> sex) {
    String who = sex.map(one -> one == Sex.MALE ? "Men's" : "Women's").orElse("The");
    Version first = version(sources.get(0), sex).orElseThrow();
    List<Version> others = new ArrayList<>();
    for (Kind kind : sources.subList(1, sources.size())) {
      try {
        // A life table's own dx is no count, and its Lx only restates the rest.
        if (kind != Kind.YEARS_LIVED
            && (kind != Kind.DEATHS || first.kind == Kind.MX)
            && (kind != Kind.DEATHS || schedule.helper(Kind.PEOPLE, sex).isPresent())) {
          version(kind, sex).ifPresent(others::add);
        }
      } catch (BadInput e) {
        warnings.add(
            who
                + " "
                + kind.word()
                + " makes no life table, so it could not be checked against "
                + first.name()
                + ".");
      }
    }
    OptionalDouble printed =
        schedule.helper(Kind.EX, sex).map(ex -> ex.positiveAt(0)).orElse(OptionalDouble.empty());
    Version best =
        schedule.corrections().general().is(Kind.UNNAMED)
            ? soundest(first, others, printed)
            : first;
    others.add(0, first);
    for (Version other : others) {
      compare(who, best, other);
    }
    if (Math.abs(printed.orElse(best.e0()) - best.e0()) > YEARS_APART) {
      warnings.add(
          who
              + " "
              + best.name()
              + " gives a life expectancy of "
              + years(best.e0())
              + ", but the table prints "
              + years(printed.orElseThrow())
              + ".");
    }
    if (best.kind == Kind.QX && best.series.isCoarse()) {
      warnings.add(
          who
              + " qx is 0 at many ages, perhaps by rounding, which would overstate life"
              + " expectancy.");
    }
    if (best.kind == Kind.QX) {
      doubtYearly(who, best, sex);
    }
    if (best.kind == Kind.LX
        && others.size() == 1
        && printed.isEmpty()
        && isJustBelowARadix(best.series.survivors()[0])) {
      warnings.add(
          who
              + " lx starts just below a round number, as the years lived, Lx, do. If it is Lx,"
              + " life expectancy is overstated.");
    }
    best.warnings.forEach(warning -> warnings.add(who + " " + warning));
    checkSense(who, best.table);
    used.add(best.name());
    return best.table;
  }

  /**
   * Some sources give each group of five years its chance of dying in one of them. No people's old
   * die so seldom.
   */
  private void doubtYearly(String who, Version best, Optional<Sex> sex) {
    int[] ages = best.table.ages();
    if (ages.length < 40
        && ages[ages.length - 1] >= 90
        && best.table.survival(90) > 0.8 * best.table.survival(85)) {
      warnings.add(
          who
              + " chances of dying in old age are too low for whole age groups. If each is for one"
              + " year, life expectancy is about "
              + Numbers.fixed(
                  new LifeTableColumn(schedule, sex, best.series).read(Kind.MX).lifeExpectancy(), 0)
              + ", not "
              + years(best.e0())
              + ": read the column as mx.");
    }
  }

  private static boolean isJustBelowARadix(double first) {
    double share = first / StrictMath.pow(10, Math.ceil(StrictMath.log10(first)));
    return share > 0.8 && share < 0.99999;
  }

  private Optional<Version> version(Kind kind, Optional<Sex> sex) {
    return schedule
        .series(kind, sex)
        .map(
            own -> {
              Series whole = kind == Kind.DEATHS ? schedule.rates(own, sex) : own;
              Series series = whole.untilGapInOldAge();
              LifeTable table =
                  new LifeTableColumn(schedule, sex, series)
                      .read(kind == Kind.DEATHS ? Kind.MX : kind);
              int kept = series.entries().size();
              boolean matters =
                  kept < whole.filled() && table.survival(whole.age(kept)) > SURVIVORS_APART;
              return new Version(
                  series,
                  kind,
                  table,
                  matters
                      ? List.of(
                          "figure at age "
                              + whole.age(kept)
                              + " is missing, so the table is closed there.")
                      : List.of());
            });
  }

  /**
   * The first column, unless another agrees far better with the printed e0, or it is rounded away.
   */
  private static Version soundest(Version first, List<Version> others, OptionalDouble printed) {
    Predicate<Version> better;
    if (printed.isPresent()) {
      double miss = Math.abs(first.e0() - printed.getAsDouble());
      better =
          other -> miss > YEARS_APART && Math.abs(other.e0() - printed.getAsDouble()) < miss / 4;
    } else {
      better =
          other ->
              first.series.isCoarse()
                  && !other.series.isCoarse()
                  && Math.abs(other.e0() - first.e0()) > YEARS_APART;
    }
    return others.stream().filter(better).findFirst().orElse(first);
  }

  private void compare(String who, Version best, Version other) {
    // Rates and chances in five-year groups differ by the convention that links them.
    int[] ages = best.table.ages();
    double slack = ages.length < 40 && (best.kind == Kind.MX || other.kind == Kind.MX) ? 2 : 1;
    int[] others = other.table.ages();
    OptionalInt parting =
        Arrays.stream(ages)
            .filter(
                age ->
                    age <= others[others.length - 1]
                        && Math.abs(best.table.survival(age) - other.table.survival(age))
                            > slack * SURVIVORS_APART)
            .findFirst();
    if (Math.abs(best.e0() - other.e0()) > slack * YEARS_APART) {
      warnings.add(
          who
              + " "
              + other.name()
              + " disagrees with "
              + best.name()
              + ", which is used: life expectancy "
              + years(other.e0())
              + " against "
              + years(best.e0())
              + ".");
    } else if (parting.isPresent()) {
      warnings.add(
          who
              + " "
              + other.name()
              + " disagrees with "
              + best.name()
              + ", which is used, on how many reach age "
              + parting.getAsInt()
              + ".");
    }
  }

  private void checkSense(String who, LifeTable table) {
    int[] ages = table.ages();
    int last = ages[ages.length - 1];
    double yearsLeft = 1 / table.deathRate(last);
    double e0 = table.lifeExpectancy();
    String closing =
        "the last group, from age "
            + last
            + ", lives "
            + Numbers.fixed(yearsLeft, 1)
            + " more years";
    if (e0 > HIGHEST_E0) {
      warnings.add(
          who
              + " life expectancy of "
              + years(e0)
              + " is higher than any population's: "
              + closing
              + ".");
    } else if (e0 < LOWEST_E0) {
      warnings.add(
          who
              + " life expectancy of "
              + years(e0)
              + " is implausibly low. Check the measure and its unit.");
    } else if (table.survival(last) > (last < 80 ? 0.5 : 0.8)
        || (last + yearsLeft > 105 && yearsLeft * table.survival(last) > 1)) {
      warnings.add(
          who
              + " table ends with "
              + Numbers.percent(table.survival(last), 0)
              + " still alive, and "
              + closing
              + ".");
    }
  }

  private static String years(double e0) {
    return Numbers.fixed(e0, 2);
  }
}
