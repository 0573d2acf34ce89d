package org.fahan.cli;

import java.util.ArrayList;
import java.util.List;
import org.fahan.files.TextFiles;
import org.fahan.study.Description;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.study.Work;
import org.fahan.study.scenario.Scenario;
import org.fahan.study.scenario.ScenarioReader;
import org.fahan.study.scenario.ScenarioWriter;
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

  Study<?> study(Studies studies) {
    return studies.find(model);
  }

  Settings settings(Studies studies) {
    Study<?> study = study(studies);
    Settings settings = preset == null ? Settings.DEFAULTS : study.preset(preset).settings();
    if (scenario != null) {
      settings = ScenarioReader.over(settings, study, TextFiles.path(scenario), studies);
    }
    for (String assignment : assignments) {
      settings = study.assign(settings, assignment);
    }
    return seed == null ? settings : settings.withSeed(Settings.parseSeed(seed));
  }

  Work<Void> work(Terminal terminal) {
    return terminal.work(threads(threads));
  }

  static int threads(@Nullable String typed) {
    return typed == null ? Work.allCores() : THREADS.parse(typed).intValue();
  }

  /** Called once the command has succeeded, so that a mistake replaces no file. */
  void saveIfAsked(Scenario settings) {
    if (save != null) {
      ScenarioWriter.save(settings, TextFiles.path(save));
    }
  }
}
