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
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fahan.chart.export.Drawing;
import org.fahan.chart.export.Figure;
import org.fahan.chart.export.FigureFormat;
import org.fahan.chart.export.Size;
import org.fahan.files.AtomicFile;
import org.fahan.study.Description;
import org.fahan.study.Evaluation;
import org.fahan.study.Page;
import org.fahan.study.Parameter;
import org.fahan.study.Preset;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;
import org.fahan.study.Study;
import org.fahan.study.Work;
import org.fahan.text.Internal;

/** Makes a study's charts into figures and files, the same for the window and the command line. */
public final class Figures {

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
    save(figure, size, scenario, file);
  }

  @Internal
  public static void save(Drawing figure, Size size, Scenario scenario, Path file) {
    FigureFormat format = FigureFormat.of(file);
    AtomicFile.write(
        file,
        out ->
            format.write(figure, size, text -> ScenarioWriter.write(scenario.alone(), text), out));
  }

  /** The figure as an SVG in a data address, for a page that must stand alone. */
  @Internal
  public static String address(Drawing figure, Size size) {
    ByteArrayOutputStream svg = new ByteArrayOutputStream();
    try {
      FigureFormat.SVG.write(figure, size, text -> {}, svg);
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
    Animation.of(quantity).write(start, page, figure, "", work, file);
  }
}
