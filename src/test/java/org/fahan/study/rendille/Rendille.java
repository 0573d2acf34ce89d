package org.fahan.study.rendille;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.fahan.chart.Chart;
import org.fahan.study.ChartSpec;
import org.fahan.study.Evaluation;
import org.fahan.study.Measure;
import org.fahan.study.Page;
import org.fahan.study.Settings;
import org.fahan.study.Study;
import org.fahan.study.TableSpec;
import org.fahan.study.Work;
import org.fahan.study.agesets.AgeSetsStudy;
import org.fahan.study.calibration.CalibrationStudy;
import org.fahan.study.lineage.LineageStudy;
import org.fahan.text.Cell;
import org.fahan.text.Ids;
import org.fahan.text.Table;

/** The three studies through their public ids, as a script sees them. */
final class Rendille {
  static final Study<?> LINEAGE = LineageStudy.STUDY;
  static final Study<?> AGE_SETS = AgeSetsStudy.STUDY;
  static final Study<?> CALIBRATION = CalibrationStudy.STUDY;

  private Rendille() {}

  static Evaluation at(Study<?> study, String preset, String... assignments) {
    Settings settings = study.preset(preset).settings();
    for (String assignment : assignments) {
      settings = study.assign(settings, assignment);
    }
    return new Evaluation(study, settings, Work.unattended(1));
  }

  static double measure(Evaluation evaluation, String id) {
    return requireNonNull(
            evaluation
                .readings()
                .get(Ids.find("measure", id, evaluation.study().measures(), Measure::id)))
        .number()
        .orElse(Double.NaN);
  }

  static double[] column(Evaluation evaluation, String id, String column) {
    Table table =
        evaluation.table(Ids.find("table", id, evaluation.study().tables(), TableSpec::id));
    return Series.of(
        table.rows(),
        row ->
            row.get(table.columns().indexOf(column)) instanceof Cell.Figure figure
                ? figure.value()
                : Double.NaN);
  }

  static <R> Optional<Page.Move> press(Page.Action<R> action, Evaluation evaluation) {
    return action.move().apply(evaluation.result(action.source()), evaluation.settings());
  }

  static Chart chart(Evaluation evaluation, String id) {
    return evaluation.chart(Ids.find("chart", id, evaluation.study().charts(), ChartSpec::id));
  }
}
