package org.fahan.files.matrix;

import java.util.ArrayList;
import java.util.Collections;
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
          "\\b(structure|matrix|array|rbind|cbind)\\s*\\(\\s*([\\w.]+\\s*=\\s*)?(c\\s*\\(|list\\s*\\(|[\\w.]+\\s*,)");
  private static final Pattern CALL = Pattern.compile("(?s)([\\w.:]+)\\s*\\((.*)\\)");
  private static final Pattern NAMED =
      Pattern.compile("(?s)([\\w.]+|\"[^\"]*\"|'[^']*'|`[^`]*`)\\s*=(?!=)\\s*(.*)");
  private static final Pattern KNOWN =
      Pattern.compile("c|list|t|structure|matrix|array|[rc]bind|.*\\.(matrix|frame)");
  private static final int DEEPEST = 20;

  private final Draft draft;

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

  private RCode(Draft draft) {
    this.draft = draft;
  }

  static boolean isIn(String text) {
    return text.contains("(") && START.matcher(text.replaceAll("(?m)^\\s*[>#].*", "")).find();
  }

  /** One statement, which gives {@code name} this value. */
  static void read(String name, String value, int line, Draft draft) {
    RCode code = new RCode(draft);
    code.collect(code.term(name, value, line, 0));
  }

  private static String unquoted(String word) {
    return word.strip().replaceAll("^[\"'`]|[\"'`]$", "");
  }

  /** Anything but one whole call of a known kind is a word, which may be a formula. */
  private Term term(String name, String text, int line, int depth) {
    Matcher call = CALL.matcher(text.strip());
    if (depth > DEEPEST || !call.matches() || !KNOWN.matcher(call.group(1)).matches()) {
      return new Term(name, text.isBlank() ? "NA" : unquoted(text), List.of(), line);
    }
    String inner = call.group(2);
    List<Term> arguments = new ArrayList<>();
    int at = line;
    int from = 0;
    int open = 0;
    char quote = 0;
    for (int i = 0; i <= inner.length() && open >= 0; i++) {
      char letter = i < inner.length() ? inner.charAt(i) : ',';
      quote = quote == letter ? 0 : quote == 0 && "\"'`".indexOf(letter) >= 0 ? letter : quote;
      open += quote != 0 ? 0 : letter == '(' ? 1 : letter == ')' ? -1 : 0;
      if (letter == ',' && open == 0 && quote == 0 && !inner.isBlank()) {
        String argument = inner.substring(from, i);
        int own =
            at
                + breaks(
                    argument.substring(0, argument.length() - argument.stripLeading().length()));
        Matcher named = NAMED.matcher(argument.strip());
        arguments.add(
            named.matches()
                ? term(unquoted(named.group(1)), named.group(2), own, depth + 1)
                : term("", argument, own, depth + 1));
        at += breaks(argument);
        from = i + 1;
      }
    }
    return open < 0
        ? new Term(name, text.strip(), List.of(), line)
        : new Term(name, call.group(1), arguments, line);
  }

  private static int breaks(String text) {
    return (int) text.chars().filter(letter -> letter == '\n').count();
  }

  private void collect(Term term) {
    if (term.arguments().isEmpty()) {
      if (isIn(term.word())) {
        draft.doubt(
            draft.refusal(
                term.line(),
                BadInput.quote(term.word())
                    + " calculates with a matrix, and Fahan runs no code. Give its entries as they"
                    + " are."));
      }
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
      default ->
          term.arguments()
              .forEach(
                  each ->
                      collect(
                          term.word().equals("list") || !each.name().isEmpty()
                              ? each
                              : new Term(term.name(), each.word(), each.arguments(), each.line())));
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

  private void shaped(Term term, List<String> given) {
    List<String> cells = given;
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
    // A matrix of one number, to be filled in entry by entry.
    cells = given.size() == 1 && count == 1 ? Collections.nCopies(n * n, given.get(0)) : given;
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
