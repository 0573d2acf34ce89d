package org.fahan.files.socsim;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;

/** Lines of right-aligned numbers, written in large pieces, since there may be millions. */
final class PaddedLines {
  private static final int PIECE = 1 << 15;
  private static final int LONGEST_LINE = 400;
  private static final int DECIMALS = 6;
  private static final int MILLION = 1_000_000;

  private final Appendable out;

  /** Blank beyond {@code length}. */
  private final char[] piece = new char[PIECE + LONGEST_LINE];

  private int length;

  PaddedLines(Appendable out) {
    this.out = out;
    Arrays.fill(piece, ' ');
  }

  /** A number that is too wide for its column still gets a space before it. */
  void columns(int[] widths, int... values) {
    for (int i = 0; i < widths.length; i++) {
      put(values[i], widths[i], i == 0 ? 0 : 1);
    }
  }

  /** Ends a line with a number that has six decimals, and is not negative. */
  void end(double last) throws IOException {
    int millionths = (int) Math.round(last * MILLION);
    put(millionths / MILLION, 0, 2);
    put(MILLION + millionths % MILLION, 0, 0);
    piece[length - DECIMALS - 1] = '.';
    newLine();
  }

  /** Ends a line with a space. */
  void end() throws IOException {
    length++;
    newLine();
  }

  void flush() throws IOException {
    if (out instanceof Writer writer) {
      writer.write(piece, 0, length);
    } else {
      out.append(new String(piece, 0, length));
    }
    Arrays.fill(piece, 0, length, ' ');
    length = 0;
  }

  private void newLine() throws IOException {
    piece[length++] = '\n';
    if (length >= PIECE) {
      flush();
    }
  }

  private void put(int value, int width, int gap) {
    int digits = value < 0 ? 2 : 1;
    for (int rest = value / 10; rest != 0; rest /= 10) {
      digits++;
    }
    length += Math.max(width, gap + digits);
    int rest = value;
    for (int at = length - 1; at >= length - digits; at--) {
      piece[at] = (char) ('0' + Math.abs(rest % 10));
      rest /= 10;
    }
    if (value < 0) {
      piece[length - digits] = '-';
    }
  }
}
