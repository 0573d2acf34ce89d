package org.fahan.study.scenario;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fahan.chart.Comparison;
import org.fahan.files.FormatVersion;
import org.fahan.files.Json;
import org.fahan.study.ChartSpec;
import org.fahan.study.FileParameter;
import org.fahan.study.Parameter;
import org.fahan.study.Settings;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.text.BadInput;
import org.fahan.text.Ids;
import org.fahan.text.Internal;

/** A scenario from its JSON, wherever that came from. What it leaves out stays as it was. */
@Internal
public final class ScenarioJson {
  private static final List<String> KEYS =
      List.of(
          "format",
          "model",
          "seed",
          "parameters",
          "page",
          "others",
          "pins",
          "sideBySide",
          "everyLine",
          "charts",
          "plot");
  private static final List<String> PIN_KEYS = List.of("name", "seed", "parameters");

  /** Any other unknown key is refused, since it may be a misspelt setting. */
  private static final Pattern REMARK =
      Pattern.compile("(?i)(note|comment|remark|description|title|author)s?");

  private final Studies studies;
  private final String name;
  private final Settings base;
  private final Consumer<String> notices;

  private ScenarioJson(Studies studies, String name, Settings base, Consumer<String> notices) {
    this.notices = notices;
    this.studies = studies;
    this.name = name;
    this.base = base;
  }

  /** {@code name} is the file's, for messages, and its settings are laid over {@code base}. */
  public static Scenario read(String name, Json.Members json, Studies studies, Settings base) {
    return read(name, json, studies, base, notice -> {});
  }

  /** A page or a chart's view that cannot be read costs only itself, and a notice. */
  public static Scenario read(
      String name, Json.Members json, Studies studies, Settings base, Consumer<String> notices) {
    return new ScenarioJson(studies, name, base, notices).read(json);
  }

  private <T> Optional<T> dispensable(String what, Json.Member member, Supplier<T> reading) {
    try {
      return Optional.of(at(member, reading));
    } catch (BadInput refusal) {
      notices.accept(
          what + " was passed over. " + refusal.getMessage().replaceFirst(" Allowed: .*", ""));
      return Optional.empty();
    }
  }

  private Scenario read(Json.Members json) {
    // The version comes first: a newer file may have keys that would otherwise be mistakes.
    json.find("format")
        .ifPresent(
            format -> at(format, () -> FormatVersion.check(format.text(), ScenarioWriter.FORMAT)));
    Study<?> study = study(json, 1);
    Scenario scenario = with(Scenario.of(study, base), study, json);
    for (Json.Member other :
        json.find("others").map(others -> at(others, others::items)).orElse(List.of())) {
      Json.Members its = at(other, other::object);
      Study<?> next = study(its, other.line());
      if (scenario.all().containsKey(next)) {
        throw BadInput.at(name, other.line(), "the model '" + next.id() + "' is given twice.");
      }
      scenario = with(scenario, next, its);
    }
    return scenario.showing(
        study,
        json.find("page")
            .flatMap(page -> dispensable("The page to show", page, () -> study.page(page.text())))
            .orElse(scenario.page()));
  }

  private Study<?> study(Json.Members json, int line) {
    Json.Member model =
        json.find("model")
            .orElseThrow(
                () ->
                    BadInput.at(
                        name, line, "this is not a Fahan scenario: it names no \"model\"."));
    checkKeys(json, KEYS);
    return at(model, () -> studies.find(model.text()));
  }

  private void checkKeys(Json.Members json, List<String> keys) {
    json.members().stream()
        .filter(member -> !REMARK.matcher(member.name()).matches())
        .forEach(member -> at(member, () -> Ids.find("key", member.name(), keys, key -> key)));
  }

  private Scenario with(Scenario scenario, Study<?> study, Json.Members json) {
    Settings settings = settings(study, json, base);
    if (Stream.of("pins", "sideBySide", "everyLine", "charts", "plot")
        .allMatch(key -> json.find(key).isEmpty())) {
      return scenario.with(study, settings);
    }
    Predicate<String> on = key -> json.find(key).filter(flag -> at(flag, flag::flag)).isPresent();
    Viewing viewing =
        Viewing.PLAIN
            .laidOut(
                on.test("sideBySide")
                    ? Comparison.Layout.SIDE_BY_SIDE
                    : on.test("everyLine")
                        ? Comparison.Layout.EVERY_LINE
                        : Comparison.Layout.OVERLAID)
            .plotting(
                json.find("plot")
                    .flatMap(
                        plot ->
                            dispensable(
                                "The plot", plot, () -> PlotJson.read(plot.object(), study))));
    for (Json.Member item :
        json.find("pins").map(pins -> at(pins, pins::items)).orElse(List.of())) {
      Json.Members pin = at(item, item::object);
      checkKeys(pin, PIN_KEYS);
      Viewing before = viewing;
      Viewing.Pin read =
          new Viewing.Pin(
              pin.find("name").map(label -> at(label, label::text)).orElse(""),
              study.withoutControls(settings(study, pin, settings)));
      viewing = at(item, () -> before.plus(read));
    }
    for (Json.Member chart :
        json.find("charts").map(charts -> at(charts, charts::object).members()).orElse(List.of())) {
      Viewing before = viewing;
      viewing =
          dispensable(
                  "A chart's view",
                  chart,
                  () -> {
                    ChartSpec<?> spec =
                        Ids.find("chart", chart.name(), study.charts(), ChartSpec::id);
                    return before.with(
                        spec, ViewportJson.read(chart, LabelIds.of(study, spec.id())));
                  })
              .orElse(before);
    }
    return scenario.with(study, settings).viewed(study, viewing);
  }

  private Settings settings(Study<?> study, Json.Members json, Settings under) {
    Settings settings =
        under.withSeed(
            json.find("seed")
                .map(seed -> at(seed, () -> Settings.parseSeed(seed.text())))
                .orElse(under.seed()));
    for (Json.Member member :
        json.find("parameters").map(all -> at(all, all::object).members()).orElse(List.of())) {
      Settings before = settings;
      settings = at(member, () -> with(before, study.parameter(member.name()), member));
    }
    return settings;
  }

  private static Settings with(Settings settings, Parameter<?> parameter, Json.Member member) {
    if (member.value() instanceof Json.Nothing) {
      return settings.without(parameter);
    }
    if (!(parameter instanceof FileParameter<?> file)) {
      return settings.withTyped(parameter, member.text());
    }
    // A path would let a shared scenario read a file of the machine that opens it.
    Json.Members table = member.value() instanceof Json.Members members ? members : Json.object();
    Json.Member text =
        table
            .find("text")
            .orElseThrow(
                () ->
                    new BadInput(
                        member.name()
                            + " must hold the table itself, as {\"name\": …, \"text\": …}, or be"
                            + " null."));
    return settings.withFile(
        file, table.find("name").map(Json.Member::text).orElse(member.name()), text.text());
  }

  private <T> T at(Json.Member member, Supplier<T> reading) {
    return BadInput.locating(name, member.line(), reading);
  }
}
