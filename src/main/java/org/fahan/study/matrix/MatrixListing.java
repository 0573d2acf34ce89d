package org.fahan.study.matrix;

import org.fahan.study.Studies;
import org.fahan.text.Internal;

/** What is known of this study before it is built. */
@Internal
public final class MatrixListing implements Studies.Listing {
  @Override
  public Studies.Entry entry() {
    return new Studies.Entry(
        "matrix",
        "matrix",
        "Matrices",
        "Any population from its projection matrix: the lineage paper's method, for"
            + " your own rule or species",
        "",
        () -> MatrixStudy.STUDY);
  }
}
