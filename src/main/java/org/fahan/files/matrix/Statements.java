package org.fahan.files.matrix;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fahan.model.matrix.FormulaReader;
import org.fahan.model.matrix.NamedRates;
import org.fahan.model.matrix.Place;
import org.fahan.text.BadInput;

/**
 * Code, statement by statement: each gives a matrix, a rate, an entry or starting numbers, or is
 * reported. None is run.
 */
final class Statements {
  private static final String NAME = "(" + FormulaReader.NAME + ")";
  private static final Pattern RATE_LINE =
      Pattern.compile(
          "\\s*\"?"
              + NAME
              + "[ \t]*(?:=|<-)[ \t]*([^\\[\\]\"#=;"
              + "\t]*?[^\\[\\]\"#=;,\\s])\\s*(?:#\\s*(.*?))?\"?[,;\\s]*");
  private static final Pattern ASSIGNMENT =
      Pattern.compile("(?s)([^=<]+?)\\s*(?:<<?-|[-+*/]?=(?!=))\\s*(.*)");
  private static final Pattern ENTRY =
      Pattern.compile(NAME + "\\s*([\\[(])\\s*(\\d{1,3})\\s*,\\s*(\\d{1,3})\\s*[\\])]");
  private static final Pattern START =
      Pattern.compile("(?i)n_?[0t]?|x_?0|(n[_.]?)?(init|start|pop|abund).*");

  private final Draft draft;
  private final boolean inR;
  private final List<String> unused = new ArrayList<>();

  /** {@code comment} is the one that ends its line. */
  record Statement(String text, String comment, int line) {}

  private Statements(Draft draft, boolean inR) {
    this.draft = draft;
    this.inR = inR;
  }

  /**
   * Takes the rates out of a table's text. A name that comes twice is a title, as in "Year = 2001".
   */
  static String withoutRates(String text, Draft draft) {
    if (text.indexOf('=') < 0 && !text.contains("<-")) {
      return text;
    }
    String[] lines = text.split("\n", -1);
    Map<Integer, NamedRates.Definition> rates = new TreeMap<>();
    for (int i = 0; i < lines.length && rates.size() <= 10 * NamedRates.MOST; i++) {
      Matcher rate = RATE_LINE.matcher(lines[i].length() > 1200 ? "" : lines[i]);
      if (rate.matches()) {
        rates.put(
            i,
            new NamedRates.Definition(
                rate.group(1), rate.group(2), Objects.requireNonNullElse(rate.group(3), "")));
      }
    }
    String rest =
        IntStream.range(0, lines.length)
            .mapToObj(i -> rates.containsKey(i) ? requireNonNull(rates.get(i)).text() : lines[i])
            .collect(Collectors.joining("\n"));
    Set<String> mentioned = rates.isEmpty() ? Set.of() : new HashSet<>(FormulaReader.names(rest));
    rates.forEach(
        (line, rate) -> {
          if (mentioned.contains(rate.name())
              || rates.values().stream().filter(other -> other.name().equals(rate.name())).count()
                  == 1) {
            draft.rates().add(rate);
            lines[line] = "";
          }
        });
    return String.join("\n", lines);
  }

  static void read(String text, Draft draft) {
    Statements code = new Statements(draft, RCode.isIn(text));
    List<Statement> all = new ArrayList<>(code.split(text));
    Set<String> matrices =
        all.stream()
            .filter(each -> code.holdsMatrix(each.text()))
            .map(each -> target(each.text()))
            .collect(Collectors.toSet());
    all.removeIf(each -> code.takeRate(each, matrices));
    all.forEach(code::take);
    if (!code.unused.isEmpty()) {
      draft.note("Not used, since Fahan runs no code: " + Draft.listed(code.unused) + ".");
    }
  }

  private List<Statement> split(String text) {
    List<Statement> all = new ArrayList<>();
    StringBuilder open = new StringBuilder();
    String[] lines = text.split("\n", -1);
    int depth = 0;
    int first = 1;
    for (int i = 0; i < lines.length; i++) {
      String line = lines[i].matches("\\s*(>|```).*") ? "" : lines[i];
      char quote = 0;
      String comment = "";
      int from = all.size();
      for (int at = 0; at <= line.length() && comment.isEmpty(); at++) {
        char letter = at < line.length() ? line.charAt(at) : '\n';
        if (quote == 0 && (letter == '#' || (letter == '%' && !inR))) {
          comment = line.substring(at);
          letter = '\n';
        }
        quote =
            quote == letter
                ? 0
                : quote == 0 && (letter == '"' || (inR && "'`".indexOf(letter) >= 0))
                    ? letter
                    : quote;
        depth +=
            quote != 0 ? 0 : "([{".indexOf(letter) >= 0 ? 1 : ")]}".indexOf(letter) >= 0 ? -1 : 0;
        boolean ends = depth <= 0 && (letter == '\n' || (letter == ';' && quote == 0));
        if (ends && (i == lines.length - 1 || !goesOn(open))) {
          all.add(new Statement(open.toString().strip(), "", first));
          open.setLength(0);
          depth = 0;
        } else if (open.length() > 0 || !Character.isWhitespace(letter)) {
          first = open.length() == 0 ? i + 1 : first;
          open.append(letter);
        }
      }
      all.subList(from, all.size()).removeIf(each -> each.text().isEmpty());
      if (all.size() > from && !comment.isEmpty()) {
        Statement last = all.remove(all.size() - 1);
        all.add(new Statement(last.text(), comment.substring(1).strip(), last.line()));
      }
    }
    if (depth > 0) {
      throw draft.refusal(first, "a bracket is not closed.");
    }
    return all;
  }

  private static boolean goesOn(StringBuilder open) {
    return open.substring(Math.max(0, open.length() - 20)).matches("(?s).*([-=+*/]|\\.\\.\\.)\\s*");
  }

  private boolean holdsMatrix(String text) {
    return inR ? RCode.isIn(text) : Brackets.isIn(text);
  }

  /** What a statement assigns to; empty if it assigns nothing. */
  private static String target(String text) {
    Matcher assignment = ASSIGNMENT.matcher(text.substring(0, Math.min(text.length(), 200)));
    String target = assignment.matches() ? assignment.group(1) : "";
    return target.chars().filter(c -> c == '(').count()
            == target.chars().filter(c -> c == ')').count()
        ? target
        : "";
  }

  private static String value(String text) {
    return target(text).isEmpty()
        ? text
        : text.substring(target(text).length()).replaceFirst("^\\s*(<<?-|=)\\s*", "");
  }

  private boolean takeRate(Statement statement, Set<String> matrices) {
    String name = target(statement.text());
    String value = value(statement.text());
    boolean rate =
        name.matches(FormulaReader.NAME)
            && !holdsMatrix(statement.text())
            && !matrices.contains(name)
            && value.matches("[^\\[\\]\"',$=]+")
            && FormulaReader.names(value).stream().noneMatch(matrices::contains);
    if (rate) {
      draft.rates().add(new NamedRates.Definition(name, value, statement.comment()));
    }
    return rate;
  }

  private Optional<Found> named(String name) {
    return draft.found().stream()
        .filter(each -> each.label.equals(name) && !name.isEmpty())
        .reduce((first, last) -> last);
  }

  private void take(Statement statement) {
    String target = target(statement.text());
    String value = value(statement.text());
    Matcher entry = ENTRY.matcher(target);
    List<String> cells = numbers(value);
    if (START.matcher(target).matches()
        && !cells.isEmpty()
        && !draft.found().isEmpty()
        && cells.size() == draft.found().get(0).matrix.size()
        && draft.starts(cells)) {
      return;
    }
    List<String> matrices =
        FormulaReader.names(value).stream()
            .filter(name -> named(name).isPresent())
            .distinct()
            .toList();
    if (!target.isEmpty()
        && matrices.size() > 1
        && value.matches("[\\w.\\s+%]*[-*/][\\w.\\s+%*/-]*")) {
      draft.doubt(
          draft.refusal(
              statement.line(),
              BadInput.quote(statement.text())
                  + " calculates with matrices, and Fahan runs no code. Give the result's"
                  + " entries."));
    } else if (entry.matches() && matrices.contains(entry.group(1))) {
      refuse(statement);
    } else if (entry.matches()
        && named(entry.group(1)).isPresent()
        && entry.group(2).equals(inR ? "[" : "(")) {
      assign(
          named(entry.group(1)).get(),
          new Place(Integer.parseInt(entry.group(3)) - 1, Integer.parseInt(entry.group(4)) - 1),
          value,
          statement);
    } else if (target.matches("(row|col|dim)names\\s*\\(.*")) {
      unused.add(statement.text());
    } else if (holdsMatrix(statement.text())
        && (target.isEmpty() || target.matches("[\\w.$]+|.*[{\"].*|[\\w.]+(\\[\\[.*]]|\\{.*})"))) {
      readMatrix(target, value, statement, cells);
    } else if (FormulaReader.names(target).stream().anyMatch(name -> named(name).isPresent())) {
      refuse(statement);
    } else {
      unused.add(statement.text());
    }
  }

  /** The numbers of a vector or a matrix, without its sizes. */
  private List<String> numbers(String value) {
    Matcher inner = Pattern.compile(inR ? "\\bc\\s*\\(([^()]*)\\)" : "\\[([^()]*)]").matcher(value);
    return inner.find()
        ? Arrays.stream(inner.group(1).split("[\\[\\],;\\s]+", -1))
            .filter(cell -> !cell.isEmpty())
            .map(cell -> cell.replaceFirst(".*=", ""))
            .toList()
        : List.of();
  }

  private void readMatrix(String target, String value, Statement statement, List<String> cells) {
    int before = draft.found().size();
    try {
      if (inR) {
        RCode.read(target, value, statement.line(), draft);
      } else {
        Brackets.read(statement.text(), statement.line(), draft);
      }
    } catch (BadInput refusal) {
      if (!START.matcher(target).matches() || cells.isEmpty() || !draft.starts(cells)) {
        throw refusal;
      }
      return;
    }
    if (draft.found().size() == before) {
      unused.add(statement.text());
    }
  }

  private void assign(Found found, Place place, String value, Statement statement) {
    try {
      if (place.row() < 0 || place.column() < 0 || !found.matrix.holds(place)) {
        throw draft.refusal(
            statement.line(), BadInput.quote(statement.text()) + " is outside the matrix.");
      }
      found.matrix =
          found.matrix.with(place, draft.entry(value, statement.line(), () -> "the new entry"));
      found.formulas.remove(place);
      Draft.formula(value).ifPresent(text -> found.formulas.put(place, text));
    } catch (BadInput refusal) {
      draft.doubt(refusal);
    }
  }

  private void refuse(Statement statement) {
    draft.doubt(
        draft.refusal(
            statement.line(),
            BadInput.quote(statement.text())
                + " changes the matrix, and Fahan runs no code. Give the matrix as it is after"
                + " that."));
  }
}
