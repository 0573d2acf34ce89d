package org.fahan.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.IntStream;
import org.fahan.text.BadInput;
import org.fahan.text.Internal;

/** The one place where users' files are read and decoded. */
public final class TextFiles {
  /** Holds a SOCSIM population of 600,000 lives, and fits a 512 MB heap while it is decoded. */
  public static final int MOST_MEGABYTES = 80;

  private static final int SNIFFED = 4096;
  private static final int WHOLE = 8 << 20;

  private TextFiles() {}

  /** A path as a user typed it. */
  public static Path path(String typed) {
    // What the locale could not decode has already become U+FFFD or a question mark.
    String folder = System.getProperty("user.dir");
    try {
      Path path = Path.of(typed);
      if (!path.isAbsolute()
          && !speaksUnicode()
          && folder.matches("(?s).*[?\\ufffd].*")
          && !new File(folder).isDirectory()) {
        throw unspeakable("the name of the current folder");
      }
      return path;
    } catch (InvalidPathException e) {
      if (!speaksUnicode() && typed.chars().anyMatch(c -> c > 127)) {
        throw unspeakable(BadInput.quote(typed.replace('\ufffd', '?')));
      }
      throw new BadInput(
          BadInput.quote(typed)
              + " is not a file name that this system can use: "
              + e.getReason()
              + ".");
    }
  }

  private static boolean speaksUnicode() {
    return File.separatorChar == '\\'
        || System.getProperty("sun.jnu.encoding", "UTF-8").equalsIgnoreCase("UTF-8");
  }

  private static BadInput unspeakable(String what) {
    return new BadInput(
        "Cannot use "
            + what
            + ": it has letters that this locale's encoding, "
            + System.getProperty("sun.jnu.encoding")
            + ", cannot spell. Run Fahan in a UTF-8 locale, as with LC_ALL=C.UTF-8.");
  }

  public static String name(Path file) {
    return Objects.toString(file.getFileName(), file.toString());
  }

  public static byte[] bytes(Path file, int mostMegabytes) {
    int most = mostMegabytes << 20;
    if (Files.isDirectory(file)) {
      throw new BadInput("Cannot read " + file + ": it is a folder.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      // A pipe has no size, so the read is bounded too.
      if (Files.size(file) <= most) {
        byte[] bytes = in.readNBytes(most + 1);
        if (bytes.length <= most) {
          return bytes;
        }
      }
      throw tooLarge(file, mostMegabytes);
    } catch (IOException e) {
      throw cannotRead(file, e);
    }
  }

  /** A file as a stream that can be marked. Its size is checked first, unless it is a pipe. */
  @Internal
  public static InputStream open(Path file, int mostMegabytes) throws IOException {
    if (Files.isDirectory(file)) {
      throw new BadInput("Cannot read " + file + ": it is a folder.");
    }
    if (Files.size(file) > (long) mostMegabytes << 20) {
      throw tooLarge(file, mostMegabytes);
    }
    if (!Files.isReadable(file)) {
      throw new AccessDeniedException(file.toString());
    }
    // Unlike a channel's stream, this one can tell how much of a pipe is ready.
    return new BufferedInputStream(new FileInputStream(file.toFile()));
  }

  private static BadInput tooLarge(Path file, int mostMegabytes) {
    return new BadInput(
        "Cannot read " + file + ": it is larger than the limit of " + mostMegabytes + " MB.");
  }

  @Internal
  public static BadInput cannotRead(Path file, IOException e) {
    return new BadInput("Cannot read " + file + ": " + reason(e) + ".");
  }

  /**
   * The text of a stream. A short one is decoded as {@link #decode} does it. A long one is decoded
   * as it is read, in the encoding that its start shows, and bytes that contradict that are an
   * error.
   */
  @Internal
  public static Reader reader(String name, InputStream in) throws IOException {
    byte[] start = in.readNBytes(WHOLE);
    if (start.length < WHOLE) {
      return new StringReader(decode(name, start));
    }
    Charset charset = charset(start, false);
    int mark = charset.equals(UTF_8) && startsWith(start, 0xef, 0xbb, 0xbf) ? 3 : 0;
    return new InputStreamReader(
        new SequenceInputStream(new ByteArrayInputStream(start, mark, WHOLE - mark), in),
        charset.newDecoder());
  }

  /** The text of a download, in which a single name far down may be all that is not ASCII. */
  @Internal
  public static Reader mixedReader(InputStream in) throws IOException {
    byte[] start = in.readNBytes(SNIFFED);
    Charset charset = charset(start, false);
    int mark = charset.equals(UTF_8) && startsWith(start, 0xef, 0xbb, 0xbf) ? 3 : 0;
    return new MixedReader(java.util.Arrays.copyOfRange(start, mark, start.length), in, charset);
  }

  public static String read(Path file, int mostMegabytes) {
    return decode(name(file), bytes(file, mostMegabytes));
  }

  /** UTF-8, UTF-16 or UTF-32, or failing those Windows-1252; every line end becomes "\n". */
  public static String decode(String name, byte[] bytes) {
    String text = new String(bytes, charset(bytes, true));
    if (text.startsWith("PK\u0003\u0004") || text.indexOf('\0') >= 0) {
      throw new BadInput(name + " is not a text file. From a spreadsheet, save it as CSV first.");
    }
    return tidy(text);
  }

  /** Drops byte-order marks and the DOS end mark, and makes every line end "\n". */
  public static String tidy(String text) {
    return text.replace("\ufeff", "")
        .replace("\u001a", "")
        .replace("\r\r\n", "\n")
        .replace("\r\n", "\n")
        .replace('\r', '\n');
  }

  private static Charset charset(byte[] bytes, boolean whole) {
    if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) {
      return Charset.forName("UTF-32");
    }
    if (startsWith(bytes, 0xff, 0xfe) || startsWith(bytes, 0xfe, 0xff)) {
      return StandardCharsets.UTF_16;
    }
    // Without a mark, UTF-16 shows in the zero half of each Latin letter.
    int sniffed = Math.min(bytes.length, SNIFFED);
    int[] zeros = new int[2];
    for (int i = 0; i < sniffed; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) > sniffed / 4) {
      return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    return isUtf8(bytes, whole) ? UTF_8 : Charset.forName("windows-1252");
  }

  private static boolean isUtf8(byte[] bytes, boolean whole) {
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(SNIFFED);
    CoderResult result;
    do {
      result = decoder.decode(in, out.clear(), whole);
    } while (result.isOverflow());
    return !result.isError();
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    return bytes.length >= mark.length
        && IntStream.range(0, mark.length).allMatch(i -> (bytes[i] & 0xff) == mark[i]);
  }

  /** Why the system refused, in plain words. */
  static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (e instanceof CharacterCodingException) {
      return "it changes its encoding part of the way through; save it again as UTF-8";
    }
    if (e instanceof FileAlreadyExistsException) {
      return "a file of that name is in the way";
    }
    String reason = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
    return Objects.requireNonNullElse(reason, "the system gave no reason");
  }
}
