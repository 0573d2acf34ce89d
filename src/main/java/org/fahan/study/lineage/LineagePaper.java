package org.fahan.study.lineage;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.fahan.chart.Chart;
import org.fahan.model.lineage.Assumption;
import org.fahan.model.lineage.Characteristic;
import org.fahan.model.lineage.Daughters;
import org.fahan.model.lineage.LifeCycle;
import org.fahan.model.lineage.Line;
import org.fahan.model.lineage.Matrices;
import org.fahan.model.lineage.Outcome;
import org.fahan.model.lineage.Rates;
import org.fahan.model.lineage.SpecialCase;
import org.fahan.model.lineage.StableState;
import org.fahan.model.lineage.Trend;
import org.fahan.study.ChartSpec;
import org.fahan.study.Paper;
import org.fahan.study.Paper.Finding;
import org.fahan.study.Paper.Section;
import org.fahan.study.Settings;
import org.fahan.study.Work;
import org.fahan.study.rendille.Findings;
import org.fahan.study.rendille.RateParameters;
import org.fahan.study.rendille.Series;
import org.fahan.text.Numbers;

/** Kang and Engineer print no numerical results, so their statements are put to the test. */
final class LineagePaper {
  static final Paper PAPER =
      new Paper(
          "Ming Kang and Merwan Engineer (2006). A “Lineage” Matrix Population Model of the"
              + " Rendille of Northern Kenya. University of Victoria, revised August 2006.",
          LineagePaper::reproduce);

  private static final Rates CALIBRATED = RateParameters.rates(Settings.DEFAULTS);

  private LineagePaper() {}

  private static List<Section> reproduce(Work<?> work) {
    BiFunction<ChartSpec<?>, Settings, Chart> chart =
        (spec, settings) -> Findings.chart(LineageStudy.STUDY, spec, settings, work);
    Function<ChartSpec<?>, Chart> calibrated = spec -> chart.apply(spec, Settings.DEFAULTS);
    Settings complete = RateParameters.COMPLETE.settings();
    return List.of(
        new Section(
            "The model: Figure 1, Table A and the matrices",
            model(),
            Stream.of(
                    FlowsPage.LIFE_CYCLE,
                    FlowsPage.MARRIAGES,
                    EquationsPage.MATRIX,
                    OverviewPage.POPULATIONS)
                .map(calibrated)
                .toList()),
        new Section(
            "The Lemma, Figure 2 and the growth condition",
            lemma(),
            List.of(calibrated.apply(LemmaPage.LEMMA), calibrated.apply(MapsPage.MAP))),
        new Section(
            "Complete Sepaade",
            completeSepaade(),
            List.of(
                chart.apply(OverviewPage.POPULATIONS, complete),
                chart.apply(OverviewPage.ROOTS, complete))),
        new Section(
            "Section 4, unfinished: conjectures, elasticities and examples",
            conjectures(),
            Stream.of(
                    ConjecturesPage.CURVES,
                    SensitivityPage.ELASTICITIES,
                    SensitivityPage.BREAK_EVEN,
                    AboutPage.EXAMPLES)
                .map(calibrated)
                .toList()));
  }

  private static List<Finding> model() {
    Characteristic f = new Characteristic(CALIBRATED);
    double gap = 0;
    // Polynomials of degree six that agree at seven points are the same.
    for (double r : Series.evenly(0.5, 2, 7)) {
      for (Outcome<RealMatrix> matrix :
          List.of(Matrices.lambda(CALIBRATED, r), Matrices.papersA(CALIBRATED))) {
        gap = Math.max(gap, Math.abs(matrix.orNaN(each -> characteristic(each, r)) - f.at(r)));
      }
    }
    List<Daughters> run = Daughters.EQUAL.project(CALIBRATED, 30);
    double growth = run.get(30).total() / run.get(29).total();
    boolean connected =
        LifeCycle.of(CALIBRATED).isIrreducible() && LifeCycle.of(CALIBRATED).isAperiodic();
    boolean cut = !LifeCycle.of(CALIBRATED.withPX(0)).isIrreducible();
    return List.of(
        Findings.claim(
            "The characteristic polynomial of Λ(r) and of A",
            "three quadratic factors, less one term in r^{4}",
            gap < 1e-10 ? "equal to ten decimals" : "differs by " + Numbers.significant(gap, 2),
            gap < 1e-10,
            "Both determinants against the factored form, at seven points, once the primes on p are"
                + " restored."),
        Findings.claim(
            "The population converges to growth at r*",
            "a unique and stable steady state",
            Numbers.fixed(growth, 10) + " against r* = " + Numbers.fixed(f.rStar(), 10),
            Math.abs(growth - f.rStar()) < 1e-10,
            "Growth in the 30th fahan from six equal groups, at the calibrated rates."),
        Findings.claim(
            "The life-cycle graph (Figure 3)",
            "irreducible and aperiodic unless p_{X} = 0",
            (connected ? "both" : "not both")
                + " at the calibrated rates; "
                + (cut ? "reducible" : "irreducible")
                + " at p_{X} = 0",
            connected && cut,
            "By following the flows from each group."));
  }

  private static double characteristic(RealMatrix matrix, double r) {
    return new LUDecomposition(
            matrix.subtract(MatrixUtils.createRealIdentityMatrix(6).scalarMultiply(r)))
        .getDeterminant();
  }

  /** A grid over the rates that meet the paper's assumptions, with p_X above 0. */
  private static List<Rates> assumedRates() {
    List<Rates> grid = new ArrayList<>();
    double[] fertility = Series.evenly(0.07, 2.93, 12);
    for (double pX : new double[] {0.01, 0.1, 0.25, 0.4}) {
      for (double p : new double[] {0.8, 0.9, 0.97}) {
        for (double ny1 : fertility) {
          for (double ny2 : fertility) {
            for (double no : fertility) {
              grid.add(Rates.of(pX, p, p, ny1, ny2, no));
              grid.add(Rates.of(pX, p, 1, ny1, ny2, no));
            }
          }
        }
      }
    }
    return grid.stream().filter(rates -> Assumption.brokenBy(rates).isEmpty()).toList();
  }

  private static Finding onGrid(String what, String published, Predicate<Rates> holds) {
    return onGrid(what, published, holds, "");
  }

  private static Finding onGrid(
      String what, String published, Predicate<Rates> holds, String remark) {
    List<Rates> grid = assumedRates();
    long count = grid.stream().filter(holds).count();
    return Findings.claim(
        what,
        published,
        "true at "
            + Numbers.fixed((double) count, 0)
            + " of "
            + Numbers.fixed(grid.size(), 0)
            + " settings",
        count == grid.size(),
        "Tried on a grid of rates that meet the paper's assumptions." + remark);
  }

  private static List<Finding> lemma() {
    Characteristic example3 = new Characteristic(Rates.of(0, 0.88, 1, 1.75, 1, 1.5));
    return List.of(
        onGrid(
            "The Lemma, with p_{X} > 0",
            "f(1) < 0 exactly when r* > 1",
            rates -> Trend.byLemma(new Characteristic(rates)) == new Characteristic(rates).trend()),
        onGrid(
            "The growth condition under full and partial symmetry",
            "growth exactly when n^{y}p + n^{o}(1 − p) + (1 − n^{o})n^{y}_{2}(p′ − p) > 1",
            rates ->
                Trend.of(SpecialCase.symmetricIndex(rates))
                    == new Characteristic(rates.withPX(rates.pY())).trend()),
        Findings.claim(
            "The Lemma, with p_{X} = 0",
            "f(1) = 0 exactly when r* = 1",
            "f(1) = "
                + Numbers.significant(example3.at(1), 3)
                + " and r* = "
                + Numbers.significant(example3.rStar(), 3),
            Trend.byLemma(example3) == example3.trend(),
            "The paper's own Example 3 at p′ = 1, where 1 is a root of f but not the largest."));
  }

  private static List<Finding> completeSepaade() {

    Analysis fertile = Analysis.of(RateParameters.COMPLETE.settings().with(RateParameters.NY1, 3));
    double boom =
        fertile.projection().get(fertile.peakFahan()).total() / fertile.projection().get(0).total();
    return List.of(
        onGrid(
            "Proposition (i)",
            "r* = n^{o}",
            rates -> Math.abs(new Characteristic(rates.withPX(0)).rStar() - rates.no()) < 1e-10),
        onGrid(
            "Proposition (ii)",
            "if n^{y}_{2} < n^{o}, the Teeria dominate completely",
            rates -> {
              StableState stable = new StableState(new Characteristic(rates.withPX(0)));
              return rates.ny2() == rates.no()
                  || stable.growthOf(Line.X)
                      > Math.max(stable.growthOf(Line.Y), stable.growthOf(Line.Z));
            }),
        onGrid(
            "Proposition (iii)",
            "the Teeria survive if n^{o} ≥ 1; otherwise all lines die out",
            rates ->
                (new StableState(new Characteristic(rates.withPX(0))).growthOf(Line.X) >= 1)
                    == (rates.no() >= 1)),
        Findings.claim(
            "A boom before the decline",
            "possible when n^{y} is large",
            "daughters multiply by "
                + Numbers.fixed(boom, 1)
                + ", then fall by "
                + Numbers.percent(1 - fertile.f().rStar(), 0)
                + " a fahan",
            boom > 1 && fertile.f().trend() == Trend.DECLINING,
            "At n^{y}_{1} = 3 and otherwise calibrated rates."));
  }

  private static List<Finding> conjectures() {
    Characteristic f = new Characteristic(CALIBRATED);
    List<Finding> findings = new ArrayList<>();
    for (Conjecture each : Conjecture.values()) {
      double slope = each.slope(f).orNaN(found -> found);
      String path =
          DoubleStream.of(0.05, CALIBRATED.pX(), CALIBRATED.pY())
              .mapToObj(
                  pX ->
                      Numbers.fixed(
                          each.value(new Characteristic(CALIBRATED.withPX(pX)))
                              .orNaN(value -> value),
                          3))
              .collect(Collectors.joining(", "));
      findings.add(
          Findings.claim(
              "Conjecture " + (each.ordinal() + 1),
              "d(" + each.symbol() + ")/dp_{X} > 0",
              Numbers.fixed(slope, 3),
              Conjecture.holdsAt(slope),
              "At the calibrated rates "
                  + each.symbol()
                  + " "
                  + Conjecture.direction(slope)
                  + ": it is "
                  + path
                  + " at p_{X} = 0.05, 0.3125 and 0.88."));
    }
    findings.add(
        onGrid(
            "Conjecture 1, at other rates",
            "d(r*)/dp_{X} > 0",
            rates ->
                Conjecture.GROWTH
                    .slope(new Characteristic(rates))
                    .either(Conjecture::holdsAt, reason -> false),
            " It holds exactly when r* > n^{o}. In a shrinking population, delay itself slows the"
                + " decline."));
    return findings;
  }
}
