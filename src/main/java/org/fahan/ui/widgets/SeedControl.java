package org.fahan.ui.widgets;

import java.util.concurrent.ThreadLocalRandom;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.fahan.study.Settings;
import org.fahan.ui.state.Desk;
import org.fahan.ui.state.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** The seed, in view, with a button for a new one. */
public final class SeedControl extends HBox {
  private static final int SEEDS = 100_000;

  public SeedControl(Desk desk) {
    Workspace workspace = desk.workspace();
    EntryField field =
        new EntryField(
            "Seed",
            desk,
            typed ->
                workspace.change(
                    workspace.study(), settings -> settings.withSeed(Settings.parseSeed(typed))));
    field.setId("seed");
    Widgets.tip(
        field,
        () ->
            "The same seed gives the same runs, so what a slider changes is that slider's doing.");
    getStyleClass().addAll("row", "seed");
    Button fresh =
        Widgets.styled(
            Widgets.button("New seed", Feather.SHUFFLE, () -> reseed(workspace)), "small");
    getChildren()
        .addAll(new Label("Seed"), new Island(field), Widgets.growing(new Region()), fresh);
    workspace
        .scenarioProperty()
        .subscribe(
            scenario -> {
              field.show(Long.toString(scenario.settings().seed()));
              Widgets.show(this, scenario.study().isRandom());
            });
  }

  public static void reseed(Workspace workspace) {
    if (workspace.study().isRandom()) {
      workspace.change(
          workspace.study(),
          settings ->
              settings.withSeed(
                  Math.floorMod(
                      settings.seed() + ThreadLocalRandom.current().nextInt(1, SEEDS), SEEDS)));
    }
  }
}
