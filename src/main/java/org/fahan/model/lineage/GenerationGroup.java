package org.fahan.model.lineage;

import java.util.List;

/** The daughters of one fahan, by their father's line and their birth order. */
public enum GenerationGroup {
  X(Line.X, false),
  X_LATE(Line.X, true),
  Y(Line.Y, false),
  Y_LATE(Line.Y, true),
  Z(Line.Z, false),
  Z_LATE(Line.Z, true);

  public static final List<GenerationGroup> ALL = List.of(values());

  private final Line line;
  private final boolean late;

  GenerationGroup(Line line, boolean late) {
    this.line = line;
    this.late = late;
  }

  public Line line() {
    return line;
  }

  public boolean isLate() {
    return late;
  }

  /** A prime marks the late-born. */
  public String symbol() {
    return line.name() + (late ? "′" : "");
  }

  /**
   * How many age sets after their father's these women find their husbands. Being born late and
   * marrying old each add one.
   */
  public int setsAfterFather(boolean young) {
    return 2 + (late ? 1 : 0) + (young ? 0 : 1);
  }

  /** The line of their husbands (the paper's Table A). */
  public Line husbands(boolean young) {
    return Line.ofSet(line.ordinal() + setsAfterFather(young));
  }

  /** The fahans from this group to the groups of its daughters: 0, 1 or 2. */
  public int fahansToDaughters(boolean young) {
    return (line.ordinal() + setsAfterFather(young)) / 3;
  }
}
