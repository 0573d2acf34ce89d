package org.fahan.files.tabular;

import java.io.IOException;
import java.io.InputStream;
import org.fahan.text.BadInput;
import org.fahan.text.Numbers;

/**
 * Counts what is read from a file, to report progress and to hold the limit on its unpacked size.
 */
final class ByteCounter {
  private final String file;
  private final long most;
  private final TableSource.Watcher watcher;
  private long unpacked;
  private long total;

  ByteCounter(String file, int mostMegabytes, TableSource.Watcher watcher) {
    this.file = file;
    this.most = (long) mostMegabytes << 20;
    this.watcher = watcher;
  }

  /** Adds a size that the file declares, so that most refusals come before any reading. */
  void expect(long bytes) {
    total += Math.min(most + 1, Math.max(0, bytes));
    check(total);
  }

  /** Declared sizes may be false, so the bytes are counted too. */
  InputStream counting(InputStream in) {
    return new java.io.FilterInputStream(in) {
      @Override
      public int read() throws IOException {
        int next = super.read();
        count(next < 0 ? 0 : 1);
        return next;
      }

      @Override
      public int read(byte[] into, int from, int length) throws IOException {
        int read = super.read(into, from, length);
        count(Math.max(0, read));
        return read;
      }
    };
  }

  private void count(int bytes) {
    unpacked += bytes;
    check(unpacked);
    watcher.passed(unpacked, Math.max(unpacked, total));
  }

  private void check(long bytes) {
    if (bytes > most) {
      throw new BadInput(
          "Cannot read "
              + file
              + ": unpacked, it is larger than the limit of "
              + Numbers.fixed((double) (most >> 20), 0)
              + " MB. Download fewer places or years.");
    }
  }
}
