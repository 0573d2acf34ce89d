package org.fahan.study.herds;

import org.fahan.study.Studies;
import org.fahan.text.Internal;

/** What is known of this study before it is built. */
@Internal
public final class HerdsListing implements Studies.Listing {
  @Override
  public Studies.Entry entry() {
    return new Studies.Entry(
        "herds",
        "herds",
        "Herds",
        "Why the herds of pastoral families do not grow for ever",
        "",
        () -> HerdsStudy.STUDY);
  }
}
