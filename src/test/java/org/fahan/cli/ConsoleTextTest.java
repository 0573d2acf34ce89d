package org.fahan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsoleTextTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "IBM437|p' = -1.5x10^-5 \"é\"...",
        "windows-1252|p' = -1.5×10^-5 “é”…",
        "UTF-8|p′ = −1.5×10⁻⁵ “é”…"
      })
  void aConsoleGetsWhatItCanShow(Charset charset, String shown) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Writer out = ConsoleText.in(bytes, charset)) {
      out.write("p′ = −1.5×10⁻⁵ “é”…");
    }
    assertThat(bytes.toString(charset)).isEqualTo(shown);
  }
}
