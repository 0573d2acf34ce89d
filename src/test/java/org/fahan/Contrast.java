package org.fahan;

/** The contrast ratio of WCAG 2. */
public final class Contrast {
  private Contrast() {}

  public static double between(int a, int b) {
    return (Math.max(luminance(a), luminance(b)) + 0.05)
        / (Math.min(luminance(a), luminance(b)) + 0.05);
  }

  private static double luminance(int rgb) {
    return 0.2126 * linear(rgb >> 16) + 0.7152 * linear(rgb >> 8) + 0.0722 * linear(rgb);
  }

  private static double linear(int channel) {
    double share = (channel & 255) / 255.0;
    return share <= 0.04045 ? share / 12.92 : Math.pow((share + 0.055) / 1.055, 2.4);
  }
}
