package org.fahan.study.rendille;

import java.util.Arrays;
import java.util.List;
import org.fahan.chart.Chart;
import org.fahan.chart.Diagram;
import org.fahan.chart.Ink;
import org.fahan.model.lineage.Line;
import org.fahan.study.kinship.RecordingSketch;
import org.fahan.study.kinship.RecordingSketch.Box;

/** A Rendille scene, read as women, men, grounds and words. A figure is known by its head. */
record Drawn(RecordingSketch sketch) {
  static Drawn of(Chart chart) {
    return new Drawn(new RecordingSketch((Diagram) chart, 570, 380));
  }

  /** Men are black, and the key's figures grey. */
  List<Box> women() {
    return sketch.heads.stream()
        .filter(head -> head.pen().ink() != Ink.MUTED && head.pen().ink() != Ink.TEXT)
        .toList();
  }

  /** The figures of one colour on the first ground of another. */
  long count(Ink figure, Ink ground) {
    Box box =
        sketch.filledBoxes.stream()
            .filter(each -> each.pen().ink() == ground)
            .findFirst()
            .orElseThrow();
    return sketch.heads.stream()
        .filter(head -> head.pen().ink() == figure && holds(box, head))
        .count();
  }

  long womenOf(Line camp) {
    return Arrays.stream(Line.values())
        .mapToLong(line -> count(LineStyle.ink(line), LineStyle.ink(camp)))
        .sum();
  }

  boolean isInTheOpen(Box head) {
    return sketch.filledBoxes.stream().noneMatch(box -> holds(box, head));
  }

  String text() {
    return String.join(" | ", sketch.texts).replace('\n', ' ');
  }

  private static boolean holds(Box box, Box head) {
    double x = head.x() + head.width() / 2 - box.x();
    double y = head.y() + head.height() / 2 - box.y();
    return x > 0 && x < box.width() && y > 0 && y < box.height();
  }
}
