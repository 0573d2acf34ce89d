package org.fahan.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fahan.files.AtomicFile;
import org.fahan.files.Csv;
import org.fahan.files.TextFiles;
import org.fahan.marks.Assignment;
import org.fahan.marks.ClassReport;
import org.fahan.marks.Gradebook;
import org.fahan.marks.HandIns;
import org.fahan.marks.MarkTable;
import org.fahan.marks.Marks;
import org.fahan.marks.Pile;
import org.fahan.study.Studies;
import org.fahan.study.Work;
import org.fahan.study.lesson.Lesson;
import org.fahan.text.BadInput;
import org.fahan.text.Ids;
import org.fahan.text.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A class's hand-ins as a table, a report or a filled gradebook. */
@Command(
    name = "marks",
    description = "Mark hand-ins: files, folders, or the zip from Moodle or Canvas.")
final class MarksCommand implements Task {
  @Parameters(arity = "1..*", paramLabel = "FILE|FOLDER|ZIP", description = "The hand-ins.")
  private List<String> places = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "MARKS.csv|REPORT.html",
      description = "The file to write; CSV on standard output by default.")
  private @Nullable String output;

  @Option(
      names = "--lesson",
      paramLabel = "ID|FILE",
      description = "Your lesson, whose key decides.")
  private @Nullable String lesson;

  @Option(
      names = "--gradebook",
      paramLabel = "FILE.csv",
      description = "The course system's file. -o gets a copy with the marks in it.")
  private @Nullable String gradebook;

  @Option(
      names = "--column",
      paramLabel = "NAME",
      description = "The gradebook's column for the marks.")
  private @Nullable String column;

  @Override
  public void run(Studies studies, Terminal terminal) throws IOException {
    List<Path> sources = places.stream().map(TextFiles::path).toList();
    Optional<Path> file = Optional.ofNullable(output).map(TextFiles::path);
    check(file, sources);
    Optional<Gradebook> book =
        Optional.ofNullable(gradebook).map(TextFiles::path).map(Gradebook::new);
    Optional<Lesson> hers =
        Optional.ofNullable(lesson).map(name -> LessonCommand.named(name, studies));
    Work<?> work = terminal.work(Work.allCores());
    Pile pile = HandIns.read(sources, studies, work);
    pile.strays().forEach(terminal::warn);
    List<Assignment> all = Assignment.of(pile, hers, studies, work);
    if (pile.handIns().isEmpty()) {
      terminal.warn("No hand-in was found.");
    }
    for (Assignment each : all) {
      if (all.size() > 1
          || each.students().stream().anyMatch(student -> !student.script().remarks().isEmpty())) {
        terminal.warn(
            "“"
                + each.title()
                + "”: "
                + Numbers.count(each.students().size(), "student")
                + ". "
                + each.basis());
      }
      each.students().stream()
          .filter(student -> !student.remarks().isEmpty())
          .forEach(
              student ->
                  terminal.warn(student.label() + ": " + String.join(" ", student.remarks())));
    }
    if (book.isPresent()) {
      fill(book.get(), all, hers.isPresent(), file.orElseThrow(), terminal);
    } else if (file.isEmpty()) {
      Csv.write(MarkTable.of(all, Marks.NONE), terminal.out());
    } else if (ending(file.get()).equals(".csv")) {
      Csv.save(MarkTable.of(all, Marks.NONE), file.get());
    } else {
      String html = ClassReport.of(all, pile.strays(), Marks.NONE, true, work);
      AtomicFile.writeText(file.get(), out -> out.write(html));
    }
  }

  private String ending(Path file) {
    return Ids.find(
        "file ending",
        TextFiles.name(file).replaceFirst(".*\\.", "."),
        gradebook == null ? List.of(".csv", ".html", ".htm") : List.of(".csv"),
        each -> each);
  }

  private void check(Optional<Path> file, List<Path> sources) {
    if (gradebook == null && column != null) {
      throw new BadInput("--column goes with --gradebook.");
    }
    if (gradebook != null && file.isEmpty()) {
      throw new BadInput("--gradebook needs -o FILLED.csv, for the copy that gets the marks.");
    }
    file.ifPresent(
        target -> {
          ending(target);
          AtomicFile.checkWritable(target);
          if (Stream.concat(sources.stream(), Stream.ofNullable(gradebook).map(TextFiles::path))
              .anyMatch(source -> AtomicFile.isSame(source, target))) {
            throw new BadInput(
                "Cannot write "
                    + target
                    + ": it is one of the files to read. Choose another name.");
          }
          HandIns.spare(target);
        });
  }

  private void fill(
      Gradebook book, List<Assignment> all, boolean hers, Path file, Terminal terminal) {
    if (all.isEmpty() || all.get(0).students().isEmpty()) {
      throw new BadInput(
          "There is no hand-in" + (hers ? " of that lesson" : "") + ", so no marks were written.");
    }
    if (!hers && all.size() > 1 && all.get(0).students().size() == all.get(1).students().size()) {
      throw new BadInput(
          "As many handed in “"
              + all.get(0).title()
              + "” as “"
              + all.get(1).title()
              + "”. Name the one to mark with --lesson.");
    }
    List<String> columns = column == null ? book.columns(all.get(0)) : List.of(column);
    if (columns.size() != 1) {
      throw new BadInput(
          "Name the column for the marks with --column. The gradebook has: "
              + String.join("; ", columns)
              + ".");
    }
    Gradebook.Outcome outcome = book.fill(all.get(0), Marks.NONE, columns.get(0), file);
    outcome.remarks().forEach(terminal::warn);
    terminal.complain(outcome.summary());
  }
}
