package org.fahan.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.fahan.study.ChartSpec;
import org.fahan.study.Study;
import org.fahan.text.Markup;
import org.fahan.ui.state.Desk;
import org.fahan.ui.state.Workspace;
import org.fahan.ui.widgets.Widgets;

/** Every chart of the tab on show, those of unlisted pages too. */
final class FindDialog extends Dialog<ButtonType> {
  private record Found(Study<?> study, ChartSpec<?> chart) {
    String words() {
      return study.pageOf(chart).title() + ": " + chart.title();
    }
  }

  FindDialog(Desk desk) {
    Workspace workspace = desk.workspace();
    List<Found> all =
        workspace.studies().inTab(workspace.study().tab()).stream()
            .flatMap(study -> study.charts().stream().map(chart -> new Found(study, chart)))
            .toList();
    ListView<String> list = new ListView<>();
    list.setId("found");
    list.setAccessibleText("Charts");
    List<Found> shown = new ArrayList<>();
    TextField search = Widgets.skinned(new TextField());
    search.setId("find");
    search.setPromptText("A word of its title");
    search.setAccessibleText("Find");
    search
        .textProperty()
        .subscribe(
            text -> {
              shown.clear();
              all.stream()
                  .filter(
                      each ->
                          Markup.plain(each.words())
                              .toLowerCase(Locale.ROOT)
                              .contains(text.strip().toLowerCase(Locale.ROOT)))
                  .forEach(shown::add);
              list.getItems()
                  .setAll(shown.stream().map(each -> Markup.plain(each.words())).toList());
              list.getSelectionModel().selectFirst();
            });
    list.setPlaceholder(new Label("No chart of this tab has that in its title."));
    ButtonType show = new ButtonType("Show it", ButtonBar.ButtonData.OK_DONE);
    setTitle("Find a chart in " + workspace.study().tab().title());
    getDialogPane().getButtonTypes().addAll(show, ButtonType.CANCEL);
    getDialogPane().setContent(new VBox(8, search, Widgets.growing(list)));
    Button button = (Button) getDialogPane().lookupButton(show);
    button.disableProperty().bind(list.getSelectionModel().selectedItemProperty().isNull());
    list.setOnMouseClicked(
        event -> {
          if (event.getClickCount() == 2) {
            button.fire();
          }
        });
    setOnShown(event -> Platform.runLater(search::requestFocus));
    resultProperty()
        .subscribe(
            (before, pressed) -> {
              if (show.equals(pressed)) {
                Found found = shown.get(list.getSelectionModel().getSelectedIndex());
                workspace.show(found.study(), found.study().pageOf(found.chart()));
              }
            });
  }
}
