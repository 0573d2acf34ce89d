package org.fahan.study.lesson;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;

/**
 * A lesson's text, changed entry by entry. Every other line, comments too, stays as it is. Part 0
 * is the head.
 */
record LessonSource(String text) {
  List<Entries> parts() {
    return Entries.split("The lesson", text);
  }

  Entries part(int part) {
    return parts().get(part);
  }

  private List<String> lines() {
    return new ArrayList<>(List.of(text.stripTrailing().split("\n", -1)));
  }

  private static LessonSource of(List<String> lines) {
    return new LessonSource(String.join("\n", lines) + "\n");
  }

  /** An empty value removes the entry, unless a part needs it. */
  LessonSource with(int part, String key, String value) {
    if (part(part).text(key).equals(value) && !value.isEmpty()) {
      return this;
    }
    boolean kept = !value.isEmpty() || key.equals("step") || key.equals("title");
    return with(
        part, part(part).all(key), key, kept ? List.of((key + ": " + value).strip()) : List.of());
  }

  /**
   * Puts lines in the place of some entries, or if there are none, where the key usually stands.
   */
  LessonSource with(int part, List<Entries.Entry> old, String key, List<String> added) {
    List<String> lines = lines();
    int at = old.isEmpty() ? part(part).lineBefore(key) : old.get(0).line() - 1;
    old.stream()
        .flatMap(entry -> entry.lines().stream())
        .sorted(Comparator.reverseOrder())
        .forEach(number -> lines.remove(number - 1));
    lines.addAll(at, added);
    return of(lines);
  }

  /** Changes the list of the parts' texts. Comments that stand right above a step go with it. */
  LessonSource rearranged(Consumer<List<String>> change) {
    List<String> lines = lines();
    List<String> blocks = new ArrayList<>();
    int from = 0;
    for (Entries step : parts().subList(1, parts().size())) {
      int to = step.line() - 1;
      while (to > from && lines.get(to - 1).strip().startsWith("#")) {
        to--;
      }
      blocks.add(String.join("\n", lines.subList(from, to)).stripTrailing());
      from = to;
    }
    blocks.add(String.join("\n", lines.subList(from, lines.size())));
    change.accept(blocks);
    return new LessonSource(String.join("\n\n", blocks) + "\n");
  }

  /** With the oldest format that has all its keys, so that older releases open what they can. */
  LessonSource versioned() {
    boolean newer =
        parts().stream()
            .anyMatch(
                part ->
                    !part.all("id", "focus", "show", "table").isEmpty()
                        || (part.text("set") + part.text("goal")).contains("\""));
    return with(0, "format", newer ? "3" : "2");
  }
}
