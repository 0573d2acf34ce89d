package org.fahan.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fahan.files.TextFiles;
import org.fahan.study.Studies;
import org.fahan.study.Work;
import org.fahan.study.lesson.Lesson;
import org.fahan.study.lesson.Lessons;
import org.fahan.study.lesson.Teller;
import org.fahan.text.BadInput;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** A lesson as a teacher's answer sheet. */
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

  @Override
  public void run(Studies studies, Terminal terminal) throws IOException {
    if (name == null) {
      terminal.line("Lessons:");
      terminal.columns(
          Lessons.ids().stream()
              .map(id -> List.of(id, Lessons.builtIn(id, studies).title()))
              .toList());
      return;
    }
    Path file = TextFiles.path(name);
    Lesson lesson =
        Files.isRegularFile(file) || name.contains(".")
            ? Lessons.open(file, studies)
            : Lessons.builtIn(name, studies);
    terminal.line(lesson.title());
    List<String> failures = new ArrayList<>();
    for (Lesson.Step step : lesson.steps()) {
      Teller teller = new Teller(step, terminal.work(Work.allCores()));
      terminal.line("\n== " + step.title());
      List<String> lines = new ArrayList<>(List.of(teller.tell(step.scene()), step.question()));
      for (int i = 0; i < step.choices().size(); i++) {
        lines.add((i == step.answer() ? "  [x] " : "  [ ] ") + step.choices().get(i));
      }
      lines.addAll(List.of(step.task(), teller.tell(step.explanation())));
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
