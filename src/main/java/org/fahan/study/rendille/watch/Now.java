package org.fahan.study.rendille.watch;

import org.fahan.model.lineage.Weddings;

/** A time in a story: the moment that is under way, and how far it has come, from 0 to 1. */
record Now(CampStory story, int moment, double progress) {
  /** Everybody has arrived by this part of a moment, which leaves time to read the caption. */
  static final double ARRIVED = 0.85;

  /** Nobody has moved before this part of a moment. */
  static final double SET_OUT = 0.08;

  /** Those who marry at home go first, so that the eye can follow each party. */
  static final double WED_AT_HOME = 0.42;

  static Now at(CampStory story, double time) {
    double moments = (story.years().clamp(time) - story.year(0)) / CampStory.YEARS_A_MOMENT;
    int moment = (int) Math.ceil(moments - 1e-9);
    return new Now(story, moment, Math.min(1, 1 - (moment - moments)));
  }

  Weddings weddings() {
    return story.weddings();
  }

  /** The still from which the figures set out. */
  int before() {
    return Math.max(weddings().first(), moment - 1);
  }

  double year() {
    return story.year(moment) - (1 - progress) * CampStory.YEARS_A_MOMENT;
  }

  /** The set that marries now, or that married last. */
  int set() {
    return Math.floorDiv(moment, 2);
  }

  /** Whether somebody marries at this moment. */
  boolean isWedding() {
    return Weddings.isWedding(moment) && weddings().brides(set()) > 0;
  }

  /** The women that one figure stands for. */
  double scale() {
    return FigureScale.at(weddings(), moment);
  }
}
