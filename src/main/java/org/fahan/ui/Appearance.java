package org.fahan.ui;

import static java.nio.charset.StandardCharsets.UTF_8;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.net.URL;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.beans.property.BooleanProperty;
import javafx.scene.Scene;
import javafx.scene.input.KeyCombination;
import javafx.scene.text.Font;
import javafx.stage.Stage;
import org.fahan.chart.paint.Fonts;
import org.fahan.chart.paint.Look;
import org.fahan.text.Numbers;
import org.fahan.text.Resources;
import org.fahan.ui.state.Desk;
import org.fahan.ui.state.Preferences;

/** The theme, the size of type and the stage, for the controls and the charts alike. */
final class Appearance {
  private static final double PROJECTOR = 1.34;

  /**
   * On the stage a chart's smallest type, of 12 units, is as large as the window's, 18 px at
   * 1280×720.
   */
  private static final double STAGE_CHARTS = 1.125;

  private static boolean fontsLoaded;

  private Appearance() {}

  /** Once, on any thread, after JavaFX has started. */
  static synchronized void loadFonts() {
    if (!fontsLoaded) {
      fontsLoaded = true;
      for (String file : List.of(Fonts.REGULAR_FILE, Fonts.BOLD_FILE)) {
        Font.loadFont(Resources.url(file).toString(), Preferences.FONT);
      }
    }
  }

  /** Comes before any control is made, or JavaFX would first load its own theme. */
  static void load(Preferences preferences) {
    preferences.dark().subscribe(dark -> Application.setUserAgentStylesheet(theme(dark)));
    loadFonts();
  }

  /** The build trims AtlantaFX's themes; an IDE that skips that step gets them whole. */
  private static String theme(boolean dark) {
    URL trimmed =
        Appearance.class.getResource(
            "/org/fahan/style/primer-" + (dark ? "dark" : "light") + ".bss");
    return trimmed != null
        ? trimmed.toString()
        : (dark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheetBSS();
  }

  static void install(Desk desk, Stage stage, Scene scene, BooleanProperty projector) {
    Preferences preferences = desk.preferences();
    Runnable follow =
        () -> {
          double scale =
              scale(
                  scene.getWidth(),
                  scene.getHeight(),
                  preferences.textSize().get(),
                  projector.get());
          Look look =
              new Look(
                  preferences.dark().get(),
                  projector.get() ? STAGE_CHARTS * scale : scale,
                  projector.get() ? 1.15 : 1);
          scene
              .getRoot()
              .setStyle(
                  "-fx-font-size: "
                      + Numbers.exact(Math.round(2 * Preferences.FONT * scale) / 2.0)
                      + "px;");
          String icons = iconSheet(scale);
          if (!scene.getStylesheets().contains(icons)) {
            scene.getStylesheets().setAll(Resources.url("style/fahan.css").toString(), icons);
          }
          if (!look.equals(desk.look().get())) {
            desk.look().set(look);
          }
        };
    Stream.of(
            scene.widthProperty(),
            scene.heightProperty(),
            preferences.textSize(),
            preferences.dark(),
            projector)
        .forEach(each -> each.addListener((value, before, now) -> follow.run()));
    follow.run();
    stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
    stage.setFullScreenExitHint("");
    projector.addListener((value, before, now) -> stage.setFullScreen(now));
  }

  /** An icon cannot be sized in em. Those of a chart grow less, to stay clear of its title. */
  private static String iconSheet(double scale) {
    long small = Math.round(Preferences.FONT * Math.max(1, 0.75 * scale));
    String css =
        ".root .ikonli-font-icon { -fx-icon-size: "
            + Math.round(15 * scale)
            + "px; } .root .tools { -fx-font-size: "
            + small
            + "px; } .root .tools .ikonli-font-icon { -fx-icon-size: "
            + small
            + "px; }";
    return "data:text/css;base64," + Base64.getEncoder().encodeToString(css.getBytes(UTF_8));
  }

  /** Type grows with a very large window, and never past what a small one has room for. */
  private static double scale(double width, double height, double chosen, boolean projector) {
    double wanted =
        chosen
            * (projector
                ? PROJECTOR * Math.min(width / 1280, height / 720)
                : Math.max(1, Math.min(width / 1700, height / 950)));
    return Math.max(
        0.9, Math.floor(50 * Math.min(wanted, Math.min(width / 760, height / 420)) + 1e-9) / 50);
  }
}
