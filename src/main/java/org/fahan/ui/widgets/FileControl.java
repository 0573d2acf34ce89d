package org.fahan.ui.widgets;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import org.fahan.study.FileParameter;
import org.fahan.study.Settings;
import org.fahan.study.Study;
import org.fahan.text.BadInput;
import org.fahan.text.Markup;
import org.fahan.ui.state.Desk;
import org.kordamp.ikonli.feather.Feather;

/** A user's own table: opened, pasted or dropped. One that is refused changes nothing. */
final class FileControl extends ParameterControl {
  private final Desk desk;
  private final Study<?> study;
  private final FileParameter<?> file;
  private final Label name = new Label();
  private final Button remove;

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
            Feather.X,
            "Remove " + title,
            () -> desk.workspace().change(study, settings -> settings.without(file)));
    name.setMaxWidth(Double.MAX_VALUE);
    name.setMnemonicParsing(false);
    arrange(
        false,
        List.of(
            Widgets.styled(open, "small"),
            Widgets.styled(paste, "small"),
            Widgets.growing(name),
            remove));
    Help.install(this, study, file, List.of(open, paste));
    FileDrops.accept(this, this::open);
  }

  private void open(Path path) {
    load(() -> Settings.DEFAULTS.withTyped(file, path.toAbsolutePath().toString()));
  }

  private void paste() {
    String text = Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
    load(
        () -> {
          if (text.isBlank()) {
            throw new BadInput(
                "The clipboard holds no text. Copy the table's cells, with their headings, first.");
          }
          return Settings.DEFAULTS.withFile(file, "pasted table", text);
        });
  }

  private void load(Supplier<Settings> reading) {
    desk.errands()
        .run(
            work -> reading.get(),
            read -> desk.workspace().change(study, settings -> settings.withCopy(file, read)));
  }

  @Override
  void showValue(Settings settings) {
    name.setText(settings.shown(file));
    Widgets.show(remove, settings.isSet(file));
  }
}
