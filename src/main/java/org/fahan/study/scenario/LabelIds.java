package org.fahan.study.scenario;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fahan.study.Study;
import org.fahan.text.Resources;

/**
 * The ids by which one chart's lines and axes are stored. An id is the label as it was first
 * released, and {@code labels.txt} lists those that have been reworded since.
 */
record LabelIds(Map<String, String> labels) {
  private static final List<List<String>> REWORDED =
      Arrays.stream(Resources.text("labels.txt").split("\n", -1))
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .map(line -> List.of(line.strip().split(" \\| ", -1)))
          .toList();

  static LabelIds of(Study<?> study, String chart) {
    return new LabelIds(
        REWORDED.stream()
            .filter(row -> row.get(0).equals(study.id() + "/" + chart))
            .collect(Collectors.toMap(row -> row.get(1), row -> row.get(2))));
  }

  String label(String id) {
    return labels.getOrDefault(id, id);
  }

  String id(String label) {
    return labels.entrySet().stream()
        .filter(each -> each.getValue().equals(label))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(label);
  }
}
