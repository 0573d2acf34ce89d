package org.fahan.chart.export;

import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fahan.chart.Type;
import org.fahan.text.BadInput;
import org.fahan.text.Internal;

/**
 * A figure's size in pixels, and how many of them print to the inch. {@code typePoints} is how
 * large ordinary text then prints; without it, type keeps its share of the figure.
 */
public record Size(int width, int height, int dpi, OptionalDouble typePoints) {
  public static final Size CHART = new Size(1600, 1000, 300);
  public static final Size PAGE = new Size(2400, 1500, 300);
  private static final double POINTS_AN_INCH = 72;
  private static final int LEAST = 100;
  private static final int MOST = 12_000;

  /** 200 MB while it is painted, which a 512 MB heap holds. */
  private static final int MOST_MEGAPIXELS = 50;

  private static final Pattern TYPED =
      Pattern.compile("\\s*(\\d{1,9})\\s*[xX×*]\\s*(\\d{1,9})\\s*");

  public Size {
    if (Math.min(width, height) < LEAST
        || Math.max(width, height) > MOST
        || (long) width * height > MOST_MEGAPIXELS * 1_000_000L) {
      throw refusal(width + "x" + height);
    }
    if (dpi < 36 || dpi > 2400) {
      throw badDpi(Integer.toString(dpi));
    }
  }

  public Size(int width, int height, int dpi) {
    this(width, height, dpi, OptionalDouble.empty());
  }

  /** Reads "1600x1000" and "300". */
  public static Size parse(String size, String dpi) {
    Matcher sides = TYPED.matcher(size);
    if (!sides.matches()) {
      throw refusal(size);
    }
    if (!dpi.strip().matches("\\d{1,9}")) {
      throw badDpi(dpi);
    }
    return new Size(
        Integer.parseInt(sides.group(1)),
        Integer.parseInt(sides.group(2)),
        Integer.parseInt(dpi.strip()));
  }

  /**
   * Pixels in one unit of type, for a drawing whose area is otherwise {@code side} units squared.
   */
  @Internal
  public double zoom(double side) {
    return typePoints.isPresent()
        ? typePoints.getAsDouble() * dpi / POINTS_AN_INCH / Type.NORMAL.size()
        : Math.sqrt((double) width * height) / side;
  }

  public String text() {
    return width + "x" + height;
  }

  private static BadInput badDpi(String typed) {
    return new BadInput(
        "dpi: "
            + BadInput.quote(typed)
            + " is not allowed. Allowed: a whole number from 36 to 2400.");
  }

  private static BadInput refusal(String typed) {
    return new BadInput(
        "size: "
            + BadInput.quote(typed)
            + " is not allowed. Allowed: WIDTHxHEIGHT, as in 1600x1000, each from "
            + LEAST
            + " to "
            + MOST
            + " pixels and "
            + MOST_MEGAPIXELS
            + " million pixels in all.");
  }
}
