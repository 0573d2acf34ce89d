package org.fahan.marks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fahan.files.AtomicFile;
import org.fahan.files.TextFiles;
import org.fahan.text.BadInput;
import org.fahan.text.Numbers;

/** Moodle's grading worksheet or Canvas's gradebook, which takes marks into one column. */
public final class Gradebook {
  private static final int MOST_MEGABYTES = 20;
  private static final Pattern PARTICIPANT = Pattern.compile("\\D{3,}\\d+");
  private static final String ASSIGNMENT = "\\s*\\(\\d+\\)$";
  private static final Set<String> GRADE =
      Set.of(
          "grade",
          "bewertung",
          "note",
          "calificación",
          "nota",
          "avaliação",
          "cijfer",
          "valutazione");

  private final String name;
  private final CsvCells cells;
  private final List<String> headings;
  private final Sender.Site site;
  private final int ids;

  /**
   * How many marks were written, and a line on each student whose mark was not, or replaced
   * another.
   */
  public record Outcome(String summary, List<String> remarks) {}

  public Gradebook(Path file) {
    name = TextFiles.name(file);
    cells = new CsvCells(name, TextFiles.bytes(file, MOST_MEGABYTES));
    headings =
        cells.rows() == 0
            ? List.of()
            : IntStream.range(0, cells.columns(0)).mapToObj(i -> cells.get(0, i)).toList();
    site = headings.contains("ID") ? Sender.Site.CANVAS : Sender.Site.MOODLE;
    ids =
        site == Sender.Site.CANVAS
            ? headings.indexOf("ID")
            : IntStream.range(0, headings.size())
                .filter(this::holdsParticipants)
                .findFirst()
                .orElse(-1);
    if (ids < 0 || studentRows().isEmpty()) {
      throw new BadInput(
          name
              + " has no students' ids. Give Moodle's grading worksheet, whose Identifier is like"
              + " 'Participant 123', or Canvas's gradebook, which has a column ID.");
    }
  }

  /**
   * One word and a number in each row, as in "Participant 123". A login name such as s123 is not
   * that.
   */
  private boolean holdsParticipants(int column) {
    List<String> given =
        IntStream.range(1, cells.rows())
            .mapToObj(row -> cells.get(row, column))
            .filter(cell -> !cell.isEmpty())
            .toList();
    return (column == 0 || headings.get(column).equalsIgnoreCase("Identifier"))
        && given.stream().allMatch(cell -> PARTICIPANT.matcher(cell).matches())
        && given.stream().map(cell -> cell.replaceAll("\\d", "")).distinct().count() == 1;
  }

  private List<Integer> studentRows() {
    return IntStream.range(1, cells.rows()).filter(row -> !id(row).isEmpty()).boxed().toList();
  }

  private String id(int row) {
    return site == Sender.Site.MOODLE
        ? cells.get(row, ids).replaceAll("\\D", "")
        : cells.get(row, ids);
  }

  /** The columns that the marks may be meant for. If there are several, she must choose. */
  public List<String> columns(Assignment assignment) {
    List<String> likely =
        headings.stream()
            .filter(
                each ->
                    site == Sender.Site.CANVAS
                        ? each.matches("(?s).*" + ASSIGNMENT)
                        : GRADE.contains(each.toLowerCase(Locale.ROOT)))
            .toList();
    List<String> titled = named(assignment.title(), likely);
    return titled.size() == 1
        ? titled
        : !likely.isEmpty()
            ? likely
            : headings.stream().filter(each -> !each.equals(headings.get(ids))).toList();
  }

  private static List<String> named(String typed, List<String> among) {
    return among.contains(typed)
        ? among.stream().filter(typed::equals).toList()
        : among.stream()
            .filter(
                each ->
                    each.equalsIgnoreCase(typed.strip())
                        || each.replaceFirst(ASSIGNMENT, "").equalsIgnoreCase(typed.strip()))
            .toList();
  }

  public Outcome fill(Assignment assignment, Marks marks, String heading, Path filled) {
    List<String> found = named(heading, headings);
    if (found.size() != 1 || headings.indexOf(found.get(0)) == ids) {
      throw new BadInput(
          name
              + " has "
              + (found.size() > 1 ? "several columns " : "no column for marks ")
              + BadInput.quote(heading)
              + ". It has: "
              + String.join("; ", found.size() > 1 ? found : headings)
              + ".");
    }
    int column = headings.indexOf(found.get(0));
    Map<String, List<Integer>> rows =
        studentRows().stream()
            .collect(Collectors.groupingBy(this::id, LinkedHashMap::new, Collectors.toList()));
    List<String> remarks = new ArrayList<>();
    Set<String> scales = new TreeSet<>();
    int written = 0;
    for (Student student : assignment.students()) {
      Optional<String> id =
          student.sender().filter(sender -> sender.site() == site).map(Sender::id);
      List<Integer> hers = id.map(rows::remove).orElse(List.of());
      OptionalDouble mark = marks.mark(assignment, student);
      if (hers.isEmpty()) {
        remarks.add(
            "Unmatched: "
                + student.label()
                + (id.isEmpty()
                    ? " did not come through this course system."
                    : " is not in the gradebook."));
      } else if (hers.size() > 1) {
        remarks.add(
            "Doubled: "
                + student.label()
                + " has "
                + hers.size()
                + " rows in the gradebook. No mark was written.");
      } else if (mark.isEmpty()) {
        String problem = marks.given(assignment, student).problem();
        remarks.add(
            (problem.isEmpty()
                    ? "Doubled: " + student.label() + " handed in work that differs."
                    : student.label() + ": " + problem)
                + " No mark was written.");
      } else if (cells.get(hers.get(0), column).matches("(?s).*\\p{L}.*")) {
        // Such as Canvas's EX, for a student who is excused.
        remarks.add(
            "Kept: "
                + student.label()
                + " has "
                + BadInput.quote(cells.get(hers.get(0), column))
                + " in the gradebook. No mark was written.");
      } else {
        String most = most(hers.get(0), column);
        scales.add(most);
        String before = cells.get(hers.get(0), column);
        String now = scaled(mark.getAsDouble(), most);
        cells.set(hers.get(0), column, now);
        written++;
        if (!before.isEmpty() && !Numbers.parse(before).equals(Numbers.parse(now))) {
          remarks.add(
              "Replaced: " + student.label() + " had " + before + ", and now has " + now + ".");
        }
      }
    }
    rows.forEach(
        (id, its) ->
            remarks.add(
                "Missing: "
                    + cells.get(its.get(0), site == Sender.Site.CANVAS ? 0 : ids + 1)
                    + " ("
                    + id
                    + ") has no hand-in of this lesson."));
    AtomicFile.write(filled, out -> out.write(cells.bytes()));
    return new Outcome(
        Numbers.count(written, "mark")
            + " for “"
            + assignment.title()
            + "” went into the column “"
            + found.get(0)
            + "”"
            + (scales.isEmpty() ? "." : ", out of " + String.join(" or ", scales) + "."),
        remarks);
  }

  /** Moodle has the highest grade beside the grade, and Canvas in a row without an id. */
  private String most(int row, int column) {
    Optional<String> stated =
        site == Sender.Site.MOODLE
            ? IntStream.range(column + 1, Math.min(column + 3, headings.size()))
                .filter(
                    i ->
                        headings
                            .get(i)
                            .toLowerCase(Locale.ROOT)
                            .matches("(?s).*(m[aá]x|mass|best|höchst).*"))
                .mapToObj(i -> cells.get(row, i))
                .findFirst()
                .or(
                    () ->
                        Optional.of(cells.get(row, column + 1))
                            .filter(each -> Numbers.parse(each).isPresent()))
            : IntStream.range(1, studentRows().get(0))
                .mapToObj(i -> cells.get(i, column))
                .filter(each -> each.matches(".*\\d.*|\\(.*\\)"))
                .findFirst();
    if (stated.isPresent() && !(Numbers.parse(stated.get()).orElse(0) > 0)) {
      throw new BadInput(
          "The column “"
              + headings.get(column)
              + "” of "
              + name
              + " is out of "
              + BadInput.quote(stated.get())
              + ", so a mark cannot be scaled to it. Give the assignment points, or choose another"
              + " column.");
    }
    return stated.orElse(Integer.toString(Marks.FULL));
  }

  /** With the decimal sign that the file uses. */
  private static String scaled(double mark, String most) {
    String number =
        Numbers.exact(
            Math.round(100 * mark * Numbers.parse(most).orElseThrow() / Marks.FULL) / 100.0);
    return most.contains(",") ? number.replace('.', ',') : number;
  }
}
