package org.fahan.study.matrix;

import java.util.Arrays;
import java.util.List;
import org.fahan.study.Preset;
import org.fahan.study.Settings;

/** One preset for each built-in population. */
final class MatrixPresets {
  static final List<Preset> ALL =
      Arrays.stream(Example.values())
          .map(each -> new Preset(each.id(), each.title(), each.about(), settings(each)))
          .toList();

  private MatrixPresets() {}

  /** The heather's thousands of seeds would hide how few plants there are. */
  private static Settings settings(Example example) {
    Settings settings = Settings.DEFAULTS.with(MatrixParameters.POPULATION, example);
    return example == Example.HUDSONIA
        ? settings.withTyped(Risk.COUNTED, "2-6").with(Risk.THRESHOLD, 40)
        : settings;
  }
}
