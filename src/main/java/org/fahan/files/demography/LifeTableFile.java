package org.fahan.files.demography;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.fahan.files.demography.Heading.Kind;
import org.fahan.model.kinship.BySex;
import org.fahan.model.kinship.LifeTable;
import org.fahan.model.kinship.Sex;

/**
 * A user's life table, from qx if it has that, or else from lx or mx.
 *
 * @param bothSexes false if one table stands for both
 */
public record LifeTableFile(BySex<LifeTable> tables, boolean bothSexes) {
  public static final int MOST_MEGABYTES = 2;

  private static final List<Kind> MEASURES = List.of(Kind.QX, Kind.LX, Kind.MX);
  private static final String EXAMPLE = "'sex,age,qx' or 'age,lx_male,lx_female'";

  /** Throws {@link BadInput} with the line and the cause. */
  public static LifeTableFile read(String name, String text) {
    Sheet sheet = Sheet.of(name, text, EXAMPLE);
    for (Kind kind : MEASURES) {
      Map<Optional<Sex>, Series> bySex = sheet.read(sheet.header().all(kind));
      if (!bySex.isEmpty()) {
        return of(sheet, kind, bySex);
      }
    }
    // Columns named only "male" and "female" take their meaning from the title.
    List<String> title = Words.of(sheet.header().title());
    List<Kind> named = MEASURES.stream().filter(kind -> kind.isNamedBy(title)).toList();
    Map<Optional<Sex>, Series> bySex = sheet.read(sheet.header().all(Kind.UNNAMED));
    if (!bySex.isEmpty() && named.size() == 1) {
      return of(sheet, named.get(0), bySex);
    }
    throw sheet.refusal(
        MEASURES.stream().allMatch(kind -> sheet.header().all(kind).isEmpty())
            ? "no column says whether it holds qx, mx or lx. Name the columns as in "
                + EXAMPLE
                + "."
            : "there are no figures under these column names.");
  }

  private static LifeTableFile of(Sheet sheet, Kind kind, Map<Optional<Sex>, Series> bySex) {
    Function<Optional<Sex>, LifeTable> table =
        sex -> new LifeTableColumn(sheet, sex, requireNonNull(bySex.get(sex))).read(kind);
    List<Sex> named =
        Arrays.stream(Sex.values()).filter(sex -> bySex.containsKey(Optional.of(sex))).toList();
    if (named.size() == 2) {
      return new LifeTableFile(BySex.each(sex -> table.apply(Optional.of(sex))), true);
    }
    if (bySex.size() > 1) {
      throw sheet.refusal(
          "one sex is named, and other figures have none. Name both sexes, or keep one table.");
    }
    LifeTable only = table.apply(named.stream().findFirst());
    return new LifeTableFile(new BySex<>(only, only), false);
  }
}
