package org.fahan.ui;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.scene.Group;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.fahan.explorer.Explorer;
import org.fahan.explorer.Writing;
import org.fahan.files.TextFiles;
import org.fahan.study.Paper;
import org.fahan.study.lesson.Lesson;
import org.fahan.text.Glossary;
import org.fahan.text.Resources;
import org.fahan.ui.lessons.LessonPages;
import org.fahan.ui.lessons.LessonPanel;
import org.fahan.ui.pages.PageView;
import org.fahan.ui.state.Desk;
import org.fahan.ui.state.Preferences;
import org.fahan.ui.state.Workspace;
import org.fahan.ui.widgets.RichText;
import org.fahan.ui.widgets.SeedControl;
import org.fahan.ui.widgets.Widgets;

/** The menu bar. Its accelerators work on the stage too, where it is hidden. */
final class Menus extends MenuBar {
  private static final List<List<String>> OTHER_KEYS =
      List.of(
          List.of("Tab, Shift+Tab", "Next or previous control"),
          List.of("F10", "The menus"),
          List.of("← →", "Move a slider one step, or read a chart"),
          List.of("Shift+arrows", "Pan a chart"),
          List.of("B or .", "Blank the stage"),
          List.of("Page Up, Page Down", "Step a lesson or the stage; else a slider, by ten"),
          List.of("Home, End", "Move a slider to its end"),
          List.of("Space", "Play or pause a slider, or time"),
          List.of("Enter", "Enlarge or restore a chart"),
          List.of("L", "Log scale of a chart"),
          List.of(KeyCombination.valueOf("Shortcut+C").getDisplayText(), "Copy a chart"),
          List.of("Esc", "Close, restore or stop"));

  private final Desk desk;
  private final Dialogs dialogs;

  /** The parts of the window that the menus act on. */
  record Parts(
      Documents documents,
      Exports exports,
      TopBar top,
      PageView pages,
      LessonPanel lessons,
      Teaching teaching,
      BooleanProperty home,
      BooleanProperty projector,
      Supplier<List<MenuItem>> lessonItems,
      Runnable nextRegion,
      Runnable quit,
      Consumer<Path> browse) {}

  Menus(Desk desk, Dialogs dialogs, Parts parts) {
    this.desk = desk;
    this.dialogs = dialogs;
    Menu help =
        new Menu(
            "_Help",
            null,
            item("Glossary", "", this::glossary),
            item("Keyboard shortcuts", "F1", this::listShortcuts),
            item("Reproduce the papers…", "", () -> parts.documents().reproduce(parts.browse())),
            item("About Fahan", "", this::about));
    getMenus().addAll(file(parts), edit(parts), view(parts), lessons(parts), help);
    // Only a Mac has one.
    setUseSystemMenuBar(true);
  }

  private MenuItem item(String text, String keys, Runnable action) {
    return keyed(
        Widgets.item(
            text,
            () -> {
              // A shortcut leaves the focus in a field, whose text would not have been taken.
              if (Typing.finish(getScene(), desk) || !text.startsWith("Save")) {
                desk.attempt(action);
              }
            }),
        keys);
  }

  private static MenuItem keyed(MenuItem item, String keys) {
    item.setAccelerator(keys.isEmpty() ? null : KeyCombination.valueOf(keys));
    return item;
  }

  private static MenuItem check(String text, String keys, BooleanProperty value) {
    CheckMenuItem item = new CheckMenuItem(text);
    item.selectedProperty().bindBidirectional(value);
    return keyed(item, keys);
  }

  private Menu file(Parts parts) {
    Documents documents = parts.documents();
    Menu recent = new Menu("Open recent");
    Runnable list =
        () -> {
          recent
              .getItems()
              .setAll(
                  desk.preferences().recent().stream()
                      .map(path -> item(path, "", () -> documents.open(TextFiles.path(path))))
                      .toList());
          recent.setDisable(recent.getItems().isEmpty());
        };
    desk.preferences().recent().subscribe(list);
    list.run();
    return new Menu(
        "_File",
        null,
        item("Open a scenario or figure…", "Shortcut+O", documents::open),
        recent,
        item("Earlier work…", "", () -> dialogs.show(new EarlierWorkDialog(desk))),
        saving(parts, "", "Shortcut+S", documents::save),
        saving(parts, " as…", "Shortcut+Shift+S", documents::saveAs),
        new SeparatorMenuItem(),
        item(
            "Export…",
            "Shortcut+E",
            () -> parts.exports().ask(Optional.empty(), ExportDialog.Kind.PNG)),
        new SeparatorMenuItem(),
        item("Quit", "Shortcut+Q", parts.quit()));
  }

  private MenuItem saving(Parts parts, String ending, String keys, Runnable action) {
    MenuItem item = item("Save", keys, action);
    parts
        .teaching()
        .screen()
        .subscribe(
            screen ->
                item.setText(
                    "Save the " + (parts.teaching().isEditing() ? "lesson" : "scenario") + ending));
    return item;
  }

  private Menu edit(Parts parts) {
    Workspace workspace = desk.workspace();
    Teaching teaching = parts.teaching();
    Explorer explorer = workspace.explorer();
    Writing writing = explorer.writing();
    MenuItem undo =
        item(
            "Undo",
            "Shortcut+Z",
            () ->
                (teaching.isEditing() ? (Runnable) writing::undo : (Runnable) explorer::undo)
                    .run());
    MenuItem redo =
        item(
            "Redo",
            System.getProperty("os.name").startsWith("Mac") ? "Shortcut+Shift+Z" : "Shortcut+Y",
            () ->
                (teaching.isEditing() ? (Runnable) writing::redo : (Runnable) explorer::redo)
                    .run());
    Runnable follow =
        () -> {
          undo.setDisable(
              teaching.isMarking()
                  || !(teaching.isEditing() ? writing.canUndo() : explorer.canUndo()));
          redo.setDisable(
              teaching.isMarking()
                  || !(teaching.isEditing() ? writing.canRedo() : explorer.canRedo()));
        };
    Stream.of(workspace.changes(), teaching.screen())
        .forEach(each -> each.subscribe(now -> follow.run()));
    return new Menu(
        "_Edit",
        null,
        undo,
        redo,
        new SeparatorMenuItem(),
        item("Reset", "Shortcut+R", workspace.explorer()::reset),
        item("Pin or unpin", "Shortcut+P", workspace.explorer()::pinOrUnpin),
        item("New seed", "Shortcut+N", () -> SeedControl.reseed(workspace)),
        new SeparatorMenuItem(),
        item(
            "Copy the page as a picture",
            "Shortcut+Shift+C",
            () -> parts.exports().copy(Optional.empty())));
  }

  private Menu view(Parts parts) {
    Menu menu =
        new Menu("_View", null, item("Start screen", "Alt+Home", () -> parts.home().set(true)));
    for (int i = 0; i < parts.top().tabCount(); i++) {
      int tab = i;
      menu.getItems()
          .add(
              item(
                  parts.top().tabTitle(tab),
                  tab < 9 ? "Shortcut+" + (tab + 1) : "",
                  () -> {
                    parts.teaching().hide();
                    parts.top().show(tab);
                  }));
    }
    Preferences preferences = desk.preferences();
    menu.getItems()
        .addAll(
            item("Next page", "Shortcut+Page Down", () -> parts.pages().turn(1)),
            item("Previous page", "Shortcut+Page Up", () -> parts.pages().turn(-1)),
            item("Find a chart…", "Shortcut+F", () -> dialogs.show(new FindDialog(desk))),
            item("Go to sliders, charts or tabs", "F6", parts.nextRegion()),
            new SeparatorMenuItem(),
            check("Show everything", "Shortcut+Shift+E", preferences.everything()),
            check("Stage, for a projector", "F5", parts.projector()),
            check("Motion", "", preferences.motion()),
            check("Dark theme", "Shortcut+D", preferences.dark()),
            item("Larger text", "Shortcut+Equals", () -> preferences.stepTextSize(1)),
            item("Smaller text", "Shortcut+Minus", () -> preferences.stepTextSize(-1)),
            item("Usual text size", "Shortcut+0", () -> preferences.textSize().set(1)));
    return menu;
  }

  private Menu lessons(Parts parts) {
    Writing writing = desk.workspace().explorer().writing();
    Supplier<Lesson> open = () -> parts.lessons().lesson().orElseThrow();
    MenuItem edit =
        item(
            "Edit this lesson",
            "",
            () -> {
              if (desk.workspace().explorer().lessons().isPreview()) {
                writing.resume();
              } else {
                parts.teaching().files().edit(open.get());
              }
            });
    Menu handOut =
        new Menu(
            "Hand out this lesson", null, LessonPages.items(desk, open).toArray(MenuItem[]::new));
    Stream.of(edit, handOut)
        .forEach(each -> each.disableProperty().bind(parts.lessons().visibleProperty().not()));
    Menu menu =
        new Menu(
            "_Lessons",
            null,
            new SeparatorMenuItem(),
            item("Open a lesson…", "", parts.documents()::openLesson),
            item("Write a lesson", "", writing::resume),
            item("Add this view as a step", "Shortcut+L", writing::addShown),
            edit,
            handOut,
            new SeparatorMenuItem(),
            item("Mark hand-ins", "", () -> parts.teaching().mark(List.of())),
            item("Paste a student's work", "", parts.documents()::pasteHandIn));
    // Read when first shown, which shortens the start.
    menu.setOnShowing(
        event -> {
          menu.setOnShowing(null);
          menu.getItems().addAll(0, parts.lessonItems().get());
        });
    return menu;
  }

  private void glossary() {
    VBox terms = Widgets.styled(new VBox(), "glossary");
    Glossary.all().stream()
        .sorted(Comparator.comparing(Glossary.Term::name, String.CASE_INSENSITIVE_ORDER))
        .forEach(
            term ->
                terms
                    .getChildren()
                    .add(new RichText("**" + term.name() + "**   " + term.meaning())));
    dialogs.inform("Glossary", Widgets.styled(Widgets.scrolling(terms), "glossary-pane"));
  }

  private void listShortcuts() {
    List<List<String>> keys = new ArrayList<>(OTHER_KEYS);
    getMenus().stream()
        .flatMap(menu -> menu.getItems().stream())
        .filter(item -> item.getAccelerator() != null)
        .forEach(
            item ->
                keys.add(
                    List.of(
                        item.getAccelerator().getDisplayText(), item.getText().replace("…", ""))));
    GridPane grid = Widgets.styled(new GridPane(), "shortcuts");
    int rows = (keys.size() + 1) / 2;
    for (int i = 0; i < keys.size(); i++) {
      grid.add(Widgets.styled(new Label(keys.get(i).get(0)), "text-bold"), i / rows * 2, i % rows);
      grid.add(new Label(keys.get(i).get(1)), i / rows * 2 + 1, i % rows);
    }
    dialogs.inform("Keyboard shortcuts", grid);
  }

  private void about() {
    String papers =
        desk.workspace().studies().all().stream()
            .flatMap(study -> study.papers().stream())
            .map(Paper::citation)
            .distinct()
            .collect(Collectors.joining("\n\n"));
    dialogs.inform(
        "About Fahan",
        new Group(
            new RichText(
                "**Fahan "
                    + Resources.version()
                    + "** explores how marriage rules, herds and mortality shape populations. "
                    + "It is free software under the MIT licence, and implements these papers:\n\n"
                    + papers,
                "credits")));
  }
}
