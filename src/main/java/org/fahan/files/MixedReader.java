package org.fahan.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;

/** Decodes a stream, and takes any byte that does not fit its encoding as Windows-1252. */
final class MixedReader extends Reader {
  private static final Charset WESTERN = Charset.forName("windows-1252");

  private final InputStream in;
  private final CharsetDecoder decoder;
  private final ByteBuffer bytes;
  private final CharBuffer chars;
  private boolean ended;

  /** The text is {@code start} and then the rest of the stream. */
  MixedReader(byte[] start, InputStream in, Charset charset) {
    this.in = in;
    decoder = charset.newDecoder().onUnmappableCharacter(CodingErrorAction.REPLACE);
    bytes = ByteBuffer.allocate(Math.max(start.length, 1 << 16)).put(start);
    chars = CharBuffer.allocate(bytes.capacity()).flip();
  }

  @Override
  public int read(char[] into, int from, int length) throws IOException {
    while (!chars.hasRemaining()) {
      if (ended) {
        return -1;
      }
      decodeMore();
    }
    int count = Math.min(length, chars.remaining());
    chars.get(into, from, count);
    return count;
  }

  private void decodeMore() throws IOException {
    int read = in.read(bytes.array(), bytes.position(), bytes.remaining());
    ended = read < 0;
    bytes.position(bytes.position() + Math.max(0, read)).flip();
    chars.clear();
    while (decoder.decode(bytes, chars, ended).isError()) {
      chars.put(new String(new byte[] {bytes.get()}, WESTERN));
    }
    bytes.compact();
    chars.flip();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
