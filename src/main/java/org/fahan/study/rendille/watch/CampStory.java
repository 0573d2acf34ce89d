package org.fahan.study.rendille.watch;

import java.util.List;
import java.util.Optional;
import org.fahan.chart.Layer;
import org.fahan.model.lineage.Weddings;
import org.fahan.study.Quantity;

/** One model's run as the Watch page tells it: its weddings, its calendar and its own words. */
public interface CampStory {
  /** Weddings and births take turns, and the weddings are 14 years apart. */
  int YEARS_A_MOMENT = 7;

  Weddings weddings();

  /** The size of the whole people at a set's wedding. */
  double size(int set);

  /** The same without Sepaade. */
  double sizeWithout(int set);

  /** What a size counts. */
  String counted();

  /** Whether the run has the custom, at any time. */
  boolean delays();

  /** The year of a set's wedding, on the time control. */
  int weddingYear(int set);

  /** A wedding's year, or the years between two weddings. */
  String date(int moment);

  /** A line or two under the date. */
  String era(int moment);

  /** A caption that replaces the usual one, as when the custom begins. */
  Optional<Caption> news(int moment);

  /** The stretches of years to shade, as far as they have been reached. */
  List<Layer.Span> spans(double now);

  /** What a newcomer must know first. */
  default String premise() {
    return delays()
        ? "Sepaade, a custom: many daughters of the Teeria, one of three lines, marry 14 years"
            + " late."
        : "The people descend in three lines, from father to son. Each is many families.";
  }

  default int year(int moment) {
    return weddingYear(0) + YEARS_A_MOMENT * moment;
  }

  default Quantity.Range years() {
    return new Quantity.Range(year(weddings().first()), year(weddings().last()));
  }
}
