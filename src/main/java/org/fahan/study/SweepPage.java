package org.fahan.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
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
  private final Computation<SweepChart> sweep;

  SweepPage(Study<R> study) {
    this.study = study;
    // The first number leads, since a curve says more than a few categories.
    List<Parameter<?>> varied =
        Stream.<Parameter<?>>concat(
                study.family().map(ParameterFamily::example).stream(),
                study.modelParameters().stream())
            .filter(Parameter::canVary)
            .toList();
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
        axis(
            Description.of("sweepX", "against", "The parameter along the bottom of the sweep."),
            List.of(),
            varied,
            first,
            each -> each,
            Optional::of);
    up =
        axis(
            Description.of("sweepY", "and", "A second parameter turns the line into a map."),
            List.of(new Choice.Option<>("none", "nothing else", Optional.empty())),
            varied,
            Optional.empty(),
            Optional::of,
            each -> each);
    points =
        Quantity.whole(
                Description.of("sweepPoints", "Points", "How many values of each number are tried.")
                    .onlyWhen(settings -> isRangeAcross(settings) || isRangeUp(settings)),
                2,
                2,
                1,
                study.isRandom() ? 9 : 41)
            .typedRange(2, 200);
    Computation<SweepChart> computed =
        Computation.of(this::compute)
            .reading(
                Stream.concat(
                        Stream.<Parameter<?>>of(
                            across, acrossFrom, acrossTo, up, upFrom, upTo, points),
                        study.main().controls().stream())
                    .toArray(Parameter<?>[]::new))
            .narrowedBy(
                settings ->
                    settings.without(
                        settings.get(across), settings.get(up).orElse(settings.get(across))));
    sweep = study.isRandom() ? computed.slow() : computed;
  }

  /**
   * A choice among the parameters. It takes any member of a family, and offers those that have
   * sliders.
   */
  private <T> Choice<T> axis(
      Description description,
      List<Choice.Option<T>> leading,
      List<Parameter<?>> varied,
      T first,
      Function<Parameter<?>, T> value,
      Function<T, Optional<Parameter<?>>> parameter) {
    Function<Parameter<?>, Choice.Option<T>> option =
        each -> new Choice.Option<>(each.id(), each.description().title(), value.apply(each));
    Choice.More<T> members =
        study
            .family()
            .map(
                family ->
                    new Choice.More<T>(
                        id -> family.member(id).map(value),
                        chosen -> option.apply(parameter.apply(chosen).orElseThrow()),
                        settings ->
                            Stream.concat(
                                    leading.stream(),
                                    Stream.concat(
                                            study.modelParameters(settings).stream(),
                                            Stream.of(family.example().at(settings)))
                                        .distinct()
                                        .filter(
                                            each ->
                                                each.canVary()
                                                    && each.description().applies().test(settings))
                                        .map(option))
                                .toList()))
            .orElse(null);
    return new Choice<>(
        description,
        Stream.concat(leading.stream(), varied.stream().map(option)).toList(),
        first,
        members);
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

  TableSpec<SweepChart> table() {
    return TableSpec.of(
        Tables.SWEEP, "A sweep, with every measure", sweep, (result, settings) -> result.table());
  }

  Page page() {
    ChartSpec<SweepChart> chart =
        ChartSpec.of(
            "sweep",
            "Sweep",
            sweep,
            (result, settings) -> result.draw(settings.get(measure), settings));
    return Page.of(Page.SWEEP, "Sweep", chart.picking(this::moveTo))
        .withControls(measure, across, acrossFrom, acrossTo, up, upFrom, upTo, points);
  }

  private SweepChart compute(Settings settings, Work<SweepChart> work) {
    List<Dimension> dimensions = new ArrayList<>();
    settings
        .get(up)
        .ifPresent(parameter -> dimensions.add(dimension(settings, parameter, upFrom, upTo)));
    dimensions.add(dimension(settings, settings.get(across), acrossFrom, acrossTo));
    Sweep grid = new Sweep(study, settings, dimensions);
    List<Sweep.Point> done = new ArrayList<>();
    grid.run(
        1,
        1,
        work,
        point -> {
          done.add(point);
          work.partial(() -> new SweepChart(grid, List.copyOf(done)));
        });
    return new SweepChart(grid, done);
  }

  private Dimension dimension(
      Settings settings, Parameter<?> parameter, Quantity from, Quantity to) {
    if (!(study.existing(parameter, settings) instanceof Quantity quantity)) {
      return Dimension.Options.all((Choice<?>) parameter);
    }
    Quantity.Range whole = quantity.hasSlider() ? quantity.slider() : quantity.typed();
    double low = settings.isWord(from) ? whole.min() : quantity.parse(settings.text(from));
    double high = settings.isWord(to) ? whole.max() : quantity.parse(settings.text(to));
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
    if (parameter.at(settings) instanceof Quantity quantity) {
      return settings.with(quantity, quantity.typed().clamp(quantity.onStep(position)));
    }
    Dimension options = Dimension.Options.all((Choice<?>) parameter);
    return options.apply(
        settings, (int) Math.max(0, Math.min(options.count() - 1, Math.round(position))));
  }
}
