package org.fahan.ui.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.WeakChangeListener;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;
import org.fahan.study.Study;
import org.fahan.text.Markup;
import org.fahan.ui.state.Desk;
import org.fahan.ui.state.Frame;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A slider, a field to type in, and a button that plays the slider through its range. */
final class QuantityControl extends ParameterControl {
  private final Desk desk;
  private final Study<?> study;
  private final Quantity quantity;
  private final MarkedSlider slider;
  private final EntryField field;
  private final Button unlink;
  private final Button play;
  private final FontIcon playIcon = new FontIcon(Feather.PLAY);
  private final ChangeListener<Optional<Quantity>> playing;

  QuantityControl(Desk desk, Study<?> study, Quantity quantity, boolean inStrip) {
    super(desk, quantity);
    this.desk = desk;
    this.study = study;
    this.quantity = quantity;
    String name = Markup.plain(quantity.description().title());
    slider =
        new MarkedSlider(
            quantity,
            desk.drag(),
            desk.player()::pause,
            value -> desk.drag().move(study, settings -> settings.with(quantity, value)));
    field =
        new EntryField(
            name,
            desk,
            typed ->
                desk.workspace().change(study, settings -> settings.withTyped(quantity, typed)));
    field.setId(quantity.id() + "-field");

    unlink =
        Widgets.icon(
            Feather.LINK,
            "Let " + name + " follow its default again",
            () -> desk.workspace().change(study, settings -> settings.without(quantity)));
    play = Widgets.icon(Feather.PLAY, "Play or pause " + name, this::play);
    play.setId(quantity.id() + "-play");
    play.setGraphic(playIcon);
    // Space on the slider does the same, which saves a Tab for each slider.
    play.setFocusTraversable(inStrip);
    playing =
        (value, before, now) ->
            playIcon.setIconCode(now.equals(Optional.of(quantity)) ? Feather.PAUSE : Feather.PLAY);
    desk.player().playing().addListener(new WeakChangeListener<>(playing));
    slider
        .slider()
        .setOnKeyPressed(
            event -> {
              if (event.getCode() == KeyCode.SPACE) {
                play();
              }
            });
    List<Node> parts = new ArrayList<>();
    if (quantity.hasSlider() && inStrip) {
      parts.addAll(
          List.of(
              play,
              step(Feather.CHEVRON_LEFT, "Step back", -1),
              slider,
              step(Feather.CHEVRON_RIGHT, "Step on", 1)));
    } else if (quantity.hasSlider()) {
      parts.addAll(List.of(play, Widgets.growing(slider)));
      quantity.leader().ifPresent(leader -> parts.add(unlink));
    }
    parts.add(new Island(field));
    arrange(inStrip, parts);
    Help.install(
        this,
        study,
        quantity,
        quantity.hasSlider() ? List.of(slider.slider(), field) : List.of(field));
  }

  private Button step(Feather icon, String name, int steps) {
    Button button =
        Widgets.icon(
            icon,
            name,
            () -> {
              desk.player().pause();
              slider.slider().adjustValue(slider.slider().getValue() + steps * quantity.step());
            });
    button.setFocusTraversable(false);
    return button;
  }

  @Override
  public void simplify() {
    super.simplify();
    Widgets.show(play, false);
  }

  private void play() {
    desk.player().toggle(study, quantity, slider.range());
  }

  @Override
  void showValue(Settings settings) {
    slider.show(settings.get(quantity));
    field.show(settings.shown(quantity));
    Widgets.show(unlink, quantity.follows() && settings.isSet(quantity));
  }

  @Override
  public void limit(Frame frame) {
    Quantity.Range range = frame.extents().get(quantity);
    if (range != null) {
      slider.limit(range);
      slider.show(frame.scenario().settings().get(quantity));
    }
  }
}
