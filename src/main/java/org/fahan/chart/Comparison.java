package org.fahan.chart;

import java.util.List;
import java.util.Optional;
import org.fahan.text.BadInput;
import org.fahan.text.Internal;

/** The same chart at pinned settings, to be seen with the present one, which has a name too. */
@Internal
public record Comparison(List<Pin> pins, String present, Layout layout) {
  public static final int MOST_PINS = 4;
  public static final Comparison NONE = new Comparison(List.of(), "Now", Layout.OVERLAID);

  /** The inks that lines have least often, so that a pin is not taken for one of them. */
  private static final List<Pen> PENS =
      List.of(
          Pen.of(Ink.MUTED).dashed(Pen.Dash.DASHED),
          Pen.of(Ink.GOLD).dashed(Pen.Dash.DASH_DOT),
          Pen.of(Ink.PURPLE).dashed(Pen.Dash.DOTTED),
          Pen.of(Ink.TEXT).wide(2));

  /** How the cases share a chart's room. Either way they share its axes. */
  public enum Layout {
    /** The cases over one another, by one telling line each. */
    OVERLAID("One line each"),
    /** A panel for each line of the chart. */
    EVERY_LINE("Every line"),
    /** A panel for each case. */
    SIDE_BY_SIDE("Side by side");

    private final String title;

    Layout(String title) {
      this.title = title;
    }

    public String title() {
      return title;
    }
  }

  /** A pinned case. */
  public record Pin(String name, Chart chart) {}

  public Comparison {
    pins = List.copyOf(pins);
    if (pins.size() > MOST_PINS) {
      throw new BadInput("A chart compares at most " + MOST_PINS + " pins.");
    }
  }

  /** One pin that has no name of its own, or none. */
  public static Comparison of(Optional<Chart> pinned) {
    return new Comparison(
        pinned.map(chart -> new Pin("Pinned", chart)).stream().toList(), NONE.present, NONE.layout);
  }

  /** What a screen reader says of a chart under this comparison. */
  public String spoken(Chart chart) {
    return (chart.summary() + " " + (chart instanceof XyChart xy ? XyStory.of(xy, this) : ""))
        .strip();
  }

  /** How the pin at this place in the list is drawn, on every chart. */
  public static Pen pen(int pin) {
    return PENS.get(pin);
  }

  /** What stands for that pin where its name has no room. */
  public static String letter(int pin) {
    return String.valueOf((char) ('A' + pin));
  }
}
