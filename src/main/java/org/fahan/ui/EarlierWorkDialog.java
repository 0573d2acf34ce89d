package org.fahan.ui;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.fahan.explorer.EarlierState;
import org.fahan.explorer.Journal;
import org.fahan.explorer.StoredWork;
import org.fahan.ui.state.Desk;
import org.fahan.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/** Lists the stored states, and brings one back. */
final class EarlierWorkDialog extends Dialog<ButtonType> {
  private static final DateTimeFormatter WHEN =
      DateTimeFormatter.ofPattern("d MMM yyyy, HH:mm:ss", Locale.ENGLISH)
          .withZone(ZoneId.systemDefault());

  EarlierWorkDialog(Desk desk) {
    StoredWork work = desk.workspace().explorer().work();
    Label empty = new Label("Reading…");
    ListView<EarlierState> list = new ListView<>();
    list.setId("earlier");
    list.setAccessibleText("Earlier work");
    list.setPlaceholder(empty);
    list.setCellFactory(unused -> new Row());
    Label about =
        Widgets.styled(
            new Label(
                "The last "
                    + Journal.MOST_STATES
                    + " states of each model and lesson are kept. Bringing one back erases"
                    + " nothing."),
            "text-muted");
    ButtonType bring = new ButtonType("Bring it back", ButtonBar.ButtonData.OK_DONE);
    setTitle("Earlier work");
    setResizable(true);
    getDialogPane().getButtonTypes().addAll(bring, ButtonType.CANCEL);
    getDialogPane().setContent(new VBox(8, Widgets.growing(list), about));
    Button button = (Button) getDialogPane().lookupButton(bring);
    button.disableProperty().bind(list.getSelectionModel().selectedItemProperty().isNull());
    list.setOnMouseClicked(
        event -> {
          if (event.getClickCount() == 2) {
            button.fire();
          }
        });
    Supplier<List<EarlierState>> reading = work.earlier();
    desk.errands()
        .run(
            job -> reading.get(),
            states -> {
              empty.setText("There is no earlier work yet.");
              list.getItems().setAll(states);
              list.getSelectionModel().selectFirst();
              list.requestFocus();
            });
    resultProperty()
        .subscribe(
            (before, pressed) -> {
              if (bring.equals(pressed)) {
                work.bringBack(list.getSelectionModel().getSelectedItem());
              }
            });
  }

  private static final class Row extends ListCell<EarlierState> {
    @Override
    protected void updateItem(@Nullable EarlierState state, boolean empty) {
      super.updateItem(state, empty);
      // As narrow as the list, so that a long line is cut short and does not scroll.
      setPrefWidth(0);
      if (state == null || empty) {
        setGraphic(null);
        return;
      }
      Label when =
          Widgets.styled(
              new Label(state.time() == 0 ? "" : WHEN.format(Instant.ofEpochMilli(state.time()))),
              "text-muted");
      when.setMinWidth(USE_PREF_SIZE);
      setGraphic(
          new VBox(
              new HBox(
                  Widgets.styled(new Label(state.title()), "text-bold"),
                  Widgets.growing(new Region()),
                  when),
              new Label(state.details())));
      setAccessibleText(state.title() + ", " + when.getText() + ": " + state.details());
    }
  }
}
