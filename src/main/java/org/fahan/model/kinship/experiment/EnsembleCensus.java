package org.fahan.model.kinship.experiment;

import java.util.Optional;
import org.fahan.model.kinship.BySex;
import org.fahan.model.kinship.Exposure;
import org.fahan.model.kinship.Sex;
import org.fahan.model.kinship.census.Census;
import org.fahan.model.kinship.census.Demography;
import org.fahan.model.kinship.census.Histogram;
import org.fahan.model.kinship.census.Lines;
import org.fahan.model.kinship.census.Sampled;
import org.fahan.model.kinship.census.Sampling;
import org.fahan.model.kinship.expected.KinAgainstFormula;
import org.fahan.model.statistics.Interval;

/**
 * What the runs so far have shown.
 *
 * @param simulated empty if a file was counted instead
 */
public record EnsembleCensus(
    Optional<StandardisedSociety> simulated, Sampling sampling, Census census, KinByAge byAge) {
  EnsembleCensus plus(EnsembleCensus other) {
    return new EnsembleCensus(
        simulated, sampling, census.plus(other.census), byAge.plus(other.byAge));
  }

  /** On the rates of the second half of the runs; empty if that had no births of girls. */
  public Optional<KinAgainstFormula> againstFormula(Sex egos) {
    return KinAgainstFormula.of(
        byAge.counted().of(egos), egos, demography().exposure(), byAge.girls().value());
  }

  /** Under the chosen rule. */
  public Sampled cousins() {
    return census.kin().cousins(sampling.rule());
  }

  public Demography demography() {
    return census.demography();
  }

  public Exposure exposure(Sex sex) {
    return census.demography().exposure().of(sex);
  }

  public Lines lines(Sex through) {
    return census.lines().of(through);
  }

  public boolean hasEgos() {
    return census.kin().egos() > 0;
  }

  public boolean hasLiving() {
    return census.diedOut() < census.runs();
  }

  /** The yearly growth over the second half of the runs; empty with no people, or no time. */
  public Optional<Interval> growth() {
    Demography demography = demography();
    double factor = demography.increase().value();
    if (!(factor > 0 && demography.halfYears().value() > 0)) {
      return Optional.empty();
    }
    double spread = StrictMath.exp(demography.increase().margin() / factor);
    return Optional.of(
        new Interval(
            demography.growthFor(factor),
            demography.growthFor(factor / spread),
            demography.growthFor(factor * spread)));
  }

  /** Men for each woman at the end, from one age to just before another. */
  public double sexRatio(int from, int to) {
    BySex<Histogram> ages = demography().ages();
    return (double) ages.male().count(from, to) / ages.female().count(from, to);
  }

  /** The mean relatedness within founding patrilines, less that within matrilines. */
  public Effect patrilinesCloser() {
    return Effect.of(lines(Sex.MALE).fromFounders().relatedness())
        .minus(Effect.of(lines(Sex.FEMALE).fromFounders().relatedness()));
  }
}
