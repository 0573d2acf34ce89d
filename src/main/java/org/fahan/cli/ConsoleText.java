package org.fahan.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Map;
import java.util.Optional;
import org.fahan.text.Internal;

/**
 * Text for a console that is not UTF-8, as on Windows: what it cannot show is spelt in plain signs.
 */
@Internal
public final class ConsoleText extends FilterWriter {
  private static final Map<Character, String> SPELT =
      Map.ofEntries(
          Map.entry('−', "-"),
          Map.entry('⁻', "-"),
          Map.entry('–', "-"),
          Map.entry('—', "-"),
          Map.entry('′', "'"),
          Map.entry('’', "'"),
          Map.entry('‘', "'"),
          Map.entry('“', "\""),
          Map.entry('”', "\""),
          Map.entry('×', "x"),
          Map.entry('→', "->"),
          Map.entry('≤', "<="),
          Map.entry('≥', ">="),
          Map.entry('±', "+/-"),
          Map.entry('≈', "~"),
          Map.entry('λ', "lambda"));
  private static final String RAISED = "⁻⁰¹²³⁴⁵⁶⁷⁸⁹";

  private final CharsetEncoder encoder;
  private boolean raised;

  private ConsoleText(OutputStream out, Charset charset) {
    super(new OutputStreamWriter(out, charset));
    encoder = charset.newEncoder();
  }

  /**
   * Files and pipes get UTF-8; a console gets its own encoding. {@code stream} is stdout or stderr.
   */
  public static Writer of(OutputStream out, String stream) {
    // Java 17 sets the property only for a stream that is a console.
    Charset charset =
        Optional.ofNullable(System.getProperty("sun." + stream + ".encoding"))
            .map(name -> name.equals("cp65001") ? "UTF-8" : name)
            .filter(Charset::isSupported)
            .map(Charset::forName)
            .or(() -> Optional.ofNullable(System.console()).map(Console::charset))
            .orElse(UTF_8);
    return in(out, charset);
  }

  static Writer in(OutputStream out, Charset charset) {
    // The C locale says nothing about the terminal, which is nearly always UTF-8.
    return charset.equals(UTF_8) || charset.equals(StandardCharsets.US_ASCII)
        ? new OutputStreamWriter(out, UTF_8)
        : new ConsoleText(out, charset);
  }

  @Override
  public void write(int letter) throws IOException {
    char c = (char) letter;
    boolean power = RAISED.indexOf(c) >= 0;
    if (power && !raised) {
      out.write('^');
    }
    raised = power;
    out.write(
        !power && encoder.canEncode(c)
            ? String.valueOf(c)
            : SPELT.getOrDefault(
                c,
                Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKD)
                    .replaceAll("\\p{M}", "")));
  }

  @Override
  public void write(char[] text, int start, int length) throws IOException {
    for (int i = start; i < start + length; i++) {
      write(text[i]);
    }
  }

  @Override
  public void write(String text, int start, int length) throws IOException {
    write(text.toCharArray(), start, length);
  }
}
