package org.fahan.model.kinship.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fahan.model.Runner;
import org.fahan.model.kinship.census.Estimate;
import org.fahan.model.kinship.census.Sampling;

/** The ratio of paternal to maternal cousins as polygyny, or boys' mortality, rises. */
public final class RatioTrend {
  /** Monthly chances that give about evenly spaced shares of polygynous husbands. */
  private static final double[] SEEKING = {0, 0.0004, 0.001, 0.003, 0.015, 0.1};

  private static final double[] EXTRA_DEATHS = {0, 1, 2, 3};

  private final List<Case> cases;

  private RatioTrend(List<Case> cases) {
    this.cases = cases;
  }

  private record Case(Design design, boolean polygyny) {}

  /**
   * One ensemble of the trend.
   *
   * @param polygyny whether it belongs to the series in which husbands may take further wives
   * @param polygynous the share of husbands who have done so
   */
  public record Point(
      Design design, boolean polygyny, Estimate ratio, double polygynous, boolean outgrown) {}

  public static RatioTrend byPolygyny(Design design) {
    return new RatioTrend(
        Arrays.stream(SEEKING)
            .mapToObj(chance -> new Case(design.withPolygyny(chance), true))
            .toList());
  }

  /** Under monogamy, and with the design's search for further wives. */
  public static RatioTrend byBoysDeaths(Design design) {
    return new RatioTrend(
        Arrays.stream(EXTRA_DEATHS)
            .mapToObj(design::withBoysDeaths)
            .flatMap(each -> Stream.of(new Case(each.withPolygyny(0), false), new Case(each, true)))
            .toList());
  }

  /** The points go through {@code across}, and each one's runs through {@code within}. */
  public List<Point> run(
      Sampling sampling, Runner across, Runner within, Consumer<List<Point>> soFar) {
    List<Point> points = new ArrayList<>();
    across.runs(
        cases.size(),
        "points",
        index -> point(cases.get(index), sampling, within),
        point -> {
          points.add(point);
          soFar.accept(List.copyOf(points));
        });
    return List.copyOf(points);
  }

  private static Point point(Case one, Sampling sampling, Runner runner) {
    EnsembleCensus result =
        Ensemble.of(one.design(), runner.cancellation()).census(sampling, runner);
    return new Point(
        one.design(),
        one.polygyny(),
        result.cousins().best().ratio(),
        result.demography().polygynous().value(),
        result.census().outgrown() > 0);
  }
}
