package org.fahan.study.lesson;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fahan.study.Evaluation;
import org.fahan.study.Measure;
import org.fahan.study.Reading;
import org.fahan.study.Settings;
import org.fahan.study.Work;
import org.fahan.text.Format;
import org.fahan.text.Internal;
import org.fahan.text.Numbers;

/** Fills in a step's figures and checks its claims, running the model once for each setting. */
public final class Teller {
  private final Lesson.Step step;
  private final Work<?> work;
  private final Map<Settings, Map<Measure<?>, Reading>> readings = new HashMap<>();

  public Teller(Lesson.Step step, Work<?> work) {
    this.step = step;
    this.work = work;
  }

  /** The words alone, for while the figures are being computed. */
  public static String draft(List<Lesson.Term> terms) {
    return joined(terms, figure -> "…");
  }

  public String tell(List<Lesson.Term> terms) {
    return joined(terms, figure -> read(figure).shown(figure.measure().format()));
  }

  /** How a prediction stands to the model, or to the lesson's own answer. */
  @Internal
  public Marking mark(Answer answer) {
    List<String> words = new ArrayList<>();
    List<Boolean> right = new ArrayList<>();
    if (step.answer() >= 0) {
      right.add(answer.choice() == step.answer());
      words.add(
          answer.choice() == step.answer()
              ? ""
              : "The answer: " + step.choices().get(step.answer()));
    }
    step.estimate()
        .ifPresent(
            estimate -> {
              Format format = estimate.figure().measure().format();
              Reading truth = read(estimate.figure());
              double off =
                  Math.abs(
                      answer.estimate(format).orElse(Double.NaN)
                          - truth.number().orElse(Double.NaN));
              estimate.within().ifPresent(within -> right.add(off <= Math.nextUp(within)));
              words.add("The model gives " + truth.shown(format) + ".");
            });
    Optional<Boolean> verdict = right.stream().reduce(Boolean::logicalAnd);
    words.add(0, verdict.orElse(false) ? "You predicted well." : "");
    return new Marking(
        verdict, words.stream().filter(each -> !each.isEmpty()).collect(Collectors.joining(" ")));
  }

  public Explanation explain() {
    return new Explanation(tell(step.explanation()), failures());
  }

  public List<String> failures() {
    List<String> failures = new ArrayList<>();
    for (Lesson.Claim claim : step.claims()) {
      double left = number(claim.left());
      double right = number(claim.right());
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
    return failures;
  }

  private static String joined(List<Lesson.Term> terms, Function<Lesson.Computed, String> figures) {
    return terms.stream()
        .map(
            term ->
                term instanceof Lesson.Computed figure
                    ? figures.apply(figure)
                    : ((Lesson.Written) term).text())
        .collect(Collectors.joining());
  }

  private double number(Lesson.Term term) {
    return (term instanceof Lesson.Computed figure
            ? read(figure).number()
            : Numbers.parse(((Lesson.Written) term).text()))
        .orElse(Double.NaN);
  }

  private Reading read(Lesson.Computed figure) {
    return requireNonNull(
        readings
            .computeIfAbsent(
                figure.settings(),
                settings -> new Evaluation(step.study(), settings, work).readings())
            .get(figure.measure()));
  }
}
