package org.fahan.files.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Matrices in square brackets, as in MATLAB, Julia, NumPy and JSON. */
final class Brackets {
  private static final Pattern OPENING =
      Pattern.compile(
          "(?m)(^|[=(*])\\s*\\[[\\s\\[]*(?!\\d+,]|\\d+]])([-+.\\d]|NaN?\\b)|=\\s*\\[\\s*\\p{L}[^\\]\"']*[;\n"
              + "]");
  private static final Pattern R_INDEX = Pattern.compile("\\[,\\s*\\d+]|\\[\\d+,]");
  private static final Pattern NAME = Pattern.compile("([\\w.]+)(\\s*=|\"\\s*:)[^=:]*$");

  private Brackets() {}

  static boolean isIn(String text) {
    if (!text.contains("[")) {
      return false;
    }
    String code = withoutComments(text);
    // An age class may be written [0,5).
    return OPENING.matcher(code).find() && code.contains("]") && !R_INDEX.matcher(code).find();
  }

  /** A continued line keeps its place in the count of lines through a vertical tab. */
  private static String withoutComments(String text) {
    return text.replaceAll("\\.\\.\\.[^\n]*\n", "\u000b").replaceAll("[%#][^\n\u000b]*", "");
  }

  static void read(String text, int firstLine, Draft draft) {
    String code = withoutComments(text);
    List<Draft.Row> rows = new ArrayList<>();
    int line = firstLine;
    int depth = 0;
    int deepest = 0;
    int from = 0;
    int rowLine = line;
    String label = "";
    for (int at = 0; at < code.length(); at++) {
      char c = code.charAt(at);
      if (c == '[') {
        if (depth == 0) {
          Matcher name = NAME.matcher(code.substring(Math.max(from, at - 80), at));
          label = name.find() ? name.group(1) : "";
          if (code.substring(Math.max(from, at - 80), at)
              .matches("(?s).*[*/+-]\\s*([\\w.]+\\()?")) {
            draft.doubt(
                draft.refusal(
                    line, "the matrix is calculated with. Give its entries as they are."));
          }
          deepest = 0;
        }
        deepest = Math.max(deepest, ++depth);
        from = at + 1;
        rowLine = line;
      } else if (depth > 0 && (c == ']' || c == ';' || (c == '\n' && deepest == 1))) {
        List<String> cells = cells(code.substring(from, at));
        if (!cells.isEmpty()) {
          rows.add(new Draft.Row(rowLine, cells));
        }
        from = at + 1;
        rowLine = line + (c == '\n' ? 1 : 0);
        depth -= c == ']' ? 1 : 0;
        if (c == ']' && depth <= Math.max(0, deepest - 2) && !rows.isEmpty()) {
          checkEnd(code, at + 1, line, draft);
          draft.add(
              label,
              List.of(),
              rows.size() == 1 ? draft.rows(rows.get(0).cells(), true, rows.get(0).line()) : rows);
          rows = new ArrayList<>();
        }
      }
      line += c == '\n' || c == '\u000b' ? 1 : 0;
    }
    if (depth > 0) {
      throw draft.refusal(line, "a bracket is not closed.");
    }
  }

  private static void checkEnd(String code, int at, int line, Draft draft) {
    if (code.substring(at, Math.min(code.length(), at + 8))
        .matches("(?s)\\)? *(['*/^+-]|\\.[T'*/]).*")) {
      throw draft.refusal(
          line, "the matrix is transposed or calculated with. Give its entries as they are.");
    }
  }

  /** Two commas with nothing between them leave an entry missing. */
  private static List<String> cells(String row) {
    String inner = row.replace('\u000b', ' ').strip().replaceAll("^,|,$", "").strip();
    return inner.isEmpty()
        ? List.of()
        : Arrays.stream(inner.split("\\s*,\\s*|\\s+", -1))
            .map(cell -> cell.isEmpty() ? "NA" : cell)
            .toList();
  }
}
