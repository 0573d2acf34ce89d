package org.fahan.ui.widgets;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.input.Clipboard;
import javafx.stage.Window;
import org.fahan.files.demography.TableChoice;
import org.fahan.files.demography.TableReader;
import org.fahan.files.tabular.TableFile;
import org.fahan.files.tabular.TableSource;
import org.fahan.study.FileParameter;
import org.fahan.study.Settings;
import org.fahan.study.Study;
import org.fahan.study.TableImport;
import org.fahan.text.BadInput;
import org.fahan.text.Markup;
import org.fahan.ui.importing.ImportDialog;
import org.fahan.ui.state.Desk;
import org.kordamp.ikonli.feather.Feather;

/** A user's own table: opened, pasted or dropped. One that is refused changes nothing. */
final class FileControl extends ParameterControl {
  private static final String PASTED = "pasted table";

  private final Desk desk;
  private final Study<?> study;
  private final FileParameter<?> file;
  private final Label name = new Label();
  private final Button remove;
  private final Button review =
      Widgets.styled(Widgets.button("", Feather.SLIDERS, this::review), "small", "flat");
  private Optional<Opened> opened = Optional.empty();

  /** A file that was opened here, and what was stored of it. */
  private record Opened(TableReader reader, Optional<?> stored) {}

  FileControl(Desk desk, Study<?> study, FileParameter<?> file) {
    super(desk, file);
    this.desk = desk;
    this.study = study;
    this.file = file;
    String title = Markup.plain(file.description().name());
    Button open =
        Widgets.button("Open…", () -> desk.files().toOpen(title, List.of()).ifPresent(this::open));
    Button paste = Widgets.button("Paste", this::paste);
    open.setId(file.id());
    open.setAccessibleText("Open " + title);
    paste.setId(file.id() + "-paste");
    paste.setAccessibleText("Paste " + title);
    remove =
        Widgets.icon(
            Feather.X, "Remove " + title, () -> desk.workspace().change(study, file::removedFrom));
    name.setMaxWidth(Double.MAX_VALUE);
    name.setMnemonicParsing(false);
    arrange(
        false,
        List.of(
            Widgets.styled(open, "small"),
            Widgets.styled(paste, "small"),
            Widgets.growing(name),
            remove));
    review.setId(file.id() + "-review");
    review.setMinWidth(0);
    review.setTooltip(new Tooltip("Choose again, or correct the columns"));
    if (file.importing().isPresent()) {
      getChildren().add(review);
    }
    Help.install(this, study, file, List.of(open, paste));
    FileDrops.accept(this, this::open);
  }

  private void open(Path path) {
    if (file.importing().isPresent()) {
      examine(table -> table.reader(TableFile.open(path)), file::removedFrom);
    } else {
      load(() -> Settings.DEFAULTS.withTyped(file, path.toAbsolutePath().toString()));
    }
  }

  private void paste() {
    String text = Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
    Supplier<String> pasted =
        () -> {
          if (text.isBlank()) {
            throw new BadInput(
                "The clipboard holds no text. Copy the table's cells, with their headings, first.");
          }
          return text;
        };
    if (file.importing().isPresent()) {
      examine(table -> table.reader(TableSource.of(PASTED, pasted.get())), file::removedFrom);
    } else {
      load(() -> Settings.DEFAULTS.withFile(file, PASTED, pasted.get()));
    }
  }

  private void load(Supplier<Settings> reading) {
    desk.errands()
        .run(
            work -> reading.get(),
            read -> desk.workspace().change(study, settings -> settings.withCopy(file, read)));
  }

  /**
   * The whole file is on offer again if it was opened here; a scenario has only its chosen place.
   */
  private void review() {
    desk.workspace()
        .scenario()
        .settings(study)
        .get(file)
        .ifPresent(
            stored -> {
              Optional<TableReader> whole =
                  opened
                      .filter(each -> each.stored().equals(Optional.of(stored)))
                      .map(Opened::reader);
              examine(
                  table ->
                      whole.orElseGet(
                          () -> table.reader(TableSource.of(stored.name(), stored.text()))),
                  settings -> settings);
            });
  }

  private void examine(Function<TableImport, TableReader> opening, UnaryOperator<Settings> start) {
    TableImport table = file.importing().orElseThrow();
    Window window = getScene().getWindow();
    Settings settings = start.apply(desk.workspace().scenario().settings(study));
    desk.errands()
        .run(
            work -> {
              TableReader reader = opening.apply(table);
              TableImport.Preview first = table.preview(reader, settings, work);
              if (first.understanding().columns().isEmpty()
                  && first.understanding().offers().isEmpty()) {
                // With nothing to choose or correct, a problem is simply a refusal.
                first.require();
              }
              return Map.entry(reader, first);
            },
            read ->
                new ImportDialog(
                        desk,
                        window,
                        table,
                        read.getKey(),
                        settings,
                        read.getValue(),
                        used -> use(table, read.getKey(), used))
                    .show());
  }

  private void use(TableImport table, TableReader reader, Settings used) {
    opened = Optional.of(new Opened(reader, used.get(file)));
    desk.workspace()
        .change(
            study,
            settings ->
                settings
                    .withCopy(file, used)
                    .withCopy(table.choice(), used)
                    .withCopy(table.columns(), used));
  }

  @Override
  void showValue(Settings settings) {
    boolean reviewable = settings.isSet(file) && file.importing().isPresent();
    String choice =
        file.importing().stream()
            .flatMap(table -> TableChoice.split(settings.get(table.choice())).stream())
            .map(term -> term.substring(term.indexOf('=') + 1))
            .collect(Collectors.joining(", "));
    name.setText(settings.shown(file));
    review.setText(choice.isEmpty() ? "Check the columns…" : choice + "…");
    Widgets.show(review, reviewable);
    Widgets.show(remove, settings.isSet(file));
    // A table that only adds to another stays out of sight until that one is open.
    Predicate<Settings> applies = file.description().applies();
    Widgets.show(
        this,
        file.importing().isEmpty()
            || settings.isSet(file)
            || applies.test(settings)
            || applies.test(Settings.DEFAULTS));
  }
}
