package org.fahan.study.kinship;

import static org.fahan.study.kinship.KinshipParameters.AGE_GAP;
import static org.fahan.study.kinship.KinshipParameters.BOYS_DEATHS;
import static org.fahan.study.kinship.KinshipParameters.COUNT;
import static org.fahan.study.kinship.KinshipParameters.COUSINS;
import static org.fahan.study.kinship.KinshipParameters.DIVORCE;
import static org.fahan.study.kinship.KinshipParameters.EGOS;
import static org.fahan.study.kinship.KinshipParameters.FOUNDERS;
import static org.fahan.study.kinship.KinshipParameters.GROWTH;
import static org.fahan.study.kinship.KinshipParameters.MARRIAGE;
import static org.fahan.study.kinship.KinshipParameters.MEN_RATE;
import static org.fahan.study.kinship.KinshipParameters.POLYGYNY_RATE;
import static org.fahan.study.kinship.KinshipParameters.RUNS;
import static org.fahan.study.kinship.KinshipParameters.SMOOTHING;
import static org.fahan.study.kinship.KinshipParameters.SPACING;
import static org.fahan.study.kinship.KinshipParameters.STANDARDISE;
import static org.fahan.study.kinship.KinshipParameters.UNEQUAL;
import static org.fahan.study.kinship.KinshipParameters.WOMEN_RATE;
import static org.fahan.study.kinship.KinshipParameters.YEARS;

import java.util.OptionalDouble;
import org.fahan.model.Cancellation;
import org.fahan.model.kinship.BirthRules;
import org.fahan.model.kinship.MarriageRules;
import org.fahan.model.kinship.census.Sampling;
import org.fahan.model.kinship.experiment.Design;
import org.fahan.model.kinship.experiment.Ensemble;
import org.fahan.model.kinship.experiment.EnsembleCensus;
import org.fahan.model.kinship.experiment.VitalRates;
import org.fahan.study.Computation;
import org.fahan.study.Settings;
import org.fahan.study.Work;
import org.fahan.study.vital.PopulationFiles;
import org.fahan.study.vital.VitalTables;
import org.fahan.text.Internal;

/** Turns the tab's settings into the model's inputs. */
@Internal
public final class KinshipComputations {
  static final Computation<EnsembleCensus> CENSUS = Computation.of(KinshipComputations::census);
  static final Computation<VitalRates> RATES = Computation.of((settings, work) -> rates(settings));

  private KinshipComputations() {}

  public static EnsembleCensus census(Settings settings, Work<EnsembleCensus> work) {
    return SocsimBundle.exported(settings)
        .orElseGet(() -> ensemble(settings, work.cancellation()))
        .census(sampling(settings), work.runner(), soFar -> work.partial(() -> soFar));
  }

  public static VitalRates rates(Settings settings) {
    return design(settings).rates();
  }

  static Ensemble ensemble(Settings settings, Cancellation cancellation) {
    return settings
        .content(PopulationFiles.POPULATION)
        .map(
            file ->
                Ensemble.of(
                    file.population(settings.content(PopulationFiles.UNIONS)), settings.seed()))
        .orElseGet(() -> Ensemble.of(design(settings), cancellation));
  }

  public static Sampling sampling(Settings settings) {
    int egos =
        PopulationFiles.simulates(settings) || settings.isSet(EGOS)
            ? settings.count(EGOS)
            : Sampling.ALL;
    return new Sampling(egos, settings.get(COUSINS), settings.get(COUNT));
  }

  /** For an experiment that sets polygyny against monogamy, whichever is chosen. */
  public static Design polygynousDesign(Settings settings) {
    return design(settings.with(MARRIAGE, KinshipParameters.Marriage.POLYGYNY));
  }

  static Design design(Settings settings) {
    boolean polygyny = settings.get(MARRIAGE) == KinshipParameters.Marriage.POLYGYNY;
    return new Design(
        VitalTables.lifeTables(settings),
        settings.get(BOYS_DEATHS) / 100,
        VitalTables.fertility(settings),
        settings.get(SMOOTHING),
        new BirthRules(
            settings.get(VitalTables.BOYS), settings.count(SPACING), settings.get(UNEQUAL)),
        MarriageRules.of(
            settings.get(WOMEN_RATE),
            settings.get(MEN_RATE),
            polygyny ? settings.get(POLYGYNY_RATE) : 0,
            settings.get(AGE_GAP),
            settings.get(DIVORCE)),
        settings.get(STANDARDISE)
            ? OptionalDouble.of(settings.get(GROWTH) / 100)
            : OptionalDouble.empty(),
        new Design.Size(settings.count(FOUNDERS), settings.count(YEARS), settings.count(RUNS)),
        settings.seed());
  }
}
