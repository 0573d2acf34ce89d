package org.fahan.ui.pages;

import java.util.List;
import java.util.Optional;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.WeakChangeListener;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import org.fahan.study.Playback;
import org.fahan.study.Quantity;
import org.fahan.text.Markup;
import org.fahan.text.Numbers;
import org.fahan.ui.state.Clock;
import org.fahan.ui.state.Desk;
import org.fahan.ui.state.Frame;
import org.fahan.ui.widgets.Widgets;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Play, pause, step, the time and the speed of a page that plays. */
final class PlayBar extends HBox {
  private static final List<Double> SPEEDS = List.of(0.5, 1.0, 2.0, 4.0);

  private final Quantity time;
  private final Slider slider = new Slider();
  private final ChangeListener<Boolean> playing;
  private boolean following;

  PlayBar(Desk desk, Playback playback) {
    time = playback.time();
    Clock clock = desk.player().clock();
    Button play = Widgets.styled(Widgets.button("", clock::toggle), "accent", "play");
    play.setId("play");
    playing =
        (value, before, now) -> {
          play.setText(now ? "Pause" : "Play");
          play.setGraphic(new FontIcon(now ? Feather.PAUSE : Feather.PLAY));
        };
    playing.changed(clock.playing(), false, clock.playing().get());
    clock.playing().addListener(new WeakChangeListener<>(playing));
    Button back = Widgets.icon(Feather.SKIP_BACK, "One step back", () -> clock.step(-1));
    Button on = Widgets.icon(Feather.SKIP_FORWARD, "One step on", () -> clock.step(1));
    back.setId("step-back");
    on.setId("step-on");

    slider.setId(time.id());
    slider.setAccessibleText(Markup.plain(time.description().axisLabel()));
    limit(time.slider());
    slider
        .valueProperty()
        .subscribe(
            (before, now) -> {
              if (!following) {
                clock.seek(now.doubleValue());
              }
            });
    slider.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          switch (event.getCode()) {
            case LEFT -> clock.step(-1);
            case RIGHT -> clock.step(1);
            case SPACE -> clock.toggle();
            default -> {
              return;
            }
          }
          event.consume();
        });

    ComboBox<Double> speed =
        Widgets.choices("Speed", SPEEDS, each -> Numbers.exact(each) + "× speed");
    speed.setId("speed");
    speed.setMinWidth(USE_PREF_SIZE);
    speed.setValue(clock.speed().get());
    speed.valueProperty().subscribe(clock.speed()::set);
    getStyleClass().addAll("row", "play-bar");
    getChildren().addAll(play, back, on, Widgets.growing(slider), speed);
  }

  private void limit(Quantity.Range range) {
    slider.setMin(range.min());
    slider.setMax(range.max());
  }

  void show(Frame frame) {
    following = true;
    Optional.ofNullable(frame.extents().get(time)).ifPresent(this::limit);
    if (!slider.isValueChanging()) {
      slider.setValue(frame.scenario().settings().get(time));
    }
    following = false;
  }
}
