package org.fahan.bench;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.fahan.study.Evaluation;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;
import org.fahan.study.Study;
import org.fahan.study.TableSpec;
import org.fahan.study.Work;
import org.fahan.study.herds.HerdsStudy;
import org.fahan.text.Cell;
import org.fahan.text.Table;

/**
 * The search behind the herd model's {@code refit} preset: {@code mvn -q -Dbench=HerdsRefit}, a few
 * minutes. Each round regresses the paper's figures on random changes to the parameters, and takes
 * a damped Gauss-Newton step. It prints the settings after each round.
 */
public final class HerdsRefit {
  private static final Study<?> STUDY = HerdsStudy.STUDY;
  private static final int ROUNDS = 5;
  private static final int TRIALS = 44;
  private static final double DAMPING = 0.6;

  /** The parameters that were fitted anyway, and the sd of a trial's change to each. */
  private static final List<Knob> KNOBS =
      List.of(
          knob("calving", 0.004),
          knob("calfMortality", 0.004),
          knob("youngMortality", 0.003),
          knob("cowMortality", 0.0012),
          knob("bullMortality", 0.008),
          knob("milkPerCow", 0.04),
          knob("termsOfTrade", 0.25),
          knob("birth", 0.05),
          knob("sonMarriage", 0.03),
          knob("firstMarriageAge", 1),
          knob("brideAge", 1),
          knob("infantMortality", 0.02),
          knob("childMortality", 0.005),
          knob("adultMortality", 0.001),
          knob("oldAgeMortality", 0.003));

  /** The misses to be closed count three times. */
  private static final Pattern AIMS =
      Pattern.compile("sloughed.*|STARTING_AGE.*|herdRSquared|survival|households");

  /** Figures that these rules cannot produce, or that only repeat another with the sample size. */
  private static final Pattern LEFT_OUT =
      Pattern.compile(
          "MILK_SHORTFALL.*|PAID.POOR|EVER_PAID.POOR|.*F|.*Anova|feralLeast|householdsOnlyAlive|coupledHouseholds");

  private record Knob(Quantity quantity, double sd) {
    Settings moved(Settings settings, double sds) {
      double value = quantity.slider().clamp(settings.get(quantity) + sds * sd);
      return settings.with(
          quantity, quantity.isWhole() ? Math.rint(value) : Math.rint(value * 1e4) / 1e4);
    }
  }

  private HerdsRefit() {}

  public static void main(String[] args) {
    Settings settings = STUDY.assign(STUDY.preset("scaled-wage").settings(), "birthGap=4");
    Random random = new Random(1);
    for (int round = 1; round <= ROUNDS; round++) {
      settings = improved(settings, random);
      System.out.println("Round " + round + ": " + settings);
    }
  }

  private static Settings improved(Settings centre, Random random) {
    double[][] changes = new double[TRIALS][KNOBS.size() + 1];
    double[][] errors = new double[TRIALS][];
    for (int trial = 0; trial < TRIALS; trial++) {
      Settings settings = centre.withSeed(random.nextLong());
      for (int k = 0; k < KNOBS.size(); k++) {
        Knob knob = KNOBS.get(k);
        settings = knob.moved(settings, random.nextBoolean() ? 1 : -1);
        changes[trial][k] =
            (settings.get(knob.quantity()) - centre.get(knob.quantity())) / knob.sd();
      }
      changes[trial][KNOBS.size()] = 1;
      errors[trial] = errors(settings);
    }
    RealMatrix plane =
        new QRDecomposition(MatrixUtils.createRealMatrix(changes))
            .getSolver()
            .solve(MatrixUtils.createRealMatrix(errors));
    RealMatrix slopes = plane.getSubMatrix(0, KNOBS.size() - 1, 0, errors[0].length - 1);
    RealVector atCentre = plane.getRowVector(KNOBS.size());
    System.out.println(
        "Sum of squares before the step: " + Math.round(atCentre.dotProduct(atCentre)));
    RealMatrix normal =
        slopes
            .multiply(slopes.transpose())
            .add(MatrixUtils.createRealIdentityMatrix(KNOBS.size()).scalarMultiply(DAMPING));
    RealVector step = new QRDecomposition(normal).getSolver().solve(slopes.operate(atCentre));
    Settings next = centre;
    for (int k = 0; k < KNOBS.size(); k++) {
      next = KNOBS.get(k).moved(next, -step.getEntry(k));
    }
    return next;
  }

  /** The log of ours over the paper's, in tenths, for each figure. */
  private static double[] errors(Settings settings) {
    Evaluation evaluation = new Evaluation(STUDY, settings, Work.unattended(Work.allCores()));
    DoubleStream.Builder errors = DoubleStream.builder();
    for (TableSpec<?> spec : STUDY.tables()) {
      if (spec.id().endsWith("paper")) {
        Table table = evaluation.table(spec);
        for (List<Cell> row : table.rows()) {
          String id = row.get(0).shown();
          if (!LEFT_OUT.matcher(id).matches()) {
            double ratio = figure(table, row, "ours") / figure(table, row, "published");
            errors.add(weight(id) * 10 * Math.log(Math.max(0.1, ratio)));
          }
        }
      }
    }
    return errors.build().toArray();
  }

  /**
   * Yearly wages and the r² of age are tiny and noisy, and the paper's own error in them is large.
   */
  private static double weight(String id) {
    return AIMS.matcher(id).matches()
        ? 3
        : id.startsWith("PAID") || id.equals("ageRSquared") ? 0.2 : 1;
  }

  private static double figure(Table table, List<Cell> row, String column) {
    return row.get(table.columns().indexOf(column)) instanceof Cell.Figure figure
        ? figure.value()
        : 0;
  }

  private static Knob knob(String id, double sd) {
    return new Knob((Quantity) STUDY.parameter(id), sd);
  }
}
