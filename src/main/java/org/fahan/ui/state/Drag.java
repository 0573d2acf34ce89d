package org.fahan.ui.state;

import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.util.Duration;
import org.fahan.study.Settings;
import org.fahan.study.Study;
import org.fahan.study.scenario.Scenario;

/**
 * Feeds a drag to the workspace no faster than pictures come back. Otherwise each move would cancel
 * the one before it, and nothing would be drawn until the hand stopped.
 */
public final class Drag {
  private static final Duration PATIENCE = Duration.millis(90);

  private final Workspace workspace;
  private final PauseTransition waiting = new PauseTransition(PATIENCE);
  private Optional<Runnable> pending = Optional.empty();

  public Drag(Workspace workspace, Presenter presenter) {
    this.workspace = workspace;
    waiting.setOnFinished(event -> advance());
    presenter
        .frame()
        .addListener(
            (value, before, frame) -> {
              if (frame.isDrawn() || frame.complete()) {
                // Later, so that every view has shown this frame while it is still the newest.
                waiting.stop();
                Platform.runLater(this::advanceIfIdle);
              }
            });
    workspace.dragging().addListener((value, before, now) -> pending = Optional.empty());
  }

  public void begin() {
    workspace.explorer().beginDrag();
  }

  /** Outside a drag, the change is made at once. */
  public void move(Study<?> study, UnaryOperator<Settings> change) {
    pending = Optional.of(() -> workspace.change(study, change));
    if (workspace.dragging().get()) {
      advanceIfIdle();
    } else {
      advance();
    }
  }

  public void end() {
    advance();
    workspace.explorer().endDrag();
  }

  private void advanceIfIdle() {
    if (waiting.getStatus() != Animation.Status.RUNNING) {
      advance();
    }
  }

  private void advance() {
    Optional<Runnable> change = pending;
    pending = Optional.empty();
    Scenario before = workspace.scenario();
    change.ifPresent(Runnable::run);
    if (!before.equals(workspace.scenario())) {
      waiting.playFromStart();
    }
  }
}
