package org.fahan.study.audit.agesets;

import java.util.List;
import java.util.Map;
import org.fahan.model.agesets.Calibration;
import org.fahan.model.agesets.Survey;
import org.fahan.study.Paper;
import org.fahan.study.audit.Published;
import org.fahan.study.audit.RendilleFindings;
import org.fahan.study.rendille.Roth;

/** A row of the paper's calibration table as printed, with our solution for the same survey. */
record PublishedRow(Published printed, Survey survey, Calibration ours) {
  static List<PublishedRow> all(int firstSet) {
    return Published.read("rendille-calibration.csv").rows().stream()
        .map(row -> of(row, firstSet))
        .toList();
  }

  private static PublishedRow of(Published printed, int firstSet) {
    Survey survey = Roth.survey(printed.number("P"), printed.number("PX"), firstSet);
    return new PublishedRow(
        printed,
        survey,
        Calibration.atPPrime(survey, printed.number("pPrime")).optional().orElseThrow());
  }

  /** One of the solved columns, as a figure that can be judged. */
  Published figure(String column) {
    return RendilleFindings.with(printed, "value", printed.cell(column));
  }

  /** The fertility needs no sample, so nothing was fitted to it. */
  Published fertility(String column, String symbol) {
    return new Published(
        Map.of(
            "what",
            symbol + " at " + surveyName(),
            "value",
            printed.cell(column),
            "close",
            printed.cell("closeFertility")));
  }

  boolean isClose(String column, double value) {
    return figure(column).judge(value, 0) != Paper.Verdict.NOT_REPRODUCED;
  }

  String name() {
    return surveyName() + ", p′ = " + printed.cell("pPrime");
  }

  private String surveyName() {
    return "P = " + printed.cell("P") + ", P_{X} = " + printed.cell("PX");
  }
}
