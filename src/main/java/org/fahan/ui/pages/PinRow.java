package org.fahan.ui.pages;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.paint.Color;
import javafx.scene.shape.Line;
import javafx.scene.shape.StrokeLineCap;
import org.fahan.chart.Comparison;
import org.fahan.chart.Pen;
import org.fahan.study.Study;
import org.fahan.study.Summary;
import org.fahan.study.scenario.Viewing;
import org.fahan.text.Markup;
import org.fahan.ui.state.Desk;
import org.fahan.ui.widgets.RichText;
import org.fahan.ui.widgets.Widgets;
import org.kordamp.ikonli.feather.Feather;

/**
 * One pinned case in the table of headlines: its pen, its name, which a click edits, and its
 * numbers.
 */
final class PinRow {
  private final Desk desk;
  private final int index;
  private final Line pen = new Line(0, 0, 24, 0);
  private final RichText name = new RichText("");
  private final Button rename;
  private final HBox head;
  private final List<Label> values;

  PinRow(Desk desk, int index, int columns) {
    this.desk = desk;
    this.index = index;
    Pen style = Comparison.pen(index);
    pen.setStrokeWidth(style.width());
    pen.setStrokeLineCap(StrokeLineCap.BUTT);
    pen.getStrokeDashArray()
        .setAll(
            switch (style.dash()) {
              case SOLID -> List.<Double>of();
              case DASHED -> List.of(7.0, 4.0);
              case DOTTED -> List.of(2.5, 3.0);
              case DASH_DOT -> List.of(8.0, 3.0, 2.0, 3.0);
            });
    rename = Widgets.icon(Feather.EDIT_2, "Name pin " + Comparison.letter(index), this::edit);
    rename.setId("pin-rename-" + index);
    name.setId("pin-name-" + index);
    name.setOnMouseClicked(event -> edit());
    Button remove = Widgets.icon(Feather.X, "Remove pin " + Comparison.letter(index), this::remove);
    remove.setId("pin-remove-" + index);
    head = Widgets.styled(new HBox(pen, Widgets.growing(name), rename, remove), "row", "pin-row");
    values =
        Stream.generate(() -> Widgets.styled(new Label(), "pin-value")).limit(columns).toList();
  }

  List<Node> cells() {
    return Stream.<Node>concat(Stream.of(head), values.stream()).toList();
  }

  void show(String called, List<Summary.Headline> then, List<Summary.Headline> now) {
    pen.setStroke(
        Color.web(
            String.format(
                Locale.ROOT, "#%06x", Comparison.pen(index).ink().rgb(desk.look().get().dark()))));
    name.set("**" + Comparison.letter(index) + "**  " + called);
    for (int i = 0; i < values.size(); i++) {

      boolean known = i < then.size() && i < now.size();
      boolean alike = known && then.get(i).under(now.get(i)).equals(then.get(i).text());
      values.get(i).setText(known ? Markup.plain(then.get(i).under(now.get(i))) : "…");
      values.get(i).setAccessibleHelp(alike ? "Now: " + now.get(i).changeFrom(then.get(i)) : "");
    }
  }

  private void edit() {
    Study<?> study = desk.workspace().study();
    List<Viewing.Pin> pins = desk.workspace().scenario().viewing().pins();
    // The row outlives its pin until the next frame.
    if (index >= pins.size()) {
      return;
    }
    Viewing.Pin pin = pins.get(index);
    TextField field = Widgets.growing(Widgets.skinned(new TextField(pin.name())));
    field.setId("pin-field");
    field.setPromptText("Named for what differs");
    field.setAccessibleText("The pin's name");
    head.getChildren().set(1, field);
    field.requestFocus();
    field.setOnAction(event -> rename.requestFocus());
    field
        .focusedProperty()
        .subscribe(
            (before, focused) -> {
              if (!focused) {
                head.getChildren().set(1, name);
                call(study, pin, field.getText());
              }
            });
  }

  /** By now another tab may be on show, or other pins in this one. */
  private void call(Study<?> study, Viewing.Pin pin, String other) {
    desk.workspace()
        .explorer()
        .view(
            study,
            viewing ->
                viewing.pins().contains(pin)
                    ? viewing.renamed(viewing.pins().indexOf(pin), Optional.of(other))
                    : viewing);
  }

  private void remove() {
    desk.workspace()
        .explorer()
        .view(
            desk.workspace().study(),
            viewing ->
                index < viewing.pins().size() ? viewing.renamed(index, Optional.empty()) : viewing);
  }
}
