package org.fahan.study.scenario;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fahan.chart.export.Figure;
import org.fahan.chart.export.FigureFormat;
import org.fahan.chart.export.Gif;
import org.fahan.chart.export.Size;
import org.fahan.files.AtomicFile;
import org.fahan.study.Description;
import org.fahan.study.Evaluation;
import org.fahan.study.Page;
import org.fahan.study.Parameter;
import org.fahan.study.Playback;
import org.fahan.study.Preset;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;
import org.fahan.study.Study;
import org.fahan.study.Work;
import org.fahan.text.Internal;

/** Makes a study's charts into figures and files, the same for the window and the command line. */
public final class Figures {
  private static final int FRAMES = 41;
  private static final int SCENE_FRAMES = 240;
  private static final int FRAMES_A_STRIDE = 20;

  private Figures() {}

  /** The nearest preset, the main settings and any others that differ from it, and the seed. */
  public static String caption(Study<?> study, Settings settings) {
    Optional<Preset> nearest = study.nearestPreset(settings);
    List<Parameter<?>> changed =
        study.differences(nearest.map(Preset::settings).orElse(Settings.DEFAULTS), settings);
    List<Parameter<?>> basic =
        study.groups().stream()
            .filter(group -> !group.advanced())
            .flatMap(group -> group.parameters().stream())
            .toList();
    String changes = settings(changed.stream(), settings);
    String others =
        settings(
            basic.stream().filter(each -> !changed.contains(each) && each.canVary()), settings);
    return "Fahan, "
        + study.title()
        + nearest
            .map(
                preset ->
                    ", preset “" + preset.name() + "”" + (changes.isEmpty() ? "" : " with changes"))
            .orElse("")
        + ": "
        + changes
        + (changes.isEmpty() || others.isEmpty() ? "" : ". Unchanged: ")
        + others
        + (study.isRandom() ? "; seed " + settings.seed() : "")
        + ".";
  }

  /** What a pinned ghost's settings were, where they differ. */
  public static String pinned(Study<?> study, Settings then, Settings now) {
    return changes(study, then, now, "Since pinning");
  }

  static String changes(Study<?> study, Settings then, Settings now, String since) {
    List<String> changes = new ArrayList<>();
    for (Parameter<?> each : study.differences(then, now)) {
      changes.add(
          each.description().shortName() + " " + used(each, then) + " → " + used(each, now));
    }
    if (study.isRandom() && then.seed() != now.seed()) {
      changes.add("seed " + then.seed() + " → " + now.seed());
    }
    return changes.isEmpty()
        ? "Pinned. Move a slider to compare."
        : since + ": " + String.join("; ", changes) + ".";
  }

  private static String used(Parameter<?> parameter, Settings settings) {
    return parameter.description().applies().test(settings)
        ? settings.shown(parameter)
        : Description.NOT_USED;
  }

  private static String settings(Stream<Parameter<?>> parameters, Settings settings) {
    return parameters
        .filter(each -> each.description().applies().test(settings))
        .map(each -> each.description().shortName() + " = " + settings.shown(each))
        .collect(Collectors.joining("; "));
  }

  public static void write(Figure figure, Size size, Scenario scenario, Path file) {
    FigureFormat format = FigureFormat.of(file);
    AtomicFile.write(
        file,
        out ->
            format.write(figure, size, text -> ScenarioWriter.write(scenario.alone(), text), out));
  }

  /** The figure as an SVG in a data address, for a page that must stand alone. */
  @Internal
  public static String address(Figure figure, Size size) {
    ByteArrayOutputStream svg = new ByteArrayOutputStream();
    try {
      FigureFormat.SVG.write(figure, size, "", svg);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return "data:image/svg+xml;base64," + Base64.getEncoder().encodeToString(svg.toByteArray());
  }

  /** A GIF of the figure as a quantity goes through its range. */
  public static void animate(
      Evaluation start,
      Quantity quantity,
      Page page,
      Function<Evaluation, Figure> figure,
      Work<?> work,
      Path file) {
    animate(start, quantity, page, figure, "", work, file);
  }

  /** The same under a title, which may be empty. */
  @Internal
  public static void animate(
      Evaluation start,
      Quantity quantity,
      Page page,
      Function<Evaluation, Figure> figure,
      String title,
      Work<?> work,
      Path file) {
    Quantity.Range range = range(quantity, page, start);
    Optional<Playback> playback = page.playback().filter(each -> each.time().equals(quantity));
    double gap =
        playback.map(each -> gap(each, range)).orElse((range.max() - range.min()) / (FRAMES - 1));
    double[] values =
        IntStream.rangeClosed(
                0, gap > 0 ? (int) Math.ceil((range.max() - range.min()) / gap - 1e-9) : 0)
            .mapToDouble(i -> range.clamp(quantity.onStep(range.min() + gap * i)))
            .distinct()
            .toArray();
    List<Figure> frames = new ArrayList<>();
    Evaluation evaluation = start;
    for (double value : values) {
      work.cancellation().check();
      work.progress(frames.size(), values.length, "frames computed");
      evaluation = evaluation.at(start.settings().with(quantity, value));
      Figure frame = figure.apply(evaluation);
      // A scene that plays shows its own date.
      String moment =
          playback.isPresent()
              ? ""
              : quantity.description().title() + " = " + quantity.shown(value);
      String heading =
          title.isEmpty() || moment.isEmpty() ? title + moment : title + " (" + moment + ")";
      frames.add(frame.withHeading(heading));
    }
    IntConsumer beforeFrame =
        frame -> {
          work.cancellation().check();
          work.progress(frame, values.length, "frames drawn");
        };
    AtomicFile.write(file, out -> Gif.write(frames, beforeFrame, out));
  }

  /** Frames fall on the stills of a scene, and between them as far as there are frames to spare. */
  private static double gap(Playback playback, Quantity.Range range) {
    double strides = (range.max() - range.min()) / playback.stride();
    return strides > SCENE_FRAMES
        ? playback.stride() * Math.ceil(strides / SCENE_FRAMES)
        : playback.stride()
            / Math.min(FRAMES_A_STRIDE, Math.floor(SCENE_FRAMES / Math.max(1, strides)));
  }

  /** The part of a slider that is of use on a page. */
  private static Quantity.Range range(Quantity quantity, Page page, Evaluation evaluation) {
    return page.extents().stream()
        .filter(extent -> extent.control().equals(quantity))
        .map(extent -> range(extent, evaluation))
        .findFirst()
        .orElse(quantity.slider());
  }

  private static <R> Quantity.Range range(Page.Extent<R> extent, Evaluation evaluation) {
    return extent.range().apply(evaluation.result(extent.source()), evaluation.settings());
  }
}
