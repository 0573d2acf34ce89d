package org.fahan.ui.lessons;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.fahan.explorer.LessonFlow;
import org.fahan.study.Work;
import org.fahan.study.lesson.Answer;
import org.fahan.study.lesson.Lesson;
import org.fahan.study.lesson.Lessons;
import org.fahan.study.lesson.Marking;
import org.fahan.study.lesson.Teller;
import org.fahan.study.lesson.Workbook;
import org.fahan.text.Markup;
import org.fahan.ui.state.Desk;
import org.fahan.ui.widgets.RichText;
import org.fahan.ui.widgets.Widgets;
import org.kordamp.ikonli.feather.Feather;

/**
 * The end of a lesson: each prediction and how it fared, the file to hand in, and the next lesson.
 */
final class RecapView implements LessonView {
  private final VBox story = Widgets.styled(new VBox(), "choices", "recap");
  private final VBox work = Widgets.styled(new VBox(), "try");
  private final TextField name;

  private final Runnable marking;

  RecapView(Desk desk, LessonFlow flow) {
    Workbook done = flow.book();
    boolean own = !flow.isHandIn();
    List<Lesson.Step> steps = done.lesson().steps();
    marking =
        desk.errands()
            .run(
                job ->
                    IntStream.range(0, steps.size())
                        .mapToObj(i -> line(i, steps.get(i), done.answers().get(i), own, job))
                        .toList(),
                lines -> {
                  for (int i = 0; i < lines.size(); i++) {
                    story.getChildren().add(new RichText(lines.get(i)));
                    String reason = done.answers().get(i).reason().strip();
                    if (!reason.isEmpty()) {
                      story
                          .getChildren()
                          .add(
                              Widgets.typed(
                                  (own ? "Your reason: " : "Reason: ") + reason, "text-muted"));
                    }
                  }
                },
                () -> {});
    name = Widgets.skinned(new TextField(done.student()));
    name.setId("lesson-student");
    if (!own) {
      Hyperlink adopt = new Hyperlink("This is my own work: go on with it");
      adopt.setId("lesson-adopt");
      adopt.setOnAction(event -> flow.adopt());
      work.getChildren().add(adopt);
      return;
    }
    name.textProperty().subscribe((before, now) -> flow.sign(now));
    TextField number = Widgets.skinned(new TextField(done.studentId()));
    number.setId("lesson-student-id");
    number.textProperty().subscribe((before, now) -> flow.signNumber(now));
    Label unsigned = Widgets.typed("", "whose");
    unsigned.setId("lesson-unsigned");
    Widgets.show(unsigned, false);
    Button save =
        Widgets.button(
            "Save to hand in…",
            Feather.DOWNLOAD,
            () -> {
              unsigned.setText(flow.unsigned());
              Widgets.show(unsigned, !flow.unsigned().isEmpty());
              Workbook whole = flow.book();
              if (unsigned.isVisible()) {
                name.requestFocus();
              } else {
                LessonPages.save(
                    desk,
                    "Save your work",
                    whole.lesson().title() + " " + whole.student(),
                    sheets -> sheets.handIn(whole));
              }
            });
    save.setId("lesson-hand-in");
    work.getChildren()
        .addAll(
            Widgets.labelled("Your name", name),
            Widgets.labelled("Your student number, if you have one", number),
            unsigned,
            Widgets.styled(save, "accent"));
    Lessons.after(done.lesson())
        .map(id -> Lessons.builtIn(id, desk.workspace().studies()))
        .ifPresent(
            lesson -> {
              Hyperlink link = new Hyperlink("Next lesson: " + Markup.plain(lesson.title()));
              link.setId("lesson-following");
              link.setWrapText(true);
              link.setOnAction(event -> flow.start(lesson));
              work.getChildren().add(link);
            });
  }

  private static String line(int index, Lesson.Step step, Answer answer, boolean own, Work<?> job) {
    Marking marked = new Teller(step, job.quiet()).markIfFinished(answer);
    String prediction = answer.prediction(step);
    return "**"
        + (index + 1)
        + ". "
        + step.title()
        + "**"
        + (prediction.isEmpty()
            ? ""
            : (own ? "\nYou said: " : "\nSaid: ")
                + prediction
                + (prediction.endsWith(".") ? "" : "."))
        + (marked.words().isEmpty() ? "" : "\n" + (own ? marked.words() : marked.ofAnother()));
  }

  @Override
  public Node story() {
    // Handing in comes first, or a long recap would push it out of view.
    return work;
  }

  @Override
  public Node work() {
    return story;
  }

  @Override
  public Optional<Node> firstControl() {
    return Optional.<Node>of(name).filter(field -> field.getParent() != null);
  }

  @Override
  public void leave() {
    marking.run();
  }
}
