package org.fahan.chart.export;

import java.io.IOException;
import java.io.Writer;
import org.fahan.text.Internal;

/** A scenario that writes itself out, so that a large one need never be whole in memory. */
@Internal
@FunctionalInterface
public interface ScenarioText {
  /** Called once; it need not flush or close {@code out}. */
  void writeTo(Writer out) throws IOException;

  static ScenarioText of(String text) {
    return out -> out.write(text);
  }
}
