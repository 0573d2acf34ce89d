package org.fahan.files.demography;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.fahan.text.BadInput;
import org.fahan.text.Numbers;

/** One column's figures for one sex, in order of age. */
record Series(String file, Heading heading, List<Entry> entries) {
  private static final Pattern MISSING = Pattern.compile("(?i)|#?n/?a|nan|null|[.…]+|\\p{Pd}+");

  /** A cell, with the line and the age of its row. */
  record Entry(long line, AgeGroup age, String text) {
    boolean isMissing() {
      return MISSING.matcher(text).matches();
    }
  }

  static Series of(String file, Heading heading, List<Entry> entries) {
    Series series =
        new Series(
            file,
            heading,
            entries.stream()
                .sorted(Comparator.comparingInt(entry -> entry.age().first()))
                .toList());
    for (int i = 0; i < entries.size(); i++) {
      if (series.age(i) > AgeGroup.OLDEST) {
        throw series.refusal(
            i,
            "an age of " + series.age(i) + " is past the limit of " + AgeGroup.OLDEST + " years.");
      }
      if (i > 0 && series.age(i) == series.age(i - 1)) {
        throw series.refusal(
            i,
            "age "
                + series.age(i)
                + " is on line "
                + series.entries.get(i - 1).line()
                + " too. Keep one population and one period, and name the sexes in a column"
                + " 'sex'.");
      }
    }
    return series;
  }

  int age(int row) {
    return entries.get(row).age().first();
  }

  /** The rows up to the last one with a figure. */
  int filled() {
    int count = entries.size();
    while (entries.get(count - 1).isMissing()) {
      count--;
    }
    return count;
  }

  /** The age at which a row's group ends. The last is as written, or as wide as the one before. */
  int end(int row) {
    if (row + 1 < entries.size()) {
      return age(row + 1);
    }
    OptionalInt last = entries.get(row).age().last();
    if (last.isEmpty()) {
      return age(row) + (row == 0 ? 1 : age(row) - age(row - 1));
    }
    boolean writesNextAge =
        row > 0 && entries.get(row - 1).age().last().equals(OptionalInt.of(age(row)));
    return Math.min(
        AgeGroup.OLDEST + 1, Math.max(age(row) + 1, last.getAsInt() + (writesNextAge ? 0 : 1)));
  }

  /** Refuses groups that overlap or leave a gap, which would spread a rate over the wrong ages. */
  void checkGroups() {
    for (int row = 0; row + 1 < filled(); row++) {
      AgeGroup group = entries.get(row).age();
      int next = age(row + 1);
      boolean fits =
          group.last().isPresent()
              ? next == group.last().getAsInt() || next == group.last().getAsInt() + 1
              : !group.open() && hasUsualWidth(row);
      if (!fits) {
        throw refusal(
            row + 1,
            "age "
                + next
                + " does not follow on from the group that starts at "
                + age(row)
                + ". Add any missing row or, if the groups differ in width, write them as in"
                + " 15-24.");
      }
    }
  }

  /** Groups widen up to the age of five, and then keep their width. */
  private boolean hasUsualWidth(int row) {
    int width = end(row) - age(row);
    if (age(row) < 5) {
      return end(row) <= 5 || end(row + 1) - age(row + 1) == width;
    }
    return (age(row) == 5 || row == 0)
        ? width <= end(row + 1) - age(row + 1)
        : width == age(row) - age(row - 1) || entries.get(row - 1).age().last().isPresent();
  }

  /** A row's figure, which is never negative. */
  double number(int row) {
    return number(row, entries.get(row).text());
  }

  /** The same for a count, whose points or commas may separate thousands. */
  double count(int row) {
    String first = entries.get(0).text();
    String text = entries.get(row).text();
    for (String mark : List.of(",", ".")) {
      Pattern grouped =
          Pattern.compile(
              "[1-9]\\d{0,2}(\\" + mark + "\\d{3})+([.,]\\d+)?|\\d{1,3}([^\\d" + mark + "]\\d+)?");
      if (first.contains(mark)
          && entries.stream()
              .allMatch(each -> each.isMissing() || grouped.matcher(each.text()).matches())
          && (first.length() - first.indexOf(mark) > 3)) {
        return number(row, text.replace(mark, ""));
      }
    }
    return number(row, text);
  }

  private double number(int row, String text) {
    if (entries.get(row).isMissing()) {
      throw refusal(row, "the figure under " + BadInput.quote(heading.text()) + " is missing.");
    }
    String digits = text.replaceAll("^'|(?<=\\d)[ '’](?=\\d{3})| ?[%‰]$", "");
    if (digits.contains(".") && digits.contains(",")) {
      digits = digits.replace(digits.lastIndexOf('.') > digits.lastIndexOf(',') ? "," : ".", "");
    }
    double value = Numbers.parse(digits).orElseThrow(() -> impossible(row, "is not a number."));
    if (value < 0) {
      throw impossible(row, "is negative.");
    }
    return text.endsWith("%") ? value / 100 : text.endsWith("‰") ? value / 1000 : value;
  }

  /** The number of people that the figures are for, if the column's name or its cells say. */
  OptionalDouble per() {
    return entries.stream().anyMatch(entry -> entry.text().matches(".*[%‰]"))
        ? OptionalDouble.of(1)
        : Words.per(heading.text());
  }

  /** The figure at an age, if there is one and it is positive. */
  OptionalDouble positiveAt(int age) {
    return entries.stream()
        .filter(entry -> entry.age().first() == age)
        .flatMapToDouble(entry -> Numbers.parse(entry.text()).stream())
        .filter(value -> value > 0)
        .findFirst();
  }

  BadInput impossible(int row, String cause) {
    return refusal(
        row,
        BadInput.quote(entries.get(row).text())
            + " under "
            + BadInput.quote(heading.text())
            + " "
            + cause);
  }

  BadInput refusal(int row, String cause) {
    return BadInput.at(file, entries.get(row).line(), cause);
  }
}
