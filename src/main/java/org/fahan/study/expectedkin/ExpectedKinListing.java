package org.fahan.study.expectedkin;

import org.fahan.study.Studies;
import org.fahan.text.Internal;

/** What is known of this study before it is built. */
@Internal
public final class ExpectedKinListing implements Studies.Listing {
  @Override
  public Studies.Entry entry() {
    return new Studies.Entry(
        "expected-kin",
        "kinship",
        "Expected kin",
        "How many living relatives a woman can expect at each age (Caswell 2019)",
        "",
        () -> ExpectedKinStudy.STUDY);
  }
}
