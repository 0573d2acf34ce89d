package org.fahan.study.lesson;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.ObjIntConsumer;
import org.fahan.chart.export.Figure;
import org.fahan.chart.export.Size;
import org.fahan.files.Json;
import org.fahan.files.JsonText;
import org.fahan.study.ChartSpec;
import org.fahan.study.Studies;
import org.fahan.study.Work;
import org.fahan.study.scenario.Composition;
import org.fahan.study.scenario.Scenario;
import org.fahan.text.BadInput;
import org.fahan.text.Html;
import org.fahan.text.Internal;
import org.fahan.text.Markup;
import org.fahan.text.Resources;

/**
 * A lesson as one HTML page that needs nothing else: a blank worksheet, its key, or a student's
 * work.
 */
@Internal
public final class Sheets {
  public static final String MARK = "<meta name=\"fahan-workbook\" content=\"";
  private static final String LINES = "<div class=\"line\"></div><div class=\"line\"></div>\n";

  /** A figure prints at its own size, so that its type does too. */
  private static final Size ONE = new Size(680, 400, 96, OptionalDouble.of(9));

  private static final Size BESIDE = new Size(440, 360, 96, OptionalDouble.of(8));

  private final Work<?> work;
  private final BiFunction<Figure, Size, String> address;
  private final StringBuilder html = new StringBuilder(Resources.text("lessons/sheet.html"));

  /** Each makes one page. {@code address} draws a figure into a data address. */
  public Sheets(Work<?> work, BiFunction<Figure, Size, String> address) {
    this.work = work;
    this.address = address;
  }

  public String worksheet(Lesson lesson, boolean key) {
    begin(lesson, key ? ": key" : "");
    html.append(key ? "" : "<p>Name: <span class=\"blank\"></span></p>\n");
    eachStep(
        lesson,
        (step, index) -> {
          Teller teller = new Teller(step, work.quiet());
          Optional<ChartSpec<?>> chart =
              !key && step.veils() ? step.glimpse().chart() : step.mainChart();
          if (chart.isPresent()) {
            html.append("<div class=\"beside\">");
            figure(
                key ? step.beside(step.goal().orElse(step.start())) : step.opening(), chart, false);
            html.append("</div>\n");
          }
          paragraph("", teller.tell(step.scene()));
          paragraph("question", step.question());
          choices(step, key ? step.answer() : -1);
          step.estimate()
              .ifPresent(
                  estimate ->
                      html.append("<p>")
                          .append(Html.of(estimate.figure().measure().name()))
                          .append(": ")
                          .append(
                              key
                                  ? "<span class=\"right\">"
                                      + Html.of(teller.tell(estimate))
                                      + "</span>"
                                  : "<span class=\"blank\"></span>")
                          .append("</p>\n"));
          paragraph("", step.reason());
          html.append(key || step.reason().isEmpty() ? "" : LINES);
          paragraph("", step.task().isEmpty() ? "" : "**Try it.** " + step.task());
          if (key) {
            paragraph("explained", teller.tell(step.explanation()));
            teller.failures().forEach(failure -> paragraph("question", failure));
          } else {
            html.append("<p>What happened, and why?</p>\n").append(LINES);
          }
        });
    return end();
  }

  /** A teacher reads it in a browser, and Fahan opens it again. */
  public String handIn(Workbook book) {
    html.append(MARK)
        .append(Base64.getEncoder().encodeToString(JsonText.write(book.json()).getBytes(UTF_8)))
        .append("\">\n");
    begin(book.lesson(), "");
    written("The work of", book.signature());
    eachStep(
        book.lesson(),
        (step, index) -> {
          Teller teller = new Teller(step, work.quiet());
          Answer answer = book.answers().get(index);
          paragraph("muted", teller.tell(step.scene()));
          paragraph("question", step.question());
          choices(step, answer.choice());
          step.estimate()
              .ifPresent(estimate -> written(estimate.figure().measure().name(), answer.number()));
          written(step.reason(), answer.reason());
          paragraph("muted", answer.revised());
          Marking marking = teller.markIfFinished(answer);
          paragraph(marking.right().orElse(false) ? "right" : "question", marking.ofAnother());
          if (answer.phase() == Answer.Phase.EXPLAINED) {
            paragraph("explained", teller.tell(step.explanation()));
          }
          written("Notes", answer.notes());
          answer
              .figures()
              .forEach(
                  figure ->
                      figure(figure, step.chart().filter(figure.page().charts()::contains), true));
        });
    return end();
  }

  /** The workbook in a page that {@link #handIn} wrote, or in a {@link HandInText}. */
  public static Workbook workbook(String name, String page, Studies studies) {
    return Workbook.read(name, json(name, page), studies);
  }

  public static Json.Members json(String name, String page) {
    int start = page.indexOf(MARK);
    int end = page.indexOf('"', start + MARK.length());
    String code =
        start >= 0 && end >= 0
            ? page.substring(start + MARK.length(), end)
            : HandInText.code(name, page)
                .orElseThrow(
                    () ->
                        new BadInput(
                            name
                                + " holds no student's work. Fahan opens the pages that a lesson"
                                + " saves to hand in; others open in a browser."));
    byte[] json;
    try {
      json = Base64.getDecoder().decode(code);
    } catch (IllegalArgumentException e) {
      throw new BadInput(
          "The answers in " + name + " are damaged. A browser can still show the page.");
    }
    return JsonText.read(name, new String(json, UTF_8));
  }

  private void begin(Lesson lesson, String kind) {
    html.append("<title>")
        .append(Html.escaped(Markup.plain(lesson.title()) + kind))
        .append("</title>\n</head>\n<body>\n<h1>")
        .append(Html.rich(lesson.title() + kind))
        .append("</h1>\n");
  }

  private String end() {
    return html.append("<p class=\"muted\">Made with Fahan ")
        .append(Resources.version())
        .append(".</p>\n</body>\n</html>\n")
        .toString();
  }

  private void eachStep(Lesson lesson, ObjIntConsumer<Lesson.Step> body) {
    for (int i = 0; i < lesson.steps().size(); i++) {
      work.cancellation().check();
      work.progress(i, lesson.steps().size(), "steps");
      html.append("<section>\n<h2>")
          .append(i + 1)
          .append(". ")
          .append(Html.rich(lesson.steps().get(i).title()))
          .append("</h2>\n");
      body.accept(lesson.steps().get(i), i);
      html.append("</section>\n");
    }
  }

  private void paragraph(String style, String markup) {
    if (!markup.isEmpty()) {
      html.append(style.isEmpty() ? "<p>" : "<p class=\"" + style + "\">")
          .append(Html.rich(markup))
          .append("</p>\n");
    }
  }

  /** A student's words are shown as she typed them, with no markup. */
  private void written(String label, String text) {
    if (!text.isBlank()) {
      paragraph("muted", label);
      html.append("<p class=\"written\">").append(Html.escaped(text.strip())).append("</p>\n");
    }
  }

  private void choices(Lesson.Step step, int ticked) {
    if (!step.choices().isEmpty()) {
      html.append("<ul>\n");
      for (int i = 0; i < step.choices().size(); i++) {
        html.append(i == ticked ? "<li class=\"question\">☒ " : "<li>☐ ")
            .append(Lesson.Step.letter(i))
            .append(". ")
            .append(Html.rich(step.choices().get(i)))
            .append("</li>\n");
      }
      html.append("</ul>\n");
    }
  }

  private void figure(Scenario scenario, Optional<ChartSpec<?>> chart, boolean caption) {
    if (scenario.page().charts().isEmpty()) {
      return;
    }
    try {
      Figure figure =
          Composition.figure(
              scenario,
              chart,
              new Composition.Words(Optional.of(""), caption, false),
              work.quiet());
      html.append(Html.image(figure.summary(), address.apply(figure, caption ? ONE : BESIDE)));
    } catch (BadInput refusal) {
      paragraph("muted", refusal.getMessage());
    }
  }
}
