package org.fahan.ui.widgets;

import java.util.List;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.fahan.study.Choice;
import org.fahan.study.Description;
import org.fahan.study.FileParameter;
import org.fahan.study.Parameter;
import org.fahan.study.ParameterHelp;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;
import org.fahan.study.Study;
import org.fahan.study.TextParameter;
import org.fahan.text.Internal;
import org.fahan.ui.state.Desk;
import org.fahan.ui.state.Frame;

/** The control of one parameter, built from its declaration: in a panel, or in a page's strip. */
public abstract sealed class ParameterControl extends VBox
    permits QuantityControl, ChoiceControl, FileControl, TextControl {
  private final Desk desk;
  private final Parameter<?> parameter;

  private final Label badge = Widgets.styled(new Label(), "badge");

  ParameterControl(Desk desk, Parameter<?> parameter) {
    this.desk = desk;
    this.parameter = parameter;

    getStyleClass().add("parameter");
  }

  public static ParameterControl of(
      Desk desk, Study<?> study, Parameter<?> declared, boolean inStrip) {
    Parameter<?> parameter = declared.at(desk.workspace().scenario().settings(study));
    ParameterControl control;
    if (parameter instanceof Quantity quantity) {
      control = new QuantityControl(desk, study, quantity, inStrip);
    } else if (parameter instanceof Choice<?> choice) {
      control = new ChoiceControl<>(desk, study, choice, inStrip);
    } else if (parameter instanceof TextParameter text) {
      control = new TextControl(desk, study, text, inStrip);
    } else {
      control = new FileControl(desk, study, (FileParameter<?>) parameter);
    }
    control.show(desk.workspace().scenario().settings(study));
    return control;
  }

  public final void show(Settings settings) {
    setDisable(!parameter.description().applies().test(settings));
    badge.setVisible(!ParameterHelp.badge(parameter, settings).isEmpty());
    showValue(settings);
  }

  abstract void showValue(Settings settings);

  /** As the class view shows it: with no badge, and no button that plays it. */
  @Internal
  public void simplify() {
    badge.setManaged(false);
    badge.setOpacity(0);
  }

  /** Narrows a slider to the stretch that makes sense for the result on show. */
  public void limit(Frame frame) {}

  /** The name, symbol and unit, and a mark on a default that was not observed. */
  final Node heading(boolean inStrip) {
    Description about = parameter.description();
    String text = about.name() + (about.symbol().isEmpty() ? "" : "  **" + about.symbol() + "**");
    if (inStrip) {
      RichText line =
          new RichText(about.unit().isEmpty() ? text : text + " (" + about.unit() + ")")
              .explained(desk, false);
      line.setMinWidth(USE_PREF_SIZE);
      return new Group(line);
    }
    HBox heading =
        Widgets.styled(
            new HBox(Widgets.growing(new RichText(text).explained(desk, false))), "heading");
    if (!about.unit().isEmpty()) {
      heading.getChildren().add(Widgets.styled(RichText.line(about.unit()), "unit"));
    }
    if (about.provenance().marked()) {
      badge.setText(about.provenance().word());
      badge.setMinWidth(USE_PREF_SIZE);
      heading.getChildren().add(badge);
    }
    return heading;
  }

  /** The heading above the parts in a panel, or before them in a strip. */
  final void arrange(boolean inStrip, List<? extends Node> parts) {
    HBox row = Widgets.styled(new HBox(), "row");
    (inStrip ? row : this).getChildren().add(heading(inStrip));
    row.getChildren().addAll(parts);
    getChildren().add(row);
  }
}
