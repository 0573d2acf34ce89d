package org.fahan.study;

import java.util.ArrayList;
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
    List<Study<?>> all = new ArrayList<>();
    all.add(LineageStudy.STUDY);

    all.add(AgeSetsStudy.STUDY);
    all.add(CalibrationStudy.STUDY);

    all.add(HerdsStudy.STUDY);

    all.add(KinshipStudy.STUDY);

    return new Studies(List.copyOf(all));
  }

  public Study<?> find(String id) {
    return Ids.find("model", id, all, Study::id);
  }
}
