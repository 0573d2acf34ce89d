package org.fahan.cli;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.fahan.files.Csv;
import org.fahan.files.Json;
import org.fahan.files.JsonText;
import org.fahan.files.SharedFolder;
import org.fahan.files.TextFiles;
import org.fahan.study.Bundle;
import org.fahan.study.Evaluation;
import org.fahan.study.Measure;
import org.fahan.study.Parameter;
import org.fahan.study.Reading;
import org.fahan.study.Settings;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.study.Summary;
import org.fahan.study.TableSpec;
import org.fahan.study.scenario.Figures;
import org.fahan.study.scenario.Scenario;
import org.fahan.study.scenario.ScenarioWriter;
import org.fahan.text.BadInput;
import org.fahan.text.Cell;
import org.fahan.text.Ids;
import org.fahan.text.Markup;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** A model's result as text, as JSON, or one table of it as CSV. */
@Command(name = "run", description = "Compute a model and print its results.")
final class RunCommand implements Task {
  @Mixin private ModelOptions options = new ModelOptions();
  @Mixin private OutputFormat format = new OutputFormat();

  @Option(names = "--table", paramLabel = "ID", description = "Print this table as CSV instead.")
  private @Nullable String table;

  /** Where each bundle is to go, once the arguments have been read. */
  private final Map<Bundle, Supplier<Optional<String>>> folders = new LinkedHashMap<>();

  /** The flag that names the folder for a bundle. */
  OptionSpec option(Bundle bundle) {
    OptionSpec option =
        OptionSpec.builder("--" + bundle.id())
            .paramLabel("DIR")
            .type(String.class)
            .description("Also write into a folder: " + bundle.title() + ".")
            .build();
    folders.put(bundle, () -> Optional.ofNullable(option.getValue()));
    return option;
  }

  PlainArguments.Flags plainly(String model, Studies studies) {
    options.name(model);
    return (flag, value) -> {
      if (flag.equals("--table")) {
        table = value;
        return true;
      }
      if (options.take(flag, value) || format.take(flag, value)) {
        return true;
      }
      Optional<Bundle> bundle =
          studies.entries().stream()
              .filter(entry -> entry.id().equals(model))
              .flatMap(entry -> entry.study().get().bundles().stream())
              .filter(each -> flag.equals("--" + each.id()))
              .findFirst();
      bundle.ifPresent(each -> folders.put(each, () -> Optional.of(value)));
      return bundle.isPresent();
    };
  }

  @Override
  public void run(Studies studies, Terminal terminal) throws IOException {
    Study<?> study = options.study(studies);
    boolean json = format.isJson();
    Optional<TableSpec<?>> spec =
        Optional.ofNullable(table).map(id -> Ids.find("table", id, study.tables(), TableSpec::id));
    options.checkOutputs(studies, Optional.empty(), List.of());
    Scenario scenario = options.scenario(studies, terminal);
    Evaluation evaluation = new Evaluation(study, scenario.settings(), options.work(terminal));
    options.warnOfIdleSettings(study, evaluation.settings(), terminal);
    for (Map.Entry<Bundle, Supplier<Optional<String>>> folder : folders.entrySet()) {
      String path = folder.getValue().get().orElse(null);
      if (path != null && !study.bundles().contains(folder.getKey())) {
        throw new BadInput(
            "--" + folder.getKey().id() + " is not an option of the model '" + study.id() + "'.");
      } else if (path != null) {
        for (SharedFolder.Kept kept :
            new SharedFolder(TextFiles.path(path))
                .write(folder.getKey().contents(evaluation), true)) {
          terminal.warn(
              "Fahan did not write the "
                  + kept.name()
                  + " that was in "
                  + path
                  + ", so it is kept as "
                  + kept.as()
                  + ".");
        }
      }
    }
    if (spec.isPresent()) {
      Csv.write(evaluation.table(spec.get()), terminal.out());
      if (spec.get().source().equals(study.main())) {
        evaluation.summary().warnings().forEach(terminal::warn);
      }
    } else if (json) {
      String text = JsonText.write(json(evaluation));
      terminal.out().write(text);
    } else {
      print(evaluation, terminal);
    }
    options.saveIfAsked(studies, scenario);
  }

  private static Json json(Evaluation evaluation) {
    Study<?> study = evaluation.study();
    Settings settings = evaluation.settings();
    Summary summary = evaluation.summary();
    Set<Map.Entry<Measure<?>, Reading>> readings = evaluation.readings().entrySet();
    List<TableSpec<?>> tables =
        study.tables().stream()
            .filter(each -> !each.bulky() && each.source().equals(study.main()))
            .toList();
    return Json.object()
        .with("model", study.id())
        .with("seed", new Json.Literal(Long.toString(settings.seed())))
        .with(
            "parameters",
            Json.object(
                study.modelParameters(settings),
                Parameter::id,
                each -> ScenarioWriter.value(each, settings)))
        .with("warnings", Json.array(summary.warnings(), warning -> Json.of(Cell.of(warning))))
        .with("summary", Markup.plain(summary.sentence()))
        .with(
            "measures",
            Json.object(
                readings,
                each -> each.getKey().id(),
                each -> Json.of(Cell.of(each.getValue().number()))))
        .with(
            "tables", Json.object(tables, TableSpec::id, each -> Json.of(evaluation.table(each))));
  }

  private static void print(Evaluation evaluation, Terminal terminal) throws IOException {
    Summary summary = evaluation.summary();
    terminal.line(Figures.caption(evaluation.study(), evaluation.settings()));
    terminal.line("\n" + summary.sentence());
    terminal.line("");
    terminal.columns(
        evaluation.readings().entrySet().stream()
            .map(
                each ->
                    List.of(
                        each.getKey().id(),
                        each.getValue().shown(each.getKey().format()),
                        each.getKey().name()
                            + each.getValue()
                                .remark(each.getKey().format())
                                .map(text -> " (" + text + ")")
                                .orElse("")))
            .toList());
    for (String warning : summary.warnings()) {
      terminal.line("Warning: " + warning);
    }
  }
}
