package org.fahan.study.audit.agesets;

import org.fahan.model.agesets.Calibration;
import org.fahan.model.agesets.Counterfactual;
import org.fahan.model.agesets.History;
import org.fahan.study.Paper.Finding;
import org.fahan.study.Preset;
import org.fahan.study.agesets.AgeSetParameters;
import org.fahan.study.audit.Published;
import org.fahan.study.audit.RendilleFindings;
import org.fahan.study.rendille.RateParameters;
import org.fahan.study.rendille.Roth;
import org.fahan.text.Numbers;

/** Figures that match the paper's under a reading that we chose, beside those of the other. */
public final class Readings {
  /** The paper names no horizon. This one fits both of its rates of decline. */
  private static final int LAST_PERIOD = 80;

  private final Published.Figures paper = Published.read(AgeSetPaper.FIGURES);

  public Finding sampledSets() {
    return figure(
        "TABLE.SETS",
        nsr(Roth.FIRST_SET),
        "Those of sets 10 to 12 give " + Numbers.fixed(nsr(10), 3));
  }

  private static double nsr(int firstSet) {
    return Calibration.atPPrime(
            Roth.survey(Roth.SHARE_YOUNG, Roth.SHARE_YOUNG_X, firstSet),
            RateParameters.P_PRIME.defaultValue())
        .orNaN(Calibration::nsr);
  }

  Finding completeGrowth() {
    return declineAtTheEnd("SIMULATION_2.GROWTH_AGAIN", RateParameters.COMPLETE);
  }

  Finding strictestCompleteGrowth() {
    return declineAtTheEnd("SIMULATION_4.COMPLETE", RateParameters.STRICTEST);
  }

  /** Over three periods, since growth goes round a cycle of three. */
  private Finding declineAtTheEnd(String id, Preset preset) {
    Counterfactual run =
        Counterfactual.of(
            AgeSetParameters.society(preset.settings().with(RateParameters.P_X, 0)), LAST_PERIOD);
    History with = run.with();
    return figure(
        id,
        Math.cbrt(with.population(LAST_PERIOD) / with.population(LAST_PERIOD - 3)) - 1,
        "The limit is " + Numbers.percent(run.steady().growthPerPeriod(), 2));
  }

  private Finding figure(String id, double ours, String otherwise) {
    Published row = paper.get(id);
    return RendilleFindings.figure(
        RendilleFindings.with(row, "remark", row.cell("remark") + " " + otherwise + "."), ours);
  }
}
