package org.fahan.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Symbols with true sub- and superscripts, written {@code p_{X}} and {@code n^{y}_{1}}. Every name,
 * label, title and sentence that a study declares may use it.
 */
public final class Markup {
  private static final Pattern SCRIPT = Pattern.compile("([_^])\\{([^{}]*)}");

  private Markup() {}

  /** Where a run of text sits on the line. */
  public enum Level {
    NORMAL,
    SUB,
    SUPER
  }

  /** A run of text at one level. */
  public record Run(String text, Level level) {}

  public static List<Run> runs(String markup) {
    if (markup.indexOf('{') < 0) {
      return List.of(new Run(markup, Level.NORMAL));
    }
    List<Run> runs = new ArrayList<>();
    Matcher script = SCRIPT.matcher(markup);
    int end = 0;
    while (script.find()) {
      if (script.start() > end) {
        runs.add(new Run(markup.substring(end, script.start()), Level.NORMAL));
      }
      runs.add(new Run(script.group(2), script.group(1).equals("_") ? Level.SUB : Level.SUPER));
      end = script.end();
    }
    if (end < markup.length()) {
      runs.add(new Run(markup.substring(end), Level.NORMAL));
    }
    return runs;
  }

  /** For terminals, spreadsheets and screen readers: {@code n^{y}_{1}} becomes "ny1". */
  public static String plain(String markup) {
    return runs(markup).stream().map(Run::text).collect(Collectors.joining());
  }
}
