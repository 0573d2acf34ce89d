package org.fahan.study.lineage;

import static org.fahan.study.rendille.RateParameters.NO;
import static org.fahan.study.rendille.RateParameters.NY1;
import static org.fahan.study.rendille.RateParameters.NY2;

import java.util.List;
import java.util.stream.Stream;
import org.fahan.study.Preset;
import org.fahan.study.Settings;
import org.fahan.study.rendille.RateParameters;
import org.fahan.text.Internal;

/** The simulations that both Rendille models share, and the lineage paper's four examples. */
@Internal
public final class LineagePresets {
  public static final List<Preset> EXAMPLES =
      List.of(
          example(1, 2, 0, 2),
          example(2, 2, 1, 1),
          example(3, 1.75, 1, 1.5),
          example(4, 1.75, 1.13, 1.76));

  static final List<Preset> ALL =
      Stream.concat(
              Stream.of(
                  RateParameters.CALIBRATED_PRESET,
                  RateParameters.SYMMETRIC,
                  RateParameters.COMPLETE,
                  RateParameters.STRICTEST),
              EXAMPLES.stream())
          .toList();

  private LineagePresets() {}

  private static Preset example(int number, double ny1, double ny2, double no) {
    return new Preset(
        "example-" + number,
        "Example " + number,
        "The fertility of Kang and Engineer's numerical example "
            + number
            + ". Compare p′ < 1 with p′ = 1.",
        Settings.DEFAULTS.with(NY1, ny1).with(NY2, ny2).with(NO, no));
  }
}
