package org.fahan.web.page;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fahan.explorer.LessonFlow;
import org.fahan.files.Json;
import org.fahan.study.ChartSpec;
import org.fahan.study.Measure;
import org.fahan.study.lesson.Answer;
import org.fahan.study.lesson.Lesson;
import org.fahan.study.lesson.Lessons;
import org.fahan.study.lesson.Teller;
import org.fahan.study.lesson.Workbook;
import org.fahan.text.Html;
import org.fahan.text.Markup;
import org.fahan.web.wire.Contents;
import org.fahan.web.wire.Prose;

/** The words and fields of a lesson's present step, or of its recap. */
final class LessonJson {
  private LessonJson() {}

  static Json of(LessonFlow flow, Contents contents) {
    Workbook book = flow.book();
    boolean explorer = contents.scope() instanceof Contents.Explorer;
    Json.Members json =
        Json.object()
            .with("title", Html.of(book.lesson().title()))
            .with("name", Markup.plain(book.lesson().title()))
            .with("step", book.step())
            .with("turns", flow.turns())
            .with("heading", Html.of(flow.heading()))
            .with("position", flow.position())
            .with("begun", book.isBegun())
            .with("focus", flow.step().focus().map(ChartSpec::id).orElse(""))
            .with("missing", flow.missing())
            .with("unsigned", flow.unsigned())
            .with("closes", explorer);
    return book.isFinished()
        ? recap(json, book, explorer ? Lessons.after(book.lesson()).orElse("") : "")
        : step(json, flow);
  }

  private static Json recap(Json.Members json, Workbook book, String following) {
    return json.with("phase", "finished")
        .with("student", book.student())
        .with("studentId", book.studentId())
        .with("following", following)
        .with(
            "recap",
            Json.array(
                IntStream.range(0, book.answers().size()).boxed().toList(),
                i -> {
                  Lesson.Step step = book.lesson().steps().get(i);
                  return Json.object()
                      .with("title", Html.of(step.title()))
                      .with("reason", book.answers().get(i).reason().strip())
                      .with("prediction", Html.rich(book.answers().get(i).prediction(step)));
                }));
  }

  private static Json step(Json.Members json, LessonFlow flow) {
    Lesson.Step step = flow.step();
    Workbook book = flow.book();
    Answer answer = book.answer();
    Prose prose = Prose.of(step.study());
    Optional<Measure<?>> measure = step.estimate().map(each -> each.figure().measure());
    return json.with("phase", answer.phase().name().toLowerCase(Locale.ROOT))
        .with("revised", Markup.plain(answer.revised()))
        .with("scene", prose.explained(Teller.draft(step.scene())))
        .with("question", prose.explained(step.question()))
        .with("choices", Json.array(step.choices(), each -> new Json.Words(Html.rich(each))))
        .with(
            "measure",
            measure
                .map(each -> Html.of(each.name()) + (each.format().isPercent() ? " (%)" : ""))
                .orElse(""))
        .with("why", Html.rich(step.reason()))
        .with("task", prose.explained(step.task()))
        .with("goal", step.goal().isPresent())
        .with("lost", flow.isAway())
        .with("choice", answer.choice())
        .with("number", answer.number())
        .with("reason", answer.reason())
        .with("notes", answer.notes())
        .with("figures", answer.figures().size())
        .with("prediction", Html.rich(answer.prediction(step)))
        .with("next", flow.next());
  }
}
