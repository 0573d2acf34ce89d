package org.fahan.ui.writing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.fahan.explorer.Writing;
import org.fahan.study.ChartSpec;
import org.fahan.study.Measure;
import org.fahan.study.Parameter;
import org.fahan.study.lesson.Lesson;
import org.fahan.study.lesson.LessonDraft;
import org.fahan.text.Markup;
import org.fahan.ui.state.Desk;
import org.fahan.ui.widgets.RichText;
import org.fahan.ui.widgets.Widgets;
import org.fahan.web.wire.Contents;
import org.kordamp.ikonli.feather.Feather;

/**
 * The fields of one step, in the order in which a student meets them. Each writes to the lesson as
 * it changes.
 */
final class StepForm extends GridPane {
  private final Desk desk;
  private final Writing writing;
  private final int at;
  private final int turn;
  private final Lesson.Step step;
  private final VBox choices = Widgets.styled(new VBox(), "members");
  private final List<TextField> options = new ArrayList<>();
  private final List<CheckBox> rights = new ArrayList<>();

  StepForm(Desk desk, StepCheck check) {
    this.desk = desk;
    writing = desk.workspace().explorer().writing();
    at = writing.step();
    turn = writing.turns();
    step = writing.draft().outline(at);
    getStyleClass().add("step-form");
    for (int i = 0; i < 2; i++) {
      ColumnConstraints half = new ColumnConstraints();
      half.setPercentWidth(50);
      getColumnConstraints().add(half);
    }
    addRow(0, asking(check), telling());
  }

  /** A field that is no longer on show, as after an Undo, writes nothing. */
  private void write(Object field, UnaryOperator<LessonDraft> change) {
    if (turn == writing.turns()) {
      desk.attempt(() -> writing.type(field, change));
    }
  }

  private TextInputControl words(LessonDraft.Field field, String prompt, int rows) {
    String text = writing.draft().words(at, field);
    TextInputControl control =
        rows == 1 ? Widgets.skinned(new TextField(text)) : Widgets.writing(prompt, text, rows);
    control.setId("step-" + field.name().toLowerCase(Locale.ROOT));
    control.setPromptText(prompt);
    control
        .textProperty()
        .subscribe((before, now) -> write(field, draft -> draft.with(at, field, now)));
    return control;
  }

  private Node asking(StepCheck check) {
    step.choices().forEach(this::addChoice);
    do {
      addChoice("");
    } while (options.size() < 2);
    return column(
        Widgets.labelled(
            "Step " + (at + 1) + ": its title", words(LessonDraft.Field.TITLE, "A few words", 1)),
        Widgets.labelled(
            "Scene", words(LessonDraft.Field.SCENE, "What the student reads first", 3)),
        Widgets.labelled(
            "Question", words(LessonDraft.Field.QUESTION, "What do you expect if…?", 2)),
        Widgets.labelled("Choices", choices),
        Widgets.labelled("A number to predict", number(check)),
        Widgets.labelled(
            "Ask for a reason",
            words(LessonDraft.Field.REASON, "Such as “Why?”. Leave it empty to ask for none", 1)));
  }

  private static VBox column(Node... parts) {
    return Widgets.styled(new VBox(parts), "fields");
  }

  private void addChoice(String text) {
    int index = options.size();
    if (index == LessonDraft.MOST_CHOICES) {
      return;
    }
    TextField option =
        Widgets.identified(Widgets.skinned(new TextField(text)), "step-choice-" + index);
    option.setAccessibleText("Choice " + Lesson.Step.letter(index));
    option.setPromptText("Another choice");
    CheckBox right = Widgets.identified(new CheckBox("right"), option.getId() + "-right");
    right.setAccessibleText(option.getAccessibleText() + " is the right one");
    right.setMinWidth(USE_PREF_SIZE);
    right.setSelected(!text.isEmpty() && index == step.answer());
    right.disableProperty().bind(option.textProperty().map(String::isBlank));
    right.setOnAction(
        event -> {
          rights.forEach(other -> other.setSelected(other.equals(right) && right.isSelected()));
          writeChoices(right);
        });
    option
        .textProperty()
        .subscribe(
            (before, now) -> {
              writeChoices(option);
              if (index == options.size() - 1) {
                addChoice("");
              }
            });
    options.add(option);
    rights.add(right);
    choices.getChildren().add(Widgets.row(Widgets.growing(option), right));
  }

  private void writeChoices(Node field) {
    int right =
        IntStream.range(0, rights.size())
            .filter(i -> rights.get(i).isSelected())
            .findFirst()
            .orElse(-1);
    write(
        field,
        draft -> draft.withChoices(at, options.stream().map(TextField::getText).toList(), right));
  }

  private <T> ComboBox<T> list(
      String id,
      List<T> items,
      T chosen,
      Function<T, String> name,
      BiFunction<LessonDraft, T, LessonDraft> change) {
    ComboBox<T> box = Widgets.identified(Widgets.choices(id, items, name), "step-" + id);
    box.setValue(chosen);
    box.setMaxWidth(Double.MAX_VALUE);
    box.setPrefWidth(0);
    box.valueProperty().subscribe((before, now) -> write(box, draft -> change.apply(draft, now)));
    return Widgets.growing(box);
  }

  private static <T> List<Optional<T>> optional(List<? extends T> items) {
    return Stream.concat(Stream.of(Optional.<T>empty()), items.stream().map(Optional::<T>of))
        .toList();
  }

  private Node number(StepCheck check) {
    ComboBox<Optional<Measure<?>>> measure =
        list(
            "number",
            optional(step.study().measures()),
            writing.draft().measure(at),
            each -> each.map(Measure::name).orElse("None"),
            (draft, each) -> draft.asking(at, each));
    measure.setAccessibleText("A number to predict");
    TextField within =
        Widgets.styled(
            Widgets.identified(
                Widgets.skinned(new TextField(writing.draft().tolerance(at))), "step-within"),
            "entry");
    within.setAccessibleText("Its tolerance");
    within
        .textProperty()
        .subscribe((before, now) -> write(measure, draft -> draft.within(at, now)));
    Label unit = new Label();
    HBox tolerance = Widgets.row(new Label("give or take"), within, unit);
    tolerance.setMinWidth(USE_PREF_SIZE);
    measure
        .valueProperty()
        .subscribe(
            each -> {
              Widgets.show(tolerance, each.isPresent());
              unit.setText(
                  each.filter(chosen -> chosen.format().isPercent()).isPresent() ? "points" : "");
            });
    measure
        .valueProperty()
        .subscribe(
            (before, now) -> {
              within.clear();
              check.suggest(
                  usual -> {
                    if (within.getText().isEmpty() && measure.getValue().equals(now)) {
                      within.setText(usual);
                    }
                  });
            });
    return Widgets.row(measure, tolerance);
  }

  private Node end(Writing.End end, String words, Node... more) {
    Button set =
        Widgets.styled(Widgets.button("Set…", () -> desk.attempt(() -> writing.set(end))), "small");
    set.setId("step-" + end.name().toLowerCase(Locale.ROOT));
    set.setAccessibleText("Set the " + end.name().toLowerCase(Locale.ROOT));
    HBox row = Widgets.row(Widgets.growing(new RichText(words)), set);
    row.getChildren().addAll(more);
    return Widgets.styled(row, "guest");
  }

  private Node telling() {
    Button drop =
        Widgets.identified(
            Widgets.icon(Feather.X, "Remove the goal", writing::dropGoal), "step-no-goal");
    Widgets.show(drop, step.goal().isPresent());
    TextInputControl explanation =
        words(LessonDraft.Field.EXPLANATION, "What happened, and why", 4);
    MenuButton insert =
        Widgets.menu(
            "step-insert",
            "Insert a computed number",
            () ->
                step.study().measures().stream()
                    .map(
                        measure ->
                            Widgets.item(
                                Markup.plain(measure.name()), () -> insert(explanation, measure)))
                    .toList());
    VBox fields =
        column(
            Widgets.labelled("It starts at", end(Writing.End.START, writing.start())),
            Widgets.labelled(
                "Its goal",
                end(
                    Writing.End.GOAL,
                    step.goal().isPresent() ? writing.goal() : "None: the step stays at its start",
                    drop)),
            Widgets.row(Widgets.growing(glimpse()), Widgets.growing(charts())),
            Widgets.labelled("Sliders to try", sliders()),
            Widgets.labelled("What to try", words(LessonDraft.Field.TASK, "Drag … and watch …", 2)),
            Widgets.labelled("Explanation", explanation),
            insert);
    if (!writing.draft().claims(at).isEmpty()) {
      TextArea claims =
          Widgets.identified(
              Widgets.writing("Claims", writing.draft().claims(at), 2), "step-claims");
      claims
          .textProperty()
          .subscribe((before, now) -> write(claims, draft -> draft.withClaims(at, now)));
      fields.getChildren().add(Widgets.labelled("Claims that Fahan checks, one to a line", claims));
    }
    return fields;
  }

  private void insert(TextInputControl field, Measure<?> measure) {
    String start = "{" + measure.id() + "}";
    field.replaceSelection(
        step.goal().isPresent() ? "from " + start + " to {" + measure.id() + " with goal}" : start);
    field.requestFocus();
  }

  private Node glimpse() {
    return Widgets.labelled(
        "Shown while predicting",
        list(
            "glimpse",
            Lesson.Glimpse.of(step.page()),
            step.glimpse(),
            each ->
                each.everything()
                    ? "Everything"
                    : each.chart().map(ChartSpec::title).orElse("Only the question"),
            (draft, each) -> draft.withGlimpse(at, each)));
  }

  private Node charts() {
    return Widgets.labelled(
        "Shown after that",
        list(
            "chart",
            StepForm.<ChartSpec<?>>optional(step.page().charts()),
            step.chart(),
            each -> each.map(ChartSpec::title).orElse("The whole page"),
            (draft, each) -> draft.withChart(at, each)));
  }

  private Node sliders() {
    List<Parameter<?>> chosen = new ArrayList<>(step.sliders());
    MenuButton menu = Widgets.identified(new MenuButton(), "step-sliders");
    menu.setMnemonicParsing(false);
    menu.setMaxWidth(Double.MAX_VALUE);
    Runnable name =
        () ->
            menu.setText(
                chosen.isEmpty()
                    ? "None"
                    : chosen.stream()
                        .map(each -> Markup.plain(each.at(step.start()).description().title()))
                        .collect(Collectors.joining(", ")));
    name.run();
    return Widgets.filling(
        menu,
        () ->
            Contents.slidersOnOffer(step.opening()).stream()
                .<MenuItem>map(
                    each -> {
                      CheckMenuItem item =
                          new CheckMenuItem(Markup.plain(each.description().title()));
                      item.setMnemonicParsing(false);
                      item.setSelected(
                          chosen.stream().anyMatch(other -> other.id().equals(each.id())));
                      item.setOnAction(
                          event -> {
                            if (!chosen.removeIf(other -> other.id().equals(each.id()))) {
                              chosen.add(each);
                            }
                            write(item, draft -> draft.withSliders(at, chosen));
                            name.run();
                          });
                      return item;
                    })
                .toList());
  }
}
