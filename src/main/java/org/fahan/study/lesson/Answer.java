package org.fahan.study.lesson;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fahan.study.scenario.Scenario;
import org.fahan.text.BadInput;
import org.fahan.text.Format;
import org.fahan.text.Internal;
import org.fahan.text.Numbers;

/**
 * What a student did in one step: her prediction as a choice (−1 for none), a number as she typed
 * it and a reason; how far she has come; her notes; and the figures that she kept. {@code revised}
 * tells her, unless it is empty, that the question has changed since she answered.
 */
@Internal
public record Answer(
    int choice,
    String number,
    String reason,
    Phase phase,
    String notes,
    List<Scenario> figures,
    String revised) {
  public static final Answer BLANK = new Answer(-1, "", "", Phase.PREDICT, "", List.of(), "");
  public static final int MOST_FIGURES = 4;

  private static final String SCALED =
      "(?i).*\\b(k|m|hundred|thousand|million|billion|dozen|half|halves|thirds?|quarters?|less|lower|fewer|down|decline|decrease|drop|fall|loss|negative|or)\\b.*";

  /** How far the student has come. Once she has tried, her prediction stands. */
  public enum Phase {
    PREDICT,
    TRY,
    EXPLAINED
  }

  public Answer predicting(int otherChoice, String otherNumber, String otherReason) {
    return new Answer(otherChoice, otherNumber, otherReason, phase, notes, figures, revised);
  }

  public Answer at(Phase other) {
    return new Answer(choice, number, reason, other, notes, figures, revised);
  }

  public Answer noting(String other) {
    return new Answer(choice, number, reason, phase, other, figures, revised);
  }

  public Answer keeping(List<Scenario> other) {
    if (other.size() > MOST_FIGURES) {
      throw new BadInput("A step keeps " + MOST_FIGURES + " figures at most. Remove one first.");
    }
    return new Answer(choice, number, reason, phase, notes, List.copyOf(other), revised);
  }

  /** Her number, typed as the measure is shown: for a percentage, 4 and 4% are both 0.04. */
  public OptionalDouble estimate(Format format) {
    return number(number, format);
  }

  static OptionalDouble number(String text, Format format) {
    // Words before and after it are passed over, as in "about 1.4 wives", but none that changes it.
    String bare =
        text.strip().replaceFirst("(?i)^(about|around|roughly|approx\\.?|ca\\.?|[~≈=])\\s*", "");
    bare =
        bare.matches(SCALED) ? bare : bare.replaceFirst("(?<=[\\d%])\\s+\\p{L}[\\p{L}\\s.]*$", "");
    String typed = format.isPercent() ? bare.replaceFirst("\\s*%$", "") : bare;
    // Large numbers are shown with commas between their thousands, and may be typed so.
    boolean grouped =
        typed.matches("[+−-]?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d+)?")
            && (typed.contains(".") || (format.digits() == 0 && !format.isPercent()));
    OptionalDouble value = Numbers.parse(grouped ? typed.replace(",", "") : typed);
    return value.isPresent() && format.isPercent()
        ? OptionalDouble.of(value.getAsDouble() / 100)
        : value;
  }

  /** Whether she has given all that the step asks for. */
  public boolean completes(Lesson.Step step) {
    return missing(step).isEmpty();
  }

  /** The first thing that she has yet to give, in words for her; else empty. */
  public String missing(Lesson.Step step) {
    if (!step.choices().isEmpty() && choice < 0) {
      return "Choose an answer first.";
    }
    if (step.estimate()
        .filter(each -> estimate(each.figure().measure().format()).isEmpty())
        .isPresent()) {
      return number.isBlank()
          ? "Type your number first."
          : BadInput.quote(number.strip())
              + " cannot be read as one number. Type it in digits, with a minus sign if it is below"
              + " zero.";
    }
    return !step.reason().isEmpty() && reason.isBlank() ? "Write your reason first." : "";
  }

  /** Her choice and her number, in a few words; empty if she gave neither. */
  public String prediction(Lesson.Step step) {
    boolean percent =
        step.estimate().filter(each -> each.figure().measure().format().isPercent()).isPresent()
            && !number.isBlank()
            && !number.contains("%");
    return Stream.of(
            choice < 0 ? "" : step.choices().get(choice), number.strip() + (percent ? "%" : ""))
        .filter(each -> !each.isEmpty())
        .collect(Collectors.joining("; "));
  }

  /** Whether she has written, chosen or kept anything. */
  public boolean isBegun() {
    return choice >= 0 || !(number + reason + notes).isBlank() || !figures.isEmpty();
  }
}
