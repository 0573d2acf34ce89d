package org.fahan.files;

import java.util.ArrayList;
import java.util.List;
import org.fahan.text.BadInput;
import org.fahan.text.Internal;

/** JSON between the parts of a page, where Jackson does not compile. No user edits it. */
@Internal
public final class PlainJson {
  private final String text;
  private int at;

  private PlainJson(String text) {
    this.text = text;
  }

  /** Reads one object that has no space between its values. */
  public static Json.Members read(String text) {
    PlainJson reader = new PlainJson(text);
    if (reader.value() instanceof Json.Members members && reader.at == text.length()) {
      return members;
    }
    throw damaged();
  }

  private static BadInput damaged() {
    return new BadInput("what was stored is damaged.");
  }

  private char next() {
    if (at == text.length()) {
      throw damaged();
    }
    return text.charAt(at++);
  }

  private boolean takes(char sign) {
    boolean there = at < text.length() && text.charAt(at) == sign;
    at += there ? 1 : 0;
    return there;
  }

  private void expect(char sign) {
    if (!takes(sign)) {
      throw damaged();
    }
  }

  private void each(char end, Runnable item) {
    if (!takes(end)) {
      do {
        item.run();
      } while (takes(','));
      expect(end);
    }
  }

  private Json value() {
    if (takes('{')) {
      List<Json.Member> members = new ArrayList<>();
      each(
          '}',
          () -> {
            expect('"');
            String name = words();
            expect(':');
            members.add(new Json.Member(name, value(), 1));
          });
      return new Json.Members(members);
    }
    if (takes('[')) {
      List<Json> items = new ArrayList<>();
      each(']', () -> items.add(value()));
      return new Json.Items(items);
    }
    if (takes('"')) {
      return new Json.Words(words());
    }
    int start = at;
    while (at < text.length() && ",]}".indexOf(text.charAt(at)) < 0) {
      at++;
    }
    String literal = text.substring(start, at);
    return literal.equals("null") ? new Json.Nothing() : new Json.Literal(literal);
  }

  private String words() {
    StringBuilder words = new StringBuilder();
    for (char c = next(); c != '"'; c = next()) {
      words.append(c == '\\' ? escaped(next()) : c);
    }
    return words.toString();
  }

  private char escaped(char sign) {
    if (sign != 'u') {
      int known = "bfnrt".indexOf(sign);
      return known < 0 ? sign : "\b\f\n\r\t".charAt(known);
    }
    int code = 0;
    for (int i = 0; i < 4; i++) {
      code = 16 * code + Character.digit(next(), 16);
    }
    return (char) code;
  }

  public static String write(Json json) {
    StringBuilder out = new StringBuilder();
    write(json, out);
    return out.toString();
  }

  private static void write(Json json, StringBuilder out) {
    String comma = "";
    if (json instanceof Json.Members object) {
      out.append('{');
      for (Json.Member member : object.members()) {
        quote(member.name(), out.append(comma));
        write(member.value(), out.append(':'));
        comma = ",";
      }
      out.append('}');
    } else if (json instanceof Json.Items array) {
      out.append('[');
      for (Json item : array.items()) {
        write(item, out.append(comma));
        comma = ",";
      }
      out.append(']');
    } else if (json instanceof Json.Words words) {
      quote(words.text(), out);
    } else {
      out.append(json.scalar().orElse("null"));
    }
  }

  private static void quote(String words, StringBuilder out) {
    out.append('"');
    for (int i = 0; i < words.length(); i++) {
      char c = words.charAt(i);
      if (c == '\n') {
        out.append("\\n");
      } else if (c < ' ' || Character.isSurrogate(c)) {
        out.append("\\u").append(Integer.toHexString(0x10000 | c).substring(1));
      } else {
        out.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      }
    }
    out.append('"');
  }
}
