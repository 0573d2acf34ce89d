package org.fahan.ui.widgets;

import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.layout.HBox;
import org.fahan.study.Choice;
import org.fahan.study.Description;
import org.fahan.study.Settings;
import org.fahan.study.Study;
import org.fahan.text.Markup;
import org.fahan.ui.state.Desk;

/** A drop-down list, or a tick box for a choice between off and on. */
final class ChoiceControl<T> extends ParameterControl {
  private final Consumer<Settings> showing;

  ChoiceControl(Desk desk, Study<?> study, Choice<T> choice, boolean inStrip) {
    super(desk, choice);
    String name = Markup.plain(choice.description().title());
    Control control;
    if (choice.isToggle()) {
      CheckBox box = new CheckBox();
      box.setAccessibleText(name);
      box.setOnAction(
          event ->
              desk.workspace()
                  .change(
                      study,
                      settings -> settings.withTyped(choice, Boolean.toString(box.isSelected()))));
      Node heading = Widgets.growing(heading(inStrip));
      heading.setOnMouseClicked(event -> box.fire());
      getChildren().add(Widgets.styled(new HBox(box, heading), "row"));
      showing = settings -> box.setSelected(Boolean.parseBoolean(settings.text(choice)));
      control = box;
    } else {
      ComboBox<Choice.Option<T>> box = Widgets.choices(name, choice.options(), Choice.Option::name);
      box.setMaxWidth(Double.MAX_VALUE);
      box.valueProperty()
          .addListener(
              (value, before, now) -> {
                if (now != null) {
                  desk.workspace().change(study, settings -> settings.with(choice, now.value()));
                }
              });
      box.setPromptText(Description.NOT_USED);
      arrange(inStrip, List.of(Widgets.growing(box)));
      showing = settings -> box.setValue(isDisable() ? null : choice.option(settings.get(choice)));
      control = box;
    }
    control.setId(choice.id());
    Help.install(this, study, choice, List.of(control));
  }

  @Override
  void showValue(Settings settings) {
    showing.accept(settings);
  }
}
