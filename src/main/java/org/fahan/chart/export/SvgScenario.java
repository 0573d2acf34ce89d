package org.fahan.chart.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.io.StringReader;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.fahan.files.TextFiles;

/** The scenario in an SVG's metadata, written and read a piece at a time. */
final class SvgScenario {
  private static final String FAHAN = "urn:fahan:scenario";

  /** Up to this size, a file may be in any encoding that an editor has saved it in. */
  private static final int SMALL = 4 << 20;

  private SvgScenario() {}

  /** An empty scenario leaves no trace. */
  static void write(ScenarioText scenario, OutputStream out) throws IOException {
    try (Writer text = new BufferedWriter(new Escaping(out), BlockInput.BLOCK)) {
      scenario.writeTo(text);
    }
  }

  static Optional<InputStream> read(String name, InputStream svg) throws IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    // With no DTD nothing can expand, but these limits would count each "&amp;" of a large table.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
    try {
      XMLStreamReader reader = factory.createXMLStreamReader(new Mending(characters(name, svg)));
      while (reader.hasNext()) {
        if (reader.next() == XMLStreamReader.START_ELEMENT
            && FAHAN.equals(reader.getNamespaceURI())) {
          return Optional.of(new ElementText(reader));
        }
      }
      return Optional.empty();
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
  }

  private static Reader characters(String name, InputStream svg) throws IOException {
    byte[] start = svg.readNBytes(SMALL);
    if (start.length < SMALL) {
      return new StringReader(TextFiles.decode(name, start).strip());
    }
    // 0xfe and 0xff, which mark UTF-16, never occur in UTF-8.
    Charset charset = (start[0] & 0xfe) == 0xfe ? StandardCharsets.UTF_16 : UTF_8;
    int mark = (start[0] & 0xff) == 0xef ? 3 : 0;
    return new InputStreamReader(
        new SequenceInputStream(new ByteArrayInputStream(start, mark, SMALL - mark), svg),
        charset.newDecoder());
  }

  /**
   * XML cannot carry such a character. It can only be in a JSON string, so JSON's escape will do.
   */
  private static void appendLegal(char c, StringBuilder text) {
    if (c >= 0xfffe) {
      text.append('\\').append('u').append(Integer.toHexString(c));
    } else {
      text.append(c);
    }
  }

  /** Writes text as the content of the metadata, which it opens at the first character. */
  private static final class Escaping extends Writer {
    private final Writer out;
    private boolean opened;

    Escaping(OutputStream out) {
      this.out = new OutputStreamWriter(out, UTF_8);
    }

    @Override
    public void write(char[] text, int from, int count) throws IOException {
      if (!opened && count > 0) {
        out.write("<metadata><fahan:scenario xmlns:fahan=\"" + FAHAN + "\">");
        opened = true;
      }
      StringBuilder escaped = new StringBuilder(count);
      for (int i = from; i < from + count; i++) {
        switch (text[i]) {
          case '&' -> escaped.append("&amp;");
          case '<' -> escaped.append("&lt;");
          case '>' -> escaped.append("&gt;");
          case '\r' -> escaped.append("&#13;");
          default -> appendLegal(text[i], escaped);
        }
      }
      out.append(escaped);
    }

    @Override
    public void flush() {}

    /** Leaves the file open, for the rest of the picture. */
    @Override
    public void close() throws IOException {
      out.write(opened ? "</fahan:scenario></metadata>" : "");
      opened = false;
      out.flush();
    }
  }

  /** Release 1.0.0 wrote every character as it was, legal or not. */
  private static final class Mending extends Reader {
    private final Reader in;
    private final char[] block = new char[BlockInput.BLOCK];
    private final StringBuilder mended = new StringBuilder();
    private int at;

    Mending(Reader in) {
      this.in = in;
    }

    @Override
    public int read(char[] into, int from, int most) throws IOException {
      if (at == mended.length()) {
        int count = in.read(block);
        if (count < 0) {
          return -1;
        }
        mended.setLength(0);
        at = 0;
        for (int i = 0; i < count; i++) {
          appendLegal(block[i], mended);
        }
      }
      int count = Math.min(most, mended.length() - at);
      mended.getChars(at, at + count, into, from);
      at += count;
      return count;
    }

    @Override
    public void close() {}
  }

  /** The text of the element that a reader has just entered, as UTF-8. */
  private static final class ElementText extends BlockInput {
    private final XMLStreamReader reader;

    ElementText(XMLStreamReader reader) {
      this.reader = reader;
    }

    @Override
    byte[] next() throws IOException {
      StringBuilder text = new StringBuilder();
      try {
        while (!reader.isEndElement()
            && (text.length() < BLOCK
                || Character.isHighSurrogate(text.charAt(text.length() - 1)))) {
          switch (reader.next()) {
            case XMLStreamReader.CHARACTERS, XMLStreamReader.CDATA, XMLStreamReader.SPACE ->
                text.append(
                    reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
            case XMLStreamReader.START_ELEMENT, XMLStreamReader.ENTITY_REFERENCE ->
                throw new IOException("The scenario is not plain text.");
            default -> {}
          }
        }
      } catch (XMLStreamException e) {
        throw new IOException(e);
      }
      return text.toString().getBytes(UTF_8);
    }
  }
}
