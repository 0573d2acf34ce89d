package org.fahan.ui;

import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.css.PseudoClass;
import javafx.scene.AccessibleAttribute;
import javafx.scene.layout.HBox;
import javafx.util.Duration;
import org.fahan.ui.state.Desk;
import org.fahan.ui.widgets.RichText;
import org.fahan.ui.widgets.Widgets;
import org.kordamp.ikonli.feather.Feather;

/**
 * A message in the status line, where it covers nothing. A refusal stays until it is closed or the
 * settings change.
 */
final class Banner extends HBox {
  private final PauseTransition brief = new PauseTransition(Duration.seconds(6));

  Banner(Desk desk) {
    RichText text = Widgets.growing(new RichText(""));
    text.setId("message");
    getStyleClass().addAll("row", "banner");
    Runnable clear = () -> desk.message().set(Optional.empty());
    getChildren().addAll(text, Widgets.icon(Feather.X, "Close the message", clear));
    brief.setOnFinished(event -> clear.run());
    desk.workspace()
        .scenarioProperty()
        .subscribe(
            (before, now) -> {
              if (!desk.player().clock().playing().get()) {
                clear.run();
              }
            });
    desk.message()
        .subscribe(
            message -> {
              brief.stop();
              Widgets.show(this, message.isPresent());
              message.ifPresent(
                  each -> {
                    text.set(each.text());
                    pseudoClassStateChanged(PseudoClass.getPseudoClass("refusal"), each.refusal());
                    text.notifyAccessibleAttributeChanged(AccessibleAttribute.TEXT);
                    if (!each.refusal()) {
                      brief.playFromStart();
                    }
                  });
            });
  }
}
