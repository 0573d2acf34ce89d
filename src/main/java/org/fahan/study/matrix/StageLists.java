package org.fahan.study.matrix;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fahan.model.matrix.Matrix;
import org.fahan.model.matrix.Vectors;
import org.fahan.text.BadInput;
import org.fahan.text.Numbers;

/**
 * Reads and writes what users type about stages: ranges of them, blocks of entries, and a number
 * for each.
 */
final class StageLists {
  private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:\\s*[-–]\\s*(\\d{1,9}))?");

  private StageLists() {}

  /** Stages counted from 1, as in "2-4,6"; the result counts from 0. */
  static List<Integer> stages(String id, String text, int size) {
    List<Integer> stages = new ArrayList<>();
    for (String part : text.split(",", -1)) {
      Matcher range = RANGE.matcher(part.strip());
      if (!range.matches()) {
        throw new BadInput(
            id + ": " + BadInput.quote(part) + " is not a stage's number or a range such as 2-4.");
      }
      int from = Integer.parseInt(range.group(1));
      int to = range.group(2) == null ? from : Integer.parseInt(range.group(2));
      if (from > to) {
        throw new BadInput(id + ": the range " + BadInput.quote(part) + " runs backwards.");
      }
      if (from < 1 || to > size) {
        throw new BadInput(
            id
                + ": "
                + BadInput.quote(part)
                + " is outside the matrix, whose stages are 1 to "
                + size
                + ".");
      }
      IntStream.range(from - 1, to).forEach(stages::add);
    }
    return stages;
  }

  /** 1 for each entry of the blocks "ROWS:COLUMNS;…", and 0 for the others. */
  static Matrix births(String text, int size) {
    double[][] marks = new double[size][size];
    for (String block :
        text.equalsIgnoreCase("none")
            ? new String[0]
            : text.replaceFirst(";\\s*$", "").split(";", -1)) {
      String[] sides = block.split(":", -1);
      if (sides.length != 2) {
        throw new BadInput(
            "births: "
                + BadInput.quote(block)
                + " is not a block of entries. Allowed: "
                + MatrixParameters.BIRTHS.allowed()
                + ".");
      }
      List<Integer> columns = stages("births", sides[1], size);
      stages("births", sides[0], size)
          .forEach(row -> columns.forEach(column -> marks[row][column] = 1));
    }
    return Matrix.of(marks);
  }

  /** The text that {@link #births} reads as these marks. */
  static String text(Matrix marks) {
    Map<String, List<Integer>> rowsByColumns = new LinkedHashMap<>();
    for (int i = 0; i < marks.size(); i++) {
      int row = i;
      String columns =
          ranges(
              IntStream.range(0, marks.size())
                  .filter(column -> marks.at(row, column) > 0)
                  .boxed()
                  .toList());
      if (!columns.isEmpty()) {
        rowsByColumns.computeIfAbsent(columns, key -> new ArrayList<>()).add(row);
      }
    }
    return rowsByColumns.isEmpty()
        ? "none"
        : rowsByColumns.entrySet().stream()
            .map(each -> ranges(each.getValue()) + ":" + each.getKey())
            .collect(Collectors.joining(";"));
  }

  private static String ranges(List<Integer> stages) {
    List<String> ranges = new ArrayList<>();
    int from = 0;
    for (int i = 0; i < stages.size(); i++) {
      if (i + 1 == stages.size() || stages.get(i + 1) > stages.get(i) + 1) {
        ranges.add((from == i ? "" : (stages.get(from) + 1) + "-") + (stages.get(i) + 1));
        from = i + 1;
      }
    }
    return String.join(",", ranges);
  }

  /** Commas part the numbers only where nothing else does, since they may be decimal marks. */
  static double[] numbers(String text, int size) {
    String[] words = text.split(size == 1 || text.matches(".*[;\\s].*") ? ",?[;\\s]+" : ",", -1);
    if (words.length != size) {
      throw new BadInput(
          "startNumbers: there are "
              + Numbers.count(words.length, "number")
              + " for "
              + Numbers.count(size, "stage")
              + ".");
    }
    double[] numbers =
        Vectors.of(
            size,
            stage -> {
              double value = Numbers.parse(words[stage]).orElse(-1);
              if (words[stage].matches("[1-9]\\d{0,2},\\d{3}")) {
                throw new BadInput(
                    "startNumbers: "
                        + BadInput.quote(words[stage])
                        + " could mean thousands or decimals; leave the separator out.");
              }
              if (value < 0 || value > Matrix.LARGEST_ENTRY) {
                throw new BadInput(
                    "startNumbers: "
                        + BadInput.quote(words[stage])
                        + " is not a number from 0 to "
                        + Numbers.powerOfTen(12)
                        + ".");
              }
              return value;
            });
    if (Vectors.sum(numbers) == 0) {
      throw new BadInput("startNumbers: all are 0, so there is nobody to project.");
    }
    return numbers;
  }
}
