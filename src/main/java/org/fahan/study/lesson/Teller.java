package org.fahan.study.lesson;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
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

  private static final Pattern WRITTEN_NUMBER = Pattern.compile("[−-]?\\d+([.,]\\d+)*%?");

  private final Lesson.Step step;
  private final Work<?> work;
  private final Map<Settings, Map<Measure<?>, Reading>> readings = new HashMap<>();

  public Teller(Lesson.Step step, Work<?> work) {
    this.step = step;
    this.work = work;
  }

  /** Goes on with what another has finished computing. */
  @Internal
  public Teller(Lesson.Step step, Work<?> work, Teller earlier) {
    this(step, work);
    if (earlier.step.study().equals(step.study())) {
      readings.putAll(earlier.readings);
    }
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
              : "The answer: "
                  + step.choices().get(step.answer()).replaceFirst("([^.!?])$", "$1."));
    }
    step.estimate()
        .ifPresent(
            estimate -> {
              Format format = estimate.figure().measure().format();
              OptionalDouble given = answer.estimate(format);
              boolean near =
                  estimate.within().isEmpty() || accepts(estimate, given.orElse(Double.NaN));
              words.add(!near && right.contains(true) ? "The choice was right." : "");
              estimate.within().ifPresent(within -> right.add(near));
              words.add(
                  "The model gives "
                      + read(estimate.figure()).shown(format)
                      + (near || given.isEmpty()
                          ? "."
                          : ", and the number predicted is too far from that."));
            });
    Optional<Boolean> verdict = right.stream().reduce(Boolean::logicalAnd);
    words.add(0, verdict.orElse(false) ? "You predicted well." : "");
    return new Marking(
        verdict, words.stream().filter(each -> !each.isEmpty()).collect(Collectors.joining(" ")));
  }

  /** The same once the step is finished. Until then its answer must not be given away. */
  @Internal
  public Marking markIfFinished(Answer answer) {
    return answer.phase() == Answer.Phase.EXPLAINED
        ? mark(answer)
        : new Marking(Optional.empty(), "This step was not finished.");
  }

  private boolean accepts(Lesson.Estimate estimate, double number) {
    return key(estimate).accepts(number);
  }

  @Internal
  public NumberKey key(Lesson.Estimate estimate) {
    Format format = estimate.figure().measure().format();
    Reading truth = read(estimate.figure());
    return new NumberKey(
        truth.number().orElse(Double.NaN),
        Answer.number(truth.shown(format), format).orElse(Double.NaN),
        estimate.within().orElse(0));
  }

  /** The number to predict, with its tolerance. */
  @Internal
  public String tell(Lesson.Estimate estimate) {
    boolean percent = estimate.figure().measure().format().isPercent();
    double within = estimate.within().orElse(0);
    return tell(List.of(estimate.figure()))
        + (estimate.within().isEmpty()
            ? ""
            : ", give or take "
                + (percent
                    ? Numbers.significant(100 * within, 3) + " points"
                    : Numbers.significant(within, 3)));
  }

  /**
   * A round tolerance, as it is typed: a third of the way from the start, or else a tenth of the
   * number.
   */
  @Internal
  public String usualTolerance(Lesson.Estimate estimate) {
    double key = number(estimate.figure());
    double way =
        Math.abs(key - number(new Lesson.Computed(estimate.figure().measure(), step.start())));
    double room = way > 1e-9 * Math.abs(key) ? way / 3 : Math.abs(key) / 10;
    double typed =
        (estimate.figure().measure().format().isPercent() ? 100 : 1) * (room > 0 ? room : 0.01);
    return Numbers.exact(
        new BigDecimal(typed).round(new MathContext(1, RoundingMode.DOWN)).doubleValue());
  }

  /**
   * Reasons to think that the step's number would mark a right answer wrong, or a wrong one right.
   */
  @Internal
  public List<String> doubts() {
    return step.estimate().map(this::doubts).orElse(List.of()).stream()
        .map(doubt -> "In the step “" + step.title() + "”, " + doubt)
        .toList();
  }

  private List<String> doubts(Lesson.Estimate estimate) {
    Measure<?> measure = estimate.figure().measure();
    String key = tell(List.of(estimate.figure()));
    if (read(estimate.figure()).number().isEmpty()) {
      return List.of("the number to predict has no value: " + key + ".");
    }
    List<String> doubts = new ArrayList<>();
    List<String> given = explained(measure);
    if (!given.isEmpty() && given.stream().noneMatch(each -> sameFigure(each, estimate))) {
      doubts.add(
          "the key to the number is "
              + key
              + ", but the explanation gives "
              + String.join(" and ", given)
              + "."
              + (step.goal().isPresent() && estimate.figure().settings().equals(step.start())
                  ? " Write 'number: " + measure.id() + " with goal'."
                  : ""));
    }
    Lesson.Computed start = new Lesson.Computed(measure, step.start());
    if (step.goal().isPresent()
        && estimate.within().isPresent()
        && accepts(estimate, number(start))) {
      doubts.add(
          "the starting value, "
              + tell(List.of(start))
              + ", would be marked right, though the step has a goal. Unless it is meant to stay"
              + " the same, narrow the tolerance"
              + (measure.format().isPercent() ? ", and give it a % sign." : "."));
    }
    return doubts;
  }

  /**
   * What the explanation gives for a measure, apart from its start if there is a goal. If it gives
   * nothing for that measure, then all its numbers.
   */
  private List<String> explained(Measure<?> measure) {
    List<Lesson.Computed> figures =
        step.explanation().stream()
            .filter(Lesson.Computed.class::isInstance)
            .map(Lesson.Computed.class::cast)
            .filter(figure -> figure.measure().equals(measure))
            .toList();
    return figures.isEmpty()
        ? WRITTEN_NUMBER
            .matcher(tell(step.explanation()))
            .results()
            .map(MatchResult::group)
            .distinct()
            .toList()
        : figures.stream()
            .filter(figure -> step.goal().isEmpty() || !figure.settings().equals(step.start()))
            .map(figure -> tell(List.of(figure)))
            .distinct()
            .toList();
  }

  /** To the digits that it is written with, so that "about 1.3" gives 1.33. */
  private boolean sameFigure(String written, Lesson.Estimate estimate) {
    Format format = estimate.figure().measure().format();
    int decimals = written.replaceAll("^[^.]*\\.?|\\D", "").length() + (format.isPercent() ? 2 : 0);
    return written.equals(tell(List.of(estimate.figure())))
        || Math.abs(Answer.number(written, format).orElse(Double.NaN) - number(estimate.figure()))
            <= 0.5 * Math.pow(10, -decimals);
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
