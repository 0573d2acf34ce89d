package org.fahan.ui.lessons;

import java.util.Optional;
import javafx.scene.Node;
import org.fahan.study.scenario.Scenario;

/** What a lesson shows at one moment: words to read, and beside or under them something to do. */
sealed interface LessonView permits StepView, RecapView {
  Node story();

  Node work();

  Optional<Node> firstControl();

  default void show(Scenario scenario) {}

  /** Calls off what is still being computed for it. */
  void leave();
}
