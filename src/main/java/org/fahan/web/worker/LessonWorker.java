package org.fahan.web.worker;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fahan.files.Json;
import org.fahan.files.PlainJson;
import org.fahan.study.Studies;
import org.fahan.study.lesson.Explanation;
import org.fahan.study.lesson.Lesson;
import org.fahan.study.lesson.Marking;
import org.fahan.study.lesson.Sheets;
import org.fahan.study.lesson.Teller;
import org.fahan.study.lesson.Workbook;
import org.fahan.text.Html;
import org.fahan.web.wire.Prose;

/** The parts of a lesson that need the model: its figures, its marks, and the file to hand in. */
final class LessonWorker {
  private final PageWorker worker;
  private final Studies studies;
  private final Map<Integer, Teller> tellers = new HashMap<>();
  private Optional<Lesson> lesson = Optional.empty();

  LessonWorker(PageWorker worker, Studies studies) {
    this.worker = worker;
    this.studies = studies;
  }

  Json answer(String kind, String workbook) {
    Workbook book = Workbook.read("Your work", PlainJson.read(workbook), studies);
    if (lesson.filter(known -> known.text().equals(book.lesson().text())).isEmpty()) {
      lesson = Optional.of(book.lesson());
      tellers.clear();
    }
    return switch (kind) {
      case "tell" -> tell(book);
      case "recap" ->
          Json.array(
              IntStream.range(0, book.answers().size()).boxed().toList(), i -> marking(book, i));
      case "hand-in" -> handIn(book);
      default -> throw new IllegalArgumentException(kind);
    };
  }

  private Lesson.Step step(int index) {
    return lesson.orElseThrow().steps().get(index);
  }

  private Teller teller(int index) {
    return tellers.computeIfAbsent(
        index, key -> new Teller(step(index), worker.results().work().quiet()));
  }

  /** The explanation is computed while the student thinks, so that it is there when she asks. */
  private Json tell(Workbook book) {
    Lesson.Step step = step(book.step());
    Teller teller = teller(book.step());
    Prose prose = Prose.of(step.study());
    worker
        .outbox()
        .send(Outbox.message("scene").with("scene", prose.explained(teller.tell(step.scene()))));
    Explanation explanation = teller.explain();
    return marking(book, book.step())
        .with("explanation", prose.explained(explanation.text()))
        .with(
            "failures", Json.array(explanation.failures(), each -> new Json.Words(Html.of(each))));
  }

  private Json.Members marking(Workbook book, int index) {
    Marking marking = teller(index).markIfFinished(book.answers().get(index));
    return Json.object()
        .with("verdict", Html.rich(marking.words()))
        .with("right", marking.right().orElse(false));
  }

  /** Each figure is sent by itself, and the page puts its picture in place of its number. */
  private Json handIn(Workbook book) {
    int[] figures = {0};
    return new Json.Words(
        new Sheets(
                worker.results().work(),
                (figure, size) -> {
                  worker.send(figure, size);
                  return "figure:" + figures[0]++;
                })
            .handIn(book));
  }
}
