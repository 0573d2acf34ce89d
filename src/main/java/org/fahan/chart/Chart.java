package org.fahan.chart;

import org.fahan.text.Markup;
import org.fahan.text.Table;

/** A picture with a title, an optional note under the title, and the data behind it. */
public sealed interface Chart permits XyChart, Diagram, TableChart, Formulas, Notice {
  String title();

  /** One short line on how to read the chart or what it leaves out; may be empty. */
  String note();

  /** What the pointer can do here. It follows the note on screen, and is left out of figures. */
  default String hint() {
    return "";
  }

  Table data();

  /** What a screen reader says. */
  default String summary() {
    return Markup.plain(title() + ". " + (note() + " " + hint()).strip()).strip();
  }
}
