package org.fahan.model.herds;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fahan.model.Cancellation;
import org.fahan.text.Internal;

/**
 * One counted run told again, and the next one that survived. There is no story without families.
 */
@Internal
public record Replay(Optional<Story> story, OptionalInt nextSurvivor) {
  /**
   * The chosen run or, if none is chosen, the first that survives; failing that, the first. {@code
   * early} gets the story before the search for the next survivor, which may be long.
   */
  public static Replay of(
      Rules rules,
      Design design,
      OptionalInt chosen,
      Cancellation cancellation,
      Consumer<Replay> early) {
    if (!rules.variant().hasPeople()) {
      return new Replay(Optional.empty(), OptionalInt.empty());
    }
    Model model = new Model(rules);
    int runs = design.runs();
    IntPredicate survives =
        run -> new Run(model, design.seed(), run).until(design.years(), cancellation).survives();
    OptionalInt found =
        chosen.isPresent() ? chosen : IntStream.rangeClosed(1, runs).filter(survives).findFirst();
    int number = found.orElse(1);
    Optional<Story> story =
        Optional.of(Story.of(model, design.seed(), number, design.years(), cancellation));
    early.accept(new Replay(story, OptionalInt.empty()));
    IntStream others =
        found.isEmpty()
            ? IntStream.empty()
            : IntStream.range(0, runs).map(later -> (number + later) % runs + 1);
    return new Replay(story, others.filter(run -> run != number && survives.test(run)).findFirst());
  }
}
