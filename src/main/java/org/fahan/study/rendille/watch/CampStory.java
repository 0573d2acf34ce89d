package org.fahan.study.rendille.watch;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fahan.chart.Layer;
import org.fahan.model.lineage.Weddings;
import org.fahan.study.Quantity;

/** One model's run as the Watch page tells it: its weddings, its calendar and its own words. */
public interface CampStory {
  /** Weddings and births take turns, and the weddings are 14 years apart. */
  int YEARS_A_MOMENT = 7;

  Weddings weddings();

  /** The same society without Sepaade. */
  Weddings without();

  /** The year of a set's wedding, on the time control. */
  int weddingYear(int set);

  /** A wedding's year, or the years between two weddings. */
  String date(int moment);

  /** A line or two under the date. */
  String era(int moment);

  Optional<String> setName(int set);

  /** Empty in a model without men, or for a set without any. */
  OptionalDouble wivesPerMan(int set);

  /** A caption that replaces the usual one, as when the custom begins. */
  Optional<Caption> news(int moment);

  /** The stretches of years to shade, as far as they have been reached. */
  List<Layer.Span> spans(double now);

  default int year(int moment) {
    return weddingYear(0) + YEARS_A_MOMENT * moment;
  }

  default Quantity.Range years() {
    return new Quantity.Range(year(weddings().first()), year(weddings().last()));
  }
}
