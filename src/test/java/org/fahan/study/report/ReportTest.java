package org.fahan.study.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fahan.Logistic;
import org.fahan.chart.Notice;
import org.fahan.study.Computation;
import org.fahan.study.Measure;
import org.fahan.study.Paper;
import org.fahan.study.Reading;
import org.fahan.study.Studies;
import org.fahan.study.Study;
import org.fahan.study.Work;
import org.fahan.text.Format;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  @Test
  void wordsStayText(@TempDir Path folder) throws IOException {
    Study<?> model = new Logistic().study;
    Paper.Finding finding = new Paper.Finding("<b>&", "p_{<i>}", "2", Paper.Verdict.MISPRINT, "");
    Paper paper =
        new Paper(
            "<script>",
            work ->
                List.of(
                    new Paper.Section("", List.of(finding), List.of(new Notice("\"><b>", "")))));
    Study<Integer> study =
        Study.builder(
                "x",
                "X",
                "",
                Computation.<Integer>of((settings, work) -> 1),
                (result, settings) -> null)
            .groups(model.groups())
            .measures(List.of(new Measure<>("one", "", Format.fixed(0), one -> Reading.of(one))))
            .papers(List.of(paper))
            .build();
    Path file = folder.resolve("report.html");
    Report.of(new Studies(List.of(study)), Work.unattended(1)).write(file);
    assertThat(Files.readString(file))
        .contains("&lt;b&gt;&amp;", "p<sub>&lt;i&gt;</sub>")
        .doesNotContain("<b>", "<script>", "<i>");
  }
}
