package org.fahan.study.herds;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fahan.model.herds.Story.Life;
import org.fahan.study.herds.WatchPlot.Box;
import org.fahan.study.herds.WatchedRun.Still;

/**
 * Shares the scene's room among the plots of a still, in rows. A large herd gets a wider plot, so
 * that cattle can be drawn at one size throughout, and as large as possible.
 */
record WatchLayout(List<Life> shown, List<WatchPlot> plots) {
  private static final double GAP = 6;
  private static final double NARROWEST = 126;
  private static final double LOWEST = 76;
  private static final double LARGEST_COW = 40;

  static WatchLayout of(WatchedRun run, Still still, Box room, double scale) {
    int count = still.places().size();
    int mostAcross = (int) ((room.width() + GAP) / (NARROWEST * scale + GAP));
    int fewest = (count + mostAcross - 1) / mostAcross;
    int most =
        Math.max(fewest, Math.min(count, (int) ((room.height() + GAP) / (LOWEST * scale + GAP))));
    List<WatchPlot> best =
        IntStream.rangeClosed(fewest, most)
            .mapToObj(
                rows -> plots(run, still.places(), boxes(still.places(), rows, room, scale), scale))
            .max(Comparator.comparingDouble(WatchLayout::legibility))
            .orElseThrow();
    return new WatchLayout(still.shown(), best);
  }

  /** Households with no plot of their own share the last. */
  WatchPlot plot(int household) {
    for (int i = 0; i < shown.size(); i++) {
      if (shown.get(i).number() == household) {
        return plots.get(i);
      }
    }
    return last();
  }

  boolean has(int household) {
    return shown.stream().anyMatch(life -> life.number() == household);
  }

  WatchPlot last() {
    return plots.get(plots.size() - 1);
  }

  private static double legibility(List<WatchPlot> plots) {
    double adult = plots.stream().mapToDouble(WatchPlot::adult).min().orElseThrow();
    return plots.get(0).withCattle() ? 3 * plots.get(0).cow() + adult : adult;
  }

  private static List<Box> boxes(List<Integer> places, int rows, Box room, double scale) {
    List<Box> boxes = new ArrayList<>();
    double high = (room.height() + GAP) / rows;
    for (int row = 0; row < rows; row++) {
      List<Integer> some =
          places.subList(boxes.size(), (places.size() * (row + 1) + rows - 1) / rows);
      double least = NARROWEST * scale + GAP;
      double spare = room.width() + GAP - some.size() * least;
      double weights = some.stream().mapToDouble(each -> each * each).sum();
      double x = room.x();
      for (int each : some) {
        double wide = least + spare * each * each / weights;
        boxes.add(new Box(x, room.y() + row * high, wide - GAP, high - GAP));
        x += wide;
      }
    }
    return boxes;
  }

  private static List<WatchPlot> plots(
      WatchedRun run, List<Integer> places, List<Box> boxes, double scale) {
    List<WatchPlot> plots =
        boxes.stream()
            .map(
                box ->
                    new WatchPlot(
                        box, scale, run.hasPeople(), run.hasCattle(), LARGEST_COW * scale))
            .toList();
    double cow =
        IntStream.range(0, plots.size())
            .mapToDouble(i -> plots.get(i).largestCow(places.get(i)))
            .reduce(LARGEST_COW * scale, Math::min);
    return plots.stream().map(plot -> plot.withCow(cow)).toList();
  }
}
