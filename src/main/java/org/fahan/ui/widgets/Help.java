package org.fahan.ui.widgets;

import java.util.List;
import javafx.geometry.Bounds;
import javafx.scene.Group;
import javafx.scene.control.Control;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.util.Duration;
import org.fahan.study.Parameter;
import org.fahan.study.ParameterHelp;
import org.fahan.study.Study;
import org.fahan.text.Glossary;
import org.jspecify.annotations.Nullable;

/** A parameter's help, shown under the pointer or beside the control that Tab has reached. */
final class Help {
  private final Region control;
  private final String text;
  private @Nullable Tooltip tip;

  private Help(Region control, String text) {
    this.control = control;
    this.text = text;
  }

  static void install(Region control, Study<?> study, Parameter<?> parameter, List<Control> parts) {
    Help help =
        new Help(
            control,
            String.join("\n", ParameterHelp.lines(parameter, Glossary.of(study.tab().id()))));
    parts.forEach(part -> part.setAccessibleHelp(RichText.plain(help.text)));
    Widgets.onFirstHover(control, help::tip);
    parts
        .get(0)
        .focusVisibleProperty()
        .addListener((value, before, focused) -> help.follow(focused));
  }

  private void follow(boolean focused) {
    Bounds place = control.localToScreen(control.getLayoutBounds());
    if (focused && place != null && control.getScene().getWindow().isShowing()) {
      tip().show(control, place.getMaxX() + 8, place.getMinY());
    } else {
      tip().hide();
    }
  }

  private Tooltip tip() {
    if (tip != null) {
      return tip;
    }
    Tooltip made = new Tooltip();
    made.setShowDelay(Duration.millis(700));
    made.setShowDuration(Duration.INDEFINITE);
    made.setConsumeAutoHidingEvents(false);
    made.setOnShowing(event -> made.setGraphic(new Group(new RichText(text, "help"))));
    Tooltip.install(control, made);
    // A term in the control's name explains itself.
    made.setOnShown(
        event -> {
          if (TermMark.isExplaining()) {
            made.hide();
          }
        });
    control.addEventFilter(
        MouseEvent.MOUSE_ENTERED_TARGET,
        event -> {
          if (event.getTarget() instanceof TermMark) {
            made.hide();
          }
        });
    // Once the control is used, the help must not cover the charts.
    control.addEventFilter(KeyEvent.KEY_PRESSED, event -> made.hide());
    control.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> made.hide());
    tip = made;
    return made;
  }
}
