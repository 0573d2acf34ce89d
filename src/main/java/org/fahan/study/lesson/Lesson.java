package org.fahan.study.lesson;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.fahan.chart.Comparison;
import org.fahan.study.ChartSpec;
import org.fahan.study.Measure;
import org.fahan.study.Page;
import org.fahan.study.Parameter;
import org.fahan.study.Settings;
import org.fahan.study.Study;
import org.fahan.study.scenario.Scenario;
import org.fahan.study.scenario.Viewing;
import org.fahan.text.Internal;

/** A few steps, each of which sets a scene, asks for a prediction, lets one try, and explains. */
public record Lesson(String title, OptionalInt minutes, List<Lesson.Step> steps, String text) {
  /** A lesson that came from no file, and so has no text to be stored by. */
  public Lesson(String title, OptionalInt minutes, List<Lesson.Step> steps) {
    this(title, minutes, steps, "");
  }

  /** A number to predict, which counts as right within a tolerance if there is one. */
  @Internal
  public record Estimate(Computed figure, OptionalDouble within) {}

  /**
   * What a student sees while she predicts: everything, one chart without the numbers, or nothing.
   */
  @Internal
  public record Glimpse(boolean everything, Optional<ChartSpec<?>> chart) {
    public static final Glimpse EVERYTHING = new Glimpse(true, Optional.empty());
    public static final Glimpse NOTHING = new Glimpse(false, Optional.empty());

    /** As a lesson file has it. */
    public String word() {
      return everything ? "everything" : chart.map(ChartSpec::id).orElse("nothing");
    }

    public static List<Glimpse> of(Page page) {
      return Stream.concat(
              Stream.of(NOTHING, EVERYTHING),
              page.charts().stream().map(each -> new Glimpse(false, Optional.of(each))))
          .toList();
    }
  }

  /**
   * {@code answer} is an index into {@code choices}, or -1 if none of them is the right one. {@code
   * chart} is the only chart shown, and {@code reason} asks for a written reason unless it is
   * empty. {@code focus} is the chart that a phone shows first.
   */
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
      List<Claim> claims,
      Optional<ChartSpec<?>> chart,
      Optional<Estimate> estimate,
      String reason,
      Optional<ChartSpec<?>> focus,
      Glimpse glimpse) {
    public Step(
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
        List<Claim> claims,
        Optional<ChartSpec<?>> chart,
        Optional<Estimate> estimate,
        String reason) {
      this(
          title,
          study,
          page,
          start,
          sliders,
          scene,
          question,
          choices,
          answer,
          task,
          goal,
          explanation,
          claims,
          chart,
          estimate,
          reason,
          Optional.empty(),
          Glimpse.NOTHING);
    }

    public Step(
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
        List<Claim> claims) {
      this(
          title,
          study,
          page,
          start,
          sliders,
          scene,
          question,
          choices,
          answer,
          task,
          goal,
          explanation,
          claims,
          Optional.empty(),
          Optional.empty(),
          "");
    }

    @Internal
    public boolean asks() {
      return !question.isEmpty() || !choices.isEmpty() || estimate.isPresent() || !reason.isEmpty();
    }

    /** Whether anything is hidden until the student has predicted. */
    @Internal
    public boolean veils() {
      return asks() && !glimpse.everything();
    }

    /** The chart that stands for the step where there is room for one. */
    @Internal
    public Optional<ChartSpec<?>> mainChart() {
      return chart.or(() -> focus).or(() -> page.charts().stream().findFirst());
    }

    /** The letter that a choice goes by, in the room and in the marks. */
    @Internal
    public static String letter(int choice) {
      return String.valueOf((char) ('A' + choice));
    }

    @Internal
    public boolean offersTrying() {
      return !task.isEmpty() || !sliders.isEmpty() || goal.isPresent();
    }

    /** The step as it opens. */
    @Internal
    public Scenario opening() {
      return Scenario.of(study, start).showing(study, page).viewed(study, Viewing.PLAIN);
    }

    /** The step at other settings, beside its start if the model's differ or may come to. */
    @Internal
    public Scenario beside(Settings now) {
      boolean moves =
          sliders.stream().anyMatch(study::isModelParameter)
              || !study.withoutControls(goal.orElse(start)).equals(study.withoutControls(start));
      return opening()
          .with(study, now)
          .viewed(
              study,
              moves
                  ? // A step's words speak of the chart's own lines.
                  Viewing.PLAIN
                      .laidOut(Comparison.Layout.EVERY_LINE)
                      .plus(new Viewing.Pin("Before", study.withoutControls(start)))
                  : Viewing.PLAIN);
    }
  }

  /** A piece of a scene or an explanation, or one side of a claim. */
  public sealed interface Term {}

  /** Words, or in a claim a number. */
  public record Written(String text) implements Term {}

  /** A measure at some settings. */
  public record Computed(Measure<?> measure, Settings settings) implements Term {}

  /** That {@code left - right} lies strictly between two bounds. */
  public record Claim(String text, Term left, Term right, double above, double below) {}
}
