package org.fahan.study.kinship;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fahan.model.kinship.BySex;
import org.fahan.model.kinship.Sex;
import org.fahan.model.kinship.census.FamilyHistory;
import org.fahan.model.kinship.census.FamilyHistory.Branch;

/**
 * Gives everyone in a family a fixed place: the father's kin on the left, the mother's on the right
 * and ego between them. Figures are as large as the room allows.
 */
final class GrowingTreeLayout {
  /** With more uncles and aunts than this on a side, those who never have children are left out. */
  private static final int CROWD = 7;

  /** A side is at least this many columns wide, for its heading. */
  private static final int FEWEST_COLUMNS = 4;

  /** A cousin's place is this much higher than it is wide. */
  private static final double TALL = 1.3;

  private static final int DEEPEST = 60;

  private final double top;
  private final double height;
  private final double gutter;
  private final double width;
  private final BySex<List<Branch>> branches;

  private final int stack;
  private final BySex<Double> sideWidth;

  /** Where a figure's feet stand, and how high an adult is there. */
  record Place(double x, double y, double height) {}

  GrowingTreeLayout(FamilyHistory family, double width, double top, double height) {
    this.width = width;
    this.top = top;
    this.height = height;
    gutter = 0.1 * width;
    branches = BySex.each(side -> drawn(family.sides().of(side).branches()));

    stack =
        IntStream.rangeClosed(3, DEEPEST)
            .boxed()
            .max(Comparator.comparingDouble(this::cellHeight))
            .orElseThrow();
    int all = columns(Sex.MALE, stack) + columns(Sex.FEMALE, stack);
    double fathers = Math.max(0.4, Math.min(0.6, (double) columns(Sex.MALE, stack) / all));
    sideWidth = new BySex<>(fathers * (width - gutter), (1 - fathers) * (width - gutter));
  }

  static List<Branch> drawn(List<Branch> all) {
    return all.stream()
        .filter(branch -> all.size() <= CROWD || !branch.cousins().isEmpty())
        .toList();
  }

  List<Branch> branches(Sex side) {
    return branches.of(side);
  }

  double left(Sex side) {
    return side == Sex.MALE ? 0 : width - sideWidth.female();
  }

  double width(Sex side) {
    return sideWidth.of(side);
  }

  double columnWidth(Sex side) {
    return (width(side) - 6) / columns(side, stack);
  }

  Place ego() {
    return new Place(sideWidth.male() + gutter / 2, top + 0.76 * height, 0.24 * height);
  }

  Place grandparent(Sex side, Sex which) {
    return new Place(
        middle(side) + (which == Sex.MALE ? -0.06 : 0.06) * height,
        top + 0.15 * height,
        0.145 * height);
  }

  /** Where the grandparents stand: above the parent and the full siblings. */
  double middle(Sex side) {
    int full = (int) branches(side).stream().filter(Branch::full).count();
    double middle =
        (parent(side).x() + (full == 0 ? parent(side).x() : head(side, full - 1).x())) / 2;
    return Math.max(
        left(side) + 0.13 * height, Math.min(left(side) + width(side) - 0.13 * height, middle));
  }

  /** The height of the line from which a parent and their siblings hang. */
  double bar() {
    return top + 0.18 * height;
  }

  Place parent(Sex side) {
    return new Place(x(side, parentColumns(side) / 2.0), top + 0.37 * height, 0.16 * height);
  }

  Place head(Sex side, int branch) {
    double column = parentColumns(side);
    for (int i = 0; i < branch; i++) {
      column += columns(branches(side).get(i), stack);
    }
    return new Place(
        x(side, column + columns(branches(side).get(branch), stack) / 2.0),
        top + 0.37 * height,
        Math.min(0.16 * height, 1.8 * columnWidth(side)));
  }

  /** The place of a child of the uncle or aunt at {@code head}; they fill rows from the top. */
  Place cousin(Place head, Branch branch, int child) {
    int across = columns(branch, stack);
    int row = child / across;
    return new Place(
        head.x() + (child % across - (across - 1) / 2.0) * cellWidth(),
        cousinsTop() + (row + 1) * cellHeight(),
        cellHeight());
  }

  double broodWidth(Branch branch) {
    return columns(branch, stack) * cellWidth();
  }

  double cousinsTop() {
    return top + 0.46 * height;
  }

  double cellWidth() {
    return cellHeight() / TALL;
  }

  private double cellHeight() {
    double narrowest = Math.min(columnWidth(Sex.MALE), columnWidth(Sex.FEMALE));
    return Math.min(cellHeight(stack), 0.92 * TALL * narrowest);
  }

  private double cellHeight(int rows) {
    double column = (width - gutter) / (columns(Sex.MALE, rows) + columns(Sex.FEMALE, rows));
    return Math.min(0.53 * height / rows, 0.92 * TALL * column);
  }

  private double x(Sex side, double column) {
    double out = 3 + column * columnWidth(side);
    return side == Sex.MALE ? sideWidth.male() - out : left(side) + out;
  }

  private int columns(Sex side, int rows) {
    int kin = branches.of(side).stream().mapToInt(branch -> columns(branch, rows)).sum();
    return Math.max(FEWEST_COLUMNS, kin + parentColumns(side));
  }

  /** A parent keeps their full size, however many siblings crowd the row. */
  private int parentColumns(Sex side) {
    return 1 + branches.of(side).size() / CROWD;
  }

  private static int columns(Branch branch, int rows) {
    return Math.max(1, (branch.cousins().size() + rows - 1) / rows);
  }
}
