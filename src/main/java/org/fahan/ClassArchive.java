package org.fahan;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;

/**
 * An archive of the window's classes, from which it opens sooner. A start without one notes the
 * classes in a list of its own, and the archive is made from that in the background.
 */
final class ClassArchive {
  /** Loaded with the first chart. A list without it is of a window that never got so far. */
  static final String LANDMARK = "org/fahan/ui/pages/ChartRaster";

  private final Path jar;
  private final Path folder;
  private final String name;

  ClassArchive(Path jar, Path folder) throws IOException {
    this.jar = jar;
    this.folder = folder;
    name =
        "classes-"
            + Integer.toHexString(
                Objects.hash(
                    jar.toString(),
                    Files.size(jar),
                    Files.getLastModifiedTime(jar).toMillis(),
                    System.getProperty("java.home"),
                    System.getProperty("java.vm.version")))
            + ".";
  }

  private Path file(String ending) {
    return folder.resolve(name + ending);
  }

  private Path ownList() {
    return file(ProcessHandle.current().pid() + ".list");
  }

  /** What the window's JVM needs to use the archive, or to note the classes for one. */
  List<String> options() throws IOException {
    if (Files.exists(file("jsa"))) {
      return List.of("-XX:SharedArchiveFile=" + file("jsa"));
    }
    if (Files.exists(file("failed"))) {
      return List.of();
    }
    Files.createDirectories(folder);
    return List.of("-XX:DumpLoadedClassList=" + ownList());
  }

  /**
   * Once the window has started, or ended: has a missing archive made, in a process that outlives
   * this one; and removes a damaged one, which the window has passed over.
   */
  void keepUp() {
    try {
      if (Files.exists(ownList())) {
        Jvm.quietly(
            Jvm.command(
                List.of(
                    "-cp", jar.toString(), ClassArchive.class.getName(), ownList().toString())));
      } else if (Files.exists(file("jsa")) && !Files.exists(sumOf(file("jsa")))) {
        delete(file("jsa"));
      }
    } catch (IOException e) {
      delete(ownList());
    }
  }

  /** An empty file whose name is the archive's checksum. */
  private Path sumOf(Path archive) throws IOException {
    CRC32 sum = new CRC32();
    Files.copy(archive, new CheckedOutputStream(OutputStream.nullOutputStream(), sum));
    return file(Long.toHexString(sum.getValue()) + ".sum");
  }

  /** Takes the list of classes. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Path list = Path.of(args[0]);
    new ClassArchive(
            Path.of(System.getProperty("java.class.path")),
            Objects.requireNonNull(list.getParent()))
        .makeFrom(list);
  }

  void makeFrom(Path list) throws IOException, InterruptedException {
    // The window may still be writing the last line.
    String noted = Files.readString(list, ISO_8859_1);
    delete(list);
    // The lock goes with its process, so an attempt that was killed does not block the next.
    try (FileChannel lock =
        FileChannel.open(file("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      if (noted.contains(LANDMARK) && lock.tryLock() != null && !Files.exists(file("jsa"))) {
        dump(noted.substring(0, noted.lastIndexOf('\n') + 1));
        deleteTheRest();
      }
    }
  }

  private void dump(String classes) throws IOException, InterruptedException {
    Path draft = file("tmp");
    delete(draft);
    List<String> command =
        Jvm.command(
            List.of(
                "-Xshare:dump",
                "-XX:SharedClassListFile="
                    + Files.writeString(file("classes"), classes, ISO_8859_1),
                "-XX:SharedArchiveFile=" + draft,
                "-cp",
                jar.toString()));
    if (Runtime.version().feature() >= 25) {
      command.add("-XX:+AOTClassLinking");
    }
    if (Jvm.quietly(command).waitFor() == 0) {
      Files.write(sumOf(draft), new byte[0]);
      Files.move(draft, file("jsa"), StandardCopyOption.ATOMIC_MOVE);
    } else {
      Files.write(file("failed"), new byte[0]);
    }
  }

  /** The archives of other versions, and what was left of making this one. */
  private void deleteTheRest() throws IOException {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "classes-*")) {
      for (Path each : files) {
        String found = each.toFile().getName();
        if (!found.startsWith(name) || !found.matches(".*\\.(jsa|sum|lock|failed)")) {
          delete(each);
        }
      }
    }
  }

  /** Java makes archives read-only, and Windows deletes no such file. One that is in use stays. */
  private static void delete(Path path) {
    File file = path.toFile();
    file.setWritable(true);
    file.delete();
  }
}
