package org.fahan.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import org.fahan.text.BadInput;

/** Writes a file whole or not at all: a failure leaves what was there untouched. */
public final class AtomicFile {
  private AtomicFile() {}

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
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static BadInput cannotWrite(Path file, IOException e) {
    return cannotWrite(file, TextFiles.reason(e));
  }

  private static BadInput cannotWrite(Path file, String reason) {
    return new BadInput("Cannot write " + file + ": " + reason + ".");
  }
}
