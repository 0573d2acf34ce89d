package org.fahan.web.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.fahan.chart.surface.Box;
import org.fahan.explorer.Explorer;
import org.fahan.files.Json;
import org.fahan.study.ChartSpec;
import org.fahan.study.Group;
import org.fahan.study.Page;
import org.fahan.study.Parameter;
import org.fahan.study.ParameterHelp;
import org.fahan.study.Playback;
import org.fahan.study.Quantity;
import org.fahan.study.Settings;
import org.fahan.study.Study;
import org.fahan.study.TabPages;
import org.fahan.study.TableSpec;
import org.fahan.study.Tables;
import org.fahan.study.lesson.Answer;
import org.fahan.study.lesson.Lesson;
import org.fahan.study.lesson.Workbook;
import org.fahan.text.Html;
import org.fahan.text.Markup;
import org.fahan.text.Resources;
import org.fahan.web.wire.Contents;
import org.fahan.web.wire.Prose;
import org.fahan.web.wire.Sliders;

/**
 * Which charts and controls a page has at present. Its script builds them anew only when this
 * changes, so that a slider stays under the finger.
 */
record Layout(
    Study<?> study,
    Page page,
    List<ChartSpec<?>> charts,
    List<Group> groups,
    List<Parameter<?>> strip,
    Mode mode,
    TabPages pages,
    boolean everything,
    boolean veiled) {
  /** What stands around the charts. */
  enum Mode {
    CHART,
    LESSON,
    EXPLORER
  }

  static Layout of(Explorer explorer, Contents contents, boolean everything) {
    Study<?> study = explorer.study();
    Page page = explorer.scenario().page();
    Settings settings = explorer.settings();
    List<Parameter<?>> strip = Sliders.at(Sliders.withoutTime(page, page.controls()), settings);
    if (contents.scope() instanceof Contents.OneChart one) {
      return new Layout(
          study,
          page,
          List.of(one.chart()),
          List.of(
              new Group("", false, Sliders.at(Sliders.withoutTime(page, one.sliders()), settings))),
          List.of(),
          Mode.CHART,
          new TabPages(List.of()),
          false,
          false);
    }
    if (!explorer.lessons().isOpen()) {
      return new Layout(
          study,
          page,
          page.charts(),
          Sliders.groups(study, settings, everything).stream()
              .map(
                  group ->
                      new Group(
                          group.title(),
                          group.advanced(),
                          Controls.offered(group.parameters(), settings)))
              .filter(group -> !group.parameters().isEmpty())
              .toList(),
          Controls.offered(strip, settings),
          Mode.EXPLORER,
          explorer.pages(),
          everything,
          false);
    }
    if (explorer.lessons().isVeiled()) {
      List<ChartSpec<?>> glimpse = explorer.lessons().glimpse().stream().toList();
      return new Layout(
          study,
          Page.of(page.id(), page.title(), glimpse.toArray(ChartSpec<?>[]::new)),
          glimpse,
          List.of(new Group("", false, List.of())),
          List.of(),
          Mode.LESSON,
          explorer.pages(),
          false,
          true);
    }
    Workbook book = explorer.lessons().book();
    Lesson.Step step = explorer.lessons().step();
    List<Parameter<?>> sliders =
        book.isFinished()
                || book.answer().phase() == Answer.Phase.PREDICT
                || !step.study().equals(study)
            ? List.of()
            : Controls.offered(
                Sliders.at(Sliders.withoutTime(page, step.sliders()), settings), settings);
    return new Layout(
        study,
        page,
        step.chart()
            .filter(page.charts()::contains)
            .<List<ChartSpec<?>>>map(List::of)
            .orElse(page.charts()),
        List.of(new Group("", false, sliders)),
        strip.stream().filter(each -> !sliders.contains(each)).toList(),
        Mode.LESSON,
        explorer.pages(),
        false,
        false);
  }

  List<Parameter<?>> parameters() {
    List<Parameter<?>> all = new ArrayList<>(strip);
    groups.forEach(group -> all.addAll(group.parameters()));
    page.playback().ifPresent(playback -> all.add(playback.time()));
    return all.stream().distinct().toList();
  }

  private static List<Object> keys(Stream<Parameter<?>> parameters) {
    return parameters.<Object>map(each -> List.of(each.id(), each.controlKey())).toList();
  }

  boolean samePanel(Layout other) {
    return study.equals(other.study)
        && keys(groups.stream().flatMap(group -> group.parameters().stream()))
            .equals(keys(other.groups.stream().flatMap(group -> group.parameters().stream())))
        && mode == other.mode
        && everything == other.everything;
  }

  boolean samePage(Layout other) {
    return study.equals(other.study)
        && page.equals(other.page)
        && charts.equals(other.charts)
        && pages.equals(other.pages)
        && everything == other.everything
        && keys(strip.stream()).equals(keys(other.strip.stream()))
        && mode == other.mode;
  }

  /** Which of the sliders in view are fitted or assumed. The full view has badges for that. */
  String marks(Settings settings) {
    return everything
        ? ""
        : ParameterHelp.marks(
            groups.stream()
                .filter(group -> !group.advanced())
                .flatMap(group -> group.parameters().stream())
                .toList(),
            settings);
  }

  Json panel() {
    return Json.object()
        .with("random", study.isRandom())
        .with("everything", everything)
        .with("guest", Html.rich(mode == Mode.EXPLORER ? ParameterHelp.guest(study) : ""))
        .with(
            "presets",
            Json.array(
                study.presets(),
                preset ->
                    Json.object()
                        .with("id", preset.id())
                        .with("name", Markup.plain(preset.name()))))
        .with(
            "groups",
            Json.array(
                groups,
                group ->
                    Json.object()
                        .with("title", Html.of(group.title()))
                        .with("advanced", group.advanced())
                        .with("controls", Controls.describe(study, group.parameters()))));
  }

  Json pageJson() {
    return Json.object()
        .with("model", study.id())
        .with("tab", study.tab().id())
        .with("id", page.id())
        .with("stops", Json.array(pages.stops(), this::stop))
        .with("charts", Json.array(charts, this::chart))
        .with("others", page.sources().stream().anyMatch(source -> !source.equals(study.main())))
        .with("controls", Controls.describe(study, strip))
        .with(
            "actions",
            Json.array(
                mode == Mode.CHART ? List.<Page.Action<?>>of() : page.actions(),
                action ->
                    Json.object()
                        .with("label", Html.of(action.label()))
                        .with("main", action.source().equals(study.main()))))
        .with("article", page.text().map(Resources::text).map(Prose::article).orElse(""))
        .with(
            "tables",
            Json.array(
                page.equals(Page.DATA)
                    ? Tables.of(study).entrySet()
                    : Set.<Map.Entry<String, TableSpec<?>>>of(),
                table ->
                    Json.object()
                        .with("id", table.getKey())
                        .with("name", Markup.plain(table.getValue().title()))
                        .with("main", table.getValue().source().equals(study.main()))))
        .with("playback", page.playback().map(Layout::playback).orElseGet(Json.Nothing::new));
  }

  private Json stop(TabPages.Stop stop) {
    return Json.object()
        .with("model", stop.study().id())
        .with("id", stop.page().id())
        .with("name", Markup.plain(stop.title()))
        .with("menu", stop.menu(everything))
        .with("about", stop.isAbout());
  }

  private Json chart(ChartSpec<?> chart) {
    Box share = page.arrangement().share(charts.indexOf(chart), charts.size());
    return Json.object()
        .with("id", chart.id())
        .with("name", Markup.plain(chart.title()))
        .with("main", chart.source().equals(study.main()))
        .with("picks", chart.onPick().isPresent())
        .with("x", share.x())
        .with("y", share.y())
        .with("width", share.width())
        .with("height", share.height());
  }

  private static Json playback(Playback playback) {
    Quantity time = playback.time();
    return Json.object()
        .with("id", time.id())
        .with("name", Markup.plain(time.description().axisLabel()))
        .with("min", time.slider().min())
        .with("max", time.slider().max())
        .with("step", time.step())
        .with("pace", playback.stride() / playback.secondsPerStride());
  }
}
