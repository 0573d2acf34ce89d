package org.fahan.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.fahan.files.AtomicFile;
import org.fahan.files.TextFiles;
import org.fahan.study.Studies;
import org.fahan.study.report.Report;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The report on the papers. */
@Command(
    name = "reproduce",
    description = "Recompute the papers' results and write them beside ours, as HTML.")
final class ReproduceCommand implements Task {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "REPORT.html",
      description = "The file to write; fahan-report.html.")
  private String output = "fahan-report.html";

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to use; results do not depend on it.")
  private @Nullable String threads;

  @Override
  public void run(Studies studies, Terminal terminal) throws IOException {
    Path file = TextFiles.path(output);
    AtomicFile.checkWritable(file);
    Report report = Report.of(studies, terminal.work(ModelOptions.threads(threads)));
    report.write(file);
    terminal.line(report.tally());
    terminal.line("Wrote " + file);
  }
}
