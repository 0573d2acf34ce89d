package org.fahan.files.matrix;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Undoes what consoles and notebooks do to the matrices that they print. */
final class Printout {
  private static final Pattern SCALE = Pattern.compile("\\s*1\\.0+e([+-]\\d\\d)\\s*\\*\\s*");
  private static final Pattern ROW = Pattern.compile("[\\s\\d.-]*");
  private static final Pattern DECIMAL = Pattern.compile("\\d+\\.\\d+");

  private Printout() {}

  static String plain(String text, Draft draft) {
    // The command that printed a derived matrix is all that tells it from the population's.
    return unscaled(unmarked(text), draft)
        .replaceAll("(?m)^> *(?:\\w+::)?(elasticity|sensitivity)\\([\\w.$]*\\) *$", "$1");
  }

  /** knitr and reprex put a comment's mark before each line of R's output. */
  private static String unmarked(String text) {
    boolean output =
        Arrays.stream(text.split("\n", -1))
            .allMatch(line -> line.startsWith("#") || !line.matches(".*\\d.*"));
    return output ? text.replaceAll("(?m)^(?!##|#>).*", "").replaceAll("(?m)^(##|#>) ?", "") : text;
  }

  /** MATLAB and Octave print a common factor, such as "1.0e+03 *", above the entries. */
  private static String unscaled(String text, Draft draft) {
    String[] lines = text.split("\n", -1);
    String exponent = "";
    for (int i = 0; i < lines.length; i++) {
      Matcher scale = SCALE.matcher(lines[i]);
      if (scale.matches()) {
        exponent = scale.group(1);
        draft.note(
            "The entries were multiplied by the factor above them, 1e"
                + exponent
                + ". The small ones have lost digits: print the matrix after 'format short g'.");
        lines[i] = "";
      } else if (!ROW.matcher(lines[i]).matches() && !lines[i].contains("Column")) {
        exponent = "";
      } else if (!exponent.isEmpty()) {
        lines[i] = DECIMAL.matcher(lines[i]).replaceAll("$0e" + exponent);
      }
    }
    return String.join("\n", lines).replaceAll("(?m)^>> .*", "");
  }
}
