package org.fahan.chart.surface;

import java.util.List;
import java.util.Optional;

/** How a surface measures text and sets equations. Its answers must never change. */
public interface Typeface {
  /** An equation as filled outlines, set in type of {@link #SIZE}. */
  record Equation(List<Outline> outlines, double width, double height) {
    public static final float SIZE = 100;
  }

  double width(String text, int size, boolean bold);

  /** Empty if it cannot set this LaTeX; the equation is then written as plain text. */
  default Optional<Equation> equation(String latex) {
    return Optional.empty();
  }
}
