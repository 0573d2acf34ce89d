package org.fahan.ui.widgets;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Bounds;
import javafx.scene.Group;
import javafx.scene.control.Control;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.util.Duration;
import org.fahan.study.Description;
import org.fahan.study.Parameter;
import org.fahan.study.Provenance;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;
import org.fahan.study.Study;
import org.fahan.text.Glossary;
import org.fahan.text.Markup;

/** A parameter's help, shown under the pointer or beside the control that Tab has reached. */
final class Help {
  private Help() {}

  static void install(Region control, Study<?> study, Parameter<?> parameter, List<Control> parts) {
    String text = text(parameter, Glossary.of(study.tab().id()));
    parts.forEach(part -> part.setAccessibleHelp(RichText.plain(text)));
    Tooltip tip = new Tooltip();
    tip.setShowDelay(Duration.millis(700));
    tip.setShowDuration(Duration.INDEFINITE);
    tip.setConsumeAutoHidingEvents(false);
    tip.setOnShowing(event -> tip.setGraphic(new Group(new RichText(text, "help"))));
    Tooltip.install(control, tip);
    // A term in the control's name explains itself.
    tip.setOnShown(
        event -> {
          if (TermMark.isExplaining()) {
            tip.hide();
          }
        });
    control.addEventFilter(
        MouseEvent.MOUSE_ENTERED_TARGET,
        event -> {
          if (event.getTarget() instanceof TermMark) {
            tip.hide();
          }
        });
    parts
        .get(0)
        .focusVisibleProperty()
        .addListener(
            (value, before, focused) -> {
              Bounds place = control.localToScreen(control.getLayoutBounds());
              if (focused && place != null && control.getScene().getWindow().isShowing()) {
                tip.show(control, place.getMaxX() + 8, place.getMinY());
              } else {
                tip.hide();
              }
            });
    // Once the control is used, the help must not cover the charts.
    control.addEventFilter(KeyEvent.KEY_PRESSED, event -> tip.hide());
    control.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> tip.hide());
  }

  private static String text(Parameter<?> parameter, Glossary glossary) {
    Description about = parameter.description();
    List<String> lines = new ArrayList<>(List.of(about.help()));
    if (parameter instanceof Quantity quantity) {
      lines.add("**Allowed:** " + quantity.allowed() + ".");
    }
    if (about.provenance() != Provenance.SETTING) {
      lines.add(
          "**Default:** "
              + Settings.DEFAULTS.shown(parameter)
              + " ("
              + about.provenance().word()
              + (about.source().isEmpty() ? "" : ": " + about.source())
              + ")");
    }
    // This is how the keyboard reaches the terms in a control's name, without a stop for each.
    glossary
        .in(Markup.plain(about.title()))
        .forEach(each -> lines.add("**" + each.term().name() + ":** " + each.term().meaning()));
    return String.join("\n", lines);
  }
}
