package org.fahan.files.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fahan.text.BadInput;
import org.fahan.text.Numbers;

/**
 * Matrices as R's dput writes them, and as people type them with matrix(), array() and rbind().
 * Nothing is evaluated.
 */
final class RCode {
  private static final Pattern START =
      Pattern.compile(
          "\\b(structure|matrix|array|rbind|cbind)\\s*\\(\\s*([\\w.]+\\s*=\\s*)?(c\\s*\\(|list\\s*\\(|[\\d.]+\\s*,)");
  private static final Pattern TOKEN =
      Pattern.compile("\"[^\"]*\"|'[^']*'|`[^`]*`|#[^\n]*|<-|[(),=]|[^\\s(),=#<\"'`]+");
  private static final int DEEPEST = 20;

  private final Draft draft;
  private final List<String> tokens = new ArrayList<>();
  private final List<Integer> lines = new ArrayList<>();
  private int at;

  /**
   * A call with its arguments, or a word without any; {@code name} is what it was passed or
   * assigned as.
   */
  private record Term(String name, String word, List<Term> arguments, int line) {
    Optional<Term> argument(String pattern) {
      return arguments.stream().filter(each -> each.name.matches(pattern)).findFirst();
    }

    /** The named argument, or else the unnamed one at this place. */
    Optional<Term> argument(String pattern, int place) {
      return argument(pattern)
          .or(() -> arguments.stream().skip(place).findFirst().filter(each -> each.name.isEmpty()));
    }

    List<String> words() {
      return word.equals("NULL")
          ? List.of()
          : !word.equals("c")
              ? List.of(word)
              : arguments.stream().map(each -> each.word.replaceFirst("(?<=\\d)L$", "")).toList();
    }
  }

  private RCode(String text, Draft draft) {
    this.draft = draft;
    int line = 1;
    int counted = 0;
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      for (; counted < token.start(); counted++) {
        line += text.charAt(counted) == '\n' ? 1 : 0;
      }
      if (!token.group().startsWith("#")) {
        tokens.add(token.group());
        lines.add(line);
      }
    }
  }

  static boolean isIn(String text) {
    return text.contains("(") && START.matcher(text.replaceAll("(?m)^\\s*[>#].*", "")).find();
  }

  static void read(String text, Draft draft) {
    RCode code = new RCode(text, draft);
    while (code.at < code.tokens.size()) {
      code.collect(code.term(0));
    }
  }

  private String next() {
    return at < tokens.size() ? tokens.get(at) : "";
  }

  private Term term(int depth) {
    int line = lines.get(Math.min(at, lines.size() - 1));
    if (at >= tokens.size() || depth > DEEPEST) {
      throw draft.refusal(line, "a bracket is not closed.");
    }
    String word = tokens.get(at++).replaceAll("^[\"'`]|[\"'`]$", "");
    if (next().equals("=") || next().equals("<-")) {
      at++;
      Term value = term(depth + 1);
      return new Term(word, value.word(), value.arguments(), line);
    }
    List<Term> arguments = new ArrayList<>();
    if (next().equals("(")) {
      at++;
      while (!next().equals(")")) {
        arguments.add(next().equals(",") ? new Term("", "NA", List.of(), line) : term(depth + 1));
        if (next().equals(",")) {
          at++;
        } else if (!next().equals(")")) {
          throw draft.refusal(
              lines.get(Math.min(at, lines.size() - 1)),
              next().isEmpty()
                  ? "a bracket is not closed."
                  : BadInput.quote(next())
                      + " should be a comma. Fahan reads numbers, and calculates nothing.");
        }
      }
      at++;
    }
    return new Term("", word, arguments, line);
  }

  private void collect(Term term) {
    if (term.arguments().isEmpty()) {
      return;
    }
    Term data = term.argument("data|\\.Data", 0).orElse(term.arguments().get(0));
    switch (term.word()) {
      case "t" ->
          throw draft.refusal(
              term.line(), "the matrix is transposed. Give its entries as they are.");
      case "rbind", "cbind" -> bound(term, term.word().equals("rbind"));
      case "structure", "matrix", "array" -> {
        if (term.argument("class")
            .filter(kind -> kind.words().contains("data.frame"))
            .isPresent()) {
          bound(data, false);
        } else if (data.word().equals("list")) {
          collect(data);
        } else {
          shaped(term, data.words());
        }
      }
      default -> term.arguments().forEach(this::collect);
    }
  }

  private void bound(Term term, boolean byRow) {
    List<Draft.Row> rows =
        term.arguments().stream().map(each -> new Draft.Row(each.line(), each.words())).toList();
    if (rows.isEmpty()) {
      return;
    }
    if (!byRow && rows.stream().allMatch(row -> row.cells().size() == term.arguments().size())) {
      rows =
          draft.rows(
              rows.stream().flatMap(row -> row.cells().stream()).toList(), false, term.line());
    }
    draft.add(term.name(), term.arguments().stream().map(Term::name).toList(), rows);
  }

  private void shaped(Term term, List<String> cells) {
    boolean typed = term.word().equals("matrix");
    List<String> sizes =
        typed
            ? Stream.of(term.argument("nr(ow)?", 1), term.argument("nc(ol)?", 2))
                .flatMap(Optional::stream)
                .map(Term::word)
                .toList()
            : term.argument("dim|\\.Dim", 1).map(Term::words).orElse(List.of());
    int[] size =
        sizes.stream()
            .map(each -> each.replace("L", ""))
            .filter(each -> each.matches("[1-9]\\d{0,3}"))
            .mapToInt(Integer::parseInt)
            .toArray();
    int n = size.length == 0 ? (int) Math.round(Math.sqrt(cells.size())) : size[0];
    int columns = size.length > 1 ? size[1] : n;
    int count = size.length > 2 ? size[2] : 1;
    draft.checkSize(n, term.line());
    if (n != columns) {
      throw draft.refusal(
          term.line(),
          "the matrix is not square: it has "
              + Numbers.count(n, "row")
              + " and "
              + Numbers.count(columns, "column")
              + ".");
    }
    if (cells.size() != n * n * count) {
      throw draft.refusal(
          term.line(),
          "the matrix is not square: it has "
              + Numbers.count(cells.size(), "number")
              + ", and "
              + n
              + " stages need "
              + n * n * count
              + ".");
    }
    boolean byRow =
        typed
            && term.argument("by(row)?", 3)
                .filter(flag -> flag.word().matches("T|TRUE"))
                .isPresent();
    List<List<String>> names =
        term.argument("dimnames|\\.Dimnames").map(Term::arguments).orElse(List.of()).stream()
            .map(Term::words)
            .toList();
    for (int k = 0; k < count; k++) {
      draft.add(
          names.size() > 2 && names.get(2).size() == count ? names.get(2).get(k) : term.name(),
          names.stream().limit(2).filter(each -> each.size() == n).findFirst().orElse(List.of()),
          draft.rows(cells.subList(k * n * n, (k + 1) * n * n), byRow, term.line()));
    }
  }
}
