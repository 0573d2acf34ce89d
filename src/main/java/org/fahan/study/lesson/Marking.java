package org.fahan.study.lesson;

import java.util.Optional;
import org.fahan.text.Internal;

/** Whether a prediction was right, where the step has a right one, and what the student is told. */
@Internal
public record Marking(Optional<Boolean> right, String words) {
  /** The words for a reader of someone else's work. */
  public String ofAnother() {
    return words.replace("You predicted", "Predicted");
  }
}
