package org.fahan.marks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fahan.study.Studies;
import org.fahan.study.Work;
import org.fahan.study.lesson.Lesson;
import org.fahan.study.lesson.Lessons;
import org.fahan.study.lesson.Revision;
import org.fahan.study.lesson.Teller;

/**
 * All the work in one lesson, marked against one wording of it. {@code basis} says which, and why.
 */
public record Assignment(
    Lesson lesson, String basis, List<Student> students, List<Question> questions) {
  /**
   * One for each lesson in the pile: first the teacher's, if she gives it, and then the commonest.
   */
  public static List<Assignment> of(
      Pile pile, Optional<Lesson> hers, Studies studies, Work<?> work) {
    Map<String, List<HandIn>> byText = new LinkedHashMap<>();
    Map<String, Lesson> wordings = new HashMap<>();
    for (HandIn each : pile.handIns()) {
      Lesson lesson =
          wordings.computeIfAbsent(
              each.book().lesson().text(), text -> Lessons.asNow(each.book().lesson(), studies));
      wordings.putIfAbsent(lesson.text(), lesson);
      byText.computeIfAbsent(lesson.text(), text -> new ArrayList<>()).add(each);
    }
    List<Lesson> lessons = new ArrayList<>(hers.stream().toList());
    List<List<HandIn>> piles =
        new ArrayList<>(hers.stream().<List<HandIn>>map(each -> new ArrayList<>()).toList());
    for (Map.Entry<String, List<HandIn>> version :
        byText.entrySet().stream()
            .sorted(Comparator.comparingInt(each -> -each.getValue().size()))
            .toList()) {
      work.cancellation().check();
      Lesson lesson = requireNonNull(wordings.get(version.getKey()));
      int at =
          IntStream.range(0, lessons.size())
              .filter(i -> Revision.sameLesson(lesson, lessons.get(i)))
              .findFirst()
              .orElse(lessons.size());
      if (at == lessons.size()) {
        lessons.add(lesson);
        piles.add(new ArrayList<>());
      }
      piles.get(at).addAll(version.getValue());
    }
    List<Assignment> all = new ArrayList<>();
    for (int i = 0; i < lessons.size(); i++) {
      work.progress(i, lessons.size(), "lessons");
      all.add(of(lessons.get(i), i == 0 && hers.isPresent(), piles.get(i), work));
    }
    all.subList(hers.isPresent() ? 1 : 0, all.size())
        .sort(Comparator.comparingInt(each -> -each.students().size()));
    return List.copyOf(all);
  }

  private static Assignment of(Lesson lesson, boolean hers, List<HandIn> handIns, Work<?> work) {
    List<Teller> tellers =
        lesson.steps().stream().map(step -> new Teller(step, work.quiet())).toList();
    List<Student> students =
        new Roll(handIns)
            .students(
                each -> {
                  work.cancellation().check();
                  return Script.of(each, lesson, tellers);
                });
    long versions = handIns.stream().map(each -> each.book().lesson().text()).distinct().count();
    return new Assignment(
        lesson,
        hers
            ? "Marked against your lesson."
            : Lessons.idOf(lesson).isPresent()
                ? "Marked against the built-in lesson."
                : versions == 1
                    ? "Marked against the lesson that the hand-ins hold."
                    : "The hand-ins hold "
                        + versions
                        + " versions of the lesson, and are marked against the commonest. Give your"
                        + " lesson to be sure of the key.",
        students,
        IntStream.range(0, tellers.size())
            .filter(i -> lesson.steps().get(i).asks())
            .mapToObj(i -> Question.of(i, lesson.steps().get(i), tellers.get(i), students))
            .toList());
  }

  public String title() {
    return Script.plain(lesson.title());
  }
}
