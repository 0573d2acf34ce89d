package org.fahan.study.kinship;

import static java.util.Objects.requireNonNull;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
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

  /** Weak, so that a large run is held only for as long as its files are. */
  private static final AtomicReference<WeakReference<Export>> LATEST =
      new AtomicReference<>(new WeakReference<>(null));

  private record Export(Settings settings, Ensemble ensemble, Population run) {}

  private SocsimBundle() {}

  /** The ensemble whose files are at hand, if it has these settings: it has made its first run. */
  static Optional<Ensemble> exported(Settings settings) {
    return Optional.ofNullable(requireNonNull(LATEST.get()).get())
        .filter(export -> export.settings().equals(settings))
        .map(Export::ensemble);
  }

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
    Population run = ensemble.first(work.cancellation());
    Export export = new Export(settings, ensemble, run);
    LATEST.set(new WeakReference<>(export));
    return List.of(
        new Bundle.Entry("result.opop", out -> SocsimOutput.opop(export.run(), out)),
        new Bundle.Entry("result.omar", out -> SocsimOutput.omar(run, out)),
        new Bundle.Entry(
            "run.sup", out -> out.write(SocsimInput.supervisor(society, run.end() - run.start()))),
        new Bundle.Entry("rates", out -> out.write(SocsimInput.rates(society))),
        new Bundle.Entry("init.opop", out -> SocsimOutput.founders(run, out)),
        new Bundle.Entry("init.omar", out -> {}));
  }
}
