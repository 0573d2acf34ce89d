package org.fahan.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.fahan.text.BadInput;
import org.fahan.text.Internal;

/** Writes a file whole or not at all: a failure leaves what was there untouched. */
public final class AtomicFile {
  private static final int TRIES = 10;
  private static final long PAUSE_MILLIS = 150;

  private AtomicFile() {}

  /** One attempt at a change that another program's hold on a file can block. */
  @FunctionalInterface
  interface Move {
    void make() throws IOException;
  }

  /** The bytes of a file. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** The text of a file, stored as UTF-8. */
  @FunctionalInterface
  public interface TextContent {
    void writeTo(Writer out) throws IOException;
  }

  public static void writeText(Path file, TextContent content) {
    write(
        file,
        out -> {
          Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
          content.writeTo(writer);
          writer.flush();
        });
  }

  public static void write(Path file, Content content) {
    checkWritable(file);
    try {
      replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), content);
    } catch (IOException e) {
      throw cannotWrite(file, e);
    }
  }

  /** Refuses at once what a write would refuse after long work. */
  public static void checkWritable(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw cannotWrite(
          file, Files.isDirectory(file) ? "it is a folder" : "it is not an ordinary file");
    }
    if (Files.exists(file) && !Files.isWritable(file)) {
      throw cannotWrite(file, "it is read-only");
    }
    if (folder == null || !Files.isDirectory(folder)) {
      throw cannotWrite(file, "its folder does not exist");
    }
  }

  public static void createFolder(Path folder) {
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw cannotWrite(folder, e);
    }
  }

  private static void replace(Path target, Content content) throws IOException {
    Path draft = target.resolveSibling(".fahan-" + UUID.randomUUID() + ".tmp");
    // For a program that is closed in the middle of the write.
    draft.toFile().deleteOnExit();
    try {
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft))) {
        content.writeTo(out);
      }
      try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
        channel.force(true);
      }
      if (Files.exists(target)
          && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
      }
      move(draft, target);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  static void move(Path from, Path to) throws IOException {
    patiently(() -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE));
  }

  /**
   * Windows refuses to replace a file that is open elsewhere, as "access denied" or a sharing
   * violation in the user's language. A virus scanner or an indexer lets go within a second or so.
   */
  static void patiently(Move move) throws IOException {
    for (int tries = 1; ; tries++) {
      try {
        move.make();
        return;
      } catch (NoSuchFileException | AtomicMoveNotSupportedException e) {
        throw e;
      } catch (FileSystemException e) {
        if (tries == TRIES) {
          throw new IOException(
              "it is locked ("
                  + TextFiles.reason(e).replaceFirst("\\.\\s*$", "")
                  + "). If another program has it open, close it there and try again",
              e);
        }
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(PAUSE_MILLIS));
      }
    }
  }

  /** Whether two paths lead to one file, by whatever links, or would once it is written. */
  @Internal
  public static boolean isSame(Path one, Path other) {
    try {
      return (Files.exists(one) && Files.exists(other))
          ? Files.isSameFile(one, other)
          : place(one).equals(place(other));
    } catch (IOException e) {
      return false;
    }
  }

  private static Path place(Path file) throws IOException {
    Path folder = file.toAbsolutePath().getParent();
    return folder == null ? file : folder.toRealPath().resolve(TextFiles.name(file));
  }

  static BadInput cannotWrite(Path file, IOException e) {
    return cannotWrite(file, TextFiles.reason(e));
  }

  private static BadInput cannotWrite(Path file, String reason) {
    return new BadInput("Cannot write " + file + ": " + reason + ".");
  }
}
