package org.fahan.chart;

/** How text is set. A plate of background behind it keeps it legible over lines. */
public record Type(int size, boolean bold, Ink ink, boolean plate) {
  public static final Type SMALL = new Type(12, false, Ink.MUTED, false);
  public static final Type NORMAL = new Type(13, false, Ink.TEXT, false);
  public static final Type STRONG = new Type(13, true, Ink.TEXT, false);
  public static final Type LARGE = new Type(16, true, Ink.TEXT, false);

  public Type in(Ink other) {
    return new Type(size, bold, other, plate);
  }

  public Type sized(int other) {
    return new Type(other, bold, ink, plate);
  }

  public Type onPlate() {
    return new Type(size, bold, ink, true);
  }

  public double lineHeight() {
    return size * 1.25;
  }
}
