package org.fahan.study;

import java.util.List;
import java.util.function.Function;
import org.fahan.text.Internal;

/**
 * A square of cells that a page lets the user edit, with one list of names for its rows and
 * columns. Every edit is a change of settings, so Undo, pins and scenarios follow. Any edit may
 * throw {@link BadInput}. Rows and columns count from 0.
 */
@Internal
public interface Grid {
  /** A cell's place. */
  record Spot(int row, int column) {}

  /** What a cell shows, what typing in it starts from, and whether it bears the grid's one mark. */
  record Content(String shown, String exact, boolean marked) {}

  /** The grid at some settings, with a line to stand under it. */
  record Sheet(List<String> names, Function<Spot, Content> cells, String note) {}

  /**
   * What a row and its column are, such as "stage", and what a marked cell is, such as "births".
   */
  record Nouns(String line, String mark, String corner) {}

  Nouns nouns();

  Sheet sheet(Settings settings);

  /** A click on a cell. */
  Settings chosen(Settings settings, Spot spot);

  Settings typed(Settings settings, Spot spot, String text);

  /** Cells that go in from this spot on, or a whole new grid. */
  Settings pasted(Settings settings, Spot spot, String text);

  Settings marked(Settings settings, List<Spot> spots, boolean marked);

  Settings renamed(Settings settings, int line, String name);

  /** With a new row and column at this place. */
  Settings added(Settings settings, int line);

  Settings removed(Settings settings, int line);

  /** As CSV that reads back the same. */
  String text(Settings settings);
}
