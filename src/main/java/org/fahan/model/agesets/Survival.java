package org.fahan.model.agesets;

import java.util.List;

/** The chance of living from each of the first five periods of life to the next. */
public record Survival(List<Double> steps) {
  public static final int PERIODS_OF_LIFE = 6;
  public static final Survival CERTAIN = new Survival(List.of(1.0, 1.0, 1.0, 1.0, 1.0));

  /** The share of those born who are alive in this period of life, counted from 1. */
  public double to(int age) {
    double alive = 1;
    for (int step = 0; step < age - 1; step++) {
      alive *= steps.get(step);
    }
    return alive;
  }
}
