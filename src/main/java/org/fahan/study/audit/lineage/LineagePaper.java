package org.fahan.study.audit.lineage;

import static org.fahan.study.audit.RendilleFindings.charts;
import static org.fahan.study.audit.RendilleFindings.statement;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.fahan.model.lineage.Characteristic;
import org.fahan.model.lineage.Conjecture;
import org.fahan.model.lineage.Determinants;
import org.fahan.model.lineage.LifeCycle;
import org.fahan.model.lineage.Outcome;
import org.fahan.model.lineage.Projection;
import org.fahan.model.lineage.Proposition;
import org.fahan.model.lineage.RateScans;
import org.fahan.model.lineage.Rates;
import org.fahan.model.lineage.Trend;
import org.fahan.study.ChartSpec;
import org.fahan.study.Page;
import org.fahan.study.Paper;
import org.fahan.study.Paper.Finding;
import org.fahan.study.Paper.Section;
import org.fahan.study.Settings;
import org.fahan.study.Study;
import org.fahan.study.Work;
import org.fahan.study.audit.Published;
import org.fahan.study.audit.RendilleFindings;
import org.fahan.study.lineage.LineageParameters;
import org.fahan.study.lineage.LineageStudy;
import org.fahan.study.rendille.RateParameters;
import org.fahan.text.Numbers;

/** Kang and Engineer print no numerical results, so their statements are put to the test. */
public final class LineagePaper {
  public static final Paper PAPER =
      new Paper(
          "Ming Kang and Merwan Engineer (2006). A “Lineage” Matrix Population Model of the"
              + " Rendille of Northern Kenya. University of Victoria, revised August 2006.",
          work -> new LineagePaper().sections(work));

  public static final Page CONJECTURES = ConjecturesPage.PAGE;
  public static final ChartSpec<?> ASSUMPTIONS = PaperCharts.ASSUMPTIONS;
  public static final ChartSpec<?> EXAMPLES = PaperCharts.EXAMPLES;

  private static final Rates CALIBRATED = RateParameters.rates(Settings.DEFAULTS);

  private final Published.Figures paper = Published.read("lineage.csv");
  private final List<Rates> grid = Proposition.assumedRates();

  private LineagePaper() {}

  private List<Section> sections(Work<?> work) {
    Study<?> study = LineageStudy.STUDY;
    return List.of(
        new Section(
            "The model: Figure 1, Table A and the matrices",
            model(),
            charts(
                study,
                Settings.DEFAULTS,
                work,
                "life-cycle",
                "marriages",
                "matrix",
                "populations")),
        new Section(
            "The Lemma, Figure 2 and the growth condition",
            lemma(),
            charts(study, Settings.DEFAULTS, work, "lemma", "map")),
        new Section(
            "Complete Sepaade",
            completeSepaade(),
            charts(study, RateParameters.COMPLETE.settings(), work, "populations", "roots")),
        new Section(
            "Section 4, unfinished: conjectures, elasticities and examples",
            conjectures(),
            charts(
                study,
                Settings.DEFAULTS,
                work,
                "conjecture-curves",
                "elasticities",
                "break-even",
                "examples")));
  }

  private List<Finding> model() {
    Published polynomial = paper.get("POLYNOMIAL");
    Published convergence = paper.get("CONVERGENCE");
    Projection run = Projection.of(CALIBRATED, CALIBRATED, Outcome.of(Projection.EQUAL_START), 30);
    double gap = Determinants.largestGap(run.f());
    boolean equal = gap < polynomial.number("margin");
    double growth = run.finalGrowth().orNaN(factor -> factor);
    boolean connected =
        LifeCycle.of(CALIBRATED).isIrreducible() && LifeCycle.of(CALIBRATED).isAperiodic();
    boolean cut = !LifeCycle.of(CALIBRATED.withPX(0)).isIrreducible();
    return List.of(
        statement(
            polynomial,
            equal ? "equal to ten decimals" : "differs by " + Numbers.significant(gap, 2),
            equal),
        statement(
            convergence,
            Numbers.fixed(growth, 10) + " against r* = " + Numbers.fixed(run.f().rStar(), 10),
            Math.abs(growth - run.f().rStar()) < convergence.number("margin")),
        statement(
            paper.get("GRAPH"),
            (connected ? "both" : "not both")
                + " at the calibrated rates; "
                + (cut ? "reducible" : "irreducible")
                + " at p_{X} = 0",
            connected && cut));
  }

  private Finding onGrid(Proposition proposition) {
    long count = grid.stream().filter(proposition::holdsAt).count();
    return statement(
        paper.get(proposition.name()),
        "true at "
            + Numbers.fixed((double) count, 0)
            + " of "
            + Numbers.fixed(grid.size(), 0)
            + " settings",
        count == grid.size());
  }

  private List<Finding> lemma() {
    Characteristic example3 = new Characteristic(Rates.of(0, 0.88, 1, 1.75, 1, 1.5));
    return List.of(
        onGrid(Proposition.LEMMA),
        onGrid(Proposition.SYMMETRIC_GROWTH),
        statement(
            paper.get("LEMMA_AT_ZERO"),
            "f(1) = "
                + Numbers.significant(example3.at(1), 3)
                + " and r* = "
                + Numbers.significant(example3.rStar(), 3),
            Trend.byLemma(example3) == example3.trend()));
  }

  private List<Finding> completeSepaade() {
    Projection fertile =
        LineageParameters.projection(
            RateParameters.COMPLETE.settings().with(RateParameters.NY1, 3));
    return List.of(
        onGrid(Proposition.OLD_BRIDES_SET_GROWTH),
        onGrid(Proposition.TEERIA_DOMINATE),
        onGrid(Proposition.TEERIA_SURVIVE),
        statement(
            paper.get("BOOM"),
            "daughters multiply by "
                + Numbers.fixed(fertile.boom(), 1)
                + ", then fall by "
                + Numbers.percent(1 - fertile.f().rStar(), 0)
                + " a fahan",
            fertile.boom() > 1 && fertile.f().trend() == Trend.DECLINING));
  }

  private List<Finding> conjectures() {
    List<Characteristic> along =
        RateScans.alongPX(CALIBRATED, new double[] {0.05, CALIBRATED.pX(), CALIBRATED.pY()});
    List<Finding> findings = new ArrayList<>();
    for (Conjecture each : Conjecture.values()) {
      double slope = each.slope(new Characteristic(CALIBRATED)).orNaN(found -> found);
      String path =
          along.stream()
              .map(f -> Numbers.fixed(each.value(f).orNaN(value -> value), 3))
              .collect(Collectors.joining(", "));
      String remark =
          "At the calibrated rates "
              + each.symbol()
              + " "
              + ConjecturesPage.direction(slope)
              + ": it is "
              + path
              + " at p_{X} = 0.05, 0.3125 and 0.88."
              + (Conjecture.holdsAt(slope)
                  ? ""
                  : " The paper's conclusion, that Sepaade favours the Teeria, agrees with ours.");
      findings.add(
          statement(
              RendilleFindings.with(paper.get(each.name()), "remark", remark),
              Numbers.fixed(slope, 3),
              Conjecture.holdsAt(slope)));
    }
    findings.add(onGrid(Proposition.GROWTH_RISES_WITH_P_X));
    return findings;
  }
}
