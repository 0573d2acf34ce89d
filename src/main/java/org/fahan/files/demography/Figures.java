package org.fahan.files.demography;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fahan.model.kinship.Sex;

/**
 * One measure for one sex and year, as the cells were written. Ages, lines and cells are each kept
 * as one text with tabs between, which takes a tenth of the memory of a list.
 */
record Figures(Key key, String ages, String lines, String cells) {
  /**
   * What the figures are. Sex is empty for both together, or none named.
   *
   * @param per how many people a rate is for, or 0 if nothing says
   */
  record Key(
      Optional<Period> period, Optional<Sex> sex, Kind kind, String name, double per, int doubt) {}

  /** Gathers figures a cell at a time. */
  static final class Builder {
    private final StringBuilder ages = new StringBuilder();
    private final StringBuilder lines = new StringBuilder();
    private final StringBuilder cells = new StringBuilder();
    private boolean filled;

    void add(AgeGroup age, long line, String cell) {
      ages.append('\t').append(age.text());
      lines.append('\t').append(line);
      cells.append('\t').append(cell);
      filled = filled || !Cells.isMissing(cell);
    }

    /** Empty if every cell is. */
    Optional<Figures> build(Key key) {
      return filled
          ? Optional.of(new Figures(key, ages.substring(1), lines.substring(1), cells.substring(1)))
          : Optional.empty();
    }
  }

  Series series(String file) {
    String[] groups = ages.split("\t", -1);
    String[] numbers = lines.split("\t", -1);
    String[] texts = cells.split("\t", -1);
    List<Series.Entry> entries = new ArrayList<>();
    for (int i = 0; i < texts.length; i++) {
      entries.add(
          new Series.Entry(
              Long.parseLong(numbers[i]), AgeGroup.ofText(groups[i]), Cells.withoutFlag(texts[i])));
    }
    return Series.of(
        file, key.name, key.per > 0 ? OptionalDouble.of(key.per) : OptionalDouble.empty(), entries);
  }
}
