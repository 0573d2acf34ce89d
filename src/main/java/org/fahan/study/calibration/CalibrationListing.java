package org.fahan.study.calibration;

import org.fahan.study.Studies;
import org.fahan.text.Internal;

/** What is known of this study before it is built. */
@Internal
public final class CalibrationListing implements Studies.Listing {
  @Override
  public Studies.Entry entry() {
    return new Studies.Entry(
        "calibration",
        "age-sets",
        "Calibration",
        "From a survey's figures to the rates of the Rendille models (Engineer, Roth"
            + " and Welling 2005)",
        "",
        () -> CalibrationStudy.STUDY);
  }
}
