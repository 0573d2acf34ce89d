package org.fahan.chart;

/**
 * The palette: Okabe and Ito's colour-blind-safe hues, darkened for the light theme and lightened
 * for the dark one, so that text in any ink but {@code FAINT} meets WCAG AA on {@code PAPER}.
 */
public enum Ink {
  BLUE(0x0067b1, 0x62b8f5),
  ORANGE(0xc74a00, 0xff9147),
  GREEN(0x007f5c, 0x3ad0a2),
  PURPLE(0xa33e86, 0xeba0d0),
  GOLD(0x8c6d00, 0xecd04c),
  TEXT(0x1f2328, 0xe6edf3),
  MUTED(0x57606a, 0xa3adb8),
  FAINT(0xe1e5ea, 0x30363d),
  PAPER(0xffffff, 0x161b22);

  private final int light;
  private final int dark;

  Ink(int light, int dark) {
    this.light = light;
    this.dark = dark;
  }

  public int rgb(boolean darkTheme) {
    return darkTheme ? dark : light;
  }
}
