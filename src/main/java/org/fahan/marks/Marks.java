package org.fahan.marks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.fahan.files.Json;
import org.fahan.text.BadInput;
import org.fahan.text.Numbers;

/**
 * The marks and comments that a teacher has given. Each belongs to the work that she read, so it is
 * found again in any file, and never goes to a namesake.
 */
public record Marks(Map<String, Given> byWork) {
  public static final Marks NONE = new Marks(Map.of());
  public static final int FULL = 100;

  /**
   * {@code mark} is as she typed it. {@code owner} is the course system's student and the lesson,
   * or empty.
   */
  public record Given(String mark, String comment, String owner) {
    static final Given NOTHING = new Given("", "", "");

    /** Empty if it is blank, or no mark. */
    public OptionalDouble value() {
      return Numbers.parse(mark.replaceFirst("\\s*%\\s*$", "")).stream()
          .filter(each -> each >= 0 && each <= FULL)
          .findFirst();
    }

    /** Empty unless she typed something that is no mark. */
    public String problem() {
      return mark.isBlank() || value().isPresent()
          ? ""
          : BadInput.quote(mark.strip()) + " is no mark. Give a number from 0 to " + FULL + ".";
    }
  }

  private static String owner(Assignment assignment, Student student) {
    return student.sender().map(sender -> sender.key() + " " + assignment.title()).orElse("");
  }

  private static String key(Script script) {
    HandIn handIn = script.handIn();
    // Without a name, only its file tells one student's work from another's.
    return handIn.key()
        + (handIn.sender().isEmpty() && handIn.name().isEmpty() ? " " + handIn.file() : "");
  }

  private Optional<Given> forWork(Student student) {
    return student.scripts().stream().flatMap(script -> forWork(script).stream()).findFirst();
  }

  /** She may have marked it as a loose file, before it came through the course system. */
  private Optional<Given> forWork(Script script) {
    return Optional.ofNullable(byWork.get(key(script)))
        .or(() -> Optional.ofNullable(byWork.get(script.handIn().print())));
  }

  /** Or what she gave the same student for work that has since been replaced. */
  public Given given(Assignment assignment, Student student) {
    String owner = owner(assignment, student);
    return forWork(student)
        .or(
            () ->
                byWork.values().stream()
                    .filter(each -> !owner.isEmpty() && each.owner().equals(owner))
                    .reduce((first, last) -> last))
        .orElse(Given.NOTHING);
  }

  /** Whether she gave her mark before some of this work came. */
  private boolean isStale(Assignment assignment, Student student) {
    Given given = given(assignment, student);
    return !(given.mark() + given.comment()).isBlank()
        && !student.scripts().stream().allMatch(script -> forWork(script).isPresent());
  }

  public Marks with(Assignment assignment, Student student, String mark, String comment) {
    Map<String, Given> changed = new LinkedHashMap<>(byWork);
    for (Script script : student.scripts()) {
      changed.remove(key(script));
      changed.put(key(script), new Given(mark, comment, owner(assignment, student)));
    }
    return new Marks(changed);
  }

  /** Hers, or else the share that was completed. Empty where that would be a guess. */
  public OptionalDouble mark(Assignment assignment, Student student) {
    Given given = given(assignment, student);
    if (!given.mark().isBlank()) {
      return given.value();
    }
    return student.isDoubled()
        ? OptionalDouble.empty()
        : OptionalDouble.of(Math.round(100 * FULL * student.script().completed()) / 100.0);
  }

  /** All that she should look at before she trusts this student's mark. */
  public List<String> remarks(Assignment assignment, Student student) {
    return Stream.concat(
            Stream.of(
                given(assignment, student).problem(),
                isStale(assignment, student)
                    ? "You marked this student before the newest work came."
                    : ""),
            student.remarks().stream())
        .filter(each -> !each.isEmpty())
        .toList();
  }

  public Json.Members json() {
    return Json.object()
        .with(
            "marks",
            Json.array(
                byWork.entrySet(),
                each ->
                    Json.object()
                        .with("work", each.getKey())
                        .with("mark", each.getValue().mark())
                        .with("comment", each.getValue().comment())
                        .with("owner", each.getValue().owner())));
  }

  public static Marks read(Json.Members json) {
    Map<String, Given> all = new LinkedHashMap<>();
    for (Json.Member item : json.need("marks").items()) {
      Json.Members each = item.object();
      all.put(
          each.need("work").text(),
          new Given(
              each.need("mark").text(), each.need("comment").text(), each.need("owner").text()));
    }
    return new Marks(all);
  }
}
