package org.fahan.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.image.Image;
import javafx.scene.robot.Robot;
import javafx.stage.Screen;

/**
 * From the command to the first chart's orange line on an otherwise empty display. The command is
 * FAHAN_COMMAND, or else the jar.
 */
public final class StartBench {
  private StartBench() {}

  public static void main(String[] args) throws Exception {
    String command = System.getenv().getOrDefault("FAHAN_COMMAND", "java -jar target/fahan.jar");
    Platform.startup(() -> {});
    double[] seconds = new double[7];
    for (int i = 0; i < seconds.length; i++) {
      while (isDrawn()) {
        Thread.sleep(100);
      }
      ProcessBuilder fahan = new ProcessBuilder(command.split(" ")).inheritIO();
      Path home = Files.createTempDirectory("fahan-bench");
      // Without a last page, the window would open on the Start screen.
      Files.writeString(
          home.resolve("last.json"), "{\"model\": \"lineage\", \"page\": \"overview\"}");
      fahan.environment().put("FAHAN_HOME", home.toString());
      long start = System.nanoTime();
      Process process = fahan.start();
      while (!isDrawn()) {
        if (process.waitFor(25, TimeUnit.MILLISECONDS)) {
          throw new IllegalStateException(command + " ended before it drew a chart");
        }
      }
      seconds[i] = (System.nanoTime() - start) / 1e9;
      process.destroyForcibly().waitFor();
    }
    Arrays.sort(seconds);
    System.out.printf(
        Locale.ROOT,
        "First window with its charts: median %.2f s (%.2f to %.2f)%n",
        seconds[3],
        seconds[0],
        seconds[6]);
    System.exit(0);
  }

  private static boolean isDrawn() {
    return CompletableFuture.supplyAsync(
            () -> {
              Rectangle2D screen = Screen.getPrimary().getBounds();
              Image strip =
                  new Robot()
                      .getScreenCapture(null, screen.getWidth() / 2 - 60, 0, 1, screen.getHeight());
              return IntStream.range(0, (int) strip.getHeight())
                  .mapToObj(y -> strip.getPixelReader().getColor(0, y))
                  .anyMatch(colour -> colour.getRed() > 0.7 && colour.getBlue() < 0.15);
            },
            Platform::runLater)
        .join();
  }
}
