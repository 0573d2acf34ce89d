package org.fahan.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fahan.files.AtomicFile;
import org.fahan.files.TextFiles;
import org.fahan.marks.HandIns;
import org.fahan.study.ChartSpec;
import org.fahan.study.Page;
import org.fahan.study.Parameter;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.study.lesson.Lesson;
import org.fahan.study.scenario.Scenario;
import org.fahan.study.scenario.ScenarioReader;
import org.fahan.study.scenario.SharedParameters;
import org.fahan.text.BadInput;
import org.fahan.text.Ids;
import org.fahan.web.CoursePackage;
import org.fahan.web.WebPage;
import org.fahan.web.wire.Contents;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The explorer, a lesson or one chart as a web page. */
@Command(
    name = "web",
    modelTransformer = WebCommand.OptionalModel.class,
    description = "Write the explorer, a lesson or one chart as one web page that works offline.")
final class WebCommand implements Task {
  private static final List<String> OF_A_MODEL =
      List.of("--preset", "--set", "--seed", "--save", "--page", "--chart", "--sliders");
  private static final int USUAL_SLIDERS = 3;

  @Spec private @Nullable CommandSpec spec;
  @Mixin private ModelOptions options = new ModelOptions();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE.html|zip",
      description = "The page to write; with --lesson, a .zip is a SCORM 1.2 package.")
  private String output = "";

  @Option(
      names = "--lesson",
      paramLabel = "ID|FILE",
      description = "Only this lesson, built in or your own.")
  private @Nullable String lesson;

  @Option(names = "--page", paramLabel = "ID", description = "The page that the explorer opens on.")
  private @Nullable String page;

  @Option(
      names = "--chart",
      paramLabel = "ID",
      description = "Only this chart, with a few sliders.")
  private @Nullable String chart;

  @Option(
      names = "--sliders",
      split = ",",
      paramLabel = "ID",
      description = "The sliders of --chart; by default the model's first three.")
  private List<String> sliders = new ArrayList<>();

  @Option(names = "--title", paramLabel = "TEXT", description = "A title of your own.")
  private String title = "";

  /** Without a model, the page opens on its Start screen. */
  static final class OptionalModel implements CommandLine.IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
      PositionalParamSpec model = command.positionalParameters().get(0);
      return command
          .remove(model)
          .addPositional(model.toBuilder().arity("0..1").required(false).build());
    }
  }

  @Override
  public void run(Studies studies, Terminal terminal) {
    Path file = TextFiles.path(output);
    boolean course = HandIns.isZip(output);
    if (!course) {
      checkEnding(file);
    }
    if (lesson != null) {
      WebPage.write(ofLesson(lesson, file, studies), studies, options.work(terminal), file);
    } else if (!model().stringValues().isEmpty() || has("--scenario")) {
      writeModel(file, studies, terminal);
    } else {
      writeAll(file, studies, terminal);
    }
    terminal.advise(course ? CoursePackage.ADVICE : WebPage.ADVICE);
  }

  private void writeAll(Path file, Studies studies, Terminal terminal) {
    for (String option : OF_A_MODEL) {
      if (has(option)) {
        throw new BadInput(
            option
                + " needs a model, as in 'fahan web "
                + studies.entries().get(0).id()
                + " "
                + option
                + " …'.");
      }
    }
    Study<?> first = studies.all().get(0);
    WebPage.write(
        new Contents(title, Scenario.of(first, Settings.DEFAULTS), new Contents.Explorer(true)),
        studies,
        options.work(terminal),
        file);
  }

  private PositionalParamSpec model() {
    return requireNonNull(spec).positionalParameters().get(0);
  }

  private boolean has(String option) {
    Object value = requireNonNull(spec).findOption(option).getValue();
    return value != null && !value.equals(List.of());
  }

  private Contents ofLesson(String name, Path file, Studies studies) {
    Stream.concat(OF_A_MODEL.stream(), Stream.of("--scenario"))
        .filter(this::has)
        .findFirst()
        .ifPresent(
            option -> {
              throw new BadInput(
                  option
                      + " does not go with --lesson: each step of a lesson has its own settings.");
            });
    if (AtomicFile.isSame(file, TextFiles.path(name))) {
      throw new BadInput(
          "Cannot write " + file + ": it is the lesson itself. Choose another name.");
    }
    Lesson read = LessonCommand.named(name, studies);
    for (String model : model().stringValues()) {
      Study<?> study = studies.find(model);
      if (read.steps().stream().noneMatch(step -> step.study().tab().equals(study.tab()))) {
        throw new BadInput("The lesson has no step in '" + study.id() + "'. Leave the model out.");
      }
    }
    return Contents.of(title, read);
  }

  private void writeModel(Path file, Studies studies, Terminal terminal) {
    Optional<Scenario> stored =
        Optional.ofNullable(requireNonNull(spec).findOption("--scenario").<String>getValue())
            .map(name -> ScenarioReader.open(TextFiles.path(name), studies));
    if (model().stringValues().isEmpty()) {
      model().setValue(stored.orElseThrow().study().id());
    }
    options.checkOutputs(studies, Optional.of(file), List.of());
    Scenario own = options.scenario(studies, terminal);
    Study<?> study = own.study();
    options.warnOfIdleSettings(study, own.settings(), terminal);
    Page opening =
        page != null
            ? study.page(page)
            : stored
                .filter(each -> each.study().equals(study))
                .map(Scenario::page)
                .orElse(study.openingPage());
    // A scenario's other models go into the explorer too.
    Scenario scenario =
        new SharedParameters(studies)
            .spread(
                stored.orElse(own).with(study, own.settings()).showing(study, opening),
                study,
                false);
    if (chart == null && !sliders.isEmpty()) {
      throw new BadInput("--sliders goes with --chart. The whole explorer has every slider.");
    }
    Contents contents =
        chart == null
            ? new Contents(title, scenario, new Contents.Explorer(false))
            : ofChart(chart, scenario);
    WebPage.write(contents, studies, options.work(terminal), file);
    options.saveIfAsked(studies, contents.scenario().alone());
  }

  private Contents ofChart(String id, Scenario scenario) {
    Study<?> study = scenario.study();
    ChartSpec<?> found =
        Ids.find(
            "chart", id, page == null ? study.charts() : scenario.page().charts(), ChartSpec::id);
    Page its =
        Stream.concat(Stream.of(scenario.page()), study.pages().stream())
            .filter(each -> each.charts().contains(found))
            .findFirst()
            .orElseThrow();
    List<Parameter<?>> chosen =
        sliders.isEmpty()
            ? Contents.slidersOnOffer(scenario.showing(study, its)).stream()
                .filter(Quantity.class::isInstance)
                .limit(USUAL_SLIDERS)
                .toList()
            : sliders.stream().<Parameter<?>>map(study::parameter).distinct().toList();
    return new Contents(title, scenario.showing(study, its), new Contents.OneChart(found, chosen));
  }

  static void checkEnding(Path page) {
    Ids.find(
        "file ending",
        TextFiles.name(page).replaceFirst(".*\\.", "."),
        List.of(".html", ".htm"),
        each -> each);
  }
}
