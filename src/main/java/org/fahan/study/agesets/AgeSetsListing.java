package org.fahan.study.agesets;

import org.fahan.study.Studies;
import org.fahan.text.Internal;

/** What is known of this study before it is built. */
@Internal
public final class AgeSetsListing implements Studies.Listing {
  @Override
  public Studies.Entry entry() {
    return new Studies.Entry(
        "age-sets",
        "age-sets",
        "Age sets",
        "Rendille history in calendar time, and who gained from Sepaade (Engineer, Roth"
            + " and Welling 2005)",
        "Rendille",
        () -> AgeSetsStudy.STUDY);
  }
}
