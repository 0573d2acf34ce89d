package org.fahan.ui.lessons;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.collections.FXCollections;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.StringConverter;
import org.controlsfx.control.CheckComboBox;
import org.fahan.explorer.StoredWork;
import org.fahan.files.AtomicFile;
import org.fahan.files.TextFiles;
import org.fahan.study.ChartSpec;
import org.fahan.study.Measure;
import org.fahan.study.Parameter;
import org.fahan.study.Settings;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.study.lesson.Lessons;
import org.fahan.study.lesson.StepDraft;
import org.fahan.study.scenario.Scenario;
import org.fahan.text.BadInput;
import org.fahan.text.Markup;
import org.fahan.ui.state.Desk;
import org.fahan.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/** Asks for the words of a step, and adds the present page and settings to a lesson file. */
public final class StepDialog extends Dialog<ButtonType> {
  private static final int CHOICES = 4;
  private static final int MOST_SLIDERS = 3;

  private final Desk desk;
  private final Scenario scenario;
  private final ObjectProperty<Optional<Path>> file;
  private final TextField lessonTitle = field("lesson-title", "The title of a new lesson");
  private final TextField title = field("title", "A few words");
  private final TextArea scene = Widgets.writing("What the student reads first", "", 2);
  private final TextField question = field("question", "What do you expect if…?");
  private final List<TextField> choices =
      IntStream.range(0, CHOICES).mapToObj(i -> field("choice-" + i, "Choice " + (i + 1))).toList();
  private final ToggleGroup right = new ToggleGroup();
  private final ComboBox<Optional<Measure<?>>> number;
  private final CheckBox reason = new CheckBox("Ask for a written reason");
  private final TextField task = field("task", "Drag … and watch …");
  private final TextArea explanation = Widgets.writing("The explanation", "", 3);
  private final ComboBox<Optional<ChartSpec<?>>> chart;
  private final CheckComboBox<Parameter<?>> sliders;
  private final CheckBox fromPin =
      new CheckBox("Start at the first pin; the present settings are the goal");
  private final Label refusal = Widgets.styled(new Label(), "danger");

  /** {@code file} is the lesson being written, which is remembered from one step to the next. */
  public StepDialog(Desk desk, ObjectProperty<Optional<Path>> file) {
    this.desk = desk;
    this.file = file;
    scenario = desk.workspace().scenario();
    Study<?> study = scenario.study();
    number =
        Widgets.choices(
            "A number to predict",
            optional(study.measures()),
            each -> each.map(Measure::name).orElse("No number"));
    chart =
        Widgets.choices(
            "Charts to show",
            optional(scenario.page().charts()),
            each -> each.map(ChartSpec::title).orElse("The whole page"));
    Stream.of(number, chart).forEach(box -> box.getSelectionModel().selectFirst());
    sliders =
        new CheckComboBox<>(
            FXCollections.observableArrayList(
                study.modelParameters(scenario.settings()).stream()
                    .filter(Parameter::canVary)
                    .toList()));
    sliders.setAccessibleText("Sliders to offer");
    sliders.setConverter(
        new StringConverter<>() {
          @Override
          public String toString(@Nullable Parameter<?> each) {
            return each == null ? "" : Markup.plain(each.description().title());
          }

          @Override
          public Parameter<?> fromString(String text) {
            return study.parameter(text);
          }
        });
    List<Parameter<?>> moved =
        study.differences(
            scenario.pinned().stream().findFirst().orElse(Settings.DEFAULTS), scenario.settings());
    (moved.isEmpty() ? desk.preferences().onStage(study, scenario.settings()) : moved)
        .stream()
            .filter(sliders.getItems()::contains)
            .limit(MOST_SLIDERS)
            .forEach(sliders.getCheckModel()::check);
    fromPin.setDisable(scenario.pinned().isEmpty());
    fromPin.setSelected(!fromPin.isDisable());
    fromPin.setWrapText(true);
    explanation.setId("step-explanation");
    scene.setId("step-scene");
    keepWords();
    refusal.setId("step-refusal");
    refusal.setWrapText(true);
    setTitle("Add this as a step");
    ButtonType add = new ButtonType("Add the step", ButtonBar.ButtonData.OK_DONE);
    getDialogPane().getButtonTypes().addAll(add, ButtonType.CANCEL);
    getDialogPane().setContent(new VBox(8, new HBox(20, asking(), telling()), refusal));
    // The dialog stays, with her words, unless the step was written.
    getDialogPane()
        .lookupButton(add)
        .addEventFilter(
            ActionEvent.ACTION,
            event -> {
              try {
                if (!write()) {
                  event.consume();
                }
              } catch (BadInput e) {
                refusal.setText(e.getMessage());
                event.consume();
              }
            });
  }

  /** Until the step is written, her words come back each time that the dialog opens. */
  private void keepWords() {
    StoredWork work = desk.workspace().explorer().work();
    Map<String, String> words = work.draft();
    for (TextInputControl field :
        Stream.concat(
                Stream.of(lessonTitle, title, scene, question, task, explanation), choices.stream())
            .toList()) {
      field.setText(words.getOrDefault(field.getId(), ""));
      field
          .textProperty()
          .subscribe(
              (before, now) -> {
                words.put(field.getId(), now);
                work.keepDraft(words);
              });
    }
  }

  private static <T> List<Optional<T>> optional(List<? extends T> items) {
    return Stream.concat(Stream.of(Optional.<T>empty()), items.stream().map(Optional::<T>of))
        .toList();
  }

  private static TextField field(String id, String prompt) {
    TextField field = new TextField();
    field.setId("step-" + id);
    field.setPromptText(prompt);
    field.setAccessibleText(prompt);
    return field;
  }

  private Node asking() {
    GridPane form = Widgets.styled(new GridPane(), "form", "step-form");
    Button other =
        Widgets.styled(
            Widgets.button(
                "",
                () ->
                    file.set(
                        file.get().isPresent()
                            ? Optional.empty()
                            : desk.files().toOpen("Add to a lesson", List.of("lesson", "txt")))),
            "small");
    other.setId("step-file");
    other
        .textProperty()
        .bind(file.map(chosen -> chosen.isPresent() ? "New lesson" : "Add to a file…"));
    lessonTitle.disableProperty().bind(file.map(Optional::isPresent));
    lessonTitle
        .promptTextProperty()
        .bind(file.map(chosen -> chosen.map(TextFiles::name).orElse("The title of a new lesson")));
    row(form, "Lesson", Widgets.styled(new HBox(Widgets.growing(lessonTitle), other), "row"));
    row(form, "Step", title);
    row(form, "Scene", scene);
    row(form, "Question", question);
    for (TextField choice : choices) {
      RadioButton mark =
          Widgets.named(new RadioButton("right"), choice.getPromptText() + " is the right one");
      mark.setId(choice.getId() + "-right");
      mark.setMinWidth(Region.USE_PREF_SIZE);
      mark.setToggleGroup(right);
      row(form, "", Widgets.styled(new HBox(Widgets.growing(choice), mark), "row"));
    }
    row(form, "Number", number);
    row(form, "", reason);
    return form;
  }

  private Node telling() {
    GridPane form = Widgets.styled(new GridPane(), "form", "step-form");
    MenuButton insert = Widgets.styled(new MenuButton("Insert a computed number"), "small");
    for (Measure<?> measure : scenario.study().measures()) {
      insert
          .getItems()
          .add(
              Widgets.item(
                  Markup.plain(measure.name()),
                  () ->
                      explanation.replaceSelection(
                          fromPin.isSelected()
                              ? "from {" + measure.id() + "} to {" + measure.id() + " with goal}"
                              : "{" + measure.id() + "}")));
    }
    row(form, "Show", chart);
    row(form, "Sliders", sliders);
    row(form, "", fromPin);
    row(form, "To try", task);
    row(form, "Explain", explanation);
    row(form, "", insert);
    return form;
  }

  private static void row(GridPane form, String name, Node control) {
    Label label = new Label(name);
    label.setMinWidth(Region.USE_PREF_SIZE);
    label.setLabelFor(control);
    form.addRow(form.getRowCount(), label, control);
  }

  private StepDraft draft() {
    if (title.getText().isBlank()) {
      throw new BadInput("Give the step a title.");
    }
    List<TextField> given = choices.stream().filter(each -> !each.getText().isBlank()).toList();
    int marked = right.getToggles().indexOf(right.getSelectedToggle());
    if (marked >= 0 && !given.contains(choices.get(marked))) {
      throw new BadInput("The choice that is marked as right is empty.");
    }
    boolean pinned = fromPin.isSelected();
    return new StepDraft(
        pinned ? scenario.with(scenario.study(), scenario.pinned().get(0)) : scenario,
        Optional.of(scenario.settings()).filter(goal -> pinned),
        chart.getValue(),
        List.copyOf(sliders.getCheckModel().getCheckedItems()),
        new StepDraft.Words(
            title.getText(), scene.getText(), task.getText(), explanation.getText()),
        new StepDraft.Question(
            question.getText(),
            given.stream().map(TextField::getText).toList(),
            marked < 0 ? -1 : given.indexOf(choices.get(marked)),
            number.getValue(),
            reason.isSelected()));
  }

  private boolean write() {
    Studies studies = desk.workspace().studies();
    String text =
        draft()
            .appendedTo(
                file.get().map(existing -> Lessons.open(existing, studies).text()).orElse(""),
                lessonTitle.getText(),
                studies);
    Optional<Path> target =
        file.get()
            .or(
                () ->
                    desk.files()
                        .toSave(
                            "Save the lesson",
                            LessonPages.fileName(lessonTitle.getText()),
                            List.of("lesson")));
    target.ifPresent(
        path -> {
          AtomicFile.writeText(path, out -> out.write(text));
          file.set(target);
          desk.workspace().explorer().work().keepDraft(Map.of());
          desk.preferences().addRecent(path);
          desk.tell(
              "Added the step to "
                  + path
                  + ". Set up the next one, or open the lesson from File ▸ Open recent.");
        });
    return target.isPresent();
  }
}
