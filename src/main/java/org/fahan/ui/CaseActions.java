package org.fahan.ui;

import javafx.scene.Group;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.fahan.study.Preset;
import org.fahan.text.Markup;
import org.fahan.ui.state.Desk;
import org.fahan.ui.state.Workspace;
import org.fahan.ui.widgets.RichText;
import org.fahan.ui.widgets.Widgets;
import org.kordamp.ikonli.feather.Feather;

/** Preset, Reset and Pin, for the top bar and for the stage. */
final class CaseActions extends HBox {
  private final Workspace workspace;

  /** {@code brief} leaves the preset's name out, and {@code prefix} starts each id. */
  CaseActions(Desk desk, String prefix, boolean brief) {
    workspace = desk.workspace();
    getStyleClass().addAll("row", "case-actions");
    MenuButton presets =
        Widgets.filling(
            new MenuButton(), () -> workspace.study().presets().stream().map(this::item).toList());
    presets.setId(prefix + "presets");
    presets.setMnemonicParsing(false);
    Button reset = Widgets.button("Reset", Feather.ROTATE_CCW, workspace.explorer()::reset);
    reset.setId(prefix + "reset");
    Widgets.tip(reset, () -> "Back to the preset or the scenario that you started from");
    Button pin =
        Widgets.button(
            "Pin", Feather.BOOKMARK, () -> desk.attempt(workspace.explorer()::pinOrUnpin));
    pin.setId(prefix + "pin");
    Widgets.tip(pin, () -> "Keep this result, to compare with what you change next; up to four");
    getChildren().addAll(presets, reset, pin);
    workspace
        .scenarioProperty()
        .subscribe(
            scenario -> {
              presets.setText(
                  brief
                      ? "Preset"
                      : "Preset: "
                          + Markup.plain(
                              scenario
                                  .study()
                                  .presetOf(scenario.settings())
                                  .map(Preset::name)
                                  .orElse("your own")));
              pin.setText(workspace.explorer().presentPin() < 0 ? "Pin" : "Unpin");
            });
  }

  private MenuItem item(Preset preset) {
    VBox words = new VBox(new RichText("**" + preset.name() + "**"));
    if (!preset.help().isEmpty()) {
      words.getChildren().add(new RichText(preset.help(), "caption"));
    }
    MenuItem item = Widgets.item("", () -> workspace.explorer().choose(preset));
    item.setId("preset-" + preset.id());
    item.setGraphic(new Group(Widgets.styled(words, "preset")));
    return item;
  }
}
