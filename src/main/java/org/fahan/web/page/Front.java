package org.fahan.web.page;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.fahan.chart.Comparison;
import org.fahan.chart.Pick;
import org.fahan.chart.Viewport;
import org.fahan.files.Json;
import org.fahan.study.ChartSpec;
import org.fahan.study.Description;
import org.fahan.study.Playback;
import org.fahan.study.Preset;
import org.fahan.study.Quantity;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.study.lesson.Lesson;
import org.fahan.study.lesson.Lessons;
import org.fahan.study.scenario.CaseNames;
import org.fahan.study.scenario.Scenario;
import org.fahan.study.scenario.ScenarioWriter;
import org.fahan.study.scenario.Viewing;
import org.fahan.text.BadInput;
import org.fahan.text.Cell;
import org.fahan.text.Html;
import org.fahan.text.Ids;
import org.fahan.web.wire.Contents;
import org.fahan.web.wire.Courier;
import org.fahan.web.wire.PlainJson;
import org.fahan.web.wire.Prose;

/** Does what the reader of a page asks, and tells its script what to show. Both speak JSON. */
public final class Front {
  /** In an address, the id of the lesson that a page was made for. */
  private static final String OWN_LESSON = "this";

  private final Studies studies;
  private final Shelf shelf;
  private final Session session;
  private final Courier courier;
  private Optional<Course> course = Optional.empty();
  private Optional<Layout> shown = Optional.empty();
  private List<Object> inputs = List.of();
  private List<Object> otherInputs = List.of();
  private int mainVersion;
  private int otherVersion;

  public Front(Studies studies, Shelf shelf) {
    this.studies = studies;
    this.shelf = shelf;
    session = new Session(studies, Contents.carried(studies));
    courier = new Courier(studies, session.scenario());
  }

  /** Answers a question, which changes nothing. */
  public String ask(String text) {
    Json.Members question = PlainJson.read(text);
    String kind = question.need("kind").text();
    return PlainJson.write(
        switch (kind) {
          case "tabs" -> StartCards.tabs(studies);
          case "card" -> StartCards.card(studies, studies.find(question.need("model").text()));
          case "lessons" -> Json.array(Lessons.ids(), id -> StartCards.lesson(studies, id));
          case "glossary" -> StartCards.glossary(session.study());
          case "scenario" ->
              new Json.Words(PlainJson.write(ScenarioWriter.json(session.scenario().alone())));
          case "others" ->
              Json.array(
                  session.scenario().all().keySet(),
                  study -> courier.pack(Scenario.of(study, session.scenario().settings(study))));
          case "workbook" -> new Json.Words(PlainJson.write(course.orElseThrow().book().json()));
          case "still" ->
              Json.of(
                  Cell.of(
                      playback()
                          .stepped(
                              question.need("time").number(),
                              whole(question, "strides"),
                              new Quantity.Range(
                                  question.need("min").number(), question.need("max").number()))));
          default -> throw new IllegalArgumentException(kind);
        });
  }

  /** Obeys a command, and gives the view that follows from it. */
  public String obey(String text) {
    Json.Members command = PlainJson.read(text);
    try {
      obey(command.need("kind").text(), command);
    } catch (BadInput refusal) {
      session.tell(refusal.getMessage());
    }
    return PlainJson.write(view());
  }

  private void obey(String kind, Json.Members command) {
    Study<?> study = session.study();
    String id = command.find("id").map(Json.Member::text).orElse("");
    switch (kind) {
      case "address" -> open(new Address(session, command.need("text").text()));
      case "home" -> {
        leaveLesson();
        session.goToStart();
      }
      case "tab" -> {
        leaveLesson();
        session.show(studies.find(id), studies.find(id).openingPage());
      }
      case "page" -> {
        Study<?> its = studies.find(command.need("model").text());
        session.show(its, its.page(id));
      }
      case "type" ->
          session.change(
              settings -> Address.assigned(study, settings, id, command.need("text").text()));
      case "slide" -> {
        Quantity quantity = (Quantity) study.parameter(id);
        session.change(
            settings ->
                settings.with(quantity, quantity.typed().clamp(command.need("value").number())));
      }
      case "seek" -> {
        Quantity time = playback().time();
        session.change(
            settings ->
                settings.with(
                    time, time.typed().clamp(time.onStep(command.need("value").number()))));
      }
      case "pick" ->
          chart(id)
              .onPick()
              .ifPresent(
                  change ->
                      session.change(
                          settings ->
                              change.apply(
                                  new Pick(
                                      number(command, "x"),
                                      number(command, "y"),
                                      whole(command, "key")),
                                  settings)));
      case "preset" -> session.apply(study.preset(id));
      case "reset" -> session.reset();
      case "moved" -> session.open(courier.unpack(command.need("scenario")));
      case "pin" ->
          session.view(
              viewing ->
                  viewing.plus(new Viewing.Pin("", study.withoutControls(session.settings()))));
      case "unpin" ->
          session.view(viewing -> viewing.renamed(whole(command, "index"), Optional.empty()));
      case "log" -> look(id, view -> view.fitted().withLog(Optional.of(command.need("on").flag())));
      case "label" -> look(id, view -> view.toggled(command.need("label").text()));
      case "fit" -> look(id, view -> view.fitted().withLock(false));
      case "lesson" -> startLesson(id);
      case "leave" -> leaveLesson();
      default -> obeyInLesson(kind, command, course.orElseThrow());
    }
  }

  private void obeyInLesson(String kind, Json.Members command, Course now) {
    switch (kind) {
      case "predict" ->
          now.answer(
              given ->
                  given.predicting(
                      whole(command, "choice"),
                      command.need("number").text(),
                      command.need("reason").text()));
      case "note" -> now.answer(given -> given.noting(command.need("text").text()));
      case "sign" -> now.keep(now.book().by(command.need("text").text()));
      case "next" -> now.advance();
      case "back" -> now.go(Math.max(0, now.book().step() - 1));
      case "goal" -> now.showGoal();
      case "return" -> session.show(now.step().study(), now.step().page());
      case "keep" -> now.keepFigure();
      case "recall" -> session.open(now.book().answer().figures().get(whole(command, "index")));
      case "drop" -> now.dropFigure(whole(command, "index"));
      case "again" -> now.startAgain();
      default -> throw new IllegalArgumentException(kind);
    }
  }

  private static int whole(Json.Members json, String name) {
    return (int) json.need(name).number();
  }

  /** A pick in a diagram may have no coordinates. */
  private static double number(Json.Members json, String name) {
    return json.need(name).value() instanceof Json.Nothing ? Double.NaN : json.need(name).number();
  }

  private Playback playback() {
    return session.scenario().page().playback().orElseThrow();
  }

  private ChartSpec<?> chart(String id) {
    return Ids.find("chart", id, session.study().charts(), ChartSpec::id);
  }

  private void look(String chart, UnaryOperator<Viewport> change) {
    session.view(viewing -> viewing.with(chart(chart), change.apply(viewing.of(chart(chart)))));
  }

  private void leaveLesson() {
    course.ifPresent(Course::leave);
    course = Optional.empty();
  }

  private Course startLesson(String id) {
    Contents.Scope scope = session.contents().scope();
    if (scope instanceof Contents.OneChart) {
      throw new BadInput("This page has one chart, and no lessons.");
    }
    Lesson lesson =
        scope instanceof Contents.OneLesson own ? own.lesson() : Lessons.builtIn(id, studies);
    leaveLesson();
    course =
        Optional.of(
            new Course(
                session, shelf, scope instanceof Contents.OneLesson ? OWN_LESSON : id, lesson));
    return course.get();
  }

  private void open(Address address) {
    leaveLesson();
    Contents contents = session.contents();
    Study<?> study = address.study().orElse(contents.scenario().study());
    // What the reader has done in other tabs stays, as when the Back button leads to one of them.
    session.restore(
        session
            .scenario()
            .with(study, contents.scenario().settings(study))
            .viewed(study, contents.scenario().viewing(study))
            .showing(contents.scenario().study(), contents.scenario().page()));
    Optional<Course> opened =
        contents.scope() instanceof Contents.OneLesson
            ? Optional.of(startLesson(OWN_LESSON))
            : address.read("lesson", this::startLesson);
    opened.ifPresent(
        now ->
            address
                .read(
                    "step",
                    Quantity.whole(
                            Description.of("step", "", ""),
                            1,
                            now.book().answers().size() + 1,
                            1,
                            1)
                        ::parse)
                .ifPresent(step -> now.go(step.intValue() - 1)));
    if (address.namesSettings()) {
      address.apply();
    } else if (opened.isEmpty()
        && contents.scope() instanceof Contents.Explorer explorer
        && (explorer.start() || !address.isEmpty())) {
      session.goToStart();
    }
  }

  private Json view() {
    Json.Members view =
        Json.object()
            .with("title", session.contents().heading())
            .with("explorer", session.contents().scope() instanceof Contents.Explorer)
            .with("messages", Json.array(session.takeMessages(), Json.Words::new));
    if (session.isAtStart()) {
      shown = Optional.empty();
      return view.with("mode", "start").with("address", "page=" + Address.START);
    }
    Layout layout = Layout.of(session, course);
    Scenario scenario = session.scenario();
    view = shown.filter(layout::samePanel).isPresent() ? view : view.with("panel", layout.panel());
    view =
        shown.filter(layout::samePage).isPresent() ? view : view.with("page", layout.page(studies));
    shown = Optional.of(layout);
    count(scenario);
    CaseNames names = CaseNames.of(scenario.study(), scenario.viewing(), scenario.settings());
    return view.with("mode", layout.mode().name().toLowerCase(Locale.ROOT))
        .with(
            "address",
            course
                    .map(now -> "lesson=" + now.id() + "&step=" + (now.book().step() + 1) + "&")
                    .orElse("")
                + Address.of(session))
        .with("values", Controls.values(layout.parameters(), scenario.settings()))
        .with("seed", Long.toString(scenario.settings().seed()))
        .with("preset", scenario.study().presetOf(scenario.settings()).map(Preset::id).orElse(""))
        .with("pinnedAt", scenario.pinned().indexOf(scenario.settings()))
        .with(
            "pins",
            Json.array(
                IntStream.range(0, names.pins().size()).boxed().toList(),
                i ->
                    Json.object()
                        .with("name", Html.of(names.pins().get(i)))
                        .with("colour", Prose.colour(Comparison.pen(i).ink()))))
        .with("scenario", courier.pack(scenario))
        .with("jumps", session.jumps())
        .with("mainVersion", mainVersion)
        .with("otherVersion", otherVersion)
        .with("lesson", course.map(now -> CourseView.of(session, now)).orElseGet(Json.Nothing::new))
        .with("canAdvance", course.filter(Course::canAdvance).isPresent());
  }

  /** A worker's job is worth finishing for as long as its version stays the same. */
  private void count(Scenario scenario) {
    Study<?> study = scenario.study();
    List<Object> main = List.of(study, study.main().inputs(study, scenario.settings()));
    List<Object> others =
        scenario.page().sources().stream()
            .filter(source -> !source.equals(study.main()))
            .<Object>map(source -> List.of(source, source.inputs(study, scenario.settings())))
            .toList();
    mainVersion += main.equals(inputs) ? 0 : 1;
    otherVersion += others.equals(otherInputs) ? 0 : 1;
    inputs = main;
    otherInputs = others;
  }
}
