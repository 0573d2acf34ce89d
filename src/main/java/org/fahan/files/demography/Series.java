package org.fahan.files.demography;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fahan.text.BadInput;
import org.fahan.text.Numbers;

/**
 * One column's figures for one sex, in order of age.
 *
 * @param unit how many people a rate is for, if the column's name or the user says
 */
record Series(String file, String name, OptionalDouble unit, List<Entry> entries) {
  /** From here on, sources leave a figure out where nobody was alive to be counted. */
  private static final int GAPS_FROM = 85;

  /** A cell, with the line and the age of its row. */
  record Entry(long line, AgeGroup age, String text) {
    boolean isMissing() {
      return Cells.isMissing(text);
    }
  }

  static Series of(String file, String name, OptionalDouble unit, List<Entry> entries) {
    Series series = new Series(file, name, unit, finest(entries));
    for (int i = 0; i < series.entries.size(); i++) {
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
                + " too, and no column of places, years or sexes tells the two apart.");
      }
    }
    return series;
  }

  /**
   * In order of age, without the wide groups that a source gives beside the narrow ones in them.
   */
  private static List<Entry> finest(List<Entry> entries) {
    List<Entry> sorted =
        entries.stream()
            .sorted(
                Comparator.comparingInt((Entry entry) -> entry.age().first())
                    .thenComparing(Entry::isMissing)
                    .thenComparingInt(entry -> entry.age().span()))
            .toList();
    List<Entry> finest = new ArrayList<>();
    for (Entry entry : sorted) {
      AgeGroup before = finest.isEmpty() ? entry.age() : finest.get(finest.size() - 1).age();
      if (before.first() != entry.age().first() || before.equals(entry.age())) {
        finest.add(entry);
      }
    }
    // The HFD writes "12 and under" as 12-, where others mean "and over".
    Entry first = finest.get(0);
    if (finest.size() > 1 && first.age().open()) {
      finest.set(
          0,
          new Entry(
              first.line(),
              new AgeGroup(first.age().first(), OptionalInt.empty(), false),
              first.text()));
    }
    return finest;
  }

  Series untilGapInOldAge() {
    int gap =
        IntStream.range(1, filled())
            .filter(
                row ->
                    entries.get(row).isMissing()
                        && !entries.get(row - 1).isMissing()
                        && age(row) >= GAPS_FROM)
            .findFirst()
            .orElse(entries.size());
    return new Series(file, name, unit, entries.subList(0, gap));
  }

  /** These counts divided by others, age by age. */
  Series over(Series people) {
    String mark = thousands(entries);
    String theirMark = people.thousands(people.entries);
    List<Entry> rates = new ArrayList<>();
    for (int row = 0; row < entries.size(); row++) {
      Entry entry = entries.get(row);
      int age = age(row);
      int theirs =
          IntStream.range(0, people.entries.size())
              .filter(i -> people.age(i) == age)
              .findFirst()
              .orElse(-1);
      double among =
          theirs < 0 || people.entries.get(theirs).isMissing()
              ? 0
              : people.count(theirs, theirMark);
      rates.add(
          new Entry(
              entry.line(),
              entry.age(),
              among == 0 || entry.isMissing() ? "" : Double.toString(count(row, mark) / among)));
    }
    if (rates.stream().allMatch(Entry::isMissing)) {
      throw people.impossible(0, "and the rest of its column count nobody at these ages.");
    }
    return new Series(file, name + " / " + people.name, OptionalDouble.of(1), rates);
  }

  /** Whether many of the figures are 0, as small chances are when they keep two decimals. */
  boolean isCoarse() {
    long zeros =
        entries.stream()
            .filter(
                entry ->
                    entry.age().first() < GAPS_FROM && Numbers.parse(entry.text()).orElse(1) == 0)
            .count();
    return zeros > 0.2 * entries.size()
        && entries.stream().noneMatch(entry -> entry.text().matches(".*[.,]\\d{2,}[1-9].*"));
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

  /** The same for survivors, whose first and largest figure shows any separator of thousands. */
  double[] survivors() {
    return counts(thousands(entries.subList(0, 1)));
  }

  /** The same for other counts. */
  double[] counts() {
    return counts(thousands(entries));
  }

  private double[] counts(String mark) {
    return IntStream.range(0, filled()).mapToDouble(row -> count(row, mark)).toArray();
  }

  private double count(int row, String mark) {
    return number(row, entries.get(row).text().replace(mark, ""));
  }

  /** The point or comma that separates thousands in some of these, if all the figures allow it. */
  private String thousands(List<Entry> telling) {
    for (String mark : List.of(",", ".")) {
      Pattern grouped =
          Pattern.compile(
              "[1-9]\\d{0,2}(\\" + mark + "\\d{3})+([.,]\\d+)?|\\d{1,3}([^\\d" + mark + "]\\d+)?");
      if (telling.stream()
              .map(Entry::text)
              .anyMatch(text -> text.contains(mark) && text.length() - text.indexOf(mark) > 3)
          && entries.stream()
              .allMatch(each -> each.isMissing() || grouped.matcher(each.text()).matches())) {
        return mark;
      }
    }
    return "";
  }

  private double number(int row, String text) {
    if (entries.get(row).isMissing()) {
      throw refusal(row, "the figure under " + BadInput.quote(name) + " is missing.");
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
        : unit;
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
        BadInput.quote(entries.get(row).text()) + " under " + BadInput.quote(name) + " " + cause);
  }

  BadInput refusal(int row, String cause) {
    return BadInput.at(file, entries.get(row).line(), cause);
  }
}
