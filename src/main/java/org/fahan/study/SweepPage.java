package org.fahan.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.fahan.chart.Pick;
import org.fahan.text.BadInput;
import org.fahan.text.Numbers;

/** The Sweep page that every study gets: a measure against one parameter or two. */
final class SweepPage<R> {
  private static final double FAR = 1e9;

  private final Study<R> study;
  private final Choice<Measure<R>> measure;
  private final Choice<Parameter<?>> across;
  private final Choice<Optional<Parameter<?>>> up;
  private final Quantity acrossFrom = end("sweepXFrom", "from", "start", this::isRangeAcross);
  private final Quantity acrossTo = end("sweepXTo", "to", "end", this::isRangeAcross);
  private final Quantity upFrom = end("sweepYFrom", "from", "start", this::isRangeUp);
  private final Quantity upTo = end("sweepYTo", "to", "end", this::isRangeUp);
  private final Quantity points;

  SweepPage(Study<R> study) {
    this.study = study;
    // The first number leads, since a curve says more than a few categories.
    List<Parameter<?>> varied =
        study.modelParameters().stream().filter(Parameter::canVary).toList();
    Parameter<?> first =
        varied.stream().filter(Quantity.class::isInstance).findFirst().orElse(varied.get(0));
    measure =
        new Choice<>(
            Description.of("sweepMeasure", "Show", "The measure that the sweep draws."),
            study.measures().stream()
                .map(each -> new Choice.Option<>(each.id(), each.name(), each))
                .toList(),
            study.swept());
    across =
        Choice.among(
            Description.of("sweepX", "against", "The parameter along the bottom of the sweep."),
            varied,
            first);
    List<Choice.Option<Optional<Parameter<?>>>> seconds = new ArrayList<>();
    seconds.add(new Choice.Option<>("none", "nothing else", Optional.empty()));
    across
        .options()
        .forEach(
            each ->
                seconds.add(
                    new Choice.Option<>(each.id(), each.name(), Optional.of(each.value()))));
    up =
        new Choice<>(
            Description.of("sweepY", "and", "A second parameter turns the line into a map."),
            seconds,
            Optional.empty());
    points =
        Quantity.whole(
                Description.of("sweepPoints", "Points", "How many values of each number are tried.")
                    .onlyWhen(settings -> isRangeAcross(settings) || isRangeUp(settings)),
                2,
                2,
                1,
                study.isRandom() ? 9 : 41)
            .typedRange(2, 200);
  }

  /** A slider without length is shown as a field alone. */
  private static Quantity end(String id, String name, String word, Predicate<Settings> applies) {
    Description description =
        Description.of(
                id, name, "Where the sweep's range ends; '" + word + "' is that end of the slider.")
            .onlyWhen(applies);
    return Quantity.real(description, 0, 0, 1, 0).typedRange(-FAR, FAR).startingAtWord(word);
  }

  private boolean isRangeAcross(Settings settings) {
    return settings.get(across) instanceof Quantity;
  }

  private boolean isRangeUp(Settings settings) {
    return settings.get(up).orElse(null) instanceof Quantity;
  }

  Page page() {
    Computation<SweepChart> sweep =
        Computation.of(this::compute)
            .reading(across, acrossFrom, acrossTo, up, upFrom, upTo, points)
            .narrowedBy(
                settings ->
                    settings.without(
                        settings.get(across), settings.get(up).orElse(settings.get(across))));
    ChartSpec<SweepChart> chart =
        ChartSpec.of(
            "sweep",
            "Sweep",
            study.isRandom() ? sweep.slow() : sweep,
            (result, settings) -> result.draw(settings.get(measure), settings));
    return Page.of(Page.SWEEP, "Sweep", chart.picking(this::moveTo))
        .under(Page.Depth.TOOLS)
        .withControls(measure, across, acrossFrom, acrossTo, up, upFrom, upTo, points);
  }

  private SweepChart compute(Settings settings, Work<SweepChart> work) {
    List<Dimension> dimensions = new ArrayList<>();
    settings
        .get(up)
        .ifPresent(parameter -> dimensions.add(dimension(settings, parameter, upFrom, upTo)));
    dimensions.add(dimension(settings, settings.get(across), acrossFrom, acrossTo));
    Sweep sweep = new Sweep(study, settings, dimensions);
    List<Sweep.Point> done = new ArrayList<>();
    sweep.run(
        1,
        1,
        work,
        point -> {
          done.add(point);
          work.partial(() -> new SweepChart(sweep, List.copyOf(done)));
        });
    return new SweepChart(sweep, done);
  }

  private Dimension dimension(
      Settings settings, Parameter<?> parameter, Quantity from, Quantity to) {
    if (!(parameter instanceof Quantity quantity)) {
      return Dimension.Options.all((Choice<?>) parameter);
    }
    double low =
        settings.isWord(from) ? quantity.slider().min() : quantity.parse(settings.text(from));
    double high = settings.isWord(to) ? quantity.slider().max() : quantity.parse(settings.text(to));
    if (low >= high) {
      throw new BadInput(
          "The sweep of "
              + quantity.description().title()
              + " must start below its end, not at "
              + Numbers.exact(low)
              + " to "
              + Numbers.exact(high)
              + ".");
    }
    int count =
        quantity.isWhole()
            ? (int) Math.min(settings.count(points), high - low + 1)
            : settings.count(points);
    return new Dimension.Range(quantity, low, high, count);
  }

  private Settings moveTo(Pick pick, Settings settings) {
    Settings moved = moved(settings, settings.get(across), pick.x());
    return settings.get(up).map(parameter -> moved(moved, parameter, pick.y())).orElse(moved);
  }

  private static Settings moved(Settings settings, Parameter<?> parameter, double position) {
    if (parameter instanceof Quantity quantity) {
      return settings.with(quantity, quantity.typed().clamp(quantity.onStep(position)));
    }
    Dimension options = Dimension.Options.all((Choice<?>) parameter);
    return options.apply(
        settings, (int) Math.max(0, Math.min(options.count() - 1, Math.round(position))));
  }
}
