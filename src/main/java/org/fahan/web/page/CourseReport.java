package org.fahan.web.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.fahan.files.Json;
import org.fahan.files.PlainJson;
import org.fahan.study.lesson.Answer;
import org.fahan.study.lesson.Lesson;
import org.fahan.study.lesson.NumberKey;
import org.fahan.study.lesson.Workbook;
import org.fahan.text.Format;
import org.fahan.text.Numbers;
import org.fahan.text.Resources;

/** What a page tells a course system of a student's work, within the limits of SCORM 1.2. */
public final class CourseReport {
  /** The resource that only a package has: the right number of each step. */
  public static final String FILE = "course.json";

  private static final int MOST_RESPONSE = 255;

  private final List<Optional<NumberKey>> keys;

  CourseReport() {
    keys =
        PlainJson.read(Resources.text(FILE)).need("keys").items().stream()
            .map(Json.Member::object)
            .map(
                key ->
                    key.find("exact")
                        .map(
                            exact ->
                                new NumberKey(
                                    exact.number(),
                                    key.need("shown").number(),
                                    key.need("within").number())))
            .toList();
  }

  public static Json keys(List<Optional<NumberKey>> keys) {
    return Json.object()
        .with(
            "keys",
            Json.array(
                keys,
                key ->
                    key.filter(each -> Double.isFinite(each.exact()))
                        .map(
                            each ->
                                Json.object()
                                    .with("exact", each.exact())
                                    .with(
                                        "shown",
                                        Double.isFinite(each.shown()) ? each.shown() : each.exact())
                                    .with("within", each.within()))
                        .orElse(Json.object())));
  }

  Json of(Workbook book) {
    SuspendData data = SuspendData.of(book);
    List<Json> interactions = new ArrayList<>();
    for (int i = 0; i < book.answers().size(); i++) {
      add(i, book.lesson().steps().get(i), book.answers().get(i), interactions);
    }
    return Json.object()
        .with(
            "values",
            Json.object()
                .with("cmi.suspend_data", data.text())
                .with("cmi.core.lesson_location", Integer.toString(book.step() + 1))
                .with("cmi.core.score.min", "0")
                .with("cmi.core.score.max", "100")
                .with("cmi.core.score.raw", Long.toString(Math.round(100 * book.completed())))
                .with("cmi.core.lesson_status", book.completed() == 1 ? "completed" : "incomplete"))
        .with("interactions", new Json.Items(interactions))
        .with("notice", data.notice());
  }

  /** A prediction is reported once it stands. */
  private void add(int index, Lesson.Step step, Answer answer, List<Json> all) {
    String id = "step-" + (index + 1);
    if (answer.phase() == Answer.Phase.PREDICT) {
      return;
    }
    if (answer.choice() >= 0) {
      all.add(
          interaction(
              id + "-choice",
              "choice",
              letter(answer.choice()),
              step.answer() < 0 ? "" : letter(step.answer()),
              step.answer() < 0 ? "neutral" : verdict(answer.choice() == step.answer())));
    }
    step.estimate()
        .ifPresent(
            estimate -> {
              Format format = estimate.figure().measure().format();
              Optional<NumberKey> key =
                  keys.get(index).filter(each -> estimate.within().isPresent());
              answer
                  .estimate(format)
                  .ifPresent(
                      given ->
                          all.add(
                              interaction(
                                  id + "-number",
                                  "numeric",
                                  decimal(given, format),
                                  key.map(each -> decimal(each.shown(), format)).orElse(""),
                                  key.map(each -> verdict(each.accepts(given)))
                                      .orElse("neutral"))));
            });
    addParts(id + "-reason", answer.reason(), all);
    addParts(id + "-notes", answer.notes(), all);
  }

  /** A text that is too long for one response goes on in the next. */
  private static void addParts(String id, String text, List<Json> all) {
    String rest = text.replaceAll("\\s+", " ").strip();
    for (int part = 1; !rest.isEmpty(); part++) {
      String first = SuspendData.start(rest, MOST_RESPONSE);
      all.add(interaction(id + (part == 1 ? "" : "-" + part), "fill-in", first, "", "neutral"));
      rest = rest.substring(first.length());
    }
  }

  private static String letter(int choice) {
    return Lesson.Step.letter(choice).toLowerCase(Locale.ROOT);
  }

  private static String verdict(boolean right) {
    return right ? "correct" : "wrong";
  }

  /** As it is typed, and without an exponent, which the standard has no place for. */
  private static String decimal(double value, Format format) {
    double typed = Math.max(-1e9, Math.min(1e9, format.isPercent() ? 100 * value : value));
    return Numbers.exact(Math.round(1e7 * typed) / 1e7);
  }

  private static Json interaction(
      String id, String type, String response, String pattern, String result) {
    return Json.object()
        .with("id", id)
        .with("type", type)
        .with("response", response)
        .with("pattern", pattern)
        .with("result", result);
  }
}
