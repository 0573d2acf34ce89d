package org.fahan.web.wire;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fahan.chart.Ink;
import org.fahan.study.Study;
import org.fahan.text.Glossary;
import org.fahan.text.Html;
import org.fahan.text.Markup;

/** A study's words as HTML, with the terms of the glossary marked. All else stays text. */
public record Prose(Glossary glossary) {
  private static final Pattern BOLD = Pattern.compile("\\*\\*(?!\\*)");
  private static final Pattern MARKED = Pattern.compile("(#+|[-*]|\\d+\\.) +(.*)");

  public static Prose of(Study<?> study) {
    return new Prose(Glossary.of(study.tab().id()));
  }

  /** As {@link Html#rich}, with the first mention of each term explained. */
  public String explained(String markup) {
    StringBuilder html = new StringBuilder();
    Set<Glossary.Term> seen = new HashSet<>();
    String[] parts = BOLD.split(markup, -1);
    for (int i = 0; i < parts.length; i++) {
      html.append(i % 2 == 0 ? "" : "<strong>");
      for (Markup.Run run : Markup.runs(parts[i])) {
        switch (run.level()) {
          case NORMAL -> mark(run.text(), seen, html);
          case SUB -> html.append("<sub>").append(Html.escaped(run.text())).append("</sub>");
          case SUPER -> html.append("<sup>").append(Html.escaped(run.text())).append("</sup>");
        }
      }
      html.append(i % 2 == 0 ? "" : "</strong>");
    }
    return html.toString();
  }

  private void mark(String text, Set<Glossary.Term> seen, StringBuilder html) {
    int done = 0;
    for (Glossary.Mention mention : glossary.in(text)) {
      if (seen.add(mention.term())) {
        html.append(Html.escaped(text.substring(done, mention.start())))
            .append("<span class=\"term\" role=\"button\" tabindex=\"0\" data-meaning=\"")
            .append(Html.escaped(Html.of(mention.term().meaning())))
            .append("\">")
            .append(Html.escaped(text.substring(mention.start(), mention.end())))
            .append("</span>");
        done = mention.end();
      }
    }
    html.append(Html.escaped(text.substring(done)));
  }

  /** A text of headings, paragraphs and bullets, as an About page has. */
  public static String article(String markdown) {
    List<String> blocks = new ArrayList<>();
    boolean open = false;
    for (String raw : markdown.split("\n", -1)) {
      String line = raw.strip();
      if (open && !line.isEmpty() && !MARKED.matcher(raw).matches()) {
        blocks.set(blocks.size() - 1, blocks.get(blocks.size() - 1) + " " + line);
      } else if (!line.isEmpty()) {
        blocks.add(line);
      }
      open = !line.isEmpty() && !line.startsWith("#");
    }
    return blocks.stream()
        .map(Prose::block)
        .collect(Collectors.joining())
        .replace("</ul><ul>", "")
        .replace("</ol><ol>", "");
  }

  private static String block(String text) {
    Matcher marked = MARKED.matcher(text);
    if (!marked.matches()) {
      return "<p>" + Html.rich(text) + "</p>";
    }
    String words = Html.rich(marked.group(2));
    return switch (text.charAt(0)) {
      case '#' -> "<h2>" + words + "</h2>";
      case '-', '*' -> "<ul><li>" + words + "</li></ul>";
      default -> "<ol><li>" + words + "</li></ol>";
    };
  }

  /** An ink as CSS, in whichever theme the page has. */
  public static String colour(Ink ink) {
    return "var(" + variable(ink) + ")";
  }

  /** The declarations of those colours in one theme. */
  public static String inks(boolean dark) {
    return Arrays.stream(Ink.values())
        .map(ink -> variable(ink) + ":" + hex(ink.rgb(dark)) + ";")
        .collect(Collectors.joining());
  }

  private static String variable(Ink ink) {
    return "--ink-" + ink.name().toLowerCase(Locale.ROOT);
  }

  private static String hex(int rgb) {
    return "#" + Integer.toHexString(0x1000000 | rgb).substring(1);
  }
}
