package org.fahan.study.kinship;

import org.fahan.study.Studies;
import org.fahan.text.Internal;

/** What is known of this study before it is built. */
@Internal
public final class KinshipListing implements Studies.Listing {
  @Override
  public Studies.Entry entry() {
    return new Studies.Entry(
        "kinship",
        "kinship",
        "Kinship",
        "Whether malaria's pattern of deaths favours patriliny",
        "",
        () -> KinshipStudy.STUDY);
  }
}
