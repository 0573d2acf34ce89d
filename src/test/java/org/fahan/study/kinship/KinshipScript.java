package org.fahan.study.kinship;

import java.util.List;
import org.fahan.study.Evaluation;
import org.fahan.study.Measure;
import org.fahan.study.Settings;
import org.fahan.study.Study;
import org.fahan.study.TableSpec;
import org.fahan.study.Work;
import org.fahan.text.Cell;
import org.fahan.text.Ids;
import org.fahan.text.Table;

/** Evaluates the study as a script would, by ids. */
final class KinshipScript {
  static final Study<?> STUDY = KinshipStudy.STUDY;

  private KinshipScript() {}

  static Settings with(Settings base, String... assignments) {
    Settings settings = base;
    for (String assignment : assignments) {
      settings = STUDY.assign(settings, assignment);
    }
    return settings;
  }

  static Evaluation of(Settings settings) {
    return new Evaluation(STUDY, settings, Work.unattended(2));
  }

  static Evaluation of(String assignments) {
    return of(with(Settings.DEFAULTS, assignments.split(" ", -1)));
  }

  static double measure(Evaluation evaluation, String id) {
    return evaluation
        .readings()
        .get(Ids.find("measure", id, STUDY.measures(), Measure::id))
        .number()
        .orElseThrow();
  }

  static Table table(Evaluation evaluation, String id) {
    return evaluation.table(Ids.find("table", id, STUDY.tables(), TableSpec::id));
  }

  static List<Double> column(Table table, String name) {
    return table.rows().stream()
        .map(row -> ((Cell.Figure) row.get(table.columns().indexOf(name))).value())
        .toList();
  }
}
