package org.fahan.ui.widgets;

import java.util.List;
import org.fahan.study.Settings;
import org.fahan.study.Study;
import org.fahan.study.TextParameter;
import org.fahan.text.Markup;
import org.fahan.ui.state.Desk;

/** A field for a line of text. Text that a dialog writes takes no room. */
final class TextControl extends ParameterControl {
  private final TextParameter text;
  private final EntryField field;

  TextControl(Desk desk, Study<?> study, TextParameter text, boolean inStrip) {
    super(desk, text);
    this.text = text;
    field =
        new EntryField(
            Markup.plain(text.description().title()),
            desk,
            typed -> desk.workspace().change(study, settings -> settings.withTyped(text, typed)));
    field.setId(text.id() + "-field");
    field.setMaxWidth(Double.MAX_VALUE);
    field.setStyle("-fx-alignment: center-left;");
    if (text.hasControl()) {
      arrange(inStrip, List.of(Widgets.growing(field)));
      Help.install(this, study, text, List.of(field));
    }
    Widgets.show(this, text.hasControl());
  }

  @Override
  void showValue(Settings settings) {
    field.show(settings.get(text));
  }
}
