package org.fahan.files;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.fahan.text.BadInput;
import org.fahan.text.Internal;

/** Reads JSON as people edit it, with comments and trailing commas, and writes it strictly. */
public final class JsonText {
  private static final int DEEPEST = 20;
  private static final int MOST_VALUES = 50_000;
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(
              JsonReadFeature.ALLOW_JAVA_COMMENTS,
              JsonReadFeature.ALLOW_TRAILING_COMMA,
              JsonReadFeature.ALLOW_SINGLE_QUOTES,
              JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS,
              JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
          .build();

  private final String name;
  private final JsonParser parser;
  private int values;

  private JsonText(String name, JsonParser parser) {
    this.name = name;
    this.parser = parser;
  }

  /** The one object that a file holds. */
  public static Json.Members read(String name, String text) {
    try (JsonParser parser = FACTORY.createParser(text)) {
      return new JsonText(name, parser).document();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The same from a stream, so that a large file is never in memory beside its own values. */
  @Internal
  public static Json.Members read(String name, Reader text) throws IOException {
    try (JsonParser parser = FACTORY.createParser(text)) {
      return new JsonText(name, parser).document();
    }
  }

  private Json.Members document() throws IOException {
    try {
      JsonToken first = parser.nextToken();
      if (first != JsonToken.START_OBJECT) {
        throw refusal(first == null ? "the file is empty." : "the file must start with {.");
      }
      Json.Members members = members(1);
      if (parser.nextToken() != null) {
        throw refusal("there is more after the closing }.");
      }
      return members;
    } catch (JsonEOFException e) {
      throw refusal("the file ends too soon: a closing quote or bracket is missing.");
    } catch (JsonProcessingException e) {
      // Jackson's asides are for programmers.
      String cause =
          e.getOriginalMessage()
              .replaceAll(" \\(code \\d+[^)]*\\)", "")
              .replaceAll("(?s)(: enable| \\(for |\\s*[(,][^(,]*`).*", "");
      throw refusal("this is not JSON. " + cause.replaceAll("\\p{Cntrl}", " ") + ".");
    }
  }

  private Json value(int depth) throws IOException {
    if (depth > DEEPEST || ++values > MOST_VALUES) {
      throw refusal(
          "this is past the limit of " + DEEPEST + " levels and " + MOST_VALUES + " values.");
    }
    return switch (parser.currentToken()) {
      case START_OBJECT -> members(depth + 1);
      case START_ARRAY -> {
        List<Json> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          items.add(value(depth + 1));
        }
        yield new Json.Items(items);
      }
      case VALUE_STRING -> new Json.Words(parser.getText());
      case VALUE_NULL -> new Json.Nothing();
      default -> new Json.Literal(parser.getText());
    };
  }

  private Json.Members members(int depth) throws IOException {
    List<Json.Member> members = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String key = parser.currentName().strip();
      int line = parser.currentTokenLocation().getLineNr();
      if (!seen.add(key.toLowerCase(Locale.ROOT))) {
        throw BadInput.at(name, line, BadInput.quote(key) + " is given twice.");
      }
      parser.nextToken();
      members.add(new Json.Member(key, value(depth), line));
    }
    return new Json.Members(members);
  }

  private BadInput refusal(String cause) {
    return BadInput.at(name, parser.currentLocation().getLineNr(), cause);
  }

  /** Indented, in ASCII, and ending in a line break. */
  public static String write(Json json) {
    StringWriter text = new StringWriter();
    try {
      write(json, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  @Internal
  public static void write(Json json, Writer text) throws IOException {
    DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withArrayEmptySeparator("")
            .withObjectEmptySeparator("");
    try (JsonGenerator out = FACTORY.createGenerator(text)) {
      out.setPrettyPrinter(
          new DefaultPrettyPrinter(separators)
              .withObjectIndenter(indenter)
              .withArrayIndenter(indenter));
      write(json, out);
    }
    text.write('\n');
  }

  private static void write(Json json, JsonGenerator out) throws IOException {
    if (json instanceof Json.Members object) {
      out.writeStartObject();
      for (Json.Member member : object.members()) {
        out.writeFieldName(member.name());
        write(member.value(), out);
      }
      out.writeEndObject();
    } else if (json instanceof Json.Items array) {
      out.writeStartArray();
      for (Json item : array.items()) {
        write(item, out);
      }
      out.writeEndArray();
    } else if (json instanceof Json.Words words) {
      out.writeString(words.text());
    } else {
      out.writeRawValue(json.scalar().orElse("null"));
    }
  }
}
