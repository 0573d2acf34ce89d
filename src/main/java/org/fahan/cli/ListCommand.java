package org.fahan.cli;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fahan.files.Json;
import org.fahan.files.JsonText;
import org.fahan.study.Choice;
import org.fahan.study.Description;
import org.fahan.study.Parameter;
import org.fahan.study.Provenance;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.study.TextParameter;
import org.fahan.study.scenario.ScenarioWriter;
import org.fahan.text.Markup;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** What can be typed: the models, or all that one of them offers. */
@Command(
    name = "list",
    description = "List the models, or one model's parameters, presets, charts and tables.")
final class ListCommand implements Task, PlainArguments.Flags {
  @Parameters(arity = "0..1", paramLabel = "MODEL")
  private @Nullable String model;

  @Mixin private OutputFormat format = new OutputFormat();

  private record Item(String id, String name) {}

  ListCommand() {}

  ListCommand(@Nullable String model) {
    this.model = model;
  }

  @Override
  public boolean take(String flag, String value) {
    return format.take(flag, value);
  }

  @Override
  public void run(Studies studies, Terminal terminal) throws IOException {
    if (format.isJson()) {
      Json json =
          model == null
              ? Json.object()
                  .with(
                      "models",
                      Json.array(
                          studies.entries(),
                          each -> head(each.id(), each.title(), each.description())))
              : json(studies.find(model));
      terminal.out().write(JsonText.write(json));
    } else if (model == null) {
      terminal.line("Models:");
      terminal.columns(
          studies.entries().stream()
              .map(study -> List.of(study.id(), study.description()))
              .toList());
    } else {
      print(studies.find(model), terminal);
    }
  }

  private static Map<String, List<Item>> offers(Study<?> study) {
    Map<String, List<Item>> offers = new LinkedHashMap<>();
    offers.put(
        "presets", study.presets().stream().map(each -> new Item(each.id(), each.name())).toList());
    offers.put(
        "measures",
        study.measures().stream().map(each -> new Item(each.id(), each.name())).toList());
    offers.put(
        "charts", study.charts().stream().map(each -> new Item(each.id(), each.title())).toList());
    offers.put(
        "pages", study.pages().stream().map(each -> new Item(each.id(), each.title())).toList());
    offers.put(
        "tables", study.tables().stream().map(each -> new Item(each.id(), each.title())).toList());
    return offers;
  }

  private static void print(Study<?> study, Terminal terminal) throws IOException {
    terminal.line(study.title() + ": " + study.description());
    terminal.line("\nparameters:");
    for (Parameter<?> each : study.parameters(Settings.DEFAULTS)) {
      Provenance provenance = each.description().provenance();
      terminal.line(
          "  "
              + each.id()
              + " = "
              + Settings.DEFAULTS.text(each)
              + (provenance.marked() ? " (" + provenance.word() + ")" : ""));
      terminal.line("      " + each.description().axisLabel() + ": " + each.allowed());
    }
    for (Map.Entry<String, List<Item>> offer : offers(study).entrySet()) {
      terminal.line("\n" + offer.getKey() + ":");
      terminal.columns(
          offer.getValue().stream().map(item -> List.of(item.id(), item.name())).toList());
    }
  }

  private static Json.Members head(String id, String title, String description) {
    return named(id, title).with("description", Markup.plain(description));
  }

  private static Json.Members named(String id, String name) {
    return Json.object().with("id", id).with("name", Markup.plain(name));
  }

  private static Json json(Study<?> study) {
    Json.Members json =
        head(study.id(), study.title(), study.description())
            .with(
                "parameters",
                Json.array(study.parameters(Settings.DEFAULTS), each -> json(each, study)));
    for (Map.Entry<String, List<Item>> offer : offers(study).entrySet()) {
      json =
          json.with(
              offer.getKey(), Json.array(offer.getValue(), item -> named(item.id(), item.name())));
    }
    return json;
  }

  private static Json json(Parameter<?> parameter, Study<?> study) {
    Description about = parameter.description();
    Json.Members json =
        named(about.id(), about.name())
            .with("symbol", Markup.plain(about.symbol()))
            .with("unit", Markup.plain(about.unit()))
            .with("default", ScenarioWriter.value(parameter, Settings.DEFAULTS))
            .with("allowed", parameter.allowed())
            .with("help", Markup.plain(about.help()))
            .with("provenance", about.provenance().word())
            .with("source", Markup.plain(about.source()))
            .with("pageControl", !study.isModelParameter(parameter));
    if (parameter instanceof Quantity quantity) {
      Quantity.Range range = quantity.hasSlider() ? quantity.slider() : quantity.typed();
      return json.with("type", quantity.isWhole() ? "integer" : "number")
          .with("min", range.min())
          .with("max", range.max())
          .with("step", quantity.step());
    }
    return parameter instanceof Choice<?> choice
        ? json.with("type", "choice")
            .with("choices", Json.array(choice.options(), option -> new Json.Words(option.id())))
        : json.with("type", parameter instanceof TextParameter ? "text" : "file");
  }
}
