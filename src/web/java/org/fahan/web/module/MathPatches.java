package org.fahan.web.module;

import org.teavm.jso.JSBody;

/**
 * Java's answers where TeaVM's {@code Math} gives others: it rounds halves away from zero, and
 * loses digits in functions that it derives from log and exp. Its {@code StrictMath} calls these
 * too.
 */
public final class MathPatches {
  private MathPatches() {}

  @Replaces(Math.class)
  public static long round(double x) {
    double below = Math.floor(x);
    return (long) (x - below >= 0.5 ? below + 1 : below);
  }

  @Replaces(Math.class)
  public static int round(float x) {
    return (int) Math.floor((double) x + 0.5);
  }

  @Replaces(Math.class)
  public static double rint(double x) {
    double below = Math.floor(x);
    boolean odd = below != 2 * Math.floor(below / 2);
    return Math.copySign(x - below > 0.5 || (x - below == 0.5 && odd) ? below + 1 : below, x);
  }

  @Replaces(Math.class)
  public static double log10(double x) {
    return browserLog10(x);
  }

  @JSBody(params = "x", script = "return Math.log10(x);")
  private static native double browserLog10(double x);

  @Replaces(Math.class)
  public static double log1p(double x) {
    return browserLog1p(x);
  }

  @JSBody(params = "x", script = "return Math.log1p(x);")
  private static native double browserLog1p(double x);

  @Replaces(Math.class)
  public static double expm1(double x) {
    return browserExpm1(x);
  }

  @JSBody(params = "x", script = "return Math.expm1(x);")
  private static native double browserExpm1(double x);

  @Replaces(Math.class)
  public static double cbrt(double x) {
    return browserCbrt(x);
  }

  @JSBody(params = "x", script = "return Math.cbrt(x);")
  private static native double browserCbrt(double x);

  @Replaces(Math.class)
  public static double tanh(double x) {
    return browserTanh(x);
  }

  @JSBody(params = "x", script = "return Math.tanh(x);")
  private static native double browserTanh(double x);

  @Replaces(Math.class)
  public static double hypot(double x, double y) {
    return browserHypot(x, y);
  }

  @JSBody(
      params = {"x", "y"},
      script = "return Math.hypot(x, y);")
  private static native double browserHypot(double x, double y);
}
