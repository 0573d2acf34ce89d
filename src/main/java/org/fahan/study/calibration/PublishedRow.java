package org.fahan.study.calibration;

import java.util.List;
import org.fahan.model.agesets.Calibration;
import org.fahan.model.agesets.Survey;
import org.fahan.study.rendille.Roth;
import org.fahan.text.Numbers;
import org.fahan.text.Resources;

/** A row of the paper's calibration table as printed, with our solution for the same survey. */
record PublishedRow(
    Survey survey,
    double pPrime,
    String ny,
    String no,
    String p,
    String pX,
    String nsr,
    Calibration ours) {
  static List<PublishedRow> all(int firstSet) {
    return Resources.text("published/rendille-calibration.csv")
        .lines()
        .filter(line -> line.startsWith("0."))
        .map(line -> of(line.split(",", -1), firstSet))
        .toList();
  }

  private static PublishedRow of(String[] cells, int firstSet) {
    Survey survey =
        Roth.survey(Double.parseDouble(cells[0]), Double.parseDouble(cells[1]), firstSet);
    double pPrime = Double.parseDouble(cells[2]);
    return new PublishedRow(
        survey,
        pPrime,
        cells[3],
        cells[4],
        cells[5],
        cells[6],
        cells[7],
        Calibration.atPPrime(survey, pPrime).optional().orElseThrow());
  }

  String name() {
    return "P = "
        + Numbers.exact(survey.shareYoung())
        + ", P_{X} = "
        + Numbers.exact(survey.shareYoungX())
        + ", p′ = "
        + Numbers.exact(pPrime);
  }
}
