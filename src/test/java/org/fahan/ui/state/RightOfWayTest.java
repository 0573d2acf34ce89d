package org.fahan.ui.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

@Tag("window")
class RightOfWayTest {
  @Test
  void aBusyWindowHoldsAModelButNeverForGood() throws Exception {
    FxToolkit.registerPrimaryStage();
    CompletableFuture<Boolean> free = new CompletableFuture<>();
    Platform.runLater(free::join);
    CompletableFuture<Boolean> held = new CompletableFuture<>();
    Thread model =
        new Thread(
            () ->
                RightOfWay.during(
                    () -> {
                      while (!held.isDone()) {
                        RightOfWay.giveWay();
                      }
                    }));
    model.setDaemon(true);
    model.start();
    try {
      // The model never waits, but for giving way.
      WaitForAsyncUtils.waitFor(
          60, TimeUnit.SECONDS, () -> model.getState() == Thread.State.TIMED_WAITING);
      held.complete(true);
      model.join(60_000);
      assertThat(model.isAlive()).as("still held by a window that does not answer").isFalse();
    } finally {
      held.complete(true);
      free.complete(true);
    }
  }
}
