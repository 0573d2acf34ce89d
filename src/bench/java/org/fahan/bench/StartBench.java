package org.fahan.bench;

import java.io.IOException;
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
 * FAHAN_COMMAND, or else the jar. Several, with semicolons between them, take turns.
 */
public final class StartBench {
  private static final int ROUNDS = 11;

  private StartBench() {}

  public static void main(String[] args) throws Exception {
    String[] commands =
        System.getenv().getOrDefault("FAHAN_COMMAND", "java -jar target/fahan.jar").split(";");
    Platform.startup(() -> {});
    double[][] seconds = new double[commands.length][ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      for (int i = 0; i < commands.length; i++) {
        seconds[i][round] = start(commands[i].strip());
      }
    }
    for (int i = 0; i < commands.length; i++) {
      Arrays.sort(seconds[i]);
      System.out.printf(
          Locale.ROOT,
          "Median %.2f s (%.2f to %.2f): %s%n",
          seconds[i][ROUNDS / 2],
          seconds[i][0],
          seconds[i][ROUNDS - 1],
          commands[i].strip());
    }
    System.exit(0);
  }

  private static double start(String command) throws IOException, InterruptedException {
    while (isDrawn()) {
      Thread.sleep(100);
    }
    ProcessBuilder fahan = new ProcessBuilder(command.split(" +")).inheritIO();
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
    double seconds = (System.nanoTime() - start) / 1e9;
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly().waitFor();
    return seconds;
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
