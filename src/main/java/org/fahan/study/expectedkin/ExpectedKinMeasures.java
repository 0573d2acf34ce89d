package org.fahan.study.expectedkin;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.fahan.model.kinship.expected.KinGroup;
import org.fahan.study.Measure;
import org.fahan.study.Reading;
import org.fahan.study.kinship.KinNames;
import org.fahan.study.kinship.KinshipStyle;
import org.fahan.text.Format;

/** The numbers for scripts, sweeps and lessons. Kin are those at ego's chosen age. */
final class ExpectedKinMeasures {
  private static final Format TWO = Format.fixed(2);

  static final Measure<Relatives> LIVING =
      of(
          "livingKin",
          "Living female relatives",
          Format.fixed(1),
          result -> result.living(Relatives.ALL));
  static final Measure<Relatives> LOST =
      of(
          "kinLost",
          "Female relatives lost since birth",
          Format.fixed(1),
          result -> result.lost(Relatives.ALL));
  static final Measure<Relatives> TFR =
      of(
          "totalFertility",
          "Children per woman",
          Format.fixed(1),
          result -> result.fertility().total());
  static final Measure<Relatives> E0 =
      of(
          "e0Female",
          "Women's life expectancy",
          Format.fixed(1),
          result -> result.women().lifeExpectancy());

  static final List<Measure<Relatives>> ALL = all();

  private ExpectedKinMeasures() {}

  private static List<Measure<Relatives>> all() {
    List<Measure<Relatives>> all = new ArrayList<>(List.of(LIVING, LOST));
    for (KinGroup group : KinGroup.values()) {
      String name = KinshipStyle.lower(KinNames.of(group));
      all.add(
          of(
              name.replace("-g", "G"),
              "Living " + name,
              TWO,
              result -> result.living(group.kinds())));
    }
    all.addAll(
        List.of(
            TFR,
            E0,
            of(
                    "growthPerYear",
                    "Growth a year",
                    Format.signedPercent(2),
                    result -> result.kin().rates().growth())
                .noGrowthAt(0)));
    return List.copyOf(all);
  }

  private static Measure<Relatives> of(
      String id, String name, Format format, ToDoubleFunction<Relatives> value) {
    return new Measure<>(id, name, format, result -> Reading.of(value.applyAsDouble(result)));
  }
}
