package org.fahan.study.scenario;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fahan.chart.export.Figure;
import org.fahan.chart.export.FigureFormat;
import org.fahan.chart.export.Gif;
import org.fahan.chart.export.Size;
import org.fahan.files.AtomicFile;
import org.fahan.study.Evaluation;
import org.fahan.study.FileParameter;
import org.fahan.study.Page;
import org.fahan.study.Parameter;
import org.fahan.study.Preset;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;
import org.fahan.study.Study;
import org.fahan.study.Work;

/** Makes a study's charts into figures and files, the same for the window and the command line. */
public final class Figures {
  private static final int FRAMES = 41;

  private Figures() {}

  /** The nearest preset, the main settings and any others that differ from it, and the seed. */
  public static String caption(Study<?> study, Settings settings) {
    Preset nearest =
        study.presets().stream()
            .min(
                Comparator.comparingInt(
                    preset -> study.differences(preset.settings(), settings).size()))
            .orElseThrow();
    List<Parameter<?>> changed = study.differences(nearest.settings(), settings);
    List<Parameter<?>> basic =
        study.groups().stream()
            .filter(group -> !group.advanced())
            .flatMap(group -> group.parameters().stream())
            .toList();
    String values =
        study.modelParameters().stream()
            .filter(
                each ->
                    changed.contains(each)
                        || (basic.contains(each) && !(each instanceof FileParameter<?>)))
            .filter(each -> each.description().applies().test(settings))
            .map(each -> setting(each, settings))
            .collect(Collectors.joining("; "));
    return "Fahan, "
        + study.title()
        + ", preset “"
        + nearest.name()
        + "”"
        + (changed.isEmpty() ? "" : " with changes")
        + ": "
        + values
        + (study.isRandom() ? "; seed " + settings.seed() : "")
        + ".";
  }

  /** What a pinned ghost's settings were, where they differ. */
  public static String pinned(Study<?> study, Settings then, Settings now) {
    List<String> changes = new ArrayList<>();
    for (Parameter<?> each : study.differences(then, now)) {
      changes.add(
          each.description().shortName() + " " + then.shown(each) + " → " + now.shown(each));
    }
    if (study.isRandom() && then.seed() != now.seed()) {
      changes.add("seed " + then.seed() + " → " + now.seed());
    }
    return changes.isEmpty()
        ? "Pinned. Move a slider to compare."
        : "Since pinning: " + String.join("; ", changes) + ".";
  }

  private static String setting(Parameter<?> parameter, Settings settings) {
    return parameter.description().shortName() + " = " + settings.shown(parameter);
  }

  public static void write(Figure figure, Size size, Scenario scenario, Path file) {
    FigureFormat format = FigureFormat.of(file);
    AtomicFile.write(
        file, out -> format.write(figure, size, ScenarioWriter.text(scenario.alone()), out));
  }

  /** A GIF of the figure as a quantity goes through its range. */
  public static void animate(
      Evaluation start,
      Quantity quantity,
      Page page,
      Function<Evaluation, Figure> figure,
      Work<?> work,
      Path file) {
    Quantity.Range range = range(quantity, page, start);
    double[] values =
        IntStream.range(0, FRAMES)
            .mapToDouble(
                i ->
                    range.clamp(
                        quantity.onStep(
                            range.min() + (range.max() - range.min()) * i / (FRAMES - 1))))
            .distinct()
            .toArray();
    List<Figure> frames = new ArrayList<>();
    Evaluation evaluation = start;
    for (double value : values) {
      work.cancellation().check();
      work.progress(frames.size(), values.length, "frames computed");
      evaluation = evaluation.at(start.settings().with(quantity, value));
      Figure frame = figure.apply(evaluation);
      String heading = quantity.description().title() + " = " + quantity.shown(value);
      frames.add(new Figure(frame.panels(), frame.arrangement(), heading, frame.caption()));
    }
    IntConsumer beforeFrame =
        frame -> {
          work.cancellation().check();
          work.progress(frame, values.length, "frames drawn");
        };
    AtomicFile.write(file, out -> Gif.write(frames, beforeFrame, out));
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
