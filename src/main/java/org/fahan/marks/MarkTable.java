package org.fahan.marks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fahan.study.lesson.Answer;
import org.fahan.text.Cell;
import org.fahan.text.Table;

/** The marks as a table, with a row for each student and lesson. */
public final class MarkTable {
  private MarkTable() {}

  public static Table of(List<Assignment> assignments, Marks marks) {
    int steps =
        assignments.stream()
            .filter(each -> !each.students().isEmpty())
            .mapToInt(each -> each.lesson().steps().size())
            .max()
            .orElse(0);
    List<String> columns =
        new ArrayList<>(
            List.of("student", "studentId", "file", "lesson", "completed", "right", "marked"));
    for (int i = 1; i <= steps; i++) {
      columns.addAll(List.of("choice" + i, "number" + i, "reason" + i, "notes" + i));
    }
    columns.addAll(List.of("mark", "comment", "remarks"));
    List<List<Cell>> rows = new ArrayList<>();
    for (Assignment assignment : assignments) {
      for (Student student : assignment.students()) {
        Script script = student.script();
        List<Cell> row =
            new ArrayList<>(
                words(student.name(), student.id(), script.handIn().file(), assignment.title()));
        row.addAll(
            List.of(
                Cell.of(script.completed()), Cell.of(script.right()), Cell.of(script.marked())));
        IntStream.range(0, steps)
            .forEach(
                i -> row.addAll(script.to(i).map(MarkTable::cells).orElse(words("", "", "", ""))));
        row.add(Cell.of(marks.mark(assignment, student)));
        row.addAll(
            words(
                marks.given(assignment, student).comment(),
                String.join(" ", marks.remarks(assignment, student))));
        rows.add(row);
      }
    }
    return new Table(columns, rows);
  }

  private static List<Cell> cells(Script.Response response) {
    Answer answer = response.answer();
    String typed = answer.number().strip();
    List<Cell> cells =
        new ArrayList<>(
            words(
                answer.choice() < 0
                    ? ""
                    : Script.plain(response.step().choices().get(answer.choice())),
                typed,
                answer.reason(),
                answer.notes()));
    // As text, a negative number would get the apostrophe that guards against formulas.
    if (typed.matches("[+-]\\d{1,15}(\\.\\d{1,15})?")) {
      cells.set(1, Cell.of(Double.parseDouble(typed)));
    }
    return cells;
  }

  /** A student's words are never read as markup. */
  private static List<Cell> words(String... texts) {
    return Arrays.stream(texts)
        .<Cell>map(text -> text.isEmpty() ? new Cell.Missing() : new Cell.Words(text))
        .toList();
  }
}
