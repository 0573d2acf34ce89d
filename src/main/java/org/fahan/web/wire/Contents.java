package org.fahan.web.wire;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.fahan.files.Json;
import org.fahan.files.PlainJson;
import org.fahan.study.ChartSpec;
import org.fahan.study.FileParameter;
import org.fahan.study.Parameter;
import org.fahan.study.Settings;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.study.lesson.Lesson;
import org.fahan.study.lesson.LessonReader;
import org.fahan.study.scenario.Scenario;
import org.fahan.study.scenario.ScenarioJson;
import org.fahan.study.scenario.ScenarioWriter;
import org.fahan.study.scenario.Viewing;
import org.fahan.text.BadInput;
import org.fahan.text.Ids;
import org.fahan.text.Markup;
import org.fahan.text.Resources;

/** What a teacher puts in a page. An empty title stands for the usual one. */
public record Contents(String title, Scenario scenario, Scope scope) {
  /** The resource in which a page carries this. */
  public static final String FILE = "contents.json";

  public static final int MOST_SLIDERS = 8;

  /** How much of the explorer the page offers. */
  public sealed interface Scope {}

  /** One chart of the scenario's page. */
  public record OneChart(ChartSpec<?> chart, List<Parameter<?>> sliders) implements Scope {
    public OneChart {
      sliders.stream()
          .filter(each -> !each.canVary())
          .findFirst()
          .ifPresent(
              each -> {
                throw new BadInput(each.id() + " has no slider: it is a file or a text.");
              });
      if (sliders.size() > MOST_SLIDERS) {
        throw new BadInput(
            "A page of one chart has "
                + MOST_SLIDERS
                + " sliders at most. For more, export the whole explorer.");
      }
    }
  }

  /** A lesson, which sets its own scenes. */
  public record OneLesson(Lesson lesson) implements Scope {}

  /** Every tab and built-in lesson. It opens on its Start screen, or on the scenario's page. */
  public record Explorer(boolean start) implements Scope {}

  public static Contents of(String title, Lesson lesson) {
    return new Contents(title, lesson.steps().get(0).opening(), new OneLesson(lesson));
  }

  /** What a page of one chart may have as its sliders: the model's, and then the page's own. */
  public static List<Parameter<?>> slidersOnOffer(Scenario scenario) {
    return Stream.concat(
            scenario.study().modelParameters(scenario.settings()).stream(),
            Sliders.withoutTime(scenario.page(), scenario.page().controls()).stream())
        .filter(each -> each.canVary() && each.description().applies().test(scenario.settings()))
        .distinct()
        .toList();
  }

  /** The title of the page, as plain text. */
  public String heading() {
    if (!title.isBlank()) {
      return title.strip();
    }
    if (scope instanceof OneLesson one) {
      return Markup.plain(one.lesson().title());
    }
    return scope instanceof OneChart one
        ? Markup.plain(scenario.study().title() + ": " + one.chart().title())
        : "Fahan";
  }

  /** A name for the file, without its ending. */
  public String fileName() {
    String name =
        heading()
            .replaceAll("[^\\p{L}\\d]+", " ")
            .strip()
            .replace(' ', '-')
            .toLowerCase(Locale.ROOT);
    return name.isEmpty() ? "fahan" : name.substring(0, Math.min(name.length(), 80));
  }

  /** What of the teacher's own goes into the page, in words for her. */
  public String disclosure() {
    if (scope instanceof OneLesson) {
      return "The lesson's text goes with it, answers included. Each step has its own settings, so"
          + " yours stay here.";
    }
    Scenario carried = scope instanceof Explorer ? scenario : scenario.alone();
    List<Study<?>> studies =
        carried.all().keySet().stream().sorted(Comparator.comparing(Study::id)).toList();
    int pins = studies.stream().mapToInt(study -> carried.viewing(study).pins().size()).sum();
    List<String> tables =
        studies.stream().flatMap(study -> tables(carried, study)).distinct().toList();
    return "Your settings, pins ("
        + (pins == 0 ? "none" : pins)
        + ") and imported tables ("
        + (tables.isEmpty() ? "none" : String.join(", ", tables))
        + ") go with it"
        + (tables.isEmpty() ? "." : ": whoever has the page can read those tables.");
  }

  private static Stream<String> tables(Scenario scenario, Study<?> study) {
    return Stream.concat(
            Stream.of(scenario.settings(study)),
            scenario.viewing(study).pins().stream().map(Viewing.Pin::settings))
        .flatMap(
            settings ->
                study.parameters().stream()
                    .filter(each -> each instanceof FileParameter<?> && settings.isSet(each))
                    .map(each -> settings.text(each)));
  }

  public Json json() {
    Json.Members json =
        Json.object()
            .with("title", title)
            .with(
                "scenario",
                ScenarioWriter.json(scope instanceof Explorer ? scenario : scenario.alone()));
    if (scope instanceof OneChart one) {
      return json.with("chart", one.chart().id())
          .with("sliders", Json.array(one.sliders(), each -> new Json.Words(each.id())));
    }
    return scope instanceof OneLesson one
        ? json.with("lesson", one.lesson().text())
        : json.with("start", ((Explorer) scope).start());
  }

  /** What the page that is running carries. */
  public static Contents carried(Studies studies) {
    Json.Members json = PlainJson.read(Resources.text(FILE));
    Scenario scenario =
        ScenarioJson.read(FILE, json.need("scenario").object(), studies, Settings.DEFAULTS);
    Study<?> study = scenario.study();
    Scope scope;
    if (json.find("chart").isPresent()) {
      scope =
          new OneChart(
              Ids.find("chart", json.need("chart").text(), study.charts(), ChartSpec::id),
              json.need("sliders").items().stream()
                  .<Parameter<?>>map(each -> study.parameter(each.text()))
                  .toList());
    } else if (json.find("lesson").isPresent()) {
      scope = new OneLesson(LessonReader.read("The lesson", json.need("lesson").text(), studies));
    } else {
      scope = new Explorer(json.need("start").flag());
    }
    return new Contents(json.need("title").text(), scenario, scope);
  }
}
