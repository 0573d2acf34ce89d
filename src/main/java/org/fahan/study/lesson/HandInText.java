package org.fahan.study.lesson;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import java.util.Optional;
import org.fahan.files.PlainJson;
import org.fahan.text.BadInput;
import org.fahan.text.Internal;
import org.fahan.text.Markup;

/**
 * A student's work as text to paste into a message or a course system, where no file can be saved.
 */
@Internal
public final class HandInText {
  public static final String BEGIN = "[fahan-work]";
  private static final String END = "[/fahan-work]";
  private static final int LINE = 76;

  private HandInText() {}

  public static String of(Workbook book) {
    String code = Base64.getEncoder().encodeToString(PlainJson.write(book.json()).getBytes(UTF_8));
    StringBuilder text =
        new StringBuilder(
            Markup.plain(book.lesson().title())
                + ": the work of "
                + book.signature()
                + ". Fahan reads the lines below.\n"
                + BEGIN
                + "\n");
    for (int at = 0; at < code.length(); at += LINE) {
      text.append(code, at, Math.min(code.length(), at + LINE)).append('\n');
    }
    return text.append(END).append('\n').toString();
  }

  /**
   * The code in a text, without whatever a mail program or a web form has put between its lines.
   */
  static Optional<String> code(String name, String text) {
    int start = text.lastIndexOf(BEGIN);
    if (start < 0) {
      return Optional.empty();
    }
    int end = text.indexOf(END, start);
    if (end < 0) {
      throw new BadInput("The work in " + name + " is cut off before its last line, " + END + ".");
    }
    return Optional.of(
        text.substring(start + BEGIN.length(), end)
            .replace("&#43;", "+")
            .replace("&#61;", "=")
            .replaceAll("<[^<>]*>|&nbsp;|&gt;|[\\s>\u00a0]", ""));
  }
}
