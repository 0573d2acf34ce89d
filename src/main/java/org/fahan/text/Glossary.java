package org.fahan.text;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The terms of art, each with a sentence that explains it, from {@code resources/glossary.txt}. */
@Internal
public final class Glossary {
  private static final List<Term> ALL = read(Resources.text("glossary.txt"));
  private static final Map<String, Glossary> BY_TAB = new HashMap<>();

  private final Map<String, Term> terms = new HashMap<>();
  private final List<String> spellings;

  /** The first spelling names it. With no tabs, it means the same in all. */
  public record Term(List<String> spellings, String meaning, List<String> tabs) {
    public String name() {
      return spellings.get(0);
    }
  }

  /** A term where it stands in a text. */
  public record Mention(int start, int end, Term term) {}

  private Glossary(String tab) {
    for (Term term : ALL) {
      if (term.tabs().isEmpty() || term.tabs().contains(tab)) {
        term.spellings().forEach(spelling -> terms.put(spelling, term));
      }
    }
    // The longest first, so that "age set" wins over "set".
    spellings =
        terms.keySet().stream().sorted(Comparator.comparingInt(String::length).reversed()).toList();
  }

  public static List<Term> all() {
    return ALL;
  }

  /** The terms as one tab uses them: a "line" is not the same among the Rendille and in Kinship. */
  public static synchronized Glossary of(String tab) {
    return BY_TAB.computeIfAbsent(tab, Glossary::new);
  }

  /** The first mention of each term in plain text, in order. A plural in -s is a mention too. */
  public List<Mention> in(String text) {
    List<Mention> mentions = new ArrayList<>();
    Set<Term> seen = new HashSet<>();
    int at = 0;
    while (at < text.length()) {
      Optional<Mention> found =
          at == 0 || !Character.isLetterOrDigit(text.charAt(at - 1))
              ? startingAt(text, at)
              : Optional.empty();
      found.filter(mention -> seen.add(mention.term())).ifPresent(mentions::add);
      at = found.isPresent() ? found.get().end() : at + 1;
    }
    return mentions;
  }

  private Optional<Mention> startingAt(String text, int start) {
    for (String spelling : spellings) {
      // Symbols and abbreviations keep their case.
      if (text.regionMatches(spelling.length() > 3, start, spelling, 0, spelling.length())) {
        int end = start + spelling.length();
        end += spelling.length() > 2 && text.startsWith("s", end) ? 1 : 0;
        if (end == text.length() || !Character.isLetterOrDigit(text.charAt(end))) {
          return Optional.of(new Mention(start, end, requireNonNull(terms.get(spelling))));
        }
      }
    }
    return Optional.empty();
  }

  private static List<Term> read(String text) {
    List<Term> terms = new ArrayList<>();
    List<String> tabs = List.of();
    for (String line : text.split("\n", -1)) {
      if (line.startsWith("[")) {
        String names = line.substring(1, line.indexOf(']'));
        tabs = names.equals("all") ? List.of() : List.of(names.split(" "));
      } else if (!line.isBlank() && !line.startsWith("#")) {
        int colon = line.indexOf(": ");
        terms.add(
            new Term(
                List.of(line.substring(0, colon).split(" \\| ")),
                line.substring(colon + 2).strip(),
                tabs));
      }
    }
    return List.copyOf(terms);
  }
}
