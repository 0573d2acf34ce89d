package org.fahan.marks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.fahan.chart.paint.Look;
import org.fahan.chart.plot.AnswersChart;
import org.fahan.study.Measure;
import org.fahan.study.lesson.Answer;
import org.fahan.study.lesson.Lesson;
import org.fahan.study.lesson.NumberKey;
import org.fahan.study.lesson.Teller;
import org.fahan.text.Markup;

/**
 * What the class predicted in one step, and why. {@code number} is the right one, with its
 * tolerance, in words.
 */
public record Question(
    int place, Lesson.Step step, Optional<NumberKey> key, String number, List<Reply> replies) {
  /** One student's answer. */
  public record Reply(Student student, Answer answer) {}

  /** Those who gave one answer, and of them those who wrote a reason. */
  public record Group(String title, int count, List<Reply> reasons) {}

  static Question of(int place, Lesson.Step step, Teller teller, List<Student> students) {
    List<Reply> replies =
        students.stream()
            .flatMap(
                student ->
                    student.script().to(place).flatMap(Script.Response::counted).stream()
                        .filter(
                            answer ->
                                !answer.prediction(step).isEmpty() || !answer.reason().isBlank())
                        .map(answer -> new Reply(student, answer)))
            .toList();
    Optional<Lesson.Estimate> asked = step.estimate().filter(each -> !replies.isEmpty());
    return new Question(
        place,
        step,
        asked.map(teller::key),
        asked.map(each -> teller.tell(each)).orElse(""),
        replies);
  }

  public String title() {
    return (place + 1)
        + ". "
        + Script.plain(step.question().isEmpty() ? step.title() : step.question());
  }

  private OptionalDouble estimate(Reply reply) {
    return step.estimate()
        .map(each -> reply.answer().estimate(each.figure().measure().format()))
        .orElse(OptionalDouble.empty());
  }

  /** By the choice; or by how the number stands to the model's. */
  public List<Group> groups() {
    Map<String, List<Reply>> groups = new LinkedHashMap<>();
    IntStream.range(0, step.choices().size())
        .forEach(i -> groups.put(choice(i), new ArrayList<>()));
    replies.forEach(
        reply -> groups.computeIfAbsent(group(reply), title -> new ArrayList<>()).add(reply));
    return groups.entrySet().stream()
        .map(
            each ->
                new Group(
                    each.getKey(),
                    each.getValue().size(),
                    each.getValue().stream()
                        .filter(reply -> !reply.answer().reason().isBlank())
                        // Not in the order of their names, which may be hidden.
                        .sorted(Comparator.comparing(reply -> reply.answer().reason().strip()))
                        .toList()))
        .toList();
  }

  private String choice(int choice) {
    return Lesson.Step.letter(choice)
        + ". "
        + Script.plain(step.choices().get(choice))
        + (choice == step.answer() ? " (right)" : "");
  }

  private String group(Reply reply) {
    OptionalDouble given = estimate(reply);
    if (reply.answer().choice() >= 0) {
      return choice(reply.answer().choice());
    } else if (given.isEmpty() || key.isEmpty() || Double.isNaN(key.get().exact())) {
      return step.choices().isEmpty() ? "All" : "No choice";
    }
    return key.get().accepts(given.getAsDouble())
        ? "Near enough"
        : given.getAsDouble() < key.get().exact()
            ? "Below the model’s number"
            : "Above the model’s number";
  }

  /** One of the choices and one of the numbers, as far as the step asks for them. */
  public List<AnswersChart> charts(Look look) {
    List<AnswersChart> charts = new ArrayList<>();
    if (!step.choices().isEmpty()) {
      List<Group> groups = groups().subList(0, step.choices().size());
      charts.add(
          AnswersChart.ofChoices(
              groups.stream().map(Group::title).toList(),
              groups.stream().map(Group::count).toList(),
              step.answer(),
              look));
    }
    double[] given =
        replies.stream().map(this::estimate).flatMapToDouble(OptionalDouble::stream).toArray();
    if (key.isPresent() && given.length > 0) {
      Measure<?> measure = step.estimate().orElseThrow().figure().measure();
      double scale = measure.format().isPercent() ? 100 : 1;
      charts.add(
          AnswersChart.ofNumbers(
              Markup.plain(measure.name()) + (scale > 1 ? " (%)" : ""),
              Arrays.stream(given).map(each -> scale * each).toArray(),
              new AnswersChart.Truth(
                  scale * key.get().exact(),
                  scale * key.get().within(),
                  "The model gives " + number + "."),
              look));
    }
    return charts;
  }
}
