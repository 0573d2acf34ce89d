package org.fahan.chart.paint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fahan.chart.Anchor;
import org.fahan.chart.Ink;
import org.fahan.chart.Layer;
import org.fahan.chart.Pen;
import org.fahan.chart.Sketch;
import org.fahan.chart.Type;
import org.fahan.chart.surface.Box;
import org.fahan.chart.surface.Form;
import org.fahan.chart.surface.Outline;
import org.fahan.chart.surface.Pixels;
import org.fahan.chart.surface.Point;

/** A map of values as colours, with its contour and its key. */
public final class HeatPainter {
  /** Viridis (van der Walt and Smith), whose lightness alone orders the values. */
  private static final int[] RISING = {0x440154, 0x3b528b, 0x21918c, 0x5ec962, 0xfde725};

  private static final int[] DIVERGING = {0xb35806, 0xf1a340, 0xf7f4ee, 0x74add1, 0x2c66a8};
  private static final int LEVELS = 48;
  private static final int MOST_PIXELS = 1200;
  private static final double KEY = 12;
  private static final Type TICK = Type.NORMAL.in(Ink.MUTED);

  private final Layer.Heat map;
  private final double low;
  private final double high;

  /** Colours mean the same in all of {@code maps}, which this one is among. */
  HeatPainter(Layer.Heat map, List<Layer.Heat> maps) {
    this.map = map;
    DoubleSummaryStatistics values = new DoubleSummaryStatistics();
    for (double[] row : maps.stream().flatMap(each -> Arrays.stream(each.values())).toList()) {
      for (double value : row) {
        if (Double.isFinite(value)) {
          values.accept(value);
        }
      }
    }
    map.centre().ifPresent(values);
    low = values.getCount() == 0 ? 0 : values.getMin();
    high = values.getCount() == 0 ? 0 : values.getMax();
  }

  /** Every colour that a map may have. */
  public static IntStream palette() {
    return Stream.of(RISING, DIVERGING)
        .flatMapToInt(stops -> IntStream.range(0, LEVELS).map(level -> blend(stops, level)));
  }

  private static int blend(int[] stops, int level) {
    double at = level / (LEVELS - 1.0) * (stops.length - 1);
    int stop = Math.min(stops.length - 2, (int) at);
    return mix(stops[stop], stops[stop + 1], at - stop);
  }

  /** The colour this share of the way from one to another. */
  public static int mix(int from, int to, double share) {
    int rgb = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      rgb |=
          (int) Math.round((1 - share) * (from >> shift & 255) + share * (to >> shift & 255))
              << shift;
    }
    return rgb;
  }

  private int level(double value) {
    double share = high > low ? (value - low) / (high - low) : 0.5;
    if (map.centre().isPresent()) {
      double centre = map.centre().getAsDouble();
      share =
          value == centre
              ? 0.5
              : 0.5 + 0.5 * (value - centre) / (value > centre ? high - centre : centre - low);
    }
    return (int) Math.max(0, Math.min(LEVELS - 1, share * LEVELS));
  }

  private int[] colours() {
    return palette()
        .skip(map.centre().isPresent() ? LEVELS : 0)
        .limit(LEVELS)
        .map(rgb -> 0xff000000 | rgb)
        .toArray();
  }

  double keyWidth(Sketch sketch) {
    return 2 * KEY
        + 4
        + Math.max(
            sketch.textWidth(map.format().apply(low), TICK),
            sketch.textWidth(map.format().apply(high), TICK));
  }

  /** The index of the nearest of these evenly spaced values, or -1 beyond them. */
  static int cell(double[] centres, double value) {
    int last = centres.length - 1;
    double at = last <= 0 ? 0 : (value - centres[0]) / (centres[last] - centres[0]) * last;
    return at >= -0.5 && at < last + 0.5 ? (int) Math.round(at) : -1;
  }

  /** Gives a point on the contour, for its name. */
  Optional<Point> paint(SurfaceSketch sketch, PlotArea plane) {
    Box box = plane.box();
    double density = Math.max(1, sketch.resolution());
    int width = (int) Math.min(MOST_PIXELS, Math.rint(box.width() * density));
    int height = (int) Math.min(MOST_PIXELS, Math.rint(box.height() * density));
    int[] columns = new int[width];
    Arrays.setAll(
        columns, i -> cell(map.xs(), plane.x().value(box.x() + (i + 0.5) * box.width() / width)));
    int[] colours = colours();
    int[] pixels = new int[width * height];
    int before = -1;
    for (int j = 0; j < height; j++) {
      int row = cell(map.ys(), plane.y().value(box.y() + (j + 0.5) * box.height() / height));
      if (row >= 0 && row == before) {
        System.arraycopy(pixels, (j - 1) * width, pixels, j * width, width);
      }
      for (int i = 0; row != before && i < width; i++) {
        double value = row < 0 || columns[i] < 0 ? Double.NaN : map.values()[row][columns[i]];
        pixels[j * width + i] = Double.isFinite(value) ? colours[level(value)] : 0;
      }

      before = row;
    }
    sketch.image(new Pixels(width, height, pixels), box);
    List<Form.Segment> pieces =
        map.centre().isPresent() ? contour(plane, map.centre().getAsDouble()) : List.of();
    if (!pieces.isEmpty()) {
      Outline contour = new Outline();
      for (Form.Segment piece : pieces) {
        contour.moveTo(piece.x1(), piece.y1());
        contour.lineTo(piece.x2(), piece.y2());
      }
      // Its hundreds of pieces are far quicker to draw without round ends. It runs through the
      // palest colours, so it is dark in either theme.
      sketch.stroke(contour, Pen.of(sketch.look().dark() ? Ink.PAPER : Ink.TEXT).wide(2), false);
    }
    return pieces.stream()
        .skip(3L * pieces.size() / 4)
        .findFirst()
        .map(piece -> new Point(piece.x1(), piece.y1()));
  }

  /** Marching squares: a stroke between the crossings on each cell's edges. */
  private List<Form.Segment> contour(PlotArea plane, double level) {
    List<Form.Segment> pieces = new ArrayList<>();
    double[][] values = map.values();
    int[] across = {0, 1, 1, 0, 0};
    int[] up = {0, 0, 1, 1, 0};
    for (int j = 0; j + 1 < map.ys().length; j++) {
      for (int i = 0; i + 1 < map.xs().length; i++) {
        boolean below = values[j][i] < level;
        if (below == (values[j][i + 1] < level)
            && below == (values[j + 1][i] < level)
            && below == (values[j + 1][i + 1] < level)) {
          continue;
        }
        Point open = null;
        for (int edge = 0; edge < 4; edge++) {
          double a = values[j + up[edge]][i + across[edge]] - level;
          double b = values[j + up[edge + 1]][i + across[edge + 1]] - level;
          if ((a < 0) != (b < 0) && Double.isFinite(a + b)) {
            double share = a / (a - b);
            double x =
                plane
                    .x()
                    .at(
                        (1 - share) * map.xs()[i + across[edge]]
                            + share * map.xs()[i + across[edge + 1]]);
            double y =
                plane
                    .y()
                    .at((1 - share) * map.ys()[j + up[edge]] + share * map.ys()[j + up[edge + 1]]);
            Point crossing = new Point(x, y);
            Form.Segment piece = open == null ? null : PlotArea.cut(open, crossing, plane.box());
            if (piece != null && Double.isFinite(piece.x1() + piece.y1())) {
              pieces.add(piece);
            }
            open = open == null ? crossing : null;
          }
        }
      }
    }
    return pieces;
  }

  void paintKey(SurfaceSketch sketch, double left, double top, double height) {
    Box key = new Box(left + KEY, top, KEY, height);
    int[] colours = colours();
    int[] strip = new int[4 * LEVELS];
    Arrays.setAll(strip, j -> colours[level(high - (high - low) * j / (strip.length - 1))]);
    sketch.image(new Pixels(1, strip.length, strip), key);
    List<Double> written = new ArrayList<>();
    for (double value : new double[] {map.centre().orElse((low + high) / 2), high, low}) {
      double y =
          high > low ? key.y() + key.height() * (high - value) / (high - low) : key.centreY();
      if (written.stream().allMatch(other -> Math.abs(other - y) > TICK.lineHeight())) {
        sketch.text(map.format().apply(value), key.right() + 4, y, Anchor.LEFT, TICK);
        sketch.line(key.x(), y, key.right() + 1, y, Pen.thin(Ink.TEXT));
        written.add(y);
      }
    }
  }
}
