package org.fahan.marks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fahan.study.Study;
import org.fahan.study.lesson.Answer;
import org.fahan.study.lesson.Lesson;
import org.fahan.study.lesson.Revision;
import org.fahan.study.lesson.Teller;
import org.fahan.study.lesson.Workbook;
import org.fahan.text.Markup;

/**
 * A hand-in, marked against one wording of its lesson. It has a response for each step of the
 * wording that the student saw.
 */
public record Script(HandIn handIn, List<Response> responses, List<String> remarks) {
  public static final String OTHER_VERSION =
      "Done on another version of the lesson, and matched step by step.";

  /**
   * {@code place} is the step's in the teacher's lesson, or −1. {@code counted} is the answer as
   * one to her question, if the student committed herself to it.
   */
  public record Response(
      Lesson.Step step,
      Answer answer,
      int place,
      Optional<Answer> counted,
      Optional<Boolean> right) {
    /** Empty where the step asks for nothing that is right or wrong. */
    public String verdict() {
      return right
          .map(well -> well ? "right" : "wrong")
          .orElse(step.answer() < 0 && step.estimate().isEmpty() ? "" : "not marked");
    }

    /** The choice and the number, as plain text. */
    public String prediction() {
      return Script.plain(answer.prediction(step));
    }
  }

  /** {@code tellers} has one for each step of the lesson. */
  static Script of(HandIn handIn, Lesson lesson, List<Teller> tellers) {
    Workbook book = handIn.book();
    List<Integer> from = Arrays.stream(Revision.steps(book.lesson(), lesson)).boxed().toList();
    List<Response> responses = new ArrayList<>();
    List<String> remarks = new ArrayList<>();
    boolean same = book.lesson().text().equals(lesson.text());
    if (!same) {
      remarks.add(OTHER_VERSION);
    }
    for (int i = 0; i < book.answers().size(); i++) {
      Lesson.Step step = book.lesson().steps().get(i);
      Answer answer = book.answers().get(i);
      int place = from.indexOf(i);
      boolean predicted =
          answer.phase() != Answer.Phase.PREDICT && !answer.prediction(step).isEmpty();
      Optional<Answer> counted =
          place < 0 || answer.phase() == Answer.Phase.PREDICT
              ? Optional.empty()
              : same
                  ? Optional.of(answer)
                  : Revision.asAnswerTo(answer, step, lesson.steps().get(place));
      Optional<Boolean> right =
          counted.filter(each -> predicted).flatMap(each -> tellers.get(place).mark(each).right());
      // At the settings that she was given, she may have been right.
      if (right.equals(Optional.of(false))
          && !same
          && !sameSettings(step, lesson.steps().get(place))) {
        counted = Optional.empty();
        right = Optional.empty();
      }
      Response response = new Response(step, answer, place, counted, right);
      responses.add(response);
      if (place < 0 && answer.isBegun()) {
        remarks.add(
            "The step “"
                + plain(step.title())
                + "” is not in this lesson, and is not marked: "
                + Stream.of(response.prediction(), answer.reason(), answer.notes())
                    .filter(each -> !each.isBlank())
                    .collect(Collectors.joining("; ")));
      } else if (predicted && counted.isEmpty()) {
        remarks.add("Step " + (place + 1) + " asked something else, and is not marked.");
      }
    }
    IntStream.range(0, from.size())
        .filter(i -> from.get(i) < 0)
        .forEach(
            i -> remarks.add("Step " + (i + 1) + " was not in that version, and does not count."));
    return new Script(handIn, List.copyOf(responses), List.copyOf(remarks));
  }

  private static boolean sameSettings(Lesson.Step a, Lesson.Step b) {
    Study<?> study = a.study();
    return study.withoutControls(a.start()).equals(study.withoutControls(b.start()))
        && a.goal().map(study::withoutControls).equals(b.goal().map(study::withoutControls));
  }

  static String plain(String markup) {
    return Markup.plain(markup.replace("**", ""));
  }

  /** To this step of the teacher's lesson. */
  public Optional<Response> to(int place) {
    return responses.stream().filter(each -> each.place() == place).findFirst();
  }

  public double completed() {
    return handIn.book().completed();
  }

  public long right() {
    return responses.stream().filter(each -> each.right().orElse(false)).count();
  }

  public long marked() {
    return responses.stream().filter(each -> each.right().isPresent()).count();
  }
}
