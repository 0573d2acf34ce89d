package org.fahan.web.wire;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fahan.chart.surface.Outline;
import org.fahan.chart.surface.Typeface;
import org.fahan.files.Json;
import org.fahan.files.PlainJson;
import org.fahan.text.Resources;
import org.jspecify.annotations.Nullable;

/**
 * The desktop's widths of letters and its typeset equations, as a page carries them. So a chart is
 * laid out alike in both, and a worker needs neither a font nor TeX.
 */
public final class CarriedTypeface implements Typeface {
  public static final String WIDTHS = "widths.txt";
  public static final String EQUATIONS = "equations.json";

  /** Past the Latin, Greek and Cyrillic letters and the symbols, most letters are an em wide. */
  private static final int LETTERS = 0x2800;

  private static final int EM = 2048;

  /** Keeps a width, stored as a character, clear of the control codes. */
  private static final int OFFSET = 32;

  /** Points of an outline are kept to a tenth of a unit: a thousandth of the type's size. */
  private static final double FINE = 10;

  private final String widths = Resources.text(WIDTHS);
  private final Map<String, Optional<Equation>> equations = new HashMap<>();
  private Json.@Nullable Members stored;

  @Override
  public double width(String text, int size, boolean bold) {
    int sum = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      sum +=
          c < LETTERS
              ? widths.charAt(bold ? LETTERS + c : c) - OFFSET
              : Character.isSurrogate(c) ? 5 * EM / 8 : EM;
    }
    return sum * (double) size / EM;
  }

  @Override
  public Optional<Equation> equation(String latex) {
    if (stored == null) {
      stored = PlainJson.read(Resources.text(EQUATIONS));
    }
    List<Json.Member> all = stored.members();
    return equations.computeIfAbsent(
        latex,
        key ->
            all.stream()
                .filter(each -> each.name().equals(key))
                .findFirst()
                .map(each -> read(each.object())));
  }

  /** The text of {@link #WIDTHS}. */
  public static String widths(Typeface typeface) {
    StringBuilder widths = new StringBuilder();
    for (int i = 0; i < 2 * LETTERS; i++) {
      widths.append(
          (char)
              (OFFSET
                  + Math.round(
                      typeface.width(String.valueOf((char) (i % LETTERS)), EM, i >= LETTERS))));
    }
    return widths.toString();
  }

  /** The text of {@link #EQUATIONS}. */
  public static String equations(Typeface typeface, Collection<String> latex) {
    return PlainJson.write(
        Json.object(latex, each -> each, each -> write(typeface.equation(each).orElseThrow())));
  }

  private static Json write(Equation equation) {
    return Json.object()
        .with("width", equation.width())
        .with("height", equation.height())
        .with(
            "outlines",
            Json.array(
                equation.outlines(),
                outline -> {
                  Steps steps = new Steps(new ArrayList<>());
                  outline.trace(steps);
                  return new Json.Items(steps.all());
                }));
  }

  private static Equation read(Json.Members json) {
    return new Equation(
        json.need("outlines").items().stream().map(CarriedTypeface::outline).toList(),
        json.need("width").number(),
        json.need("height").number());
  }

  private static Outline outline(Json.Member steps) {
    Outline outline = new Outline();
    boolean begun = false;
    for (Json.Member step : steps.items()) {
      double[] n =
          step.items().stream().mapToDouble(each -> Integer.parseInt(each.text()) / FINE).toArray();
      switch (n.length) {
        case 0 -> outline.close();
        case 4 -> outline.quadTo(n[0], n[1], n[2], n[3]);
        case 6 -> outline.curveTo(n[0], n[1], n[2], n[3], n[4], n[5]);
        default -> {
          if (begun) {
            outline.lineTo(n[0], n[1]);
          } else {
            outline.moveTo(n[0], n[1]);
          }
        }
      }
      begun = n.length > 0;
    }
    return outline;
  }

  /** A step is told by how many numbers it has; every contour starts with a move and is closed. */
  private record Steps(List<Json> all) implements Outline.Tracer {
    private void add(double... numbers) {
      all.add(
          new Json.Items(
              Arrays.stream(numbers)
                  .<Json>mapToObj(each -> new Json.Literal(Long.toString(Math.round(FINE * each))))
                  .toList()));
    }

    @Override
    public void moveTo(double x, double y) {
      if (!all.isEmpty()) {
        close();
      }
      add(x, y);
    }

    @Override
    public void lineTo(double x, double y) {
      add(x, y);
    }

    @Override
    public void quadTo(double controlX, double controlY, double x, double y) {
      add(controlX, controlY, x, y);
    }

    @Override
    public void curveTo(double x1, double y1, double x2, double y2, double x, double y) {
      add(x1, y1, x2, y2, x, y);
    }

    @Override
    public void close() {
      add();
    }
  }
}
