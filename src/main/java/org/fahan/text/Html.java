package org.fahan.text;

import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Text for a web page, in which nothing that a user wrote is ever taken for a tag. */
@Internal
public final class Html {
  private Html() {}

  public static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** With true sub- and superscripts. */
  public static String of(String markup) {
    return Markup.runs(markup).stream()
        .map(
            run ->
                switch (run.level()) {
                  case NORMAL -> escaped(run.text());
                  case SUB -> "<sub>" + escaped(run.text()) + "</sub>";
                  case SUPER -> "<sup>" + escaped(run.text()) + "</sup>";
                })
        .collect(Collectors.joining());
  }

  /** With **bold** too. */
  public static String rich(String markup) {
    String[] parts = markup.split("\\*\\*(?!\\*)", -1);
    return IntStream.range(0, parts.length)
        .mapToObj(i -> i % 2 == 0 ? of(parts[i]) : "<strong>" + of(parts[i]) + "</strong>")
        .collect(Collectors.joining());
  }

  public static String image(String description, String address) {
    return "<img alt=\"" + escaped(description) + "\" src=\"" + escaped(address) + "\">\n";
  }
}
