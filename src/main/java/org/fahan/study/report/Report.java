package org.fahan.study.report;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fahan.chart.Chart;
import org.fahan.chart.export.Figure;
import org.fahan.chart.export.Size;
import org.fahan.chart.paint.View;
import org.fahan.files.AtomicFile;
import org.fahan.study.Paper;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.study.Work;
import org.fahan.study.scenario.Figures;
import org.fahan.text.Html;
import org.fahan.text.Resources;

/** Recomputes what the papers published, and writes it as one self-contained HTML page. */
public final class Report {
  private static final Size FIGURE = new Size(720, 450, 96);

  private final List<Part> parts;

  private record Part(Study<?> study, Paper paper, List<Paper.Section> sections) {
    Stream<Paper.Finding> findings() {
      return sections.stream().flatMap(section -> section.findings().stream());
    }
  }

  private Report(List<Part> parts) {
    this.parts = parts;
  }

  public static Report of(Studies studies, Work<?> work) {
    List<Part> parts = new ArrayList<>();
    int papers = studies.all().stream().mapToInt(study -> study.papers().size()).sum();
    for (Study<?> study : studies.all()) {
      for (Paper paper : study.papers()) {
        work.progress(parts.size(), papers, "papers");
        parts.add(new Part(study, paper, paper.reproduce().apply(work.quiet())));
      }
    }
    return new Report(parts);
  }

  /** As in "120 published results: 98 agrees, 6 fitted, …". */
  public String tally() {
    List<Paper.Finding> all = parts.stream().flatMap(Part::findings).toList();
    return all.size()
        + " published results: "
        + Paper.Verdict.inOrder().stream()
            .map(verdict -> count(all.stream(), verdict) + " “" + verdict.word() + "”")
            .collect(Collectors.joining(", "))
        + ".";
  }

  private static long count(Stream<Paper.Finding> findings, Paper.Verdict verdict) {
    return findings.filter(finding -> finding.verdict() == verdict).count();
  }

  public void write(Path file) {
    AtomicFile.writeText(
        file,
        out -> {
          out.write(Resources.text("report/head.html"));
          out.write("<table><tr><th>Model</th>");
          for (Paper.Verdict verdict : Paper.Verdict.inOrder()) {
            out.write("<th>" + verdict.word() + "</th>");
          }
          for (int i = 0; i < parts.size(); i++) {
            out.write(
                "</tr>\n<tr><td><a href=\"#paper"
                    + i
                    + "\">"
                    + Html.of(parts.get(i).study().tab().title())
                    + "</a></td>");
            for (Paper.Verdict verdict : Paper.Verdict.inOrder()) {
              out.write("<td>" + count(parts.get(i).findings(), verdict) + "</td>");
            }
          }
          out.write("</tr></table>\n");
          for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            out.write(
                "<h2 id=\"paper" + i + "\">" + Html.of(part.study().tab().title()) + "</h2>\n");
            out.write("<p class=\"citation\">" + Html.of(part.paper().citation()) + "</p>\n");
            for (Paper.Section section : part.sections()) {
              write(section, out);
            }
          }
          out.write("</body>\n</html>\n");
        });
  }

  private static void write(Paper.Section section, Writer out) throws IOException {
    out.write("<h3>" + Html.of(section.title()) + "</h3>\n");
    if (!section.findings().isEmpty()) {
      out.write(
          "<table"
              + " class=\"findings\"><tr><th>Result</th><th>Published</th><th>Ours</th><th>Verdict</th><th>Reason</th></tr>\n");
      for (Paper.Finding finding : section.findings()) {
        out.write(
            "<tr><td>"
                + Html.of(finding.what())
                + "</td><td>"
                + Html.of(finding.published())
                + "</td><td>"
                + Html.of(finding.ours())
                + "</td><td class=\""
                + finding.verdict().word().replace(' ', '-')
                + "\">"
                + finding.verdict().word()
                + "</td><td>"
                + Html.of(finding.reason())
                + "</td></tr>\n");
      }
      out.write("</table>\n");
    }
    for (Chart chart : section.charts()) {
      out.write(Html.image(chart.summary(), Figures.address(Figure.of(chart, View.PLAIN), FIGURE)));
    }
  }
}
