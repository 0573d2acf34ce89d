package org.fahan.ui;

import javafx.animation.PauseTransition;
import javafx.geometry.Rectangle2D;
import javafx.stage.Stage;
import javafx.util.Duration;

/** The size and place of the window on the screen. */
final class Placement {
  private static final double LEAST_WIDTH = 900;
  private static final double LEAST_HEIGHT = 600;

  /** Room for a title bar, which some systems add outside the size that they are given. */
  private static final double TITLE_BAR = 40;

  private Placement() {}

  /**
   * The stored size as far as it fits, in the middle of the screen and with its title bar on it.
   */
  static Rectangle2D on(Rectangle2D screen, double storedWidth, double storedHeight) {
    double width = Math.min(screen.getWidth(), Math.max(LEAST_WIDTH, storedWidth));
    double height = Math.min(screen.getHeight() - TITLE_BAR, Math.max(LEAST_HEIGHT, storedHeight));
    return new Rectangle2D(
        screen.getMinX() + (screen.getWidth() - width) / 2,
        screen.getMinY() + (screen.getHeight() - TITLE_BAR - height) / 3,
        width,
        height);
  }

  static void open(Stage stage, Rectangle2D place, boolean maximized) {
    stage.setX(place.getMinX());
    stage.setY(place.getMinY());
    stage.setWidth(place.getWidth());
    stage.setHeight(place.getHeight());
    // On GTK, JavaFX 21 may open a window at its least size (JDK-8316423), so that starts large.
    stage.setMinWidth(place.getWidth());
    stage.setMinHeight(place.getHeight());
    PauseTransition opening = new PauseTransition(Duration.seconds(1.5));
    opening.setOnFinished(
        event -> {
          stage.setMinWidth(Math.min(LEAST_WIDTH, place.getWidth()));
          stage.setMinHeight(Math.min(LEAST_HEIGHT, place.getHeight()));
        });
    stage.setOnShown(event -> opening.play());
    stage.setMaximized(maximized);
  }
}
