package org.fahan.study.lesson;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fahan.text.BadInput;
import org.fahan.text.Ids;

/** The "key: value" lines of one part of a lesson file: its head, or a step. */
final class Entries {
  private static final List<String> HEAD = List.of("format", "title", "id", "minutes", "table");

  /** In the order in which they are written. */
  private static final List<String> STEP =
      List.of(
          "step",
          "id",
          "model",
          "page",
          "chart",
          "focus",
          "show",
          "preset",
          "set",
          "seed",
          "sliders",
          "scene",
          "question",
          "choice",
          "answer",
          "number",
          "reason",
          "try",
          "goal",
          "explain",
          "claim");

  private static final Set<String> REPEATABLE = Set.of("choice", "claim", "table");
  private static final Pattern KEYED = Pattern.compile("(?s)(\\p{L}+)\\s*:(.*)");

  private final String file;
  private final int line;
  private final List<Entry> entries = new ArrayList<>();

  /** {@code lines} are the numbers of all its lines, and {@code rows} those of a table. */
  record Entry(String key, StringBuilder text, List<Integer> lines, List<String> rows) {
    int line() {
      return lines.get(0);
    }

    String value() {
      return text.toString().strip();
    }
  }

  private Entries(String file, int line) {
    this.file = file;
    this.line = line;
  }

  /** The head, and then each step. */
  static List<Entries> split(String file, String text) {
    List<Entries> parts = new ArrayList<>(List.of(new Entries(file, 1)));
    Entry last = null;
    int number = 0;
    for (String exact : text.split("\n", -1)) {
      number++;
      String raw = exact.replace('\u00a0', ' ');
      String line = raw.strip();
      Matcher keyed = KEYED.matcher(line);
      if (line.isEmpty() || line.startsWith("#")) {
        continue;
      }
      if (last != null && last.key().equals("table") && line.startsWith("|")) {
        last.rows().add(exact.replace("\r", "").replaceFirst("^[^|]*\\| ?", ""));
        last.lines().add(number);
      } else if (last != null && Character.isWhitespace(raw.charAt(0))) {
        last.text().append(' ').append(line);
        last.lines().add(number);
      } else if (keyed.matches()) {
        last =
            new Entry(
                keyed.group(1).toLowerCase(Locale.ROOT),
                new StringBuilder(keyed.group(2).strip()),
                new ArrayList<>(List.of(number)),
                new ArrayList<>());
        if (last.key().equals("step")) {
          parts.add(new Entries(file, number));
        }
        parts.get(parts.size() - 1).entries.add(last);
      } else {
        throw BadInput.at(
            file,
            number,
            BadInput.quote(line)
                + " has no key. Write KEY: VALUE, or start with a space to continue a line.");
      }
    }
    return parts;
  }

  int line() {
    return line;
  }

  private List<String> allowed() {
    return all("step").isEmpty() ? HEAD : STEP;
  }

  /** The last line of the entries that usually come before this key; 0 if there are none. */
  int lineBefore(String key) {
    return entries.stream()
        .filter(entry -> allowed().indexOf(entry.key()) <= allowed().indexOf(key))
        .mapToInt(entry -> entry.lines().get(entry.lines().size() - 1))
        .max()
        .orElse(0);
  }

  Entries without(String... keys) {
    Entries rest = new Entries(file, line);
    entries.stream()
        .filter(entry -> !List.of(keys).contains(entry.key()))
        .forEach(rest.entries::add);
    return rest;
  }

  /** Refuses unknown keys, and those that are given twice but may not be. */
  void checkKeys() {
    List<String> allowed = allowed();
    Set<String> seen = new HashSet<>();
    for (Entry entry : entries) {
      BadInput.locating(
          file, entry.line(), () -> Ids.find("key", entry.key(), allowed, key -> key));
      if (!seen.add(entry.key()) && !REPEATABLE.contains(entry.key())) {
        throw BadInput.at(file, entry.line(), "'" + entry.key() + "' is given twice.");
      }
    }
  }

  List<Entry> all(String... keys) {
    return entries.stream().filter(entry -> List.of(keys).contains(entry.key())).toList();
  }

  /** Reads each value of a key, and adds its line to any refusal. */
  <T> List<T> each(String key, Function<String, T> reading) {
    return all(key).stream()
        .map(entry -> BadInput.locating(file, entry.line(), () -> reading.apply(entry.value())))
        .toList();
  }

  <T> Optional<T> one(String key, Function<String, T> reading) {
    return each(key, reading).stream().findFirst();
  }

  String text(String key) {
    return one(key, value -> value).orElse("");
  }

  BadInput missing(String key) {
    return BadInput.at(file, line, "'" + key + ":' is missing.");
  }

  BadInput refusal(Entry entry, String cause) {
    return BadInput.at(file, entry.line(), cause);
  }
}
