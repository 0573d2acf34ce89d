package org.fahan.chart.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** Compresses a scenario as it is written, for PNG and PDF. */
final class Packing {
  private static final int BLOCK = 1 << 16;

  private Packing() {}

  /** Closes {@code out}, and gives the hash code that the text would have as a String. */
  static int deflate(ScenarioText scenario, OutputStream out) throws IOException {
    Deflater deflater = new Deflater();
    try {
      Hashing text =
          new Hashing(
              new OutputStreamWriter(new DeflaterOutputStream(out, deflater, BLOCK), UTF_8));
      // The buffer cuts a long String into pieces; an encoder would copy it whole.
      try (Writer buffered = new BufferedWriter(text, BLOCK)) {
        scenario.writeTo(buffered);
      }
      return text.hash;
    } finally {
      deflater.end();
    }
  }

  private static final class Hashing extends Writer {
    private final Writer out;
    private int hash;

    Hashing(Writer out) {
      this.out = out;
    }

    @Override
    public void write(char[] text, int from, int count) throws IOException {
      for (int i = from; i < from + count; i++) {
        hash = 31 * hash + text[i];
      }
      out.write(text, from, count);
    }

    @Override
    public void flush() {}

    @Override
    public void close() throws IOException {
      out.close();
    }
  }
}
