package org.fahan.study.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fahan.model.matrix.Vectors;

/** Neighbouring stages that are drawn as one, from {@code from} to just before {@code to}. */
record StageGroup(String name, int from, int to) {
  /** Each stage by itself, unless that makes more than this many. */
  static List<StageGroup> of(List<String> stages, int most) {
    int each = (stages.size() + most - 1) / most;
    List<StageGroup> groups = new ArrayList<>();
    for (int from = 0; from < stages.size(); from += each) {
      int to = Math.min(stages.size(), from + each);
      groups.add(
          new StageGroup(
              each == 1
                  ? Phrases.shortened(stages.get(from))
                  : to == from + 1 ? "Stage " + to : "Stages " + (from + 1) + "–" + to,
              from,
              to));
    }
    return groups;
  }

  double sum(double[] numbers) {
    return Vectors.sum(Arrays.copyOfRange(numbers, from, to));
  }
}
