package org.fahan.study.kinship;

import java.util.List;
import org.fahan.files.socsim.SocsimInput;
import org.fahan.files.socsim.SocsimOutput;
import org.fahan.model.kinship.Population;
import org.fahan.model.kinship.Society;
import org.fahan.model.kinship.experiment.Ensemble;
import org.fahan.study.Bundle;
import org.fahan.study.Computation;
import org.fahan.study.Settings;
import org.fahan.study.Work;
import org.fahan.text.BadInput;

/** The first run as SOCSIM's output, and the inputs with which SOCSIM runs the same society. */
final class SocsimBundle {
  static final Bundle BUNDLE =
      new Bundle("socsim", "SOCSIM files", Computation.of(SocsimBundle::files));

  private SocsimBundle() {}

  private static List<Bundle.Entry> files(Settings settings, Work<List<Bundle.Entry>> work) {
    Ensemble ensemble = KinshipComputations.ensemble(settings, work.cancellation());
    Society society =
        ensemble
            .simulated()
            .orElseThrow(
                () ->
                    new BadInput(
                        "SOCSIM files are written for a simulated run, and a population file is"
                            + " only counted. Leave the population out."))
            .society();
    Population run = ensemble.first();
    return List.of(
        new Bundle.Entry("result.opop", out -> SocsimOutput.opop(run, out)),
        new Bundle.Entry("result.omar", out -> SocsimOutput.omar(run, out)),
        new Bundle.Entry(
            "run.sup", out -> out.write(SocsimInput.supervisor(society, run.end() - run.start()))),
        new Bundle.Entry("rates", out -> out.write(SocsimInput.rates(society))),
        new Bundle.Entry("init.opop", out -> SocsimOutput.founders(run, out)),
        new Bundle.Entry("init.omar", out -> {}));
  }
}
