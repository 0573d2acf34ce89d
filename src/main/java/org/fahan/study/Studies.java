package org.fahan.study;

import java.util.List;
import org.fahan.study.agesets.AgeSetsStudy;
import org.fahan.study.calibration.CalibrationStudy;
import org.fahan.study.herds.HerdsStudy;
import org.fahan.study.kinship.KinshipStudy;
import org.fahan.study.lineage.LineageStudy;
import org.fahan.text.Ids;

/** The studies on offer, in the order of their tabs. */
public record Studies(List<Study<?>> all) {
  /** A new model is registered here, with one line. */
  public static Studies builtIn() {
    return new Studies(
        List.of(
            LineageStudy.STUDY,
            AgeSetsStudy.STUDY,
            CalibrationStudy.STUDY,
            HerdsStudy.STUDY,
            KinshipStudy.STUDY));
  }

  public Study<?> find(String id) {
    return Ids.find("model", id, all, Study::id);
  }
}
