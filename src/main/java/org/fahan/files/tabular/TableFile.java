package org.fahan.files.tabular;

import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.fahan.files.TextFiles;
import org.fahan.study.lesson.Sheets;
import org.fahan.text.BadInput;
import org.fahan.text.Numbers;

/** A table on disk: text, .gz, .zip or .xlsx, told apart by their first bytes. */
public final class TableFile implements TableSource {
  /** For the file, and for all that is unpacked from it. */
  public static final int MOST_MEGABYTES = 1024;

  private static final int MOST_SHEETS = 2000;
  private static final int SMALL_MEGABYTES = 2;
  private static final int PIPE_MEGABYTES = 16;
  private static final Pattern NO_TABLE =
      Pattern.compile("(?i)(.*/)?(\\.|__MACOSX/).*|.*(/|\\.(pdf|docx?|png|jpe?g|html?|xml|json))");

  private final Path path;
  private final Packing packing;
  private final int mostMegabytes;

  private enum Packing {
    NONE,
    GZIP,
    ZIP
  }

  private TableFile(Path path, Packing packing, int mostMegabytes) {
    this.path = path;
    this.packing = packing;
    this.mostMegabytes = mostMegabytes;
  }

  public static TableSource open(Path path) {
    return open(path, MOST_MEGABYTES);
  }

  public static TableSource open(Path path, int mostMegabytes) {
    String name = TextFiles.name(path);
    if (!Files.isRegularFile(path)) {
      // A pipe can be read only once.
      return TableSource.of(name, TextFiles.read(path, PIPE_MEGABYTES));
    }
    try (InputStream in = TextFiles.open(path, mostMegabytes)) {
      Packing packing = packing(name, in.readNBytes(4));
      return packing == Packing.NONE && Files.size(path) <= SMALL_MEGABYTES << 20
          ? TableSource.of(name, TextFiles.read(path, SMALL_MEGABYTES))
          : new TableFile(path, packing, mostMegabytes);
    } catch (IOException e) {
      throw TextFiles.cannotRead(path, e);
    }
  }

  private static Packing packing(String name, byte[] start) {
    String mark = java.util.HexFormat.of().formatHex(start);
    if (mark.equals("d0cf11e0")) {
      throw new BadInput(
          name + " is an old .xls workbook, or has a password. Save it as .xlsx or CSV first.");
    }
    if (mark.matches("504b0(304|506)")) {
      return Packing.ZIP;
    }
    return mark.startsWith("1f8b") ? Packing.GZIP : Packing.NONE;
  }

  @Override
  public String name() {
    return TextFiles.name(path);
  }

  @Override
  public Optional<String> text() {
    return Optional.empty();
  }

  @Override
  public void read(Sheets sheets, Watcher watcher) {
    ByteCounter counter = new ByteCounter(name(), mostMegabytes, watcher);
    try {
      if (packing == Packing.ZIP) {
        readArchive(sheets, counter);
      } else {
        readText(sheets, counter);
      }
    } catch (IOException e) {
      throw refusal(e);
    } catch (UncheckedIOException e) {
      throw refusal(requireNonNull(e.getCause()));
    }
  }

  private BadInput refusal(IOException e) {
    return e instanceof ZipException || e instanceof EOFException
        ? new BadInput(
            "Cannot read "
                + path
                + ": it is damaged, cut short or has a password. Download it again.")
        : TextFiles.cannotRead(path, e);
  }

  private void readText(Sheets sheets, ByteCounter counter) throws IOException {
    boolean packed = packing == Packing.GZIP;
    try (InputStream raw = TextFiles.open(path, mostMegabytes);
        InputStream in = packed ? new GZIPInputStream(raw, 1 << 16) : raw) {
      counter.expect(packed ? declaredSize() : Files.size(path));
      sheets.read("", TextFiles.mixedReader(counter.counting(in)));
    }
  }

  /**
   * A .gz ends with its unpacked size. One cut short ends with anything, often an impossible size.
   */
  private long declaredSize() throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
      file.seek(file.length() - Integer.BYTES);
      long size = Integer.toUnsignedLong(Integer.reverseBytes(file.readInt()));
      if (size / 1100 > file.length()) {
        throw new EOFException();
      }
      if (size > (long) mostMegabytes << 20) {
        throw new BadInput(
            "Cannot read "
                + name()
                + ": unpacked, it is larger than the limit of "
                + Numbers.fixed(mostMegabytes, 0)
                + " MB, or else it was cut short.");
      }
      return size;
    }
  }

  private void readArchive(Sheets sheets, ByteCounter counter) throws IOException {
    // Names that are not marked as UTF-8 may be in any code page, and Latin-1 refuses none.
    try (ZipFile zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1)) {
      if (zip.size() > MOST_SHEETS) {
        throw new BadInput(
            name()
                + " holds more than the limit of "
                + Numbers.fixed(MOST_SHEETS, 0)
                + " files. Unpack it, and open the one that you need.");
      }
      if (zip.getEntry(XlsxReader.INDEX) != null) {
        new XlsxReader(name(), zip, counter).read(sheets);
        return;
      }
      List<? extends ZipEntry> entries =
          zip.stream().filter(entry -> !NO_TABLE.matcher(entry.getName()).matches()).toList();
      entries.forEach(entry -> counter.expect(entry.getSize()));
      boolean anyText = false;
      for (ZipEntry entry : entries) {
        try (InputStream in =
            new BufferedInputStream(counter.counting(checked(zip, entry)), 1 << 16)) {
          if (isText(entry.getName(), in)) {
            anyText = true;
            sheets.read(entry.getName(), TextFiles.mixedReader(in));
          }
        }
      }
      if (!anyText || zip.getEntry("mimetype") != null) {
        throw new BadInput(
            name()
                + " holds no table as text. Unpack it, or save it as .xlsx or CSV, and open that.");
      }
    }
  }

  /** The JDK's {@code ZipFile} does not compare what it unpacks with the entry's checksum. */
  static InputStream checked(ZipFile zip, ZipEntry entry) throws IOException {
    return new java.util.zip.CheckedInputStream(
        zip.getInputStream(entry), new java.util.zip.CRC32()) {
      @Override
      public int read(byte[] into, int from, int length) throws IOException {
        int read = super.read(into, from, length);
        if (read < 0 && getChecksum().getValue() != entry.getCrc()) {
          throw new ZipException(entry.getName());
        }
        return read;
      }
    };
  }

  private static boolean isText(String name, InputStream in) throws IOException {
    in.mark(1 << 10);
    String start = new String(in.readNBytes(1 << 10), StandardCharsets.ISO_8859_1);
    in.reset();
    // UTF-16 has zeros too, but never two together.
    return !name.equals("mimetype") && !start.contains("\0\0") && !start.startsWith("PK\3\4");
  }
}
