package org.fahan.web.page;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.fahan.chart.Comparison;
import org.fahan.chart.Pick;
import org.fahan.chart.Viewport;
import org.fahan.explorer.EarlierState;
import org.fahan.explorer.Explorer;
import org.fahan.explorer.Journal;
import org.fahan.explorer.LessonFlow;
import org.fahan.explorer.PlaybackClock;
import org.fahan.explorer.Storage;
import org.fahan.files.Json;
import org.fahan.files.PlainJson;
import org.fahan.study.ChartSpec;
import org.fahan.study.Description;
import org.fahan.study.Preset;
import org.fahan.study.Quantity;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.study.lesson.HandInText;
import org.fahan.study.lesson.Lesson;
import org.fahan.study.lesson.Lessons;
import org.fahan.study.lesson.Revision;
import org.fahan.study.lesson.Workbook;
import org.fahan.study.scenario.CaseNames;
import org.fahan.study.scenario.Scenario;
import org.fahan.study.scenario.ScenarioWriter;
import org.fahan.text.BadInput;
import org.fahan.text.Html;
import org.fahan.text.Ids;
import org.fahan.text.Markup;
import org.fahan.web.wire.Contents;
import org.fahan.web.wire.Prose;
import org.fahan.web.wire.Ranges;
import org.fahan.web.wire.ScenarioPacker;

/** Does what the reader of a page asks, and tells its script what to show. Both speak JSON. */
public final class PageController {
  /** In an address, the id of the lesson that a page was made for. */
  private static final String OWN_LESSON = "this";

  /** During a drag or play, work is stored this often; otherwise after each command. */
  private static final long SAVE_MILLIS = 700;

  private final Studies studies;
  private final Contents contents;
  private final Explorer explorer;
  private final LessonFlow lessons;
  private final ScenarioPacker packer;
  private List<EarlierState> earlier = List.of();
  private Optional<CourseReport> course = Optional.empty();
  private boolean atStart;
  private boolean everything;
  private long savedAt;
  private String unsaved = "";
  private Optional<Layout> shown = Optional.empty();
  private List<Object> inputs = List.of();
  private List<Object> otherInputs = List.of();
  private int mainVersion;
  private int otherVersion;

  public PageController(Studies studies, Storage storage) {
    this.studies = studies;
    contents = Contents.carried(studies);
    explorer = new Explorer(studies, new Journal(), Optional.of(contents.scenario()));
    lessons = explorer.lessons();
    packer = new ScenarioPacker(studies, contents.scenario());
    // All that can be done to one chart is in its address.
    explorer.work().restore(contents.scope() instanceof Contents.OneChart ? Storage.NONE : storage);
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
          case "glossary" ->
              StartCards.glossary(
                  Optional.<Study<?>>of(explorer.study()).filter(study -> !atStart));
          case "scenario" ->
              new Json.Words(PlainJson.write(ScenarioWriter.json(explorer.scenario().alone())));
          case "others" ->
              Json.array(
                  explorer.scenario().all().keySet(),
                  study -> packer.pack(Scenario.of(study, explorer.scenario().settings(study))));
          case "workbook" -> new Json.Words(PlainJson.write(lessons.book().json()));
          case "earlier" -> earlier();
          case "hand-in" -> new Json.Words(HandInText.of(lessons.book()));
          case "course" -> course.orElseThrow().of(lessons.book());
          case "charts" -> StartCards.charts(studies, explorer.study());
          default -> throw new IllegalArgumentException(kind);
        });
  }

  /** A page of one lesson offers no other. */
  private Json earlier() {
    earlier =
        explorer.work().earlier().get().stream()
            .filter(
                state ->
                    !(contents.scope() instanceof Contents.OneLesson own)
                        || (state.content() instanceof EarlierState.Answers answers
                            && Revision.sameLesson(answers.book().lesson(), own.lesson())))
            .toList();
    return Json.array(
        earlier,
        state ->
            Json.object()
                .with("time", (double) state.time())
                .with("title", state.title())
                .with("details", state.details()));
  }

  /** Obeys a command, and gives the view that follows from it. */
  public String obey(String text) {
    Json.Members command = PlainJson.read(text);
    try {
      obey(command.need("kind").text(), command);
    } catch (BadInput refusal) {
      explorer.tell(refusal.getMessage());
    }
    long now = System.currentTimeMillis();
    if (!(explorer.isDragging() || explorer.clock().isPlaying()) || now - savedAt > SAVE_MILLIS) {
      savedAt = now;
      unsaved =
          explorer
              .work()
              .journal()
              .flush()
              .map(
                  cause ->
                      cause
                          + " Before you close it, save "
                          + (lessons.isOpen()
                              ? "your work at the end of the lesson."
                              : "the scenario from the menu."))
              .orElse("");
    }
    return PlainJson.write(view());
  }

  private void obey(String kind, Json.Members command) {
    Study<?> study = explorer.study();
    String id = command.find("id").map(Json.Member::text).orElse("");
    atStart = atStart && List.of("everything", "catch-up", "pause", "release").contains(kind);
    switch (kind) {
      case "address", "travel" ->
          open(new Address(explorer, contents, command.need("text").text()), kind.equals("travel"));
      case "home" -> goToStart();
      case "tab" -> explorer.showTab(studies.find(id));
      case "explore" -> explorer.explore(studies.find(id));
      case "everything" -> everything = command.need("on").flag();
      case "layout" ->
          explorer.view(
              study,
              viewing -> viewing.laidOut(Comparison.Layout.values()[whole(command, "index")]));
      case "page" -> {
        Study<?> its = studies.find(command.need("model").text());
        explorer.show(its, its.page(id));
      }
      case "type" ->
          explorer.change(
              study,
              settings -> Address.assigned(study, settings, id, command.need("text").text()));
      case "slide" -> {
        Quantity quantity = (Quantity) study.parameter(id);
        explorer.beginDrag();
        explorer.change(
            study,
            settings ->
                settings.with(quantity, quantity.typed().clamp(command.need("value").number())));
      }
      case "pick" ->
          chart(id)
              .onPick()
              .ifPresent(
                  change -> {
                    explorer.beginDrag();
                    explorer.change(
                        study,
                        settings ->
                            change.apply(
                                new Pick(
                                    number(command, "x"),
                                    number(command, "y"),
                                    whole(command, "key")),
                                settings));
                  });
      case "release" -> explorer.endDrag();
      case "preset" -> explorer.choose(study.preset(id));
      case "reset" -> explorer.reset();
      case "undo" -> explorer.undo();
      case "redo" -> explorer.redo();
      case "moved" -> explorer.open(packer.unpack(command.need("scenario")));
      case "pin" -> explorer.pinOrUnpin();
      case "unpin" ->
          explorer.view(
              study, viewing -> viewing.renamed(whole(command, "index"), Optional.empty()));
      case "log" -> look(id, view -> view.fitted().withLog(Optional.of(command.need("on").flag())));
      case "label" -> look(id, view -> view.toggled(command.need("label").text()));
      case "zoom" -> look(id, view -> Ranges.into(view, command.need("ranges").object()));
      case "fit" -> look(id, view -> view.fitted().withLock(false));
      case "earlier" -> bringBack(earlier.get(whole(command, "index")));
      case "lesson" -> lessons.start(lesson(id));
      case "pause" -> explorer.clock().pause();
      case "play", "step", "seek", "tick" -> play(kind, command);
      default -> obeyInLesson(kind, command);
    }
  }

  private void play(String kind, Json.Members command) {
    Quantity.Range range =
        new Quantity.Range(command.need("min").number(), command.need("max").number());
    boolean motion = command.need("motion").flag();
    PlaybackClock clock = explorer.clock();
    switch (kind) {
      case "play" -> clock.toggle(range);
      case "step" -> clock.step(whole(command, "strides"), range, motion);
      case "tick" ->
          clock.tick(
              command.need("seconds").number(), command.need("speed").number(), range, motion);
      default -> clock.rest(command.need("value").number(), range);
    }
  }

  private void obeyInLesson(String kind, Json.Members command) {
    String text = command.find("text").map(Json.Member::text).orElse("");
    switch (kind) {
      case "choose" -> lessons.choose(whole(command, "index"));
      case "estimate" -> lessons.estimate(text);
      case "reason" -> lessons.reason(text);
      case "note" -> lessons.note(text);
      case "sign" -> lessons.sign(text);
      case "sign-number" -> lessons.signNumber(text);
      case "course" ->
          joinCourse(command.need("name").text(), command.need("student").text(), text);
      case "next" -> lessons.answerAndAdvance(explorer.scenario());
      case "back" -> lessons.back();
      case "goal" -> lessons.showGoal();
      case "return" -> lessons.showStep();
      case "keep" -> lessons.keepFigure(explorer.scenario());
      case "recall" ->
          explorer.open(lessons.book().answer().figures().get(whole(command, "index")));
      case "drop" ->
          lessons.dropFigure(lessons.book().answer().figures().get(whole(command, "index")));
      case "again" -> lessons.startAgain();
      case "leave" -> lessons.close();
      case "catch-up" -> lessons.catchUp();
      default -> throw new IllegalArgumentException(kind);
    }
  }

  private void joinCourse(String name, String number, String suspended) {
    course = Optional.of(new CourseReport());
    Lesson lesson = lesson(OWN_LESSON);
    Workbook book = Workbook.blank(lesson);
    try {
      book = SuspendData.read(suspended, lesson);
    } catch (BadInput refusal) {
      explorer.tell(
          "The answers that the course system kept for you cannot be read, so the lesson starts"
              + " afresh. "
              + refusal.getMessage());
    }
    explorer.tell(
        book.isBegun() ? "Your answers are back. The course system does not keep figures." : "");
    lessons.begin(book.by(name).numbered(number));
  }

  private void bringBack(EarlierState state) {
    explorer.work().bringBack(state);
    if (contents.scope() instanceof Contents.OneLesson own
        && !lessons.book().lesson().text().equals(own.lesson().text())) {
      lessons.start(own.lesson());
    }
  }

  private static int whole(Json.Members json, String name) {
    return (int) json.need(name).number();
  }

  /** A pick in a diagram may have no coordinates. */
  private static double number(Json.Members json, String name) {
    return json.need(name).value() instanceof Json.Nothing ? Double.NaN : json.need(name).number();
  }

  private ChartSpec<?> chart(String id) {
    return Ids.find("chart", id, explorer.study().charts(), ChartSpec::id);
  }

  private void look(String chart, UnaryOperator<Viewport> change) {
    explorer.view(
        explorer.study(),
        viewing -> viewing.with(chart(chart), change.apply(viewing.of(chart(chart)))));
  }

  private void goToStart() {
    lessons.close();
    explorer.clock().pause();
    atStart = true;
  }

  private Lesson lesson(String id) {
    if (contents.scope() instanceof Contents.OneChart) {
      throw new BadInput("This page has one chart, and no lessons.");
    }
    return contents.scope() instanceof Contents.OneLesson own
        ? own.lesson()
        : Lessons.builtIn(id, studies);
  }

  private String lessonId() {
    return contents.scope() instanceof Contents.OneLesson
        ? OWN_LESSON
        : Lessons.idOf(lessons.book().lesson()).orElse(OWN_LESSON);
  }

  /**
   * The browser's Back and Forward only {@code travel}: the settings in their addresses are older
   * than the reader's.
   */
  private void open(Address address, boolean travel) {
    lessons.close();
    (contents.scope() instanceof Contents.OneLesson own
            ? Optional.of(own.lesson())
            : address.read("lesson", this::lesson))
        .ifPresent(lessons::start);
    if (lessons.isOpen() && !travel) {
      address
          .read(
              "step",
              Quantity.whole(
                      Description.of("step", "", ""), 1, lessons.book().answers().size() + 1, 1, 1)
                  ::parse)
          .ifPresent(step -> lessons.go(step.intValue() - 1));
    }
    if (!address.namesSettings()
        && !lessons.isOpen()
        && contents.scope() instanceof Contents.Explorer whole
        && (whole.start() || !address.isEmpty())) {
      goToStart();
    } else if (travel) {
      if (!lessons.isOpen()) {
        address.show();
      }
    } else if (address.namesSettings() || !lessons.isOpen()) {
      address.apply();
    }
  }

  private Json view() {
    Json.Members view =
        Json.object()
            .with("title", contents.heading())
            .with("explorer", contents.scope() instanceof Contents.Explorer)
            .with(
                "messages",
                Json.array(explorer.takeNotices(), notice -> new Json.Words(Markup.plain(notice))))
            .with("unsaved", unsaved);
    if (atStart) {
      shown = Optional.empty();
      return view.with("mode", "start").with("address", "page=" + Address.START);
    }
    Layout layout = Layout.of(explorer, contents, everything);
    Scenario scenario = explorer.scenario();
    view = shown.filter(layout::samePanel).isPresent() ? view : view.with("panel", layout.panel());
    view = shown.filter(layout::samePage).isPresent() ? view : view.with("page", layout.pageJson());
    shown = Optional.of(layout);
    count(scenario);
    CaseNames names = CaseNames.of(scenario.study(), scenario.viewing(), scenario.settings());
    return view.with("mode", layout.mode().name().toLowerCase(Locale.ROOT))
        .with(
            "address",
            (lessons.isOpen()
                    ? "lesson=" + lessonId() + "&step=" + (lessons.book().step() + 1) + "&"
                    : "")
                + Address.of(explorer, contents))
        .with("values", Controls.values(layout.parameters(), scenario.settings()))
        .with("veiled", layout.veiled())
        .with("marks", Html.of(layout.marks(scenario.settings())))
        .with("layout", scenario.viewing().layout().ordinal())
        .with(
            "layouts",
            Json.array(List.of(Comparison.Layout.values()), each -> new Json.Words(each.title())))
        .with("seed", Long.toString(scenario.settings().seed()))
        .with("preset", scenario.study().presetOf(scenario.settings()).map(Preset::id).orElse(""))
        .with("pinned", explorer.presentPin() >= 0)
        .with("canUndo", explorer.canUndo())
        .with("canRedo", explorer.canRedo())
        .with("playing", explorer.clock().isPlaying())
        .with(
            "pins",
            Json.array(
                IntStream.range(0, names.pins().size()).boxed().toList(),
                i ->
                    Json.object()
                        .with("name", Html.of(names.pins().get(i)))
                        .with("colour", Prose.colour(Comparison.pen(i).ink()))))
        .with("scenario", packer.pack(scenario))
        .with("jumps", explorer.jumps())
        .with("mainVersion", mainVersion)
        .with("otherVersion", otherVersion)
        .with("lesson", lessons.isOpen() ? LessonJson.of(lessons, contents) : new Json.Nothing());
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
