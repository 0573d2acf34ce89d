package org.fahan.ui;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.util.Duration;
import org.fahan.study.Summary;
import org.fahan.study.Work;
import org.fahan.ui.state.Desk;
import org.fahan.ui.widgets.RichText;
import org.fahan.ui.widgets.Widgets;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Messages, warnings about the settings, and the progress of whatever runs, with Stop. */
final class StatusLine extends HBox {
  /** Work that ends sooner never shows, so that the bar does not flicker in a drag. */
  private static final Duration TICK = Duration.millis(120);

  private final Desk desk;
  private final ProgressBar bar = new ProgressBar();
  private final Label progress = new Label();
  private final BooleanProperty brief = new SimpleBooleanProperty();
  private final BooleanProperty slow = new SimpleBooleanProperty();
  private final BooleanProperty aside = new SimpleBooleanProperty();
  private long busySince;
  private final Button stop;
  private final Button again;
  private final Timeline ticks = new Timeline(new KeyFrame(TICK, event -> follow()));

  StatusLine(Desk desk) {
    this.desk = desk;
    getStyleClass().addAll("row", "status");
    FontIcon sign = Widgets.styled(new FontIcon(Feather.ALERT_TRIANGLE), "warning-sign");
    RichText warnings = Widgets.growing(new RichText("", "warnings"));
    warnings.setId("warnings");
    stop = Widgets.styled(Widgets.button("Stop", desk::stop), "small");
    again =
        Widgets.styled(Widgets.button("Run again", desk.presenter()::runAgain), "small", "accent");
    stop.setId("stop");
    again.setId("run-again");
    progress.setId("progress");
    progress.setMinWidth(USE_PREF_SIZE);
    bar.setMinWidth(USE_PREF_SIZE);
    bar.setAccessibleText("Progress");
    setFillHeight(false);
    Banner banner = Widgets.growing(new Banner(desk));
    HBox warning = Widgets.growing(Widgets.styled(new HBox(sign, warnings), "row"));
    banner.visibleProperty().subscribe(shown -> Widgets.show(warning, !shown));
    managedProperty().bind(visibleProperty());
    visibleProperty()
        .bind(
            brief
                .not()
                .or(banner.visibleProperty())
                .or(sign.visibleProperty())
                .or(bar.visibleProperty().and(slow))
                .or(again.visibleProperty()));
    getChildren().addAll(banner, warning, bar, progress, stop, again);
    ticks.setCycleCount(Animation.INDEFINITE);
    SimpleObjectProperty<List<String>> warned = new SimpleObjectProperty<>(List.of());
    desk.presenter()
        .frame()
        .subscribe(
            (before, frame) -> {
              if (frame.summary().isPresent()
                  || !frame.scenario().study().equals(before.scenario().study())) {
                warned.set(frame.summary().map(Summary::warnings).orElse(List.of()));
              }
            });
    // A warning may give away what a student is asked to predict.
    Runnable warn =
        () -> {
          List<String> all =
              aside.get() || desk.workspace().explorer().lessons().isVeiled()
                  ? List.of()
                  : warned.get();
          warnings.set(String.join("  •  ", all));
          sign.setVisible(!all.isEmpty());
        };
    Stream.of(warned, aside, desk.workspace().changes())
        .forEach(each -> each.subscribe((before, now) -> warn.run()));
    sign.setVisible(false);
    desk.presenter().busy().subscribe(busy -> changed());
    desk.errands().busy().subscribe(busy -> changed());
    desk.presenter().stopped().subscribe(stopped -> changed());
  }

  /** Where room is short, the line shows only for a message, a warning or long work. */
  void setBrief(boolean on) {
    brief.set(on);
  }

  /** While no model is on show, neither are its warnings. */
  void setAside(boolean on) {
    aside.set(on);
  }

  private boolean isBusy() {
    return desk.presenter().busy().get() || desk.errands().busy().get();
  }

  private void changed() {
    if (isBusy()) {
      busySince = System.nanoTime();
      ticks.play();
    } else {
      ticks.stop();
      follow();
    }
  }

  private void follow() {
    boolean busy = isBusy();
    boolean stopped = !busy && desk.presenter().stopped().get();
    Optional<Work.Progress> now = desk.errands().progress().or(desk.presenter()::progress);
    slow.set(System.nanoTime() - busySince > TimeUnit.SECONDS.toNanos(2));
    Widgets.show(bar, busy);
    Widgets.show(stop, busy);
    Widgets.show(again, stopped);
    Widgets.show(progress, busy || stopped);
    bar.setProgress(now.map(Work.Progress::share).orElse(0.0));
    progress.setText(
        stopped
            ? "Stopped" + now.map(each -> " at " + each.text()).orElse("")
            : now.map(Work.Progress::text).orElse("Working…"));
  }
}
