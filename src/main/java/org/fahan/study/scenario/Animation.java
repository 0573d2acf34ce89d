package org.fahan.study.scenario;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import org.fahan.chart.Chart;
import org.fahan.chart.Diagram;
import org.fahan.chart.export.Figure;
import org.fahan.chart.export.Gif;
import org.fahan.files.AtomicFile;
import org.fahan.study.Description;
import org.fahan.study.Evaluation;
import org.fahan.study.Page;
import org.fahan.study.Playback;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;
import org.fahan.study.Work;
import org.fahan.text.BadInput;
import org.fahan.text.Internal;

/**
 * A GIF of a figure while one quantity goes through a span. A scene that plays stops at each of its
 * stills, for {@code seconds} where there is a new caption to read.
 */
@Internal
public record Animation(Quantity quantity, OptionalDouble from, OptionalDouble to, double seconds) {
  public static final double SECONDS = 4;
  private static final int SLIDER_FRAMES = 41;
  private static final int MOST_FRAMES = 120;
  private static final int MOST_STILLS = 300;
  private static final int FRAMES_A_STRIDE = 10;
  private static final double SECONDS_A_FRAME = 0.1;

  /**
   * Unless a span is given, a scene runs for as long as this takes in the window, and these many
   * stills at most.
   */
  private static final double USUAL_SECONDS = 48;

  private static final int USUAL_STILLS = 40;

  public static Animation of(Quantity quantity) {
    return new Animation(quantity, OptionalDouble.empty(), OptionalDouble.empty(), SECONDS);
  }

  /** As a user types it; what is blank is left to the default. */
  public static Animation typed(Quantity quantity, String from, String to, String seconds) {
    Function<String, OptionalDouble> end =
        text -> text.isBlank() ? OptionalDouble.empty() : OptionalDouble.of(quantity.parse(text));
    return new Animation(
        quantity,
        end.apply(from),
        end.apply(to),
        seconds.isBlank()
            ? SECONDS
            : Quantity.real(Description.of("seconds", "", ""), 0.1, 60, 0.1, SECONDS)
                .parse(seconds));
  }

  private Optional<Playback> playback(Page page) {
    return page.playback().filter(each -> each.time().equals(quantity));
  }

  /**
   * {@code whole} is what the result allows. A scene starts at the moment on show, unless that is
   * its end.
   */
  public Quantity.Range span(Page page, Quantity.Range whole, Settings settings) {
    Optional<Playback> scene = playback(page);
    double now = whole.clamp(settings.get(quantity));
    double start =
        from.orElse(
            scene.isEmpty() || now >= to.orElse(whole.max())
                ? whole.min()
                : scene.get().stepped(now, 0, whole));
    double end =
        to.orElse(
            scene
                .map(
                    each ->
                        each.stepped(
                            start,
                            (int)
                                Math.min(
                                    USUAL_STILLS,
                                    Math.round(USUAL_SECONDS / each.secondsPerStride())),
                            whole))
                .orElse(whole.max()));
    Quantity.Range allowed = scene.isPresent() ? whole : quantity.typed();
    if ((from.isPresent() || to.isPresent())
        && !(allowed.min() <= start && start < end && end <= allowed.max())) {
      throw new BadInput(
          "The animation must go up, between "
              + quantity.shown(allowed.min())
              + " and "
              + quantity.shown(allowed.max())
              + ".");
    }
    return new Quantity.Range(start, end);
  }

  /** Writes it under a title, which may be empty, and gives its first frame. */
  public Figure write(
      Evaluation start,
      Page page,
      Function<Evaluation, Figure> figure,
      String title,
      Work<?> work,
      Path file) {
    Optional<Playback> scene = playback(page);
    Quantity.Range span = span(page, start.extent(page, quantity), start.settings());
    double length = span.max() - span.min();
    double strides = scene.map(each -> length / each.stride()).orElse(1.0);
    int between =
        scene.isEmpty()
            ? SLIDER_FRAMES - 1
            : (int)
                Math.max(
                    1, Math.min(FRAMES_A_STRIDE, Math.floor(MOST_FRAMES / Math.max(1, strides))));
    double gap =
        scene
                .map(each -> each.stride() * Math.max(1, Math.ceil(strides / MOST_STILLS)))
                .orElse(length)
            / between;
    List<Figure> frames = new ArrayList<>();
    List<Double> stays = new ArrayList<>();
    int last = gap > 0 ? (int) Math.ceil(length / gap - 1e-9) : 0;
    Evaluation evaluation = start;
    String caption = "";
    for (int i = 0; i <= last; i++) {
      work.cancellation().check();
      work.progress(i, last + 1L, "frames computed");
      double value = span.clamp(quantity.onStep(span.min() + gap * i));
      if (i > 0 && value == evaluation.settings().get(quantity) && scene.isEmpty()) {
        continue;
      }
      evaluation = evaluation.at(start.settings().with(quantity, value));
      Figure frame = figure.apply(evaluation);
      // A scene that plays shows its own date.
      String moment =
          scene.isPresent() ? "" : quantity.description().title() + " = " + quantity.shown(value);
      frames.add(
          frame.withHeading(
              title.isEmpty() || moment.isEmpty() ? title + moment : title + " (" + moment + ")"));
      double stay = SECONDS_A_FRAME;
      if (i % between == 0 || i == last) {
        String words = words(frame);
        stay = scene.isEmpty() ? 1 : words.equals(caption) && i < last ? seconds / 4 : seconds;
        caption = words;
      }
      stays.add(stay);
    }
    IntConsumer beforeFrame =
        frame -> {
          work.cancellation().check();
          work.progress(frame, frames.size(), "frames drawn");
        };
    AtomicFile.write(file, out -> Gif.write(frames, stays::get, beforeFrame, out));
    return frames.get(0);
  }

  /** A caption in which only the numbers change need not be read again. */
  private static String words(Figure frame) {
    return frame.panels().stream()
        .map(Figure.Panel::chart)
        .filter(Diagram.class::isInstance)
        .map(Chart::summary)
        .collect(Collectors.joining())
        .replaceAll("[^\\p{L}]", "");
  }
}
