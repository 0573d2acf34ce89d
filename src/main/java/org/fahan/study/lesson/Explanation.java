package org.fahan.study.lesson;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fahan.study.Evaluation;
import org.fahan.study.Reading;
import org.fahan.study.Settings;
import org.fahan.study.Work;
import org.fahan.text.Numbers;

/** A step's explanation with its figures filled in, and any claims that do not hold. */
public record Explanation(String text, List<String> failures) {
  public static Explanation of(Lesson.Step step, Work<?> work) {
    Map<Settings, Evaluation> evaluations = new HashMap<>();
    Function<Lesson.Term, Reading> read =
        term -> {
          if (term instanceof Lesson.Computed figure) {
            return evaluations
                .computeIfAbsent(
                    figure.settings(), settings -> new Evaluation(step.study(), settings, work))
                .readings()
                .getOrDefault(figure.measure(), new Reading.Undefined(""));
          }
          return Reading.of(Numbers.parse(((Lesson.Written) term).text()), "");
        };
    String text =
        step.explanation().stream()
            .map(
                term ->
                    term instanceof Lesson.Computed figure
                        ? read.apply(figure).shown(figure.measure().format())
                        : ((Lesson.Written) term).text())
            .collect(Collectors.joining());
    List<String> failures = new ArrayList<>();
    for (Lesson.Claim claim : step.claims()) {
      double left = read.apply(claim.left()).number().orElse(Double.NaN);
      double right = read.apply(claim.right()).number().orElse(Double.NaN);
      if (!(left - right > claim.above() && left - right < claim.below())) {
        failures.add(
            "The claim “"
                + claim.text()
                + "” does not hold: its sides are "
                + Numbers.significant(left, 6)
                + " and "
                + Numbers.significant(right, 6)
                + ".");
      }
    }
    return new Explanation(text, List.copyOf(failures));
  }
}
