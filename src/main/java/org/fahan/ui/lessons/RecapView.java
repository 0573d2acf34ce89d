package org.fahan.ui.lessons;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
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

  RecapView(
      Desk desk,
      Supplier<Workbook> book,
      Consumer<Workbook> changed,
      Consumer<Lesson> start,
      Runnable again) {
    Workbook done = book.get();
    List<Lesson.Step> steps = done.lesson().steps();
    desk.errands()
        .run(
            job ->
                IntStream.range(0, steps.size())
                    .mapToObj(i -> line(i, steps.get(i), done.answers().get(i), job))
                    .toList(),
            lines -> lines.forEach(line -> story.getChildren().add(new RichText(line))));
    name = new TextField(done.student());
    name.setId("lesson-student");
    name.setPromptText("Your name");
    name.setAccessibleText("Your name");
    name.textProperty().subscribe((before, now) -> changed.accept(book.get().by(now)));
    Button save =
        Widgets.button(
            "Save to hand in…",
            Feather.DOWNLOAD,
            () -> {
              Workbook whole = book.get();
              LessonPages.save(
                  desk,
                  "Save your work",
                  whole.lesson().title() + " " + whole.student(),
                  sheets -> sheets.handIn(whole));
            });
    save.setId("lesson-hand-in");
    work.getChildren().add(Widgets.styled(new HBox(Widgets.growing(name), save), "row"));
    Lessons.after(done.lesson(), desk.workspace().studies())
        .ifPresent(
            lesson -> {
              Hyperlink link = new Hyperlink("Next lesson: " + Markup.plain(lesson.title()));
              link.setId("lesson-following");
              link.setWrapText(true);
              link.setOnAction(event -> start.accept(lesson));
              work.getChildren().add(link);
            });
    Hyperlink restart = new Hyperlink("Start again");
    restart.setId("lesson-again");
    restart.setOnAction(
        event -> {
          if (restart.getText().startsWith("Erase")) {
            again.run();
          } else {
            restart.setText("Erase my answers and start again");
          }
        });
    work.getChildren().add(restart);
  }

  private static String line(int index, Lesson.Step step, Answer answer, Work<?> job) {
    Marking marking = new Teller(step, job.quiet()).mark(answer);
    String prediction = answer.prediction(step);
    return "**"
        + (index + 1)
        + ". "
        + step.title()
        + "**"
        + (prediction.isEmpty()
            ? ""
            : "\nYou said: " + prediction + (prediction.endsWith(".") ? "" : "."))
        + (marking.words().isEmpty() ? "" : "\n" + marking.words());
  }

  @Override
  public Node story() {
    return story;
  }

  @Override
  public Node work() {
    return work;
  }

  @Override
  public Optional<Node> firstControl() {
    return Optional.of(name);
  }
}
