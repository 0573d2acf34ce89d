package org.fahan.study.lesson;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.fahan.study.Measure;
import org.fahan.study.Page;
import org.fahan.study.Parameter;
import org.fahan.study.Settings;
import org.fahan.study.Study;

/** A few steps, each of which sets a scene, asks for a prediction, lets one try, and explains. */
public record Lesson(String title, OptionalInt minutes, List<Lesson.Step> steps) {
  /** {@code answer} is an index into {@code choices}, or -1 if none of them is the right one. */
  public record Step(
      String title,
      Study<?> study,
      Page page,
      Settings start,
      List<Parameter<?>> sliders,
      List<Term> scene,
      String question,
      List<String> choices,
      int answer,
      String task,
      Optional<Settings> goal,
      List<Term> explanation,
      List<Claim> claims) {}

  /** A piece of a scene or an explanation, or one side of a claim. */
  public sealed interface Term {}

  /** Words, or in a claim a number. */
  public record Written(String text) implements Term {}

  /** A measure at some settings. */
  public record Computed(Measure<?> measure, Settings settings) implements Term {}

  /** That {@code left - right} lies strictly between two bounds. */
  public record Claim(String text, Term left, Term right, double above, double below) {}
}
