package org.fahan.chart.surface;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A small picture, as ARGB colours row by row from the top. The array is kept, not copied. */
@SuppressWarnings("ArrayRecordComponent")
public record Pixels(int width, int height, int[] colours) {
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Pixels pixels
        && width == pixels.width
        && Arrays.equals(colours, pixels.colours);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(colours);
  }
}
