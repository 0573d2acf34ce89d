package org.fahan.study.lesson;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.fahan.files.FormatVersion;
import org.fahan.files.Json;
import org.fahan.study.Description;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;
import org.fahan.study.Studies;
import org.fahan.study.scenario.Scenario;
import org.fahan.study.scenario.ScenarioJson;
import org.fahan.study.scenario.ScenarioWriter;
import org.fahan.text.BadInput;
import org.fahan.text.Ids;
import org.fahan.text.Internal;
import org.fahan.text.Numbers;

/** One student's way through a lesson. {@code step} is where she is; past the last is the recap. */
@Internal
public record Workbook(
    Lesson lesson, String student, String studentId, int step, List<Answer> answers) {
  private static final int FORMAT = 1;

  public static Workbook blank(Lesson lesson) {
    return new Workbook(
        lesson, "", "", 0, Collections.nCopies(lesson.steps().size(), Answer.BLANK));
  }

  public boolean isFinished() {
    return step == answers.size();
  }

  public Answer answer() {
    return answers.get(step);
  }

  public Workbook at(int other) {
    return new Workbook(lesson, student, studentId, other, answers);
  }

  public Workbook by(String other) {
    return new Workbook(lesson, other, studentId, step, answers);
  }

  public Workbook numbered(String other) {
    return new Workbook(lesson, student, other, step, answers);
  }

  /** The share of the steps in which she gave all that was asked, and came to the explanation. */
  public double completed() {
    return (double)
            IntStream.range(0, answers.size())
                .filter(
                    i ->
                        answers.get(i).phase() == Answer.Phase.EXPLAINED
                            && answers.get(i).completes(lesson.steps().get(i)))
                .count()
        / answers.size();
  }

  /** Her name, with her number if she gave one. */
  public String signature() {
    return (student.strip() + (studentId.isBlank() ? "" : " (" + studentId.strip() + ")")).strip();
  }

  public Workbook with(Answer answer) {
    return with(step, answer);
  }

  public Workbook with(int at, Answer answer) {
    List<Answer> changed = new ArrayList<>(answers);
    changed.set(at, answer);
    return new Workbook(lesson, student, studentId, step, List.copyOf(changed));
  }

  /** Whether it holds anything of the student's. */
  public boolean isBegun() {
    return !signature().isEmpty() || answers.stream().anyMatch(Answer::isBegun);
  }

  /** It holds the lesson's own text, so it opens where that file is not at hand. */
  public Json.Members json() {
    Json.Members json =
        Json.object()
            .with("format", FORMAT)
            .with("lesson", lesson.text())
            .with("student", student)
            .with("step", step)
            .with("answers", Json.array(answers, Workbook::json));
    return studentId.isEmpty() ? json : json.with("studentId", studentId);
  }

  private static Json json(Answer answer) {
    Json.Members json =
        Json.object()
            .with("choice", answer.choice())
            .with("number", answer.number())
            .with("reason", answer.reason())
            .with("phase", answer.phase().name().toLowerCase(Locale.ROOT))
            .with("notes", answer.notes())
            .with("figures", Json.array(answer.figures(), ScenarioWriter::json));
    return answer.revised().isEmpty() ? json : json.with("revised", answer.revised());
  }

  public static Workbook read(String name, Json.Members json, Studies studies) {
    return read(name, json, studies, notice -> {});
  }

  /** A figure that cannot be read costs only itself, and a notice. */
  public static Workbook read(
      String name, Json.Members json, Studies studies, Consumer<String> notices) {
    return BadInput.locating(
        name,
        1,
        () -> {
          FormatVersion.check(json.need("format").text(), FORMAT);
          Lesson lesson = LessonReader.read("its lesson", json.need("lesson").text(), studies);
          List<Json.Member> answers = json.need("answers").items();
          if (answers.size() != lesson.steps().size()) {
            throw new BadInput(
                "it has "
                    + Numbers.count(answers.size(), "answer")
                    + " for "
                    + Numbers.count(lesson.steps().size(), "step")
                    + ".");
          }
          return new Workbook(
              lesson,
              json.need("student").text(),
              json.find("studentId").map(Json.Member::text).orElse(""),
              whole(json.need("step"), 0, answers.size()),
              IntStream.range(0, answers.size())
                  .mapToObj(
                      i -> answer(answers.get(i).object(), lesson.steps().get(i), studies, notices))
                  .toList());
        });
  }

  private static Answer answer(
      Json.Members json, Lesson.Step step, Studies studies, Consumer<String> notices) {
    return new Answer(
            whole(json.need("choice"), -1, step.choices().size() - 1),
            json.need("number").text(),
            json.need("reason").text(),
            Ids.find(
                "phase",
                json.need("phase").text(),
                List.of(Answer.Phase.values()),
                Answer.Phase::name),
            json.need("notes").text(),
            List.of(),
            json.find("revised").map(Json.Member::text).orElse(""))
        .keeping(
            json.need("figures").items().stream()
                .flatMap(figure -> figure(figure, studies, notices).stream())
                .toList());
  }

  private static int whole(Json.Member member, int least, int most) {
    return Quantity.whole(Description.of(member.name(), "", ""), least, most, 1, least)
        .parse(member.text())
        .intValue();
  }

  private static Optional<Scenario> figure(
      Json.Member figure, Studies studies, Consumer<String> notices) {
    try {
      return Optional.of(
          ScenarioJson.read("a figure", figure.object(), studies, Settings.DEFAULTS, notices));
    } catch (BadInput refusal) {
      notices.accept("A figure that was kept cannot be read. " + refusal.getMessage());
      return Optional.empty();
    }
  }
}
