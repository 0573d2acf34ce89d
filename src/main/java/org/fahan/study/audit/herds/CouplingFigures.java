package org.fahan.study.audit.herds;

import java.util.List;
import org.fahan.model.herds.Coupling;
import org.fahan.model.herds.Coupling.Total;
import org.fahan.model.herds.Ensemble;
import org.fahan.model.herds.Tally;
import org.fahan.study.audit.Published;

/** What the paper reports of its runs of 250 years, and our figure for each. */
final class CouplingFigures {
  private CouplingFigures() {}

  /** What the text says of a total without the coupling, against the same with it. */
  static Published claim(Total total) {
    return PublishedFigures.statement("uncoupled." + total);
  }

  static List<ComparedFigure> of(Coupling coupling) {
    Tally feral = coupling.herdsOnly().herds();
    return List.of(
        ComparedFigure.of(
            "Coupled: runs that survive, %",
            "coupledSurvival", 100 * coupling.coupled().survival()),
        ComparedFigure.of(
            "Households only: runs that survive, %",
            "householdsOnlySurvival", 100 * coupling.householdsOnly().survival()),
        ComparedFigure.of(
            "Herds only: runs that survive, %",
            "herdsOnlySurvival", 100 * coupling.herdsOnly().survival()),
        ComparedFigure.of(
            "Coupled: households in a run (1,069 ÷ 283)",
            "coupledHouseholds",
            coupling.contrast(Total.HOUSEHOLDS).coupled()),
        ComparedFigure.of(
            "Households only: alive in a run (11,810 ÷ 101)",
            "householdsOnlyAlive",
            coupling.contrast(Total.HOUSEHOLDS).decoupled()),
        ComparedFigure.of(
            "The same, read as all that ever existed",
            "householdsOnlyEver",
            coupling.householdsOnly().mean(Ensemble.Survivor::everExisted).value()),
        ComparedFigure.of(
            "Herds only: herds in a run (25,895 ÷ 100)",
            "feralHerds",
            coupling.contrast(Total.HERDS).decoupled()),
        ComparedFigure.of("Mean feral herd", "feralMean", feral.mean()),
        ComparedFigure.of("Smallest feral herd", "feralLeast", feral.quantile(0)),
        ComparedFigure.of("Largest feral herd", "feralMost", feral.quantile(1)),
        ComparedFigure.of(
            "Cattle, herds only ÷ coupled",
            "cattleRatio",
            coupling.contrast(Total.CATTLE).ratio()));
  }
}
