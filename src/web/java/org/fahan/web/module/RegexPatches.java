package org.fahan.web.module;

import java.util.regex.Pattern;

/**
 * Spells out the escapes that TeaVM's regular expressions lack or misread: \R, \h, \v and \p{N}.
 */
public final class RegexPatches {
  private static final String HORIZONTAL = " \t\u00a0\u1680\u180e\u2000-\u200a\u202f\u205f\u3000";
  private static final String VERTICAL = "\n\u000b\f\r\u0085\u2028\u2029";
  private static final String NUMBER = "\\p{N}";

  private RegexPatches() {}

  /** Every pattern comes here, those of String's own methods too. */
  @Replaces(value = Pattern.class, firstArgumentOnly = true)
  public static String compile(String regex, int flags) {
    return regex.indexOf('\\') < 0 || (flags & Pattern.LITERAL) != 0
        ? regex
        : spelt(regex.replace(NUMBER, "[\\p{Nd}\\p{Nl}\\p{No}]"));
  }

  private static String spelt(String regex) {
    StringBuilder spelt = new StringBuilder();
    int depth = 0;
    int at = 0;
    while (at < regex.length()) {
      char c = regex.charAt(at++);
      if (c != '\\' || at == regex.length()) {
        depth += c == '[' ? 1 : c == ']' && depth > 0 ? -1 : 0;
        spelt.append(c);
        continue;
      }
      char escaped = regex.charAt(at++);
      spelt.append(
          switch (escaped) {
            case 'R' -> "(?:\r\n|[" + VERTICAL + "])";
            case 'h' -> depth > 0 ? HORIZONTAL : "[" + HORIZONTAL + "]";
            case 'v' -> depth > 0 ? VERTICAL : "[" + VERTICAL + "]";
            default -> "\\" + escaped;
          });
    }
    return spelt.toString();
  }
}
