package org.fahan.files.matrix;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fahan.files.matrix.Lines.Line;
import org.fahan.model.matrix.Leslie;
import org.fahan.model.matrix.Matrix;
import org.fahan.text.Cell;
import org.fahan.text.Numbers;

/**
 * An ecologist's life table: survivors and daughters at ages 0, 1, … steps, up to the last with
 * anyone alive.
 */
record AgeSchedule(List<Double> lx, List<Double> mx, double step) {
  private static final Pattern LEADING = Pattern.compile("\\D*?(\\d+([.,]\\d+)?).*");

  /** The first number of an age such as 5, 5-9 or 5+. */
  static OptionalDouble age(String cell) {
    Matcher number = LEADING.matcher(cell);
    return number.matches() ? Numbers.parse(number.group(1)) : OptionalDouble.empty();
  }

  /** Empty unless the ages rise by equal steps. */
  static OptionalDouble step(List<String> ages) {
    double[] all = ages.stream().mapToDouble(cell -> age(cell).orElse(Double.NaN)).toArray();
    double step = all.length < 2 ? 0 : (all[all.length - 1] - all[0]) / (all.length - 1);
    return step > 0
            && IntStream.range(1, all.length)
                .allMatch(i -> Math.abs(all[i] - all[i - 1] - step) < 0.02 * step)
        ? OptionalDouble.of(step)
        : OptionalDouble.empty();
  }

  /** In years, of the unit that a heading of ages names. */
  static double unit(String heading) {
    String words = heading.toLowerCase(Locale.ROOT);
    return words.contains("month")
        ? 1.0 / 12
        : words.contains("week") ? 7 / 365.25 : words.contains("day") ? 1 / 365.25 : 1;
  }

  /**
   * {@code maybeDeaths} if the births are headed mx, as a table of people heads its death rates.
   */
  static AgeSchedule read(
      List<Line> rows, int ages, int survivors, int births, boolean maybeDeaths, Draft draft) {
    int top = rows.get(0).number();
    double step = step(rows.stream().map(row -> row.cell(ages)).toList()).orElse(0);
    double before = step == 0 ? 0.5 : age(rows.get(0).cell(ages)).orElseThrow() / step;
    if (Math.abs(before - Math.rint(before)) > 0.02 || before > Matrix.MOST_STAGES) {
      throw draft.refusal(
          top,
          "the ages of a life table must rise from 0 by equal steps. A table of people, with ages"
              + " 0, 1, 5, …, goes under From a life table.");
    }
    double first =
        draft.entry(rows.get(0).cell(survivors), top, () -> "the first number of survivors");
    // Shares that start after age 0 are shares of newborns already.
    double radix = before > 0.5 && first < 1 ? 1 : first;
    List<Double> lx = new ArrayList<>(Collections.nCopies((int) Math.rint(before), 1.0));
    List<Double> mx = new ArrayList<>(Collections.nCopies(lx.size(), 0.0));
    if (!lx.isEmpty() && (lx.size() > 1 || first >= 1)) {
      draft.note("The table starts after age 0. Nobody is taken to die before its first age.");
    }
    for (Line row : rows) {
      String at = " at age " + row.cell(ages);
      double alive =
          draft.entry(
                  row.cell(survivors).isEmpty() ? "NA" : row.cell(survivors),
                  row.number(),
                  () -> "the number of survivors" + at)
              / radix;
      if (!(alive <= (lx.isEmpty() ? 1 : lx.get(lx.size() - 1)))) {
        throw draft.refusal(
            row.number(),
            "there are "
                + (radix == 0
                    ? "no survivors" + at + "."
                    : "more survivors" + at + " than before it."));
      }
      lx.add(alive);
      mx.add(
          alive == 0
              ? 0
              : draft.entry(
                  row.cell(births).matches("[-–—]") ? "" : row.cell(births),
                  row.number(),
                  () -> "the number of daughters" + at));
    }
    int end = lx.contains(0.0) ? lx.indexOf(0.0) : lx.size();
    long dying =
        IntStream.range(0, end - 1)
            .filter(
                i ->
                    mx.get(i) > 0
                        && Math.abs(Math.log(lx.get(i) / lx.get(i + 1)) / step / mx.get(i) - 1)
                            < 0.25)
            .count();
    if (maybeDeaths && mx.get(0) > 0 && 2 * dying >= end - 1) {
      throw draft.refusal(
          top,
          "its mx agrees with the fall of lx, so it is a rate of deaths, and the table has no"
              + " births. Open it under From a life table; or head the column bx, if it does hold"
              + " daughters.");
    }
    if (mx.get(0) > 0 || end < 2) {
      throw draft.refusal(
          top,
          end < 2
              ? "nobody lives past age 0."
              : "newborns have daughters at age 0, within the step of their own birth. If the"
                  + " column holds death rates, open the table under From a life table; otherwise"
                  + " put each age's daughters at the age when they are born.");
    }
    if (end > Matrix.MOST_STAGES + 1) {
      end = 1 + IntStream.range(0, end).filter(i -> mx.get(i) > 0).max().orElse(1);
      draft.note("Not used: the ages after the last that breeds, which do not change λ or R_{0}.");
      draft.checkSize(end - 1, top);
    }
    String oldest = rows.get(rows.size() - 1).cell(ages);
    if (oldest.endsWith("+") && end == lx.size()) {
      draft.note(
          "The last age, "
              + oldest
              + ", is open, but nobody is taken to outlive it, so λ is"
              + " too low. Add the later ages, or give the last stage a survival in the editor.");
    }
    return new AgeSchedule(List.copyOf(lx.subList(0, end)), List.copyOf(mx.subList(0, end)), step);
  }

  Matrix matrix(Leslie.Census census) {
    return Leslie.ofLifeTable(lx, mx, census);
  }

  /** The matrix for a census, with what the file says of the table. */
  Found found(Leslie.Census census, Found table) {
    Matrix matrix = matrix(census);
    int first = census == Leslie.Census.BEFORE ? 1 : 0;
    Found found =
        new Found(
            table.label,
            IntStream.range(first, first + matrix.size())
                .mapToObj(i -> "Aged " + Cell.of(i * step).shown())
                .toList(),
            matrix,
            table.line);
    found.young =
        Optional.of(
            Matrix.of(matrix.size(), (row, column) -> row == 0 ? matrix.at(row, column) : 0));
    found.leslie = true;
    found.notes.addAll(table.notes);
    return found;
  }
}
