package org.fahan.ui.importing;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import javafx.util.Duration;
import org.fahan.files.demography.TableReader;
import org.fahan.study.Settings;
import org.fahan.study.TableImport;
import org.fahan.study.Work;
import org.fahan.text.BadInput;
import org.fahan.text.Resources;
import org.fahan.ui.state.Desk;
import org.fahan.ui.widgets.Widgets;

/** The choices and columns of a table on the left, and what they give on the right. */
public final class ImportDialog extends Dialog<ButtonType> {
  private static final ButtonType USE =
      new ButtonType("Use this table", ButtonBar.ButtonData.OK_DONE);

  private final Desk desk;
  private final TableImport table;
  private final TableReader reader;
  private final OfferLists offers = new OfferLists(this::choose);
  private final ColumnList columns = new ColumnList(this::correct);
  private final Outcome outcome;
  private final ProgressBar bar = new ProgressBar();
  private final Label progress = new Label();
  private final HBox status;
  private final Timeline ticks =
      new Timeline(new KeyFrame(Duration.millis(120), event -> follow()));
  private Settings shown;
  private Settings asked;
  private TableImport.Preview preview;

  /** {@code use} gets the settings with the table stored in them. */
  public ImportDialog(
      Desk desk,
      Window owner,
      TableImport table,
      TableReader reader,
      Settings settings,
      TableImport.Preview first,
      Consumer<Settings> use) {
    this.desk = desk;
    this.table = table;
    this.reader = reader;
    shown = settings;
    asked = settings;
    preview = first;
    outcome = new Outcome(desk.look().get());
    Button stop = Widgets.styled(Widgets.button("Stop", desk.errands()::stopReading), "small");
    stop.setId("import-stop");
    bar.setAccessibleText("Progress");
    status = Widgets.styled(new HBox(bar, progress, stop), "row");
    ticks.setCycleCount(Animation.INDEFINITE);

    initOwner(owner);
    setTitle(reader.source().name());
    setResizable(true);
    getDialogPane().setStyle(owner.getScene().getRoot().getStyle());
    getDialogPane().getStylesheets().add(Resources.url("style/import.css").toString());
    getDialogPane().getButtonTypes().addAll(USE, ButtonType.CANCEL);
    getDialogPane().lookupButton(USE).setId("import-use");
    getDialogPane().lookupButton(ButtonType.CANCEL).setId("import-cancel");
    // Enter picks an item in a searchable list, and must not close the dialog too.
    ((Button) getDialogPane().lookupButton(USE)).setDefaultButton(false);
    getDialogPane().lookupButton(USE).getStyleClass().add("accent");
    VBox left = Widgets.styled(new VBox(offers, Widgets.growing(columns)), "choices");
    VBox right = Widgets.growing(new VBox(Widgets.growing(outcome), status));
    HBox content = Widgets.styled(new HBox(left, right), "import");
    content.setMaxSize(owner.getWidth() - 60, owner.getHeight() - 130);
    getDialogPane().setContent(content);
    setOnHidden(
        event -> {
          ticks.stop();
          desk.errands().stopReading();
          if (USE.equals(getResult())) {
            preview.settings().ifPresent(use);
          }
        });
    showPreview();
  }

  private void choose(String choice) {
    desk.attempt(() -> read(asked.withTyped(table.choice(), choice)));
  }

  private void correct(String corrections) {
    desk.attempt(() -> read(asked.withTyped(table.columns(), corrections)));
  }

  private void read(Settings settings) {
    desk.errands().stopReading();
    asked = settings;
    getDialogPane().lookupButton(USE).setDisable(true);
    TableImport.Preview before = preview;
    desk.errands()
        .run(
            work -> {
              try {
                return table.preview(reader, settings, work);
              } catch (BadInput e) {
                return TableImport.Preview.refused(before.understanding(), e);
              }
            },
            next -> {
              if (settings.equals(asked)) {
                shown = settings;
                preview = next;
                showPreview();
              }
            });
    ticks.playFromStart();
  }

  private void follow() {
    if (desk.errands().busy().get()) {
      Optional<Work.Progress> now = desk.errands().progress();
      status.setVisible(true);
      bar.setProgress(now.map(Work.Progress::share).orElse(0.0));
      progress.setText(now.map(Work.Progress::text).orElse("Reading…"));
    } else {
      // It was stopped, so the lists go back to what the picture shows.
      asked = shown;
      showPreview();
    }
  }

  private void showPreview() {
    ticks.stop();
    status.setVisible(false);
    offers.show(preview.understanding().offers());
    columns.show(preview, shown.get(table.columns()));
    outcome.show(preview);
    getDialogPane().lookupButton(USE).setDisable(preview.settings().isEmpty());
  }
}
