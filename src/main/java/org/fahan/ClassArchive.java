package org.fahan;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.fahan.files.UserFolders;

/**
 * An archive of the window's classes, from which it opens sooner. The first start notes the
 * classes, and the archive is made from them in the background.
 */
final class ClassArchive {
  /** By then the window is open and every tab has been warmed. */
  private static final long NOTING_SECONDS = 20;

  private final Path jar;
  private final Path list;
  private final Path archive;

  private boolean noting;

  ClassArchive(Path jar) throws IOException {
    this.jar = jar;
    String name =
        "classes-"
            + Integer.toHexString(
                Objects.hash(
                    jar.toString(),
                    Files.size(jar),
                    Files.getLastModifiedTime(jar).toMillis(),
                    System.getProperty("java.home"),
                    System.getProperty("java.vm.version")));
    list = UserFolders.cache().resolve(name + ".list");
    archive = UserFolders.cache().resolve(name + ".jsa");
  }

  /** What the window's JVM needs to use the archive, or to note the classes for one. */
  List<String> options() throws IOException {
    if (Files.exists(archive)) {
      return List.of("-XX:SharedArchiveFile=" + archive);
    }
    if (Files.exists(list)) {
      return List.of();
    }
    Files.createDirectories(UserFolders.cache());
    Files.createFile(list);
    noting = true;
    return List.of("-XX:DumpLoadedClassList=" + list);
  }

  /** Has the archive made if it is missing; a first window is given time to load its classes. */
  void makeFrom(Process window) throws InterruptedException {
    if (Files.exists(archive) || Files.exists(Path.of(list + ".failed"))) {
      return;
    }
    // Another first start is still noting its classes, and will make the archive itself.
    long age = System.currentTimeMillis() - list.toFile().lastModified();
    if (!noting && age < TimeUnit.SECONDS.toMillis(NOTING_SECONDS)) {
      return;
    }
    if (noting && window.waitFor(NOTING_SECONDS, TimeUnit.SECONDS) && window.exitValue() != 0) {
      // Without a window there is nothing worth archiving.
      list.toFile().delete();
    } else {
      makeInBackground();
    }
  }

  /** In a process of its own, which outlives a window that is closed at once. */
  private void makeInBackground() {
    try {
      List<String> command = java(List.of());
      command.addAll(List.of("-cp", jar.toString(), ClassArchive.class.getName()));
      quietly(command);
    } catch (IOException e) {
      list.toFile().delete();
    }
  }

  /** Makes the archive from the list, and removes those of other versions. */
  public static void main(String[] args) throws IOException, InterruptedException {
    ClassArchive wanted = new ClassArchive(Path.of(System.getProperty("java.class.path")));
    Path tried = Path.of(wanted.list + ".tried");
    // The lock goes with its process, so an attempt that was killed does not block the next.
    try (FileChannel lock =
        FileChannel.open(
            Path.of(wanted.list + ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      if (lock.tryLock() != null && !Files.exists(wanted.archive)) {
        make(wanted, tried);
      }
    }
  }

  private static void make(ClassArchive wanted, Path tried)
      throws IOException, InterruptedException {
    Path draft = Path.of(wanted.archive + ".tmp");
    draft.toFile().delete();
    // The window may still be writing the last line.
    String noted = Files.readString(wanted.list, StandardCharsets.ISO_8859_1);
    if (!noted.contains("org/fahan/ui/MainWindow")) {
      // A command, or a window that never opened, would fix an archive without JavaFX in it.
      Files.delete(wanted.list);
      return;
    }
    Files.writeString(
        tried, noted.substring(0, noted.lastIndexOf('\n') + 1), StandardCharsets.ISO_8859_1);
    List<String> command = java(List.of());
    command.addAll(
        List.of(
            "-Xshare:dump",
            "-XX:SharedClassListFile=" + tried,
            "-XX:SharedArchiveFile=" + draft,
            "-cp",
            wanted.jar.toString()));
    if (Runtime.version().feature() >= 25) {
      command.add("-XX:+AOTClassLinking");
    }
    if (quietly(command).waitFor() == 0) {
      Files.move(draft, wanted.archive, StandardCopyOption.ATOMIC_MOVE);
    } else {
      Files.createFile(Path.of(wanted.list + ".failed"));
    }
    try (DirectoryStream<Path> files = Files.newDirectoryStream(UserFolders.cache(), "classes-*")) {
      for (Path file : files) {
        if (!file.equals(wanted.archive) && !file.toString().startsWith(wanted.list.toString())) {
          // Java makes archives read-only, and Windows deletes no such file.
          file.toFile().setWritable(true);
          file.toFile().delete();
        }
      }
    }
  }

  private static Process quietly(List<String> command) throws IOException {
    return new ProcessBuilder(command)
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .start();
  }

  /** The start of a command for another JVM like this one. */
  static List<String> java(List<String> options) {
    // On Windows, java would open a console beside the window.
    boolean windowless = File.separatorChar == '\\';
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", windowless ? "javaw" : "java")
                    .toString()));
    command.addAll(options);
    return command;
  }
}
