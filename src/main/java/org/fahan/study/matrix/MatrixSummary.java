package org.fahan.study.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fahan.model.matrix.Matrix;
import org.fahan.model.matrix.NamedRates;
import org.fahan.model.matrix.Place;
import org.fahan.model.matrix.Projection;
import org.fahan.model.matrix.Steadying;
import org.fahan.model.matrix.Structure;
import org.fahan.model.matrix.Vectors;
import org.fahan.study.Summary;
import org.fahan.text.Numbers;

/** The headlines, sentence and warnings of the Matrices tab. */
final class MatrixSummary {
  /** Survival that passes 1 by less than this is the rounding of a sum. */
  static final double SLACK = 1e-9;

  private static final int MOST_NAMED = 2;

  private MatrixSummary() {}

  static Summary of(MatrixRun run) {
    return new Summary(
        List.of(
            growth(run),
            Summary.Headline.of("offspring in a lifetime", MatrixMeasures.NET_REPRODUCTION, run),
            Summary.Headline.of("years a generation", MatrixMeasures.GENERATION_YEARS, run)),
        (trend(run) + " " + special(run)).strip(),
        warnings(run));
  }

  /** A short step's growth is too small to read, so it is given for a year. */
  private static Summary.Headline growth(MatrixRun run) {
    boolean yearly = run.population().stepYears() < 1 && Math.abs(run.lambda() - 1) < 0.01;
    String lambda =
        " (λ = " + MatrixMeasures.LAMBDA.format().apply(run.lambda()) + (yearly ? " a step)" : ")");
    return Summary.Headline.of(
        (run.population().source().file().facts().birthsMeasured()
                ? "growth "
                : "change without births, ")
            + (yearly ? "a year" : Phrases.eachStep(run.population()))
            + lambda,
        yearly ? MatrixMeasures.GROWTH_A_YEAR : MatrixMeasures.GROWTH,
        run);
  }

  /** The herder's question if the herd has an offtake, or else the rate that matters most. */
  private static String ofRates(MatrixRun run) {
    List<NamedRates.Definition> rates = run.population().recipe().rates().free();
    int offtake = rates.stream().map(NamedRates.Definition::name).toList().indexOf(Example.OFFTAKE);
    if (offtake >= 0
        && run.population().source().name().startsWith(Example.HERD_WITH_OFFTAKE.title())) {
      double most = run.effects().needed(offtake).orElse(-1);
      return most < 0
          ? "It shrinks even if no female is sold."
          : "Of every 100 females, "
              + Numbers.fixed(100 * most, 1)
              + " can be sold each year and the herd kept.";
    }
    return run.longRun().sensitivities().value().isEmpty()
        ? ""
        : "For a change of 1%, no rate matters more than “"
            + RateTables.name(rates.get(RateTables.ranked(run).get(0)))
            + "”.";
  }

  private static String trend(MatrixRun run) {
    if (!run.population().source().file().facts().birthsMeasured()) {
      return "Births were not measured, so this λ tells only how fast those alive die out, and is"
          + " no growth rate.";
    }
    if (run.lambda() == 0) {
      return "No stage leads back to itself, so nobody is left after "
          + Numbers.count(longestLife(run), "step")
          + ": the matrix is nilpotent.";
    }
    String start =
        run.population().isSeveral()
            ? "With the mean of " + run.population().years().size() + " matrices, the population "
            : "In the long run the population ";
    if (Steadying.isSteady(run.lambda())) {
      return start
          + (run.longRun().structure().feeding().isEmpty()
              ? "holds steady."
              : "grows ever more slowly.");
    }
    double years = run.population().stepYears() * Math.log(2) / Math.abs(Math.log(run.lambda()));
    return start
        + (run.lambda() > 1 ? "doubles" : "halves")
        + " "
        + Numbers.every(Numbers.significant(years, 2), "year")
        + (run.population().source().file().facts().lifeTable()
            ? ": r is "
                + MatrixMeasures.INTRINSIC_RATE
                    .read()
                    .apply(run)
                    .shown(MatrixMeasures.INTRINSIC_RATE.format())
                + " a year."
            : ".");
  }

  private static int longestLife(MatrixRun run) {
    Matrix arrows =
        Matrix.of(
            run.population().size(),
            (row, column) -> Math.signum(run.population().matrix().at(row, column)));
    int steps = 0;
    for (double[] alive = Vectors.of(arrows.size(), stage -> 1);
        Vectors.sum(alive) > 0;
        alive = arrows.times(alive)) {
      steps++;
    }
    return steps;
  }

  /**
   * What sets this matrix apart from those of the textbook or, if nothing does, its weightiest
   * entry.
   */
  private static String special(MatrixRun run) {
    Structure structure = run.longRun().structure();
    if (run.lambda() == 0 || !run.population().source().file().facts().birthsMeasured()) {
      return "";
    }
    if (!run.population().recipe().isEmpty() && !ofRates(run).isEmpty()) {
      return ofRates(run);
    }
    String waves =
        structure.period() > 1
            ? " Waves return every "
                + structure.period()
                + " steps and never fade: it is imprimitive."
            : "";
    if (!structure.feeding().isEmpty()) {
      return "One part feeds another that grows as fast, so λ is a repeated root and the matrix is"
          + " defective: numbers outrun λ, and no entry has an elasticity."
          + waves;
    }
    if (structure.leading().size() > 1) {
      return "Separate parts grow equally fast, so λ is a repeated root and the matrix is"
          + " reducible: the long-run shares depend on the start."
          + waves;
    }
    if (!structure.isIrreducible()) {
      return "The matrix is reducible: " + whyReducible(run) + "." + waves;
    }
    if (structure.period() > 1) {
      return "Every cycle takes a multiple of "
          + structure.period()
          + " steps, so waves never fade: the matrix is imprimitive.";
    }
    Matrix elasticities = run.longRun().elasticities().value().orElseThrow();
    List<Place> ranked = Population.ranked(run.population().matrix(), elasticities);
    boolean tied =
        ranked.size() > 1
            && elasticities.at(ranked.get(0)) - elasticities.at(ranked.get(1)) < SLACK;
    return (tied ? "No entry matters more than “" : "The entry that matters most is “")
        + run.population().name(ranked.get(0))
        + "”.";
  }

  private static String whyReducible(MatrixRun run) {
    Structure structure = run.longRun().structure();
    List<Integer> leading = structure.leading().get(0).stages();
    List<Integer> others =
        IntStream.range(0, run.population().size())
            .filter(stage -> !leading.contains(stage))
            .boxed()
            .toList();
    List<Integer> ends =
        others.stream().filter(stage -> !structure.leads(stage, leading.get(0))).toList();
    boolean breeds =
        leading.stream()
            .anyMatch(
                from ->
                    leading.stream()
                        .anyMatch(to -> run.analysis().lifetimes().births().at(to, from) > 0));
    if (!breeds) {
      return "λ is only the survival of " + named(run, leading) + ", who outlast the rest";
    }
    return ends.size() == others.size()
        ? "nobody in " + named(run, ends) + " leads back to the rest"
        : "λ is set by " + named(run, leading) + " alone";
  }

  private static String named(MatrixRun run, List<Integer> stages) {
    String first =
        stages.stream()
            .limit(MOST_NAMED)
            .map(stage -> "“" + Phrases.shortened(run.stages().get(stage)) + "”")
            .collect(Collectors.joining(stages.size() > MOST_NAMED ? ", " : " and "));
    return stages.size() > MOST_NAMED
        ? first + " and " + (stages.size() - MOST_NAMED) + " more"
        : first;
  }

  private static List<String> warnings(MatrixRun run) {
    Population population = run.population();
    List<String> warnings = new ArrayList<>();
    if (!population.source().file().facts().birthsMeasured()) {
      warnings.add("The file says that fertility was not measured, so λ is no growth rate.");
    }
    if (population.source().recipe().texts().stream()
        .anyMatch(
            formulas -> EntryFamily.set(run.settings()).stream().anyMatch(formulas::containsKey))) {
      warnings.add("An entry that you have set no longer follows its formula.");
    }
    survivalAboveOne(run).ifPresent(warnings::add);
    if (run.lifetimes().value().isEmpty()) {
      warnings.add(
          "R_{0} and the generation time are not defined, because "
              + run.lifetimes().gap().reason()
              + ".");
    } else if (population.proposed()) {
      warnings.add(
          "Fahan proposed which entries are births: "
              + StageLists.text(population.births())
              + " (rows:columns). R_{0} and the generation time depend on it; mark them on the"
              + " Matrix page, or set 'births'.");
    }
    warnings.addAll(population.source().file().notes());
    warnings.addAll(run.remarks());
    if (run.projection().total(run.projection().steps()) >= Projection.LARGEST) {
      warnings.add(
          "The projection ends at step "
              + run.projection().steps()
              + ", where it passes "
              + Numbers.powerOfTen(100)
              + ".");
    }
    run.analysis()
        .transients()
        .cutShortAt()
        .ifPresent(
            steps ->
                warnings.add(
                    "This population settles very slowly. Its maximum amplification and attenuation"
                        + " are those of the first "
                        + Numbers.count(steps, "step")
                        + " and the limit."));
    return warnings;
  }

  /** In any of the matrices, since a mean can hide it. */
  private static Optional<String> survivalAboveOne(MatrixRun run) {
    Population population = run.population();
    double[] most =
        Vectors.of(
            population.size(),
            stage ->
                population.years().stream()
                    .mapToDouble(
                        year ->
                            Vectors.sum(
                                Vectors.of(
                                    year.size(),
                                    row ->
                                        year.at(row, stage)
                                            * (1 - population.births().at(row, stage)))))
                    .max()
                    .orElseThrow());
    List<Integer> stages =
        IntStream.range(0, most.length).filter(stage -> most[stage] > 1 + SLACK).boxed().toList();
    return stages.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Survival is above 1 in "
                + named(run, stages)
                + ": the entries of column "
                + (stages.get(0) + 1)
                + " that are not births add up to "
                + Numbers.significant(most[stages.get(0)], most[stages.get(0)] < 1.0001 ? 10 : 5)
                + (population.isSeveral() ? " in one of the matrices." : "."));
  }
}
