package org.fahan.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fahan.files.AtomicFile;
import org.fahan.files.TextFiles;
import org.fahan.study.Description;
import org.fahan.study.FileParameter;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.study.Work;
import org.fahan.study.scenario.Scenario;
import org.fahan.study.scenario.ScenarioReader;
import org.fahan.study.scenario.ScenarioWriter;
import org.fahan.text.BadInput;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A model and its settings. Later sources win: preset, scenario, then --set and --seed. */
final class ModelOptions {
  private static final Quantity THREADS =
      Quantity.whole(Description.of("threads", "", ""), 1, 1024, 1, 1);

  @Parameters(index = "0", paramLabel = "MODEL", description = "A model from 'fahan list'.")
  private String model = "";

  @Option(names = "--preset", paramLabel = "NAME", description = "Start from a preset.")
  private @Nullable String preset;

  @Option(
      names = "--scenario",
      paramLabel = "FILE",
      description = "A saved scenario, or a figure that Fahan exported.")
  private @Nullable String scenario;

  @Option(
      names = "--set",
      paramLabel = "ID=VALUE",
      arity = "1..*",
      parameterConsumer = Assignments.class,
      description = "Set parameters.")
  private List<String> assignments = new ArrayList<>();

  @Option(names = "--seed", paramLabel = "N", description = "The seed of random runs.")
  private @Nullable String seed;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to use; results do not depend on it.")
  private @Nullable String threads;

  @Option(
      names = "--save",
      paramLabel = "FILE.json",
      description = "Also save the settings as a scenario.")
  private @Nullable String save;

  void name(String id) {
    model = id;
  }

  boolean take(String flag, String value) {
    switch (flag) {
      case "--preset" -> preset = value;
      case "--scenario" -> scenario = value;
      case "--set" -> assignments.add(value);
      case "--seed" -> seed = value;
      case "--threads" -> threads = value;
      case "--save" -> save = value;
      default -> {
        return false;
      }
    }
    return true;
  }

  Study<?> study(Studies studies) {
    return studies.find(model);
  }

  /** The settings, with the pins and views of the scenario that was named. */
  Scenario scenario(Studies studies) {
    return scenario(studies, Work.unattended(1), notice -> {});
  }

  /** The same, with the progress of a large table shown. */
  Scenario scenario(Studies studies, Terminal terminal) {
    return scenario(studies, terminal.work(1), terminal::warn);
  }

  private Scenario scenario(Studies studies, Work<?> work, Consumer<String> notices) {
    Study<?> study = study(studies);
    Settings base = preset == null ? Settings.DEFAULTS : study.preset(preset).settings();
    Scenario read =
        scenario == null
            ? Scenario.of(study, base)
            : ScenarioReader.of(study, base, TextFiles.path(scenario), studies, notices);
    Settings settings = TableAssignments.apply(study, read.settings(), assignments, work);
    return read.with(study, seed == null ? settings : settings.withSeed(Settings.parseSeed(seed)));
  }

  Work<Void> work(Terminal terminal) {
    return terminal.work(threads(threads));
  }

  static int threads(@Nullable String typed) {
    return typed == null ? Work.allCores() : THREADS.parse(typed).intValue();
  }

  /**
   * Refuses, before any work, to write over a file that the command reads. A figure may be drawn
   * again from itself and a scenario saved over itself, since either keeps what the file held.
   */
  void checkOutputs(Studies studies, Optional<Path> output, List<String> pins) {
    Study<?> study = study(studies);
    List<String> inputs = new ArrayList<>(pins);
    for (String assignment : assignments) {
      String[] sides = assignment.split("=", 2);
      if (sides.length == 2 && study.parameter(sides[0]) instanceof FileParameter<?>) {
        inputs.add(sides[1]);
      }
    }
    Optional<Path> saved = Optional.ofNullable(save).map(TextFiles::path);
    saved.ifPresent(AtomicFile::checkWritable);
    if (saved.isPresent()
        && output.filter(file -> AtomicFile.isSame(file, saved.get())).isPresent()) {
      throw new BadInput("-o and --save both name " + save + ". Choose another name for one.");
    }
    boolean figure = scenario != null && ScenarioReader.isFigure(TextFiles.path(scenario));
    output.ifPresent(
        file ->
            spare(
                file, inputs, !figure || !TextFiles.name(file).matches("(?i).*\\.(png|svg|pdf)")));
    saved.ifPresent(file -> spare(file, inputs, figure));
  }

  private void spare(Path written, List<String> inputs, boolean scenarioToo) {
    if (Stream.concat(inputs.stream(), Stream.ofNullable(scenarioToo ? scenario : null))
        .anyMatch(input -> !input.isBlank() && AtomicFile.isSame(written, TextFiles.path(input)))) {
      throw new BadInput(
          "Cannot write "
              + written
              + ": it is an input of this command, and would be replaced. Choose another name.");
    }
  }

  /** Says which values given with --set the other settings leave unused. */
  void warnOfIdleSettings(Study<?> study, Settings settings, Terminal terminal) {
    assignments.stream()
        .map(each -> study.parameter(each.split("=", 2)[0]))
        .distinct()
        .filter(each -> settings.isSet(each) && !each.description().applies().test(settings))
        .forEach(each -> terminal.warn(each.id() + " has no effect at these settings."));
  }

  /** Called once the command has succeeded, so that a mistake replaces no file. */
  void saveIfAsked(Studies studies, Scenario settings) {
    if (save != null) {
      Path file = TextFiles.path(save);
      // A file that is saved over itself keeps what it holds of the other models.
      boolean itself = scenario != null && AtomicFile.isSame(file, TextFiles.path(scenario));
      ScenarioWriter.save(
          itself
              ? ScenarioReader.open(file, studies)
                  .with(settings.study(), settings.settings())
                  .viewed(settings.study(), settings.viewing())
                  .showing(settings.study(), settings.page())
              : settings,
          file);
    }
  }
}
