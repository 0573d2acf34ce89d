package org.fahan.chart.export;

import java.io.IOException;
import java.io.InputStream;

/** A stream that is made a block at a time. */
abstract class BlockInput extends InputStream {
  static final int BLOCK = 1 << 16;

  private byte[] block = new byte[0];
  private int at;
  private boolean ended;

  /** The next block; an empty one is the end. */
  abstract byte[] next() throws IOException;

  private boolean hasMore() throws IOException {
    if (at == block.length && !ended) {
      block = next();
      at = 0;
      ended = block.length == 0;
    }
    return !ended;
  }

  @Override
  public int read() throws IOException {
    return hasMore() ? block[at++] & 0xff : -1;
  }

  @Override
  public int read(byte[] into, int from, int most) throws IOException {
    if (most == 0) {
      return 0;
    }
    if (!hasMore()) {
      return -1;
    }
    int count = Math.min(most, block.length - at);
    System.arraycopy(block, at, into, from, count);
    at += count;
    return count;
  }
}
