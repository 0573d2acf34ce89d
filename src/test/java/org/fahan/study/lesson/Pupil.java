package org.fahan.study.lesson;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fahan.text.Markup;

/**
 * A student who takes every built-in lesson, and gives the right answer or a wrong one at each
 * step.
 */
public final class Pupil {
  /** What she gives, and the verdict that she should read. */
  public record Turn(int choice, String number, boolean reason, String verdict) {}

  private Pupil() {}

  /** The key is read from the lesson's text; the one number asked for is a Teeria man's wives. */
  public static List<Turn> turns(Lesson lesson, boolean right) {
    List<Turn> turns = new ArrayList<>();
    for (String step : Arrays.stream(lesson.text().split("\nstep:")).skip(1).toList()) {
      List<String> choices =
          step.lines().filter(line -> line.matches("(choice|answer):.*")).toList();
      int key = choices.stream().map(line -> line.startsWith("answer")).toList().indexOf(true);
      boolean number = step.contains("\nnumber:");
      turns.add(
          new Turn(
              right || number ? key : (key + 1) % choices.size(),
              number ? right ? "1.4" : "1" : "",
              step.contains("\nreason:"),
              right
                  ? "You predicted well."
                  : number
                      ? "The choice was right. The model gives 1.33, and"
                      : "The answer: "
                          + Markup.plain(choices.get(key).substring("answer: ".length()))));
    }
    return turns;
  }

  /** The first lesson, or all with {@code -Dfahan.thorough=true}. */
  public static List<String> lessons() {
    return Boolean.getBoolean("fahan.thorough") ? Lessons.ids() : Lessons.ids().subList(0, 1);
  }
}
