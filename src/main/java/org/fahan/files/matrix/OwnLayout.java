package org.fahan.files.matrix;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * The CSV that Fahan writes. It is read without any guessing, so that a stage may have any name.
 */
final class OwnLayout {
  private OwnLayout() {}

  /** Whether the text was exactly in this layout. */
  static boolean read(String whole, Draft draft, boolean onlyLooking) {
    String text = whole.stripLeading();
    int above =
        (int)
            whole
                .substring(0, whole.length() - text.length())
                .chars()
                .filter(letter -> letter == '\n')
                .count();
    int lead =
        text.startsWith("matrix,weight,stage,")
            ? 3
            : text.startsWith("matrix,stage,") ? 2 : text.startsWith("stage,") ? 1 : 0;
    List<List<String>> lines = lead == 0 ? List.of() : lines(text);
    if (lines.size() < 2) {
      return false;
    }
    List<String> names = lines.get(0).subList(lead, lines.get(0).size());
    int n = names.size();
    if ((lines.size() - 1) % n != 0
        || !IntStream.range(1, lines.size())
            .allMatch(
                i ->
                    lines.get(i).size() == lead + n
                        && lines.get(i).get(lead - 1).equals(names.get((i - 1) % n)))) {
      return false;
    }
    for (int from = 1; from < lines.size() && !onlyLooking; from += n) {
      Found found =
          draft.add(
              lead > 1 ? lines.get(from).get(0) : "",
              names,
              IntStream.range(from, from + n)
                  .mapToObj(
                      i ->
                          new Draft.Row(
                              above + i + 1,
                              lines.get(i).subList(lead, lead + n).stream()
                                  .map(String::strip)
                                  .toList()))
                  .toList());
      // Here Fahan's own manual says that several matrices are years.
      found.tags.replaceAll(tag -> new Found.Tag(tag.name(), tag.value(), Found.Role.YEAR));
      found.weight = lead == 3 ? draft.weight(lines.get(from).get(1), found.line) : found.weight;
    }
    return true;
  }

  private static List<List<String>> lines(String text) {
    try (CSVParser parser = CSVParser.parse(text.stripTrailing(), CSVFormat.RFC4180)) {
      return parser.getRecords().stream().map(CSVRecord::toList).toList();
    } catch (IOException | UncheckedIOException notCsv) {
      return List.of();
    }
  }
}
