package org.fahan.study.lineage;

import org.fahan.study.Studies;
import org.fahan.text.Internal;

/** What is known of this study before it is built. */
@Internal
public final class LineageListing implements Studies.Listing {
  @Override
  public Studies.Entry entry() {
    return new Studies.Entry(
        "lineage",
        "lineage",
        "Lineages",
        "How a marriage custom shapes the growth of three Rendille lines (Kang and"
            + " Engineer 2006)",
        "Rendille",
        () -> LineageStudy.STUDY);
  }
}
