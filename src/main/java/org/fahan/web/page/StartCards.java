package org.fahan.web.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.fahan.files.Json;
import org.fahan.study.ChartSpec;
import org.fahan.study.Invitation;
import org.fahan.study.Page;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.study.lesson.Lesson;
import org.fahan.study.lesson.Lessons;
import org.fahan.text.Cell;
import org.fahan.text.Glossary;
import org.fahan.text.Html;
import org.fahan.text.Markup;

/** What the Start screen and the page's menus list: tabs, lessons and the glossary. */
final class StartCards {
  private StartCards() {}

  static Json tabs(Studies studies) {
    return Json.array(
        studies.entries().stream().filter(Studies.Entry::isTab).toList(),
        tab -> Json.object().with("id", tab.id()).with("name", tab.title()));
  }

  static Json card(Studies studies, Study<?> study) {
    Optional<Invitation> invitation = study.invitation();
    String lesson = invitation.map(Invitation::lesson).orElse("");
    return Json.object()
        .with("question", Html.of(invitation.map(Invitation::question).orElse(study.description())))
        .with("people", Html.of(invitation.map(Invitation::people).orElse("")))
        .with("lesson", lesson.isEmpty() ? new Json.Nothing() : lesson(studies, lesson));
  }

  static Json lesson(Studies studies, String id) {
    Lesson lesson = Lessons.builtIn(id, studies);
    return Json.object()
        .with("id", id)
        .with("name", Markup.plain(lesson.title()))
        .with(
            "minutes",
            Json.of(Cell.of(lesson.minutes().isPresent() ? lesson.minutes().getAsInt() : null)));
  }

  /** Every chart of a tab, those of unlisted pages too. */
  static Json charts(Studies studies, Study<?> shown) {
    List<Json> all = new ArrayList<>();
    for (Study<?> study : studies.inTab(shown.tab())) {
      for (ChartSpec<?> chart : study.charts()) {
        Page page = study.pageOf(chart);
        all.add(
            Json.object()
                .with("model", study.id())
                .with("id", page.id())
                .with("name", Markup.plain(page.title() + ": " + chart.title())));
      }
    }
    return new Json.Items(all);
  }

  /** The terms of one study, or else all. */
  static Json glossary(Optional<Study<?>> study) {
    return Json.array(
        Glossary.all().stream()
            .filter(
                term ->
                    term.tabs().isEmpty()
                        || study.map(one -> term.tabs().contains(one.tab().id())).orElse(true))
            .sorted(Comparator.comparing(term -> term.name().toLowerCase(Locale.ROOT)))
            .toList(),
        term ->
            Json.object()
                .with("name", Html.of(term.name()))
                .with("meaning", Html.of(term.meaning())));
  }
}
