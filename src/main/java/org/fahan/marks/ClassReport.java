package org.fahan.marks;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.fahan.chart.export.Size;
import org.fahan.chart.paint.Look;
import org.fahan.study.Work;
import org.fahan.study.scenario.Figures;
import org.fahan.text.Cell;
import org.fahan.text.Html;
import org.fahan.text.Numbers;
import org.fahan.text.Resources;

/** One page to print: the marks, each question across the class, and each student's work. */
public final class ClassReport {
  private static final Size CHART = new Size(680, 250, 96, OptionalDouble.of(9));

  private final StringBuilder html = new StringBuilder(Resources.text("lessons/sheet.html"));
  private final Marks marks;
  private final boolean names;
  private final Work<?> work;

  private ClassReport(Marks marks, boolean names, Work<?> work) {
    this.marks = marks;
    this.names = names;
    this.work = work;
  }

  /** Without {@code names} it has only the questions, and can be shown to the class. */
  public static String of(
      List<Assignment> assignments, List<String> strays, Marks marks, boolean names, Work<?> work) {
    ClassReport report = new ClassReport(marks, names, work);
    report.html.append("<title>Marks</title>\n</head>\n<body>\n");
    assignments.forEach(report::add);
    if (names && !strays.isEmpty()) {
      report.tag("h1", "", "Passed over");
      strays.forEach(stray -> report.tag("p", "", stray));
    }
    report.tag("p", "muted", "Made with Fahan " + Resources.version() + ".");
    return report.html.append("</body>\n</html>\n").toString();
  }

  private void tag(String tag, String style, String text) {
    if (!text.isBlank() || tag.equals("td")) {
      html.append("<" + tag + (style.isEmpty() ? ">" : " class=\"" + style + "\">"))
          .append(Html.escaped(text.strip()))
          .append("</" + tag + ">\n");
    }
  }

  private void add(Assignment assignment) {
    tag("h1", "", assignment.title());
    tag(
        "p",
        "muted",
        Numbers.count(assignment.students().size(), "student") + ". " + assignment.basis());
    if (names) {
      html.append("<table>\n");
      row(
          "th",
          "Student",
          "Id",
          "Completed",
          "Right predictions",
          "Mark, out of " + Marks.FULL,
          "Remarks");
      for (Student student : assignment.students()) {
        row(
            "td",
            student.name(),
            student.id(),
            Numbers.percent(student.script().completed(), 0),
            student.script().right() + " of " + student.script().marked(),
            Cell.of(marks.mark(assignment, student)).shown(),
            marks.remarks(assignment, student).isEmpty() ? "" : "see below");
      }
      html.append("</table>\n");
    }
    assignment.questions().forEach(this::add);
    for (int i = 0; names && i < assignment.students().size(); i++) {
      work.cancellation().check();
      work.progress(i, assignment.students().size(), "students");
      add(assignment, assignment.students().get(i));
    }
  }

  private void row(String tag, String... cells) {
    html.append("<tr>");
    Arrays.stream(cells).forEach(cell -> tag(tag, "", cell));
    html.append("</tr>\n");
  }

  private void add(Question question) {
    tag("h2", "", question.title());
    question
        .charts(Look.PRINT)
        .forEach(chart -> html.append(Html.image(chart.summary(), Figures.address(chart, CHART))));
    for (Question.Group group : question.groups()) {
      if (!group.reasons().isEmpty()) {
        tag("p", "question", group.title() + ": " + Numbers.count(group.count(), "student"));
        group
            .reasons()
            .forEach(
                reply ->
                    tag(
                        "p",
                        "written",
                        reply.answer().reason().strip()
                            + (names ? " — " + reply.student().label() : "")));
      }
    }
  }

  private void add(Assignment assignment, Student student) {
    tag("h2", "", student.label());
    tag("p", "question", "Mark: " + Cell.of(marks.mark(assignment, student)).shown());
    tag("p", "explained", marks.given(assignment, student).comment());
    marks.remarks(assignment, student).forEach(remark -> tag("p", "muted", remark));
    for (Script script : student.scripts()) {
      tag("p", "muted", student.isDoubled() ? script.handIn().file() : "");
      for (Script.Response response : script.responses()) {
        String said =
            response.prediction().isEmpty()
                ? "no prediction"
                : response.prediction()
                    + (response.verdict().isEmpty() ? "" : " (" + response.verdict() + ")");
        tag(
            "p",
            "",
            Script.plain(response.step().title()) + (response.step().asks() ? ": " + said : ""));
        tag("p", "written", response.answer().reason());
        tag(
            "p",
            "written",
            response.answer().notes().isBlank() ? "" : "Notes: " + response.answer().notes());
      }
    }
  }
}
