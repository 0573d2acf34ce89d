package org.fahan.study.matrix;

import java.util.Arrays;
import java.util.List;
import org.fahan.study.Preset;
import org.fahan.study.Settings;

/** One preset for each built-in population. */
final class MatrixPresets {
  static final List<Preset> ALL =
      Arrays.stream(Example.values())
          .map(
              each ->
                  new Preset(
                      each.id(),
                      each.title(),
                      each.about(),
                      Settings.DEFAULTS.with(MatrixParameters.POPULATION, each)))
          .toList();

  private MatrixPresets() {}
}
