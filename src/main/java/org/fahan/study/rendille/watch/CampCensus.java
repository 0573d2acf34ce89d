package org.fahan.study.rendille.watch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.fahan.model.lineage.Line;
import org.fahan.model.lineage.Weddings;
import org.fahan.model.lineage.Weddings.Stage;
import org.fahan.model.lineage.Weddings.Women;
import org.fahan.text.Numbers;
import org.fahan.text.Table;

/**
 * The women of a scene in figures and words: under each group, in a table and for a screen reader.
 */
final class CampCensus {
  private CampCensus() {}

  /** Empty where there is nobody to speak of. */
  static String label(Weddings weddings, Line line, Stage stage, int moment) {
    double count = weddings.count(line, stage, moment);
    if (count == 0 || (stage == Stage.WAITING && !isDrawn(weddings, line, stage, moment))) {
      return "";
    }
    boolean wedding = Weddings.isWedding(moment) && Line.ofSet(moment / 2) == line;
    return switch (stage) {
      case DAUGHTER -> Caption.count(count, "daughter", "daughters");
      case WAITING -> Caption.count(count, "waiting", "waiting");
      case MARRIED ->
          wedding
              ? Caption.count(count, "bride", "brides")
              : Caption.count(count, "mother", "mothers");
    };
  }

  private static boolean isDrawn(Weddings weddings, Line line, Stage stage, int moment) {
    double scale = FigureScale.at(weddings, moment);
    return weddings.census(moment).stream()
        .filter(women -> women.home() == line && women.stage() == stage)
        .anyMatch(women -> FigureScale.figures(women.count(), scale) > 0);
  }

  static String tip(Weddings weddings, Line line, Stage stage, int moment) {
    String parts =
        weddings.census(moment).stream()
            .filter(women -> women.home() == line && women.stage() == stage && women.count() > 0)
            .map(
                women ->
                    Numbers.significant(women.count(), 3)
                        + (women.sisters().late() ? " late" : " early")
                        + "-born daughters of "
                        + Caption.camp(women.sisters().line())
                        + ", who marry "
                        + (women.sisters().young() ? "young" : "old"))
            .collect(Collectors.joining("\n"));
    return parts.isEmpty() ? "Nobody" : parts;
  }

  static Table table(Now now) {
    double scale = now.scale();
    Table.Builder table =
        Table.withColumns("Camp", "Stage", "Father's line", "Born", "Marry", "Women", "Figures");
    for (Women women : now.weddings().census(now.moment())) {
      table.row(
          women.home(),
          women.stage().name().toLowerCase(Locale.ROOT),
          women.sisters().line(),
          women.sisters().late() ? "late" : "early",
          women.sisters().young() ? "young" : "old",
          women.count(),
          FigureScale.figures(women.count(), scale));
    }
    return table.build();
  }

  static String spoken(Now now) {
    List<String> camps = new ArrayList<>();
    for (Line line : Line.values()) {
      String women =
          Arrays.stream(Stage.values())
              .map(stage -> label(now.weddings(), line, stage, now.moment()))
              .filter(label -> !label.isEmpty())
              .collect(Collectors.joining(", "));
      camps.add(
          "In the camp of "
              + Caption.camp(line)
              + ": "
              + (women.isEmpty() ? "nobody" : women)
              + ".");
    }
    return String.join(" ", camps);
  }
}
