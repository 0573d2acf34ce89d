package org.fahan.ui;

import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.css.PseudoClass;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Group;
import javafx.scene.layout.Region;
import javafx.util.Duration;
import org.controlsfx.control.NotificationPane;
import org.fahan.ui.state.Desk;
import org.fahan.ui.widgets.RichText;

/** Messages over the top of the page. A refusal stays until it is closed or the settings change. */
final class Banner extends NotificationPane {
  private final PauseTransition brief = new PauseTransition(Duration.seconds(5));

  Banner(Desk desk, Region content) {
    super(content);
    RichText text = new RichText("", "message");
    text.setId("message");
    text.prefWidthProperty().bind(widthProperty().subtract(90));
    setGraphic(new Group(text));
    setMinSize(0, 0);
    setFocusTraversable(false);
    brief.setOnFinished(event -> hide());
    setOnHiding(event -> desk.message().set(Optional.empty()));
    desk.workspace()
        .scenarioProperty()
        .addListener((value, before, now) -> desk.message().set(Optional.empty()));
    desk.message()
        .subscribe(
            message -> {
              brief.stop();
              if (message.isEmpty()) {
                hide();
                return;
              }
              boolean refusal = message.get().refusal();
              text.set(message.get().text());
              pseudoClassStateChanged(PseudoClass.getPseudoClass("refusal"), refusal);
              show();
              text.notifyAccessibleAttributeChanged(AccessibleAttribute.TEXT);
              if (!refusal) {
                brief.playFromStart();
              }
            });
  }
}
