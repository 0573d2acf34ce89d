package org.fahan.study.lesson;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fahan.text.BadInput;
import org.fahan.text.Internal;

/**
 * Carries a student's work to another wording of its lesson. Stored work holds the lesson as she
 * saw it, so each step and choice can be recognised after it was corrected or moved.
 */
@Internal
public final class Revision {
  /** The share of their pairs of letters that two wordings of one thing have in common. */
  private static final double ALIKE = 0.6;

  private Revision() {}

  /** A first look at a lesson's text, which builds no study. */
  public static boolean maybeSame(String text, Lesson now) {
    try {
      return likeness(id(Entries.split("", text).get(0), "title"), id(now)) >= ALIKE
          || text.equals(now.text());
    } catch (BadInput refusal) {
      return false;
    }
  }

  /** Whether these are two wordings of one lesson. An id makes them so; a title alone does not. */
  public static boolean sameLesson(Lesson old, Lesson now) {
    if (old.text().equals(now.text())) {
      return true;
    }
    boolean named =
        Stream.of(old, now).anyMatch(lesson -> !parts(lesson).get(0).text("id").isEmpty());
    double title = likeness(id(old), id(now));
    if (named || title < ALIKE) {
      return title == 1;
    }
    long kept = Arrays.stream(steps(old, now)).filter(at -> at >= 0).count();
    return title == 1 ? kept > 0 : kept == Math.min(old.steps().size(), now.steps().size());
  }

  private static List<Entries> parts(Lesson lesson) {
    return Entries.split("", lesson.text());
  }

  private static String id(Lesson lesson) {
    return id(parts(lesson).get(0), "title");
  }

  /** A lesson or a step that has no id goes by its title. */
  private static String id(Entries part, String title) {
    return letters(part.text("id").isEmpty() ? part.text(title) : part.text("id"));
  }

  /** What each step is known by. */
  public static List<String> stepIds(Lesson lesson) {
    return parts(lesson).stream().skip(1).map(part -> id(part, "step")).toList();
  }

  /** For each step of the new lesson, which of the old one it is, or −1. */
  public static int[] steps(Lesson old, Lesson now) {
    if (old.text().equals(now.text())) {
      return IntStream.range(0, now.steps().size()).toArray();
    }
    List<Entries> was = parts(old);
    List<Entries> is = parts(now);
    return recognised(
        old.steps().size(),
        now.steps().size(),
        (i, j) -> {
          Entries first = was.get(i + 1);
          Entries second = is.get(j + 1);
          double title = likeness(id(first, "step"), id(second, "step"));
          long named = Stream.of(first, second).filter(part -> !part.text("id").isEmpty()).count();
          if (named == 2 || (named == 1 && title == 1)) {
            return title == 1 ? 2 : 0;
          }
          // Its title or its question is enough to know a step by; the other breaks a tie.
          double question = likeness(content(old.steps().get(i)), content(now.steps().get(j)));
          return old.steps().get(i).study().equals(now.steps().get(j).study())
              ? 0.7 * Math.max(title, question) + 0.3 * Math.min(title, question)
              : 0;
        });
  }

  public static Workbook carry(Workbook book, Lesson now) {
    if (book.lesson().text().equals(now.text())) {
      return book;
    }
    List<Lesson.Step> old = book.lesson().steps();
    int[] from = steps(book.lesson(), now);
    List<Answer> answers =
        IntStream.range(0, from.length)
            .mapToObj(
                i ->
                    from[i] < 0
                        ? Answer.BLANK
                        : carry(book.answers().get(from[i]), old.get(from[i]), now.steps().get(i)))
            .toList();
    int unfinished =
        IntStream.range(0, from.length)
            .filter(i -> answers.get(i).phase() != Answer.Phase.EXPLAINED)
            .findFirst()
            .orElse(from.length);
    int place =
        IntStream.range(0, from.length)
            .filter(i -> from[i] == book.step())
            .findFirst()
            .orElse(unfinished);
    return new Workbook(now, book.student(), book.studentId(), place, answers);
  }

  /** What to tell a student whose work has been carried; empty if none of it is affected. */
  public static String notice(Workbook before, Workbook carried) {
    int[] from = steps(before.lesson(), carried.lesson());
    List<String> changed =
        IntStream.range(0, from.length)
            .filter(
                i ->
                    from[i] >= 0
                        && !carried
                            .answers()
                            .get(i)
                            .revised()
                            .equals(before.answers().get(from[i]).revised()))
            .mapToObj(
                i -> " The question of step " + (i + 1) + " has changed since you answered it.")
            .toList();
    List<String> gone =
        IntStream.range(0, before.answers().size())
            .filter(
                i ->
                    before.answers().get(i).isBegun()
                        && Arrays.stream(from).noneMatch(at -> at == i))
            .mapToObj(
                i ->
                    " The step “"
                        + before.lesson().steps().get(i).title()
                        + "” is no longer in it.")
            .toList();
    List<String> added =
        IntStream.range(0, Math.min(from.length, carried.step()))
            .filter(i -> from[i] < 0)
            .mapToObj(i -> " Step " + (i + 1) + " is new.")
            .toList();
    String all = String.join("", changed) + String.join("", gone) + String.join("", added);
    return all.isEmpty() ? "" : "This lesson has been revised." + all;
  }

  /** For each of the new choices, which of the old it is, or −1. */
  private static int[] choices(Lesson.Step old, Lesson.Step now) {
    boolean alike = likeness(old.question(), now.question()) >= ALIKE;
    // Under the same question, a choice that keeps its place and its verdict has only been
    // reworded.
    return recognised(
        old.choices().size(),
        now.choices().size(),
        (i, j) ->
            !numbers(old.choices().get(i)).equals(numbers(now.choices().get(j)))
                ? 0
                : Math.max(
                    likeness(old.choices().get(i), now.choices().get(j)),
                    alike
                            && i.equals(j)
                            && old.choices().size() == now.choices().size()
                            && (i == old.answer()) == (j == now.answer())
                        ? ALIKE
                        : 0));
  }

  /**
   * Her answer in the terms of the new step, if its key can fairly judge it: the question is the
   * same, and she was offered the right choice.
   */
  public static Optional<Answer> asAnswerTo(Answer answer, Lesson.Step old, Lesson.Step now) {
    Answer carried = carry(answer, old, now);
    boolean offered = now.answer() < 0 || choices(old, now)[now.answer()] >= 0;
    boolean same =
        letters(old.question()).equals(letters(now.question()))
            // With another key, a question that only looks alike may ask the opposite.
            || (likeness(old.question(), now.question()) >= ALIKE
                && numbers(old.question()).equals(numbers(now.question()))
                && sameKey(old, now));
    return same
            && offered
            && measure(old).equals(measure(now))
            && (answer.choice() < 0 || carried.choice() >= 0)
        ? Optional.of(carried.at(answer.phase()))
        : Optional.empty();
  }

  private static boolean sameKey(Lesson.Step old, Lesson.Step now) {
    return (now.answer() < 0 ? old.answer() < 0 : choices(old, now)[now.answer()] == old.answer())
        && old.estimate()
            .map(Lesson.Estimate::figure)
            .equals(now.estimate().map(Lesson.Estimate::figure));
  }

  private static Answer carry(Answer answer, Lesson.Step old, Lesson.Step now) {
    boolean alike = likeness(old.question(), now.question()) >= ALIKE;
    int[] from = choices(old, now);
    int choice =
        answer.choice() < 0
            ? -1
            : IntStream.range(0, from.length)
                .filter(i -> from[i] == answer.choice())
                .findFirst()
                .orElse(-1);
    boolean predicted = !answer.prediction(old).isEmpty() || !answer.reason().isBlank();
    boolean changed = !asked(old).equals(asked(now));
    Answer carried =
        new Answer(
            choice,
            answer.number(),
            answer.reason(),
            answer.phase(),
            answer.notes(),
            answer.figures(),
            predicted && changed
                ? (old.question().equals(now.question())
                        ? "What this question offers has changed since you answered."
                        : "This question has changed since you answered. It was: “"
                            + old.question()
                            + "”")
                    + (answer.prediction(old).isEmpty()
                        ? ""
                        : " You said: " + answer.prediction(old))
                : answer.revised());
    // Other words with another key ask something else, however alike they look.
    boolean another =
        !alike || !sameKey(old, now) || !numbers(old.question()).equals(numbers(now.question()));
    // She may answer again what she can no longer be said to have answered.
    return changed && (another || !carried.completes(now))
        ? carried.at(Answer.Phase.PREDICT)
        : carried;
  }

  /** A text with other numbers is no rewording. */
  private static String numbers(String text) {
    return text.replaceAll("[^0-9−]+", " ").strip();
  }

  /** All that a student reads before she predicts, whatever the order of the choices. */
  private static List<Object> asked(Lesson.Step step) {
    return List.of(step.question(), new HashSet<>(step.choices()), measure(step), step.reason());
  }

  private static String measure(Lesson.Step step) {
    return step.estimate().map(each -> each.figure().measure().id()).orElse("");
  }

  /** For each of the new things, which old one it is, or −1. The likest pairs are joined first. */
  private static int[] recognised(int old, int now, ToDoubleBiFunction<Integer, Integer> likeness) {
    record Pair(int old, int now, double likeness) {}
    List<Pair> pairs = new ArrayList<>();
    for (int i = 0; i < now; i++) {
      for (int j = 0; j < old; j++) {
        pairs.add(new Pair(j, i, likeness.applyAsDouble(j, i)));
      }
    }
    pairs.removeIf(pair -> pair.likeness() < ALIKE);
    pairs.sort(
        Comparator.comparingDouble((Pair pair) -> -pair.likeness())
            .thenComparingInt(pair -> Math.abs(pair.old() - pair.now())));
    int[] from = new int[now];
    Arrays.fill(from, -1);
    Set<Integer> taken = new HashSet<>();
    for (Pair pair : pairs) {
      if (from[pair.now()] < 0 && taken.add(pair.old())) {
        from[pair.now()] = pair.old();
      }
    }
    return from;
  }

  private static String content(Lesson.Step step) {
    return step.asks()
        ? step.question() + " " + String.join(" ", step.choices())
        : Teller.draft(step.scene()) + " " + step.task();
  }

  /** Dice's coefficient. */
  private static double likeness(String first, String second) {
    if (first.equals(second)) {
      return 1;
    }
    Set<String> some = pairs(letters(first));
    Set<String> others = pairs(letters(second));
    // Short of 1, so that "0.5" is nearer to itself than to "−0.5".
    return 1.999 * some.stream().filter(others::contains).count() / (some.size() + others.size());
  }

  private static Set<String> pairs(String letters) {
    String padded = " " + letters + " ";
    return IntStream.range(1, padded.length())
        .mapToObj(i -> padded.substring(i - 1, i + 1))
        .collect(Collectors.toSet());
  }

  private static String letters(String text) {
    return text.toLowerCase(Locale.ROOT)
        .replace("*", "")
        .replaceAll("[,;:!?.]+(\\s|$)", " ")
        .strip();
  }
}
