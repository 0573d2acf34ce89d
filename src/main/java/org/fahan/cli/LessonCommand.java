package org.fahan.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fahan.files.AtomicFile;
import org.fahan.files.TextFiles;
import org.fahan.study.Studies;
import org.fahan.study.Work;
import org.fahan.study.lesson.Lesson;
import org.fahan.study.lesson.Lessons;
import org.fahan.study.lesson.Sheets;
import org.fahan.study.lesson.Teller;
import org.fahan.study.scenario.Figures;
import org.fahan.text.BadInput;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A lesson as a teacher's answer sheet in the terminal, or as a page to print. */
@Command(
    name = "lesson",
    description =
        "Print a lesson with its figures and check its claims; or list the built-in ones.")
final class LessonCommand implements Task {
  @Parameters(
      arity = "0..1",
      paramLabel = "LESSON",
      description = "A file, or the id of a built-in lesson.")
  private @Nullable String name;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE.html",
      description = "Write a blank worksheet to print.")
  private @Nullable String output;

  @Option(names = "--answers", description = "With -o, write the worksheet's key.")
  private boolean answers;

  /** A file, or else a built-in lesson. */
  static Lesson named(String name, Studies studies) {

    return isFile(name)
        ? Lessons.open(TextFiles.path(name), studies)
        : Lessons.builtIn(name, studies);
  }

  private static boolean isFile(String name) {
    return Files.isRegularFile(TextFiles.path(name)) || name.contains(".");
  }

  /** A teacher may have her reasons for a doubtful key; a built-in lesson may not. */
  static void checkKeys(Lesson lesson, boolean builtIn, Terminal terminal) {
    List<String> doubts =
        lesson.steps().stream()
            .flatMap(step -> new Teller(step, terminal.work(Work.allCores())).doubts().stream())
            .toList();
    if (builtIn && !doubts.isEmpty()) {
      throw new BadInput(String.join("\n", doubts));
    }
    doubts.forEach(terminal::warn);
  }

  private void write(Lesson lesson, String from, Path page, Terminal terminal) {
    if (AtomicFile.isSame(page, TextFiles.path(from))) {
      throw new BadInput(
          "Cannot write " + page + ": it is the lesson itself. Choose another name.");
    }
    WebCommand.checkEnding(page);
    AtomicFile.checkWritable(page);
    String html =
        new Sheets(terminal.work(Work.allCores()), Figures::address).worksheet(lesson, answers);
    AtomicFile.writeText(page, out -> out.write(html));
  }

  @Override
  public void run(Studies studies, Terminal terminal) throws IOException {
    if (name == null && output != null) {
      throw new BadInput(
          "Name a lesson for the worksheet. 'fahan lesson' lists the built-in ones.");
    }
    if (name == null) {
      terminal.line("Lessons:");
      terminal.columns(
          Lessons.ids().stream()
              .map(id -> List.of(id, Lessons.builtIn(id, studies).title()))
              .toList());
      return;
    }
    Lesson lesson = named(name, studies);
    checkKeys(lesson, !isFile(name), terminal);
    if (output != null) {
      write(lesson, name, TextFiles.path(output), terminal);
      return;
    }
    terminal.line(lesson.title());
    List<String> failures = new ArrayList<>();
    for (Lesson.Step step : lesson.steps()) {
      Teller teller = new Teller(step, terminal.work(Work.allCores()));
      terminal.line("\n== " + step.title());
      List<String> lines = new ArrayList<>(List.of(teller.tell(step.scene()), step.question()));
      for (int i = 0; i < step.choices().size(); i++) {
        lines.add((i == step.answer() ? "  [x] " : "  [ ] ") + step.choices().get(i));
      }
      step.estimate()
          .ifPresent(
              each ->
                  lines.add(
                      "  "
                          + each.figure().measure().name()
                          + ": "
                          + teller.tell(List.of(each.figure()))));
      lines.addAll(List.of(step.reason(), step.task(), teller.tell(step.explanation())));
      for (String line : lines.stream().filter(each -> !each.isEmpty()).toList()) {
        terminal.line(line.replace("**", ""));
      }
      failures.addAll(teller.failures());
    }
    terminal.out().flush();
    if (!failures.isEmpty()) {
      throw new BadInput(String.join("\n", failures));
    }
  }
}
