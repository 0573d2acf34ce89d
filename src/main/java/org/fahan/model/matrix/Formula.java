package org.fahan.model.matrix;

/** Arithmetic on numbers and named rates. It can do nothing else. */
public sealed interface Formula {
  /** A value, and its slope in one chosen rate. */
  record Sloped(double value, double slope) {}

  Sloped at(Sloped[] rates);

  /** A number. */
  record Constant(double value) implements Formula {
    @Override
    public Sloped at(Sloped[] rates) {
      return new Sloped(value, 0);
    }
  }

  /** A rate, by its place among them. */
  record Rate(int index) implements Formula {
    @Override
    public Sloped at(Sloped[] rates) {
      return rates[index];
    }
  }

  /** One of + - * / ^. */
  record Operation(char sign, Formula left, Formula right) implements Formula {
    @Override
    public Sloped at(Sloped[] rates) {
      Sloped a = left.at(rates);
      Sloped b = right.at(rates);
      return switch (sign) {
        case '+' -> new Sloped(a.value + b.value, a.slope + b.slope);
        case '-' -> new Sloped(a.value - b.value, a.slope - b.slope);
        case '*' -> new Sloped(a.value * b.value, a.slope * b.value + a.value * b.slope);
        case '/' ->
            new Sloped(a.value / b.value, (a.slope - a.value / b.value * b.slope) / b.value);
        default -> power(a, b);
      };
    }

    private static Sloped power(Sloped a, Sloped b) {
      double value = StrictMath.pow(a.value, b.value);
      double inBase =
          a.slope == 0 || b.value == 0
              ? 0
              : b.value * StrictMath.pow(a.value, b.value - 1) * a.slope;
      double inPower = b.slope == 0 || value == 0 ? 0 : value * StrictMath.log(a.value) * b.slope;
      return new Sloped(value, inBase + inPower);
    }
  }
}
