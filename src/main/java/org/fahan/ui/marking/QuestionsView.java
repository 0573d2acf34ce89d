package org.fahan.ui.marking;

import java.util.stream.Collectors;
import javafx.scene.AccessibleRole;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.fahan.chart.paint.Look;
import org.fahan.chart.plot.AnswersChart;
import org.fahan.marks.Assignment;
import org.fahan.marks.Question;
import org.fahan.text.Numbers;
import org.fahan.ui.state.Desk;
import org.fahan.ui.widgets.RichText;
import org.fahan.ui.widgets.Widgets;
import org.jfree.chart.fx.ChartViewer;

/** One question at a time across the class: what they predicted, and their reasons by answer. */
final class QuestionsView extends VBox {
  private final Desk desk;
  private final boolean hidden;
  private final HBox body = Widgets.growing(new HBox(12));

  QuestionsView(Desk desk, Assignment assignment, boolean hidden) {
    this.desk = desk;
    this.hidden = hidden;
    getStyleClass().add("reading");
    RichText asked = new RichText("This lesson asks no question.", "step-title");
    ToggleGroup steps = new ToggleGroup();
    FlowPane row = Widgets.styled(new FlowPane(), "page-bar");
    for (Question question : assignment.questions()) {
      ToggleButton tab =
          Widgets.identified(
              Widgets.tab("Step " + (question.place() + 1)),
              "marks-step-" + (question.place() + 1));
      tab.setToggleGroup(steps);
      tab.selectedProperty()
          .subscribe(
              (before, chosen) -> {
                if (chosen) {
                  asked.set(question.title());
                  show(question);
                }
              });
      row.getChildren().add(tab);
    }
    body.setMinHeight(0);
    body.setPrefHeight(0);
    getChildren().addAll(row, asked, body);
    steps.getToggles().stream().findFirst().ifPresent(steps::selectToggle);
  }

  private void show(Question question) {
    VBox charts = Widgets.growing(new VBox(8));
    for (AnswersChart chart :
        question.charts(new Look(desk.look().get().dark(), 1.25 * desk.look().get().scale(), 1))) {
      ChartViewer viewer = new ChartViewer(chart.chart(), false);
      viewer.setOnContextMenuRequested(null);
      StackPane card = Widgets.growing(Widgets.styled(new StackPane(viewer), "chart-card"));
      card.setMinSize(0, 0);
      card.setPrefSize(0, 0);
      card.setAccessibleRole(AccessibleRole.IMAGE_VIEW);
      card.setAccessibleText(chart.summary());
      charts.getChildren().add(card);
    }
    VBox reasons = Widgets.identified(Widgets.styled(new VBox(), "script"), "marks-reasons");
    for (Question.Group group : question.groups()) {
      if (!group.reasons().isEmpty()) {
        reasons
            .getChildren()
            .addAll(
                Widgets.typed(
                    group.title() + ": " + Numbers.count(group.count(), "student"), "text-bold"),
                Widgets.typed(
                    group.reasons().stream()
                        .map(
                            reply ->
                                "“"
                                    + reply.answer().reason().strip()
                                    + "”"
                                    + (hidden ? "" : " — " + reply.student().name()))
                        .collect(Collectors.joining("\n")),
                    "lines"));
      }
    }
    body.getChildren().clear();
    if (!charts.getChildren().isEmpty()) {
      charts.prefWidthProperty().bind(widthProperty().multiply(0.2));
      body.getChildren().add(charts);
    }
    if (!reasons.getChildren().isEmpty()) {
      ScrollPane pane = Widgets.scrolling(reasons);
      pane.setPrefWidth(0);
      body.getChildren().add(pane);
    }
  }
}
