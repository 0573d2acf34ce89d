package org.fahan.ui;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.fahan.study.ChartSpec;
import org.fahan.study.Parameter;
import org.fahan.study.Quantity;
import org.fahan.study.Studies;
import org.fahan.study.lesson.Lesson;
import org.fahan.study.lesson.Lessons;
import org.fahan.study.scenario.Scenario;
import org.fahan.text.BadInput;
import org.fahan.text.Markup;
import org.fahan.ui.state.Desk;
import org.fahan.ui.widgets.Widgets;
import org.fahan.web.CoursePackage;
import org.fahan.web.WebPage;
import org.fahan.web.wire.Contents;

/** Asks what goes into a web page, and says what of the teacher's own goes with it. */
final class WebDialog extends Dialog<ButtonType> {
  private static final int USUAL_SLIDERS = 3;
  private static final double WIDTH = 520;

  private final Scenario scenario;
  private final boolean course;
  private final ToggleGroup scopes = new ToggleGroup();
  private final RadioButton explorer =
      scope("explorer", "The whole explorer, with every tab and built-in lesson");
  private final RadioButton oneChart = scope("chart", "One chart of this page, with a few sliders");
  private final RadioButton oneLesson =
      scope("lesson", "A lesson, which ends in a file to hand in");
  private final CheckBox start = new CheckBox("Open on the Start screen, not on this page");
  private final ComboBox<ChartSpec<?>> chart;
  private final ComboBox<Lesson> lesson;
  private final Map<Parameter<?>, CheckBox> sliders = new LinkedHashMap<>();
  private final TextField heading = Widgets.skinned(new TextField());
  private final Label remark = new Label();
  private final ButtonType save = new ButtonType("Save…", ButtonBar.ButtonData.OK_DONE);

  /** {@code open} is the lesson in the window, which may be the teacher's own. */
  WebDialog(Desk desk, Optional<Lesson> open, boolean course, Consumer<Contents> export) {
    this.course = course;
    scenario = desk.viewed();
    Studies studies = desk.workspace().studies();
    chart = Widgets.choices("Chart", scenario.page().charts(), ChartSpec::title);
    chart.getSelectionModel().selectFirst();
    lesson =
        Widgets.choices(
            "Lesson",
            Stream.concat(
                    open.stream(),
                    Lessons.ids().stream()
                        .map(id -> Lessons.builtIn(id, studies))
                        .filter(
                            each ->
                                open.filter(shown -> shown.text().equals(each.text())).isEmpty()))
                .toList(),
            Lesson::title);
    lesson.getSelectionModel().selectFirst();
    List<Parameter<?>> offered = Contents.slidersOnOffer(scenario);
    List<Parameter<?>> usual =
        offered.stream().filter(Quantity.class::isInstance).limit(USUAL_SLIDERS).toList();
    for (Parameter<?> each : offered) {
      CheckBox box = new CheckBox(Markup.plain(each.description().title()));
      box.setId("web-slider-" + each.id());
      box.setMnemonicParsing(false);
      box.setSelected(usual.contains(each));
      box.selectedProperty().subscribe((before, now) -> follow());
      sliders.put(each, box);
    }
    setTitle(course ? "Export for a course system" : "Export a web page");
    getDialogPane().getButtonTypes().addAll(save, ButtonType.CANCEL);
    getDialogPane().setContent(form());
    oneChart.setDisable(scenario.page().charts().isEmpty());
    (open.isPresent() || course ? oneLesson : explorer).setSelected(true);
    Stream.of(scopes.selectedToggleProperty(), chart.valueProperty(), lesson.valueProperty())
        .forEach(each -> each.subscribe((before, now) -> follow()));
    resultProperty()
        .subscribe(
            (before, pressed) -> {
              if (save.equals(pressed)) {
                Platform.runLater(
                    () -> desk.attempt(() -> export.accept(contents(heading.getText()))));
              }
            });
    follow();
  }

  private RadioButton scope(String id, String words) {
    RadioButton button = new RadioButton(words);
    button.setId("web-" + id);
    button.setToggleGroup(scopes);
    return button;
  }

  private Node form() {
    VBox boxes = new VBox(6, sliders.values().toArray(Node[]::new));
    boxes.setPadding(new Insets(4));
    ScrollPane list = Widgets.scrolling(boxes);
    list.setPrefHeight(130);
    start.setId("web-start");
    chart.setId("web-which-chart");
    lesson.setId("web-which-lesson");
    heading.setId("web-title");
    remark.setId("web-remark");
    remark.setWrapText(true);
    remark.setMinHeight(128);
    remark.setAlignment(Pos.TOP_LEFT);
    Stream.of(chart, lesson).forEach(each -> each.setMaxWidth(Double.MAX_VALUE));
    Label title = new Label("Title");
    title.setLabelFor(heading);
    VBox form =
        new VBox(
            10,
            explorer,
            under(explorer, start),
            oneChart,
            under(oneChart, chart, list),
            oneLesson,
            under(oneLesson, lesson),
            Widgets.styled(new HBox(title, Widgets.growing(heading)), "row"),
            remark);
    if (course) {
      form.getChildren().set(0, Widgets.labelled("Lesson", lesson));
      form.getChildren().remove(1, 6);
    }
    form.setPrefWidth(WIDTH);
    return form;
  }

  private static Node under(RadioButton scope, Node... parts) {
    VBox box = new VBox(6, parts);
    box.setPadding(new Insets(0, 0, 0, 26));
    box.disableProperty().bind(scope.selectedProperty().not());
    return box;
  }

  private Contents contents(String title) {
    if (oneLesson.isSelected()) {
      return Contents.of(title, lesson.getValue());
    }
    return new Contents(
        title,
        scenario,
        oneChart.isSelected()
            ? new Contents.OneChart(
                chart.getValue(),
                sliders.keySet().stream()
                    .filter(each -> requireNonNull(sliders.get(each)).isSelected())
                    .toList())
            : new Contents.Explorer(start.isSelected()));
  }

  private void follow() {
    boolean refused = false;
    try {
      Contents contents = contents("");
      heading.setPromptText(contents.heading());
      remark.setText(
          contents.disclosure() + "\n\n" + (course ? CoursePackage.ADVICE : WebPage.ADVICE));
    } catch (BadInput e) {
      refused = true;
      remark.setText(e.getMessage());
    }
    getDialogPane().lookupButton(save).setDisable(refused);
  }
}
