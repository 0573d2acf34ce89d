package org.fahan.study.scenario;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fahan.chart.Comparison;
import org.fahan.files.AtomicFile;
import org.fahan.files.Json;
import org.fahan.files.JsonText;
import org.fahan.study.FileParameter;
import org.fahan.study.Parameter;
import org.fahan.study.Settings;
import org.fahan.study.Study;
import org.fahan.text.Internal;

/** Writes every parameter, so that a scenario means the same even if a default changes. */
public final class ScenarioWriter {
  static final int FORMAT = 3;

  private ScenarioWriter() {}

  public static void save(Scenario scenario, Path file) {
    AtomicFile.writeText(file, out -> write(scenario, out));
  }

  public static String text(Scenario scenario) {
    return JsonText.write(json(scenario));
  }

  static void write(Scenario scenario, Writer out) throws IOException {
    JsonText.write(json(scenario), out);
  }

  @Internal
  public static Json json(Scenario scenario) {
    Json.Members json =
        with(Json.object().with("format", FORMAT), scenario.study(), scenario)
            .with("page", scenario.page().id());
    List<Study<?>> others =
        scenario.all().keySet().stream()
            .filter(study -> !study.equals(scenario.study()))
            .sorted(Comparator.comparing(Study::id))
            .toList();
    return others.isEmpty()
        ? json
        : json.with("others", Json.array(others, study -> with(Json.object(), study, scenario)));
  }

  /**
   * The study on show, without the tables that it shares with {@code known}. It is read over those
   * {@link Scenario#tables tables}.
   */
  @Internal
  public static Json jsonBeside(Scenario scenario, Scenario known) {
    Settings tables = known.tables(scenario.study());
    Set<String> shared =
        tables.allSet().stream()
            .filter(each -> tables.get(each).equals(scenario.settings().get(each)))
            .map(Parameter::id)
            .collect(Collectors.toSet());
    return Json.object(
        ((Json.Members) json(scenario.alone())).members(),
        Json.Member::name,
        member ->
            member.name().equals("parameters")
                ? new Json.Members(
                    member.object().members().stream()
                        .filter(each -> !shared.contains(each.name()))
                        .toList())
                : member.value());
  }

  private static Json.Members with(Json.Members json, Study<?> study, Scenario scenario) {
    Settings settings = scenario.settings(study);
    Json.Members written =
        with(json.with("model", study.id()), study.parameters(settings), settings);
    if (!scenario.viewings().containsKey(study)) {
      return written;
    }
    Viewing viewing = scenario.viewing(study);
    written =
        viewing.layout() == Comparison.Layout.EVERY_LINE
            ? written.with("everyLine", true)
            : written;
    written =
        viewing.plot().isPresent()
            ? written.with("plot", PlotJson.write(viewing.plot().get()))
            : written;
    return written
        .with("pins", Json.array(viewing.pins(), pin -> pin(study, pin, settings)))
        .with("sideBySide", viewing.layout() == Comparison.Layout.SIDE_BY_SIDE)
        .with(
            "charts",
            Json.object(
                new TreeMap<>(viewing.charts()).entrySet(),
                Map.Entry::getKey,
                each -> ViewportJson.write(each.getValue(), LabelIds.of(study, each.getKey()))));
  }

  /**
   * A pin holds only what differs from the settings beside it, so that no table is stored twice.
   */
  private static Json pin(Study<?> study, Viewing.Pin pin, Settings beside) {
    Settings settings = pin.settings();
    return with(
        Json.object().with("name", pin.name()),
        Stream.concat(study.modelParameters().stream(), study.membersSet(settings, beside).stream())
            .filter(each -> !beside.withCopy(each, settings).equals(beside))
            .toList(),
        settings);
  }

  private static Json.Members with(
      Json.Members json, List<Parameter<?>> parameters, Settings settings) {
    return json.with("seed", new Json.Literal(Long.toString(settings.seed())))
        .with("parameters", Json.object(parameters, Parameter::id, each -> stored(each, settings)));
  }

  private static Json stored(Parameter<?> parameter, Settings settings) {
    if (parameter instanceof FileParameter<?> file) {
      return settings
          .get(file)
          .<Json>map(
              imported -> Json.object().with("name", imported.name()).with("text", imported.text()))
          .orElseGet(Json.Nothing::new);
    }
    return settings.isFollowing(parameter) ? new Json.Nothing() : value(parameter, settings);
  }

  /** A number or switch as itself, a choice by its id, and a file by its name. */
  public static Json value(Parameter<?> parameter, Settings settings) {
    String text = settings.text(parameter);
    if (parameter instanceof FileParameter<?>) {
      return settings.isSet(parameter) ? new Json.Words(text) : new Json.Nothing();
    }
    return parameter.canVary() && text.matches("true|false|-?(0|[1-9]\\d*)(\\.\\d+)?(E-?\\d+)?")
        ? new Json.Literal(text)
        : new Json.Words(text);
  }
}
